#include "generator/sheets/automaton_tuple.hpp"

#include "model/containers.hpp"
#include "model/notation/keywords.hpp"
#include "model/transform/single_reads.hpp"

namespace cfgrade {

std::string transition_function(const Writer& out, const std::vector<Move>& moves) {
    const auto have_one_left_side = [](const Move& one, const Move& other) {
        return one.from == other.from && one.read == other.read && one.pop == other.pop && one.is_flip == other.is_flip;
    };
    std::vector<std::vector<Move>> groups;
    for (const Move& move : moves) {
        std::vector<Move>* group =
            first_where(groups, [&](const std::vector<Move>& known) { return have_one_left_side(known[0], move); });
        (group != nullptr ? *group : groups.emplace_back()).push_back(move);
    }
    return out.transitions(groups);
}

std::string automaton_in_full(const Writer& out, const Automaton& automaton, const Names& terminals) {
    const auto set_of = [](const Names& names) { return slot::Set{mapped(names, nonterminal)}; };
    const Message tuple = (automaton.bottom ? "automaton-tuple"_message : "automaton-tuple-without-bottom"_message)
                              .with("states", set_of(states_by_their_moves(automaton)))
                              .with("terminals", slot::Set{form_of(terminals)})
                              .with("stack", set_of(stack_symbols_of(automaton)))
                              .with("start", Form{nonterminal(automaton.start)})
                              .with("bottom", Form{nonterminal(automaton.bottom.value_or(""))})
                              .with("finals", set_of(automaton.finals));
    std::string way =
        out.say("automaton-accepts"_message.with("way", Message::of_family("property", keyword(automaton.acceptance))));
    if (can_flip(automaton)) way += " " + out.say("automaton-flips"_message.with("count", automaton.flips));
    const Automaton joined = with_chains_joined(automaton);
    std::string diagram = out.diagram(joined);
    const std::string chains =
        joined.moves.size() < automaton.moves.size() ? " " + out.say("diagram-joins-chains"_message) : "";
    if (!diagram.empty()) diagram += out.paragraph(out.say("diagram-legend"_message) + chains);
    return out.paragraph(out.say(tuple)) + out.paragraph(way) + transition_function(out, automaton.moves) + diagram;
}

}  // namespace cfgrade
