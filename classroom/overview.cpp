#include <fmt/format.h>

#include "checker/report/report.hpp"
#include "classroom/class_statistics.hpp"
#include "model/containers.hpp"
#include "model/notation/keywords.hpp"
#include "model/text/escape.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

constexpr const char* how_to_override =
    "<p>Set a mark or choose a reading with a row in <code>overrides.csv</code>, or put a mended copy into "
    "<code>mended/</code>, and run cfgrade again. With <code>--confirm</code> and an id, your earlier decisions hold "
    "for what you see here.</p>";
constexpr const char* how_to_assign =
    "<p>Give a file to a student with a row in <code>senders.csv</code>, and run cfgrade again.</p>";

/// The cells and the advice are HTML already.
std::string section(const char* heading, const Names& columns, const std::vector<Names>& rows,
                    const std::string& advice = {}) {
    std::string table = advice + "<figure><table><tr><th>" + join(columns, "</th><th>") + "</th></tr>\n";
    for (const Names& row : rows) table += "<tr><td>" + join(row, "</td><td>") + "</td></tr>\n";
    return fmt::format("<section><h2>{}</h2>{}</section>\n", heading,
                       rows.empty() ? "<p>None.</p>" : table + "</table></figure>");
}

std::string bar(std::size_t count, std::size_t most) {
    return fmt::format("<div class=\"bar\" style=\"width:{}px\"></div>", 160 * count / std::max<std::size_t>(most, 1));
}

std::string link(const Student& student) {
    return fmt::format("<a href=\"reports/{}.html\">{}</a>", replace_all(safe_file_name(student.id), "%", "%25"),
                       escape_html(student.id));
}

std::string histogram(const Gradebook& book) {
    const std::vector<ScoreBand> bands = score_bands(book);
    const std::size_t most = sorted(mapped(bands, [](const ScoreBand& band) { return band.students; })).back();
    return section("Scores of the graded answers", {"Score", "Students", ""}, mapped(bands, [&](const ScoreBand& band) {
                       return Names{band.label, std::to_string(band.students), bar(band.students, most)};
                   }));
}

std::string results_by_step(const Gradebook& book) {
    const auto row = [](const StepStatistics& step) {
        return Names{escape_html(step.id),       number_text(step.mean) + " of " + number_text(step.max_score),
                     std::to_string(step.right), std::to_string(step.partly_right),
                     std::to_string(step.wrong), std::to_string(step.not_graded)};
    };
    return section("Results by step", {"Step", "Mean", "Right", "Partly", "Wrong", "Not graded"},
                   mapped(step_statistics(book), row));
}

std::string mistakes(const Gradebook& book) {
    const auto row = [&](const CommonMistake& mistake) {
        return Names{escape_html(mistake.description), std::to_string(mistake.students),
                     link(book.roster[mistake.student]), escape_html(mistake.example)};
    };
    return section("Commonest mistakes", {"Mistake", "Students", "Example", "Its report says"},
                   mapped(commonest_mistakes(book), row));
}

}  // namespace

std::string overview_html(const Gradebook& book) {
    std::vector<Names> attention, late, everybody, strays, passed_over;
    std::map<Status, std::size_t> counts;
    for (std::size_t i = 0; i < book.rows.size(); ++i) {
        const GradebookRow& row = book.rows[i];
        const Names who{link(book.roster[i]), escape_html(book.roster[i].name), keyword(row.status)};
        ++counts[row.status];
        everybody.push_back(concatenated(who, {number_text(row.score)}));
        if (!book.lateness.empty() && !book.lateness[i].empty())
            late.push_back(concatenated(who, {escape_html(book.lateness[i])}));
        if (!row.attention.empty()) attention.push_back(concatenated(who, {escape_html(row.attention)}));
    }
    for (const Leftover& file : book.leftovers) {
        if (file.reason == litter_reason) continue;
        (file.needs_a_look ? strays : passed_over)
            .push_back(mapped(Names{file.file, file.student, file.reason}, escape_html));
    }
    const std::string changes =
        book.changes.empty()
            ? ""
            : section("Grades that this run changed", {"Id", "Name", "Before", "Now"},
                      mapped(book.changes, [&](const GradeChange& change) {
                          const Student& student = book.roster[change.student];
                          return Names{link(student), escape_html(student.name),
                                       outcome_text(change.score, change.status),
                                       outcome_text(book.rows[change.student].score, book.rows[change.student].status)};
                      }));
    const std::string summary =
        "<p>" + counted(book.rows.size(), "student") + ": " +
        listed(mapped(counts,
                      [](const auto& entry) {
                          return std::to_string(entry.second) + " " +
                                 (entry.first == Status::review ? "to review" : keyword(entry.first));
                      })) +
        ".</p>\n";
    return html_page(
        book.title.empty() ? "Class overview" : book.title,
        summary + section("Answers that need a person", {"Id", "Name", "Status", "Why"}, attention, how_to_override) +
            section("Files that need a person", {"File", "Student", "Why"}, strays, how_to_assign) + changes +
            (late.empty() ? "" : section("Late submissions", {"Id", "Name", "Status", "Moodle says"}, late)) +
            histogram(book) + results_by_step(book) + mistakes(book) +
            section("All students", {"Id", "Name", "Status", "Score"}, everybody) +
            section("Other files that were not graded", {"File", "Student", "Why"}, passed_over));
}

}  // namespace cfgrade
