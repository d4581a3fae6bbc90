#include "checker/choices/copied_text.hpp"

#include "model/answer/lexicon.hpp"
#include "model/limits.hpp"
#include "model/notation/formulas.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

bool is_alphanumeric(char32_t c) { return is_letter(c) || is_digit(c); }

}  // namespace

std::vector<Span> word_spans(const LocatedText& text) {
    std::vector<Span> words;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (!is_alphanumeric(text[at])) continue;
        if (at == 0 || !is_alphanumeric(text[at - 1])) words.push_back({at, at});
        words.back().end = at + 1;
    }
    return words;
}

std::optional<Span> copy_of(const Proposition& proposition, const LocatedText& text) {
    const auto letters_of = [](Chars chars, std::vector<std::size_t>& places) {
        std::u32string letters;
        for (std::size_t at = 0; at < chars.size(); ++at) {
            if (!is_alphanumeric(chars[at])) continue;
            letters += to_small(chars[at]);
            places.push_back(at);
        }
        return letters;
    };
    std::vector<std::size_t> places, ignored;
    const std::u32string wanted = letters_of(to_code_points(without_formulas(proposition.text)), ignored);
    const std::size_t at = letters_of(text.from(0).substr(0, limits::table_row), places).find(wanted);
    if (wanted.empty() || at == Chars::npos) return std::nullopt;
    const Span span{places[at], places[at + wanted.size() - 1] + 1};
    const bool is_whole = !is_alphanumeric(text[span.begin - 1]) && !is_alphanumeric(text[span.end]);
    return is_whole ? std::optional(span) : std::nullopt;
}

bool is_a_pass(Chars text) { return trim(text, U" .-?_").empty() || is_among(text, "pass"_words); }

}  // namespace cfgrade
