#pragma once
#include "model/answer/cells.hpp"
#include "model/answer/named_cells.hpp"

namespace cfgrade {

/// A grid under its header, a line at a time. It may lie on its side.
class Grid {
public:
    /// Nothing unless the line is a header. A line that could be a row of the grid `above` it is none.
    static std::optional<Grid> under(const Line& line, const TableShape& shape, const FormReader& reader,
                                     const Grid* above);

    /// For a table in which any name can be a label, so that only the caller can tell which way it lies. All cells of
    /// the header are labels, but for those in its corner. A row's cells below those make up its label.
    static std::optional<Grid> strictly_under(const Line& line, const TableShape& shape, const FormReader& reader,
                                              bool is_transposed);

    [[nodiscard]] bool has_a_corner() const { return has_a_corner_; }
    [[nodiscard]] Form column_labels() const;

    /// The label of the only column, if the header is a mere heading above a list.
    [[nodiscard]] const Symbol* only_column() const;
    [[nodiscard]] bool begins_a_row(const Line& line) const;
    /// Nothing unless the line is a row, or goes on with the row above. Throws InputError.
    std::optional<CellEntries> read_row(const Line& line);

private:
    struct Heading {
        Form labels;  ///< none above a column that is not known
        int column;   ///< of the text
        bool is_blank;
    };

    Grid(const TableShape& shape, const FormReader& reader, Separator separator, bool is_transposed)
        : shape_(&shape), reader_(&reader), separator_(separator), is_transposed_(is_transposed) {}

    bool take_as_header(const Line& line, bool may_be_a_row);
    bool take_as_strict_header(const Line& line);
    [[nodiscard]] Form row_labels(const LocatedText& cell) const;
    [[nodiscard]] LocatedTexts cells_in_row(const Line& line) const;
    [[nodiscard]] std::size_t heading_above(const LocatedText& cell) const;

    const TableShape* shape_;
    const FormReader* reader_;
    Separator separator_;
    bool is_transposed_;
    std::vector<Heading> headings_;  ///< without the corner
    Form last_row_;
    int row_start_ = 0;
    bool is_strict_ = false, has_a_corner_ = false;
    std::size_t label_cells_ = 1;
    std::size_t cells_if_triangular_ = 0;  ///< of the next row; 0 once a row has had more
};

}  // namespace cfgrade
