#include "model/notation/regular/finite_headers.hpp"

#include "model/answer/assignments.hpp"
#include "model/answer/lexicon.hpp"
#include "model/containers.hpp"
#include "model/limits.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

using Role = FiniteStatement::Role;

std::optional<Role> role_of_word(Chars word) {
    if (word.size() < 3) return std::nullopt;
    if (is_among(word, "start-part"_words)) return Role::start;
    if ((is_among(word, "final-or-accepting"_words) && !is_among(word, "finally"_words)) || word == U"end" ||
        word == U"End")
        return Role::final;
    return std::nullopt;
}

std::optional<Role> role_of_label(Chars label) {
    const std::vector<NamedState> words = states_named_in(label);
    if (words.empty() || words.size() > 6 || mentions(label, "negation-in-header"_words) || label.starts_with(U"non"))
        return std::nullopt;
    for (const NamedState& word : words) {
        if (const std::optional<Role> role = role_of_word(to_code_points(word.name))) return role;
    }
    if (mentions(label, "stack"_words) || words.back().name == "Γ") return Role::stack;
    if (mentions(label, "input-label"_words) || words.back().name == "Σ") return Role::terminals;
    if (mentions(label, "state-part"_words) && words.size() < 3 && words.back().name.size() > 4) return Role::states;
    return std::nullopt;
}

/// "F = {…}" and "q0 = p". Where such a letter is a state itself, the assembly takes the statement for a legend.
std::optional<Role> role_of_letter(const std::string& name) {
    static const std::map<std::string, Role> roles{
        {"F", Role::final},   {"F'", Role::final}, {"F_D", Role::final}, {"E", Role::final},  {"A", Role::final},
        {"S", Role::start},   {"I", Role::start},  {"s", Role::start},   {"s0", Role::start}, {"q0", Role::start},
        {"q0'", Role::start}, {"Q0", Role::start}, {"z0", Role::start},  {"Q", Role::states}, {"Q'", Role::states},
        {"K", Role::states},  {"Z", Role::states}};
    return roles.contains(name) ? std::optional(roles.at(name)) : std::nullopt;
}

Names names_in(Chars value) {
    Names names = mapped(states_named_in(value), [](const NamedState& each) { return each.name; });
    std::erase_if(names, [&](const std::string& name) {
        const std::u32string word = to_code_points(name);
        return word.size() > 2 && (is_among(word, "none"_words) || is_among(word, "and"_words));
    });
    return names;
}

/// In "final: {p}, {p,q}" each set is a state. `first` is a part of `text`.
Chars with_further_sets(Chars first, Chars text) {
    const auto begin = static_cast<std::size_t>(first.data() - text.data());
    std::size_t end = begin + first.size();
    for (const NamedState& next : states_named_in(text.substr(end))) {
        const std::size_t offset = begin + first.size();
        if (text[offset + next.begin] != U'{' && is_among(to_code_points(next.name), "and"_words)) continue;
        if (text[offset + next.begin] != U'{' || trim(text.substr(offset + next.end)).starts_with(U'=')) break;
        end = offset + next.end;
    }
    return text.substr(begin, end - begin);
}

/// The states and the terminals come first in every course's order, and then the start before the final states.
void add_tuple(const Tuple& tuple, Position at, std::vector<FiniteStatement>& found) {
    if (tuple.parts.size() > 5) return found.push_back({Role::stack, {}, at});
    std::vector<Chars> named = filtered(subrange(tuple.parts, 2), [](Chars part) {
        return !is_one_of(part[0], U"δΔ") && !trim(part, U"{ ,}").empty() == (part != U"{}");
    });
    std::erase_if(named, [](Chars part) { return part == U"d" || part == U"delta" || part == U"F"; });
    for (std::size_t i = 0; i < named.size() && i < 2; ++i) {
        const bool is_final = i == 1 || (named.size() == 1 && named[0][0] == U'{');
        found.push_back({is_final ? Role::final : Role::start, names_in(named[i]), at, named[i][0] != U'{'});
    }
}

void add_sentence(Chars sentence, Position at, std::vector<FiniteStatement>& found) {
    std::vector<NamedState> words = states_named_in(sentence);
    std::vector<std::pair<std::size_t, Role>> keywords;
    for (std::size_t i = 0; i < words.size(); ++i) {
        if (const std::optional<Role> role = role_of_word(to_code_points(words[i].name)))
            keywords.emplace_back(i, *role);
    }
    if (keywords.empty() || mentions(sentence, "negation-in-header"_words) || sentence.find(U"non") != Chars::npos)
        return;
    const auto is_a_copula = [](const NamedState& word) {
        return is_among(to_code_points(word.name), "is"_words) || word.name == "are" || word.name == "ist" ||
               word.name == "sind" || word.name == "jsou";
    };
    const auto names_between = [&](std::size_t begin, std::size_t end) {
        return mapped(subrange(words, begin, end), [](const NamedState& word) { return word.name; });
    };
    // "q is final" names its states before the keyword, and "the final state is q" behind it.
    const bool has_subjects_first =
        any_of(subrange(words, 0, keywords[0].first), is_a_copula) || keywords.back().first + 1 == words.size();
    for (std::size_t k = 0; k < keywords.size(); ++k) {
        const auto [place, role] = keywords[k];
        Names names = has_subjects_first
                          ? names_between(k == 0 ? 0 : keywords[k - 1].first + 1, place)
                          : names_between(place + 1, k + 1 < keywords.size() ? keywords[k + 1].first : words.size());
        const bool means_all = role == Role::final && mentions(sentence, "every"_words) &&
                               (mentions(sentence, "except"_words) || has_subjects_first);
        if (means_all) names = mentions(sentence, "except"_words) ? names_between(0, words.size()) : Names{};
        // "p is the start and also final"
        if (has_subjects_first && k > 0 && !any_of(subrange(words, keywords[k - 1].first, place), is_a_copula))
            append(names, found.back().names);
        found.push_back({role, names, at, true, means_all});
    }
}

}  // namespace

std::vector<FiniteStatement> finite_statements_in(const LocatedText& line) {
    std::vector<FiniteStatement> found;
    const Position at = line.place();
    if (trim(line.chars).empty() || line.size() > 8 * limits::table_row) return found;
    std::u32string text = line.chars;
    if (const std::optional<Tuple> tuple = tuple_in(text); tuple && tuple->is_closed && tuple->parts.size() >= 5) {
        add_tuple(*tuple, at, found);
        text.replace(0, tuple->end, tuple->end, U' ');
    }
    const std::size_t of_the_tuple = found.size();
    for (Assignment stated : assignments_in(text)) {
        if (stated.is_set() && role_of_label(stated.label)) stated.value = with_further_sets(stated.value, text);
        const std::string name = state_name(stated.name());
        std::optional<Role> role = role_of_label(stated.label);
        const bool is_a_lone_name = state_end(stated.label, 0) == stated.label.size();
        if (!role && is_a_lone_name && (stated.is_set() || stated.value == U"∅"))
            found.push_back(
                {Role::legend, {name, names_in(stated.value).empty() ? "∅" : names_in(stated.value)[0]}, at});
        if (!role && stated.label.starts_with(U'{') && is_a_lone_name && names_in(stated.value).size() == 1)
            found.push_back({Role::legend, {names_in(stated.value)[0], state_name(stated.label)}, at});
        const bool is_by_a_letter = !role;
        if (!role && names_in(stated.value).size() <= 1) role = role_of_letter(name);
        if (!role) continue;
        const bool has_words = mentions(stated.value, "every"_words) || mentions(stated.value, "except"_words);
        if (role == Role::terminals) {
            found.push_back({*role, mapped(arguments_in(trim(stated.value, U"{} .")), to_utf8), at});
        } else {
            found.push_back({*role, names_in(stated.value), at, has_words || (is_by_a_letter && !stated.is_set()),
                             has_words && role == Role::final});
        }
    }
    if (found.size() > of_the_tuple) return found;
    for (const std::u32string& sentence : pieces(text, U".;")) add_sentence(sentence, at, found);
    return found;
}

}  // namespace cfgrade
