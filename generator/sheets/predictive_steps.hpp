#pragma once

#include "checker/predictive/predictive_parser.hpp"
#include "generator/sheets/writer.hpp"

namespace cfgrade {

/// A grammar's FIRST and FOLLOW sets and its LL(1) table, in a document or as a student would type them.
class PredictiveSteps {
public:
    /// Throws TooLarge.
    PredictiveSteps(Grammar grammar, Names terminals);

    [[nodiscard]] std::string sets_as_typed() const;
    [[nodiscard]] std::string table_as_typed() const;

    [[nodiscard]] std::string way_to_the_sets(const Writer& out) const;
    [[nodiscard]] std::string sets(const Writer& out) const;
    /// The lookaheads of each rule.
    [[nodiscard]] std::string way_to_the_table(const Writer& out) const;
    /// With its conflicts, or a word that it has none.
    [[nodiscard]] std::string table(const Writer& out) const;

    const Grammar grammar;
    const Names terminals;
    const LookaheadSpelling spelling;
    const FirstFollow found;
    const PredictiveTable cells;
};

}  // namespace cfgrade
