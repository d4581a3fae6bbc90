#include "model/notation/regular/letters.hpp"

#include "model/answer/lexicon.hpp"
#include "model/answer/spellings.hpp"
#include "model/answer/states.hpp"
#include "model/limits.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {

Names LetterReader::range(char32_t first, char32_t last) const {
    Names letters;
    for (char32_t c = first; c <= last && last - first < limits::terminals; ++c) {
        if (!alphabet_.is_declared() || alphabet_.has({&c, 1})) letters.push_back(to_utf8({&c, 1}));
    }
    return letters;
}

std::optional<Names> LetterReader::item(Chars text) const {
    if (text.empty()) return std::nullopt;
    if (alphabet_.has(text)) return Names{to_utf8(text)};
    if (text.size() > 2 && quote_end(text, 0) == text.size()) {
        const std::string name = unquoted(text);
        return !terminals_ || contains(*terminals_, name) ? std::optional(Names{name}) : std::nullopt;
    }
    const bool is_a_spare_sign = text.size() == 1 && is_one_of(text[0], U"eE$&#@^_") && alphabet_.is_declared();
    if (spellings::is_empty_word(text) || is_a_spare_sign) return Names{""};
    if (text == U"Σ" || text == U"∑") return terminals_;
    const Chars between = text.size() > 2 ? trim(text.substr(1, text.size() - 2)) : U"";
    if (between == U"-" || between == U".." || between == U"...") {
        const Names letters = range(text[0], text.back());
        return letters.empty() ? std::nullopt : std::optional(letters);
    }
    const bool is_a_name = text.size() <= limits::name_length &&
                           (text.size() == 1 || all_of(text, [](char32_t c) { return is_letter(c) || is_digit(c); }));
    return !terminals_ && is_a_name && text != U"-" ? std::optional(Names{to_utf8(text)}) : std::nullopt;
}

std::optional<Names> LetterReader::letters_in(Chars label) const {
    label = trim(label);
    if (std::optional<Names> one = item(label)) return one;
    if (label.size() > 2 && is_one_of(label[0], U"{[(\"") && is_one_of(label.back(), U"}])\"") &&
        (label[0] != U'"' || count_of(label, U'"') == 2))
        label = label.substr(1, label.size() - 2);
    Names letters;
    for (const Chars argument : arguments_in(label)) {
        const std::optional<Names> whole = item(argument);
        for (const std::u32string& piece :
             whole ? std::vector<std::u32string>{} : pieces(argument, terminals_ ? U" |+∪" : U"|+∪")) {
            const std::optional<Names> some = item(trim(piece));
            if (!some && !is_among(piece, "or"_words)) return std::nullopt;
            append(letters, some.value_or(Names{}));
        }
        append(letters, whole.value_or(Names{}));
    }
    return letters.empty() ? std::nullopt : std::optional(letters);
}

Names LetterReader::required_in(Chars label, Position at) const {
    if (const std::optional<Names> letters = letters_in(label)) return *letters;
    label = trim(label);
    if (is_one_of(U'/', label) && is_one_of(U',', label)) throw InputError("finite-has-a-stack"_message, at);
    if (label.empty()) throw InputError("finite-broken-move"_message, at);
    if (!terminals_ || alphabet_.split(label))
        throw InputError("finite-reads-one-terminal"_message.with("text", label), at);
    if (label.size() == 1 && label[0] < 0x80 && (is_letter(label[0]) || is_digit(label[0]))) return {to_utf8(label)};
    throw InputError(no_terminal(to_utf8(label)), at);
}

Message LetterReader::no_terminal(const std::string& text) const {
    return "not-a-terminal-to-read"_message.with("text", text).with("terminals", alphabet_.listing());
}

}  // namespace cfgrade
