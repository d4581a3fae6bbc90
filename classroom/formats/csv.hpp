#pragma once

#include <optional>
#include <string>
#include <vector>

namespace cfgrade {

struct CsvRow {
    int line = 0;
    std::vector<std::string> cells;

    /// Trimmed; empty where the row is short or there is no such column.
    [[nodiscard]] std::string cell(std::optional<std::size_t> column) const;
};

struct CsvTable {
    char delimiter = ',';  ///< 0 for a workbook
    CsvRow header;
    std::vector<CsvRow> rows = {};
    std::string sheet = {};  ///< its name, in a workbook of several

    /// Whether the row has something beyond the header's last column.
    [[nodiscard]] bool is_too_wide(const CsvRow& row) const;
    /// The column of the earliest of `names` that is a header, whatever its case, accents, blanks and punctuation.
    [[nodiscard]] std::optional<std::size_t> column(const std::vector<std::string>& names) const;
};

/// Finds the header: the first row with a cell named like one of `keys`, or any row if there are no keys. Titles above
/// it are left out. Nothing if there is no such row.
std::optional<CsvTable> table_in(const std::vector<CsvRow>& rows, const std::vector<std::string>& keys);
/// Finds the delimiter too, and leaves out empty rows. Throws InputError.
std::optional<CsvTable> read_csv(const std::string& text, const std::vector<std::string>& keys);

/// Excel needs this at the start of a file to read UTF-8.
inline const std::string byte_order_mark = "\xEF\xBB\xBF";

/// A quoted cell that a spreadsheet will not take for a formula.
std::string csv_text(const std::string& text);
/// A quoted cell whose content an importer needs unchanged.
std::string csv_key(const std::string& text);
/// A line of csv_text() cells.
std::string csv_row(const std::vector<std::string>& texts);
/// A number as a spreadsheet or a person writes it, perhaps with a plus or a typographic minus.
std::optional<double> points_in_cell(const std::string& cell);
/// Undoes the guard that csv_text() puts before a would-be formula.
std::string without_formula_guard(const std::string& cell);

}  // namespace cfgrade
