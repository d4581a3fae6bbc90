#include "classroom/overrides.hpp"

#include "checker/grading/marking.hpp"
#include "classroom/loading.hpp"
#include "model/containers.hpp"
#include "model/notation/keywords.hpp"
#include "model/random.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

const Names &id_column = Overrides::columns[0], &step_column = Overrides::columns[1],
            &points_column = Overrides::columns[2], &comment_column = Overrides::columns[3],
            &rubric_column = Overrides::columns[4];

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
    std::erase_if(step.findings, [](const Finding& finding) {
        return finding.kind == "review" || finding.kind == "missing" || finding.kind == marking_kind;
    });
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

const ExerciseStep* step_called(const std::string& cell, const std::vector<ExerciseStep>& steps) {
    return first_where(steps, [&](const ExerciseStep& step) { return simplified(step.id) == simplified(cell); });
}

/// The sum stays within what the step can have.
void set_mark(const Overrides::Row& row, const ExerciseStep& step, StepGrade& grade) {
    double points = row.points;
    std::vector<Message> lines;
    if (!row.selection.items.empty() && points != 0)
        lines.push_back("rubric-starts-from"_message.with("points", points));
    for (const Rubrics::Item& item : row.selection.items) {
        points += item.points;
        lines.push_back(rubric_line({item.wording, item.points}));
    }
    set_score(grade, rounded_score(std::clamp(points, step.least_points(), step.points)), row.comment);
    grade.findings[0].details = std::move(lines);
}

}  // namespace

Overrides::Overrides(const Path& path, const std::string& encoding, const Roster& roster, const Exercise& exercise,
                     std::vector<Message>& warnings) {
    with_table_file(path, encoding, [&](const TableFile& file) {
        const std::optional<CsvTable> table = file.table(id_column);
        if (!table || !table->column(points_column) || !table->column(step_column))
            throw InputError("wrong-header"_message.with("text", "id, step, points, comment"), {1, 0});
        read(*table, path.string(), roster, exercise, warnings);
    });
}

void Overrides::read(const CsvTable& table, const std::string& file, const Roster& roster, const Exercise& exercise,
                     std::vector<Message>& warnings) {
    const std::vector<ExerciseStep> steps = exercise.all_steps();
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
            warnings.push_back("comma-in-points"_message.with("file", file)
                                   .with("line", row.line)
                                   .with("whole", number)
                                   .with("fraction", comment));
            number += "." + std::exchange(comment, "");
        }
        if (table.is_too_wide(row)) fail("marks-row-too-wide"_message);
        const std::string items = without_formula_guard(row.cell(table.column(rubric_column)));
        const bool lacks_points = number.empty() && !items.empty();
        const std::optional<double> points = lacks_points ? 0 : points_in_cell(number);
        const std::optional<ReadingChoice> reading = reading_called(number);
        const ExerciseStep* step = step_called(row.cell(step_at), steps);
        if (!reading && (!points || *points < (step != nullptr ? step->least_points() : 0)))
            fail("unfit-points"_message);
        if (!items.empty() && (reading || row.cell(step_at).empty())) fail("items-without-step"_message);
        if (reading && row.cell(step_at).empty()) fail("reading-without-step"_message);
        const auto [earlier, is_new] = line_of.try_emplace({student, simplified(row.cell(step_at))}, row.line);
        if (!is_new) fail("mark-twice"_message.with("line", earlier->second));
        const auto is_of_the_other_kind = [&](const Row& other) {
            return other.step.empty() != row.cell(step_at).empty();
        };
        if (any_of(rows_of(student), is_of_the_other_kind))
            fail("total-and-steps"_message.with("id", roster[student].id));
        rows_.emplace(student, Row{row.line, row.cell(step_at), rounded_score(points.value_or(0)), reading, comment,
                                   items, file, false, lacks_points});
    }
}

bool Overrides::add_unless_set(std::size_t student, const Row& row) {
    const std::vector<Row> rows = rows_of(student);
    const Row* other = first_where(
        rows, [&](const Row& each) { return each.step.empty() || simplified(each.step) == simplified(row.step); });
    if (other == nullptr) rows_.emplace(student, row);
    return other == nullptr || other->hash() == row.hash();
}

std::string Overrides::Row::verdict() const { return reading ? keyword(*reading) : number_text(points); }

std::vector<Overrides::Row> Overrides::rows_of(std::size_t student) const {
    std::vector<Row> rows;
    for (auto [entry, end] = rows_.equal_range(student); entry != end; ++entry) rows.push_back(entry->second);
    return rows;
}

std::uint64_t Overrides::Row::hash() const {
    return stable_hash(join({step, verdict(), comment}, "\n") + (items.empty() ? "" : "\n" + items));
}

InputError Overrides::Row::error(const Message& message) const { return InputError(message, {line, 0}).in_file(file); }

std::vector<Overrides::Row> with_items(std::vector<Overrides::Row> rows, const Rubrics& rubrics,
                                       const Exercise& exercise) {
    const std::vector<ExerciseStep> steps = rows.empty() ? std::vector<ExerciseStep>{} : exercise.all_steps();
    for (Overrides::Row& row : rows) {
        const ExerciseStep* step = step_called(row.step, steps);
        if (step == nullptr) continue;
        row.selection = rubrics.selected(*step, row.items);
        // Whoever only deducts does not mean to start from 0.
        const bool earns_some = any_of(row.selection.items, [](const Rubrics::Item& item) { return item.points > 0; });
        if (row.lacks_points && row.selection.misfit.empty() && !(earns_some && step->task.is_marked_by_hand))
            row.selection.misfit = "items-without-step"_message;
    }
    return rows;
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

void apply_overrides(const std::vector<Overrides::Row>& rows, const Exercise& exercise, Grade& grade) {
    const std::vector<ExerciseStep> steps = rows.empty() ? std::vector<ExerciseStep>{} : exercise.all_steps();
    for (const Overrides::Row& row : rows) {
        if (const ExerciseStep* step = step_called(row.step, steps)) {
            StepGrade& own = grade.steps[step - steps.data()];
            row.reading ? remark_on_reading(own, row.comment) : set_mark(row, *step, own);
            continue;
        }
        const std::vector<double> maxima = mapped(grade.steps, [](const StepGrade& step) { return step.max_score; });
        const std::vector<double> shares = round_shares(row.points, maxima, Ceiling::the_weights);
        for (std::size_t i = 0; i < shares.size(); ++i) set_score(grade.steps[i], shares[i], row.comment);
    }
}

}  // namespace cfgrade
