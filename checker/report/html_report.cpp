#include <fmt/format.h>

#include "checker/report/drawing.hpp"
#include "checker/report/wording.hpp"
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
    return items.empty()
               ? ""
               : "<ul>" +
                     join(mapped(items, [](const std::string& item) { return "<li>" + escape_html(item) + "</li>"; }),
                          "") +
                     "</ul>";
}

std::string notes_html(const std::vector<Diagnostic>& notes) {
    return list_html(mapped(notes, [](const Diagnostic& note) {
        return (note.at.line > 0 ? "Note on line " + std::to_string(note.at.line) + ": " : "Note: ") + note.message;
    }));
}

/// Drawings are left out once they would make the page large.
std::string figure(const std::string& drawing, std::size_t& room) {
    if (drawing.empty() || drawing.size() > room) return {};
    room -= drawing.size();
    return "<figure>" + drawing + "</figure>";
}

std::string step_html(const StepGrade& step, std::size_t& room) {
    const char* tone = step.is_right() ? "good" : step.score > 0 || step.status == Status::review ? "half" : "bad";
    std::string html = fmt::format("<section><h2>{}: <span class=\"{}\">{}</span>, {}</h2>\n", escape_html(step.id),
                                   tone, outcome_text(step), points_text(step.score, step.max_score));
    for (const Finding& finding : step.findings) {
        const std::string link =
            finding.at.line > 0 ? fmt::format(" <a href=\"#L{0}\">line {0}</a>", finding.at.line) : "";
        html += fmt::format("<div class=\"finding{}\"><p><b>{}</b> <small>{}{}</small></p>{}",
                            finding.is_advice ? " advice" : "", escape_html(finding.message), escape_html(finding.kind),
                            link, list_html(detail_lines(finding)));
        for (const ParseTree& tree : finding.trees) html += figure(tree_svg(tree), room);
        html += "</div>\n";
    }
    html += notes_html(step.notes) + "<p>" +
            escape_html(trimmed((step.language ? agreement_text(*step.language) : "") + " " + score_text(step))) +
            "</p>\n";
    if (step.automaton) html += figure(automaton_svg(*step.automaton), room);
    if (!step.as_read.empty())
        html += fmt::format("<details{}><summary>Read as</summary><pre>{}</pre></details>",
                            step.notes.empty() && !step.other_reading ? "" : " open", escape_html(step.as_read));
    if (step.other_reading)
        html += fmt::format("<details open><summary>{}</summary><pre>{}</pre></details>",
                            escape_html(other_reading_text(step)), escape_html(step.other_reading->as_read));
    return html + "</section>\n";
}

/// A long answer is cut down to its marked lines.
std::string source_html(const Grade& grade) {
    std::multimap<int, const Finding*> marks;
    std::set<int> passed_over;
    for (const StepGrade& step : grade.steps) {
        passed_over.insert(step.lines.passed_over.begin(), step.lines.passed_over.end());
        for (const Finding& finding : step.findings) marks.emplace(finding.at.line, &finding);
    }
    const Names lines = lines_of(grade.source);
    std::string html;
    std::size_t left_out = 0;
    for (int number = 1; number <= static_cast<int>(lines.size()); ++number) {
        if (html.size() > (marks.contains(number) ? 8'000 : 5'000)) {
            ++left_out;
            continue;
        }
        html += fmt::format("<div id=\"L{0}\"{1}><b>{0}</b>{2}</div>", number,
                            marks.contains(number)         ? " class=\"marked\""
                            : passed_over.contains(number) ? " class=\"passed\""
                                                           : "",
                            escape_html(shortened(replace_all(lines[number - 1], "\t", " "), 200)));
        for (auto [mark, end] = marks.equal_range(number); mark != end; ++mark)
            html += "<div class=\"why\">↑ " + escape_html(shortened(mark->second->message, 160)) + "</div>";
    }
    if (left_out > 0) html += "<div>and " + counted(left_out, "more line") + "</div>";
    const std::string legend = passed_over.empty() ? "" : "<p><small>The pale lines were passed over.</small></p>";
    return lines.empty()
               ? ""
               : "<section><h2>Your answer</h2>" + legend + "<div class=\"source\">" + html + "</div></section>\n";
}

}  // namespace

std::string html_page(const std::string& title, const std::string& body) {
    return fmt::format(
        "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"><meta name=\"viewport\" "
        "content=\"width=device-width,initial-scale=1\">\n"
        "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">\n"
        "<title>{0}</title><style>{1}</style></head><body>\n<h1>{0}</h1>\n{2}</body></html>\n",
        escape_html(title), style, body);
}

std::string html_report(const Grade& grade, const ReportOptions& /*options*/) {
    constexpr std::size_t most_bytes = 28'000;
    const std::string source = source_html(grade);
    std::size_t no_room = 0, text_bytes = source.size();
    for (const StepGrade& step : grade.steps) text_bytes += step_html(step, no_room).size();
    std::size_t room = most_bytes - std::min(text_bytes, most_bytes);
    std::string body = notes_html(grade.notes);
    for (const StepGrade& step : grade.steps) body += step_html(step, room);
    return log_safe(html_page(summary_text(grade), replace_all(body + source, "##[", "#&#35;[")));
}

}  // namespace cfgrade
