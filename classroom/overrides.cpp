#include "classroom/overrides.hpp"

#include "classroom/csv.hpp"
#include "model/containers.hpp"
#include "model/text/decode.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

void set_score(StepGrade& step, double points, const std::string& comment) {
    std::erase_if(step.findings, [](const Finding& finding) { return finding.kind == "review"; });
    step.findings.insert(
        step.findings.begin(),
        {"override",
         comment.empty() ? "override"_message : "override-with-comment"_message.with("comment", comment),
         {},
         true});
    step.score = points;
    step.status = Status::graded;
    step.parts.clear();
    step.withheld = {};
}

}  // namespace

Overrides::Overrides(const Path& path, const Roster& roster) : file_(path.string()) {
    std::string text;
    try {
        text = decode(read_bytes(path, limits::table_bytes), limits::table_bytes).text;
        const std::optional<CsvTable> table = read_csv(text, {"id"});
        if (!table || !table->column({"points"}) || !table->column({"step"}))
            throw SetupError("the header must be: id, step, points, comment", {1, 0});
        std::map<std::string, std::string> ids;
        for (const Student& student : roster) ids[lower_case(student.id)] = student.id;
        std::map<std::pair<std::string, std::string>, int> line_of;
        for (const CsvRow& row : table->rows) {
            const std::string id = without_formula_guard(row.cell(table->column({"id"}))),
                              step = row.cell(table->column({"step"}));
            const std::optional<double> points = parse_number(row.cell(table->column({"points"})));
            const auto [earlier, is_new] = line_of.try_emplace({lower_case(id), simplified(step)}, row.line);
            const auto fail = [&](const std::string& message) { throw SetupError(message, {row.line, 0}); };
            if (!ids.contains(lower_case(id)))
                fail("no student has the id '" + id + "'" +
                     (is_number(id) ? "; did a spreadsheet drop its leading zeros?" : ""));
            if (!points || *points < 0) fail("the points must be a number that is not negative");
            if (!is_new) fail("line " + std::to_string(earlier->second) + " already sets this mark");
            if (any_of(subrange(row.cells, table->header.cells.size()),
                       [](const std::string& cell) { return !trimmed(cell).empty(); })) {
                fail(
                    "this row has more cells than the header; put quotation marks around a number or a comment with a "
                    "comma");
            }
            rows_.emplace(ids[lower_case(id)],
                          Row{row.line, step, rounded_score(points.value_or(0)), row.cell(table->column({"comment"}))});
        }
    } catch (const InputError& error) {
        throw error.in_file(file_, text);
    }
}

void Overrides::apply(const std::string& id, Grade& grade) const {
    for (auto [entry, end] = rows_.equal_range(id); entry != end; ++entry) {
        const Row& row = entry->second;
        const auto fail = [&](const std::string& message) { throw SetupError(message, {row.line, 0}).in_file(file_); };
        StepGrade* step = first_where(
            grade.steps, [&](const StepGrade& candidate) { return simplified(candidate.id) == simplified(row.step); });
        if (step == nullptr && !row.step.empty())
            fail(unknown_word("step", row.step, mapped(grade.steps, [](const StepGrade& known) { return known.id; })));
        if (step == nullptr && rows_.count(id) > 1) fail("set either this student's total or single steps");
        const double most = step != nullptr ? step->max_score : grade.max_score();
        if (row.points > most) fail("at most " + number_text(most) + " points are possible here");
        if (step != nullptr) {
            set_score(*step, row.points, row.comment);
            continue;
        }
        double points_left = row.points, most_left = most;
        for (StepGrade& each : grade.steps) {
            set_score(each, most_left > 0 ? rounded_score(points_left * each.max_score / most_left) : 0, row.comment);
            points_left -= each.score;
            most_left = rounded_score(most_left - each.max_score);
        }
    }
}

}  // namespace cfgrade
