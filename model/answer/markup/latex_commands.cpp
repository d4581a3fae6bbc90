#include "model/answer/markup/latex_commands.hpp"

#include <set>

#include "model/containers.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade::latex {
namespace {

using Table = std::vector<std::pair<Chars, Chars>>;

/// Commands that stand for a sign. The first for each sign is the one that we write.
const Table& signs() {
    static const Table table{
        {U"to", U"→"},
        {U"rightarrow", U"→"},
        {U"longrightarrow", U"→"},
        {U"mapsto", U"→"},
        {U"textrightarrow", U"→"},
        {U"rarr", U"→"},
        {U"Rightarrow", U"⇒"},
        {U"Longrightarrow", U"⇒"},
        {U"implies", U"⇒"},
        {U"Coloneqq", U"::="},
        {U"coloneqq", U":="},
        {U"mid", U"|"},
        {U"vert", U"|"},
        {U"lvert", U"|"},
        {U"rvert", U"|"},
        {U"|", U"|"},
        {U"varepsilon", U"ε"},
        {U"epsilon", U"ε"},
        {U"eps", U"ε"},
        {U"lambda", U"λ"},
        {U"Lambda", U"Λ"},
        {U"in", U"∈"},
        {U"ni", U"∋"},
        {U"emptyset", U"∅"},
        {U"varnothing", U"∅"},
        {U"prime", U"'"},
        {U"langle", U"<"},
        {U"rangle", U">"},
        {U"lt", U"<"},
        {U"gt", U">"},
        {U"prec", U"≺"},
        {U"lparen", U"("},
        {U"rparen", U")"},
        {U"textdollar", U"$"},
        {U"lbrace", U"{"},
        {U"rbrace", U"}"},
        {U"lbrack", U"["},
        {U"rbrack", U"]"},
        {U"bullet", U"•"},
        {U"ldots", U"..."},
        {U"dots", U"..."},
        {U"cdots", U"..."},
        {U"ast", U"*"},
        {U"times", U"×"},
        {U"cdot", U"·"},
        {U"neg", U"¬"},
        {U"wedge", U"∧"},
        {U"land", U"∧"},
        {U"vee", U"∨"},
        {U"lor", U"∨"},
        {U"bot", U"⊥"},
        {U"perp", U"⊥"},
        {U"vdash", U"⊢"},
        {U"Vert", U"‖"},
        {U"geq", U"≥"},
        {U"leq", U"≤"},
        {U"neq", U"≠"},
        {U"cup", U"∪"},
        {U"cap", U"∩"},
        {U"subseteq", U"⊆"},
        {U"supseteq", U"⊇"},
        {U"subset", U"⊂"},
        {U"equiv", U"≡"},
        {U"circ", U"∘"},
        {U"infty", U"∞"},
        {U"dashv", U"⊣"},
        {U"Leftrightarrow", U"⇔"},
        {U"iff", U"⇔"},
        {U"exists", U"∃"},
        {U"forall", U"∀"},
        {U"setminus", U"∖"},
        {U"notin", U"∉"},
        {U"ne", U"≠"},
        {U"ge", U"≥"},
        {U"le", U"≤"},
        {U"colon", U":"},
        {U"leftarrow", U"←"},
        {U"gets", U"←"},
        {U"leftrightarrow", U"↔"},
        {U"star", U"*"},
        {U"sim", U"~"},
        {U"textemdash", U"-"},
        {U"textregistered", U"®"},
        {U"circledR", U"®"},
        {U"alpha", U"α"},
        {U"beta", U"β"},
        {U"gamma", U"γ"},
        {U"delta", U"δ"},
        {U"zeta", U"ζ"},
        {U"eta", U"η"},
        {U"theta", U"θ"},
        {U"mu", U"μ"},
        {U"xi", U"ξ"},
        {U"pi", U"π"},
        {U"rho", U"ρ"},
        {U"sigma", U"σ"},
        {U"tau", U"τ"},
        {U"phi", U"φ"},
        {U"omega", U"ω"},
        {U"Gamma", U"Γ"},
        {U"Delta", U"Δ"},
        {U"Sigma", U"Σ"},
        {U",", U" "},
        {U";", U" "},
        {U":", U" "},
        {U" ", U" "},
        {U"!", U""},
        {U"quad", U"  "},
        {U"qquad", U"  "},
        {U"hfill", U"  "},
        {U"enspace", U" "},
        {U"space", U" "},
        {U"item", U" "},
        {U"(", U""},
        {U")", U""},
        {U"[", U""},
        {U"]", U""},
    };
    return table;
}

/// Escaped characters, which are undone inside quotes too.
const Table& escapes() {
    static const Table table{{U"{", U"{"},
                             {U"}", U"}"},
                             {U"#", U"#"},
                             {U"$", U"$"},
                             {U"%", U"%"},
                             {U"&", U"&"},
                             {U"_", U"_"},
                             {U"textbackslash", U"\\"},
                             {U"textasciicircum", U"^"},
                             {U"textasciitilde", U"~"},
                             {U"textbar", U"|"},
                             {U"checkmark", U"✓"},
                             {U"textless", U"<"},
                             {U"textgreater", U">"}};
    return table;
}

const Chars* look_up(const Table& table, Chars command) {
    const auto* row = first_where(table, [&](const auto& candidate) { return candidate.first == command; });
    return row != nullptr ? &row->second : nullptr;
}

bool is_labelled_arrow(Chars command) { return command == U"xrightarrow" || command == U"xRightarrow"; }

}  // namespace

const Chars* sign_for(Chars command) { return look_up(signs(), command); }

const Chars* escaped_by(Chars command) { return look_up(escapes(), command); }

bool is_styling(Chars command) {
    static const std::set<Chars> commands{
        U"text",       U"texttt",       U"textit",     U"textbf",       U"textrm",    U"textsf",     U"textsc",
        U"textnormal", U"emph",         U"mathit",     U"mathrm",       U"mathbf",    U"mathtt",     U"mathsf",
        U"mathcal",    U"boldsymbol",   U"boldmath",   U"bm",           U"underline", U"mbox",       U"fbox",
        U"boxed",      U"operatorname", U"ensuremath", U"left",         U"right",     U"big",        U"Big",
        U"bigl",       U"bigr",         U"bigm",       U"middle",       U"nonumber",  U"notag",      U"displaystyle",
        U"noindent",   U"tt",           U"bf",         U"it",           U"rm",        U"maketitle",  U"added",
        U"allowbreak", U"par",          U"hline",      U"hrule",        U"toprule",   U"midrule",    U"bottomrule",
        U"centering",  U"smallskip",    U"medskip",    U"bigskip",      U"clearpage", U"newpage",    U"intertext",
        U"Tree",       U"tiny",         U"scriptsize", U"footnotesize", U"small",     U"normalsize", U"large",
        U"Large",      U"LARGE"};
    return commands.contains(command);
}

bool is_layout(Chars command) {
    static const std::set<Chars> commands{
        U"begin",         U"end",        U"label", U"tag",     U"hspace",         U"vspace", U"phantom",
        U"documentclass", U"usepackage", U"cline", U"caption", U"usetikzlibrary", U"tikzset"};
    return commands.contains(command);
}

bool is_annotation(Chars command) {
    static const std::set<Chars> commands{U"textcolor", U"color", U"overset", U"underset", U"stackrel"};
    return commands.contains(command);
}

bool is_heading(Chars command) {
    return command == U"section" || command == U"subsection" || command == U"subsubsection" || command == U"paragraph";
}

bool strikes_out(Chars command) {
    static const std::set<Chars> commands{U"sout", U"xout", U"st", U"cancel", U"bcancel", U"xcancel", U"removed"};
    return commands.contains(command);
}

bool is_line_break(Chars command) { return command == U"\\" || command == U"newline" || command == U"cr"; }

bool is_structure(Chars command) {
    return is_styling(command) || is_layout(command) || is_annotation(command) || is_heading(command) ||
           strikes_out(command) || is_labelled_arrow(command);
}

Chars command_at(const LocatedText& line, std::size_t at) {
    std::size_t length = 0;
    while (length < 20 && line[at + 1 + length] < 0x80 && is_letter(line[at + 1 + length])) ++length;
    for (std::size_t known = length; known > 1; --known) {
        const Chars name = line.from(at + 1).substr(0, known);
        const bool is_whole = known == length;
        if (is_whole && (is_structure(name) || is_line_break(name) || look_up(escapes(), name) != nullptr)) return name;
        if ((is_whole || known > 2 || is_capital(line[at + 1 + known])) && look_up(signs(), name) != nullptr)
            return name;
    }
    return line.from(at + 1).substr(0, std::max<std::size_t>(length, 1));
}

std::string command_for(char32_t c) {
    const auto* row =
        first_where(signs(), [&](const auto& candidate) { return c >= 0x80 && candidate.second == Chars(&c, 1); });
    return row != nullptr ? "\\" + to_utf8(row->first) : "";
}

}  // namespace cfgrade::latex
