#include "model/notation/latex_markup.hpp"

#include <map>
#include <set>

#include "model/containers.hpp"
#include "model/notation/struck_text.hpp"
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
        {U"forall", U"∀"},
        {U"setminus", U"∖"},
        {U"notin", U"∉"},
        {U"ne", U"≠"},
        {U"ge", U"≥"},
        {U"le", U"≤"},
        {U"colon", U":"},

        {U"leftarrow", U"←"},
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

/// Commands that only change the look of what follows.
bool is_styling(Chars command) {
    static const std::set<Chars> commands{
        U"text",       U"texttt",       U"textit",     U"textbf",  U"textrm",    U"textsf",    U"textsc",
        U"textnormal", U"emph",         U"mathit",     U"mathrm",  U"mathbf",    U"mathtt",    U"mathsf",
        U"mathcal",    U"boldsymbol",   U"boldmath",   U"bm",      U"underline", U"mbox",      U"fbox",
        U"boxed",      U"operatorname", U"ensuremath", U"left",    U"right",     U"big",       U"Big",
        U"bigl",       U"bigr",         U"bigm",       U"middle",  U"nonumber",  U"notag",     U"displaystyle",
        U"noindent",   U"tt",           U"bf",         U"it",      U"rm",        U"maketitle", U"added",
        U"allowbreak", U"par",          U"hline",      U"hrule",   U"toprule",   U"midrule",   U"bottomrule",
        U"centering",  U"smallskip",    U"medskip",    U"bigskip", U"clearpage", U"newpage",   U"intertext"};
    return commands.contains(command);
}

/// Commands that go with their arguments.
bool is_layout(Chars command) {
    static const std::set<Chars> commands{U"begin",  U"end",     U"label",         U"tag",        U"hspace",
                                          U"vspace", U"phantom", U"documentclass", U"usepackage", U"cline"};
    return commands.contains(command);
}

/// Commands whose first argument is a colour, or a label on what follows.
bool is_decoration(Chars command) {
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

bool is_labelled_arrow(Chars command) { return command == U"xrightarrow" || command == U"xRightarrow"; }

bool is_line_break(Chars command) { return command == U"\\" || command == U"newline" || command == U"cr"; }

bool is_structure(Chars command) {
    return is_styling(command) || is_layout(command) || is_decoration(command) || is_heading(command) ||
           strikes_out(command) || is_labelled_arrow(command);
}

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
        if (is_whole && (is_structure(name) || is_line_break(name) || look_up(escapes(), name) != nullptr)) return name;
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
        if (command.size() > 1 && (look_up(signs(), command) != nullptr || is_structure(command))) return true;
    }
    return false;
}

/// Past the {…} or […] group that begins at `at`; `at` if none does.
std::size_t group_end(const LocatedText& line, std::size_t at) {
    if (line[at] != U'{' && line[at] != U'[') return at;
    const char32_t open = line[at], close = open == U'{' ? U'}' : U']';
    for (int depth = 0; at < line.size(); ++at) {
        if (line[at] == U'\\') {
            ++at;
        } else if (line[at] == open) {
            ++depth;
        } else if (line[at] == close && --depth == 0) {
            return at + 1;
        }
    }
    return line.size();
}

std::size_t skip_arguments(const LocatedText& line, std::size_t at) {
    while (group_end(line, at) > at) at = group_end(line, at);
    return at;
}

/// Rewrites one line of LaTeX as one or more plain ones.
class Converter {
public:
    Converter(const LocatedText& line, bool is_in_table)
        : line_(line), quoted_(quoted_places(line.chars)), is_in_table_(is_in_table) {
        while (at_ < line_.size()) {
            if (line_[at_] == U'\\') {
                read_command();
            } else {
                read_character();
            }
        }
    }

    LocatedTexts out{{}};

private:
    void add(Chars text) { out.back().add(text, line_.place(at_)); }

    void read_command() {
        const Chars command = command_at(line_, at_);
        const std::size_t after = at_ + 1 + command.size();
        const Chars* sign = look_up(escapes(), command);
        if (sign == nullptr && !quoted_[at_]) sign = look_up(signs(), command);
        if (sign != nullptr) {
            add(*sign);
            at_ = after + (command.size() > 1 && line_.from(after).starts_with(U"{}") ? 2 : 0);
        } else if (!quoted_[at_] && is_line_break(command)) {
            if (is_in_table_) add(U"\t");
            out.emplace_back();
            at_ = line_[after] == U'[' && is_digit(line_[after + 1]) ? group_end(line_, after) : after;
        } else if (!quoted_[at_] && is_structure(command)) {
            read_structure(command, after + (line_.from(after).starts_with(U"*{") ? 1 : 0));
        } else {
            add(U"\\");
            ++at_;
        }
    }

    void read_structure(Chars command, std::size_t arguments) {
        const std::size_t end = is_styling(command) || is_heading(command) ? arguments : group_end(line_, arguments);
        // A star on an arrow stands for several steps, so it must not get lost with the other labels.
        const bool has_star =
            is_one_of(U'*', line_.from(arguments).substr(0, std::min<std::size_t>(end - arguments, 4)));
        if (is_heading(command)) add(U"## ");
        if (strikes_out(command)) add({&struck_text, 1});
        if (command == U"xRightarrow") add(has_star ? U"⇒*" : U"⇒");
        if (command == U"xrightarrow") {
            add(U"--");
            at_ = arguments + (line_[arguments] == U'{' ? 1 : 0);
            if (at_ > arguments) closers_.emplace_back(U"→");
        } else if (is_decoration(command) && has_star && line_[end] == U'{') {
            closers_.emplace_back(U"*");
            at_ = end + 1;
        } else {
            at_ = is_layout(command) ? skip_arguments(line_, end) : end;
        }
    }

    void read_character() {
        const char32_t c = line_[at_];
        const Chars next = line_.from(at_ + 1);
        const bool raises_a_prime = c == U'^' && (next.starts_with(U'\'') || next.starts_with(U"\\prime") ||
                                                  next.starts_with(U"{\\prime") || next.starts_with(U"{'"));
        if (quoted_[at_]) {
            add({&c, 1});
        } else if (c == U'%' && (at_ == 0 || line_[at_ - 1] == U' ')) {
            at_ = line_.size();
        } else if (c == U'{') {
            const bool is_subscript = line_[at_ - 1] == U'_';
            add(is_subscript ? U"{" : U"");
            closers_.emplace_back(is_subscript ? U"}" : U"");
        } else if (c == U'}' && !closers_.empty()) {
            add(closers_.back());
            closers_.pop_back();
        } else if (c == U'&') {
            add(is_in_table_ ? U"\t" : U"");
        } else if (c != U'$' && !raises_a_prime) {
            add(c == U'~' ? Chars(U" ") : Chars(&c, 1));
        }
        ++at_;
    }

    const LocatedText& line_;
    std::vector<bool> quoted_;
    bool is_in_table_;
    std::size_t at_ = 0;
    std::vector<Chars> closers_;  ///< what the closing brace of each open group becomes
};

bool opens_table(const LocatedText& line) { return line.has(U"\\begin{tabular") || line.has(U"\\begin{longtable"); }

}  // namespace

bool is_latex(const LocatedTexts& lines) { return any_of(lines, has_command); }

LocatedTexts without_latex(LocatedTexts lines) {
    const auto body = std::find_if(lines.begin(), lines.end(),
                                   [](const LocatedText& line) { return line.has(U"\\begin{document}"); });
    if (body != lines.end()) lines.erase(lines.begin(), body);
    LocatedTexts out;
    int depth = 0;
    bool is_in_table = false, is_verbatim = false;
    for (LocatedText& line : lines) {
        is_verbatim &= !line.has(U"\\end{");
        is_in_table |= opens_table(line);
        // Elsewhere $ and & may spell the empty word.
        const bool has_markup =
            depth > 0 || line.has(U"\\") || std::count(line.chars.begin(), line.chars.end(), U'$') >= 2;
        if (line.empty() || is_verbatim || !has_markup) {
            out.push_back(std::move(line));
            continue;
        }
        for (const LocatedText& plain : Converter(line, is_in_table).out) {
            if (!trim(plain.chars, U" \t").empty()) out.push_back(plain.trimmed());
        }
        depth = std::max(0, depth + (line.has(U"\\begin{") ? 1 : 0) - (line.has(U"\\end{") ? 1 : 0));
        is_verbatim = (line.has(U"\\begin{verbatim") || line.has(U"\\begin{lstlisting")) && !line.has(U"\\end{");
        is_in_table &= !line.has(U"\\end{tabular") && !line.has(U"\\end{longtable");
        if (line.has(U"\\end{")) out.emplace_back();
    }
    return out;
}

std::string latex_command_for(char32_t c) {
    const auto* row =
        first_where(signs(), [&](const auto& candidate) { return c >= 0x80 && candidate.second == Chars(&c, 1); });
    return row != nullptr ? "\\" + to_utf8(row->first) : "";
}

}  // namespace cfgrade
