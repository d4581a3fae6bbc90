#include "classroom/gradebook.hpp"

#include "checker/report/shown_grade.hpp"
#include "classroom/formats/csv.hpp"
#include "classroom/mistake_names.hpp"
#include "classroom/row_json.hpp"
#include "model/containers.hpp"
#include "model/notation/keywords.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {

GradebookRow::GradebookRow(const Grade& grade, const Phrasebook& phrases, const Phrasebook& instructors)
    : score(grade.score()), max_score(grade.max_score()), status(grade.status()) {
    const Wording wording(phrases), for_the_instructor(instructors);
    for (const StepGrade& step : grade.steps) {
        steps.push_back({step.id, step.score, step.max_score, step.status});
        const Message line = step.findings.empty()
                                 ? "comment"_message
                                 : "comment-with-finding"_message.with("finding", step.findings[0].message);
        comment +=
            wording.line(line.with("step", step.id).with("points", points_message(step.score, step.max_score))) + "\n";
        if (!step.findings.empty() && step.findings[0].kind == "override") {
            for (const Message& item : step.findings[0].details) comment += "  " + wording.line(item) + "\n";
        }
        if (any_of(step.findings, [](const Finding& finding) { return finding.kind == marking_kind; }))
            unmarked.push_back(step.id);
        for (const Finding& finding : step.findings) {
            const auto text = [&] {
                return for_the_instructor.line("in-step"_message.with("id", step.id).with("finding", finding.message));
            };
            const std::string name = name_of_mistake(finding);
            const bool is_a_mistake = !finding.is_advice && finding.kind != "review" && finding.kind != "missing" &&
                                      finding.message.key() != "another-slip";
            if (is_a_mistake && !any_of(mistakes, [&](const Mistake& known) { return known.name == name; }))
                mistakes.push_back({name, text()});
            const bool needs_a_person = (finding.kind == "review" && status == Status::review) ||
                                        (finding.kind == "syntax" && step.status == Status::unreadable);
            if (needs_a_person && attention.empty()) attention = text();
        }
    }
}

std::string line_of(const GradedStudent& student) { return json_line(student); }

GradedStudent graded_student_in(const std::string& line) { return nlohmann::json::parse(line).get<GradedStudent>(); }

std::vector<Message> marking_left(const Gradebook& book) {
    std::vector<Message> sentences;
    for (const GradebookRow::StepResult& step : book.rows.at(0).steps) {
        const std::size_t count =
            count_where(book.rows, [&](const GradebookRow& row) { return contains(row.unmarked, step.id); });
        if (count > 0) sentences.push_back("answers-to-mark"_message.with("id", step.id).with("count", count));
    }
    return sentences;
}

std::string gradebook_csv(const Gradebook& book, const Wording& wording) {
    Names ids;
    for (const GradebookRow& row : book.rows) {
        for (const GradebookRow::StepResult& step : row.steps) add_once(ids, step.id);
    }
    const auto step_header = [](const std::string& id) { return csv_text("step " + id); };
    std::string text =
        byte_order_mark +
        join(concatenated(concatenated({"id,name,group,score,max_score,status"}, mapped(ids, step_header)),
                          {book.lateness.empty() ? "file,remark\r\n" : "file,remark,late\r\n"}),
             ",");
    for (std::size_t i = 0; i < book.rows.size(); ++i) {
        const Student& student = book.roster[i];
        const GradebookRow& row = book.rows[i];
        Names cells{csv_text(student.id),   csv_text(student.name),     csv_text(student.group),
                    number_text(row.score), number_text(row.max_score), keyword(row.status)};
        for (const std::string& id : ids) {
            const auto* step =
                first_where(row.steps, [&](const GradebookRow::StepResult& result) { return result.id == id; });
            cells.push_back(step != nullptr ? number_text(step->score) : "");
        }
        const bool only_awaits_marking = row.attention.empty() && !row.unmarked.empty();
        append(cells, {csv_text(row.origin.file),
                       csv_text(only_awaits_marking ? wording.line("steps-to-mark"_message.with("ids", row.unmarked))
                                                    : row.attention)});
        if (!book.lateness.empty()) cells.push_back(csv_text(book.lateness[i]));
        text += join(cells, ",") + "\r\n";
    }
    return text;
}

Message outcome_message(double score, Status status) {
    const Message name = Message::of_family("status", keyword(status));
    if (status != Status::graded && score <= 0) return name;
    return (status == Status::graded ? "bare-score"_message : "score-with-status"_message)
        .with("score", score)
        .with("status", name);
}

std::string changes_csv(const Gradebook& book) {
    std::string text = byte_order_mark + "id,name,score before,status before,score,status\r\n";
    for (const GradeChange& before : book.changes) {
        const Student& student = book.roster[before.student];
        const GradebookRow& now = book.rows[before.student];
        text += join({csv_text(student.id), csv_text(student.name), number_text(before.score), keyword(before.status),
                      number_text(now.score), keyword(now.status)},
                     ",") +
                "\r\n";
    }
    return text;
}

std::string leftovers_csv(const Gradebook& book, const Wording& wording) {
    std::string text = byte_order_mark + "file,student,reason\r\n";
    for (const Leftover& leftover : book.leftovers)
        text += csv_row({leftover.file, leftover.student, wording.say(leftover.reason)});
    return text;
}

}  // namespace cfgrade
