#include "model/notation/grammars/survey.hpp"

#include "model/containers.hpp"
#include "model/notation/grammars/headers.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

using spellings::ArrowFamily;
using spellings::ArrowKind;

/// Without declared terminals any word could be symbols, so only a remark that is plainly one is left out.
Chars without_plain_remark(Chars body) {
    const Vocabulary shapes{Alphabet(Names{})};
    for (const Chars opener : {U"  (", U"  [", U"  - ", U"  <- "}) {
        const std::size_t at = body.find(opener);
        if (at == Chars::npos || trim(body.substr(0, at)).empty() || trim(body.substr(0, at)).ends_with(U'|')) continue;
        const Chars rest = body.substr(at);
        const bool is_closed = !is_one_of(opener[2], U"([") || is_one_of(rest.back(), U")]");
        if (is_closed && !is_one_of(U'|', rest) &&
            any_of(shapes.prose_in(rest), [](Span word) { return word.size() > 3; }))
            return body.substr(0, at);
    }
    const bool is_sentence = body.ends_with(U'.') && !body.ends_with(U" .") && shapes.prose_in(body).size() >= 4;
    return is_sentence && !is_one_of(U'|', body) ? trim(body).substr(0, trim(body).find(U' ')) : body;
}

/// Single arrows win wherever they make a rule. Between the others the bars decide, since a derivation has none.
ArrowFamily family_of_rules(const Lines& lines) {
    std::set<ArrowFamily> seen, seen_with_bar;
    for (const Line& line : lines) {
        const std::optional<RuleStart> start = opening_rule(line);
        const bool has_bar = line.has(U"|");
        if (!start) {
            if (has_bar && find_arrow(line) != Chars::npos) seen.insert(ArrowFamily::single);
            continue;
        }
        const Chars name = start->name_in(line);
        const bool is_chain = !has_bar && arrows_in(line).size() > 1 && !line.has_one_of(U",;.");
        const bool is_header =
            start->arrow.kind == ArrowKind::weak &&
            ((header_kind(name) != HeaderKind::unknown && name.size() > 1 && !line.has_one_of(U"|'\"")) ||
             line[line.skip_blanks(start->body)] == U'{');
        const bool is_french = start->arrow.kind == ArrowKind::pasted && !spellings::is_short_name(name);
        if (is_chain || is_header || is_french) continue;
        if (start->arrow.family() == ArrowFamily::single) return ArrowFamily::single;
        seen.insert(start->arrow.family());
        if (has_bar) seen_with_bar.insert(start->arrow.family());
    }
    if (!seen_with_bar.empty()) return *seen_with_bar.begin();
    return seen.empty() ? ArrowFamily::doubled : *seen.begin();
}

}  // namespace

Survey::Survey(const Lines& lines, const ReadOptions& options)
    : vocabulary(Alphabet(options.terminals)), family_(family_of_rules(lines)) {
    for (const Line& line : lines) {
        add_heads(line);
        const std::optional<RuleStart> start = opening_rule(line);
        const bool is_rule = start && (start->arrow.kind != ArrowKind::weak || uses_weak_arrows());
        const bool is_continuation = line[0] == U'|' || spellings::arrow_at(line.chars);
        if (!is_rule && !is_continuation) continue;
        const Chars body = line.from(is_rule ? start->body : 1);
        for (std::u32string& word : pieces(body, U" |;")) body_words_.insert(std::move(word));
        if (!options.terminals) vocabulary.add_symbols(options.is_given ? body : without_plain_remark(body));
    }
    for (const Line& line : lines) add_weak_head(line);
}

void Survey::add_heads(const LocatedText& line) {
    const std::optional<RuleStart> first = clear_rule_start(line);
    if (first && (first->arrow.kind == ArrowKind::plain || spellings::is_short_name(first->name_in(line))))
        vocabulary.add_name(first->name_in(line));
    for (const ArrowPlace& arrow : arrows_in(line)) {
        const std::optional<RuleStart> start = rule_start_before(line, arrow.at);
        if (!start) continue;
        const char32_t before = line[start->name - (line[start->name - 1] == U' ' ? 2 : 1)];
        if (spellings::is_short_name(start->name_in(line)) || is_one_of(before, U",;.:{"))
            vocabulary.add_name(start->name_in(line));
    }
}

void Survey::add_weak_head(const LocatedText& line) {
    const std::optional<RuleStart> start = rule_start(line);
    // Yacc puts a left side on a line of its own.
    const Chars name = start ? start->name_in(line) : line.from(0);
    const bool is_a_name =
        !name.empty() && spellings::name_end(name, 0) == name.size() && !vocabulary.alphabet().split(name);
    const bool looks_like_a_rule =
        start && uses_weak_arrows() && (spellings::is_short_name(name) || line.has_one_of(U"|'\""));
    if (is_a_name && (looks_like_a_rule || is_used(name))) vocabulary.add_name(name);
}

bool Survey::is_rule_arrow(const spellings::Arrow& arrow) const {
    return arrow.family() == family_ || arrow.family() == ArrowFamily::single;
}

}  // namespace cfgrade
