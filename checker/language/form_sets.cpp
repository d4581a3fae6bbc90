// A word of the form Xγ begins with the letter a if X ⇒ Yβ ⇒ Zβ'β ⇒ … ⇒ aβ″…β'β, and then β″…β'βγ is left. These rests
// are the paths from a up to X in the graph of first symbols, so they are regular, also under left recursion. The right
// end is the same on the reversed automaton. Reversing and determinising twice makes the result minimal (Brzozowski).
#include "checker/language/form_sets.hpp"

#include <map>

#include "model/containers.hpp"

namespace cfgrade {
namespace {

/// Nondeterministic, and with edges that read nothing.
struct FormGraph {
    static constexpr int nothing = -1;

    std::vector<std::vector<std::pair<int, int>>> edges;
    std::vector<int> starts;
    std::vector<int> finals;

    int add_state() {
        edges.emplace_back();
        return static_cast<int>(edges.size()) - 1;
    }
};

FormGraph graph_of(const FormSet& forms) {
    FormGraph graph;
    for (const FormSet::State& state : forms.states) {
        const int number = graph.add_state();
        graph.edges[number] = state.edges;
        if (number == 0) graph.starts.push_back(number);
        if (state.is_final) graph.finals.push_back(number);
    }
    return graph;
}

FormGraph turned_round(const FormGraph& graph, Budget& budget) {
    FormGraph turned{decltype(graph.edges)(graph.edges.size()), graph.finals, graph.starts};
    for (int from = 0; from < static_cast<int>(graph.edges.size()); ++from) {
        budget.spend(20 + 5 * graph.edges[from].size());
        for (const auto& [symbol, to] : graph.edges[from]) turned.edges[to].emplace_back(symbol, from);
    }
    return turned;
}

FormSet determinised(const FormGraph& graph, Budget& budget) {
    std::map<std::set<int>, int> numbers;
    std::vector<const std::set<int>*> subsets;
    const auto number_of = [&](std::vector<int> pending) {
        std::set<int> subset;
        while (!pending.empty()) {
            const int state = pending.back();
            pending.pop_back();
            budget.spend(40 + graph.edges[state].size());
            if (!subset.insert(state).second) continue;
            for (const auto& [symbol, to] : graph.edges[state]) {
                if (symbol == FormGraph::nothing) pending.push_back(to);
            }
        }
        const auto [entry, is_new] = numbers.emplace(std::move(subset), static_cast<int>(subsets.size()));
        if (is_new) subsets.push_back(&entry->first);
        return entry->second;
    };
    FormSet forms;
    if (!graph.starts.empty()) number_of(graph.starts);
    while (forms.states.size() < subsets.size()) {
        const std::set<int>& subset = *subsets[forms.states.size()];
        budget.spend(100 + graph.finals.size());
        std::map<int, std::vector<int>> targets;
        for (const int state : subset) {
            for (const auto& [symbol, to] : graph.edges[state]) {
                if (symbol != FormGraph::nothing) targets[symbol].push_back(to);
            }
        }
        FormSet::State made{any_of(graph.finals, [&](int state) { return subset.contains(state); }), {}};
        for (auto& [symbol, states] : targets) made.edges.emplace_back(symbol, number_of(std::move(states)));
        forms.states.push_back(std::move(made));
    }
    return forms;
}

/// Adds the paths of the rests to `graph`, and returns for each letter where they start.
std::vector<std::vector<int>> add_rests(FormGraph& graph, End end, const IndexedGrammar& grammar, Budget& budget) {
    std::vector<std::vector<int>> starts(grammar.letters);
    // A corner is a symbol that has been read, on the way up to a first symbol of a form that goes on at `sequel`.
    std::map<std::pair<int, int>, int> corners;
    std::vector<std::pair<int, int>> pending;
    const auto corner = [&](int symbol, int sequel) {
        const auto [entry, is_new] = corners.try_emplace({symbol, sequel}, static_cast<int>(graph.edges.size()));
        if (is_new) {
            graph.add_state();
            pending.emplace_back(symbol, sequel);
            if (grammar.is_terminal(symbol)) starts[symbol].push_back(entry->second);
        }
        return entry->second;
    };
    for (const int start : graph.starts) {
        for (const auto& [symbol, sequel] : std::vector(graph.edges[start])) {
            const int read = corner(symbol, sequel);
            graph.edges[read].emplace_back(FormGraph::nothing, sequel);
        }
    }
    while (!pending.empty()) {
        const auto [head, sequel] = pending.back();
        pending.pop_back();
        for (const int rule : grammar.rules_for[head]) {
            const Symbols body = end == End::left ? grammar.rules[rule].body : reversed(grammar.rules[rule].body);
            budget.spend(60 + 30 * body.size());
            int at = corner(body[0], sequel);
            for (std::size_t i = 1; i < body.size(); ++i) {
                const int next = graph.add_state();
                graph.edges[std::exchange(at, next)].emplace_back(body[i], next);
            }
            graph.edges[at].emplace_back(FormGraph::nothing, corners.at({head, sequel}));
        }
    }
    return starts;
}

}  // namespace

FormSet start_form(const IndexedGrammar& grammar) { return {{{false, {{grammar.start(), 1}}}, {true, {}}}}; }

std::vector<FormSet> rests_by_letter(const FormSet& forms, End end, const IndexedGrammar& grammar, Budget& budget) {
    FormGraph graph = end == End::left ? graph_of(forms) : turned_round(graph_of(forms), budget);
    const auto minimal = [&](const std::vector<int>& starts) {
        budget.spend(10);
        if (starts.empty()) return FormSet{};
        graph.starts = starts;
        FormSet once = determinised(graph, budget);
        if (end == End::left) once = determinised(turned_round(graph_of(once), budget), budget);
        return determinised(turned_round(graph_of(once), budget), budget);
    };
    return mapped(add_rests(graph, end, grammar, budget), minimal);
}

}  // namespace cfgrade
