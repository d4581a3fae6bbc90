// A yes or a no, and for a no its evidence. A bare guess of "no" earns nothing, and an argument in words goes to a
// person.
#include "checker/decisions/questions.hpp"
#include "checker/tasks/solvability.hpp"
#include "checker/tasks/task_checker.hpp"
#include "model/answer/form_reader.hpp"
#include "model/containers.hpp"
#include "model/limits.hpp"

namespace cfgrade {
namespace {

struct PlacedVerdict : StatedVerdict {
    Position at;
};

/// A plain yes or no outranks sentences, and those of one rank must agree.
PlacedVerdict verdict_of(const TraceTask& task, const FormReader& reader) {
    std::vector<PlacedVerdict> found;
    for (const Line& line : task.lines) {
        if (line.size() > limits::table_row) throw InputError("table-row-too-long"_message, line.place());
        // "A: no" and "A is not empty" are working.
        const Chars subject = line.from(0).substr(0, spellings::name_end(line.chars, 0));
        const bool is_working = reader.is_nonterminal(subject) || line[subject.size()] == U'(' || line.cells.size() > 1;
        const std::optional<bool> alone =
            task.lines.front().number == line.number && line.size() <= 2 ? yes_or_no(line.chars) : std::nullopt;
        const auto verdict =
            alone ? std::optional<StatedVerdict>({*alone, true}) : verdict_in(line, question_of(task.step).predicate);
        const bool compares = task.step.property == "equivalent" && line[0] == U'L' && line.has(U"K");
        const Chars sign = trim(line.from(1).substr(0, line.chars.find(U'K') - 1));
        if (!verdict && compares && (sign == U"=" || sign == U"≠" || sign == U"!="))
            found.push_back({{sign == U"=", false}, line.place()});
        if (verdict && (!is_working || found.empty()))
            found.push_back({{verdict->holds, verdict->is_plain && !is_working}, line.place()});
    }
    if (any_of(found, [](const PlacedVerdict& verdict) { return verdict.is_plain; }))
        std::erase_if(found, [](const PlacedVerdict& verdict) { return !verdict.is_plain; });
    if (found.empty()) throw InputError("no-verdict"_message);
    if (const auto* other =
            first_where(found, [&](const PlacedVerdict& verdict) { return verdict.holds != found[0].holds; }))
        throw InputError("verdict-contradicts-itself"_message, other->at);
    return found[0];
}

/// More than it takes to say "no, it is not".
bool has_an_argument(const TraceTask& task, const FormReader& reader) {
    constexpr std::size_t words_of_a_verdict = 7;
    std::size_t words = 0;
    for (const Line& line : task.lines) words += reader.vocabulary().prose_in(line.chars).size();
    return words > words_of_a_verdict;
}

bool copies_the_grammar(const Line& line, const TraceTask& task) {
    if (!task.exercise.given.is_grammar() || !task.reader.vocabulary().prose_in(line.chars).empty()) return false;
    const std::vector<Rule> rules = task.reader.rules_in(line);
    return !rules.empty() && rules == rules_of(task.grammar(), rules[0].head);
}

Reading read_decision(const TraceTask& task) {
    const PlacedVerdict verdict = verdict_of(task, task.reader);
    Decision decision{verdict.holds, verdict.at};
    Reading reading;
    try {
        if (!verdict.holds) reading = question_of(task.step).evidence.read(task);
    } catch (const InputError& error) {
        // Beside a wrong verdict this does not matter.
        reading.notes = decision.errors = error.problems();
    }
    const auto add_the_verdict = [&](auto& read) {
        decision.evidence = std::move(read.value);
        read.value = decision;
        read.echo.insert(read.echo.begin(), verdict.holds ? "verdict-yes"_message : "verdict-no"_message);
    };
    for (Doubt& doubt : reading.doubts) add_the_verdict(doubt);
    add_the_verdict(reading);
    reading.lines.add(verdict.at.line, true);
    // Whether the rest needs a person is for the check to say.
    for (const Line& line : task.lines) reading.lines.explained.insert(line.number);
    return reading;
}

TraceCheck check_decision(const TraceTask& task, const Value& value) {
    const auto& decision = value.get<Decision>();
    const bool holds = answer_to(task.exercise, task.step);
    TraceCheck check;
    if (decision.holds != holds) {
        check.fault = {decision.at, holds ? "verdict-should-be-yes"_message : "verdict-should-be-no"_message};
        check.fault->hints = {Message::of_family("how-to-decide", task.step.property)};
    }
    if (check.fault || holds) return check;
    if (!decision.errors.empty()) throw InputError(decision.errors);
    const bool has_evidence = !decision.evidence.empty();
    check.fault = {decision.at,
                   "evidence-missing"_message.with("evidence", Message::of_family("evidence", task.step.property))};
    try {
        if (has_evidence) check = question_of(task.step).evidence.check(task, decision.evidence);
    } catch (const BudgetExhausted&) {
        throw TooLarge("evidence-too-long"_message);
    }
    if (!check.as_read.empty()) check.as_read.insert(check.as_read.begin(), "verdict-no"_message);
    const Lines own = filtered(task.lines, [&](const Line& line) { return !copies_the_grammar(line, task); });
    const bool says_more = own.size() > 1 || (!own.empty() && (own[0].has(U"{") || find_arrow(own[0]) != Chars::npos));
    if (check.fault && (has_an_argument(task, task.reader) || (!has_evidence && says_more)))
        check.needs_a_person = "argument-in-words"_message;
    return check;
}

void require_an_answer(const Exercise& exercise, const ExerciseStep& step) {
    if (step.property == "ll1") require_lookahead_sets(exercise, step);
    answer_to(exercise, step);
}

}  // namespace

TaskChecker decide_checker() {
    Task task{.name = "decide", .symbols = {" ⇒ ", " → ", "δ", "ε"}};
    for (const Question& question : questions()) task.questions[question.name] = question.needs;
    return {task, {read_decision, check_decision, true}, require_an_answer};
}

}  // namespace cfgrade
