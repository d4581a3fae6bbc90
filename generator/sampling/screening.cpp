#include "generator/sampling/screening.hpp"

#include "checker/language/compare.hpp"
#include "model/containers.hpp"
#include "model/notation/grammar_writer.hpp"

namespace cfgrade {

bool looks_written_by_hand(const Anatomy& anatomy, const Names& terminals, std::size_t most_alternatives) {
    const std::size_t needed = std::min(terminals.size(), anatomy.useful.rules.size() / 2);
    std::set<std::vector<Form>> alternatives;
    for (const std::vector<Rule>& run : runs_of(anatomy.grammar.rules)) {
        if (run.size() < 2 || run.size() > most_alternatives ||
            !alternatives.insert(sorted(mapped(run, [](const Rule& rule) { return rule.body; }))).second)
            return false;
    }
    return terminals_of(anatomy.useful).size() >= needed &&
           !any_of(anatomy.grammar.rules, [](const Rule& rule) { return rule.body == Form{nonterminal(rule.head)}; });
}

bool every_move_matters(const Automaton& automaton, const Language& language) {
    for (std::size_t i = 0; i < automaton.moves.size(); ++i) {
        Automaton fewer = automaton;
        fewer.moves = spliced(automaton.moves, i, 1, {});
        if (compare_up_to(language, language_of(fewer), 9).kind != Verdict::Kind::different) return false;
    }
    return true;
}

bool has_exploded(const Route* route, std::size_t most_rules) {
    if (route == nullptr || !route->transformation) return false;
    return any_of(route->transformation->stages, [&](const Stage& stage) {
        return stage.algorithm == Algorithm::left_corner || 2 * stage.result.rules.size() > 3 * most_rules;
    });
}

}  // namespace cfgrade
