#pragma once

#include <optional>
#include <string>
#include <vector>

#include "checker/language/parse_tree.hpp"
#include "model/automaton.hpp"
#include "model/notation/automaton_writer.hpp"
#include "model/value.hpp"

/// Trees and state diagrams, laid out once for all formats. The unit is a pixel of a 14-pixel font, and y grows
/// downwards.
namespace cfgrade {

struct Point {
    int x = 0;
    int y = 0;
};

struct Picture {
    /// A quadratic Bézier curve.
    struct Stroke {
        Point from, control, to;
    };
    struct Circle {
        Point centre;
        int radius;
    };
    /// `along` is about 10 long.
    struct ArrowTip {
        Point at, along;
    };
    /// `at` is the middle of its baseline. The label of an edge has no symbol.
    struct Label {
        Point at;
        std::string text;
        std::optional<Symbol> symbol = {};
    };

    std::vector<Stroke> strokes;
    std::vector<Circle> circles;
    std::vector<ArrowTip> tips;
    std::vector<Label> labels;
    int top = 0, width = 0, height = 0;

    void line(Point from, Point to) { strokes.push_back({from, {(from.x + to.x) / 2, (from.y + to.y) / 2}, to}); }
};

/// With a leaf ε below each node that has an ε-rule.
ParseTree with_epsilon_leaves(ParseTree tree);

Picture picture_of(const ParseTree& tree);
/// A picture that can be scrolled may be larger than one on paper.
enum class Medium { paper, screen };
/// The states in a row. Nothing for an automaton too large to be legible that way.
std::optional<Picture> picture_of(const StateDiagram& diagram, Medium medium = Medium::paper);

/// Likewise, and nothing for a value that is neither a finite nor a pushdown automaton.
std::optional<Picture> picture_of_automaton(const Value& value, Medium medium = Medium::paper);

}  // namespace cfgrade
