#include "generator/sheets/markup.hpp"

#include <fmt/format.h>

#include <map>

#include "checker/report/pictures.hpp"
#include "checker/traces/trees.hpp"
#include "generator/sheets/latex_picture.hpp"
#include "generator/sheets/typesetting.hpp"
#include "model/containers.hpp"
#include "model/limits.hpp"
#include "model/notation/automaton_writer.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/notation/latex_writer.hpp"
#include "model/text/escape.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

/// The state q1 is set as q₁.
Symbol with_lowered_number(const Symbol& symbol) {
    const std::string& name = symbol.name;
    const bool is_a_state =
        !symbol.is_terminal && name.size() == 2 && name[0] >= 'a' && name[0] <= 'z' && is_digit(name[1]);
    return is_a_state ? nonterminal({name[0], '_', name[1]}) : symbol;
}

std::string html_symbol(const Symbol& symbol) {
    if (symbol.is_terminal) return escape_html(symbol_text(symbol));
    const bool is_indexed = symbol.name.size() == 3 && symbol.name[1] == '_';
    return "<i>" +
           (is_indexed ? escape_html(symbol.name.substr(0, 1)) + "<sub>" + escape_html(symbol.name.substr(2)) + "</sub>"
                       : replace_all(escape_html(symbol.name), "&#39;", "′")) +
           "</i>";
}

std::string wrapped(const char* pattern, const std::string& content) { return replace_all(pattern, "@", content); }

/// No items give no frame either, since LaTeX refuses an empty list.
std::string framed_items(const char* frame, const char* item_pattern, const Names& items) {
    std::string all;
    for (const std::string& item : items) all += wrapped(item_pattern, item);
    return items.empty() ? "" : wrapped(frame, all);
}

}  // namespace

std::optional<SheetFormat> format_called(const std::string& name) {
    const std::map<std::string, SheetFormat> formats{{"text", SheetFormat::text},
                                                     {"markdown", SheetFormat::markdown},
                                                     {"html", SheetFormat::html},
                                                     {"latex", SheetFormat::latex}};
    return formats.contains(name) ? std::optional(formats.at(name)) : std::nullopt;
}

const char* Markup::choose(const char* markdown, const char* html, const char* latex, const char* text) const {
    if (format_ == SheetFormat::markdown) return markdown;
    if (format_ == SheetFormat::html) return html;
    return format_ == SheetFormat::latex ? latex : text;
}

std::string Markup::text(const std::string& plain) const {
    const std::string line = replace_all(plain, "\n", " ");
    if (format_ == SheetFormat::markdown) return escape_markdown(line);
    if (format_ == SheetFormat::html) return escape_html(line);
    return format_ == SheetFormat::latex ? latex_text(line) : printable(line);
}

std::string Markup::typeset(const std::string& plain) const {
    std::string markup;
    for (const Atom& part : with_formulas(phrases_.translated(plain))) {
        const bool is_set =
            part.kind == Atom::Kind::formula && (format_ == SheetFormat::html || format_ == SheetFormat::latex);
        if (!is_set) markup += text(plain_text({part}));
        if (is_set) markup += math(format_ == SheetFormat::html ? html_formula(part.inner) : latex_formula(part.inner));
    }
    return markup;
}

std::string Markup::code(const std::string& plain) const {
    return format_ == SheetFormat::markdown ? markdown_code(plain)
                                            : wrapped(choose("", "<code>@</code>", "\\texttt{@}", "@"), text(plain));
}

std::string Markup::unframed(const Form& form) const {
    if (format_ == SheetFormat::latex) return latex_form(mapped(form, with_lowered_number));
    return format_ == SheetFormat::html && !form.empty()
               ? join(mapped(mapped(form, with_lowered_number), html_symbol), "\u202F")
               : printable(form_text(form));
}

std::string Markup::math(const std::string& content) const {
    return format_ == SheetFormat::markdown ? markdown_code(content)
                                            : wrapped(choose("", "<span class=\"math\">@</span>", "$@$", "@"), content);
}

std::string Markup::form(const Form& form) const { return math(unframed(form)); }

std::string Markup::name(const std::string& nonterminal) const { return form({cfgrade::nonterminal(nonterminal)}); }

std::string Markup::set(const Form& members) const {
    const std::string inside = join(mapped(members, [&](const Symbol& symbol) { return unframed({symbol}); }),
                                    choose(", ", ", ", ",\\allowbreak ", ", "));
    return math(members.empty() ? choose("∅", "∅", "\\emptyset", "∅")
                                : wrapped(choose("{@}", "{@}", "\\{@\\}", "{@}"), inside));
}

std::string Markup::rules(const std::vector<Rule>& rules) const {
    return join(mapped(runs_of(rules),
                       [&](const std::vector<Rule>& run) {
                           const Names bodies = mapped(run, [&](const Rule& rule) { return unframed(rule.body); });
                           return math(unframed({nonterminal(run[0].head)}) +
                                       choose(" → ", "\u00A0→\u00A0", " \\to ", " → ") +
                                       join(bodies, choose(" | ", " | ", " \\mid ", " | ")));
                       }),
                format_ == SheetFormat::text ? ";  " : "; ");
}

std::string Markup::heading(int level, const std::string& markup) const {
    return wrapped(level == 1 ? choose("## @\n\n", "<h2>@</h2>\n", "\\subsection*{@}\n", "== @ ==\n\n")
                              : choose("### @\n\n", "<h3>@</h3>\n", "\\subsubsection*{@}\n", "-- @ --\n\n"),
                   markup);
}

std::string Markup::paragraph(const std::string& markup) const {
    return wrapped(choose("@\n\n", "<p>@</p>\n", "@\n\n", "@\n\n"), markup);
}

std::string Markup::list(const Names& markup) const {
    return framed_items(choose("@\n", "<ul>\n@</ul>\n", "\\begin{itemize}\\itemsep0pt\n@\\end{itemize}\n", "@\n"),
                        choose("- @\n", "<li>@</li>\n", "\\item{} @\n", "  * @\n"), markup);
}

std::string Markup::table(const std::vector<Names>& markup) const {
    if (format_ == SheetFormat::text) return indented(aligned(markup), "    ") + "\n";
    std::string rows;
    for (const Names& row : markup) {
        const bool is_header = rows.empty();
        Names cells = row;
        cells.resize(markup[0].size());
        if (format_ == SheetFormat::markdown)
            cells = mapped(
                cells, [](const std::string& cell) { return replace_all(replace_all(cell, "\\|", "|"), "|", "\\|"); });
        rows += wrapped(choose("| @ |\n", is_header ? "<tr class=\"head\"><td>@</td></tr>\n" : "<tr><td>@</td></tr>\n",
                               "{}@ \\\\\n", ""),
                        join(cells, choose(" | ", "</td><td>", " & ", "")));
        if (is_header)
            rows += format_ == SheetFormat::markdown ? "|" + join(Names(row.size(), " --- |"), "") + "\n"
                                                     : choose("", "", "\\hline\n", "");
    }
    if (format_ == SheetFormat::latex)
        return "\\begin{longtable}[l]{" + std::string(markup[0].size(), 'l') + "}\n" + rows + "\\end{longtable}\n";
    return wrapped(choose("@\n", "<figure><table>\n@</table></figure>\n", "", ""), rows);
}

std::string Markup::lines(const Names& markup) const {
    return framed_items(choose("@\n", "<div class=\"rules\">\n@</div>\n", "\\begin{rules}\n@\\end{rules}\n", "@\n"),
                        choose("- @\n", "<div>@</div>\n", "\\item{} @\n", "    @\n"), markup);
}

std::string Markup::verbatim(const std::string& plain) const {
    if (format_ == SheetFormat::markdown) return markdown_fence(plain) + "\n";
    if (format_ == SheetFormat::html) return "<pre>" + escape_html(plain) + "</pre>\n";
    return lines(mapped(lines_of(plain), [&](const std::string& line) { return code(line); }));
}

std::string Markup::grammar(const Grammar& grammar, const Grammar* before) const {
    if (before == nullptr && format_ == SheetFormat::markdown) {
        return verbatim(join(mapped(runs_of(grammar.rules),
                                    [&](const std::vector<Rule>& run) { return Markup(SheetFormat::text).rules(run); }),
                             "\n"));
    }
    const std::vector<Rule>& earlier = (before != nullptr ? *before : grammar).rules;
    const std::set<Rule> now(grammar.rules.begin(), grammar.rules.end()), then(earlier.begin(), earlier.end());
    std::map<std::string, Names> alternatives;
    for (const Rule& rule : grammar.rules) {
        alternatives[rule.head].push_back(wrapped(
            then.contains(rule) ? "@" : choose("**@**", "<ins>@</ins>", "\\added{@}", "[+ @]"), form(rule.body)));
    }
    for (const Rule& rule : earlier) {
        if (!now.contains(rule))
            alternatives[rule.head].push_back(
                wrapped(choose("~~@~~", "<del>@</del>", "\\removed{@}", "[- @]"), form(rule.body)));
    }
    Names rows;
    for (const std::string& head :
         concatenated(grammar.nonterminals, before != nullptr ? before->nonterminals : Names{})) {
        const auto entry = alternatives.extract(head);
        if (entry)
            rows.push_back(name(head) + choose(" → ", " → ", " $\\to$ ", " → ") +
                           join(entry.mapped(), choose(" | ", " | ", " $\\mid$ ", " | ")));
    }
    return lines(rows);
}

std::string Markup::numbered_rules(const Grammar& grammar) const {
    Names rows;
    std::size_t number = 0;
    for (const std::vector<Rule>& run : runs_of(grammar.rules)) {
        rows.push_back(
            join(mapped(run, [&](const Rule& rule) { return fmt::format("({}) {}", ++number, rules({rule})); }),
                 choose(", ", ",\u2003", ",\\quad ", ",   ")));
    }
    return lines(rows);
}

std::string Markup::tree(const ParseTree& tree) const {
    if (format_ == SheetFormat::latex) {
        const std::string picture = latex_picture(picture_of(tree));
        return picture.empty() ? paragraph(code(bracketed(tree))) : picture;
    }
    if (format_ == SheetFormat::html) return "<figure>" + tree_svg(tree, phrases_) + "</figure>\n";
    return verbatim(tree_text(tree));
}

std::string Markup::transitions(const std::vector<std::vector<Move>>& groups) const {
    // Where a name has several capitals, AB could be one of them.
    const bool needs_blanks = any_of(groups, [](const std::vector<Move>& group) {
        return any_of(group, [](const Move& move) {
            return any_of(concatenated(move.pop, move.push),
                          [](const std::string& name) { return name.size() > 1 && is_capital(name[1]); });
        });
    });
    const auto line_for = [&](const std::vector<Move>& group) {
        if (format_ == SheetFormat::markdown || format_ == SheetFormat::text) return moves_text(group, needs_blanks);
        const auto named = [&](const Names& names) { return unframed(mapped(names, nonterminal)); };
        const Move& first = group[0];
        const Names results = mapped(group, [&](const Move& move) {
            return move.is_flip ? named({move.to}) : "(" + named({move.to}) + ", " + named(move.push) + ")";
        });
        const std::string arguments =
            first.is_flip ? named({first.from})
                          : named({first.from}) + ", " + unframed(form_of(first.read)) + ", " + named(first.pop);
        return math(std::string(first.is_flip ? choose("", "Δ", "\\Delta", "") : choose("", "δ", "\\delta", "")) + "(" +
                    arguments + ") = " +
                    wrapped(choose("", "{@}", "\\{@\\}", ""), join(results, choose("", ", ", ",\\allowbreak ", ""))));
    };
    const Names rows = mapped(groups, line_for);
    return format_ == SheetFormat::markdown ? verbatim(join(rows, "\n")) : lines(rows);
}

std::string Markup::diagram(const Value& automaton) const {
    if (const auto picture = format_ == SheetFormat::latex ? picture_of_automaton(automaton) : std::nullopt)
        return latex_picture(*picture);
    const std::string picture = format_ == SheetFormat::html ? automaton_svg(automaton, phrases_) : "";
    return picture.empty() ? "" : "<figure>" + picture + "</figure>\n";
}

}  // namespace cfgrade
