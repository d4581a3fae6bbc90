#include "checker/predictive/lookahead_reader.hpp"

#include "model/containers.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

bool means_no_member(Chars text, const Alphabet& alphabet) {
    const bool is_a_sign = text.size() == 1 && (text[0] == U'-' || is_one_of(text[0], spellings::empty_set_signs));
    return (is_a_sign && !alphabet.has(text)) || is_among(text, "none leer nic");
}

/// The member that `text` begins with, and its length.
std::optional<std::pair<Lookahead, std::size_t>> member_at(Chars text, const FormReader& reader) {
    const Alphabet& alphabet = reader.alphabet();
    if (const std::size_t end = quote_end(text, 0); end != 0) {
        const std::string name = unquoted(text.substr(0, end));
        const bool is_the_end = name == "$" && !alphabet.has(U"$");
        return {{is_the_end ? Lookahead::end() : name.empty() ? Lookahead::epsilon() : Lookahead::of(name), end}};
    }
    const Chars word = text.substr(0, std::max<std::size_t>(spellings::name_end(text, 0), 1));
    if (!alphabet.has(word)) {
        const bool is_a_local_epsilon = word == U"e" || (word == U"E" && !reader.is_nonterminal(word));
        if (spellings::is_empty_word(word) || is_a_local_epsilon) return {{Lookahead::epsilon(), word.size()}};
        if (is_among(word, "eof end eoi") || (is_one_of(word[0], U"$#⊣¶") && !alphabet.uses(word[0])))
            return {{Lookahead::end(), word.size()}};
    }
    if (reader.vocabulary().is_prose(word)) return std::nullopt;
    std::size_t length = alphabet.match(text);
    if (length == 0 && (is_letter(word[0]) || is_digit(word[0])))
        length = reader.is_nonterminal(word) ? word.size() : 1;
    if (length == 0) return std::nullopt;
    return {{Lookahead::of(to_utf8(text.substr(0, length))), length}};
}

}  // namespace

std::optional<LookaheadSet> lookahead_set_in(const LocatedText& whole, const FormReader& reader) {
    const Alphabet& alphabet = reader.alphabet();
    Chars text = trim(whole.chars);
    const bool has_brackets = text.starts_with(U'[') && text.ends_with(U']') && alphabet.lacks(U'[');
    if ((text.starts_with(U'{') && text.ends_with(U'}')) || has_brackets) text = trim(text.substr(1, text.size() - 2));
    LookaheadSet set;
    if (means_no_member(text, alphabet)) return set;
    // Where the comma is a terminal, it is the one that follows no member.
    for (bool follows_a_member = false; !text.empty(); text = trim(text)) {
        if (is_one_of(text[0], U",;") && (std::exchange(follows_a_member, false) || !alphabet.uses(text[0]))) {
            text.remove_prefix(1);
            continue;
        }
        const auto member = member_at(text, reader);
        if (!member) return std::nullopt;
        set.insert(member->first);
        text.remove_prefix(member->second);
        follows_a_member = true;
    }
    return set;
}

std::optional<std::string> nonterminal_in(const LocatedText& text, FormReader& reader) {
    const LocatedText name = text.trimmed();
    if (name.empty() || !reader.is_nonterminal(name.chars)) return std::nullopt;
    const Form form = reader.form(name);
    return form.size() == 1 && !form[0].is_terminal ? std::optional(form[0].name) : std::nullopt;
}

LocatedTexts columns_of(const Line& line, const Alphabet& alphabet) {
    if (line.cells.size() > 1) return line.cells;
    if (line.has(U"|") && !alphabet.uses(U'|')) {
        const bool is_closed = line.size() > 1 && line[0] == U'|' && line.chars.ends_with(U'|');
        return line.slice(line[0] == U'|' ? 1 : 0, line.size() - (is_closed ? 1 : 0)).split(U'|');
    }
    LocatedTexts columns;
    for (std::size_t at = 0; at < line.size();) {
        const std::size_t end = std::min(line.chars.find(U"  ", at), line.size());
        columns.push_back(line.slice(at, end));
        at = line.skip_blanks(end);
    }
    return columns;
}

}  // namespace cfgrade
