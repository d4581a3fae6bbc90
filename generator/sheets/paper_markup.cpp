#include "generator/sheets/paper_markup.hpp"

#include <fmt/format.h>

#include "model/containers.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

std::string latex_table(const std::vector<Names>& rows, Cells cells, bool has_row_headings) {
    const std::size_t count = rows[0].size(), first = has_row_headings ? 1 : 0;
    const std::size_t width = std::min<std::size_t>(48, (has_row_headings ? 140 : 160) / (count - first)) - 2;
    const std::string column =
        cells == Cells::fitted ? "c|" : fmt::format("@{{\\hspace{{1mm}}}}p{{{}mm}}@{{\\hspace{{1mm}}}}|", width);
    std::string text = std::string("{\\setlength{\\tabcolsep}{3pt}\\begin{tabular}[t]{|") +
                       (has_row_headings ? "c|" : "") + join(Names(count - first, column), "") + "}\\hline\n";
    for (const auto& row : rows) {
        Names own;
        for (const std::string& cell : row)
            own.push_back(cells == Cells::fitted || (has_row_headings && own.empty()) ? cell : "\\hfil " + cell);
        const bool is_low = cells == Cells::fitted || &row == rows.data();
        text += (is_low ? "\\rule[-0.8ex]{0pt}{3ex}" : "\\rule[-3mm]{0pt}{8mm}") + join(own, " & ") +
                fmt::format(" \\\\\\cline{{1-{}}}\n", own.size());
    }
    return "\\par\\smallskip" + text + "\\end{tabular}}\\par\\smallskip\n";
}

}  // namespace

std::string room_to_write(const Markup& out, int lines) {
    if (lines > lines_on_a_page)
        return room_to_write(out, lines_on_a_page) + room_to_write(out, lines - lines_on_a_page);
    if (lines == 0) return {};
    const int height = lines * millimetres_a_line;
    if (out.format() == SheetFormat::latex)
        return fmt::format("\\par\\framebox[\\textwidth]{{\\rule{{0pt}}{{{}mm}}}}\\par\n", height);
    return fmt::format("<div class=\"room\" style=\"height: {}mm\"></div>\n\n", height);
}

std::string ruled_table(const Markup& out, const std::vector<Names>& markup, Cells cells, bool has_row_headings) {
    if (out.format() == SheetFormat::latex) return latex_table(markup, cells, has_row_headings);
    if (out.format() != SheetFormat::html) return out.table(markup);
    std::string text = cells == Cells::fitted ? "<table class=\"ruled\">\n" : "<table class=\"ruled to-write-in\">\n";
    for (const auto& row : markup) {
        text += "<tr>";
        for (const auto& cell : row) {
            const bool is_a_heading = &row == markup.data() || (has_row_headings && &cell == row.data());
            text += is_a_heading ? "<th>" + cell + "</th>" : "<td>" + cell + "</td>";
        }
        text += "</tr>\n";
    }
    return text + "</table>\n";
}

std::string boxes_to_tick(const Markup& out, const Names& items, const Names& columns) {
    const Names boxes(columns.size(),
                      out.choose("☐", "<span class=\"box\"></span>", "\\framebox[4mm]{\\rule{0pt}{2mm}}", "☐"));
    std::vector<Names> rows = mapped(items, [&](const std::string& item) { return concatenated(boxes, {item}); });
    const bool has_a_header = columns.size() > 1 || out.format() == SheetFormat::markdown;
    if (has_a_header) rows.insert(rows.begin(), concatenated(columns, {""}));
    if (out.format() == SheetFormat::markdown || out.format() == SheetFormat::text) return out.table(rows);
    std::string text;
    for (const Names& row : rows) {
        text += out.format() == SheetFormat::html ? "<tr><td>" + join(row, "</td><td>") + "</td></tr>\n"
                                                  : "{}" + join(row, " & ") + " \\\\[1mm]\n";
    }
    if (out.format() == SheetFormat::html) return "<table class=\"ticks\">\n" + text + "</table>\n";
    return fmt::format("\\par\\smallskip\\begin{{tabular}}{{{}p{{{}mm}}}}\n{}\\end{{tabular}}\\par\n",
                       std::string(columns.size(), 'c'), 160 - 20 * columns.size(), text);
}

std::string step_on_paper(const Markup& out, const std::string& label, const std::string& most,
                          const std::string& instruction, const std::string& blocks) {
    if (out.format() == SheetFormat::html)
        return fmt::format("<section class=\"step\"><div class=\"mark\">/ {}</div><p><b>{}</b> {}</p>\n{}</section>\n",
                           most, label, instruction, blocks);
    if (out.format() != SheetFormat::latex)
        return fmt::format("**{}** (\\_\\_\\_\\_ / {}) {}\n\n{}", label, most, instruction, blocks);
    return fmt::format(
        "\\par\\medskip\n"
        "\\parbox[t]{{\\dimexpr\\textwidth-25mm}}{{\\raggedright\\textbf{{{}}}\\quad {}}}\\hfill"
        "\\framebox[21mm][r]{{\\rule[-2.5mm]{{0pt}}{{6mm}}/ {}}}\\par\\nobreak\n{}\\par\n",
        label, instruction, most, blocks);
}

std::string room_for(const Markup& out, int lines) {
    if (out.format() != SheetFormat::latex) return {};
    return fmt::format("\\par\\penalty0\\ifdim\\dimexpr\\pagegoal-\\pagetotal\\relax<{}mm\\newpage\\fi\n",
                       std::min(lines, lines_on_a_page) * millimetres_a_line);
}

}  // namespace cfgrade
