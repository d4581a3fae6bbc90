#include "generator/drawing/draft.hpp"

#include "model/containers.hpp"

namespace cfgrade {

Form Draft::several(std::size_t count) {
    Names names = core;
    random.shuffle(names);
    Form chosen;
    for (std::size_t i = 0; i < count; ++i) chosen.push_back(nonterminal(names[i % names.size()]));
    return chosen;
}

Form Draft::mixed(std::size_t length) {
    Form form;
    while (form.size() < length) form.push_back(random.percent(35) ? any() : letter());
    return form;
}

Symbol Draft::vanishing() {
    if (vanishing_.empty()) {
        vanishing_ = core[core.size() == 1 ? 0 : 1 + random.below(core.size() - 1)];
        add(nonterminal(vanishing_), {});
    }
    return nonterminal(vanishing_);
}

void Draft::complete(bool is_finite, std::size_t shortest_rule) {
    const auto count_for = [&](const std::string& name) {
        return std::count_if(rules.begin(), rules.end(), [&](const Rule& rule) { return rule.head == name; });
    };
    for (std::size_t i = 0; i < core.size(); ++i) {
        const Symbol head = nonterminal(core[i]);
        const Names later = subrange(core, i + 1), so_far = subrange(core, 0, i + 1);
        const auto next_is_unreached = [&] {
            return !later.empty() && !any_of(rules, [&](const Rule& rule) {
                return contains(so_far, rule.head) && contains(rule.body, nonterminal(later[0]));
            });
        };
        // A way out: terminals, and only later nonterminals.
        Form way_out{letter()};
        if (next_is_unreached() && (count_for(core[i]) > 0 || random.percent(40)))
            way_out.push_back(nonterminal(later[0]));
        while (way_out.size() < shortest_rule || (way_out.size() < 3 && random.percent(way_out.size() == 1 ? 45 : 20)))
            way_out.push_back(letter());
        if (count_for(core[i]) < 3 || later.empty()) add(head, way_out);
        while (count_for(core[i]) < 2 || next_is_unreached()) {
            const Names& allowed = is_finite ? later : core;
            Form body{letter()};
            if (allowed.empty()) {
                body.push_back(letter());
            } else {
                body.push_back(nonterminal(next_is_unreached() ? later[0] : random.pick(allowed)));
            }
            if (random.percent(55))
                body.push_back(allowed.empty() || random.percent(60) ? letter() : nonterminal(random.pick(allowed)));
            add(head, body);
        }
    }
}

Grammar Draft::finish(const Names& names) {
    random.shuffle(rules);
    const auto rank = [&](const Rule& rule) {
        return std::pair(std::find(names.begin(), names.end(), rule.head) - names.begin(), rule.body.empty());
    };
    std::stable_sort(rules.begin(), rules.end(), [&](const Rule& a, const Rule& b) { return rank(a) < rank(b); });
    return make_grammar(core[0], rules, names);
}

}  // namespace cfgrade
