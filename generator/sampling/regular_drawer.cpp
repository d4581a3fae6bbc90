#include "generator/sampling/regular_drawer.hpp"

#include "checker/language/language.hpp"
#include "checker/language/words.hpp"
#include "generator/drawing/draw.hpp"
#include "generator/drawing/finite_draws.hpp"
#include "model/analysis.hpp"
#include "model/limits.hpp"
#include "model/notation/document.hpp"
#include "model/notation/keywords.hpp"
#include "model/regular/constructions.hpp"
#include "model/regular/equivalence.hpp"
#include "model/regular/linear_grammars.hpp"
#include "model/regular/minimisation.hpp"
#include "model/regular/operations.hpp"

namespace cfgrade {
namespace {

struct RegularTrait {
    std::string name;
    Recipe::Given of;
    bool (*holds)(const Value&);
};

bool has_an_epsilon_chain(const Value& value) {
    const FiniteAutomaton& automaton = value.finite_automaton();
    const Successors successors(automaton);
    return any_of(automaton.all_states(), [&](int state) {
        return successors.closure({state}).size() > 1 + successors.of(state, no_letter).size();
    });
}

bool has_under_a_star(const Regex& regex, Regex::Kind kind) {
    const std::vector<std::size_t> begins = regex.beginnings();
    for (std::size_t last = 0; last < begins.size(); ++last) {
        if (regex.nodes[last].kind == Regex::Kind::star &&
            contains(subrange(regex.nodes, begins[last], last), Regex::Node{kind}))
            return true;
    }
    return false;
}

const std::vector<RegularTrait>& regular_traits() {
    constexpr Recipe::Given automaton = Recipe::Given::finite_automaton, regex = Recipe::Given::regex;
    static const std::vector<RegularTrait> table{
        {"nondeterministic", automaton, [](const Value& value) { return !is_deterministic(value.finite_automaton()); }},
        {"epsilon-moves", automaton, [](const Value& value) { return has_epsilon_moves(value.finite_automaton()); }},
        {"epsilon-chain", automaton, has_an_epsilon_chain},
        {"several-starts", automaton, [](const Value& value) { return value.finite_automaton().starts.size() > 1; }},
        {"partial", automaton, [](const Value& value) { return !is_total(value.finite_automaton()); }},
        {"equivalent-states", automaton,
         [](const Value& value) {
             const FiniteAutomaton& given = value.finite_automaton();
             return is_deterministic(given) && std::ssize(classes_of(equivalent_states(given))) < given.size();
         }},
        {"unreachable-state", automaton,
         [](const Value& value) {
             return std::ssize(reachable_states(value.finite_automaton())) < value.finite_automaton().size();
         }},
        {"starred-union", regex,
         [](const Value& value) { return has_under_a_star(value.regex(), Regex::Kind::alternation); }},
        {"nested-star", regex, [](const Value& value) { return has_under_a_star(value.regex(), Regex::Kind::star); }},
        {"epsilon-in-language", regex,
         [](const Value& value) { return accepts(thompson_automaton(value.regex()), {}); }},
    };
    return table;
}

/// Sets of p, q and r are easier to read than sets of q0, q1 and q2.
FiniteAutomaton with_usual_names(const FiniteAutomaton& drawn) {
    FiniteAutomaton automaton = numbered(in_walking_order(drawn), "q");
    const Names letters = without(Names{"p", "q", "r", "s", "t", "u"}, automaton.letters);
    for (std::size_t i = 0;
         i < automaton.states.size() && automaton.states.size() <= letters.size() && !is_deterministic(drawn); ++i)
        automaton.states[i].name = letters[i];
    return automaton;
}

bool requires_one_of(const ExerciseStep& step, const Names& properties) {
    return without(step.require, properties).size() < step.require.size();
}

/// It has many words, uses every terminal, and is not what two states could do.
bool is_worth_a_task(const FiniteAutomaton& automaton, int least_states) {
    const FiniteAutomaton useful = trimmed(minimal_automaton(automaton));
    std::set<int> letters;
    for (const Transition& move : useful.moves) letters.insert(move.letter);
    return useful.size() >= least_states && letters.size() == useful.letters.size() &&
           !has_finite_language(right_linear_grammar(useful));
}

/// As in (a|aa)*.
bool has_an_idle_alternative(const Regex& regex) {
    const std::vector<std::size_t> begins = regex.beginnings();
    for (std::size_t last = 0; last < begins.size(); ++last) {
        if (regex.nodes[last].kind != Regex::Kind::alternation) continue;
        for (const std::size_t operand : {last - 1, begins[last - 1] - 1}) {
            const Regex fewer{regex.letters, spliced(regex.nodes, begins[operand], operand + 1 - begins[operand],
                                                     {{Regex::Kind::nothing}})};
            if (difference_between(thompson_automaton(fewer), thompson_automaton(regex)).is_none()) return true;
        }
    }
    return false;
}

}  // namespace

bool needs_a_second_language(const ExerciseStep& step) {
    return needs_two(step.operation) || step.task.needs == Task::Needs::two_regular;
}

Names regular_trait_names() {
    return mapped(regular_traits(), [](const RegularTrait& trait) { return trait.name; });
}

bool RegularDrawer::is_for(const Exercise& spec) {
    if (!spec.recipe || !spec.recipe->own.empty() || !spec.recipe->bank.empty()) return false;
    if (spec.recipe->given != Recipe::Given::language) return spec.recipe->given > Recipe::Given::language;
    const auto asks_for_a_linear_grammar = [](const ExerciseStep& step) {
        return requires_one_of(step, {"left-linear", "strictly-regular"});
    };
    return spec.is_regular() || names_regular_languages(*spec.recipe) || any_of(spec.steps, asks_for_a_linear_grammar);
}

RegularDrawer::RegularDrawer(const Exercise& spec) : recipe_(spec.recipe.value()) {
    if (recipe_.nonterminals || recipe_.substitution_depth || recipe_.accept)
        throw InputError("key-not-for-regular"_message.with("given", keyword(recipe_.given)), recipe_.at);
    if (recipe_.given == Recipe::Given::language) families_ = families_for(recipe_);
    const Names known =
        mapped(filtered(regular_traits(), [&](const RegularTrait& trait) { return trait.of == recipe_.given; }),
               [](const RegularTrait& trait) { return trait.name; });
    const auto checked = [&](const Mention& mention) {
        if (known.empty())
            throw InputError("key-not-for-regular"_message.with("given", keyword(recipe_.given)), mention.at);
        if (!contains(known, mention.name))
            throw InputError(with_a_guess("no-such-trait"_message, mention.name, known), mention.at);
        return mention.name;
    };
    wanted_ = mapped(recipe_.traits, checked);
    forbidden_ = mapped(recipe_.without, checked);
    needs_two_ = any_of(spec.steps, needs_a_second_language);
    compares_two_ =
        any_of(spec.steps, [](const ExerciseStep& step) { return step.task.needs == Task::Needs::two_regular; });
    add_implied_traits(spec);
}

void RegularDrawer::add_implied_traits(const Exercise& spec) {
    const Difficulty level = recipe_.difficulty;
    const auto some_step = [&](auto is_so) {
        return any_of(spec.steps, [&](const ExerciseStep& step) { return step.of.empty() && is_so(step); });
    };
    const auto has_task = [&](const char* name) {
        return some_step([&](const ExerciseStep& step) { return step.task.name == name; });
    };
    const auto converts_to = [&](const char* form) {
        return some_step([&](const ExerciseStep& step) {
            return step.operation == LanguageOperation::none && step.task.has_a_regular_answer() &&
                   contains(step.require, form);
        });
    };
    const auto has_operation = [&](LanguageOperation operation) {
        return some_step([&](const ExerciseStep& step) { return step.operation == operation; });
    };
    const auto imply = [&](const char* trait) {
        if (!contains(forbidden_, trait)) add_once(wanted_, std::string(trait));
    };
    if (recipe_.given == Recipe::Given::regex) imply(level == Difficulty::hard ? "nested-star" : "starred-union");
    states_ = recipe_.states.value_or(
        needs_two_ && !compares_two_ ? 3
                                     : by_difficulty(level, 3, has_task("regex") ? 3 : 4, has_task("regex") ? 4 : 5));
    if (recipe_.given != Recipe::Given::finite_automaton) return;
    const bool needs_determinism = some_step([](const ExerciseStep& step) { return step.task.needs_determinism; });
    const bool determinises = !needs_determinism && (has_task("subset-construction") ||
                                                     (converts_to("deterministic") && !converts_to("minimal")));
    if (has_task("epsilon-closures") || converts_to("no-epsilon")) imply("epsilon-chain");
    if (determinises && level != Difficulty::easy)
        imply(level == Difficulty::hard && !contains(forbidden_, "epsilon-moves") ? "epsilon-chain" : "epsilon-moves");
    if (wants("epsilon-chain")) imply("epsilon-moves");
    if (determinises || (has_task("run") && !needs_determinism) || wants("epsilon-moves") || wants("several-starts"))
        imply("nondeterministic");
    if (has_operation(LanguageOperation::complement) && level == Difficulty::hard) imply("nondeterministic");
    if (has_operation(LanguageOperation::complement) || converts_to("total") || has_task("regex")) {
        if (!converts_to("minimal") && !needs_determinism) imply("partial");
    }
    if (wants("nondeterministic") || !(needs_determinism || converts_to("minimal") || wants("equivalent-states")))
        return;
    imply("equivalent-states");
    if (level == Difficulty::hard && converts_to("minimal")) imply("unreachable-state");
    states_ = recipe_.states.value_or(by_difficulty(level, 6, 7, 8));
}

FiniteAutomaton RegularDrawer::automaton(Random& random) const {
    const bool is_a_grammar = recipe_.given == Recipe::Given::regular_grammar;
    if (wants("nondeterministic") || is_a_grammar) {
        FiniteAutomaton drawn = draw_nondeterministic_automaton(terminals(), states_,
                                                                wants("epsilon-chain")   ? (states_ > 4 ? 3 : 2)
                                                                : wants("epsilon-moves") ? 1
                                                                                         : 0,
                                                                random);
        if (wants("several-starts")) drawn.starts.push_back(1 + static_cast<int>(random.below(states_ - 1)));
        return drawn;
    }
    const int extra = wants("unreachable-state") && states_ > 2 ? 1 : 0,
              twins = wants("equivalent-states") ? std::clamp(states_ - extra - 2, 0, states_ > 6 + extra ? 3 : 2) : 0;
    FiniteAutomaton drawn = draw_deterministic_automaton(terminals(), states_ - twins - extra, random);
    for (int gaps = wants("partial") ? (states_ + 1) / 3 : 0; gaps > 0; --gaps)
        drawn.moves = spliced(drawn.moves, random.below(drawn.moves.size()), 1, {});
    for (int twin = 0; twin < twins; ++twin) drawn = with_a_state_split(std::move(drawn), random);
    if (extra == 0) return drawn;
    const int lost = drawn.add_state({}, random.percent(50));
    for (int letter = 0; letter < drawn.letter_count(); ++letter)
        drawn.moves.push_back({lost, letter, static_cast<int>(random.below(lost))});
    return drawn;
}

Value RegularDrawer::second_for(const Exercise& draft, Random& random) const {
    if (!compares_two_) {
        const int size = by_difficulty(recipe_.difficulty, 2, 2, 3);
        if (draft.given.is_regex()) return draw_regex(terminals(), size + 1, random);
        return numbered(in_walking_order(draw_deterministic_automaton(terminals(), size, random)), "p");
    }
    // The same language in disguise, with or without one move turned.
    FiniteAutomaton other = minimal_automaton(operand_of(draft.given, draft));
    for (int twins = draft.given.is_regex() ? 1 : 2; twins > 0; --twins)
        other = with_a_state_split(std::move(other), random);
    const std::size_t turned = random.below(other.moves.size());
    if (random.percent(70)) other.moves[turned].to = static_cast<int>(random.below(other.states.size()));
    return numbered(in_walking_order(over(other, terminals())), "p");
}

Exercise RegularDrawer::drawn(Exercise blank, Random& random) const {
    if (recipe_.given == Recipe::Given::language) {
        instantiate(families_[random.below(families_.size())], blank, random);
    } else if (recipe_.given == Recipe::Given::regex) {
        blank.given = draw_regex(terminals(), by_difficulty(recipe_.difficulty, 4, 5, 7), random);
    } else if (recipe_.given == Recipe::Given::finite_automaton) {
        blank.given = with_usual_names(automaton(random));
    } else {
        FiniteAutomaton made = in_walking_order(automaton(random));
        const Names names = without(Names{"S", "A", "B", "C", "D", "E", "H", "I", "J", "T", "U", "V"}, made.letters);
        for (std::size_t i = 0; i < made.states.size(); ++i) made.states[i].name = names[i % names.size()];
        const bool asks_for_right_linear = any_of(blank.steps, [](const ExerciseStep& step) {
            return requires_one_of(step, {"right-linear", "strictly-regular"});
        });
        const Grammar grammar = accepts(made, {}) ? right_linear_grammar(made) : strictly_regular_grammar(made);
        blank.given = asks_for_right_linear ? mirrored(grammar) : grammar;
    }
    if (needs_two_) blank.second = second_for(blank, random);
    return blank;
}

Message RegularDrawer::examine(const Exercise& draft) const {
    const FiniteAutomaton given = operand_of(draft.given, draft);
    for (const RegularTrait& trait : regular_traits()) {
        if (trait.of != recipe_.given || (!contains(wanted_, trait.name) && !contains(forbidden_, trait.name)))
            continue;
        if (contains(wanted_, trait.name) && !trait.holds(draft.given))
            return "draft-lacks-trait"_message.with("name", trait.name);
        if (contains(forbidden_, trait.name) && trait.holds(draft.given))
            return "draft-has-trait"_message.with("name", trait.name);
    }
    const bool has_idle_states =
        !draft.has_secret_reference() && trimmed(given).size() + (wants("unreachable-state") ? 1 : 0) < given.size();
    const bool has_stray_twins = draft.shown<FiniteAutomaton>() != nullptr && is_deterministic(given) &&
                                 !wants("equivalent-states") &&
                                 minimal_automaton(given).size() < with_a_sink(given).size();
    if (has_idle_states || has_stray_twins || !is_worth_a_task(given, std::min(3, states_)))
        return "draft-unnatural"_message;
    if (draft.given.is_regex() && has_an_idle_alternative(draft.given.regex())) return "draft-unnatural"_message;
    if (draft.second.empty()) return {};
    const FiniteAutomaton second = operand_of(draft.second, draft);
    return is_worth_a_task(second, 2) && std::ssize(reachable_states(second)) == second.size()
               ? Message{}
               : "draft-unnatural"_message;
}

std::uint64_t RegularDrawer::fingerprint(const Exercise& draft) const {
    if (draft.has_secret_reference()) return digest_of(draft.given.finite_automaton());
    const std::uint64_t of_the_second = draft.second.empty() ? 0 : stable_hash(write_document(draft.second));
    return fingerprint_up_to_renaming(fingerprint_sample(language_of(draft))) + of_the_second;
}

}  // namespace cfgrade
