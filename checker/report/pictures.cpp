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

std::string svg_of(const Picture& picture, const std::string& title) {
    pugi::xml_document file;
    const XmlNode svg = add_element(file, "svg",
                                    {{"xmlns", "http://www.w3.org/2000/svg"},
                                     {"role", "img"},
                                     {"aria-label", title},
                                     {"width", std::to_string(picture.width)},
                                     {"height", std::to_string(picture.height)},
                                     {"viewBox", fmt::format("0 {} {} {}", picture.top, picture.width, picture.height)},
                                     {"font-family", "monospace"},
                                     {"font-size", "14"},
                                     {"text-anchor", "middle"},
                                     {"fill", "currentColor"}});
    std::string strokes;
    for (const auto& [from, control, to] : picture.strokes)
        strokes += fmt::format("M{} {}Q{} {} {} {}", from.x, from.y, control.x, control.y, to.x, to.y);
    add_element(svg, "path", {{"d", strokes}, {"fill", "none"}, {"stroke", "currentColor"}});
    for (const auto& [centre, radius] : picture.circles) {
        add_element(svg, "circle",
                    {{"cx", std::to_string(centre.x)},
                     {"cy", std::to_string(centre.y)},
                     {"r", std::to_string(radius)},
                     {"fill", "none"},
                     {"stroke", "currentColor"}});
    }
    for (const auto& [at, along] : picture.tips) {
        add_element(svg, "path",
                    {{"d", fmt::format("M{} {}l{} {}l{} {}z", at.x, at.y, -along.x + along.y / 3,
                                       -along.y - along.x / 3, -2 * (along.y / 3), 2 * (along.x / 3))}});
    }
    for (const Picture::Label& label : picture.labels) {
        XmlNode node = add_element(svg, "text", {{"x", std::to_string(label.at.x)}, {"y", std::to_string(label.at.y)}},
                                   printable(label.text));
        if (!label.symbol || !label.symbol->is_terminal) continue;
        node.append_attribute("font-weight") = "bold";
        node.append_attribute("fill") = "#1f6feb";
    }
    return xml_text(svg) + "\n";
}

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
        if (text.size() > 2'000'000) throw TooLarge("tree-too-large-to-write"_message);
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
    return svg_of(picture_of(tree), Wording(phrases).say("picture-of-tree"_message));
}

std::string automaton_svg(const Value& automaton, const Phrasebook& phrases, Medium medium) {
    const std::optional<Picture> picture = picture_of_automaton(automaton, medium);
    return picture ? svg_of(*picture, Wording(phrases).say("picture-of-automaton"_message)) : "";
}

}  // namespace cfgrade
