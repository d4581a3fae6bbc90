#include "generator/drawing/traits.hpp"

#include "checker/forms/determinism.hpp"
#include "checker/language/ambiguity.hpp"
#include "checker/language/slice_comparison.hpp"
#include "checker/language/words.hpp"
#include "model/analysis.hpp"
#include "model/containers.hpp"

namespace cfgrade {
namespace {

template <class Predicate>
bool some_rule(const Anatomy& a, Predicate holds) {
    return any_of(a.useful.rules, holds);
}

bool vanishes(const Anatomy& a, const Symbol& symbol) {
    return !symbol.is_terminal && a.nullable.contains(symbol.name);
}

std::size_t members_in_all(const std::vector<Names>& groups) {
    std::size_t count = 0;
    for (const Names& group : groups) count += group.size();
    return count;
}

bool has_late_unreachable(const Anatomy& a) {
    const NameSet productive = generating(a.grammar), reached = reachable(a.grammar);
    return any_of(productive, [&](const std::string& name) {
        return reached.contains(name) && !contains(a.useful.nonterminals, name);
    });
}

bool has_late_unit_rule(const Anatomy& a) {
    return some_rule(a, [&](const Rule& rule) {
        const Form solid = filtered(rule.body, [&](const Symbol& symbol) { return !vanishes(a, symbol); });
        return rule.body.size() > 1 && (solid.empty() || (solid.size() == 1 && !solid[0].is_terminal));
    });
}

bool has_hidden_left_recursion(const Anatomy& a) {
    if (a.nullable.empty()) return false;
    const IndexedGrammar indexed(a.useful);
    const std::vector<int> component = strong_components(recursion_graph(indexed, Recursion::left));
    return any_of(indexed.rules, [&](const IndexedGrammar::Production& rule) {
        for (std::size_t i = 1; i < rule.body.size() && vanishes(a, indexed.form({rule.body[i - 1]})[0]); ++i) {
            if (component[rule.body[i]] == component[rule.head]) return true;
        }
        return false;
    });
}

bool has_all_words(const Anatomy& a) {
    const Names letters = terminals_of(a.useful);
    std::vector<Rule> rules = mapped(letters, [](const std::string& letter) {
        return Rule{"S", {terminal(letter), nonterminal("S")}};
    });
    rules.push_back({"S", {}});
    const Language everything{make_grammar("S", rules)}, language{a.useful};
    SliceComparison slices(everything, language, true);
    slices.advance(8, budgets::trait_all_words);
    return !slices.witness();
}

void plant_indirect_nullable(Draft& draft) {
    const Symbol first = draft.vanishing();
    const Symbol second = draft.start_vanishes && draft.random.percent(70) ? nonterminal(draft.core[0]) : first;
    const Names heads = filtered(subrange(draft.core, 1), [&](const std::string& name) { return name != first.name; });
    if (!heads.empty() || draft.start_vanishes)
        draft.add(nonterminal(heads.empty() ? draft.core[0] : draft.random.pick(heads)), {first, second});
}

void plant_late_unit_rule(Draft& draft) {
    if (any_of(draft.rules, [](const Rule& rule) {
            return rule.body.size() == 2 && !rule.body[0].is_terminal && !rule.body[1].is_terminal;
        }))
        return;
    const Form pair = draft.several(2), body{pair[1], draft.vanishing()};
    draft.add(pair[0], draft.random.percent(50) ? body : reversed(body));
}

void plant_unit_path(Draft& draft, std::size_t length, bool is_closed) {
    const Form path = draft.several(length);
    for (std::size_t i = 0; i + (is_closed ? 0 : 1) < length; ++i) draft.add(path[i], {path[(i + 1) % length]});
}

void plant_left_cycle(Draft& draft, std::size_t length) {
    const Form cycle = draft.several(length);
    for (std::size_t i = 0; i < length; ++i) {
        const Form rest = draft.mixed(draft.random.percent(25) ? 2 : 1);
        draft.add(cycle[i], concatenated({cycle[(i + 1) % length]}, rest));
    }
}

/// Three rules share a symbol and two of them a second one, so that factoring once is not enough.
void plant_common_prefixes(Draft& draft) {
    const Symbol head = draft.any();
    const Form prefix{draft.letter(), draft.any()};
    for (const std::size_t shared : {2, 2, 1}) {
        const Form rest = draft.mixed(draft.random.below(3));
        draft.add(head, concatenated(subrange(prefix, 0, shared), rest));
    }
}

void plant_ambiguity(Draft& draft) {
    const Symbol head = draft.any();
    draft.add(head,
              draft.random.percent(50) ? Form{head, draft.letter(), head} : Form{draft.letter(), head, draft.any()});
}

}  // namespace

Anatomy::Anatomy(const Grammar& whole)
    : grammar(whole), useful(without_useless(whole)), nullable(cfgrade::nullable(useful)) {}

// The traits are planted in this order.
const std::vector<Trait>& traits() {
    static const std::vector<Trait> table{
        {"non-generating",
         [](const Anatomy& a) { return generating(a.grammar).size() < a.grammar.nonterminals.size(); }},
        {"unreachable", [](const Anatomy& a) { return reachable(a.grammar).size() < a.grammar.nonterminals.size(); }},
        {"late-unreachable", has_late_unreachable, nullptr, {"non-generating"}},
        {"epsilon-in-language",
         [](const Anatomy& a) { return a.nullable.contains(a.useful.start); },
         [](Draft& draft) {
             draft.start_vanishes = true;
             draft.add(nonterminal(draft.core[0]), {});
         },
         {"epsilon-rules"}},
        {"epsilon-rules", [](const Anatomy& a) { return !a.nullable.empty(); },
         [](Draft& draft) { draft.vanishing(); }},
        {"indirect-nullable",
         [](const Anatomy& a) { return nullable_rounds(a.useful).size() > 1; },
         plant_indirect_nullable,
         {"epsilon-rules"},
         2},
        {"repeated-nullable",
         [](const Anatomy& a) {
             return some_rule(a, [&](const Rule& rule) {
                 return any_of(rule.body, [&](const Symbol& s) {
                     return vanishes(a, s) && std::count(rule.body.begin(), rule.body.end(), s) > 1;
                 });
             });
         },
         [](Draft& draft) {
             const Form body{draft.vanishing(), draft.letter(), draft.vanishing()};
             draft.add(draft.any(), body);
         },
         {"epsilon-rules"}},
        {"late-unit-rules", has_late_unit_rule, plant_late_unit_rule, {"epsilon-rules"}, 2},
        {"unit-cycle",
         [](const Anatomy& a) { return !recursive_groups(a.useful, Recursion::unit).empty(); },
         [](Draft& draft) { plant_unit_path(draft, 2, true); },
         {"unit-rules", "unit-chain", "indirect-left-recursion"},
         2},
        {"unit-chain",
         [](const Anatomy& a) {
             return some_rule(a, [&](const Rule& rule) {
                 return rule.is_unit() && some_rule(a, [&](const Rule& next) {
                            return next.is_unit() && next.head == rule.body[0].name;
                        });
             });
         },
         [](Draft& draft) { plant_unit_path(draft, 3, false); },
         {"unit-rules"},
         2},
        {"unit-rules",
         [](const Anatomy& a) { return some_rule(a, [](const Rule& rule) { return rule.is_unit(); }); },
         [](Draft& draft) { plant_unit_path(draft, 2, false); },
         {},
         2},
        {"direct-left-recursion",
         [](const Anatomy& a) {
             return some_rule(
                 a, [](const Rule& rule) { return !rule.body.empty() && rule.body[0] == nonterminal(rule.head); });
         },
         [](Draft& draft) { plant_left_cycle(draft, 1); }},
        {"indirect-left-recursion",
         [](const Anatomy& a) {
             const auto groups = recursive_groups(a.useful, Recursion::first);
             return members_in_all(groups) > groups.size();
         },
         [](Draft& draft) { plant_left_cycle(draft, 2); },
         {},
         2},
        {"hidden-left-recursion",
         has_hidden_left_recursion,
         [](Draft& draft) {
             const Form body{draft.vanishing(), draft.any(), draft.letter()};
             draft.add(body[1], body);
         },
         {"epsilon-rules"},
         2},
        {"long-rules",
         [](const Anatomy& a) { return some_rule(a, [](const Rule& rule) { return rule.body.size() > 3; }); },
         [](Draft& draft) {
             const Form body{draft.letter(), draft.any(), draft.letter(), draft.any()};
             draft.add(draft.any(), body);
         }},
        {"common-prefix",
         [](const Anatomy& a) { return !check_left_factored(a.useful, {}).holds(); },
         plant_common_prefixes,
         {},
         1,
         true},
        {"ambiguous",
         [](const Anatomy& a) { return search_ambiguity(a.useful, budgets::trait_ambiguous).found.has_value(); },
         plant_ambiguity,
         {},
         1,
         true},
        {"finite-language", [](const Anatomy& a) { return has_finite_language(a.useful); }},
        {"empty-language",
         [](const Anatomy& a) { return a.useful.rules.empty(); },
         nullptr,
         {"finite-language", "non-generating", "no-short-words"}},
        {"all-words",
         has_all_words,
         [](Draft& draft) {
             for (const std::string& letter : draft.terminals)
                 draft.add(nonterminal(draft.core[0]), {terminal(letter), nonterminal(draft.core[0])});
         },
         {"epsilon-in-language"},
         1,
         true},
        {"no-short-words",
         [](const Anatomy& a) { return short_words({a.useful}, 1, 5).words.empty(); },
         nullptr,
         {},
         1,
         true},
    };
    return table;
}

const Trait* find_trait(const std::string& name) {
    return first_where(traits(), [&](const Trait& trait) { return trait.name == name; });
}

int substitution_depth(const Grammar& grammar) {
    const Graph first = recursion_graph(IndexedGrammar(grammar), Recursion::first);
    const std::vector<int> component = strong_components(first);
    std::vector<int> depth(first.size());
    for (int current = 0; current < static_cast<int>(first.size()); ++current) {
        for (std::size_t symbol = 0; symbol < first.size(); ++symbol) {
            if (component[symbol] != current) continue;
            for (const int target : first[symbol]) {
                if (component[target] != current)
                    depth[current] = std::max(depth[current], depth[component[target]] + 1);
            }
        }
    }
    return *std::max_element(depth.begin(), depth.end());
}

}  // namespace cfgrade
