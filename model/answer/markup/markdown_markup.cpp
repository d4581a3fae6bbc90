// Nearly every sign of Markdown is also somebody's terminal, and <b> is a nonterminal in BNF. So a sign counts as
// markup only where it is closed again, and where the exercise has no other use for it or it stands apart from the
// symbols.
#include "model/answer/markup/markdown_markup.hpp"

#include <array>

#include "model/answer/markup/rewriting.hpp"
#include "model/answer/markup/struck_text.hpp"
#include "model/answer/rule_start.hpp"
#include "model/containers.hpp"
#include "model/limits.hpp"
#include "model/text/html_text.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

constexpr std::size_t longest_span = 400;

bool is_fence(Chars line) {
    const Chars language = trim(line, U"`~ ");
    return line == U"$$" || line == U"\\[" || line == U"\\]" ||
           ((line.starts_with(U"```") || line.starts_with(U"~~~")) && all_of(language, is_letter));
}

/// Of the ![words](address), ![[file]] or <img> that `text` begins with; 0 if there is none.
std::size_t picture_length(Chars text) {
    if (text.starts_with(U"<img ")) return std::min(text.find(U'>'), text.size() - 1) + 1;
    if (!text.starts_with(U"![")) return 0;
    const std::size_t close = text.substr(0, longest_span).find(U']');
    if (close == Chars::npos || close + 1 == text.size() || text[close + 1] != (text[2] == U'[' ? U']' : U'('))
        return 0;
    const std::size_t end = text[2] == U'[' ? close + 1 : std::min(text.find(U')', close), text.size() - 1);
    // In a rule, these may all be terminals.
    return text.substr(0, end).find_first_of(U"./") == Chars::npos ? 0 : end + 1;
}

/// Puts each row of an HTML table on one line.
LocatedTexts with_html_rows_joined(LocatedTexts lines) {
    if (!any_of(lines, [](const LocatedText& line) { return line.has(U"</tr>"); })) return lines;
    LocatedTexts out;
    bool is_in_a_row = false;
    for (const LocatedText& line : lines) {
        if (!is_in_a_row) out.emplace_back();
        out.back().add(line);
        const std::size_t open = line.chars.rfind(U"<tr"), close = line.chars.rfind(U"</tr>");
        if (open != close) is_in_a_row = close == Chars::npos || (open != Chars::npos && open > close);
    }
    return out;
}

/// Removes the tags that have attributes, or whose closing tag occurs somewhere in the text.
class TagRemover {
public:
    explicit TagRemover(const LocatedTexts& lines) {
        for (const LocatedText& line : lines) {
            for (std::size_t at = line.chars.find(U"</"); at != Chars::npos; at = line.chars.find(U"</", at + 1)) {
                const std::u32string name = name_in(line.from(at));
                if (contains(inline_tags, name) || contains(block_tags, name)) closed_.insert(name);
            }
            br_is_a_nonterminal_ |= line.chars.starts_with(U"<br>") && clear_rule_start(line).has_value();
        }
    }

    /// Line feeds in the result stand for line breaks.
    LocatedText operator()(LocatedText line) {
        if (struck_tag_.empty() && !is_in_comment_ && !line.has(U"<") && !line.has(U"![")) return line;
        is_in_a_wide_row_ = line[0] == U'|' && line.chars.ends_with(U'|') && count_of(line.chars, U'|') > 3;
        return rewritten(line, [&](std::size_t at) -> Rewrite {
            const Chars rest = line.from(at);
            if (rest.starts_with(is_in_comment_ ? U"-->" : U"<!--")) {
                is_in_comment_ = !is_in_comment_;
                return Replacement{is_in_comment_ ? 4U : 3U, U""};
            }
            if (is_in_comment_) return Replacement{1, U""};
            if (const std::size_t length = picture_length(rest)) return Replacement{length, {picture_mark}};
            if (Rewrite tag = rest[0] == U'<' ? read_tag(rest.substr(0, longest_span)) : std::nullopt) return tag;
            return struck_tag_.empty() ? std::nullopt : Rewrite({1, {struck_text}});
        });
    }

private:
    static constexpr std::array<Chars, 19> inline_tags{U"td",   U"th",  U"b",    U"i",    U"u",     U"em",  U"strong",
                                                       U"code", U"tt",  U"span", U"font", U"var",   U"ins", U"mark",
                                                       U"sub",  U"sup", U"s",    U"del",  U"strike"};
    static constexpr std::array<Chars, 12> block_tags{U"p",  U"div",        U"pre",   U"center", U"li",    U"ul",
                                                      U"ol", U"blockquote", U"table", U"thead",  U"tbody", U"tr"};

    static std::u32string name_in(Chars tag) {
        std::u32string name;
        for (const char32_t c : tag.substr(tag.starts_with(U"</") ? 2 : 1, 12)) {
            if (!is_letter(c)) return is_one_of(c, U" />") ? name : U"";
            name += to_small(c);
        }
        return {};
    }

    Rewrite read_tag(Chars text) {
        const std::u32string name = name_in(text);
        const bool is_break = name == U"br" && !br_is_a_nonterminal_, closes = text.starts_with(U"</");
        const bool has_attributes =
            contains(inline_tags, name) && text.substr(0, text.find(U'>')).find(U"=\"") != Chars::npos;
        const std::size_t end = is_break || has_attributes || closed_.contains(name) ? text.find(U'>') : Chars::npos;
        if (end == Chars::npos) return std::nullopt;
        const bool strikes = name == U"s" || name == U"del" || name == U"strike" ||
                             text.substr(0, end).find(U"line-through") != Chars::npos;
        if (closes && name == struck_tag_) struck_tag_.clear();
        if (!closes && strikes && struck_tag_.empty()) struck_tag_ = name;
        if (name == U"td" || name == U"th") {
            is_in_a_cell_ = !closes;
            return Replacement{end + 1, closes ? U"\t" : U""};
        }
        if (is_break && (is_in_a_wide_row_ || is_in_a_cell_)) return Replacement{end + 1, U"; "};
        if (is_in_a_cell_ && (name == U"p" || name == U"div")) return Replacement{end + 1, U" "};
        if (is_break || contains(block_tags, name)) return Replacement{end + 1, U"\n"};
        if (name == U"sub" && struck_tag_.empty()) return Replacement{end + 1, closes ? U"}" : U"_{"};
        return Replacement{end + 1, name == U"sup" && !closes ? U"^" : U""};
    }

    std::set<std::u32string> closed_;
    std::u32string struck_tag_;
    bool br_is_a_nonterminal_ = false;
    bool is_in_comment_ = false;
    bool is_in_a_cell_ = false;
    bool is_in_a_wide_row_ = false;  ///< of a table, where a break must not tear the cells from their columns
};

bool is_table_rule(Chars line) {
    return is_one_of(U'|', line) && is_one_of(U'-', line) && trim(line, U"|-: ").empty() &&
           (line.find(U"--") != Chars::npos || (line.starts_with(U'|') && line.ends_with(U'|')));
}

LocatedText inside_of_row(const LocatedText& row) {
    const bool is_closed = row.chars.ends_with(U'|') && !row.chars.ends_with(U"\\|");
    return row.slice(row[0] == U'|' ? 1 : 0, row.size() - (is_closed ? 1 : 0));
}

/// Bars past the last column were meant as bars.
LocatedText table_row(const LocatedText& row, std::ptrdiff_t inner_bars) {
    const LocatedText cells = inside_of_row(row);
    LocatedText flat = rewritten(cells, [&](std::size_t at) -> Rewrite {
        if (cells[at] != U'|' || cells[at - 1] == U'\\' || inner_bars == 0) return std::nullopt;
        --inner_bars;
        return Replacement{1, U"\t"};
    });
    flat.add(U"\t", row.place(row.size()));
    return flat;
}

class InlineMarkup {
public:
    InlineMarkup(const LocatedText& line, const Alphabet& alphabet, bool has_italic_rules)
        : line_(line), alphabet_(alphabet), has_italic_rules_(has_italic_rules) {}

    Rewrite operator()(std::size_t at) {
        const Chars rest = line_.from(at);
        if (close_ != 0 && at == close_) return Replacement{marker_length_, U""};
        if (rest[0] == U'`' && !alphabet_.uses(U'`')) {
            if (!is_in_code_ && is_capital(line_[at - 1])) return Replacement{1, U"'"};
            is_in_code_ = !is_in_code_;
            return Replacement{std::min(rest.find_first_not_of(U'`'), rest.size()), U""};
        }
        if (rest.size() > 1 && rest[0] == U'\\' && is_one_of(rest[1], U"|_*<>[]#(){}.-+!&$=") && !alphabet_.uses(U'\\'))
            return Replacement{2, {rest[1]}};
        if (const std::size_t end = struck_end(at); end != 0) return Replacement{end - at, {struck_text}};
        if (close_ != 0 && at <= close_) return std::nullopt;
        if (rest.starts_with(U"[+ ") && change_end(at) != 0) return open(change_end(at) - 1, 1, 3);
        for (const Chars marker : {U"***", U"**", U"__", U"$$", U"$", U"*", U"_"}) {
            const std::size_t close = rest.starts_with(marker) ? closing(at, marker) : 0;
            if (close == 0 || !is_markup(at, close, marker)) continue;
            has_italic_names_ |= marker == U"*" && spellings::name_end(line_.chars, at + 1) == close && at == 0;
            return open(close, marker.size(), marker.size());
        }
        return std::nullopt;
    }

private:
    Rewrite open(std::size_t close, std::size_t closer_length, std::size_t opener_length) {
        close_ = close;
        marker_length_ = closer_length;
        return Replacement{opener_length, U""};
    }

    /// Where `marker` closes what it opens at `at`; 0 if it does not.
    [[nodiscard]] std::size_t closing(std::size_t at, Chars marker) const {
        const std::size_t inner = at + marker.size();
        const Chars span = line_.from(inner).substr(0, longest_span);
        std::size_t length = span.find(marker);
        while (marker.size() == 1 && length != Chars::npos && line_[inner + length - 1] == U'\\')
            length = span.find(marker, length + 1);
        if (length == Chars::npos || length == 0) return 0;
        const bool is_padded = is_blank(line_[inner]) || is_blank(line_[inner + length - 1]);
        return is_padded && marker != U"$$" ? 0 : inner + length;
    }

    [[nodiscard]] bool is_markup(std::size_t at, std::size_t close, Chars marker) const {
        const char32_t after = line_[close + marker.size()];
        const bool stands_apart = (at == 0 || is_blank(line_[at - 1])) && (after == 0 || is_one_of(after, U" \t:,."));
        const bool is_free = alphabet_.lacks(marker[0]);
        if (marker.size() > 1) return is_free || stands_apart;
        if (at == 0) return (is_free && marker != U"_") || stands_apart;
        const LocatedText inside = line_.slice(at + 1, close);
        if (stands_apart && !inside.has(U"\t") && (marker == U"$" ? inside.has(U"_") : has_italic_rules_)) return true;
        if (stands_apart && !alphabet_.uses(marker[0]) && find_arrow(inside) != Chars::npos && is_letter(inside[0]))
            return true;
        if (!is_free || marker == U"_") return is_free && stands_apart && is_letter(inside[0]);
        // In a*S*b the stars could be EBNF, unless the line has shown that it sets names in italics.
        const bool is_name = spellings::name_end(inside.chars, 0) == inside.size();
        return (is_name && (!is_letter(line_[at - 1]) || has_italic_names_)) ||
               (stands_apart && is_letter(inside[0]) && !inside.has_one_of(U"|,"));
    }

    /// Past an alternative that `convert --steps` marks as [+ new] or [- removed]; 0 if there is none at `at`.
    [[nodiscard]] std::size_t change_end(std::size_t at) const {
        if (alphabet_.uses(U'[') || at < 2 || !is_one_of(line_[at - 2], U"|→")) return 0;
        const Chars rest = line_.from(at).substr(0, longest_span),
                    alternative = trim(rest.substr(0, rest.find(U" | ")));
        return alternative.ends_with(U']') ? at + alternative.size() : 0;
    }

    [[nodiscard]] std::size_t struck_end(std::size_t at) const {
        if (line_.from(at).starts_with(U"[- ")) return change_end(at);
        if (!line_.from(at).starts_with(U"~~") || alphabet_.uses(U'~')) return 0;
        const std::size_t length = line_.from(at + 2).substr(0, longest_span).find(U"~~");
        const bool is_closed = alphabet_.is_declared() ? length != Chars::npos : closing(at, U"~~") != 0;
        return is_closed ? at + length + 4 : 0;
    }

    const LocatedText& line_;
    const Alphabet& alphabet_;
    bool has_italic_rules_;
    std::size_t close_ = 0, marker_length_ = 0;
    bool is_in_code_ = false;
    bool has_italic_names_ = false;
};

}  // namespace

LocatedTexts without_blocks_and_tags(LocatedTexts lines) {
    TagRemover without_tags(lines);
    LocatedTexts out;
    for (LocatedText& line : with_html_rows_joined(std::move(lines))) {
        if (is_one_of(line[0], U"> ")) line = line.slice(line.chars.find_first_not_of(U"> "));
        if (line.empty() || is_fence(line.chars)) {
            out.emplace_back();
            continue;
        }
        LocatedText plain = without_tags(std::move(line));
        if (!plain.has(U"\n")) {
            if (LocatedText only = std::move(plain).trimmed(); !only.empty()) out.push_back(std::move(only));
            continue;
        }
        for (std::size_t from = 0; from < plain.size();) {
            const std::size_t end = std::min(plain.chars.find(U'\n', from), plain.size());
            if (LocatedText part = plain.slice(from, end).trimmed(); !part.empty()) out.push_back(std::move(part));
            from = end + 1;
        }
    }
    return out;
}

std::set<int> flatten_tables(LocatedTexts& lines) {
    std::set<int> header_rows;
    LocatedTexts out;
    for (std::size_t i = 0; i < lines.size(); ++i) {
        if (i + 1 == lines.size() || !lines[i].has(U"|") || !is_table_rule(lines[i + 1].chars)) {
            out.push_back(std::move(lines[i]));
            continue;
        }
        const std::u32string rule = inside_of_row(lines[i + 1]).chars;
        const std::ptrdiff_t inner_bars = std::count(rule.begin(), rule.end(), U'|');
        const bool has_outer_bars = lines[i][0] == U'|';
        const auto is_row = [&](const LocatedText& line) { return has_outer_bars ? line[0] == U'|' : line.has(U"|"); };
        header_rows.insert(lines[i].place().line);
        out.push_back(table_row(lines[i], inner_bars));
        for (++i; i + 1 < lines.size() && is_row(lines[i + 1]); ++i) out.push_back(table_row(lines[i + 1], inner_bars));
    }
    lines = std::move(out);
    return header_rows;
}

bool has_an_italic_left_side(const LocatedText& line) {
    return line.has_one_of(U"*_") && any_of(arrows_in(line), [&](const ArrowPlace& arrow) {
               const std::size_t close = std::min(line.chars.find_last_not_of(U' ', arrow.at - 1), arrow.at);
               const Chars before = line.from(0).substr(0, close).substr(close - std::min(close, limits::name_length));
               const Chars name = before.substr(before.find_last_of(U" \t") + 1);
               return is_one_of(line[close], U"*_") && name.starts_with(line[close]) &&
                      spellings::is_short_name(name.substr(1)) &&
                      arrow.arrow.family() == spellings::ArrowFamily::single;
           });
}

LocatedText without_inline_markup(const LocatedText& line, const Alphabet& alphabet, bool has_italic_rules) {
    return line.has_one_of(U"`\\~[*_$") ? rewritten(line, InlineMarkup(line, alphabet, has_italic_rules)) : line;
}

}  // namespace cfgrade
