#include "checker/forms/lookaheads.hpp"

#include "model/containers.hpp"
#include "model/graph.hpp"

namespace cfgrade {
namespace {

/// Lets each vertex's set flow along its edges, a whole strong component at a time.
void propagate(std::vector<Lookaheads>& sets, const Graph& flows_to) {
    const std::vector<int> component = strong_components(flows_to);
    Graph members(sets.size());
    for (int vertex = 0; vertex < static_cast<int>(sets.size()); ++vertex) members[component[vertex]].push_back(vertex);
    for (const std::vector<int>& group : reversed(members)) {
        Lookaheads all;
        for (const int vertex : group) all |= sets[vertex];
        for (const int vertex : group) {
            sets[vertex] = all;
            for (const int target : flows_to[vertex]) sets[target] |= all;
        }
    }
}

}  // namespace

std::vector<Lookaheads> first_letters(const IndexedGrammar& grammar, const ShortestWords& shortest) {
    std::vector<Lookaheads> first(grammar.size());
    Graph begins(grammar.size());
    for (int letter = 0; letter < grammar.letters; ++letter) first[letter].set(letter);
    for (const auto& rule : grammar.rules) {
        for (std::size_t i = 0; i < rule.body.size() && (i == 0 || shortest.length[rule.body[i - 1]] == 0); ++i)
            begins[rule.body[i]].push_back(rule.head);
    }
    propagate(first, begins);
    return first;
}

std::vector<Lookaheads> predictions(const IndexedGrammar& grammar) {
    const ShortestWords shortest(grammar);
    const std::vector<Lookaheads> first = first_letters(grammar, shortest);
    std::vector<Lookaheads> follow(grammar.size()), predict;
    Graph ends(grammar.size());
    follow[grammar.start()].set(end_of_input);
    for (const auto& rule : grammar.rules) {
        Lookaheads next;
        bool is_at_end = true;
        for (const int symbol : reversed(rule.body)) {
            follow[symbol] |= next;
            if (is_at_end) ends[rule.head].push_back(symbol);
            is_at_end &= shortest.length[symbol] == 0;
            next = shortest.length[symbol] == 0 ? next | first[symbol] : first[symbol];
        }
        predict.push_back(next);
    }
    propagate(follow, ends);
    for (std::size_t i = 0; i < predict.size(); ++i) {
        if (shortest.length_of(grammar.rules[i].body) == 0) predict[i] |= follow[grammar.rules[i].head];
    }
    return predict;
}

}  // namespace cfgrade
