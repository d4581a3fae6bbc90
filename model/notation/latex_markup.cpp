#include "model/notation/latex_markup.hpp"

#include <map>
#include <set>

#include "model/containers.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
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
        {U"lbrace", U"{"},
        {U"rbrace", U"}"},
        {U"lbrack", U"["},
        {U"rbrack", U"]"},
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
        {U"quad", U" "},
        {U"qquad", U" "},
        {U"enspace", U" "},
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
                             {U"textless", U"<"},
                             {U"textgreater", U">"}};
    return table;
}

/// Commands that only change the look of what follows.
bool is_styling(Chars command) {
    static const std::set<Chars> commands{
        U"text",       U"texttt",    U"textit", U"textbf",       U"textrm",     U"textsf",  U"textnormal",
        U"emph",       U"mathit",    U"mathrm", U"mathbf",       U"mathtt",     U"mathsf",  U"mathcal",
        U"boldsymbol", U"underline", U"mbox",   U"operatorname", U"ensuremath", U"left",    U"right",
        U"big",        U"Big",       U"bigm",   U"middle",       U"nonumber",   U"notag",   U"displaystyle",
        U"noindent",   U"tt",        U"bf",     U"it",           U"rm",         U"section", U"subsection",
        U"paragraph",  U"maketitle"};
    return commands.contains(command);
}

/// Commands that go with their arguments.
bool is_layout(Chars command) {
    static const std::set<Chars> commands{U"begin",  U"end",     U"label",         U"tag",       U"hspace",
                                          U"vspace", U"phantom", U"documentclass", U"usepackage"};
    return commands.contains(command);
}

bool is_line_break(Chars command) { return command == U"\\" || command == U"newline" || command == U"cr"; }

const Chars* look_up(const Table& table, Chars command) {
    const auto* row = first_where(table, [&](const auto& candidate) { return candidate.first == command; });
    return row != nullptr ? &row->second : nullptr;
}

/// The name after the backslash at `at`. People also write \toaSb, so a known start of the letters will do.
Chars command_at(const LocatedText& line, std::size_t at) {
    std::size_t length = 0;
    while (length < 20 && line[at + 1 + length] < 0x80 && is_letter(line[at + 1 + length])) ++length;
    for (std::size_t known = length; known > 1; --known) {
        const Chars name = line.from(at + 1).substr(0, known);
        const bool is_whole = known == length;
        if (is_whole &&
            (is_styling(name) || is_layout(name) || is_line_break(name) || look_up(escapes(), name) != nullptr))
            return name;
        if ((is_whole || known > 2 || is_capital(line[at + 1 + known])) && look_up(signs(), name) != nullptr)
            return name;
    }
    return line.from(at + 1).substr(0, std::max<std::size_t>(length, 1));
}

bool has_command(const LocatedText& line) {
    if (line.chars.find(U'\\') == Chars::npos) return false;
    const std::vector<bool> quoted = quoted_places(line.chars);
    for (std::size_t at = 0; at < line.size(); ++at) {
        if (line[at] != U'\\' || quoted[at]) continue;
        const Chars command = command_at(line, at);
        if (command.size() > 1 && (look_up(signs(), command) != nullptr || is_styling(command) || is_layout(command)))
            return true;
    }
    return false;
}

/// Past the {…} and […] groups that begin at `at`.
std::size_t skip_arguments(const LocatedText& line, std::size_t at) {
    while (line[at] == U'{' || line[at] == U'[') {
        at = std::min(line.chars.find(line[at] == U'{' ? U'}' : U']', at), line.size() - 1) + 1;
    }
    return at;
}

void convert(const LocatedText& line, Lines& out) {
    const std::vector<bool> quoted = quoted_places(line.chars);
    std::vector<bool> group_is_subscript;
    out.emplace_back();
    for (std::size_t at = 0; at < line.size();) {
        const char32_t c = line[at];
        const Position place = line.place(at);
        const Chars command = c == U'\\' ? command_at(line, at) : Chars{};
        const std::size_t after = at + 1 + command.size();
        const Chars* escape = look_up(escapes(), command);
        const Chars* sign = quoted[at] ? nullptr : look_up(signs(), command);
        if (escape != nullptr || sign != nullptr) {
            out.back().add(escape != nullptr ? *escape : *sign, place);
            at = after + (command.size() > 1 && line.from(after).starts_with(U"{}") ? 2 : 0);
        } else if (quoted[at]) {
            out.back().add(line.from(at++).substr(0, 1), place);
        } else if (is_line_break(command)) {
            out.emplace_back();
            at = line[after] == U'[' && is_digit(line[after + 1]) ? skip_arguments(line, after) : after;
        } else if (is_styling(command) || is_layout(command)) {
            const std::size_t starred = after + (line[after] == U'*' && line[after + 1] == U'{' ? 1 : 0);
            at = is_layout(command) ? skip_arguments(line, starred) : starred;
        } else if (c == U'%' && (at == 0 || line[at - 1] == U' ')) {
            break;
        } else {
            bool stays =
                !is_one_of(c, U"$&") &&
                !(c == U'^' && (line[at + 1] == U'\'' || line.from(at + 1).starts_with(U"\\prime") ||
                                line.from(at + 1).starts_with(U"{\\prime") || line.from(at + 1).starts_with(U"{'")));
            if (c == U'{') {
                stays = line[at - 1] == U'_';
                group_is_subscript.push_back(stays);
            } else if (c == U'}' && !group_is_subscript.empty()) {
                stays = group_is_subscript.back();
                group_is_subscript.pop_back();
            }
            if (stays) out.back().add(c == U'~' ? U" " : line.from(at).substr(0, 1), place);
            ++at;
        }
    }
}

}  // namespace

Lines without_latex(Lines lines) {
    if (!any_of(lines, has_command)) return lines;
    Lines out;
    bool is_in_environment = false;
    for (LocatedText& line : lines) {
        const auto has = [&](Chars text) { return line.chars.find(text) != Chars::npos; };
        // Elsewhere $ and & may spell the empty word.
        const bool is_latex =
            is_in_environment || has(U"\\") || std::count(line.chars.begin(), line.chars.end(), U'$') >= 2;
        is_in_environment = (is_in_environment || has(U"\\begin")) && !has(U"\\end");
        if (is_latex) {
            convert(line, out);
        } else {
            out.push_back(std::move(line));
        }
    }
    return out;
}

std::string latex_command_for(char32_t c) {
    const auto* row =
        first_where(signs(), [&](const auto& candidate) { return c >= 0x80 && candidate.second == Chars(&c, 1); });
    return row != nullptr ? "\\" + to_utf8(row->first) : "";
}

}  // namespace cfgrade
