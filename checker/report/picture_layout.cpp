#include "checker/report/picture_layout.hpp"

#include "model/containers.hpp"
#include "model/notation/automaton_writer.hpp"
#include "model/notation/regular/regular_writer.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

constexpr int character_width = 9, line_height = 17;

int width_of(const std::string& text) { return character_width * static_cast<int>(display_width(text)); }

}  // namespace

ParseTree with_epsilon_leaves(ParseTree tree) {
    for (std::size_t i = 0, count = tree.nodes.size(); i < count; ++i) {
        if (tree.nodes[i].rule < 0 || !tree.nodes[i].children.empty()) continue;
        tree.nodes[i].children = {static_cast<int>(tree.nodes.size())};
        tree.nodes.push_back({nonterminal("ε")});
    }
    return tree;
}

Picture picture_of(const ParseTree& tree) {
    constexpr int level = 44;
    const ParseTree full = with_epsilon_leaves(tree);
    std::vector<int> x(full.nodes.size()), y(full.nodes.size(), 18), room(full.nodes.size());
    int width = 0;
    for (const int number : full.preorder()) {
        const ParseTree::Node& node = full.nodes[number];
        room[number] = std::max(room[number], width_of(node.symbol.name) + 18);
        for (const int child : node.children) {
            y[child] = y[number] + level;
            room[child] = room[number] / static_cast<int>(node.children.size());
        }
        if (!node.children.empty()) continue;
        width += room[number];
        x[number] = width - room[number] / 2;
    }
    Picture picture{.width = width, .height = *std::max_element(y.begin(), y.end()) + 10};
    for (const int number : full.postorder()) {
        const ParseTree::Node& node = full.nodes[number];
        if (!node.children.empty()) x[number] = (x[node.children.front()] + x[node.children.back()]) / 2;
        for (const int child : node.children) picture.line({x[number], y[number] + 6}, {x[child], y[child] - 15});
        picture.labels.push_back({{x[number], y[number]}, node.symbol.name, node.symbol});
    }
    return picture;
}

// Loops stand above their state. Edges to the next state run straight; all others arch below, deeper when longer.
std::optional<Picture> picture_of(const StateDiagram& diagram, Medium medium) {
    const Names& states = diagram.states;
    const std::size_t room = medium == Medium::screen ? 3 : 1;
    std::vector<DiagramEdge> edges = diagram.edges;
    std::size_t labels = 0;
    for (const DiagramEdge& edge : edges) labels += edge.labels.size();
    if (states.size() > 7 * room || labels > 40 * room) return std::nullopt;
    int radius = 20, gap = diagram.caption.empty() ? 100 : 130, top = -30, depth = 24;
    for (const std::string& state : states) radius = std::max(radius, width_of(state) / 2 + 8);
    for (const DiagramEdge& edge : edges) {
        for (const std::string& text : edge.labels) gap = std::max(gap, width_of(text) + 2 * radius + 30);
    }
    const auto x_of = [&](const std::string& state) {
        return gap / 2 + 10 + gap * static_cast<int>(std::find(states.begin(), states.end(), state) - states.begin());
    };
    Picture picture;
    const auto arrow = [&](Point from, Point to) {
        picture.line(from, to);
        picture.tips.push_back({to, from.y == to.y ? Point{10, 0} : Point{0, -10}});
    };
    for (const std::string& start : diagram.starts) {
        const int x = x_of(start), slant = radius * 7 / 10;
        if (start == states[0]) {
            arrow({x - radius - 30, 0}, {x - radius, 0});
        } else {
            // On its left is the edge from the state before.
            picture.line({x - slant - 16, slant + 16}, {x - slant, slant});
            picture.tips.push_back({{x - slant, slant}, {7, -7}});
            depth = std::max(depth, slant + 6);
        }
    }
    for (const std::string& state : states) {
        picture.circles.push_back({{x_of(state), 0}, radius});
        if (contains(diagram.finals, state)) picture.circles.push_back({{x_of(state), 0}, radius - 4});
        picture.labels.push_back({{x_of(state), 5}, state, nonterminal(state)});
    }
    sort_by(edges, [&](const DiagramEdge& edge) { return std::abs(x_of(edge.from) - x_of(edge.to)); });
    for (const DiagramEdge& edge : edges) {
        const int from = x_of(edge.from), to = x_of(edge.to),
                  height = line_height * static_cast<int>(edge.labels.size());
        int first_line = 10 - height;
        if (from == to) {
            const int foot = 2 - radius, crown = foot - 31;
            append(picture.strokes, {{{from - 8, foot}, {from - 20, crown}, {from, crown}},
                                     {{from, crown}, {from + 20, crown}, {from + 8, foot}}});
            picture.tips.push_back({{from + 8, foot}, {-3, 9}});
            first_line = -radius - 20 - height;
        } else if (to == from + gap) {
            arrow({from + radius, 0}, {to - radius, 0});
        } else {
            depth = std::max(depth, radius) + 22;
            // Edges of different lengths leave and enter a state at different places.
            const int shift = (from < to ? 1 : -1) * std::max(3, 15 - 3 * std::abs(to - from) / gap);
            picture.line({from + shift, radius - 2}, {from + shift, depth});
            picture.line({from + shift, depth}, {to - shift, depth});
            arrow({to - shift, depth}, {to - shift, radius - 2});
            first_line = depth + line_height;
            depth += height - 6;
        }
        top = std::min(top, first_line - line_height);
        // Below a state, a label would cross the edges that come down from it.
        const int middle = from == to ? from : std::min(from, to) + gap / 2;
        for (std::size_t i = 0; i < edge.labels.size(); ++i)
            picture.labels.push_back({{middle, first_line + line_height * static_cast<int>(i)}, edge.labels[i]});
    }
    picture.top = top;
    picture.width = gap * static_cast<int>(states.size()) + 20;
    picture.height = std::max(depth, radius) + 14 - top;
    return picture;
}

std::optional<Picture> picture_of_automaton(const Value& value, Medium medium) {
    if (value.is_finite_automaton()) return picture_of(diagram_of(value.finite_automaton()), medium);
    return value.is_automaton() ? picture_of(diagram_of(value.automaton()), medium) : std::nullopt;
}

}  // namespace cfgrade
