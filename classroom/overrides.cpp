#include "classroom/overrides.hpp"

#include "classroom/loading.hpp"
#include "model/containers.hpp"
#include "model/notation/keywords.hpp"
#include "model/random.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

const Names &id_column = Overrides::columns[0], &step_column = Overrides::columns[1],
            &points_column = Overrides::columns[2], &comment_column = Overrides::columns[3];

std::optional<ReadingChoice> reading_called(const std::string& cell) {
    for (const ReadingChoice choice : {ReadingChoice::first, ReadingChoice::other}) {
        if (simplified(cell) == simplified(keyword(choice))) return choice;
    }
    return std::nullopt;
}

void remark_on_reading(StepGrade& step, const std::string& comment) {
    const Message remark =
        comment.empty() ? "reading-chosen"_message : "reading-chosen-with-comment"_message.with("comment", comment);
    step.findings.push_back({"override", remark, {}, true});
}

void set_score(StepGrade& step, double points, const std::string& comment) {
    std::erase_if(step.findings,
                  [](const Finding& finding) { return finding.kind == "review" || finding.kind == "missing"; });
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

Overrides::Overrides(const Path& path, const std::string& encoding, const Roster& roster,
                     std::vector<Message>& warnings)
    : file_(path.string()) {
    with_table_file(path, encoding, [&](const TableFile& file) {
        const std::optional<CsvTable> table = file.table(id_column);
        if (!table || !table->column(points_column) || !table->column(step_column))
            throw InputError("wrong-header"_message.with("text", "id, step, points, comment"), {1, 0});
        read(*table, roster, warnings);
    });
}

void Overrides::read(const CsvTable& table, const Roster& roster, std::vector<Message>& warnings) {
    const RosterIds ids(roster);
    const auto id_at = table.column(id_column), step_at = table.column(step_column),
               points_at = table.column(points_column), comment_at = table.column(comment_column);
    std::map<std::pair<std::size_t, std::string>, int> line_of;
    for (const CsvRow& row : table.rows) {
        const auto fail = [&](const Message& message) { throw InputError(message, {row.line, 0}); };
        const std::size_t student = ids.place_of(without_formula_guard(row.cell(id_at)), row.line);
        std::string number = row.cell(points_at), comment = without_formula_guard(row.cell(comment_at));
        // A cell may have several lines, and a report's message only one.
        for (const char* gap : {"\r\n", "\n", "\t"}) comment = replace_all(comment, gap, " ");
        if (table.delimiter == ',' && comment_at == points_at.value() + 1 && is_number(number) && is_number(comment)) {
            warnings.push_back("comma-in-points"_message.with("file", file_)
                                   .with("line", row.line)
                                   .with("whole", number)
                                   .with("fraction", comment));
            number += "." + std::exchange(comment, "");
        }
        const std::optional<double> points = parse_number(number);
        const std::optional<ReadingChoice> reading = reading_called(number);
        if (!reading && (!points || *points < 0)) fail("unfit-points"_message);
        if (reading && row.cell(step_at).empty()) fail("reading-without-step"_message);
        const auto [earlier, is_new] = line_of.try_emplace({student, simplified(row.cell(step_at))}, row.line);
        if (!is_new) fail("mark-twice"_message.with("line", earlier->second));
        const auto is_of_the_other_kind = [&](const Row& other) {
            return other.step.empty() != row.cell(step_at).empty();
        };
        if (any_of(rows_of(student), is_of_the_other_kind))
            fail("total-and-steps"_message.with("id", roster[student].id));
        if (table.is_too_wide(row)) fail("marks-row-too-wide"_message);
        rows_.emplace(student, Row{row.line, row.cell(step_at), rounded_score(points.value_or(0)), reading, comment});
    }
}

std::string Overrides::Row::verdict() const { return reading ? keyword(*reading) : number_text(points); }

std::vector<Overrides::Row> Overrides::rows_of(std::size_t student) const {
    std::vector<Row> rows;
    for (auto [entry, end] = rows_.equal_range(student); entry != end; ++entry) rows.push_back(entry->second);
    return rows;
}

std::uint64_t Overrides::Row::hash() const { return stable_hash(join({step, verdict(), comment}, "\n")); }

InputError Overrides::error_in(const Row& row, const Message& message) const {
    return InputError(message, {row.line, 0}).in_file(file_);
}

ChosenReadings readings_in(const std::vector<Overrides::Row>& rows, const Exercise& exercise) {
    ChosenReadings readings;
    for (const Overrides::Row& row : rows) {
        for (const ExerciseStep& step : exercise.all_steps()) {
            if (row.reading && simplified(step.id) == simplified(row.step)) readings[step.id] = *row.reading;
        }
    }
    return readings;
}

void apply_overrides(const std::vector<Overrides::Row>& rows, Grade& grade) {
    for (const Overrides::Row& row : rows) {
        StepGrade* step = first_where(
            grade.steps, [&](const StepGrade& candidate) { return simplified(candidate.id) == simplified(row.step); });
        if (step != nullptr && row.reading) {
            remark_on_reading(*step, row.comment);
            continue;
        }
        if (step != nullptr) {
            set_score(*step, row.points, row.comment);
            continue;
        }
        double points_left = row.points, most_left = grade.max_score();
        for (StepGrade& each : grade.steps) {
            set_score(each, most_left > 0 ? rounded_score(points_left * each.max_score / most_left) : 0, row.comment);
            points_left -= each.score;
            most_left = rounded_score(most_left - each.max_score);
        }
    }
}

}  // namespace cfgrade
