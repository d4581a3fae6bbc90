#include "checker/forms/determinism.hpp"

#include <bitset>

#include "model/analysis.hpp"
#include "model/containers.hpp"
#include "model/limits.hpp"
#include "model/notation/automaton_writer.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

constexpr std::size_t end_of_input = limits::terminals + 1;
using Lookaheads = std::bitset<end_of_input + 1>;

/// Lets each vertex's set flow along its edges.
void propagate(std::vector<Lookaheads>& sets, const Graph& flows_to) {
    std::vector<int> pending(sets.size());
    for (std::size_t i = 0; i < sets.size(); ++i) pending[i] = static_cast<int>(i);
    while (!pending.empty()) {
        const int source = pending.back();
        pending.pop_back();
        for (const int target : flows_to[source]) {
            if ((sets[source] & ~sets[target]).none()) continue;
            sets[target] |= sets[source];
            pending.push_back(target);
        }
    }
}

/// For each rule, the next terminals on which a top-down parser may choose it.
std::vector<Lookaheads> predictions(const IndexedGrammar& grammar) {
    const ShortestWords shortest(grammar);
    std::vector<Lookaheads> first(grammar.size()), follow(grammar.size()), predict;
    Graph begins(grammar.size()), ends(grammar.size());
    for (int letter = 0; letter < grammar.letters; ++letter) first[letter].set(letter);
    for (const auto& rule : grammar.rules) {
        for (std::size_t i = 0; i < rule.body.size() && (i == 0 || shortest.length[rule.body[i - 1]] == 0); ++i)
            begins[rule.body[i]].push_back(rule.head);
    }
    propagate(first, begins);
    follow[grammar.start()].set(end_of_input);
    for (const auto& rule : grammar.rules) {
        Lookaheads next;
        bool is_at_end = true;
        for (const int symbol : reversed(rule.body)) {
            follow[symbol] |= next;
            if (is_at_end) ends[rule.head].push_back(symbol);
            is_at_end &= shortest.length[symbol] == 0;
            next = shortest.length[symbol] == 0 ? next | first[symbol] : first[symbol];
        }
        predict.push_back(next);
    }
    propagate(follow, ends);
    for (std::size_t i = 0; i < predict.size(); ++i) {
        if (shortest.length_of(grammar.rules[i].body) == 0) predict[i] |= follow[grammar.rules[i].head];
    }
    return predict;
}

bool one_begins_the_other(const Names& a, const Names& b) {
    return std::equal(a.begin(), a.begin() + static_cast<std::ptrdiff_t>(std::min(a.size(), b.size())), b.begin());
}

}  // namespace

Evidence check_ll1(const Grammar& grammar, const Conventions& /*conventions*/) {
    const Grammar reduced = without_useless(grammar);
    const IndexedGrammar indexed(reduced);
    const std::vector<Lookaheads> predict = predictions(indexed);
    Evidence evidence;
    for (const std::vector<int>& rules : indexed.rules_for) {
        Lookaheads taken;
        for (const int rule : rules) {
            const Lookaheads clash = taken & predict[rule];
            taken |= predict[rule];
            if (clash.none()) continue;
            evidence.add([&] {
                std::size_t next = 0;
                while (!clash[next]) ++next;
                const Rule &earlier =
                               reduced.rules[*first_where(rules, [&](int other) { return predict[other][next]; })],
                           &later = reduced.rules[rule];
                const Message conflict =
                    next == end_of_input ? "ll1-conflict-at-end"_message
                                         : "ll1-conflict"_message.with("terminal", Form{terminal(indexed.names[next])});
                return Violation{conflict.with("first", earlier).with("second", later), later.at, {earlier, later}};
            });
        }
    }
    return evidence;
}

Evidence check_unambiguous(const Grammar& grammar, const Conventions& conventions) {
    Evidence evidence;
    if (check_ll1(grammar, conventions).holds()) return evidence;
    const AmbiguitySearch search = search_ambiguity(grammar);
    if (!search.found) return {.checked_length = std::max(search.length, 0)};
    const Ambiguity& found = *search.found;
    Violation violation{"two-trees"_message.with("word", slot::Word{found.word}), {}, {}, found};
    for (const ParseTree::Node& node :
         concatenated(subrange(found.first.nodes, 0, 200), subrange(found.second.nodes, 0, 200))) {
        if (node.rule >= 0) add_once(violation.rules, grammar.rules[node.rule]);
    }
    return {1, {violation}};
}

Evidence check_deterministic(const Automaton& automaton) {
    Evidence evidence;
    for (std::size_t i = 0; i < automaton.moves.size(); ++i) {
        const Move& move = automaton.moves[i];
        const Move* rival = first_where(automaton.moves, [&](const Move& other) {
            return other.from == move.from && one_begins_the_other(other.read, move.read) &&
                   one_begins_the_other(other.pop, move.pop);
        });
        if (rival == &move) continue;
        evidence.add([&] {
            return Violation{"rival-moves"_message.with("first", *rival).with("second", move), move.at};
        });
    }
    return evidence;
}

}  // namespace cfgrade
