#include "model/graph.hpp"

#include <algorithm>

#include "model/containers.hpp"

namespace cfgrade {

// Tarjan's algorithm with an explicit stack.
std::vector<int> strong_components(const Graph& graph) {
    const int size = static_cast<int>(graph.size());
    std::vector<int> component(size, -1), found_at(size, -1), low(size), open, path;
    std::vector<std::size_t> next_edge(size);
    int clock = 0, components = 0;
    for (int root = 0; root < size; ++root) {
        if (found_at[root] < 0) path.push_back(root);
        while (!path.empty()) {
            const int vertex = path.back();
            if (found_at[vertex] < 0) {
                found_at[vertex] = low[vertex] = clock++;
                open.push_back(vertex);
            }
            if (next_edge[vertex] < graph[vertex].size()) {
                const int target = graph[vertex][next_edge[vertex]++];
                if (found_at[target] < 0) {
                    path.push_back(target);
                } else if (component[target] < 0) {
                    low[vertex] = std::min(low[vertex], found_at[target]);
                }
                continue;
            }
            path.pop_back();
            if (!path.empty()) low[path.back()] = std::min(low[path.back()], low[vertex]);
            if (low[vertex] != found_at[vertex]) continue;
            while (component[vertex] < 0) {
                component[open.back()] = components;
                open.pop_back();
            }
            ++components;
        }
    }
    return component;
}

std::vector<bool> on_cycle(const Graph& graph) {
    const std::vector<int> component = strong_components(graph);
    std::vector<bool> cyclic(graph.size());
    for (std::size_t vertex = 0; vertex < graph.size(); ++vertex) {
        cyclic[vertex] = any_of(graph[vertex], [&](int target) { return component[target] == component[vertex]; });
    }
    return cyclic;
}

std::vector<int> reached_from(const Graph& graph, int source) {
    std::vector<bool> seen(graph.size());
    std::vector<int> queue{source};
    seen[source] = true;
    for (std::size_t i = 0; i < queue.size(); ++i) {
        for (const int target : graph[queue[i]]) {
            if (!seen[target]) queue.push_back(target);
            seen[target] = true;
        }
    }
    return queue;
}

std::vector<int> shortest_cycle(const Graph& graph, int source) {
    std::vector<int> parent(graph.size(), -1), queue{source};
    for (std::size_t i = 0; i < queue.size(); ++i) {
        for (const int target : graph[queue[i]]) {
            if (target == source) {
                std::vector<int> cycle{source};
                for (int vertex = queue[i]; vertex >= 0; vertex = parent[vertex]) cycle.push_back(vertex);
                return reversed(cycle);
            }
            if (parent[target] >= 0) continue;
            parent[target] = queue[i];
            queue.push_back(target);
        }
    }
    return {};
}

}  // namespace cfgrade
