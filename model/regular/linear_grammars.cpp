#include "model/regular/linear_grammars.hpp"

#include <map>
#include "model/containers.hpp"
#include "model/regular/constructions.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

FiniteAutomaton automaton_of_right_linear(const Grammar& grammar) {
    FiniteAutomaton made{.letters = terminals_of(grammar), .starts = {0}};
    std::map<std::string, int> state_of, letter_of;
    for (const std::string& name : grammar.nonterminals) state_of[name] = made.add_state(name);
    for (const std::string& letter : made.letters) letter_of.emplace(letter, letter_of.size());
    std::optional<int> end;
    int helpers = 0;
    const auto add_helper = [&] {
        std::string name = "h" + std::to_string(++helpers);
        while (state_of.contains(name)) name += '\'';
        return made.add_state(name);
    };
    for (const Rule& rule : grammar.rules) {
        int from = state_of.at(rule.head);
        if (rule.body.empty()) made.states[from].is_final = true;
        if (rule.body.empty()) continue;
        const bool ends_the_word = rule.body.back().is_terminal;
        if (ends_the_word && !end) end = made.add_state(made.fresh_name("f"), true);
        const int last = ends_the_word ? end.value_or(0) : state_of.at(rule.body.back().name);
        const std::size_t letters = rule.body.size() - (ends_the_word ? 0 : 1);
        if (letters == 0) made.moves.push_back({from, no_letter, last, rule.at});
        for (std::size_t i = 0; i < letters; ++i) {
            const int to = i + 1 == letters ? last : add_helper();
            made.moves.push_back({std::exchange(from, to), letter_of.at(rule.body[i].name), to, rule.at});
        }
    }
    made.tidy();
    return made;
}

Names nonterminals_for(const FiniteAutomaton& automaton) {
    Names names = mapped(automaton.states, [](const FiniteAutomaton::State& state) {
        std::string name = state.name;
        if (!name.empty() && is_digit(name[0])) name = "Q" + name;
        if (!name.empty() && name[0] >= 'a' && name[0] <= 'z') name[0] += 'A' - 'a';
        return name;
    });
    const auto suits = [&](const std::string& name) {
        return !name.empty() && name[0] >= 'A' && name[0] <= 'Z' &&
               name.find_first_not_of("0123456789'", 1) == std::string::npos && !contains(automaton.letters, name);
    };
    // A new start state comes first, and gives way to the others.
    if (count_of(names, names[0]) == 2) names[0] += "'";
    if (all_of(names, suits) && NameSet(names.begin(), names.end()).size() == names.size()) return names;
    for (std::size_t i = 0; i < names.size(); ++i) {
        names[i] = "Q" + std::to_string(i);
        while (contains(automaton.letters, names[i])) names[i] += '\'';
    }
    return names;
}

}  // namespace

bool is_right_linear(const Form& body) {
    return body.empty() ||
           std::all_of(body.begin(), body.end() - 1, [](const Symbol& symbol) { return symbol.is_terminal; });
}

bool is_left_linear(const Form& body) {
    return body.empty() ||
           std::all_of(body.begin() + 1, body.end(), [](const Symbol& symbol) { return symbol.is_terminal; });
}

std::optional<FiniteAutomaton> finite_automaton_of(const Grammar& grammar) {
    if (all_of(grammar.rules, [](const Rule& rule) { return is_right_linear(rule.body); }))
        return automaton_of_right_linear(grammar);
    if (!all_of(grammar.rules, [](const Rule& rule) { return is_left_linear(rule.body); })) return std::nullopt;
    return reversal(automaton_of_right_linear(mirrored(grammar)));
}

Grammar right_linear_grammar(const FiniteAutomaton& automaton) {
    const FiniteAutomaton one = with_one_start(automaton);
    const Names names = nonterminals_for(one);
    std::vector<std::vector<Rule>> of_state(names.size());
    for (const Transition& move : one.moves) {
        const Form read = move.letter == no_letter ? Form{} : form_of(one.word({move.letter}));
        of_state[move.from].push_back({names[move.from], concatenated(read, {nonterminal(names[move.to])})});
    }
    for (const int state : one.finals()) of_state[state].push_back({names[state], {}});
    std::vector<Rule> rules = std::exchange(of_state[one.starts[0]], {});
    for (const std::vector<Rule>& own : of_state) append(rules, own);
    return make_grammar(names[one.starts[0]], std::move(rules));
}

Grammar left_linear_grammar(const FiniteAutomaton& automaton) {
    return mirrored(right_linear_grammar(reversal(automaton)));
}

Grammar strictly_regular_grammar(const FiniteAutomaton& automaton) {
    FiniteAutomaton free = trimmed(without_epsilon_moves(with_one_start(automaton)));
    const int old_start = free.starts[0];
    if (free.is_final(old_start) && any_of(free.moves, [&](const Transition& move) { return move.to == old_start; })) {
        free = without_the_empty_word(free);
        free.states.back().is_final = true;
    }
    const Grammar loose = right_linear_grammar(free);
    NameSet vanishing, going_on;
    for (const Rule& rule : loose.rules) (rule.body.empty() ? vanishing : going_on).insert(rule.head);
    std::vector<Rule> rules;
    for (const Rule& rule : loose.rules) {
        if (rule.body.empty() ? rule.head == loose.start : going_on.contains(rule.body[1].name)) rules.push_back(rule);
        if (!rule.body.empty() && vanishing.contains(rule.body[1].name)) rules.push_back({rule.head, {rule.body[0]}});
    }
    return make_grammar(loose.start, std::move(rules));
}

}  // namespace cfgrade
