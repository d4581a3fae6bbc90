#include "model/transform/useless_symbols.hpp"

#include "model/analysis.hpp"
#include "model/containers.hpp"

namespace cfgrade {
namespace {

void keep_only(Stage& stage, const Rounds& rounds, Step::Kind computed, Step::Kind removed) {
    const NameSet kept = members(rounds);
    const auto is_gone = [&](const Symbol& symbol) { return !symbol.is_terminal && !kept.contains(symbol.name); };
    const Names gone =
        filtered(stage.result.nonterminals, [&](const std::string& name) { return !kept.contains(name); });
    stage.steps.push_back({.kind = computed, .sets = rounds});
    if (gone.empty()) return;
    const auto goes = [&](const Rule& rule) { return !kept.contains(rule.head) || any_of(rule.body, is_gone); };
    stage.steps.push_back({.kind = removed, .sets = {gone}, .before = filtered(stage.result.rules, goes)});
    stage.result = restricted_to(stage.result, kept);
}

}  // namespace

Stage remove_useless_symbols(const Grammar& grammar) {
    Stage stage{Algorithm::useless_symbols, {}, grammar};
    keep_only(stage, generating_rounds(grammar), Step::Kind::generating_rounds, Step::Kind::non_generating_removed);
    keep_only(stage, reachable_rounds(stage.result), Step::Kind::reachable_rounds, Step::Kind::unreachable_removed);
    if (stage.result.rules.empty()) stage.steps.push_back({.kind = Step::Kind::empty_language});
    return stage;
}

}  // namespace cfgrade
