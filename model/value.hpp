#pragma once
#include <any>
#include <type_traits>
#include <utility>

#include "model/automaton.hpp"
#include "model/grammar.hpp"
#include "model/regular/regex.hpp"

namespace cfgrade {

/// What a step is given or yields: a grammar, an automaton, a table, a trace, a tree, or nothing. The type is open, so
/// that a task can bring its own kind of value.
class Value {
public:
    Value() = default;
    template <class Kind, class = std::enable_if_t<!std::is_same_v<Kind, Value>>>
    Value(Kind content) : content_(std::move(content)) {}  // NOLINT(google-explicit-constructor): like a variant

    [[nodiscard]] bool empty() const { return !content_.has_value(); }
    /// Null if it is of another kind.
    template <class Kind>
    [[nodiscard]] const Kind* as() const {
        return std::any_cast<Kind>(&content_);
    }
    /// Throws std::bad_any_cast if it is of another kind.
    template <class Kind>
    [[nodiscard]] const Kind& get() const {
        return std::any_cast<const Kind&>(content_);
    }
    [[nodiscard]] bool is_grammar() const { return as<Grammar>() != nullptr; }
    [[nodiscard]] bool is_automaton() const { return as<Automaton>() != nullptr; }
    [[nodiscard]] bool is_finite_automaton() const { return as<FiniteAutomaton>() != nullptr; }
    [[nodiscard]] bool is_regex() const { return as<Regex>() != nullptr; }
    [[nodiscard]] bool is_regular() const { return is_finite_automaton() || is_regex(); }
    [[nodiscard]] bool has_a_language() const { return is_grammar() || is_automaton() || is_regular(); }

    [[nodiscard]] const FiniteAutomaton& finite_automaton() const { return get<FiniteAutomaton>(); }
    [[nodiscard]] const Regex& regex() const { return get<Regex>(); }
    [[nodiscard]] const Grammar& grammar() const { return get<Grammar>(); }
    [[nodiscard]] const Automaton& automaton() const { return get<Automaton>(); }

private:
    std::any content_;
};

/// Of a value that has a language.
inline Names terminals_of(const Value& value) {
    if (value.is_regular()) return value.is_regex() ? value.regex().letters : value.finite_automaton().letters;
    return value.is_grammar() ? terminals_of(value.grammar()) : terminals_of(value.automaton());
}

}  // namespace cfgrade
