#include "generator/sheets/reasons.hpp"

#include "checker/forms/determinism.hpp"
#include "checker/forms/unambiguity.hpp"
#include "generator/sheets/predictive_steps.hpp"
#include "model/analysis.hpp"
#include "model/containers.hpp"
#include "model/limits.hpp"

namespace cfgrade {

std::string why_ll1(const Writer& out, const Grammar& grammar) {
    if (size_of(grammar) > limits::predictive_size) return {};
    const PredictiveSteps steps(without_useless(grammar), terminals_of(grammar));
    return out.paragraph(out.say("sets-for-the-table"_message)) + steps.sets(out) + steps.table(out);
}

std::string why_unambiguous(const Writer& out, const Grammar& grammar) {
    if (check_ll1(grammar, {}).holds())
        return out.paragraph(out.say("unambiguous-as-ll1"_message)) + why_ll1(out, grammar);
    if (const Grammar mirror = mirrored(grammar); check_ll1(mirror, {}).holds())
        return out.paragraph(out.say("unambiguous-from-the-right"_message)) + out.grammar(mirror) +
               why_ll1(out, mirror);
    return is_provably_unambiguous(grammar) ? out.paragraph(out.say("unambiguous-by-a-test"_message)) : "";
}

std::string why_deterministic(const Writer& out, const Automaton& automaton) {
    std::vector<std::pair<std::string, Names>> places;
    for (const Move& move : automaton.moves) add_once(places, {move.from, move.pop});
    Names choices;
    for (const auto& [state, top] : places) {
        std::vector<Message> reads;
        for (const Move& move : automaton.moves) {
            if (move.from == state && move.pop == top)
                reads.push_back("word"_message.with("word", slot::Word{move.read}));
        }
        if (reads.size() > 1)
            choices.push_back(out.say("moves-read-apart"_message.with("state", Form{nonterminal(state)})
                                          .with("top", mapped(top, nonterminal))
                                          .with("words", reads)));
    }
    return out.paragraph(
               out.say(choices.empty() ? "deterministic-plainly"_message : "deterministic-by-reads"_message)) +
           out.list(choices);
}

}  // namespace cfgrade
