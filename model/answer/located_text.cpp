#include "model/answer/located_text.hpp"

#include <charconv>

#include "model/containers.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {

std::size_t LocatedText::skip_blanks(std::size_t at) const {
    while ((*this)[at] == U' ') ++at;
    return at;
}

LocatedText LocatedText::slice(std::size_t begin, std::size_t end) const {
    end = std::min(end, size());
    begin = std::min(begin, end);
    return {chars.substr(begin, end - begin), subrange(places, begin, end)};
}

LocatedText LocatedText::trimmed(Chars unwanted) && {
    const std::size_t end = chars.find_last_not_of(unwanted) + 1,
                      begin = std::min(chars.find_first_not_of(unwanted), end);
    chars.erase(end).erase(0, begin);
    places.resize(std::min(end, places.size()));
    places.erase(places.begin(), places.begin() + static_cast<std::ptrdiff_t>(std::min(begin, places.size())));
    return std::move(*this);
}

LocatedText LocatedText::trimmed(Chars unwanted) const& {
    return slice(chars.find_first_not_of(unwanted), chars.find_last_not_of(unwanted) + 1);
}

std::string LocatedText::utf8() const { return to_utf8(chars); }

LocatedTexts LocatedText::split(char32_t separator) const {
    LocatedTexts parts;
    for (std::size_t from = 0; from <= size();) {
        const std::size_t end = std::min(chars.find(separator, from), size());
        parts.push_back(slice(from, end).trimmed());
        from = end + 1;
    }
    return parts;
}

void LocatedText::add(Chars more, Position at) {
    for (const char32_t c : more) {
        chars += c;
        places.push_back(at);
    }
}

void LocatedText::add(const LocatedText& more) {
    chars += more.chars;
    append(places, more.places);
}

Line Line::with_text(LocatedText text) const {
    return {std::move(text), cells, comment, number, follows_gap, names_columns, is_struck_out, has_a_picture};
}

Chars trim(Chars text, Chars unwanted) {
    text.remove_prefix(std::min(text.find_first_not_of(unwanted), text.size()));
    return text.substr(0, text.find_last_not_of(unwanted) + 1);
}

std::vector<std::u32string> pieces(Chars text, Chars separators) {
    std::vector<std::u32string> found;
    for (std::size_t at = text.find_first_not_of(separators); at != Chars::npos;
         at = text.find_first_not_of(separators, at)) {
        found.emplace_back(text.substr(at, text.find_first_of(separators, at) - at));
        at += found.back().size();
    }
    return found;
}

std::size_t quote_end(Chars text, std::size_t at) {
    // No terminal is longer, and the bound keeps a line full of quotes linear.
    constexpr std::size_t longest = 1'000;
    if (at >= text.size() || (text[at] != U'\'' && text[at] != U'"')) return 0;
    const char32_t quote = text[at];
    const Chars rest = text.substr(at + 1, longest);
    if (rest.starts_with(std::u32string{U'\\', quote, quote})) return at + 4;
    if (rest.starts_with(std::u32string{quote, quote})) return at + 3;
    const std::size_t close = rest.find(quote);
    return close == Chars::npos ? 0 : at + close + 2;
}

std::string unquoted(Chars quoted) {
    std::u32string content;
    for (Chars rest = quoted.substr(1, quoted.size() - 2); !rest.empty(); rest.remove_prefix(1)) {
        if (const std::size_t close = rest.find(U'}'); rest.starts_with(U"\\u{") && close != Chars::npos) {
            const std::string digits = to_utf8(rest.substr(3, close - 3));
            unsigned code = 0xFFFD;
            std::from_chars(digits.data(), digits.data() + digits.size(), code, 16);
            content += std::min<char32_t>(code, 0x10FFFF);
            rest.remove_prefix(close);
            continue;
        }
        if (rest.size() > 1 && rest[0] == U'\\' && is_one_of(rest[1], U"\\'\"")) rest.remove_prefix(1);
        content += rest[0];
    }
    return to_utf8(content);
}

std::vector<bool> quoted_places(Chars text) {
    std::vector<bool> quoted(text.size());
    for (std::size_t at = 0; at < text.size(); ++at) {
        const std::size_t end = text[at] == U'\'' || text[at] == U'"' ? quote_end(text, at) : 0;
        if (end == 0) continue;
        const char32_t before = at == 0 || quoted[at - 1] ? U' ' : text[at - 1];
        const bool is_one_sign =
            end == at + 3 && !is_letter(text[at + 1]) && !is_digit(text[at + 1]) && text[at + 1] != U' ';
        const bool is_prime =
            text[at] == U'\'' && (is_capital(before) || is_digit(before) || is_subscript_digit(before) ||
                                  is_one_of(before, U"'}]^") || (is_letter(before) && !is_one_sign));
        if (is_prime) continue;
        for (; at < end; ++at) quoted[at] = true;
        --at;
    }
    return quoted;
}

}  // namespace cfgrade
