// The pair construction. An entry is the start state, or a state just after a push. The pair (e, q) derives what the
// machine reads from entry e to state q, leaving the stack as it found it:
//
//     (e, e) → ε        (e, q) → (e, p) a        for p –read a→ q
//                       (e, q) → (e, p) (f, r)   for p –push X→ f and r –pop X→ q
//
// Pairs are found from the start onwards and kept only if acceptance needs them, so the size is polynomial.
#include "model/transform/automaton_to_grammar.hpp"

#include <map>
#include <unordered_map>

#include "model/analysis.hpp"
#include "model/budget.hpp"
#include "model/containers.hpp"
#include "model/diagnostic.hpp"
#include "model/limits.hpp"
#include "model/reversal.hpp"
#include "model/transform/fresh_names.hpp"
#include "model/transform/stack_machine.hpp"
#include "model/transform/substitution.hpp"
#include "model/transform/triples.hpp"

namespace cfgrade {
namespace {

using Action = StackMachine::Action;
constexpr std::size_t most_pair_rules = 600'000;

class Pairs {
public:
    explicit Pairs(const StackMachine& machine) : machine_(machine), edges_from_(machine.states) {
        for (const auto& edge : machine.edges) edges_from_[edge.from].push_back(&edge);
        enter(machine.start);
        for (std::size_t next = 0; next < pairs_.size(); ++next) extend(static_cast<int>(next));
    }

    RunGrammar grammar(const Names& terminals) {
        const int goal = pair(machine_.start, machine_.final);
        Graph uses(pairs_.size());
        for (const PairRule& rule : rules_)
            append(uses[rule.head], filtered(Symbols{rule.prefix, rule.inner}, [](int p) { return p >= 0; }));
        Names name(pairs_.size());
        FreshNames fresh(terminals);
        for (const int useful : reached_from(uses, goal))
            name[useful] = useful == goal ? fresh.like("S") : fresh.numbered("N");

        RunGrammar made;
        std::set<Rule> seen;
        for (const PairRule& from : rules_) {
            if (name[from.head].empty()) continue;
            Rule rule{name[from.head], {}};
            for (const int child : {from.prefix, from.inner}) {
                if (child >= 0) rule.body.push_back(nonterminal(name[child]));
            }
            if (from.letter != StackMachine::nothing)
                rule.body.push_back(
                    terminal(from.letter == StackMachine::mark ? reversal_mark : terminals[from.letter]));
            if (!seen.insert(rule).second) continue;
            if (seen.size() > 4 * limits::rules) throw TooLarge("automaton-too-large"_message);
            made.grammar.rules.push_back(std::move(rule));
            made.move_of_rule.push_back(from.move);
        }
        made.grammar = make_grammar(name[goal], std::move(made.grammar.rules));
        return made;
    }

private:
    struct PairRule {
        int head;
        int prefix = -1;
        int inner = -1;
        int letter = StackMachine::nothing;
        int move = StackMachine::nothing;
    };
    /// Where a symbol that was pushed on the way into an entry meets the pops that can remove it.
    struct Meeting {
        std::vector<int> pushes;                ///< the pairs that end just before the push
        std::vector<std::pair<int, int>> pops;  ///< the pair that ends just before the pop, and the state after it
    };

    int pair(int entry, int state) {
        const auto [found, is_new] =
            numbers_.try_emplace(std::int64_t{entry} * machine_.states + state, static_cast<int>(pairs_.size()));
        if (is_new) pairs_.emplace_back(entry, state);
        return found->second;
    }
    void enter(int entry) {
        if (entries_.insert(entry).second) rules_.push_back({pair(entry, entry)});
    }
    void join(int prefix, std::pair<int, int> pop) {
        WorkMeter::count(100);
        if (rules_.size() > most_pair_rules) throw TooLarge("automaton-too-large"_message);
        rules_.push_back({pair(pairs_[prefix].first, pop.second), prefix, pop.first});
    }

    void extend(int number) {
        const auto [entry, state] = pairs_[number];
        for (const auto* edge : edges_from_[state]) {
            WorkMeter::count(50);
            if (++work_ + rules_.size() > most_pair_rules) throw TooLarge("automaton-too-large"_message);
            if (edge->action == Action::read) {
                rules_.push_back({pair(entry, edge->to), number, -1, edge->symbol, edge->move});
            } else if (edge->action == Action::push) {
                enter(edge->to);
                Meeting& meeting = meetings_[{edge->to, edge->symbol}];
                meeting.pushes.push_back(number);
                for (const auto& pop : meeting.pops) join(number, pop);
            } else {
                Meeting& meeting = meetings_[{entry, edge->symbol}];
                meeting.pops.emplace_back(number, edge->to);
                for (const int push : meeting.pushes) join(push, meeting.pops.back());
            }
        }
    }

    const StackMachine& machine_;
    std::vector<std::vector<const StackMachine::Edge*>> edges_from_;
    std::vector<std::pair<int, int>> pairs_;
    std::unordered_map<std::int64_t, int> numbers_;
    std::set<int> entries_;
    std::map<std::pair<int, int>, Meeting> meetings_;
    std::vector<PairRule> rules_;
    std::size_t work_ = 0;
};

/// Fewer nonterminals, numbered from 1, with their rules together.
Grammar tidied(const Grammar& raw) {
    const Grammar grammar = inline_single_rules(inline_single_rules(raw, 12), 12);
    FreshNames fresh(concatenated(terminals_of(grammar), {grammar.start}));
    std::map<std::string, std::pair<std::size_t, std::string>> renamed;
    for (const std::string& name : grammar.nonterminals) {
        renamed.emplace(name, std::pair{renamed.size(), name == grammar.start ? name : fresh.numbered("N")});
    }
    std::vector<Rule> rules =
        filtered(grammar.rules, [](const Rule& rule) { return rule.body != Form{nonterminal(rule.head)}; });
    std::stable_sort(rules.begin(), rules.end(),
                     [&](const Rule& a, const Rule& b) { return renamed[a.head] < renamed[b.head]; });
    for (Rule& rule : rules) {
        rule.head = renamed[rule.head].second;
        for (Symbol& symbol : rule.body) {
            if (!symbol.is_terminal) symbol.name = renamed[symbol.name].second;
        }
    }
    return make_grammar(grammar.start, std::move(rules));
}

}  // namespace

std::optional<Construction<Grammar>> by_triples(const Automaton& automaton, Reads reads) {
    if (can_flip(automaton)) return std::nullopt;
    try {
        Construction<Automaton> emptying{automaton};
        std::erase_if(emptying.result.moves, [](const Move& move) { return move.is_flip; });
        make_ordinary(emptying, reads);
        make_accept_by(emptying, Acceptance::empty_stack);
        Construction<Grammar> made = triple_grammar(emptying.result, limits::rules / 2);
        made.steps = concatenated(emptying.steps, made.steps);
        return made;
    } catch (const TooLarge&) {
        return std::nullopt;
    }
}

RunGrammar run_grammar(const Automaton& automaton) {
    const StackMachine machine = to_stack_machine(automaton);
    return Pairs(machine).grammar(terminals_of(automaton));
}

Construction<Grammar> to_grammar(const Automaton& automaton) {
    if (auto made = is_ordinary(automaton) ? by_triples(automaton, Reads::with_first_pops) : std::nullopt)
        return std::move(*made);
    Construction<Grammar> made{tidied(run_grammar(automaton).grammar)};
    if (can_flip(automaton)) made.steps.push_back({.kind = ConstructionStep::Kind::backward_simulation});
    made.steps.push_back({.kind = ConstructionStep::Kind::balanced_pairs});
    return made;
}

}  // namespace cfgrade
