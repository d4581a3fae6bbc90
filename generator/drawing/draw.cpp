// A grammar is drawn around its traits: their rules are planted first, the rest is filled in until every nonterminal is
// useful, and useless ones are added last. Stored seeds depend on every draw here and on their order. Two draws never
// share a call's arguments, which compilers evaluate in different orders; in braces the order is fixed.
#include "generator/drawing/draw.hpp"

#include <map>

#include "generator/drawing/traits.hpp"
#include "model/containers.hpp"
#include "model/reversal.hpp"
#include "model/transform/fresh_names.hpp"

namespace cfgrade {
namespace {

/// Where the terminals leave fewer capitals than `count`, stored seeds make do with those, down to `least`.
Names first_names(int count, const Names& terminals, int least = 1) {
    Names names;
    for (const char capital : std::string_view("SABCDEFGHJKLMNPQ")) {
        if (!contains(terminals, std::string{capital})) names.push_back({capital});
    }
    if (std::ssize(names) >= least) return subrange(names, 0, count);
    FreshNames fresh(terminals);
    while (std::ssize(names) < std::max(count, least)) names.push_back(fresh.numbered("N_"));
    return names;
}

Form letters(Draft& draft, std::size_t least, std::size_t most) {
    Form form;
    for (const std::size_t length = least + draft.random.below(most - least + 1); form.size() < length;)
        form.push_back(draft.letter());
    return form;
}

void add_useless(Draft& draft, const Names& traits, Names names) {
    const auto next = [&] {
        Symbol symbol = nonterminal(names.back());
        names.pop_back();
        return symbol;
    };
    const auto add_plain_rules = [&](const Symbol& head) {
        draft.add(head, letters(draft, 1, 3));
        draft.add(head, {draft.letter(), draft.random.percent(50) ? head : draft.any()});
    };
    if (contains(traits, "non-generating")) {
        const Symbol barren = next();
        draft.add(barren, draft.random.percent(50) ? Form{barren, draft.letter()} : Form{draft.letter(), barren});
        draft.add(barren,
                  draft.random.percent(50) ? Form{draft.any(), barren} : Form{draft.letter(), barren, draft.any()});
        Form bait{barren, draft.letter()};
        if (contains(traits, "late-unreachable")) {
            bait.push_back(next());
            add_plain_rules(bait.back());
        }
        draft.random.shuffle(bait);
        draft.add(draft.any(), bait);
    }
    if (contains(traits, "unreachable")) add_plain_rules(next());
}

}  // namespace

int useless_count(const Names& traits) {
    return static_cast<int>(
        filtered(Names{"non-generating", "unreachable", "late-unreachable"}, [&](const std::string& name) {
            return contains(traits, name);
        }).size());
}

Grammar draw_grammar(const Shape& shape, Random& random) {
    const Names names = first_names(shape.nonterminals, shape.terminals, 1 + useless_count(shape.traits));
    Names others = subrange(names, 1);
    random.shuffle(others);
    const auto useless = static_cast<std::size_t>(useless_count(shape.traits));
    Draft draft(concatenated({names[0]}, subrange(others, useless)), shape.terminals, random);
    // A trait that a planted one brings along is not planted again.
    Names brought;
    for (const Trait& trait : traits()) {
        if (!contains(shape.traits, trait.name) || trait.plant == nullptr || contains(brought, trait.name)) continue;
        trait.plant(draft);
        if (trait.name.starts_with("unit-")) append(brought, without(trait.implies, shape.outright));
    }
    if (shape.forks) {
        Form fork = draft.several(random.percent(50) ? 3 : 2);
        if (fork.size() == 2) fork.push_back(draft.letter());
        random.shuffle(fork);
        draft.add(nonterminal(names[0]), fork);
    }
    for (int i = 0; i < shape.substitution_depth && i + 1 < static_cast<int>(draft.core.size()); ++i) {
        const Form rest = draft.mixed(random.percent(30) ? 2 : 1);
        draft.add(nonterminal(draft.core[i]), concatenated({nonterminal(draft.core[i + 1])}, rest));
    }
    draft.complete(contains(shape.traits, "finite-language") && !contains(shape.traits, "empty-language"),
                   contains(shape.traits, "no-short-words") ? 3 : 1);
    add_useless(draft, shape.traits, subrange(others, 0, useless));
    for (Rule& rule : draft.rules) {
        if (contains(shape.traits, "empty-language") && rule.head == names[0])
            rule.body.push_back(nonterminal(random.percent(50) ? names[0] : others[useless - 1]));
    }
    return draft.finish(names);
}

Grammar draw_cnf_grammar(const Shape& shape, Random& random) {
    const Names names = first_names(shape.nonterminals, shape.terminals);
    Draft draft(names, shape.terminals, random);
    for (std::size_t i = 0; i < names.size(); ++i) {
        const Symbol head = nonterminal(names[i]);
        draft.add(head, {draft.any(), draft.any()});
        draft.add(head, i > 0 || names.size() == 1 ? Form{draft.letter()} : Form{draft.any(), draft.any()});
    }
    return draft.finish(names);
}

Grammar draw_predictive_grammar(const Shape& shape, Random& random) {
    const Names names = first_names(shape.nonterminals, shape.terminals);
    Draft draft(names, shape.terminals, random);
    const auto rest = [&](std::size_t least) {
        Form form;
        for (const std::size_t length = least + random.below(2); form.size() < length;)
            form.push_back(random.percent(55) ? draft.any() : draft.letter());
        return form;
    };
    for (std::size_t i = 0; i < names.size(); ++i) {
        const Symbol head = nonterminal(names[i]);
        const Names later = subrange(names, i + 1);
        Form first{draft.letter()}, second;
        append(first, rest(i == 0 ? 1 : random.below(2)));
        if (!later.empty() && (i == 0 || random.percent(35))) {
            second = {nonterminal(random.pick(later))};
            append(second, rest(1));
        } else if (random.percent(30)) {
            second = {draft.letter()};
        }
        draft.add(head, first);
        draft.add(head, second);
    }
    return draft.finish(names);
}

// From the last nonterminal up. Two letters begin its rules, and the others begin the other rules and follow
// nonterminals; without that, hardly one draft in a thousand would be LL(1).
Grammar draw_layered_grammar(const Shape& shape, Random& random) {
    const Names names = first_names(shape.nonterminals, shape.terminals);
    if (names.size() < 3 || shape.terminals.size() < 4) return draw_predictive_grammar(shape, random);
    Draft draft(names, shape.terminals, random);
    Names order = shape.terminals, unused;
    random.shuffle(order);
    Names others = subrange(order, 2);
    const std::size_t last = names.size() - 1, optional = 1 + random.below(last - 1);
    for (std::size_t i = names.size(); i-- > 0;) {
        const Symbol head = nonterminal(names[i]);
        const auto later = [&] {
            const std::string name = random.pick(unused.empty() ? subrange(names, i + 1) : unused);
            std::erase(unused, name);
            return nonterminal(name);
        };
        const auto add_from = [&](const Symbol& first) {
            Form body{first};
            for (const std::size_t length = (first.is_terminal ? 1 : 2) + (random.percent(60) ? 1 : 0);
                 body.size() < length;) {
                if (i < last && random.percent(unused.empty() ? 35 : 80)) {
                    body.push_back(later());
                } else if (random.percent(30)) {
                    body.push_back(draft.any());
                } else {
                    body.push_back(terminal(random.pick(body.back().is_terminal ? order : others)));
                }
            }
            draft.add(head, body);
        };
        random.shuffle(others);
        const Names leading = i == last ? subrange(order, 0, 2) : others;
        add_from(i == 0 || i == optional || (i < last && random.percent(15)) ? later() : terminal(leading.front()));
        if (i == optional || random.percent(i == 0 ? 80 : 10)) {
            draft.add(head, {});
        } else {
            add_from(terminal(leading.back()));
        }
        unused.push_back(names[i]);
    }
    return draft.finish(names);
}

Grammar draw_tangled_grammar(const Shape& shape, Random& random) {
    const Names names = first_names(shape.nonterminals, shape.terminals);
    Draft draft(names, shape.terminals, random);
    const std::string& way_out = names[names.size() == 1 ? 0 : 1 + random.below(names.size() - 1)];
    for (const std::string& name : names) {
        for (int rule = 0; rule < 2; ++rule) {
            Form body = letters(draft, 1, 2);
            const bool has_only_terminals = rule == 0 && (name == way_out || (name != names[0] && random.percent(15)));
            if (!has_only_terminals) body = concatenated({body[0]}, draft.several(random.percent(40) ? 2 : 1));
            random.shuffle(body);
            draft.add(nonterminal(name), body);
        }
    }
    return draft.finish(names);
}

Grammar draw_reversal_grammar(const Names& terminals, int marks, Random& random) {
    const Names names = first_names(marks + 1, terminals, 2);
    Draft draft(names, terminals, random);
    const auto around = [&](const Symbol& middle, std::size_t most) {
        const Form before = letters(draft, 0, most), after = letters(draft, before.empty() ? 1 : 0, most);
        return concatenated(concatenated(before, {middle}), after);
    };
    for (const std::string& name : subrange(names, 1)) {
        draft.add(nonterminal(name), around(nonterminal(name), 2));
        draft.add(nonterminal(name), around(terminal(reversal_mark), 1));
    }
    draft.add(nonterminal(names[0]), around(nonterminal(names[0]), 1));
    draft.add(nonterminal(names[0]), mapped(subrange(names, 1), nonterminal));
    return draft.finish(names);
}

Grammar draw_nested_reversal_grammar(const Names& terminals, int marks, bool reuses, Random& random) {
    const Names names = first_names(2 * marks, terminals, 2 * marks);
    Names unused = subrange(names, 1);
    Draft draft(names, terminals, random);
    const auto around = [&](const Form& middle) {
        const Form before = letters(draft, 0, 1), after = letters(draft, before.empty() ? 1 : 0, 1);
        return concatenated(concatenated(before, middle), after);
    };
    std::optional<Symbol> reused;
    std::vector<std::pair<Symbol, int>> open{{nonterminal(names[0]), marks}};
    const auto part_for = [&](int count) {
        if (count == 1 && reused) return *reused;
        if (count == 1 && !reuses && random.percent(25)) return terminal(reversal_mark);
        const Symbol part = open.emplace_back(nonterminal(unused.front()), count).first;
        unused.erase(unused.begin());
        if (count == 1 && reuses) reused = part;
        return part;
    };
    while (!open.empty()) {
        const auto [head, count] = open.back();
        open.pop_back();
        if (count == 1 || random.percent(40)) draft.add(head, around({head}));
        if (count == 1) {
            draft.add(head, around({terminal(reversal_mark)}));
            continue;
        }
        const int left = 1 + static_cast<int>(random.below(count - 1));
        const Symbol first = part_for(left);
        const Symbol second = part_for(count - left);
        draft.add(head, around({first, second}));
    }
    const Names used = without(names, unused);
    Names shuffled = subrange(used, 1);
    random.shuffle(shuffled);
    std::map<std::string, std::string> renaming{{used[0], used[0]}};
    for (std::size_t i = 0; i < shuffled.size(); ++i) renaming[used[i + 1]] = shuffled[i];
    for (Rule& rule : draft.rules) {
        rule.head = renaming.at(rule.head);
        for (Symbol& symbol : rule.body) symbol.name = symbol.is_terminal ? symbol.name : renaming.at(symbol.name);
    }
    return draft.finish(used);
}

Automaton draw_bottomless_automaton(const Names& terminals, Acceptance acceptance, Random& random) {
    const auto letter = [&] { return Word{random.pick(terminals)}; };
    const auto symbol = [&] { return random.pick(Names{"A", "B"}); };
    std::vector<Move> moves{{"p", letter(), {"Z"}, "p", {"A"}},
                            {"p", letter(), {"Z"}, "p", {symbol(), "B"}},
                            {"p", letter(), {"A"}, "p", {symbol(), "A"}},
                            {"p", letter(), {"B"}, "p", {"A", "B"}},
                            {"p", letter(), {"A"}, "q", {}},
                            {"q", letter(), {"A"}, "q", {}},
                            {"q", letter(), {"B"}, "q", {}}};
    if (acceptance == Acceptance::empty_stack) return {"p", "Z", {}, acceptance, moves};
    const std::string top = symbol();
    moves.push_back({"q", letter(), {top}, "f", acceptance == Acceptance::both ? Names{} : Names{top}});
    return {"p", "Z", {"f"}, acceptance, moves};
}

Automaton draw_automaton(const Names& terminals, Acceptance acceptance, bool is_extended, int extra_moves,
                         Random& random) {
    const auto letter = [&] { return Word{random.pick(terminals)}; };
    const auto pushed_on = [&](const std::string& top) {
        return random.percent(30) ? Names{"A", "A", top} : Names{"A", top};
    };
    const bool empties = acceptance == Acceptance::empty_stack;
    std::vector<Move> moves{{"p", letter(), {"Z"}, "p", pushed_on("Z")},
                            {"p", letter(), {"A"}, "p", pushed_on("A")},
                            {"p", letter(), {"A"}, "q", random.percent(50) ? Names{} : Names{"A"}},
                            {"q", letter(), is_extended ? Names{"A", "A"} : Names{"A"}, "q", {}},
                            {"q",
                             random.percent(50) ? Word{} : letter(),
                             {"Z"},
                             empties ? "q" : "f",
                             acceptance == Acceptance::final_state ? Names{"Z"} : Names{}}};
    if (is_extended) moves.push_back({"q", letter(), {}, "q", {}});
    for (int i = 0; i < extra_moves; ++i) {
        Move move{random.pick(Names{"p", "q"}),
                  letter(),
                  {random.pick(Names{"A", "A", "Z"})},
                  random.pick(Names{"p", "q"}),
                  {}};
        if (random.percent(50)) {
            move.push = move.pop;
        } else if (move.pop[0] != "A" || !random.percent(50)) {
            move.push = pushed_on(move.pop[0]);
        }
        add_once(moves, move);
    }
    std::stable_sort(moves.begin(), moves.end(), [](const Move& a, const Move& b) { return a.from < b.from; });
    return {"p", "Z", empties ? Names{} : Names{"f"}, acceptance, moves};
}

}  // namespace cfgrade
