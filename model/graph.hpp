#pragma once

#include <vector>

namespace cfgrade {

/// For each vertex, the vertices that it points to. No function here recurses.
using Graph = std::vector<std::vector<int>>;

/// Each vertex's strongly connected component. An edge never leads to a component with a greater number.
std::vector<int> strong_components(const Graph& graph);

/// Whether each vertex lies on a cycle.
std::vector<bool> on_cycle(const Graph& graph);

/// The vertices that `source` reaches, itself first, in breadth-first order.
std::vector<int> reached_from(const Graph& graph, int source);

/// A shortest cycle `source`, …, `source`; empty if there is none.
std::vector<int> shortest_cycle(const Graph& graph, int source);

}  // namespace cfgrade
