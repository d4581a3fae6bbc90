// Each kind of markup is undone by a pass of its own. Between the passes an empty line stands for a gap, a tab for the
// end of a cell, `struck_text` for what was struck out and `picture_mark` for a picture; the last pass turns those into
// the fields of a Line.
#include "model/answer/markup/markup.hpp"

#include "model/answer/markup/graph_languages.hpp"
#include "model/answer/markup/latex_markup.hpp"
#include "model/answer/markup/markdown_markup.hpp"
#include "model/answer/markup/rewriting.hpp"
#include "model/answer/markup/state_diagrams.hpp"
#include "model/answer/markup/struck_text.hpp"
#include "model/answer/markup/tikz_trees.hpp"
#include "model/answer/markup/typst_markup.hpp"
#include "model/answer/spellings.hpp"
#include "model/containers.hpp"
#include "model/limits.hpp"
#include "model/text/html_text.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

void enforce_line_limit(std::size_t count) {
    if (count > limits::lines) throw InputError("too-many-lines"_message.with("limit", limits::lines));
}

LocatedText with_plain_characters(const LocatedText& line, const Alphabet& alphabet) {
    return rewritten(line, [&](std::size_t at) -> Rewrite {
        const std::optional<Entity> entity = line[at] == U'&' ? entity_at(line.from(at)) : std::nullopt;
        const bool is_entity = entity && !(alphabet.uses(U'&') && alphabet.uses(U';'));
        const char32_t c = is_entity ? entity->character : line[at];
        const std::size_t length = is_entity ? entity->length : 1;
        // Text from a PDF sets a prime off from its name.
        if (c == U' ' && line[at + 1] == U'′' && is_capital(line[at - 1]) && !is_letter(line[at + 2]))
            return Replacement{1, U""};
        if (c < 0x80 || alphabet.uses(c)) return is_entity ? Rewrite({length, {c}}) : std::nullopt;
        if (is_blank(c)) return Replacement{length, c == U'\u2003' ? U"  " : U" "};
        if (is_invisible(c)) return Replacement{length, U""};
        const auto* row =
            first_where(spellings::lookalikes, [&](const auto& candidate) { return is_one_of(c, candidate.typed); });
        return Replacement{length, row != nullptr ? std::u32string(row->meant) : std::u32string{without_styling(c)}};
    });
}

LocatedTexts located_lines(const std::string& text, const Alphabet& alphabet) {
    LocatedTexts lines;
    std::size_t with_content = 0;
    int number = 0;
    for (std::size_t begin = 0, end = 0; begin < text.size(); begin = end + 1) {
        end = std::min(text.find('\n', begin), text.size());
        ++number;
        LocatedText line{to_code_points(std::string_view(text).substr(begin, end - begin)), {}};
        line.places.reserve(line.size());
        for (std::size_t i = 0; i < line.size(); ++i) line.places.push_back({number, static_cast<int>(i) + 1});
        if (is_one_of(long_stroke, line.chars)) line = with_strokes_applied(line);
        const auto is_plain = [](char32_t c) { return (c < 0x80 && c != U'&') || c == U'δ'; };
        line = (all_of(line.chars, is_plain) ? std::move(line) : with_plain_characters(line, alphabet)).trimmed();
        // In a row whose every cell ends with a tab, those at the start are empty cells and not an indent.
        if (!line.chars.ends_with(U'\t') || trim(line.chars, U" \t").empty()) line = std::move(line).trimmed(U" \t");
        if (!line.empty()) enforce_line_limit(++with_content);
        if (!line.empty() || (!lines.empty() && !lines.back().empty())) lines.push_back(std::move(line));
    }
    return lines;
}

/// In a drawing, a backslash escapes nothing.
bool is_only_strokes(const LocatedText& line) { return trim(line.chars, U" \t/|\\_").empty(); }

Line finished(LocatedText text) {
    Line line;
    line.number = text.place().line;
    if (is_one_of(struck_text, text.chars)) {
        text = without_struck_text(text);
        line.is_struck_out = text.empty();
    }
    line.has_a_picture = is_one_of(picture_mark, text.chars);
    if (line.has_a_picture) std::replace(text.chars.begin(), text.chars.end(), picture_mark, U' ');
    if (text.has(U"\t") && text.size() <= limits::table_row) {
        line.cells = text.split(U'\t');
        if (line.cells.back().empty()) line.cells.pop_back();
    }
    const auto widen_tab = [&](std::size_t at) { return text[at] == U'\t' ? Rewrite({1, U"  "}) : std::nullopt; };
    return line.with_text((text.has(U"\t") ? rewritten(text, widen_tab) : std::move(text)).trimmed());
}

}  // namespace

Lines plain_lines(const std::string& text, const Alphabet& terminals, Topic topic) {
    const Alphabet alphabet = topic == Topic::regular ? terminals.with_signs(U"*") : terminals;
    LocatedTexts texts = located_lines(text, alphabet);
    if (topic == Topic::regular) texts = with_state_diagrams_as_moves(std::move(texts));
    texts = with_graphs_in_brackets(std::move(texts), alphabet);
    texts = without_blocks_and_tags(with_tikz_trees_in_brackets(std::move(texts), alphabet));
    const std::set<int> header_rows = flatten_tables(texts);
    if (is_latex(texts)) {
        texts = without_latex(std::move(texts));
    } else if (is_typst(texts, alphabet)) {
        texts = without_typst(texts);
    }
    Lines lines;
    bool follows_gap = false;
    const bool has_italic_rules = topic != Topic::regular && any_of(texts, has_an_italic_left_side);
    lines.reserve(texts.size());
    for (LocatedText& marked_up : texts) {
        Line line = finished(is_only_strokes(marked_up) ? std::move(marked_up)
                                                        : without_inline_markup(marked_up, alphabet, has_italic_rules));
        if (line.empty() && !line.is_struck_out && !line.has_a_picture) {
            follows_gap = true;
            continue;
        }
        line.follows_gap = std::exchange(follows_gap, false);
        line.names_columns = header_rows.contains(line.number);
        lines.push_back(std::move(line));
        enforce_line_limit(lines.size());
    }
    return lines;
}

}  // namespace cfgrade
