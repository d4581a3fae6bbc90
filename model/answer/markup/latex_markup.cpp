#include "model/answer/markup/latex_markup.hpp"

#include "model/answer/markup/latex_commands.hpp"
#include "model/answer/markup/struck_text.hpp"
#include "model/containers.hpp"
#include "model/text/html_text.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

/// A command that is not known is taken for one that only wraps its argument.
bool wraps_an_argument(const LocatedText& line, std::size_t at, Chars command) {
    return command.size() > 1 && line[at + 1 + command.size()] == U'{';
}

bool has_command(const LocatedText& line) {
    if (line.chars.find(U'\\') == Chars::npos) return false;
    const std::vector<bool> quoted = quoted_places(line.chars);
    for (std::size_t at = 0; at < line.size(); ++at) {
        if (line[at] != U'\\' || quoted[at]) continue;
        const Chars command = latex::command_at(line, at);
        const bool is_known = latex::sign_for(command) != nullptr || latex::is_structure(command);
        if ((command.size() > 1 && is_known) || wraps_an_argument(line, at, command) || command == U"includegraphics")
            return true;
        if (command == U"(" && line.has(U"\\)")) return true;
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
        const Chars command = latex::command_at(line_, at_);
        const std::size_t after = at_ + 1 + command.size();
        const Chars* sign = latex::escaped_by(command);
        if (sign == nullptr && !quoted_[at_]) sign = latex::sign_for(command);
        if (sign != nullptr) {
            add(*sign);
            at_ = after + (command.size() > 1 && line_.from(after).starts_with(U"{}") ? 2 : 0);
        } else if (!quoted_[at_] && latex::is_line_break(command)) {
            if (is_in_table_) add(U"\t");
            out.emplace_back();
            at_ = line_[after] == U'[' && is_digit(line_[after + 1]) ? group_end(line_, after) : after;
        } else if (!quoted_[at_] && latex::is_structure(command)) {
            read_structure(command, after + (line_.from(after).starts_with(U"*{") ? 1 : 0));
        } else if (command == U"includegraphics") {
            add({&picture_mark, 1});
            at_ = skip_arguments(line_, after);
        } else if (!quoted_[at_] && wraps_an_argument(line_, at_, command)) {
            at_ = after;
        } else {
            add(U"\\");
            ++at_;
        }
    }

    void read_structure(Chars command, std::size_t arguments) {
        const std::size_t end =
            latex::is_styling(command) || latex::is_heading(command) ? arguments : group_end(line_, arguments);
        // A star on an arrow stands for several steps, so it must not get lost with the other labels.
        const bool has_star =
            is_one_of(U'*', line_.from(arguments).substr(0, std::min<std::size_t>(end - arguments, 4)));
        if (latex::is_heading(command)) add(U"## ");
        if (latex::strikes_out(command)) add({&struck_text, 1});
        if (command == U"xRightarrow") add(has_star ? U"⇒*" : U"⇒");
        if (command == U"xrightarrow") {
            add(U"--");
            at_ = arguments + (line_[arguments] == U'{' ? 1 : 0);
            if (at_ > arguments) closers_.emplace_back(U"→");
        } else if (latex::is_annotation(command) && has_star && line_[end] == U'{') {
            closers_.emplace_back(U"*");
            at_ = end + 1;
        } else {
            // After \begin{forest} a bracket opens the tree.
            const bool has_options = latex::is_layout(command) && !line_.from(arguments).starts_with(U"{forest}");
            at_ = has_options ? skip_arguments(line_, end) : end;
        }
    }

    /// The $ of $(p, a, A$)$ or of {a, $}, which LaTeX would refuse but Markdown's viewers show.
    bool is_a_symbol_in_brackets() {
        const bool is_doubled = line_[at_ - 1] == U'$' || line_[at_ + 1] == U'$';
        const Chars before = line_.from(0).substr(formula_, at_ - std::min(formula_, at_));
        const auto is_in_a_tuple = [&] {
            return before.size() < 1'000 && is_one_of(line_[at_ + 1], U"),") && is_one_of(U',', before) &&
                   count_of(before, U'(') > count_of(before, U')') && line_.from(at_ + 1).find(U'$') != Chars::npos;
        };
        const auto is_in_a_set = [&] {
            return !closers_.empty() && is_one_of(line_[line_.skip_blanks(at_ + 1)], U",}") &&
                   is_one_of(line_[line_.chars.find_last_not_of(U' ', at_ - 1)], U",{") && line_[at_ + 2] != U'$';
        };
        // No formula reaches over the border of a cell.
        const auto is_alone_in_its_cell = [&] { return line_[line_.chars.find_first_of(U"$\t", at_ + 1)] == U'\t'; };
        const bool is_a_symbol =
            !is_doubled && (is_in_a_formula_ ? is_in_a_tuple() : is_in_a_set() || is_alone_in_its_cell());
        if (!is_a_symbol && line_[at_ + 1] != U'$') {
            is_in_a_formula_ = !is_in_a_formula_;
            formula_ = at_;
        }
        return is_a_symbol;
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
            // Without their braces, 0^{2}1 and 0^{21} would be one.
            const bool is_a_power = line_[at_ - 1] == U'^' && is_digit(line_[at_ + 1]) &&
                                    (is_digit(line_[at_ + 2]) || is_digit(line_[at_ + 3]));
            const bool is_kept = line_[at_ - 1] == U'_' || is_a_power;
            add(is_kept ? U"{" : U"");
            closers_.emplace_back(is_kept ? U"}" : U"");
        } else if (c == U'}' && !closers_.empty()) {
            add(closers_.back());
            closers_.pop_back();
        } else if (c == U'&') {
            add(is_in_table_ ? U"\t" : U"");
        } else if (c == U'$') {
            if (is_a_symbol_in_brackets()) add(U"$");
        } else if (!raises_a_prime) {
            add(c == U'~' ? Chars(U" ") : Chars(&c, 1));
        }
        ++at_;
    }

    const LocatedText& line_;
    std::vector<bool> quoted_;
    bool is_in_table_;
    std::size_t at_ = 0;
    bool is_in_a_formula_ = false;
    std::size_t formula_ = 0;     ///< where the last one began or ended
    std::vector<Chars> closers_;  ///< what the closing brace of each open group becomes
};

/// An array with rules between its columns is one too. Without, it mostly aligns arrows.
bool opens_table(const LocatedText& line) {
    const std::size_t array = line.chars.find(U"\\begin{array}");
    const Chars columns =
        array == Chars::npos ? Chars{} : line.from(array + 13).substr(0, line.from(array + 13).find(U'}'));
    return line.has(U"\\begin{tabular") || line.has(U"\\begin{longtable") || is_one_of(U'|', columns);
}

}  // namespace

bool is_latex(const LocatedTexts& lines) { return any_of(lines, has_command); }

LocatedTexts without_latex(LocatedTexts lines) {
    const auto body = std::find_if(lines.begin(), lines.end(),
                                   [](const LocatedText& line) { return line.has(U"\\begin{document}"); });
    if (body != lines.end()) lines.erase(lines.begin(), body);
    LocatedTexts out;
    int depth = 0;
    bool is_in_table = false, is_verbatim = false, is_in_picture = false;
    for (LocatedText& line : lines) {
        is_in_picture |= line.has(U"\\begin{picture}");
        if (is_in_picture) {
            is_in_picture = !line.has(U"\\end{picture}");
            continue;
        }
        if (line.chars.starts_with(U"\\newcommand") || line.chars.starts_with(U"\\renewcommand")) continue;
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
        is_in_table &= !line.has(U"\\end{tabular") && !line.has(U"\\end{longtable") && !line.has(U"\\end{array");
        if (line.has(U"\\end{")) out.emplace_back();
    }
    return out;
}

}  // namespace cfgrade
