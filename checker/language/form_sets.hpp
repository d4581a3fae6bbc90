#pragma once

#include <compare>
#include <vector>

#include "model/budget.hpp"
#include "model/indexed_grammar.hpp"

/// Regular sets of sentential forms. What is left of a grammar's words once some letters are taken off their ends is
/// always such a set. All here is trusted, is for grammars without ε-rules, and throws BudgetExhausted.
namespace cfgrade {

/// The minimal automaton over the grammar's symbols, numbered breadth first, so that equal sets are equal values.
struct FormSet {
    struct State {
        bool is_final = false;
        std::vector<std::pair<int, int>> edges;  ///< a symbol and a state

        std::strong_ordering operator<=>(const State&) const = default;
    };

    std::vector<State> states;  ///< the first is the start; the empty set has none

    std::strong_ordering operator<=>(const FormSet&) const = default;
    [[nodiscard]] bool has_epsilon() const { return !states.empty() && states[0].is_final; }
};

enum class End { left, right };

FormSet start_form(const IndexedGrammar& grammar);

/// For each letter, forms that derive what is left of the set's words that have the letter at this end.
std::vector<FormSet> rests_by_letter(const FormSet& forms, End end, const IndexedGrammar& grammar, Budget& budget);

}  // namespace cfgrade
