#include "model/notation/foreign_files.hpp"

#include <array>

#include "model/diagnostic.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

struct ForeignFormat {
    std::string_view line_start;
    std::string_view also;
    std::string_view name;
};

constexpr std::array<ForeignFormat, 9> formats{{
    {"digraph ", "{", "a Graphviz drawing"},
    {"digraph{", "}", "a Graphviz drawing"},
    {"stateDiagram", "-->", "a Mermaid drawing"},
    {"@startuml", "@enduml", "a PlantUML drawing"},
    {"<mxfile", "<diagram", "a draw.io drawing"},
    {"<svg", "</svg>", "an SVG picture"},
    {"from automata.", "import", "a Python program"},
    {"from pyformlang", "import", "a Python program"},
    {"\\begin{tikzpicture}", "[state", "a TikZ drawing"},
}};

}  // namespace

void refuse_foreign_text(const std::string& text) {
    // A drawing beside a written answer is a remark, so only one that opens the file counts.
    const std::string start = trimmed(std::string_view(text).substr(0, 200));
    for (const ForeignFormat& format : formats) {
        if (!start.starts_with(format.line_start) || !has_part(text, format.also)) continue;
        throw InputError(
            "this is " + std::string(format.name) +
            ", which cannot be read. Write the rules or moves as text, or save them from JFLAP or Automatarium");
    }
}

}  // namespace cfgrade
