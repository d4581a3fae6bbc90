#pragma once

#include <memory>

#include "model/grammar.hpp"

namespace cfgrade {

struct Proof;

enum class Side { first, second };

/// A word that is in one language alone.
struct Witness {
    Word word;
    Side in = Side::first;
    bool is_shortest = false;  ///< no shorter witness exists
};

/// How much is known about two languages. docs/verdicts.md says what each kind does and does not mean.
struct Verdict {
    enum class Kind { proved, bounded, different, undecided };

    Kind kind = Kind::undecided;
    int length = 0;          ///< bounded and undecided: every word up to it was compared
    Witness witness = {};    ///< different
    int untested_rules = 0;  ///< bounded: rules of which no word was short enough to try
    std::shared_ptr<const Proof> proof = {};

    [[nodiscard]] bool is_equal() const { return kind == Kind::proved || kind == Kind::bounded; }
    /// Whether an answer with this verdict may pass without a person's look.
    [[nodiscard]] bool passes() const { return is_equal() && untested_rules == 0; }
};

inline Names keywords(Verdict::Kind) { return {"proved", "bounded", "different", "undecided"}; }

}  // namespace cfgrade
