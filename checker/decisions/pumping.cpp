#include "checker/decisions/pumping.hpp"

#include <map>

#include "checker/forms/lookaheads.hpp"
#include "model/analysis.hpp"
#include "model/containers.hpp"
#include "model/diagnostic.hpp"

namespace cfgrade {
namespace {

/// A nonterminal on the right side of a rule.
struct Occurrence {
    int rule = -1;
    std::size_t place = 0;
};

}  // namespace

std::optional<std::vector<Form>> pumping_derivation(const Grammar& grammar, const std::vector<Rule>& rules) {
    const Grammar useful = without_useless(grammar);
    const IndexedGrammar indexed(useful);
    const std::vector<Lookaheads> first = first_letters(indexed, ShortestWords(indexed));
    const std::set<Rule> allowed(rules.begin(), rules.end());
    Graph graph(indexed.size());
    std::map<std::pair<int, int>, Occurrence> edges;
    std::vector<Occurrence> growing;
    for (int rule = 0; rule < std::ssize(indexed.rules); ++rule) {
        const auto& [head, body] = indexed.rules[rule];
        const auto solid = count_where(body, [&](int symbol) { return first[symbol].any(); });
        for (std::size_t place = 0; place < body.size() && allowed.contains(useful.rules[rule]); ++place) {
            if (edges.try_emplace({head, body[place]}, Occurrence{rule, place}).second)
                graph[head].push_back(body[place]);
            if (solid > (first[body[place]].any() ? 1 : 0)) growing.push_back({rule, place});
        }
    }
    const std::vector<int> component = strong_components(graph);
    const auto symbol_at = [&](const Occurrence& occurrence) {
        return indexed.rules[occurrence.rule].body[occurrence.place];
    };
    const Occurrence* start = first_where(growing, [&](const Occurrence& each) {
        return component[symbol_at(each)] == component[indexed.rules[each.rule].head];
    });
    if (start == nullptr) return std::nullopt;

    // The shortest way back to the left side.
    const int head = indexed.rules[start->rule].head;
    std::map<int, Occurrence> reached_by{{symbol_at(*start), *start}};
    for (std::vector<int> queue{symbol_at(*start)}; !reached_by.contains(head); queue.erase(queue.begin())) {
        for (const int next : graph[queue[0]]) {
            if (reached_by.try_emplace(next, edges.at({queue[0], next})).second) queue.push_back(next);
        }
    }
    std::vector<Occurrence> way{reached_by.at(head)};
    while (symbol_at(way.back()) != symbol_at(*start))
        way.push_back(reached_by.at(indexed.rules[way.back().rule].head));
    std::vector<Form> forms{{nonterminal(indexed.names[head])}};
    std::size_t place = 0;
    for (const Occurrence& step : reversed(way)) {
        if (forms.back().size() > limits::rule_length) throw TooLarge("derivation-too-long-to-write"_message);
        forms.push_back(spliced(forms.back(), place, 1, useful.rules[step.rule].body));
        place += step.place;
    }
    return forms;
}

}  // namespace cfgrade
