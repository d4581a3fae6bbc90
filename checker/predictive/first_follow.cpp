#include "checker/predictive/first_follow.hpp"

#include "model/containers.hpp"
#include "model/diagnostic.hpp"
#include "model/limits.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {

LookaheadSet first_of(const Form& form, const LookaheadSets& sets) {
    LookaheadSet first{Lookahead::epsilon()};
    for (const Symbol& symbol : form) {
        if (first.erase(Lookahead::epsilon()) == 0) break;
        const LookaheadSet& own =
            symbol.is_terminal ? LookaheadSet{Lookahead::of(symbol.name)} : sets.at({false, symbol.name});
        WorkMeter::count(50 * (1 + own.size()));
        first.insert(own.begin(), own.end());
    }
    return first;
}

LookaheadSet lookaheads_of(const Rule& rule, const LookaheadSets& sets) {
    LookaheadSet next = first_of(rule.body, sets);
    if (next.erase(Lookahead::epsilon()) == 0) return next;
    const LookaheadSet& follow = sets.at({true, rule.head});
    WorkMeter::count(50 * follow.size());
    next.insert(follow.begin(), follow.end());
    return next;
}

FirstFollow first_and_follow(const Grammar& grammar, const LookaheadSets& fixed) {
    if (size_of(grammar) > limits::predictive_size)
        throw TooLarge("too-large-for-sets"_message.with("limit", limits::predictive_size));
    FirstFollow result{fixed, {}};
    for (const SetName& name : set_names(grammar)) result.sets.try_emplace(name);
    int round = 1;
    const auto add = [&](const SetName& name, LookaheadSet members, int rule) {
        LookaheadSet& set = result.sets.at(name);
        std::erase_if(members,
                      [&](const Lookahead& member) { return fixed.contains(name) || !set.insert(member).second; });
        if (!members.empty()) result.additions.push_back({name, std::move(members), rule, round});
    };
    const auto until_nothing_changes = [&](auto apply) {
        round = 1;
        for (std::size_t before = -1; std::exchange(before, result.additions.size()) != result.additions.size();
             ++round) {
            for (int rule = 0; rule < std::ssize(grammar.rules); ++rule) apply(grammar.rules[rule], rule);
        }
    };
    until_nothing_changes([&](const Rule& rule, int number) {
        add({false, rule.head}, first_of(rule.body, result.sets), number);
    });
    round = 1;
    add({true, grammar.start}, {Lookahead::end()}, -1);
    until_nothing_changes([&](const Rule& rule, int number) {
        LookaheadSet next = result.sets.at({true, rule.head});
        for (const Symbol& symbol : reversed(rule.body)) {
            WorkMeter::count(100 * next.size());
            if (!symbol.is_terminal) add({true, symbol.name}, next, number);
            LookaheadSet own = first_of({symbol}, result.sets);
            if (own.erase(Lookahead::epsilon()) > 0) own.merge(next);
            next = std::move(own);
        }
    });
    return result;
}

std::vector<SetName> set_names(const Grammar& grammar) {
    std::vector<SetName> names;
    for (const bool is_follow : {false, true}) {
        for (const std::string& name : grammar.nonterminals) names.push_back({is_follow, name});
    }
    return names;
}

LookaheadSpelling::LookaheadSpelling(const Names& terminals) : end_(contains(terminals, "$") ? "⊣" : "$") {}

Symbol LookaheadSpelling::symbol(const Lookahead& lookahead) const {
    if (lookahead.kind == Lookahead::Kind::terminal) return terminal(lookahead.name);
    return nonterminal(lookahead.kind == Lookahead::Kind::end ? end_ : "ε");
}

Form LookaheadSpelling::symbols(const LookaheadSet& set) const {
    return mapped(set, [&](const Lookahead& member) { return symbol(member); });
}

std::string LookaheadSpelling::text(const Lookahead& lookahead) const { return symbol_text(symbol(lookahead)); }

std::string LookaheadSpelling::text(const LookaheadSet& set) const {
    return "{" + join(mapped(symbols(set), symbol_text), ", ") + "}";
}

std::string set_name_text(const SetName& name) {
    return (name.is_follow ? "FOLLOW(" : "FIRST(") + name.nonterminal + ")";
}

}  // namespace cfgrade
