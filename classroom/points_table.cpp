#include "classroom/points_table.hpp"

#include "classroom/loading.hpp"
#include "model/containers.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

std::string key_of_header(const std::string& header) { return simplified(header.substr(0, header.find('('))); }

/// A dash is what a marker writes where there is no answer.
std::optional<double> points_from_paper(const std::string& cell) {
    return contains(Names{"-", "–", "—"}, without_formula_guard(cell)) ? 0 : points_in_cell(cell);
}

/// The table is filled in with a spreadsheet, which makes 7 of 007. That is undone where only one id fits.
std::string with_its_zeros(const std::string& id, const Roster& roster) {
    const auto is_it = [&](const Student& student) {
        return student.id.ends_with(id) && student.id.find_first_not_of('0') >= student.id.size() - id.size();
    };
    return is_number(id) && count_where(roster, is_it) == 1 ? first_where(roster, is_it)->id : id;
}

/// A column of numbers that is no step's may be one whose header was mistyped.
void warn_of_other_columns(const CsvTable& table, const std::set<std::size_t>& known, const Path& path,
                           std::vector<Message>& warnings) {
    static const Names harmless{"name",     "group",  "total", "sum",   "score",
                                "maxscore", "celkem", "spolu", "summe", "gesamt"};
    for (std::size_t column = 0; column < table.header.cells.size(); ++column) {
        const std::string header = table.header.cell(column);
        if (known.contains(column) || contains(harmless, key_of_header(header))) continue;
        if (any_of(table.rows, [&](const CsvRow& row) { return points_in_cell(row.cell(column)).has_value(); }))
            warnings.push_back("column-of-no-step"_message.with("file", path.string()).with("text", header));
    }
}

}  // namespace

std::string header_of_step(const ExerciseStep& step) {
    return "step " + step.id + " (" + number_text(step.points) + ")";
}

std::string blank_points_table(const Roster& roster, const Exercise& exercise) {
    const Names headers = mapped(exercise.all_steps(), header_of_step);
    std::string text = byte_order_mark + csv_row(concatenated({"id", "name"}, headers));
    for (const Student& student : roster)
        text += csv_text(student.id) + "," + csv_text(student.name) + std::string(headers.size(), ',') + "\r\n";
    return text;
}

std::optional<std::size_t> column_of_step(const CsvTable& table, const std::string& id) {
    std::optional<std::size_t> found;
    for (std::size_t column = 0; column < table.header.cells.size(); ++column) {
        const std::string key = key_of_header(table.header.cells[column]);
        const auto is_it = [&](const std::string& word) { return key == simplified(word + id); };
        if (!is_it("") && !any_of(Overrides::columns[1], is_it)) continue;
        if (found) throw InputError("column-twice"_message.with("id", id), {table.header.line, 0});
        found = column;
    }
    return found;
}

void add_points_table(const Path& path, const std::string& encoding, const Roster& roster, const Exercise& exercise,
                      Overrides& overrides, std::vector<Message>& warnings) {
    const std::vector<ExerciseStep> steps = exercise.all_steps();
    const RosterIds ids(roster);
    with_table_file(path, encoding, [&](const TableFile& file) {
        const std::optional<CsvTable> table = file.table(Overrides::columns[0]);
        if (!table)
            throw InputError("wrong-header"_message.with("text", "id, name, " + header_of_step(steps[0])), {1, 0});
        const std::optional<std::size_t> id_at = table->column(Overrides::columns[0]);
        const auto columns = mapped(steps, [&](const ExerciseStep& step) { return column_of_step(*table, step.id); });
        std::set<std::size_t> known{id_at.value()};
        for (const auto& column : columns) known.insert(column.value_or(*id_at));
        warn_of_other_columns(*table, known, path, warnings);
        std::map<std::size_t, int> line_of;
        Names overruled;
        for (const CsvRow& row : table->rows) {
            const auto fail = [&](const Message& message) { throw InputError(message, {row.line, 0}); };
            if (all_of(columns, [&](const auto& column) { return row.cell(column).empty(); })) continue;
            const std::size_t student =
                ids.place_of(with_its_zeros(without_formula_guard(row.cell(id_at)), roster), row.line);
            if (const auto [earlier, is_new] = line_of.try_emplace(student, row.line); !is_new)
                fail("mark-twice"_message.with("line", earlier->second));
            // A decimal comma between commas moves all that follows to the next step.
            if (table->is_too_wide(row) || (table->delimiter == ',' && row.cells.size() > table->header.cells.size()))
                fail("marks-row-too-wide"_message);
            for (std::size_t i = 0; i < steps.size(); ++i) {
                const std::string cell = row.cell(columns[i]);
                if (cell.empty()) continue;
                const std::optional<double> points = points_from_paper(cell);
                if (!points || *points < steps[i].least_points())
                    fail("unfit-points-of-step"_message.with("id", steps[i].id).with("text", cell));
                const Overrides::Row mark{.line = row.line,
                                          .step = steps[i].id,
                                          .points = rounded_score(points.value()),
                                          .file = path.string(),
                                          .is_from_paper = true};
                if (!overrides.add_unless_set(student, mark)) add_once(overruled, roster[student].id);
            }
        }
        if (!overruled.empty())
            warnings.push_back("points-overruled"_message.with("file", path.string()).with("ids", overruled));
    });
}

}  // namespace cfgrade
