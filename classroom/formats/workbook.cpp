// SpreadsheetML (ECMA-376, part 18) and OpenDocument spreadsheets (ODF 1.3, section 9), as far as lists of people and
// marks need it.
#include "classroom/formats/workbook.hpp"

#include <fmt/format.h>

#include "classroom/formats/package.hpp"
#include "classroom/formats/zip.hpp"
#include "model/containers.hpp"
#include "model/diagnostic.hpp"
#include "model/limits.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

/// Without the reading aids that Japanese names carry.
std::string rich_text(XmlNode string) {
    std::string text = string.child("t").child_value();
    for (const XmlNode run : string.children("r")) text += run.child("t").child_value();
    return composed(replace_all(text, "_x000D_", ""));
}

/// 0 for A7, and 26 for AA7.
std::optional<std::size_t> column_of(const std::string& reference) {
    std::size_t number = 0;
    for (const char c : reference.substr(0, 3)) {
        if (c >= 'A' && c <= 'Z') number = 26 * number + static_cast<std::size_t>(c - 'A' + 1);
    }
    return number > 0 ? std::optional(number - 1) : std::nullopt;
}

/// Many cells can share one long string, or be one cell repeated, so a small file can stand for a huge table.
class TableSize {
public:
    void add(std::uint64_t cells, std::uint64_t bytes) {
        cells_ += cells;
        bytes_ += bytes;
        if (cells_ > limits::table_cells || bytes_ > limits::table_bytes)
            throw InputError("workbook-too-large"_message.with("count", limits::table_cells)
                                 .with("limit", limits::table_bytes >> 20));
    }

private:
    std::uint64_t cells_ = 0;
    std::uint64_t bytes_ = 0;
};

class WorkbookReader {
public:
    explicit WorkbookReader(std::string_view bytes) : package_(bytes, limits::table_bytes) {
        for (const XmlNode string : package_.part("xl/sharedStrings.xml").children("si"))
            strings_.push_back(rich_text(string));
        const XmlNode styles = package_.part("xl/styles.xml");
        std::map<std::string, std::size_t> digits_of_format;
        for (const XmlNode format : styles.child("numFmts").children("numFmt")) {
            const std::string code = attribute_of(format, "formatCode");
            if (code.size() < 30 && code.find_first_not_of('0') == std::string::npos)
                digits_of_format[attribute_of(format, "numFmtId")] = code.size();
        }
        for (const XmlNode style : styles.child("cellXfs").children("xf"))
            digits_of_style_.push_back(digits_of_format[attribute_of(style, "numFmtId")]);
    }

    std::vector<Worksheet> sheets() {
        std::map<std::string, std::string> parts;
        for (const XmlNode link : package_.part("xl/_rels/workbook.xml.rels").children()) {
            const std::string target = attribute_of(link, "Target");
            parts[attribute_of(link, "Id")] = target.starts_with('/') ? target.substr(1) : "xl/" + target;
        }
        std::vector<Worksheet> sheets;
        for (const XmlNode sheet : package_.part("xl/workbook.xml").child("sheets").children("sheet")) {
            if (has_part(lower_case(attribute_of(sheet, "state")), "hidden")) continue;
            sheets.push_back({attribute_of(sheet, "name"), rows(package_.part(parts[attribute_of(sheet, "id")]))});
        }
        return sheets;
    }

private:
    std::vector<CsvRow> rows(XmlNode sheet) {
        std::vector<CsvRow> rows;
        int number = 0;
        for (const XmlNode stored : sheet.child("sheetData").children("row")) {
            const std::string stated = stored.attribute("r").as_string(std::to_string(number + 1).c_str());
            number = static_cast<int>(leading_number(stated, 1 << 30));
            CsvRow row{number, {}};
            std::size_t next_column = 0;
            for (const XmlNode cell : stored.children("c")) {
                const std::size_t column = column_of(attribute_of(cell, "r")).value_or(next_column);
                next_column = column + 1;
                std::string text = shown_text(cell);
                if (trimmed(text).empty()) continue;
                size_.add(next_column - std::min(next_column, row.cells.size()), text.size());
                row.cells.resize(std::max(row.cells.size(), next_column));
                row.cells[column] = std::move(text);
            }
            if (!row.cells.empty()) rows.push_back(std::move(row));
        }
        return rows;
    }

    [[nodiscard]] std::string shown_text(XmlNode cell) const {
        const std::string type = attribute_of(cell, "t");
        std::string value = cell.child("v").child_value();
        if (type == "inlineStr") return rich_text(cell.child("is"));
        if (type == "s") {
            const std::size_t index = leading_number(value, strings_.size());
            if (index == strings_.size()) throw InputError("damaged-document"_message);
            return strings_[index];
        }
        const std::optional<double> number = type.empty() || type == "n" ? parse_number(value) : std::nullopt;
        if (!number) return value;
        // A spreadsheet keeps 15 digits. An id such as 007 is often the number 7 in the format 000.
        std::string digits = fmt::format("{:.15G}", *number);
        const std::size_t style = leading_number(attribute_of(cell, "s"), digits_of_style_.size());
        const std::size_t width = style < digits_of_style_.size() && is_number(digits) ? digits_of_style_[style] : 0;
        return digits.insert(0, width - std::min(width, digits.size()), '0');
    }

    Package package_;
    Names strings_;
    std::vector<std::size_t> digits_of_style_;
    TableSize size_;
};

class OpenWorkbookReader {
public:
    explicit OpenWorkbookReader(std::string_view bytes) : package_(bytes, limits::table_bytes) {}

    std::vector<Worksheet> sheets() {
        const XmlNode content = package_.part("content.xml");
        std::vector<Worksheet> sheets;
        for (const XmlNode table : content.first_element_by_path("body/spreadsheet").children("table")) {
            const XmlNode style = content.child("automatic-styles")
                                      .find_child_by_attribute("name", table.attribute("style-name").value());
            if (!style.child("table-properties").attribute("display").as_bool(true)) continue;
            line_ = 0;
            add_rows(table, sheets.emplace_back(Worksheet{attribute_of(table, "name"), {}}).rows);
        }
        return sheets;
    }

private:
    static std::uint64_t count_in(XmlNode node, const char* attribute) {
        return leading_number(node.attribute(attribute).as_string("1"), limits::table_cells + 1);
    }

    /// Rows may stand in groups, such as those that are printed on each page.
    void add_rows(XmlNode parent, std::vector<CsvRow>& rows) {
        for (const XmlNode stored : parent.children()) {
            if (name_of(stored) != "table-row") {
                if (has_part(name_of(stored), "-row")) add_rows(stored, rows);
                continue;
            }
            const std::uint64_t times = count_in(stored, "number-rows-repeated");
            const Names cells = cells_of(stored, times);
            for (std::uint64_t i = 1; i <= times && !cells.empty(); ++i)
                rows.push_back({static_cast<int>(line_ + i), cells});
            line_ = std::min<std::uint64_t>(line_ + times, 1 << 30);
        }
    }

    /// Without the empty cells at the end, which run to the edge of the sheet.
    Names cells_of(XmlNode row, std::uint64_t times) {
        Names cells;
        std::uint64_t empty = 0;
        for (const XmlNode cell : row.children()) {
            if (!name_of(cell).ends_with("table-cell")) continue;
            const std::uint64_t width = count_in(cell, "number-columns-repeated");
            const std::string text = shown_text(cell);
            if (trimmed(text).empty()) {
                empty += width;
                continue;
            }
            size_.add(times * (empty + width), 0);
            size_.add(0, times * width * text.size());
            cells.resize(cells.size() + static_cast<std::size_t>(std::exchange(empty, 0)));
            cells.insert(cells.end(), static_cast<std::size_t>(width), text);
        }
        return cells;
    }

    std::string shown_text(XmlNode cell) {
        Names lines;
        for (const XmlNode paragraph : cell.children("p")) add_text(paragraph, lines.emplace_back());
        std::string text = composed(join(lines, "\n"));
        // A format may round a number or part its digits. It may also add the zeros of an id such as 007.
        const std::optional<double> number = parse_number(attribute_of(cell, "value"));
        return number && !(is_number(text) && parse_number(text) == number) ? fmt::format("{:.15G}", *number) : text;
    }

    void add_text(XmlNode parent, std::string& text) {
        for (const XmlNode child : parent.children()) {
            if (name_of(child) == "s") {
                size_.add(0, count_in(child, "c"));
                text.append(static_cast<std::size_t>(count_in(child, "c")), ' ');
            }
            text += name_of(child) == "tab" ? "\t" : name_of(child) == "line-break" ? "\n" : child.value();
            add_text(child, text);
        }
    }

    Package package_;
    TableSize size_;
    std::uint64_t line_ = 0;
};

}  // namespace

bool is_a_workbook(std::string_view bytes) {
    return looks_like_zip(bytes) &&
           contains(std::array{Package::Kind::workbook, Package::Kind::open_workbook}, Package::kind_of(bytes));
}

std::vector<Worksheet> read_workbook(std::string_view bytes) {
    return Package::kind_of(bytes) == Package::Kind::workbook ? WorkbookReader(bytes).sheets()
                                                              : OpenWorkbookReader(bytes).sheets();
}

}  // namespace cfgrade
