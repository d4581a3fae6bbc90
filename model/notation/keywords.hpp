#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "model/exercise.hpp"

/// How each enumeration is spelled in files and on the command line, in the order of its values.
namespace cfgrade {

using Keywords = std::vector<std::string>;

inline Keywords keywords(Acceptance) { return {"final-state", "empty-stack", "both"}; }
inline Keywords keywords(Ask) { return {"nullable", "generating", "reachable", "ordering"}; }
inline Keywords keywords(AutomatonNotation::Style) {
    return {"function", "relation", "edges", "state-first", "plain", "rules", "table", "diagram"};
}
inline Keywords keywords(AutomatonNotation::Top) { return {"left", "right"}; }
inline Keywords keywords(Layout) { return {"compact", "paper"}; }
inline Keywords keywords(Rounding::Way) { return {"nearest", "up", "down"}; }
inline Keywords keywords(Conventions::StartOnRight) { return {"unless-epsilon", "allowed", "never"}; }
inline Keywords keywords(Difficulty) { return {"easy", "medium", "hard"}; }
inline Keywords keywords(Feedback) { return {"verdict", "witness", "hint", "repair"}; }
inline Keywords keywords(Method) { return {"standard", "epsilon-variant", "from-cnf", "bottom-up", "from-gnf"}; }
inline Keywords keywords(Recipe::Given) {
    return {"grammar", "automaton", "reversal-grammar", "language", "finite-automaton", "regex", "regular-grammar"};
}
inline Keywords keywords(LanguageOperation) {
    return {"none", "complement", "reversal", "star", "intersection", "union", "difference", "concatenation"};
}
inline Keywords keywords(Plus) { return {"union", "repetition"}; }

template <class Enum>
std::string keyword(Enum value) {
    return keywords(value)[static_cast<std::size_t>(value)];
}

template <class Enum>
std::optional<Enum> from_keyword(std::string_view word) {
    const Keywords all = keywords(Enum{});
    for (std::size_t i = 0; i < all.size(); ++i) {
        if (all[i] == word) return static_cast<Enum>(i);
    }
    return std::nullopt;
}

}  // namespace cfgrade
