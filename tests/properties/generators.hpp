#pragma once

#include <rapidcheck.h>

#include <cstdlib>

#include "checker/language/words.hpp"
#include "tests/support/enumerator.hpp"
#include "tests/support/testing.hpp"

namespace cfgrade {

/// Rows of small numbers, which RapidCheck knows how to shrink. Each row becomes a rule or a move.
using Rows = std::vector<std::vector<int>>;

inline Rows draw_rows(int most_rows, int longest) {
    const auto row =
        rc::gen::resize(longest, rc::gen::container<std::vector<int>>(rc::gen::resize(100, rc::gen::inRange(0, 60))));
    return *rc::gen::resize(most_rows, rc::gen::container<Rows>(row));
}

/// The names clash with those that the algorithms would like to introduce.
inline Grammar any_grammar(const Names& terminals = {"a", "b"}, const Names& names = {"S", "A", "S'", "X_a"}) {
    const Form symbols = concatenated(form_of(terminals), mapped(names, nonterminal));
    std::vector<Rule> rules;
    for (const std::vector<int>& row : concatenated(draw_rows(6, 4), draw_rows(6, 3))) {
        const auto symbol = [&](int number) {
            return number % 3 == 0 ? symbols[number / 3 % terminals.size()] : symbols[number % symbols.size()];
        };
        if (!row.empty())
            rules.push_back({names[rules.empty() ? 0 : row[0] % names.size()], mapped(subrange(row, 1), symbol)});
    }
    Grammar grammar = make_grammar(names[0], rules);
    RC_LOG() << write_text(grammar);
    return grammar;
}

inline std::set<Word> words_of(const Language& language, int length) {
    std::set<Word> words;
    for_each_word(language, length, [&](const Word& word) { words.insert(word); });
    return words;
}

/// The seed is fixed unless RC_PARAMS says otherwise, as in RC_PARAMS="seed=7 max_success=5000".
template <class Property>
bool holds(Property property) {
    setenv("RC_PARAMS", "seed=1 max_success=150", 0);
    return rc::check(property);
}

}  // namespace cfgrade
