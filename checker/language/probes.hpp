#pragma once

#include <optional>

#include "checker/language/binary_grammar.hpp"
#include "checker/language/language.hpp"
#include "checker/language/verdict.hpp"
#include "model/budget.hpp"
#include "model/random.hpp"

namespace cfgrade {

/// Words that exercise a grammar's rules, however long they have to be.
class ProbeMaker {
public:
    /// A shortest word through `rule`, and through `child` at `place` in it if there is one.
    struct Probe {
        std::int64_t length;
        int rule;
        std::size_t place = 0;
        int child = -1;
    };

    explicit ProbeMaker(const IndexedGrammar& grammar)
        : grammar_(grammar), shortest_(grammar), contexts_(grammar, shortest_, grammar.start()) {}

    /// For each useful rule, shortest first.
    [[nodiscard]] std::vector<Probe> rule_probes() const;
    /// For each useful rule directly below another, shortest first; a few thousand at most.
    [[nodiscard]] std::vector<Probe> pair_probes() const;
    /// The probe's length must be within limits::word_length.
    [[nodiscard]] Symbols word(const Probe& probe) const;
    /// A word of `symbol` with roughly `length` letters, and no more unless it has no shorter one; nothing if that
    /// would be too long to spell out.
    [[nodiscard]] std::optional<Symbols> random_word(int symbol, int length, Random& random) const;
    /// The shortest words before and after `symbol` in a sentential form; nothing if there are none, or too long.
    [[nodiscard]] std::optional<std::pair<Symbols, Symbols>> context(int symbol) const;

private:
    const IndexedGrammar& grammar_;
    ShortestWords shortest_;
    Contexts contexts_;
};

struct ProbeResult {
    std::optional<Witness> witness;
    int untested_rules = 0;
};

/// Tries words longer than `compared` from each language on the other, and shortens a witness as far as is cheap.
/// `min_length` is what the comparison should have reached.
ProbeResult probe_both(const Language& first, const Language& second, int compared, int min_length, std::int64_t work);

}  // namespace cfgrade
