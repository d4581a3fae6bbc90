#pragma once

#include "model/answer/grid.hpp"
#include "model/notation/regular/finite_moves.hpp"

namespace cfgrade {

/// The transition tables of a text, a line at a time: with a row for each state, or a column.
class TransitionTables {
public:
    TransitionTables(const LetterReader& letters, const Names& terminals);
    TransitionTables(const TransitionTables&) = delete;
    TransitionTables& operator=(const TransitionTables&) = delete;

    /// Whether the line is the header of a new table, whose first row is `next`.
    bool opens(const Line& line, const Line& next);

    /// Whether the open table is no list of other things: one on its side needs a corner, or the mark of a final state.
    [[nodiscard]] bool is_distinctive() const { return is_distinctive_; }

    /// Nothing unless the line is a row of the open table, which otherwise ends. Throws InputError.
    std::optional<MovesOfALine> row(const Line& line);

private:
    [[nodiscard]] Form states_in(const LocatedText& cell);
    [[nodiscard]] Form letters_in(const LocatedText& cell) const;
    [[nodiscard]] bool has_a_first_row(Grid grid, const Line& next) const;
    [[nodiscard]] Line prepared(const Line& line) const;

    const LetterReader& letters_;
    Exercise exercise_;
    FormReader reader_;
    TableShape shape_;
    std::optional<Grid> grid_;
    bool is_distinctive_ = false;
    bool admits_foreign_letters_ = false;  ///< in a header that has a corner and all the terminals
    std::vector<MarkedState> labels_;      ///< a label of the grid is a place in this list
};

}  // namespace cfgrade
