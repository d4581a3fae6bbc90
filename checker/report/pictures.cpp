#include "checker/report/pictures.hpp"

#include <fmt/format.h>

#include "checker/report/wording.hpp"
#include "model/containers.hpp"
#include "model/notation/automaton_writer.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"
#include "model/text/xml.hpp"

namespace cfgrade {
namespace {

constexpr int character_width = 9, line_height = 17;

/// With a leaf ε below each node that has an ε-rule.
ParseTree with_epsilon_leaves(ParseTree tree) {
    for (std::size_t i = 0, count = tree.nodes.size(); i < count; ++i) {
        if (tree.nodes[i].rule < 0 || !tree.nodes[i].children.empty()) continue;
        tree.nodes[i].children = {static_cast<int>(tree.nodes.size())};
        tree.nodes.push_back({nonterminal("ε")});
    }
    return tree;
}

int width_of(const std::string& text) { return character_width * static_cast<int>(display_width(text)); }

class Canvas {
public:
    Canvas() : svg_(document_.append_child("svg")) {}

    pugi::xml_node label(int x, int y, const std::string& text) {
        pugi::xml_node node = add("text", {{"x", std::to_string(x)}, {"y", std::to_string(y)}});
        node.text() = printable(text).c_str();
        return node;
    }

    void stroke(const std::string& path) { add("path", {{"d", path}, {"fill", "none"}, {"stroke", "currentColor"}}); }

    void circle(int x, int radius) {
        add("circle", {{"cx", std::to_string(x)},
                       {"cy", "0"},
                       {"r", std::to_string(radius)},
                       {"fill", "none"},
                       {"stroke", "currentColor"}});
    }

    /// A tip at (x, y) that points along (dx, dy), which is about 10 long.
    void arrow_tip(int x, int y, int dx, int dy) {
        add("path",
            {{"d", fmt::format("M{} {}l{} {}l{} {}z", x, y, -dx + dy / 3, -dy - dx / 3, -2 * (dy / 3), 2 * (dx / 3))}});
    }

    std::string finished(int top, int width, int height, const std::string& title) {
        set(svg_, {{"xmlns", "http://www.w3.org/2000/svg"},
                   {"role", "img"},
                   {"aria-label", title},
                   {"width", std::to_string(width)},
                   {"height", std::to_string(height)},
                   {"viewBox", fmt::format("0 {} {} {}", top, width, height)},
                   {"font-family", "monospace"},
                   {"font-size", "14"},
                   {"text-anchor", "middle"},
                   {"fill", "currentColor"}});
        return xml_text(svg_) + "\n";
    }

    using Attributes = std::initializer_list<std::pair<const char*, std::string>>;

    static void set(pugi::xml_node node, Attributes attributes) {
        for (const auto& [name, value] : attributes) node.append_attribute(name) = value.c_str();
    }

private:
    pugi::xml_node add(const char* element, Attributes attributes) {
        const pugi::xml_node node = svg_.append_child(element);
        set(node, attributes);
        return node;
    }

    pugi::xml_document document_;
    pugi::xml_node svg_;
};

}  // namespace

std::string tree_text(const ParseTree& tree) {
    const ParseTree full = with_epsilon_leaves(tree);
    std::string text;
    std::vector<std::tuple<int, std::string, std::string>> pending{{0, "", ""}};
    while (!pending.empty()) {
        const auto [number, branch, indent] = std::move(pending.back());
        pending.pop_back();
        const ParseTree::Node& node = full.nodes[number];
        text += branch + symbol_text(node.symbol) + "\n";
        if (text.size() > 2'000'000) throw TooLarge(untranslated("the tree is too large to write out"));
        for (const int child : reversed(node.children)) {
            const bool is_last = child == node.children.back();
            pending.emplace_back(child, indent + (is_last ? "└─ " : "├─ "), indent + (is_last ? "   " : "│  "));
        }
    }
    return text;
}

std::string tree_dot(const ParseTree& tree) {
    const ParseTree full = with_epsilon_leaves(tree);
    std::string text = "digraph tree {\n  ordering=out;\n  node [shape=plaintext];\n  edge [arrowhead=none];\n";
    for (const int number : full.preorder()) {
        text += fmt::format("  n{} [label={}];\n", number, dot_string(full.nodes[number].symbol.name));
        for (const int child : full.nodes[number].children) text += fmt::format("  n{} -> n{};\n", number, child);
    }
    return text + "}\n";
}

std::string tree_svg(const ParseTree& tree, const Phrasebook& phrases) {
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
    Canvas canvas;
    for (const int number : full.postorder()) {
        const ParseTree::Node& node = full.nodes[number];
        if (!node.children.empty()) x[number] = (x[node.children.front()] + x[node.children.back()]) / 2;
        for (const int child : node.children)
            canvas.stroke(fmt::format("M{} {}L{} {}", x[number], y[number] + 6, x[child], y[child] - 15));
        const pugi::xml_node label = canvas.label(x[number], y[number], node.symbol.name);
        if (node.symbol.is_terminal) Canvas::set(label, {{"font-weight", "bold"}, {"fill", "#1f6feb"}});
    }
    return canvas.finished(0, width, *std::max_element(y.begin(), y.end()) + 10,
                           Wording(phrases).say("picture-of-tree"_message));
}

// Loops stand above their state. Edges to the next state run straight; all others arch below, deeper when longer.
std::string automaton_svg(const Automaton& automaton, const Phrasebook& phrases) {
    const Names states = states_of(automaton);
    if (states.size() > 7 || automaton.moves.size() > 40) return {};
    const std::vector<DiagramEdge> edges = diagram_edges(automaton);
    int radius = 20, gap = 130, top = -30, depth = 24;
    for (const std::string& state : states) radius = std::max(radius, width_of(state) / 2 + 8);
    for (const DiagramEdge& edge : edges) {
        for (const std::string& text : edge.labels) gap = std::max(gap, width_of(text) + 2 * radius + 30);
    }
    const auto x_of = [&](const std::string& state) {
        return gap / 2 + 10 + gap * static_cast<int>(std::find(states.begin(), states.end(), state) - states.begin());
    };
    Canvas canvas;
    canvas.stroke(fmt::format("M{} 0h30", x_of(states[0]) - radius - 30));
    canvas.arrow_tip(x_of(states[0]) - radius, 0, 10, 0);
    for (const std::string& state : states) {
        for (int ring = 0; ring < (contains(automaton.finals, state) ? 2 : 1); ++ring) {
            canvas.circle(x_of(state), radius - 4 * ring);
        }
        canvas.label(x_of(state), 5, state);
    }
    std::vector<DiagramEdge> by_span = edges;
    std::stable_sort(by_span.begin(), by_span.end(), [&](const auto& a, const auto& b) {
        return std::abs(x_of(a.from) - x_of(a.to)) < std::abs(x_of(b.from) - x_of(b.to));
    });
    for (const DiagramEdge& edge : by_span) {
        const int from = x_of(edge.from), to = x_of(edge.to),
                  height = line_height * static_cast<int>(edge.labels.size());
        int first_line = 0;
        if (from == to) {
            canvas.stroke(fmt::format("M{} {}c-16 -42 32 -42 16 0", from - 8, 2 - radius));
            canvas.arrow_tip(from + 8, 2 - radius, -3, 9);
            first_line = -radius - 20 - height;
        } else if (to == from + gap) {
            canvas.stroke(fmt::format("M{} 0H{}", from + radius, to - radius));
            canvas.arrow_tip(to - radius, 0, 10, 0);
            first_line = 10 - height;
        } else {
            depth = std::max(depth, radius) + 22;
            const int shift = from < to ? 6 : -6;
            canvas.stroke(fmt::format("M{} {}V{}H{}V{}", from + shift, radius - 1, depth, to - shift, radius));
            canvas.arrow_tip(to - shift, radius - 1, 0, -10);
            first_line = depth + line_height;
            depth += height - 6;
        }
        top = std::min(top, first_line - line_height);
        for (std::size_t i = 0; i < edge.labels.size(); ++i)
            canvas.label((from + to) / 2, first_line + line_height * static_cast<int>(i), edge.labels[i]);
    }
    return canvas.finished(top, gap * static_cast<int>(states.size()) + 20, std::max(depth, radius) + 14 - top,
                           Wording(phrases).say("picture-of-automaton"_message));
}

}  // namespace cfgrade
