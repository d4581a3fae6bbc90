#include "checker/forms/determinism.hpp"

#include <map>

#include "checker/forms/lookaheads.hpp"
#include "checker/forms/unambiguity.hpp"
#include "model/analysis.hpp"
#include "model/containers.hpp"
#include "model/notation/automaton_writer.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

bool one_begins_the_other(const Names& a, const Names& b) {
    return std::equal(a.begin(), a.begin() + static_cast<std::ptrdiff_t>(std::min(a.size(), b.size())), b.begin());
}

}  // namespace

Evidence check_left_factored(const Grammar& grammar, const Conventions& /*conventions*/) {
    Evidence evidence;
    std::map<std::pair<std::string, Symbol>, const Rule*> first_with;
    for (const Rule& rule : grammar.rules) {
        if (rule.body.empty()) continue;
        const Rule* earlier = first_with.try_emplace({rule.head, rule.body[0]}, &rule).first->second;
        if (earlier == &rule) continue;
        evidence.add([&] {
            return Violation{
                "common-prefix"_message.with("first", *earlier).with("second", rule).with("symbol", Form{rule.body[0]}),
                rule.at,
                {*earlier, rule}};
        });
    }
    return evidence;
}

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
    if (check_ll1(grammar, conventions).holds() || is_provably_unambiguous(grammar)) return evidence;
    const AmbiguitySearch search = search_ambiguity_in_depth(grammar);
    if (!search.found && search.has_more_trees) return {1, {{"more-trees"_message.with("length", search.length + 1)}}};
    if (!search.found) return {.checked_length = std::max(search.length, 0)};
    const Ambiguity& found = *search.found;
    Violation violation{"two-trees"_message.with("word", slot::Word{found.word}), {}, {}, found};
    for (const ParseTree::Node& node :
         concatenated(subrange(found.first.nodes, 0, 200), subrange(found.second.nodes, 0, 200))) {
        if (node.rule >= 0) add_once(violation.rules, grammar.rules[node.rule]);
    }
    return {1, {violation}};
}

bool are_rivals(const Move& one, const Move& other) {
    return one.from == other.from && one_begins_the_other(one.read, other.read) &&
           one_begins_the_other(one.pop, other.pop);
}

Evidence check_deterministic(const Automaton& automaton) {
    Evidence evidence;
    for (std::size_t i = 0; i < automaton.moves.size(); ++i) {
        const Move& move = automaton.moves[i];
        const Move* rival = first_where(automaton.moves, [&](const Move& other) { return are_rivals(other, move); });
        if (rival == &move) continue;
        evidence.add([&] {
            return Violation{"rival-moves"_message.with("first", *rival).with("second", move), move.at};
        });
    }
    return evidence;
}

}  // namespace cfgrade
