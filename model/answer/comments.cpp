#include "model/answer/comments.hpp"

#include "model/answer/lexicon.hpp"
#include "model/answer/rule_start.hpp"
#include "model/answer/spellings.hpp"
#include "model/containers.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

std::size_t opener_length(Chars text) {
    if (text.empty() || !is_one_of(text[0], U"/-#%")) return 0;
    for (const Chars directive : {U"%start", U"%token", U"%empty", U"#eps"}) {
        if (text.starts_with(directive)) return 0;
    }
    if (text.starts_with(U"//") || (text.starts_with(U"--") && !trim(text.substr(0, 8), U"-").starts_with(U'>')))
        return 2;
    return text.starts_with(U'#') || text.starts_with(U'%') ? 1 : 0;
}

bool has_a_word(Chars text) {
    return any_of(pieces(text, U" ,.:;!?()"), [](const std::u32string& piece) {
        const auto continues_a_word = [](char32_t c) { return is_letter(c) && !is_capital(c); };
        return piece.size() >= 3 && is_letter(piece[0]) && all_of(piece.substr(1), continues_a_word) &&
               !spellings::is_empty_word(piece);
    });
}

/// The # of "stack symbols: # stmt" is a symbol, since the words behind it are symbols of the other lines.
bool is_in_a_list_of_symbols(const LocatedText& line, std::size_t at, const Lines& lines) {
    const std::size_t colon = line.chars.find(U':');
    if (colon > at || colon > 20 || lines.size() > 1'000 ||
        !mentions(line.from(0).substr(0, colon), "alphabet-of"_words))
        return false;
    return all_of(subrange(pieces(line.from(at + 1), U" ,"), 0, 20), [&](Chars word) {
        return any_of(lines, [&](const Line& other) {
            return other.has(word) && (other.has(U"δ") || find_arrow(other) != Chars::npos);
        });
    });
}

bool opens_comment(const LocatedText& line, std::size_t at, const Alphabet& alphabet, Reading& reading) {
    const std::size_t length = opener_length(line.from(at));
    if (length == 0) return false;
    if (at == 0) return true;
    if (line[at - 1] != U' ' && !(length == 2 && line[at] == U'/' && alphabet.lacks(U'/'))) return false;
    const Chars rest = trim(line.from(at + length).substr(0, 200));
    if (rest.empty() || is_one_of(rest[0], U"|,)}") || (line[at] == U'-' && line[at + 2] != U' ')) return false;
    if (alphabet.lacks(line[at])) {
        // S -> a # b may have been meant with a terminal that the exercise lacks.
        if (!has_a_word(rest)) reading.note(line.place(at), "rest-is-comment"_message);
        return true;
    }
    // The # of "δ(p, a, A # B) = (loop, B)" is a stack symbol, whatever words follow.
    const Chars before = line.from(0).substr(0, at).substr(at - std::min<std::size_t>(at, 200));
    const std::size_t close = rest.find(U") =");
    if (length == 1 && is_one_of(U'(', before) && close < rest.find(U'(')) return false;
    const bool is_prose =
        length == 2 || line[at + 1] == U' '
            ? any_of(pieces(rest, U" "),
                     [&](const std::u32string& word) {
                         return has_a_word(word) && !alphabet.split(word) && !spellings::is_empty_word(word);
                     })
            : false;
    const bool is_comment =
        (is_prose && rest.find(U'|') == Chars::npos) || (!alphabet.is_declared() && line[at] == U'/');
    if (is_comment && length == 1) reading.note(line.place(at), "comment-or-terminal"_message);
    return is_comment;
}

/// The cells of a row, as far as they stand before its comment.
LocatedTexts cells_before(const Line& line, Position last) {
    LocatedTexts cells;
    for (const LocatedText& cell : line.cells) {
        if (!cell.empty() && cell.place().column > last.column) break;
        const auto end = std::partition_point(cell.places.begin(), cell.places.end(),
                                              [&](Position at) { return at.column <= last.column; });
        cells.push_back(cell.slice(0, static_cast<std::size_t>(end - cell.places.begin())).trimmed());
    }
    return cells;
}

}  // namespace

Lines without_comments(const Lines& lines, const Alphabet& alphabet, Reading& reading) {
    const bool has_blocks =
        any_of(lines, [](const LocatedText& line) { return line.chars.find(U"*/") != Chars::npos; });
    const bool slash_star_is_terminal = alphabet.uses(U'/') && alphabet.uses(U'*');
    Lines out;
    std::optional<Position> open_block;
    out.reserve(lines.size());
    for (const Line& line : lines) {
        if (!open_block && !line.has_one_of(U"/#%") && !line.has(U"--") && trim(line.chars).size() == line.size()) {
            out.push_back(line);
            continue;
        }
        const std::vector<bool> quoted = quoted_places(line.chars);
        LocatedText kept;
        for (std::size_t at = 0; at < line.size(); ++at) {
            const Chars rest = line.from(at);
            if (open_block) {
                if (rest.starts_with(U"*/")) open_block.reset();
                at += open_block ? 0 : 1;
            } else if (!quoted[at] && has_blocks && rest.starts_with(U"/*") &&
                       (!slash_star_is_terminal || line[at + 2] == U' ' || at == 0)) {
                open_block = line.place(at++);
                kept.add(U" ", line.place(at));
            } else if (!quoted[at] &&
                       !(rest[0] == U'#' && at == line.chars.find(U'#') && is_in_a_list_of_symbols(line, at, lines)) &&
                       opens_comment(line, at, alphabet, reading)) {
                break;
            } else {
                kept.add(rest.substr(0, 1), line.place(at));
            }
        }
        out.push_back(line.with_text(kept.trimmed()));
        if (out.back().empty() && !line.empty()) out.back().comment = line;
        if (out.back().size() < line.size())
            out.back().cells = out.back().empty() ? LocatedTexts{} : cells_before(line, kept.place(kept.size()));
    }
    if (open_block) reading.error(*open_block, "open-comment"_message);
    return out;
}

}  // namespace cfgrade
