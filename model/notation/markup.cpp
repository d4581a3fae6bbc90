#include "model/notation/markup.hpp"

#include "model/containers.hpp"
#include "model/limits.hpp"
#include "model/notation/latex_markup.hpp"
#include "model/notation/spellings.hpp"
#include "model/text/html_text.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

struct Replacement {
    std::size_t length;
    std::u32string text;
};

/// Applies `rewrite(at)`, which returns a Replacement or nothing, at each place outside quotes.
template <class Rewrite>
LocatedText rewritten(const LocatedText& line, Rewrite rewrite) {
    const std::vector<bool> quoted = quoted_places(line.chars);
    LocatedText out;
    for (std::size_t at = 0; at < line.size();) {
        const std::optional<Replacement> change = quoted[at] ? std::nullopt : rewrite(at);
        out.add(change ? Chars(change->text) : line.from(at).substr(0, 1), line.place(at));
        at += change ? change->length : 1;
    }
    return out;
}

LocatedText with_plain_characters(const LocatedText& line, const Alphabet& alphabet) {
    return rewritten(line, [&](std::size_t at) -> std::optional<Replacement> {
        const std::optional<Entity> entity = line[at] == U'&' ? entity_at(line.from(at)) : std::nullopt;
        const bool is_entity = entity && !(alphabet.uses(U'&') && alphabet.uses(U';'));
        const char32_t c = is_entity ? entity->character : line[at];
        const std::size_t length = is_entity ? entity->length : 1;
        if (is_blank(c)) return Replacement{length, U" "};
        if (c < 0x80 || alphabet.uses(c)) return is_entity ? std::optional(Replacement{length, {c}}) : std::nullopt;
        if (is_invisible(c)) return Replacement{length, U""};
        const auto* row =
            first_where(spellings::lookalikes, [&](const auto& candidate) { return is_one_of(c, candidate.typed); });
        return Replacement{length, row != nullptr ? std::u32string(row->meant) : std::u32string{without_styling(c)}};
    });
}

/// Whether `marker` at `at` opens emphasis that this line closes again.
std::size_t emphasis_end(const LocatedText& line, std::size_t at, Chars marker, bool could_be_terminals) {
    const std::size_t inner = at + marker.size(), close = line.from(inner).substr(0, 400).find(marker);
    if (!line.from(at).starts_with(marker) || close == Chars::npos || close == 0 || line[inner] == U' ' ||
        line[inner + close - 1] == U' ')
        return 0;
    const bool stands_alone =
        (at == 0 || line[at - 1] == U' ') && is_one_of(line[inner + close + marker.size()], Chars(U" :\0", 3));
    return !could_be_terminals || stands_alone ? inner + close : 0;
}

LocatedText without_inline_markup(const LocatedText& line, const Alphabet& alphabet) {
    const bool has_subscripts = line.chars.find(U"</sub>") != Chars::npos;
    std::size_t emphasis_close = 0, emphasis_length = 0;
    bool is_in_code = false;
    return rewritten(line, [&](std::size_t at) -> std::optional<Replacement> {
        const Chars rest = line.from(at);
        if (emphasis_close != 0 && at == emphasis_close) return Replacement{emphasis_length, U""};
        if (rest[0] == U'`' && !alphabet.uses(U'`')) {
            if (!is_in_code && is_capital(line[at - 1])) return Replacement{1, U"'"};
            is_in_code = !is_in_code;
            return Replacement{std::min(rest.find_first_not_of(U'`'), rest.size()), U""};
        }
        if (has_subscripts && rest.starts_with(U"<sub>")) return Replacement{5, U"_{"};
        if (has_subscripts && rest.starts_with(U"</sub>")) return Replacement{6, U"}"};
        if (rest.size() > 1 && rest[0] == U'\\' && is_one_of(rest[1], U"|_*<>[]#") && !alphabet.uses(U'\\'))
            return Replacement{2, {rest[1]}};
        if (at <= emphasis_close && emphasis_close != 0) return std::nullopt;
        for (const Chars marker : {U"**", U"__", U"$$", U"$", U"*"}) {
            // A single * or $ is markup only at the start of a line or around a name.
            const std::size_t close =
                rest[0] == marker[0] ? emphasis_end(line, at, marker, !alphabet.lacks(marker[0])) : 0;
            const bool wraps_name = close != 0 && alphabet.lacks(marker[0]) && !is_letter(line[at - 1]) &&
                                    spellings::name_end(line.chars, at + 1) == close;
            if (close == 0 || (marker.size() == 1 && at != 0 && !wraps_name)) continue;
            emphasis_close = close;
            emphasis_length = marker.size();
            return Replacement{marker.size(), U""};
        }
        return std::nullopt;
    });
}

bool is_fence(Chars line) {
    const Chars language = trim(line, U"`~ ");
    return line == U"$$" || line == U"\\[" || line == U"\\]" ||
           ((line.starts_with(U"```") || line.starts_with(U"~~~")) &&
            all_of(language, [](char32_t c) { return is_letter(c); }));
}

bool is_table_rule(Chars line) {
    return line.starts_with(U'|') && line.find(U"--") != Chars::npos && trim(line, U"|-: ").empty();
}

/// A row's cells in a line. Two cells without an arrow are a left and a right side.
LocatedText table_row(const LocatedText& row) {
    const LocatedText cells =
        row.slice(1, row.size() - (row.chars.ends_with(U'|') && !row.chars.ends_with(U"\\|") ? 1 : 0));
    bool needs_arrow = true;
    for (std::size_t at = 0; at < cells.size(); ++at)
        needs_arrow &= !spellings::arrow_at(cells.from(at)) && !cells.from(at).starts_with(U"\\to");
    return rewritten(cells, [&](std::size_t at) -> std::optional<Replacement> {
        if (cells[at] != U'|' || cells[at - 1] == U'\\') return std::nullopt;
        return Replacement{1, std::exchange(needs_arrow, false) ? U" → " : U" "};
    });
}

/// A table's header row names its columns; it becomes a comment unless it holds a rule.
void flatten_tables(Lines& lines) {
    for (std::size_t i = 1; i < lines.size(); ++i) {
        if (!is_table_rule(lines[i].chars)) continue;
        const bool holds_rule =
            lines[i - 1].chars.find(U"->") != Chars::npos || lines[i - 1].chars.find(U'→') != Chars::npos;
        if (lines[i - 1][0] == U'|') lines[i - 1] = holds_rule ? table_row(lines[i - 1]) : LocatedText{};
        for (lines[i] = {}; i + 1 < lines.size() && lines[i + 1][0] == U'|'; ++i)
            lines[i + 1] = table_row(lines[i + 1]);
    }
}

}  // namespace

Lines plain_lines(const std::string& text, const Alphabet& alphabet) {
    const bool breaks_lines = has_part(text, "<br>") && !text.starts_with("<br> ") && !has_part(text, "\n<br> ");
    Lines lines;
    int number = 0;
    for (std::size_t begin = 0, end = 0; begin < text.size(); begin = end + 1) {
        end = std::min(text.find('\n', begin), text.size());
        ++number;
        LocatedText line{to_code_points(std::string_view(text).substr(begin, end - begin)), {}};
        for (std::size_t i = 0; i < line.size(); ++i) line.places.push_back({number, static_cast<int>(i) + 1});
        line = with_plain_characters(line, alphabet).trimmed();
        if (is_fence(line.chars)) continue;
        for (std::size_t from = 0, to = 0; from < line.size() && lines.size() <= limits::lines; from = to + 4) {
            to = std::min(breaks_lines ? line.chars.find(U"<br>", from) : Chars::npos, line.size());
            lines.push_back(line.slice(from, to));
        }
        if (lines.size() > limits::lines)
            throw InputError("the file has more than " + std::to_string(limits::lines) + " lines, which is the limit");
    }
    flatten_tables(lines);
    lines = without_latex(std::move(lines));
    for (LocatedText& line : lines) line = without_inline_markup(line.trimmed(), alphabet).trimmed();
    std::erase_if(lines, [](const LocatedText& line) { return line.empty(); });
    return lines;
}

}  // namespace cfgrade
