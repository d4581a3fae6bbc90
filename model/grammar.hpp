#pragma once

#include <compare>
#include <set>
#include <string>
#include <vector>

#include "model/position.hpp"

namespace cfgrade {

struct Symbol {
    std::string name;
    bool is_terminal = false;

    bool operator==(const Symbol&) const = default;
    std::strong_ordering operator<=>(const Symbol&) const = default;
};

inline Symbol terminal(std::string name) { return {std::move(name), true}; }
inline Symbol nonterminal(std::string name) { return {std::move(name), false}; }

using Form = std::vector<Symbol>;       ///< a right side or a sentential form
using Word = std::vector<std::string>;  ///< a string of terminals
using Names = std::vector<std::string>;
using NameSet = std::set<std::string>;

/// Rules are equal when their heads and bodies are, wherever they were written.
struct Rule {
    std::string head;
    Form body;
    Position at = {};

    bool operator==(const Rule& other) const { return head == other.head && body == other.body; }
    bool operator<(const Rule& other) const { return head != other.head ? head < other.head : body < other.body; }
    [[nodiscard]] bool is_unit() const { return body.size() == 1 && !body[0].is_terminal; }
};

/// `nonterminals` starts with `start` and holds every nonterminal, also those without rules. No rule is repeated.
struct Grammar {
    std::string start;
    Names nonterminals;
    std::vector<Rule> rules;
};

/// Establishes Grammar's invariants. Nonterminals are listed as `order` has them, then heads, then the rest.
Grammar make_grammar(const std::string& start, std::vector<Rule> rules, const Names& order = {});

/// Throws InputError if the grammar is past a limit of model/limits.hpp.
void enforce_limits(const Grammar& grammar);

/// In alphabetical order.
Names terminals_of(const Grammar& grammar);
std::vector<Rule> rules_of(const Grammar& grammar, const std::string& head);
/// In symbols, left sides included.
inline std::size_t size_of(const Rule& rule) { return 1 + rule.body.size(); }
std::size_t size_of(const Grammar& grammar);
bool start_is_on_a_right_side(const Grammar& grammar);
bool have_same_rules(const Grammar& first, const Grammar& second);

/// The grammar of the reversed words.
Grammar mirrored(Grammar grammar);

Form form_of(const Word& word);
Names names_of(const Form& form);

/// The points on which courses differ.
struct Conventions {
    enum class StartOnRight { unless_epsilon, allowed, never };

    /// If false, an answer may lose the empty word, and an ε-free grammar has no ε-rule at all.
    bool keep_epsilon = true;
    /// `never` binds only the normal forms.
    StartOnRight start_on_right = StartOnRight::unless_epsilon;
};

}  // namespace cfgrade
