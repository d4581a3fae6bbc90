// An accepting run of the given automaton on a word: configurations with ⊢ between.
#include <set>

#include "checker/language/runs.hpp"
#include "checker/tasks/solvability.hpp"
#include "checker/tasks/task_checker.hpp"
#include "checker/traces/credit.hpp"
#include "checker/traces/finite_runs.hpp"
#include "checker/traces/run_reader.hpp"
#include "model/answer/attempts.hpp"
#include "model/containers.hpp"
#include "model/notation/automaton_writer.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

using TypedRun = std::vector<TypedConfiguration>;

struct StyledRun {
    TypedRun configurations;
    TripleStyle style;
};

TraceCheck follow_run(const TraceTask& task, const TypedRun& typed, TripleStyle style) {
    const Automaton& automaton = task.exercise.given.automaton();
    TraceCheck check;
    // A flip and a move can lead to what looks like one configuration, so all readings are followed.
    std::set<Configuration> current{initial_configuration(automaton, task.word())};

    check.as_read = {"echo-first-configuration"_message.with("configuration", *current.begin())};
    if (!is_typed_as(*current.begin(), typed[0].text, style, automaton)) {
        check.fault = {typed[0].text.place(), "run-wrong-start"_message.with("configuration", *current.begin())};
        return check;
    }
    std::size_t steps = 0;
    for (const TypedConfiguration& target : subrange(typed, 1)) {
        const auto is_target = [&](const Configuration& c) { return is_typed_as(c, target.text, style, automaton); };
        std::set<Configuration> next;
        std::vector<Message> possible;
        for (const Configuration& from : current) {
            for (const Move& move : automaton.moves) {
                const std::optional<Configuration> to = after_move(automaton, from, move);
                if (to && possible.size() < 5) add_once(possible, "configuration"_message.with("configuration", *to));
                if (to && next.size() < 10 && is_target(*to)) next.insert(*to);
            }
        }
        // A line may begin by repeating the end of the line before.
        if (!target.follows_a_turnstile && any_of(current, is_target)) {
            current.insert(next.begin(), next.end());
            continue;
        }
        ++steps;
        if (next.empty()) {
            check.fault = {target.text.place(),
                           "run-wrong-step"_message.with("step", steps)
                               .with("from", *current.begin())
                               .with("to", target.text.chars),
                           possible.empty() ? "no-move-applies"_message
                                            : "moves-that-apply"_message.with("configurations", possible)};
            return check;
        }
        current = next;
        check.as_read.push_back("echo-configuration"_message.with("configuration", *current.begin()));
    }
    if (!any_of(current, [&](const Configuration& c) { return is_accepting(automaton, c); }))
        check.fault = {typed.back().text.place(),
                       "run-does-not-accept"_message.with("configuration", *current.begin())};
    return check;
}

/// The first configuration, typed anew without a ⊢ before it, begins another run.
std::vector<TypedRun> runs_in(const TraceTask& task) {
    const Automaton& automaton = task.exercise.given.automaton();
    const Configuration first = initial_configuration(automaton, task.word());
    std::vector<TypedRun> runs;
    for (const TypedConfiguration& typed : read_configurations(task)) {
        if (runs.empty() ||
            (!typed.follows_a_turnstile && is_typed_as(first, typed.text, TripleStyle::top_on_the_left, automaton)))
            runs.emplace_back();
        runs.back().push_back(typed);
    }
    // A closing remark may quote it.
    if (runs.size() > 1 && runs.back().size() == 1) runs.pop_back();
    return runs;
}

std::optional<Run> model_run(const Exercise& exercise, const ExerciseStep& step) {
    Budget budget(budgets::one_word);
    return accepting_run(exercise.given.automaton(), step.word.value(), budget);
}

TraceCredit run_credit(const TraceTask& task, const TypedRun& typed, TripleStyle style) {
    const Automaton& automaton = task.exercise.given.automaton();
    const Configuration first = initial_configuration(automaton, task.word());
    LocatedTexts rows;
    for (std::size_t i = 0; i < typed.size(); ++i) {
        const bool is_no_step = i == 0
                                    ? is_typed_as(first, typed[i].text, style, automaton)
                                    : !typed[i].follows_a_turnstile && typed[i].text.chars == typed[i - 1].text.chars;
        if (!is_no_step) rows.push_back(typed[i].text);
    }
    const auto steps_from = [&](const Configuration& from, Budget& budget) {
        std::vector<std::pair<int, Configuration>> steps;
        for (std::size_t move = 0; move < automaton.moves.size(); ++move) {
            std::optional<Configuration> to = after_move(automaton, from, automaton.moves[move]);
            budget.spend(to ? 100 + 40 * (to->input.size() + to->stack.size()) : 5);
            if (to) steps.emplace_back(move, std::move(*to));
        }
        return steps;
    };
    const auto fit = [&](std::size_t row, const Configuration& /*from*/, int /*move*/, const Configuration& to,
                         Budget& budget) {
        budget.spend(1'000 + 100 * (rows[row].size() + to.input.size() + to.stack.size()) +
                     20 * automaton.moves.size());
        return is_typed_as(to, rows[row], style, automaton) ? Fit::exact : Fit::none;
    };
    const TraceRules<Configuration> rules{
        first,
        rows.size(),
        steps_from,
        fit,
        [&](std::size_t row) { return configuration_in(rows[row], style, automaton, task.exercise.terminals); },
        [&](const Configuration& last) { return is_accepting(automaton, last); },
        [&](std::size_t row) { return rows[row].place(); }};
    return TraceAligner(rules).credit(model_run(task.exercise, task.step).value_or(Run{}).moves);
}

void require_a_run(const Exercise& exercise, const ExerciseStep& step) {
    if (exercise.given.is_finite_automaton()) return require_few_rows(finite_run_on(exercise, step).moves.size());
    const std::optional<Run> run = model_run(exercise, step);
    if (!run) throw InputError("word-not-accepted"_message);
    require_few_rows(run->configurations.size());
}

Reading read_run(const TraceTask& task) {
    if (task.exercise.given.is_finite_automaton()) return read_finite_run(task);
    const std::vector<TypedRun> runs = runs_in(task);
    const auto reading_of = [](const TypedRun& run, TripleStyle style) {
        Reading reading{StyledRun{run, style}};
        for (const TypedConfiguration& configuration : run) {
            reading.lines.add(configuration.text.place().line, true);
            reading.echo.push_back("echo"_message.with("text", configuration.text.utf8()));
            if (!configuration.is_like_one)
                reading.doubt_without_reading(configuration.text.place(),
                                              "guess-text-is-a-step"_message.with("text", configuration.text.chars));
        }
        return reading;
    };
    const bool is_top_right = task.exercise.notation.top == AutomatonNotation::Top::right;
    const TripleStyle usual = is_top_right ? TripleStyle::top_on_the_right : TripleStyle::top_on_the_left;
    Reading reading = last_attempt(runs.size(), {"guess-last-run"_message, "keep-one-run"_message},
                                   [&](std::size_t i) { return reading_of(runs[i], usual); });
    const auto doubt_the_order = [&](TripleStyle style, const Message& other) {
        reading.doubt({runs.back()[0].text.place(), "guess-configuration-order"_message, other,
                       "write-usual-order"_message, Doubt::Kind::working},
                      reading_of(runs.back(), style));
    };
    if (is_top_right) {
        reading.doubt({.kind = Doubt::Kind::convention}, reading_of(runs.back(), TripleStyle::top_on_the_left));
    } else {
        doubt_the_order(TripleStyle::top_on_the_right, "with-top-on-the-right"_message);
    }
    doubt_the_order(TripleStyle::stack_before_input, "with-stack-first"_message);
    return reading;
}

TraceCheck check_run(const TraceTask& task, const Value& value) {
    if (task.exercise.given.is_finite_automaton()) return check_finite_run(task, value);
    const auto& [run, style] = value.get<StyledRun>();
    TraceCheck check = follow_run(task, run, style);
    const bool is_top_right = task.exercise.notation.top == AutomatonNotation::Top::right;
    const bool is_as_taught =
        style == TripleStyle::top_on_the_left || (is_top_right && style == TripleStyle::top_on_the_right);
    if (check.fault && is_as_taught) check.credit = run_credit(task, run, style);
    if (is_top_right) check.as_read.insert(check.as_read.begin(), "echo-top-on-the-left"_message);
    return check;
}

}  // namespace

TaskChecker run_checker() {
    return {
        {.name = "run", .needs = Task::Needs::any_automaton, .word = Task::WordKind::plain, .symbols = {" ⊢ ", "ε"}},
        {read_run, check_run},
        require_a_run};
}

}  // namespace cfgrade
