#include <fmt/format.h>

#include <cmath>

#include "checker/report/report.hpp"
#include "classroom/gradebook.hpp"
#include "model/containers.hpp"
#include "model/notation/keywords.hpp"
#include "model/text/escape.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

constexpr const char* how_to_override =
    "<p>Set a mark with a row in <code>overrides.csv</code>, and run cfgrade again.</p>";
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
    std::vector<std::size_t> counts(11);
    for (const GradebookRow& row : book.rows) {
        if (row.status == Status::graded)
            ++counts[row.max_score > 0 ? static_cast<std::size_t>(10 * row.score / row.max_score + 1e-9) : 10];
    }
    std::vector<Names> rows;
    for (std::size_t tenth = counts.size(); tenth-- > 0;) {
        rows.push_back({tenth == 10 ? "100%" : fmt::format("{}–{}%", 10 * tenth, 10 * tenth + 9),
                        std::to_string(counts[tenth]),
                        bar(counts[tenth], *std::max_element(counts.begin(), counts.end()))});
    }
    return section("Scores of the graded answers", {"Score", "Students", ""}, rows);
}

std::string results_by_step(const Gradebook& book) {
    std::vector<Names> rows;
    for (std::size_t i = 0; !book.rows.empty() && i < book.rows[0].steps.size(); ++i) {
        std::size_t right = 0, partly = 0, wrong = 0, not_graded = 0;
        double total = 0;
        for (const GradebookRow& row : book.rows) {
            if (i >= row.steps.size()) continue;
            const GradebookRow::StepResult& step = row.steps[i];
            if (step.status != Status::graded) {
                ++not_graded;
                continue;
            }
            total += step.score;
            if (step.score >= step.max_score) {
                ++right;
            } else {
                ++(step.score > 0 ? partly : wrong);
            }
        }
        const double mean = total / static_cast<double>(std::max<std::size_t>(right + partly + wrong, 1));
        rows.push_back(
            {escape_html(book.rows[0].steps[i].id),
             number_text(std::round(mean * 100) / 100) + " of " + number_text(book.rows[0].steps[i].max_score),
             std::to_string(right), std::to_string(partly), std::to_string(wrong), std::to_string(not_graded)});
    }
    return section("Results by step", {"Step", "Mean", "Right", "Partly", "Wrong", "Not graded"}, rows);
}

std::string commonest_mistakes(const Gradebook& book) {
    static const std::map<std::string, std::string> descriptions{
        {"language", "another wrong language"},
        {"syntax", "an answer that cannot be read"},
        {"lost-epsilon", "the empty word lost"},
        {"nullable-combination", "a combination of nullable symbols forgotten"},
        {"useless-order", "useless symbols removed in the wrong order"},
        {"recursion-beta", "A → β forgotten"},
        {"recursion-alpha", "A' → α forgotten"},
        {"recursion-tail", "A → βA' or A' → αA' forgotten"},
        {"substitution", "an alternative skipped in a substitution"},
        {"unit-chain", "a unit chain not followed to its end"},
        {"conventions", "another way of accepting, or the stack upside down"},
        {"pasted", "the final grammar under every heading"}};
    std::map<std::string, std::size_t> counts;
    for (const GradebookRow& row : book.rows) {
        for (const std::string& mistake : row.mistakes)
            ++counts[descriptions.contains(mistake) ? descriptions.at(mistake) : "'" + mistake + "' not met"];
    }
    std::vector<std::pair<std::string, std::size_t>> ranked(counts.begin(), counts.end());
    std::stable_sort(ranked.begin(), ranked.end(), [](const auto& a, const auto& b) { return a.second > b.second; });
    return section(
        "Commonest mistakes", {"Mistake", "Students", ""}, mapped(subrange(ranked, 0, 12), [&](const auto& entry) {
            return Names{escape_html(entry.first), std::to_string(entry.second), bar(entry.second, ranked[0].second)};
        }));
}

}  // namespace

std::string overview_html(const Gradebook& book) {
    std::vector<Names> attention, everybody, strays, passed_over;
    std::map<Status, std::size_t> counts;
    for (std::size_t i = 0; i < book.rows.size(); ++i) {
        const GradebookRow& row = book.rows[i];
        const Names who{link(book.roster[i]), escape_html(book.roster[i].name), keyword(row.status)};
        ++counts[row.status];
        everybody.push_back(concatenated(who, {number_text(row.score)}));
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
            histogram(book) + results_by_step(book) + commonest_mistakes(book) +
            section("All students", {"Id", "Name", "Status", "Score"}, everybody) +
            section("Other files that were not graded", {"File", "Student", "Why"}, passed_over));
}

}  // namespace cfgrade
