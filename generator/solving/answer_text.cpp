#include "generator/solving/answer_text.hpp"

#include "model/containers.hpp"
#include "model/notation/automaton_writer.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/notation/keywords.hpp"
#include "model/reversal.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {

std::string ask_prefix(Ask ask) {
    return ask == Ask::ordering ? "ordering: " : ask == Ask::nullable ? "N_ε = " : keyword(ask) + " = ";
}

std::vector<Names> trace_rows(const Grammar& grammar, const Trace& trace) {
    const bool with_divider = has_marks(grammar);
    return mapped(trace, [&](const auto& row) {
        const Form stack = stack_of(row.first, with_divider);
        const std::string name = keyword(row.second.kind);
        return Names{stack.empty() ? "⊢" : "⊢ " + form_text(stack), word_text(row.first.input),
                     row.second.rule < 0 ? name : name + " " + rule_text(grammar.rules[row.second.rule], "→")};
    });
}

std::string step_answer(const Exercise& exercise, const ExerciseStep& step, const StepSolution& solved) {
    if (solved.automaton) return write_text(*solved.automaton);
    if (solved.run) return join(mapped(solved.run->configurations, configuration_text), "\n|- ") + "\n";
    if (step.task == Task::shift_reduce) return aligned(trace_rows(exercise.grammar.value(), solved.trace));
    if (step.task == Task::evaluate)
        return form_text(form_of(evaluate_reversals(step.word.value(), reversal_mark))) + "\n";
    std::string text;
    for (const auto& [ask, names] : solved.stated)
        text += ask_prefix(ask) + (ask == Ask::ordering ? join(names, " < ") : "{" + join(names, ", ") + "}") + "\n";
    if (solved.transformation) text += write_text(solved.transformation->result());
    for (const ParseTree& tree : solved.trees)
        text += join(mapped(derivation_of(tree, step.task != Task::rightmost_derivation).forms, form_text), "\n  => ") +
                "\n";
    for (std::size_t row = 0; row < solved.table.size(); ++row) {
        for (std::size_t from = 0; from < solved.table[row].size(); ++from)
            text += cyk_cell_name(from, row + 1) + " = {" + join(solved.table[row][from], ", ") + "}\n";
    }
    return text;
}

std::string answer_text(const Exercise& exercise, const Names& sections) {
    std::string text;
    for (std::size_t i = 0; i < sections.size(); ++i)
        text += (i > 0 ? "\n" : "") + exercise.steps[i].id + ":\n" + sections[i];
    return text;
}

std::string answer_text(const Exercise& exercise, const Solution& solution) {
    Names sections;
    for (std::size_t i = 0; i < solution.size(); ++i)
        sections.push_back(step_answer(exercise, exercise.steps[i], solution[i]));
    return answer_text(exercise, sections);
}

}  // namespace cfgrade
