#include "model/regular/operations.hpp"

#include "model/regular/constructions.hpp"
#include "model/regular/linear_grammars.hpp"
#include "model/regular/regex.hpp"
#include "model/reversal.hpp"
#include "model/transform/automaton_forms.hpp"

namespace cfgrade {

std::optional<FiniteAutomaton> finite_automaton_of(const Value& value) {
    if (value.is_finite_automaton()) return value.finite_automaton();
    if (value.is_regex()) return thompson_automaton(value.regex());
    return value.is_grammar() && !has_marks(value.grammar()) ? finite_automaton_of(value.grammar()) : std::nullopt;
}

FiniteAutomaton operand_of(const Value& value, const Exercise& exercise) {
    return over(value.is_regex() ? position_automaton(value.regex()) : finite_automaton_of(value).value(),
                exercise.terminals);
}

FiniteAutomaton result_of(LanguageOperation operation, const FiniteAutomaton& first, const FiniteAutomaton* second) {
    switch (operation) {
        case LanguageOperation::none: return first;
        case LanguageOperation::complement: return complement(first);
        case LanguageOperation::reversal: return reversal(first);
        case LanguageOperation::star: return iteration(first);
        case LanguageOperation::intersection: return product(first, *second, PairIsFinal::if_both);
        case LanguageOperation::difference:
            return product(completed(first), completed(*second), PairIsFinal::if_only_the_first);
        case LanguageOperation::concatenation: return concatenation(first, *second);
        default: return with_one_start(side_by_side(first, *second));
    }
}

Value result_of(LanguageOperation operation, const Exercise& exercise) {
    const FiniteAutomaton second = needs_two(operation) ? operand_of(exercise.second, exercise) : FiniteAutomaton{};
    if (!exercise.given.is_automaton()) return result_of(operation, operand_of(exercise.given, exercise), &second);
    Construction<Automaton> work{exercise.given.automaton()};
    make_accept_by(work, Acceptance::final_state);
    return product(work.result, second);
}

}  // namespace cfgrade
