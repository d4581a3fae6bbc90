#include "generator/sampling/regular_bank.hpp"

#include "checker/phrasing/phrasebook.hpp"
#include "model/notation/formulas.hpp"
#include "model/notation/keywords.hpp"
#include "model/notation/regular/regex_reader.hpp"
#include "model/notation/regular/regular_writer.hpp"
#include "model/regular/constructions.hpp"
#include "model/regular/minimisation.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

const Names binary_digits{"0", "1"};

struct RegularSlots {
    std::map<char, std::string> in_patterns, in_formulas;
    int modulus, remainder;
};

RegularSlots draw_regular_slots(const Names& terminals, Random& random) {
    RegularSlots slots{};
    const auto typed = [](const std::string& letter) { return letter_text({letter}, 0); };
    for (const char slot : {'u', 'v', 'w', 'a'}) {
        Word word(slot == 'a' ? 1 : slot == 'v' ? 2 : slot == 'w' ? 4 : 2 + random.below(2));
        for (std::string& letter : word) letter = random.pick(terminals);
        slots.in_patterns[slot] = "(" + join(mapped(word, typed), " ") + ")";
        slots.in_formulas[slot] = word_in_a_formula(word);
        if (slot == 'a') slots.in_patterns['B'] = "(" + join(mapped(without(terminals, word), typed), "|") + ")";
    }
    const std::size_t count = 2 + random.below(3);
    slots.modulus = 2 + static_cast<int>(random.below(4));
    slots.remainder = 1 + static_cast<int>(random.below(slots.modulus - 1));
    for (const auto& [slot, number] : {std::pair('n', static_cast<int>(count)),
                                       {'m', static_cast<int>(count) - 1},
                                       {'k', slots.modulus},
                                       {'r', slots.remainder}}) {
        slots.in_patterns[slot] = "{" + std::to_string(number) + "}";
        slots.in_formulas[slot] = std::to_string(number);
    }
    return slots;
}

Regex regex_with_slots(const std::string& pattern, const RegularSlots& slots, const Names& terminals) {
    std::string text;
    for (const char c : pattern) text += slots.in_patterns.contains(c) ? slots.in_patterns.at(c) : std::string(1, c);
    return regex_from(text, terminals);
}

/// A state for each remainder. ε counts as 0.
FiniteAutomaton automaton_of_numerals(int modulus, int remainder) {
    FiniteAutomaton automaton{.letters = binary_digits, .starts = {0}};
    for (int state = 0; state < modulus; ++state) {
        automaton.add_state(std::to_string(state), state == remainder);
        for (const int digit : {0, 1}) automaton.moves.push_back({state, digit, (2 * state + digit) % modulus});
    }
    return automaton;
}

/// The first of the shortest words that lead to each state. The states are in that order.
Meanings words_to_the_states(const FiniteAutomaton& least) {
    std::map<int, Word> words{{0, {}}};
    for (const Transition& move : least.moves)
        words.try_emplace(move.to, concatenated(words.at(move.from), {least.letters[move.letter]}));
    return mapped(words, [&](const auto& each) {
        return std::pair(
            least.name(each.first),
            replace_all(Phrasebook().phrase("bank-regular-state"), "{1}",
                        "$" + (each.second.empty() ? "\\varepsilon" : word_in_a_formula(each.second)) + "$"));
    });
}

}  // namespace

const std::vector<RegularFamily>& regular_families() {
    constexpr Difficulty easy = Difficulty::easy, medium = Difficulty::medium, hard = Difficulty::hard;
    static const std::vector<RegularFamily> table{
        {"begins-with", easy, "prefixes", "u", {"uΣ*"}},
        {"does-not-begin-with", easy, "prefixes", "u", {"!uΣ*"}},
        {"letter-from-the-start", easy, "prefixes", "na", {"Σ^m aΣ*"}},
        {"ends-with", easy, "suffixes", "u", {"Σ*u"}},
        {"does-not-end-with", medium, "suffixes", "u", {"!Σ*u"}},
        {"ends-with-long", medium, "suffixes", "w", {"Σ*w"}},
        {"ends-with-either", medium, "suffixes", "uv", {"Σ*(u|v)"}},
        {"letter-from-the-end", hard, "suffixes", "na", {"Σ*aΣ^m"}},
        {"has-factor", easy, "factors", "u", {"Σ*uΣ*"}},
        {"has-long-factor", medium, "factors", "w", {"Σ*wΣ*"}},
        {"lacks-factor", medium, "factors", "u", {"!Σ*uΣ*"}},
        {"factor-twice", medium, "factors", "v", {"Σ*vΣ*vΣ*"}},
        {"factors-in-order", hard, "factors", "uv", {"Σ*uΣ*vΣ*"}},
        {"either-factor", hard, "factors", "uv", {"Σ*(u|v)Σ*"}},
        {"both-factors", hard, "factors", "uv", {"Σ*uΣ*", "Σ*vΣ*"}},
        {"one-factor-only", hard, "factors", "vu", {"Σ*vΣ*", "!Σ*uΣ*"}},
        {"exact-count", easy, "counts", "an", {"B*(aB*)^n"}},
        {"least-count", easy, "counts", "an", {"(B*a)^nΣ*"}},
        {"greatest-count", medium, "counts", "an", {"!(B*a)^nB*aΣ*"}, "B*(a?B*)^n"},
        {"count-is-multiple", easy, "remainders", "ak", {"B*((aB*)^k)*"}},
        {"count-has-remainder", medium, "remainders", "ark", {"B*(aB*)^r((aB*)^k)*"}},
        {"length-has-remainder", easy, "remainders", "rk", {"Σ^r(Σ^k)*"}},
        {"numeral-is-multiple", medium, "numerals", "k", {}},
        {"numeral-has-remainder", hard, "numerals", "rk", {}},
        {"begins-and-ends", medium, "combinations", "av", {"aΣ*", "Σ*v"}},
        {"begins-and-has", medium, "combinations", "av", {"aΣ*", "Σ*vΣ*"}},
        {"begins-and-lacks", medium, "combinations", "av", {"aΣ*", "!Σ*vΣ*"}},
        {"begins-or-ends", hard, "combinations", "vu", {"vΣ*|Σ*u"}},
        {"even-and-ends", medium, "combinations", "av", {"B*(aB*aB*)*", "Σ*v"}},
        {"odd-and-has", hard, "combinations", "av", {"B*aB*(aB*aB*)*", "Σ*vΣ*"}},
        {"even-length-and-lacks", hard, "combinations", "u", {"(ΣΣ)*", "!Σ*uΣ*"}},
        {"odd-length-and-multiple", hard, "combinations", "ak", {"Σ(ΣΣ)*", "B*((aB*)^k)*"}},
    };
    return table;
}

bool names_regular_languages(const Recipe& recipe) {
    return any_of(recipe.languages, [](const Mention& mention) {
        return mention.name == "regular" || any_of(regular_families(), [&](const RegularFamily& family) {
                   return mention.name == family.name || mention.name == family.topic;
               });
    });
}

std::vector<RegularFamily> families_for(const Recipe& recipe) {
    const auto names_of = [](const RegularFamily& family) {
        return Names{family.name, family.topic, keyword(family.level), "regular"};
    };
    Names known, wanted;
    for (const RegularFamily& family : regular_families()) append(known, without(names_of(family), known));
    for (const Mention& mention : recipe.languages) {
        if (!contains(known, mention.name))
            throw InputError(with_a_guess("no-such-language"_message, mention.name, known), mention.at);
        wanted.push_back(mention.name);
    }
    if (wanted.empty()) wanted = {keyword(recipe.difficulty)};
    const std::vector<RegularFamily> families = filtered(regular_families(), [&](const RegularFamily& family) {
        const bool has_its_terminals =
            recipe.terminals.empty() ||
            (family.conditions.empty() ? recipe.terminals == binary_digits : recipe.terminals.size() > 1);
        return has_its_terminals && without(names_of(family), wanted).size() < names_of(family).size();
    });
    if (families.empty()) throw InputError("regular-languages-need-terminals"_message, recipe.at);
    return families;
}

void instantiate(const RegularFamily& family, Exercise& exercise, Random& random) {
    if (family.conditions.empty()) exercise.terminals = binary_digits;
    const RegularSlots slots = draw_regular_slots(exercise.terminals, random);
    std::optional<FiniteAutomaton> all;
    for (const std::string& condition : family.conditions) {
        const bool is_negated = condition[0] == '!';
        const FiniteAutomaton one = minimal_automaton(
            thompson_automaton(regex_with_slots(condition.substr(is_negated ? 1 : 0), slots, exercise.terminals)));
        const FiniteAutomaton own = is_negated ? complement(one) : one;
        all = all ? product(*all, own, PairIsFinal::if_both) : own;
    }
    const bool has_a_remainder = has_part(family.slots, "r");
    const FiniteAutomaton least =
        minimal_automaton(all ? *all : automaton_of_numerals(slots.modulus, has_a_remainder ? slots.remainder : 0));
    exercise.given = over(least, exercise.terminals);
    exercise.meanings = words_to_the_states(least);
    // Last to first, since a formula may have braces of its own.
    exercise.language = Phrasebook().phrase("bank-regular-" + family.name);
    for (std::size_t i = family.slots.size(); i-- > 0;) {
        const std::string place = "{" + std::to_string(i + 1) + "}";
        exercise.language.replace(exercise.language.find(place), place.size(),
                                  "$" + slots.in_formulas.at(family.slots[i]) + "$");
    }
    const bool is_natural = family.conditions.size() == 1 && family.conditions[0][0] != '!';
    const std::string pattern = is_natural ? family.conditions[0] : family.regex;
    for (ExerciseStep& step : exercise.steps) {
        if (step.task.answer == Task::Answer::regex && !pattern.empty())
            step.solution = regex_text(regex_with_slots(pattern, slots, exercise.terminals));
        if (step.task.answer == Task::Answer::finite_automaton && step.explanation.empty())
            step.explanation = Phrasebook().phrase("bank-regular-idea-" + family.topic);
    }
}

}  // namespace cfgrade
