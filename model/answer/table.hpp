#pragma once
#include <functional>
#include <map>

#include "model/answer/form_reader.hpp"

/// Reads any table whose cells have a row and a column. The cells may be named, as in "M[A, a] = …", or stand in a
/// grid, whose axes are told by their labels. A task says what its labels and names are, and what a cell's text means.
namespace cfgrade {

using CellKey = std::pair<Symbol, Symbol>;  ///< the row and the column

struct CellName {
    Span span;
    std::vector<CellKey> cells;  ///< none if it names a piece of working, as FIRST(aSb) does
};

struct TableShape {
    /// What a heading stands for; nothing if it is no label of that axis.
    using Labels = std::function<Form(const LocatedText&)>;

    std::function<std::vector<CellName>(const LocatedText& line)> names_in;
    Labels rows = nullptr, columns = nullptr;  ///< null if only named cells are read
    /// The columns are called by words, and each may be given by itself as a list under its word.
    bool has_lists = false;
    bool may_omit_cells = true;      ///< because they are empty
    bool may_be_triangular = false;  ///< with one cell in its first row, two in its second, and so on
};

/// For an axis of the grammar's nonterminals.
TableShape::Labels nonterminal_labels(const FormReader& reader);

/// One of the things that are said about a cell.
struct TableEntry {
    LocatedText text;
    Position at;
    std::optional<CellKey> same_as = {};  ///< in place of the text
    bool is_implied = false;              ///< the cell only stands in the middle of another's chain of equations
    bool is_a_share = false;              ///< its row is for one rule of the nonterminal
};

using TableEntries = std::map<CellKey, std::vector<TableEntry>>;

/// `interpret` gives a reading its value and its echo, for the last attempt and for the earlier ones. Throws
/// InputError.
Reading read_table(const Lines& lines, const TableShape& shape, const FormReader& reader,
                   const std::function<void(const TableEntries&, Reading&)>& interpret);

}  // namespace cfgrade
