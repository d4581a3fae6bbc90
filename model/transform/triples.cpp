// The textbook's construction, in which [p,X,q] derives what is read while X is removed on the way from p to q. It
// would list every choice of states; here the states in which each symbol can be gone are computed first, so only
// triples that derive a word are made.
#include "model/transform/triples.hpp"

#include <map>
#include <tuple>

#include "model/analysis.hpp"
#include "model/budget.hpp"
#include "model/containers.hpp"
#include "model/diagnostic.hpp"

namespace cfgrade {
namespace {

/// For a state and a top symbol, the states in which that symbol can be gone.
using Exits = std::map<std::pair<std::string, std::string>, NameSet>;

Exits exits_of(const Automaton& automaton, Budget& budget) {
    Exits exits;
    for (bool grew = true; grew;) {
        grew = false;
        for (const Move& move : automaton.moves) {
            NameSet states{move.to};
            for (const std::string& symbol : move.push) {
                NameSet next;
                for (const std::string& state : states) {
                    const NameSet& found = exits[{state, symbol}];
                    budget.spend(1 + found.size());
                    next.insert(found.begin(), found.end());
                }
                states = std::move(next);
            }
            budget.spend();
            for (const std::string& state : states) grew |= exits[{move.from, move.pop[0]}].insert(state).second;
        }
    }
    return exits;
}

class TripleNames {
public:
    /// Names with commas could give two triples one spelling, so spellings are checked.
    std::string of(const std::string& from, const std::string& symbol, const std::string& to) {
        std::string& name = names_[{from, symbol, to}];
        if (!name.empty()) return name;
        name = "[" + from + "," + symbol + "," + to + "]";
        while (!taken_.insert(name).second) name += '\'';
        return name;
    }

private:
    std::map<std::tuple<std::string, std::string, std::string>, std::string> names_;
    NameSet taken_;
};

/// One rule for each choice of the states in which the pushed symbols are gone.
std::vector<Rule> rules_for(const Move& move, Exits& exits, TripleNames& names, Budget& budget) {
    std::vector<std::pair<Form, std::string>> paths{{form_of(move.read), move.to}};
    for (const std::string& symbol : move.push) {
        for (const auto& [form, state] : std::exchange(paths, {})) {
            for (const std::string& exit : exits[{state, symbol}]) {
                budget.spend(4 * (1 + form.size()));
                paths.emplace_back(concatenated(form, {nonterminal(names.of(state, symbol, exit))}), exit);
            }
        }
    }
    return mapped(paths, [&](const auto& path) {
        return Rule{names.of(move.from, move.pop[0], path.second), path.first};
    });
}

}  // namespace

Construction<Grammar> triple_grammar(const Automaton& automaton, std::size_t most_rules) {
    Construction<Grammar> made;
    try {
        Budget budget(budgets::triples);
        Exits exits = exits_of(automaton, budget);
        TripleNames names;
        const std::string bottom = automaton.bottom.value_or("");
        made.steps.push_back({.kind = ConstructionStep::Kind::start_triples, .subject = "S"});
        for (const std::string& exit : exits[{automaton.start, bottom}]) {
            made.steps[0].rules.push_back({"S", {nonterminal(names.of(automaton.start, bottom, exit))}});
        }
        for (const Move& move : automaton.moves) {
            made.steps.push_back({.kind = ConstructionStep::Kind::move_triples,
                                  .source = {move},
                                  .rules = rules_for(move, exits, names, budget)});
        }
    } catch (const BudgetExhausted&) {
        throw TooLarge("too-many-triples"_message);
    }
    std::vector<Rule> rules;
    for (const ConstructionStep& step : made.steps) append(rules, step.rules);
    const NameSet useful = reachable(make_grammar("S", rules));
    const auto is_useless = [&](const Rule& rule) { return !useful.contains(rule.head); };
    for (ConstructionStep& step : made.steps) std::erase_if(step.rules, is_useless);
    std::erase_if(rules, is_useless);
    if (rules.size() > most_rules) throw TooLarge("too-many-triples"_message);
    std::stable_sort(rules.begin(), rules.end(), [](const Rule& a, const Rule& b) { return a.head < b.head; });
    made.result = make_grammar("S", std::move(rules));
    return made;
}

}  // namespace cfgrade
