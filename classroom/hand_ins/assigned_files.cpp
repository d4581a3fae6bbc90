#include "classroom/hand_ins/assigned_files.hpp"

#include "classroom/loading.hpp"
#include "model/containers.hpp"
#include "model/random.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {

std::string as_listed(const std::string& name) { return trimmed(composed(printable(name))); }

std::string name_in_cell(std::string cell) {
    if (cell.ends_with('/')) cell.pop_back();
    // Version 1.1.0 listed these two by their codes.
    return as_listed(replace_all(replace_all(cell, "\\u{9}", "\t"), "\\u{200d}", "\u200D"));
}

SenderTable::SenderTable(const Path& path, const std::string& encoding, const Roster& roster) : file(path.string()) {
    with_table_file(path, encoding, [&](const TableFile& text) {
        const std::optional<CsvTable> table = text.table(columns[0]);
        if (!table || !table->column(columns[1]))
            throw InputError("wrong-header"_message.with("text", "file, id"), {1, 0});
        const RosterIds ids(roster);
        for (const CsvRow& cells : table->rows) {
            Row row{{name_in_cell(without_formula_guard(cells.cell(table->column(columns[0])))), ""}, cells.line};
            if (row.file.empty()) throw InputError("row-without-file"_message, {row.line, 0});
            if (table->is_too_wide(cells)) throw InputError("name-with-separator"_message, {row.line, 0});
            if (const std::string id = without_formula_guard(cells.cell(table->column(columns[1]))); !id.empty()) {
                row.students = {ids.place_of(id, row.line)};
                row.id = roster[row.students[0]].id;
            }
            rows.push_back(std::move(row));
        }
    });
}

AssignedFiles::Rows::const_iterator AssignedFiles::row_for(const std::string& file) const {
    for (std::string name = rows_.empty() ? "" : as_listed(file); !name.empty();) {
        if (const auto row = rows_.find(name); row != rows_.end()) return row;
        name.resize(has_part(name, "/") ? name.rfind('/') : 0);
    }
    return rows_.end();
}

std::vector<AssignedFiles::Rows::const_iterator> AssignedFiles::rows_inside(const std::string& entry) const {
    std::vector<Rows::const_iterator> rows;
    if (rows_.empty()) return rows;
    const std::string inside = as_listed(entry) + "/";
    for (auto row = rows_.lower_bound(inside); row != rows_.end() && row->first.starts_with(inside); ++row)
        rows.push_back(row);
    return rows;
}

std::optional<Students> AssignedFiles::given_to(const std::string& file) const {
    const auto row = row_for(file);
    return row != rows_.end() ? std::optional(row->second) : std::nullopt;
}

std::optional<Students> AssignedFiles::owners_of(const std::string& entry) const {
    std::optional<Students> owners = given_to(entry);
    for (const auto& row : rows_inside(entry)) {
        if (!row->second.empty()) owners = united(owners.value_or(Students{}), row->second);
    }
    return owners;
}

bool AssignedFiles::gives(const std::string& file, std::size_t student) const {
    return contains(given_to(file).value_or(Students{}), student);
}

std::uint64_t AssignedFiles::hash_for(const std::string& entry) const {
    std::string text;
    for (const auto& row : concatenated(rows_inside(entry), {row_for(entry)})) {
        if (row == rows_.end()) continue;
        text +=
            row->first + "\n" + join(mapped(row->second, [](std::size_t i) { return std::to_string(i); }), " ") + "\n";
    }
    return stable_hash(text);
}

}  // namespace cfgrade
