#include "classroom/formats/csv.hpp"

#include "model/containers.hpp"
#include "model/diagnostic.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

struct Parsed {
    std::vector<CsvRow> rows;
    int open_quote_line = 0;
};

Parsed parse(const std::string& text, char delimiter) {
    Parsed parsed;
    int line = 1;
    CsvRow row{line, {""}};
    const auto end_row = [&] {
        if (any_of(row.cells, [](const std::string& cell) { return !trimmed(cell).empty(); }))
            parsed.rows.push_back(row);
        row = {line, {""}};
    };
    for (std::size_t i = 0; i < text.size(); ++i) {
        const char c = text[i];
        std::string& cell = row.cells.back();
        if (c == '\n') ++line;
        if (parsed.open_quote_line != 0) {
            if (c == '"' && text[i + 1] != '"') {
                parsed.open_quote_line = 0;
            } else {
                cell += c;
                i += c == '"' ? 1 : 0;
            }
        } else if (c == '"' && cell.find_first_not_of(' ') == std::string::npos) {
            cell.clear();
            parsed.open_quote_line = line;
        } else if (c == delimiter) {
            row.cells.emplace_back();
        } else if (c == '\n') {
            end_row();
        } else {
            cell += c;
        }
    }
    end_row();
    return parsed;
}

bool looks_like_formula(const std::string& text) {
    const std::u32string start = to_code_points(trimmed(text));
    return !start.empty() && contains(std::u32string_view(U"=+-@＝＋－＠"), start[0]);
}

}  // namespace

std::string CsvRow::cell(std::optional<std::size_t> column) const {
    return column && *column < cells.size() ? trimmed(cells[*column]) : "";
}

std::optional<std::size_t> CsvTable::column(const std::vector<std::string>& names) const {
    const std::vector<std::string> headers = mapped(header.cells, simplified);
    for (const std::string& name : names) {
        const auto found = std::find(headers.begin(), headers.end(), simplified(name));
        if (found != headers.end() && !found->empty()) return found - headers.begin();
    }
    return std::nullopt;
}

bool CsvTable::is_too_wide(const CsvRow& row) const {
    // In a workbook, no cell can have slipped into the next column.
    return delimiter != '\0' && any_of(subrange(row.cells, header.cells.size()),
                                       [](const std::string& extra) { return !trimmed(extra).empty(); });
}

std::optional<CsvTable> table_in(const std::vector<CsvRow>& rows, const std::vector<std::string>& keys) {
    constexpr std::size_t most_title_rows = 20;
    for (std::size_t i = 0; i < std::min(rows.size(), most_title_rows); ++i) {
        CsvTable table{.header = rows[i]};
        if (keys.empty() ? table.header.cells[0].starts_with("sep=") : !table.column(keys)) continue;
        table.rows = subrange(rows, i + 1);
        return table;
    }
    return std::nullopt;
}

std::optional<CsvTable> read_csv(const std::string& text, const std::vector<std::string>& keys) {
    std::optional<CsvTable> best;
    int open_quote_line = 0;
    for (const char delimiter : {',', ';', '\t', '|'}) {
        const Parsed parsed = parse(text, delimiter);
        std::optional<CsvTable> table = table_in(parsed.rows, keys);
        if (!table || (best && table->header.cells.size() <= best->header.cells.size())) continue;
        table->delimiter = delimiter;
        best = std::move(table);
        open_quote_line = parsed.open_quote_line;
    }
    if (open_quote_line != 0) throw InputError("open-quote-in-table"_message, {open_quote_line, 0});
    return best;
}

std::string csv_key(const std::string& text) { return "\"" + replace_all(printable_lines(text), "\"", "\"\"") + "\""; }

std::string csv_text(const std::string& text) {
    return csv_key((looks_like_formula(text) || text.starts_with('\n') ? "'" : "") + text);
}

std::string csv_row(const std::vector<std::string>& texts) { return join(mapped(texts, csv_text), ",") + "\r\n"; }

std::optional<double> points_in_cell(const std::string& cell) {
    const std::string number = replace_all(replace_all(without_formula_guard(cell), "−", "-"), "–", "-");
    return parse_number(number.substr(number.starts_with('+') ? 1 : 0));
}

std::string without_formula_guard(const std::string& cell) {
    return cell.starts_with('\'') && looks_like_formula(cell.substr(1)) ? cell.substr(1) : cell;
}

}  // namespace cfgrade
