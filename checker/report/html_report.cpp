#include <fmt/format.h>

#include "checker/report/pictures.hpp"
#include "checker/report/report.hpp"
#include "checker/report/shown_grade.hpp"
#include "model/containers.hpp"
#include "model/text/escape.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

constexpr std::string_view style =
    R"(:root{color-scheme:light dark;--good:#1a7f37;--half:#9a6700;--bad:#cf222e;--line:#8884;--tint:#8881}
@media(prefers-color-scheme:dark){:root{--good:#3fb950;--half:#d29922;--bad:#ff7b72}}
body{font:16px/1.5 system-ui,sans-serif;max-width:54rem;margin:0 auto;padding:1rem;overflow-wrap:anywhere}
h1{font-size:1.4rem}h2{font-size:1.15rem;margin:1.2rem 0 .4rem}section{border-top:1px solid var(--line)}p{margin:.4rem 0}
.good{color:var(--good)}.half{color:var(--half)}.bad{color:var(--bad)}small,summary{opacity:.8}
.finding{border-left:4px solid var(--bad);background:var(--tint);padding:.3rem .8rem;margin:.6rem 0}
.advice{border-color:var(--half)}ul{margin:.3rem 0;padding-left:1.2rem}figure{margin:.5rem 0;overflow-x:auto}
pre,.source{font:14px/1.5 ui-monospace,monospace;background:var(--tint);padding:.5rem;white-space:pre-wrap;margin:.4rem 0}
.source div{padding-left:3rem;text-indent:-3rem}.source b{display:inline-block;width:3rem;text-indent:0;font-weight:400;opacity:.6}
.source .passed{opacity:.55}.source .marked{background:#cf222e22}.source .why{text-indent:0;font-family:system-ui,sans-serif;color:var(--bad)}
table{border-collapse:collapse;overflow-wrap:normal}td,th{text-align:left;padding:.2rem .6rem;border-bottom:1px solid var(--line)}
.bar{background:#1f6feb;height:1rem;min-width:1px})";

std::string list_html(const Names& items) {
    std::string html;
    for (const std::string& item : items) html += "<li>" + escape_html(item) + "</li>";
    return html.empty() ? "" : "<ul>" + html + "</ul>";
}

/// Pictures are left out once they would make the page large.
std::string figure(const std::string& picture, std::size_t& room) {
    if (picture.empty() || picture.size() > room) return {};
    room -= picture.size();
    return "<figure>" + picture + "</figure>";
}

const char* tone_of(const StepGrade& step) {
    if (step.is_right()) return "good";
    return step.score > 0 || step.status == Status::review ? "half" : "bad";
}

class HtmlWriter {
public:
    HtmlWriter(const Grade& grade, const Phrasebook& phrases) : shown_(grade, phrases), phrases_(phrases) {}

    [[nodiscard]] std::string page() const {
        constexpr std::size_t most_bytes = 28'000;
        const std::string answer = source();
        std::size_t no_room = 0, text_bytes = answer.size();
        for (const ShownStep& step : shown_.steps) text_bytes += section(step, no_room).size();
        std::size_t room = most_bytes - std::min(text_bytes, most_bytes);
        std::string body = notes(shown_.notes);
        for (const ShownStep& step : shown_.steps) body += section(step, room);
        return log_safe_markup(html_page(shown_.summary, body + answer, phrases_.code()));
    }

private:
    [[nodiscard]] std::string say(const Message& message) const { return escape_html(shown_.wording.say(message)); }

    [[nodiscard]] std::string notes(const std::vector<ShownNote>& all) const {
        return list_html(mapped(all, [&](const ShownNote& note) {
            const Message frame = note.at.line > 0 ? "note-on-line"_message : "note"_message;
            return shown_.wording.say(frame.with("line", note.at.line).with("note", note.text));
        }));
    }

    [[nodiscard]] std::string box(const ShownFinding& shown, std::size_t& room) const {
        const Finding& finding = *shown.finding;
        const std::string link = finding.at.line > 0
                                     ? fmt::format(" <a href=\"#L{}\">{}</a>", finding.at.line,
                                                   say("link-to-line"_message.with("line", finding.at.line)))
                                     : "";
        std::string html = fmt::format("<div class=\"finding{}\" data-kind=\"{}\"><p><b>{}</b><small>{}</small></p>{}",
                                       finding.is_advice ? " advice" : "", escape_html(finding.kind),
                                       escape_html(shown.text), link, list_html(shown.details_and_repair()));
        for (const ParseTree& tree : shown.trees) html += figure(tree_svg(tree, phrases_), room);
        return html + "</div>\n";
    }

    [[nodiscard]] std::string section(const ShownStep& step, std::size_t& room) const {
        std::string html =
            fmt::format("<section><h2>{}: <span class=\"{}\">{}</span>, {}</h2>\n", escape_html(step.grade->id),
                        tone_of(*step.grade), escape_html(step.outcome), escape_html(step.points));
        for (const ShownFinding& finding : step.findings) html += box(finding, room);
        html += notes(step.notes) + "<p>" + escape_html(trimmed(step.agreement + " " + step.shares)) + "</p>\n";
        if (step.grade->value.is_automaton() || step.grade->value.is_finite_automaton())
            html += figure(automaton_svg(step.grade->value, phrases_), room);
        if (!step.as_read.empty())
            html += fmt::format("<details{}><summary>{}</summary><pre>{}</pre></details>",
                                step.notes.empty() && !step.other_reading ? "" : " open", say("read-as"_message),
                                escape_html(step.as_read));
        if (const auto& other = step.other_reading)
            html += fmt::format("<details open><summary>{}</summary><pre>{}</pre></details>",
                                escape_html(other->heading), escape_html(other->as_read));
        return html + "</section>\n";
    }

    /// A long answer is cut down to the lines that have findings.
    [[nodiscard]] std::string source() const {
        const Names lines = lines_of(shown_.grade.source);
        if (lines.empty()) return {};
        std::multimap<int, const ShownFinding*> findings;
        std::set<int> passed_over;
        for (const ShownStep& step : shown_.steps) {
            passed_over.insert(step.grade->lines.passed_over.begin(), step.grade->lines.passed_over.end());
            for (const ShownFinding& shown : step.findings) findings.emplace(shown.finding->at.line, &shown);
        }
        std::string html;
        std::size_t left_out = 0;
        for (int number = 1; number <= static_cast<int>(lines.size()); ++number) {
            if (html.size() > (findings.contains(number) ? 8'000 : 5'000)) {
                ++left_out;
                continue;
            }
            const char* style_of_line = passed_over.contains(number) ? " class=\"passed\"" : "";
            if (findings.contains(number)) style_of_line = " class=\"marked\"";
            html += fmt::format("<div id=\"L{0}\"{1}><b>{0}</b>{2}</div>", number, style_of_line,
                                escape_html(shortened(replace_all(lines[number - 1], "\t", " "), 200)));
            for (auto [entry, end] = findings.equal_range(number); entry != end; ++entry)
                html += "<div class=\"why\">↑ " + escape_html(shortened(entry->second->text, 160)) + "</div>";
        }
        if (left_out > 0) html += "<div>" + say("and-more-lines"_message.with("count", left_out)) + "</div>";
        const std::string legend = passed_over.empty() ? "" : "<p><small>" + say("pale-lines"_message) + "</small></p>";
        return "<section><h2>" + say("your-answer"_message) + "</h2>" + legend + "<div class=\"source\">" + html +
               "</div></section>\n";
    }

    ShownGrade shown_;
    const Phrasebook& phrases_;
};

}  // namespace

std::string html_page(const std::string& title, const std::string& body, const std::string& locale) {
    return fmt::format(
        "<!DOCTYPE html>\n<html lang=\"{3}\"><head><meta charset=\"utf-8\"><meta name=\"viewport\" "
        "content=\"width=device-width,initial-scale=1\">\n"
        "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">\n"
        "<title>{0}</title><style>{1}</style></head><body>\n<h1>{0}</h1>\n{2}</body></html>\n",
        escape_html(title), style, body, escape_html(locale));
}

std::string html_report(const Grade& grade, const ReportOptions& options) {
    return HtmlWriter(grade, options.phrases).page();
}

}  // namespace cfgrade
