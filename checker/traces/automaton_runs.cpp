#include <set>

#include "checker/traces/attempts.hpp"
#include "checker/traces/run_reader.hpp"
#include "model/containers.hpp"
#include "model/notation/automaton_writer.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

using TypedRun = std::vector<TypedConfiguration>;

TraceCheck follow(const TraceTask& task, const TypedRun& typed, TripleStyle style) {
    const Automaton& automaton = task.exercise.automaton.value();
    TraceCheck check;
    for (const TypedConfiguration& configuration : typed) check.taken.insert(configuration.text.place().line);
    // A flip and a move can lead to what looks like one configuration, so all readings are followed.
    std::set<Configuration> current{initial_configuration(automaton, task.word())};
    const auto present = [&](std::size_t most) { return shortened(configuration_text(*current.begin()), most); };
    check.as_read = configuration_text(*current.begin()) + "\n";
    if (!is_typed_as(*current.begin(), typed[0].text, style, automaton)) {
        check.fault = {typed[0].text.place(), "A run on this word begins with " + present(120) + "."};
        return check;
    }
    std::size_t steps = 0;
    for (const TypedConfiguration& target : part(typed, 1)) {
        const auto is_target = [&](const Configuration& c) { return is_typed_as(c, target.text, style, automaton); };
        std::set<Configuration> next;
        Names possible;
        for (const Configuration& from : current) {
            for (const Move& move : automaton.moves) {
                const std::optional<Configuration> to = after_move(automaton, from, move);
                if (to && possible.size() < 5) add_once(possible, shortened(configuration_text(*to), 60));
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
            check.fault = {
                target.text.place(),
                "Step " + std::to_string(steps) + " is wrong: no move leads from " + present(80) + " to " +
                    shortened(target.text.utf8(), 80) + ".",
                possible.empty() ? "No move applies there." : "The moves that apply lead to " + listed(possible) + "."};
            return check;
        }
        current = next;
        check.as_read += "⊢ " + present(100) + "\n";
    }
    if (!any_of(current, [&](const Configuration& c) { return is_accepting(automaton, c); }))
        check.fault = {typed.back().text.place(),
                       "Every step is a move, but the run ends in " + present(80) + ", which does not accept."};
    return check;
}

/// The first configuration, typed anew without a ⊢ before it, begins another run.
std::vector<TypedRun> runs_in(const TraceTask& task) {
    const Automaton& automaton = task.exercise.automaton.value();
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

}  // namespace

TraceCheck check_run(const TraceTask& task) {
    const std::vector<TypedRun> runs = runs_in(task);
    TraceCheck check = check_last_attempt(
        runs.size(), "run", [&](std::size_t i) { return follow(task, runs[i], TripleStyle::top_on_the_left); });
    for (const auto& [style, other] :
         {std::pair{TripleStyle::top_on_the_right, "with the top of the stack on the right"},
          {TripleStyle::stack_before_input, "with the stack before the input"}}) {
        if (!check.fault || check.right_reading) break;
        const TraceCheck otherwise = follow(task, runs.back(), style);
        if (otherwise.fault) continue;
        check.right_reading = {
            {check.fault->at,
             "A configuration was taken for (state, input, stack), with the top of the stack on the left.", other,
             "Write the configurations in that way."},
            otherwise.as_read};
    }
    return check;
}

}  // namespace cfgrade
