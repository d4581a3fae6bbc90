#include <fmt/format.h>

#include "checker/report/report.hpp"
#include "classroom/class_statistics.hpp"
#include "model/containers.hpp"
#include "model/notation/keywords.hpp"
#include "model/text/escape.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

std::string bar(std::size_t count, std::size_t most) {
    return fmt::format("<div class=\"bar\" style=\"width:{}px\"></div>", 160 * count / std::max<std::size_t>(most, 1));
}

std::string link(const Student& student) {
    return fmt::format("<a href=\"reports/{}.html\">{}</a>", replace_all(safe_file_name(student.id), "%", "%25"),
                       escape_html(student.id));
}

class Overview {
public:
    Overview(const Gradebook& book, const Wording& wording) : book_(book), wording_(wording) {}

    [[nodiscard]] std::string page() const {
        std::vector<Names> attention, late, everybody;
        for (std::size_t i = 0; i < book_.rows.size(); ++i) {
            const GradebookRow& row = book_.rows[i];
            const Names who{link(book_.roster[i]), escape_html(book_.roster[i].name),
                            html(Message::of_family("status", keyword(row.status)))};
            everybody.push_back(concatenated(who, {html(outcome_message(row.score, Status::graded))}));
            if (!book_.lateness.empty() && !book_.lateness[i].empty())
                late.push_back(concatenated(who, {escape_html(book_.lateness[i])}));
            if (!row.attention.empty()) attention.push_back(concatenated(who, {escape_html(row.attention)}));
        }
        const auto of_students = [&](const Message& heading, const Message& last, const std::vector<Names>& rows,
                                     const Message& advice) {
            return section(heading, {"head-id"_message, "head-name"_message, "head-status"_message, last}, rows,
                           advice);
        };
        return html_page(
            book_.title.empty() ? wording_.say("overview"_message) : book_.title,
            summary() + marking() +
                of_students("overview-answers"_message, "head-why"_message, attention, "how-to-override"_message) +
                leftovers(true) + changes() +
                (late.empty() ? "" : of_students("overview-late"_message, "head-lateness"_message, late, {})) +
                histogram() + results_by_step() + mistakes() +
                of_students("overview-students"_message, "head-score"_message, everybody, {}) + leftovers(false),
            wording_.phrases().code());
    }

private:
    [[nodiscard]] std::string html(const Message& message) const { return escape_html(wording_.say(message)); }

    [[nodiscard]] std::string marking() const {
        const std::vector<Message> left = marking_left(book_);
        if (left.empty()) return {};
        return "<h2>" + html("overview-marking"_message) + "</h2>\n<p>" + html(joined(left)) + "</p>\n" +
               paragraph("how-to-mark"_message);
    }

    /// Its `code` is marked up, which Wording leaves out.
    [[nodiscard]] std::string paragraph(const Message& message) const {
        const Names parts = split(escape_html(wording_.phrases().phrase(message.key())), '`');
        std::string text;
        for (std::size_t i = 0; i < parts.size(); ++i) text += i % 2 == 1 ? "<code>" + parts[i] + "</code>" : parts[i];
        return "<p>" + text + "</p>";
    }

    /// The cells are HTML already.
    [[nodiscard]] std::string section(const Message& heading, const std::vector<Message>& columns,
                                      const std::vector<Names>& rows, const Message& advice = {}) const {
        const Names heads = mapped(columns, [&](const Message& column) { return html(column); });
        std::string table = (advice.empty() ? "" : paragraph(advice)) + "<figure><table><tr><th>" +
                            join(heads, "</th><th>") + "</th></tr>\n";
        for (const Names& row : rows) table += "<tr><td>" + join(row, "</td><td>") + "</td></tr>\n";
        return fmt::format("<section><h2>{}</h2>{}</section>\n", html(heading),
                           rows.empty() ? paragraph("overview-none"_message) : table + "</table></figure>");
    }

    [[nodiscard]] std::string summary() const {
        std::map<Status, std::size_t> counts;
        for (const GradebookRow& row : book_.rows) ++counts[row.status];
        const auto count_with = [](const auto& entry) {
            return Message::of_family("count", keyword(entry.first)).with("count", entry.second);
        };
        return "<p>" +
               html("overview-summary"_message.with("count", book_.rows.size())
                        .with("counts", mapped(counts, count_with))) +
               "</p>\n";
    }

    [[nodiscard]] std::string leftovers(bool need_a_look) const {
        std::vector<Names> rows;
        for (const Leftover& file : book_.leftovers) {
            if (file.reason != litter_reason && file.needs_a_look == need_a_look)
                rows.push_back({escape_html(file.file), escape_html(file.student), html(file.reason)});
        }
        return section(need_a_look ? "overview-files"_message : "overview-other-files"_message,
                       {"head-file"_message, "head-student"_message, "head-why"_message}, rows,
                       need_a_look ? "how-to-assign"_message : Message{});
    }

    [[nodiscard]] std::string changes() const {
        const auto row = [&](const GradeChange& before) {
            const Student& student = book_.roster[before.student];
            const GradebookRow& now = book_.rows[before.student];
            return Names{link(student), escape_html(student.name), html(outcome_message(before.score, before.status)),
                         html(outcome_message(now.score, now.status))};
        };
        if (book_.changes.empty()) return {};
        return section("overview-changes"_message,
                       {"head-id"_message, "head-name"_message, "head-before"_message, "head-now"_message},
                       mapped(book_.changes, row));
    }

    [[nodiscard]] std::string histogram() const {
        const std::vector<ScoreBand> bands = score_bands(book_, wording_);
        const std::size_t most = sorted(mapped(bands, [](const ScoreBand& band) { return band.students; })).back();
        const auto row = [&](const ScoreBand& band) {
            return Names{band.label, std::to_string(band.students), bar(band.students, most)};
        };
        return section("overview-scores"_message, {"head-score"_message, "head-students"_message, Message{}},
                       mapped(bands, row));
    }

    [[nodiscard]] std::string results_by_step() const {
        const auto row = [&](const StepStatistics& step) {
            return Names{
                escape_html(step.id),       html("mean"_message.with("score", step.mean).with("most", step.max_score)),
                std::to_string(step.right), std::to_string(step.partly_right),
                std::to_string(step.wrong), std::to_string(step.not_graded)};
        };
        return section("overview-steps"_message,
                       {"head-step"_message, "head-mean"_message, "head-right"_message, "head-partly"_message,
                        "head-wrong"_message, "head-not-graded"_message},
                       mapped(step_statistics(book_), row));
    }

    [[nodiscard]] std::string mistakes() const {
        const auto row = [&](const CommonMistake& mistake) {
            return Names{escape_html(mistake.description), std::to_string(mistake.students),
                         link(book_.roster[mistake.student]), escape_html(mistake.example)};
        };
        return section("overview-mistakes"_message,
                       {"head-mistake"_message, "head-students"_message, "head-example"_message, "head-report"_message},
                       mapped(commonest_mistakes(book_, wording_), row));
    }

    const Gradebook& book_;
    const Wording& wording_;
};

}  // namespace

std::string overview_html(const Gradebook& book, const Wording& wording) { return Overview(book, wording).page(); }

}  // namespace cfgrade
