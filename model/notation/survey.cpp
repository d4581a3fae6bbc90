#include "model/notation/survey.hpp"

#include "model/containers.hpp"
#include "model/notation/headers.hpp"
#include "model/notation/rule_start.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {

using spellings::ArrowKind;
using spellings::name_key;

Survey::Survey(const Lines& lines, const Alphabet& alphabet) {
    const auto is_weak_rule = [](const LocatedText& line) {
        const std::optional<Header> header = header_of(line);
        const bool is_known = header && header->kind != Header::Kind::unknown && header->key.size() > 1 &&
                              line.chars.find_first_of(U"|'\"") == Chars::npos;
        return rule_start(line) && !is_known;
    };
    uses_weak_arrows = !any_of(lines, [](const LocatedText& line) {
        const std::optional<RuleStart> start = rule_start(line);
        return start && start->arrow.kind != ArrowKind::weak;
    }) && all_of(lines, [](const LocatedText& line) {
        return find_arrow(line) == Chars::npos;
    }) && any_of(lines, is_weak_rule);
    for (const LocatedText& line : lines) {
        const std::optional<RuleStart> start = uses_weak_arrows ? rule_start(line) : clear_rule_start(line);
        if (!start) continue;
        heads.insert(name_key(line.slice(start->name, start->name_end).chars));
        for (std::u32string& word : pieces(line.from(start->body), U" |;")) body_words.insert(std::move(word));
        for (const char32_t c : line.chars) {
            if (symbol_characters.size() < 500 && !is_one_of(c, symbol_characters) &&
                (!alphabet.lacks(c) || is_capital(c)))
                symbol_characters += c;
        }
    }
}

}  // namespace cfgrade
