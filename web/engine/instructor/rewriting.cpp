// A decision changes a few rows or cells of a table. The file may be the instructor's own, so its other rows, its
// further columns and its separator stay as they are.
#include "checker/student_key.hpp"
#include "classroom/hand_ins/assigned_files.hpp"
#include "classroom/loading.hpp"
#include "classroom/points_table.hpp"
#include "model/containers.hpp"
#include "model/text/encodings.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"
#include "web/engine/instructor/requests.hpp"

namespace cfgrade::web {
namespace {

/// How a table's reader tells whether two cells of a column mean the same.
using Key = std::string (*)(const std::string&);

struct DecisionTable {
    std::string_view empty_file;
    const std::vector<Names>& columns;
    std::vector<Key> keys;         ///< of its first columns
    bool keeps_its_order = false;  ///< so a new row stands where the one was that it replaces
};

DecisionTable table_called(const std::string& name) {
    const Key id = [](const std::string& cell) { return lower_case(cell); };
    const Key step = [](const std::string& cell) { return simplified(cell); };
    const Key file = [](const std::string& cell) { return name_in_cell(cell); };
    if (name == "overrides.csv") return {Overrides::empty_file, Overrides::columns, {id, step}};
    if (name == "rubric.csv") return {Rubrics::empty_file, Rubrics::columns, {step, key_of_item}, true};
    return {SenderTable::empty_file, SenderTable::columns, {file, id}};
}

/// A pattern has a cell for each key, or null for any.
bool fits(const CsvRow& row, const Json& pattern, const CsvTable& table, const DecisionTable& kind) {
    for (std::size_t i = 0; i < kind.keys.size(); ++i) {
        const std::string cell = without_formula_guard(row.cell(table.column(kind.columns[i])));
        if (!pattern.at(i).is_null() && kind.keys[i](cell) != kind.keys[i](pattern.at(i))) return false;
    }
    return true;
}

CsvTable decided_table(const std::string& name, std::string_view empty_file, const Names& first_column,
                       const Json& request) {
    const Path path = "decided" / Path(name);
    if (!is_there(path)) write_file(path, empty_file);
    CsvTable table;
    with_table_file(path, known_encoding(request.value("encoding", "")),
                    [&](const TableFile& file) { table = file.table(first_column).value(); });
    return table;
}

/// `rows` are quoted already.
void leave_table(const std::string& name, const CsvTable& table, const std::vector<Names>& rows) {
    const std::string separator(1, table.delimiter != '\0' ? table.delimiter : ';');
    std::string text = byte_order_mark + join(mapped(table.header.cells, csv_key), separator) + "\r\n";
    for (const Names& cells : rows) text += join(cells, separator) + "\r\n";
    write_file("out" / Path(name), text);
}

/// A spreadsheet may have taken the zeros from the front of an id.
CsvRow& row_of(const std::string& id, CsvTable& table) {
    const std::size_t column = table.column(Overrides::columns[0]).value();
    for (const Key key : {+[](const std::string& cell) { return lower_case(cell); }, student_key}) {
        const auto is_theirs = [&](const CsvRow& row) {
            const std::string cell = without_formula_guard(row.cell(column));
            return key(cell) == key(id) && cell.size() <= id.size();
        };
        if (CsvRow* row = first_where(table.rows, is_theirs)) return *row;
    }
    CsvRow& row = table.rows.emplace_back(CsvRow{0, Names(table.header.cells.size())});
    row.cells[column] = id;
    return row;
}

}  // namespace

Json rewrite_request(const Json& request) {
    const std::string name = request.at("table");
    const DecisionTable kind = table_called(name);
    CsvTable table = decided_table(name, kind.empty_file, kind.columns[0], request);
    const auto added = request.at("add").get<std::vector<Names>>();
    for (const Names& row : added) {
        for (const Names& headers : subrange(kind.columns, 0, row.size())) {
            if (!table.column(headers)) table.header.cells.push_back(headers[0]);
        }
    }
    std::vector<Names> rows;
    std::optional<std::size_t> gap;
    for (const CsvRow& row : table.rows) {
        const bool goes =
            any_of(request.at("drop"), [&](const Json& pattern) { return fits(row, pattern, table, kind); });
        if (goes && kind.keeps_its_order && !gap) gap = rows.size();
        if (!goes) rows.push_back(mapped(row.cells, csv_key));
    }
    const auto quoted = [&](const Names& row) {
        Names cells(table.header.cells.size());
        for (std::size_t i = 0; i < row.size(); ++i)
            cells[table.column(kind.columns.at(i)).value()] = parse_number(row[i]) ? csv_key(row[i]) : csv_text(row[i]);
        return cells;
    };
    leave_table(name, table, spliced(rows, gap.value_or(rows.size()), 0, mapped(added, quoted)));
    return Json::object();
}

Json type_points_request(const Json& request) {
    CsvTable table = decided_table(points_table_name, "id,name\n", Overrides::columns[0], request);
    for (const Json& cell : request.at("cells")) {
        if (!column_of_step(table, cell.at("step"))) table.header.cells.push_back(cell.at("header"));
        Names& cells = row_of(cell.at("id"), table).cells;
        cells.resize(table.header.cells.size());
        cells[column_of_step(table, cell.at("step")).value()] = cell.at("points");
    }
    const auto quoted = [](const std::string& cell) {
        return parse_number(cell) ? csv_key(cell) : csv_text(without_formula_guard(cell));
    };
    leave_table(points_table_name, table,
                mapped(table.rows, [&](const CsvRow& row) { return mapped(row.cells, quoted); }));
    return Json::object();
}

}  // namespace cfgrade::web
