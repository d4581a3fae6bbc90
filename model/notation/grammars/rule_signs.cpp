#include "model/notation/grammars/rule_signs.hpp"

#include "model/containers.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

constexpr Chars repetition_signs = U"*+?";

/// 0 if the rule ends otherwise.
char32_t closer_of(const RuleText& rule) {
    const Chars body = trim(rule.body.chars);
    return !body.empty() && is_one_of(body.back(), spellings::rule_closers) && !body.ends_with(U"..") ? body.back() : 0;
}

/// The closers that also stand bare inside a rule.
std::set<char32_t> inner_closers(const std::vector<RuleText>& rules) {
    std::set<char32_t> found;
    for (const RuleText& rule : rules) {
        const Chars body = trim(rule.body.chars);
        const std::vector<bool> quoted = quoted_places(body);
        for (std::size_t at = 0; at + 1 < body.size(); ++at) {
            // The commas of a name such as [p,Z,q] are its own.
            if (is_one_of(body[at], U"[<")) at = std::max(at + 1, spellings::name_end(body, at)) - 1;
            if (!quoted[at] && is_one_of(body[at], spellings::rule_closers)) found.insert(body[at]);
        }
    }
    return found;
}

bool closes_every_line(const std::vector<RuleText>& rules) {
    for (std::size_t i = 0; i + 1 < rules.size(); ++i) {
        const bool ends_its_line = rules[i + 1].head.place().line != rules[i].body.place(Chars::npos).line;
        if (ends_its_line && closer_of(rules[i]) == 0) return false;
    }
    return true;
}

std::set<char32_t> quoted_signs(const std::vector<RuleText>& rules) {
    std::set<char32_t> found;
    for (const RuleText& rule : rules) {
        const std::vector<bool> quoted = quoted_places(rule.body.chars);
        for (std::size_t at = 0; at < quoted.size(); ++at) {
            if (quoted[at]) found.insert(rule.body[at]);
        }
    }
    return found;
}

struct Operator {
    Position at;
    char32_t sign;
    bool is_certain;
};

/// The first bare sign that stands where EBNF has its operators, or the first of which that is certain.
std::optional<Operator> find_operator(const LocatedText& body, const std::set<char32_t>& also_quoted) {
    const std::vector<bool> quoted = quoted_places(body.chars);
    std::optional<Operator> suspect;
    bool is_in_a_group = false, group_has_quotes = false;
    for (std::size_t at = 0; at < body.size(); ++at) {
        const char32_t c = body[at], before = body[at - 1], after = body[at + 1];
        group_has_quotes |= is_in_a_group && quoted[at];
        if (quoted[at]) continue;
        const bool closes_group = is_in_a_group && is_one_of(c, U")]}");
        const bool is_repeated = closes_group && is_one_of(after, repetition_signs);
        if (closes_group && (also_quoted.contains(c) || (is_repeated && group_has_quotes)))
            return Operator{body.place(at + (is_repeated ? 1 : 0)), is_repeated ? after : c, true};
        const bool is_postfix = is_one_of(c, repetition_signs) && at > 0 && !is_one_of(before, U" |(_") &&
                                before != c && (after == 0 || is_one_of(after, U" |"));
        if (!suspect && (is_postfix || (closes_group && c != U')' && group_has_quotes)))
            suspect = Operator{body.place(at), c, false};
        if (is_one_of(c, U"([{") && before != U'_') is_in_a_group = true;
        if (closes_group) is_in_a_group = group_has_quotes = false;
    }
    return suspect;
}

}  // namespace

void drop_closers(std::vector<RuleText>& rules, const Alphabet& alphabet, bool drops_every_one, Reading& reading) {
    const bool is_habit = closes_every_line(rules);
    const std::set<char32_t> inner = inner_closers(rules);
    std::set<char32_t> noted;
    for (RuleText& rule : rules) {
        const char32_t c = closer_of(rule);
        if (c == 0) continue;
        const std::size_t at = rule.body.chars.find_last_not_of(U' ');
        const bool is_terminal = alphabet.is_declared() ? alphabet.uses(c) : !is_habit || inner.contains(c);
        if (!alphabet.is_declared() && noted.insert(c).second) {
            reading.note(
                rule.body.place(at),
                (is_terminal ? "closer-as-terminal"_message : "closer-as-end"_message).with("sign", Chars(&c, 1)));
        }
        if (!is_terminal || drops_every_one) rule.body = rule.body.slice(0, at);
    }
}

void check_for_ebnf(const std::vector<RuleText>& rules, const Alphabet& alphabet, bool is_given, Reading& reading) {
    const std::set<char32_t> also_quoted = quoted_signs(rules);
    if (alphabet.is_declared() && also_quoted.empty()) return;
    bool is_noted = false;
    for (const RuleText& rule : rules) {
        const std::optional<Operator> found = find_operator(rule.body, also_quoted);
        // The splitter refuses a sign that is no terminal.
        if (!found || alphabet.lacks(found->sign)) continue;
        const Chars sign(&found->sign, 1);
        if (found->is_certain && !is_given) {
            reading.error(found->at, "ebnf-operator"_message.with("sign", sign));
        } else if (!std::exchange(is_noted, true)) {
            reading.note(found->at, "ebnf-sign-as-terminal"_message.with("sign", sign));
        }
    }
}

}  // namespace cfgrade
