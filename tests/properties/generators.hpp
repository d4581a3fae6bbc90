#pragma once

#include <rapidcheck.h>

#include <cstdlib>

#include "checker/language/words.hpp"
#include "tests/support/enumerator.hpp"
#include "tests/support/testing.hpp"

namespace cfgrade {

/// Rows of small numbers, which RapidCheck knows how to shrink. Each row becomes a rule or a move.
using Rows = std::vector<std::vector<int>>;

/// A number below `bound`, all equally likely however early the case is.
inline std::size_t draw_below(std::size_t bound) {
    return *rc::gen::resize(100, rc::gen::inRange<std::size_t>(0, bound));
}

template <class Item>
Item one_of(const std::vector<Item>& items) {
    return items[draw_below(items.size())];
}

inline Rows draw_rows(int most_rows, int longest) {
    const auto row =
        rc::gen::resize(longest, rc::gen::container<std::vector<int>>(rc::gen::resize(100, rc::gen::inRange(0, 60))));
    return *rc::gen::resize(most_rows, rc::gen::container<Rows>(row));
}

/// Rules without any plan. By themselves they mostly make a finite or empty language.
inline std::vector<Rule> loose_rules(const Names& terminals, const Names& names, int most) {
    const Form symbols = concatenated(form_of(terminals), mapped(names, nonterminal));
    const auto symbol = [&](int number) {
        return number % 3 == 0 ? symbols[number / 3 % terminals.size()] : symbols[number % symbols.size()];
    };
    std::vector<Rule> rules;
    for (const std::vector<int>& row : draw_rows(most, 4)) {
        if (!row.empty()) rules.push_back({names[row[0] % names.size()], mapped(subrange(row, 1), symbol)});
    }
    return rules;
}

/// Rules that make all of `names` useful and the language infinite: each name derives a word, each but the first is
/// used by an earlier one, and one rule leads back with a terminal.
inline std::vector<Rule> planned_rules(const Names& terminals, const Names& names) {
    const Form letters = form_of(terminals), symbols = concatenated(letters, mapped(names, nonterminal));
    const auto with_others = [](Form body, const Form& others, std::size_t most) {
        for (std::size_t left = draw_below(most + 1); left > 0; --left) {
            const auto place = static_cast<std::ptrdiff_t>(draw_below(body.size() + 1));
            body.insert(body.begin() + place, one_of(others));
        }
        return body;
    };
    std::vector<Rule> rules;
    for (std::size_t i = 0; i < names.size(); ++i) {
        rules.push_back({names[i], with_others({}, letters, 2)});
        if (i == 0) continue;
        const std::string& user = names[draw_below(i)];
        rules.push_back({user, with_others({nonterminal(names[i])}, symbols, 2)});
    }
    const std::string head = one_of(names);
    Form loop{one_of(letters), nonterminal(one_of(Names{head, names[0]}))};
    if (draw_below(2) == 1) std::swap(loop[0], loop[1]);
    rules.push_back({head, with_others(loop, symbols, 1)});
    return rules;
}

/// One in six has only loose rules, for the corner cases. The default names clash with those that the algorithms would
/// like to introduce.
inline Grammar any_grammar(const Names& terminals = {"a", "b"}, const Names& names = {"S", "A", "S'", "X_a"}) {
    std::vector<Rule> rules;
    if (draw_below(6) > 0) rules = planned_rules(terminals, subrange(names, 0, 2 + draw_below(names.size() - 1)));
    append(rules, loose_rules(terminals, names, rules.empty() ? 10 : 3));
    Grammar grammar = make_grammar(names[0], rules);
    RC_LOG() << write_text(grammar);
    return grammar;
}

/// How often something held, among the cases where it could have. A property of the form "if it answers, it is right"
/// passes when nothing is answered, so it needs a rate too.
class Rate {
public:
    bool count(bool held) {
        ++cases_;
        held_ += held ? 1 : 0;
        return held;
    }
    /// 0 with too few cases to tell.
    [[nodiscard]] int percent() const { return cases_ < 20 ? 0 : 100 * held_ / cases_; }

private:
    int cases_ = 0;
    int held_ = 0;
};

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
