// Moodle's importer does harm in silence in two ways. Each row replaces the stored comment, of which the worksheet has
// only a flattened copy, so a row is written only where that loses nothing of the teacher's. And it skips a row whose
// grade it has touched after the row's date. That protects what was marked since the download, so the date keeps its
// meaning, and the run says when a fresh worksheet is needed.
#include "classroom/moodle/import.hpp"

#include <fmt/format.h>

#include "classroom/moodle/dates.hpp"
#include "classroom/moodle/feedback_zip.hpp"
#include "classroom/moodle/past_imports.hpp"
#include "model/containers.hpp"
#include "model/text/escape.hpp"
#include "model/text/html_text.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

class MoodleImport {
public:
    MoodleImport(const ClassRun& run, ClassResult& result, const Path& folder)
        : run_(run),
          result_(result),
          book_(result.book),
          warnings_(result.warnings),
          folder_(folder),
          sheet_(run.worksheet().value()),
          past_(load_past_imports(run.request().past_imports.value_or(run.request().out / past_imports_name))),
          overwritten_(run.students_named(run.request().overwritten_in_moodle, "--moodle-overwrite")) {}

    void write() {
        for (std::size_t student = 0; student < book_.rows.size(); ++student) {
            if (book_.rows[student].status != Status::graded) continue;
            if (const CsvRow* row = run_.row_in_the_worksheet(student)) {
                add(student, *row);
            } else {
                without_a_row_.push_back(book_.roster[student].id);
            }
        }
        write_file(folder_ / moodle_marks_name, csv_of(whole_rows_, std::nullopt));
        if (!grade_rows_.empty())
            write_file(folder_ / moodle_grades_name, csv_of(grade_rows_, sheet_.column("feedback")));
        write_past_imports(folder_ / past_imports_name, past_);
        write_the_reports();
        warn_of_rows();
        warn_of_columns();
        result_.advice_on_moodle = advice();
        result_.is_any_left_out_of_moodle = !marked_by_hand_.empty() || !commented_by_hand_.empty();
    }

private:
    using Rows = std::map<int, Names>;  ///< by line, to keep the worksheet's order

    [[nodiscard]] std::string grade_for(double score, std::size_t student, const CsvRow& row) const {
        if (sheet_.column("scale")) return {};
        return fmt::format("{:.2f}",
                           scaled(score, book_.rows[student].max_score, parse_number(sheet_.cell(row, "maximum"))));
    }

    /// What cfgrade may have put into this row before. Version 1.1.0 kept only the last run.
    [[nodiscard]] std::vector<ImportedMark> earlier_marks(std::size_t student, const CsvRow& row) const {
        if (const auto found = past_.find(sheet_.number_in(row)); found != past_.end()) return found->second;
        const EarlierResult* before = run_.earlier_result(student);
        if (before == nullptr || before->status != Status::graded) return {};
        ImportedMark mark{grade_for(before->score, student, row), before->comment, ""};
        const Path& out = run_.request().out;
        const bool was_imported =
            !run_.request().past_imports && is_there(out / moodle_marks_name) && !is_there(out / past_imports_name);
        if (was_imported && !has_the_grade(row, mark)) mark.graded = sheet_.cell(row, "graded");
        return {mark};
    }

    /// Once a later worksheet has led to an import, the return of an older grade may be a teacher's decision.
    [[nodiscard]] static std::vector<ImportedMark> still_in_force(std::vector<ImportedMark> marks,
                                                                  const std::string& graded) {
        std::string date_before;
        for (std::size_t i = 0; i < marks.size() && marks[i].graded != graded; ++i) date_before = marks[i].graded;
        std::erase_if(marks,
                      [&](const ImportedMark& each) { return each.graded != graded && each.graded != date_before; });
        return marks;
    }

    [[nodiscard]] bool has_the_grade(const CsvRow& row, const ImportedMark& mark) const {
        return mark.grade.empty() || parse_number(sheet_.cell(row, "grade")) == parse_number(mark.grade);
    }

    /// A download has the comment as text, in which <S> is no tag, and an import has it as HTML.
    [[nodiscard]] bool has_the_comment(const CsvRow& row, const ImportedMark& mark) const {
        const std::string comment = sheet_.cell(row, "feedback");
        return hash_of_comment(comment) == mark.comment || hash_of_comment(html_to_text(comment)) == mark.comment;
    }

    void add(std::size_t student, const CsvRow& row) {
        const std::string& id = book_.roster[student].id;
        const GradebookRow& result = book_.rows[student];
        const ImportedMark mark{grade_for(result.score, student, row), hash_of_comment(result.comment),
                                sheet_.cell(row, "graded")};
        std::vector<ImportedMark> ours = earlier_marks(student, row);
        add_once(ours, mark);
        const auto is_by_hand = [&](const char* role, const std::vector<ImportedMark>& marks, auto has_it) {
            return !overwritten_.contains(student) && !sheet_.cell(row, role).empty() &&
                   !any_of(marks, [&](const ImportedMark& each) { return (this->*has_it)(row, each); });
        };
        const Message both_grades =
            "both-grades"_message.with("id", id).with("theirs", sheet_.cell(row, "grade")).with("ours", mark.grade);
        if (is_by_hand("grade", still_in_force(ours, mark.graded), &MoodleImport::has_the_grade)) {
            marked_by_hand_.push_back(both_grades);
            return;
        }
        if (!sheet_.cell(row, "grade").empty() && !has_the_grade(row, mark)) replaced_.push_back(both_grades);
        returned_.push_back(student);
        const bool keeps_the_comment = is_by_hand("feedback", ours, &MoodleImport::has_the_comment);
        if (keeps_the_comment && has_the_grade(row, mark)) return;
        if (keeps_the_comment) commented_by_hand_.push_back(id);

        const auto is_another_from_this_worksheet = [&](const ImportedMark& each) {
            return each.graded == mark.graded && each != mark;
        };
        if (!mark.graded.empty() && any_of(ours, is_another_from_this_worksheet)) corrected_.push_back(id);
        if (contains(Names{"no", "nein", "ne", "nie"}, simplified(sheet_.cell(row, "changeable"))))
            locked_.push_back(id);
        past_[sheet_.number_in(row)] = ours;
        (keeps_the_comment ? grade_rows_ : whole_rows_)[row.line] = cells_of(row, mark.grade, result.comment);
    }

    /// The importer reads its keys, dates and feedback back as they are; it ignores the rest.
    Names cells_of(CsvRow row, const std::string& grade, const std::string& comment) {
        row.cells.resize(sheet_.table().header.cells.size());
        Names cells = mapped(row.cells, csv_text);
        for (std::size_t i = 0; i < cells.size(); ++i) {
            if (i == sheet_.column("identifier") || (row.cell(i) == "-" && i != sheet_.column("name")))
                cells[i] = csv_key(row.cell(i));
        }
        const auto set = [&](const char* role, const std::string& text) {
            if (const std::optional<std::size_t> column = sheet_.column(role)) cells[*column] = csv_key(text);
        };
        if (!grade.empty()) set("grade", grade);
        set("feedback", "<p>" + join(mapped(lines_of(comment), escape_html), "<br>") + "</p>");
        const std::optional<std::string> date = date_for_import(sheet_.cell(row, "graded"));
        if (date && is_number(date->substr(0, 1))) set("graded", *date);
        has_unknown_dates_ = has_unknown_dates_ || !date;
        return cells;
    }

    [[nodiscard]] std::string csv_of(const Rows& rows, std::optional<std::size_t> left_out) const {
        const auto line = [&](Names cells) {
            if (left_out) cells.erase(cells.begin() + static_cast<std::ptrdiff_t>(*left_out));
            return join(cells, ",") + "\r\n";
        };
        std::string text = byte_order_mark + line(mapped(sheet_.table().header.cells, csv_key));
        for (const auto& [place, cells] : rows) text += line(cells);
        return text;
    }

    void write_the_reports() {
        ArchiveWriter zip;
        if (sheet_.has_teams()) {
            add_the_teams_reports(zip);
        } else {
            has_reports_ = !returned_.empty();
            for (const std::size_t student : returned_) {
                const std::string& id = book_.roster[student].id;
                zip.add({feedback_entry(id, sheet_.number_in(*run_.row_in_the_worksheet(student)), "report.html"),
                         report_in("reports", student)});
            }
        }
        write_file(folder_ / moodle_reports_name, std::move(zip).finished());
        remove_tree(folder_ / team_reports);
    }

    [[nodiscard]] std::string report_in(const Path& folder, std::size_t student) const {
        return read_bytes(folder_ / folder / (safe_file_name(book_.roster[student].id) + ".html"),
                          limits::output_bytes);
    }

    /// A team's file reaches all its members, so it goes out only if it is the report of each.
    void add_the_teams_reports(ArchiveWriter& zip) {
        std::map<std::string, std::size_t> sizes;
        for (const CsvRow& row : sheet_.table().rows) ++sizes[sheet_.cell(row, "group")];
        std::map<std::string, Students> teams;
        for (const std::size_t student : returned_) teams[run_.team_in_moodle(student)].push_back(student);
        Names left_out;
        for (const auto& [team, members] : teams) {
            const std::string number = number_of_team(team, members[0]),
                              report = number.empty() ? "" : report_in(team_reports, members[0]);
            const auto has_this_report = [&](std::size_t member) { return report_in(team_reports, member) == report; };
            if (!number.empty() && members.size() == sizes[team] && all_of(members, has_this_report)) {
                zip.add({feedback_entry(simplified(team), number, "report.html"), report});
                has_reports_ = true;
            } else {
                append(left_out, mapped(members, [&](std::size_t member) { return book_.roster[member].id; }));
            }
        }
        if (!left_out.empty()) warnings_.push_back("no-team-report"_message.with("ids", left_out));
    }

    /// Only the name of its folder in a download tells it.
    [[nodiscard]] std::string number_of_team(const std::string& team, std::size_t member) const {
        for (const KeptFile& kept : book_.rows[member].origin.files) {
            const std::optional<Sender> sender = moodle_sender_within(kept.file);
            if (sender && !team.empty() && simplified(sender->label) == simplified(team)) return sender->number;
        }
        return {};
    }

    [[nodiscard]] Message advice() const {
        if (whole_rows_.empty() && grade_rows_.empty()) return {};
        // In the other order, the reports would make Moodle skip every row.
        return joined(
            {(has_reports_ ? "upload-with-reports"_message : "upload-marks"_message).with("count", whole_rows_.size()),
             "moodle-skips"_message,
             replaced_.empty() ? Message{} : "upload-replaces"_message.with("grades", replaced_)});
    }

    void warn_of_rows() {
        if (!marked_by_hand_.empty()) warnings_.push_back("marked-by-hand"_message.with("grades", marked_by_hand_));
        if (!commented_by_hand_.empty())
            warnings_.push_back("commented-by-hand"_message.with("ids", commented_by_hand_));
        if (!corrected_.empty()) warnings_.push_back("corrections-skipped"_message.with("ids", corrected_));
        if (has_unknown_dates_) warnings_.push_back("dates-unreadable"_message);
        if (!locked_.empty()) warnings_.push_back("grades-locked"_message.with("ids", locked_));
        if (!without_a_row_.empty()) warnings_.push_back("marks-without-row"_message.with("ids", without_a_row_));
    }

    void warn_of_columns() {
        if (sheet_.column("scale")) {
            warnings_.push_back("graded-on-a-scale"_message);
        } else if (!sheet_.column("maximum")) {
            warnings_.push_back("no-maximum-column"_message);
        }
        if (!sheet_.column("feedback")) warnings_.push_back("no-feedback-column"_message);
        const Names& headers = sheet_.table().header.cells;
        if (!sheet_.column("graded") &&
            any_of(headers, [](const std::string& header) { return header.ends_with(')'); }))
            warnings_.push_back("no-date-column"_message);
    }

    const ClassRun& run_;
    ClassResult& result_;
    const Gradebook& book_;
    std::vector<Message>& warnings_;
    const Path& folder_;
    const MoodleWorksheet& sheet_;
    PastImports past_;
    std::set<std::size_t> overwritten_;
    Rows whole_rows_, grade_rows_;
    Students returned_;  ///< those whose report agrees with their grade in Moodle
    std::vector<Message> marked_by_hand_, replaced_;
    Names commented_by_hand_, corrected_, locked_, without_a_row_;
    bool has_unknown_dates_ = false, has_reports_ = false;
};

}  // namespace

void write_moodle_import(const ClassRun& run, ClassResult& result, const Path& folder) {
    MoodleImport(run, result, folder).write();
}

}  // namespace cfgrade
