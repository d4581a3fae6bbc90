#include "model/notation/foreign_files.hpp"

#include <array>

#include "model/diagnostic.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

struct ForeignFormat {
    std::string_view line_start;
    std::string_view also;
    Message name;
    bool may_be_a_finite_automaton = false;
};

const std::array<ForeignFormat, 9>& foreign_formats() {
    static const std::array<ForeignFormat, 9> formats{{
        {"digraph ", "{", "file-graphviz"_message, true},
        {"digraph{", "}", "file-graphviz"_message, true},
        {"stateDiagram", "-->", "file-mermaid"_message, true},
        {"@startuml", "@enduml", "file-plantuml"_message},
        {"<mxfile", "<diagram", "file-drawio"_message},
        {"<svg", "</svg>", "file-svg"_message},
        {"from automata.", "import", "file-python"_message},
        {"from pyformlang", "import", "file-python"_message},
        {"\\begin{tikzpicture}", "[state", "file-tikz"_message, true},
    }};
    return formats;
}

}  // namespace

void refuse_foreign_text(const std::string& text, Topic topic) {
    // A drawing beside a written answer is a remark, so only one that opens the file counts.
    const std::string start = trimmed(std::string_view(text).substr(0, 200));
    for (const ForeignFormat& format : foreign_formats()) {
        if (!start.starts_with(format.line_start) || !has_part(text, format.also)) continue;
        if (topic == Topic::regular && format.may_be_a_finite_automaton) return;
        throw InputError("foreign-file"_message.with("kind", format.name));
    }
}

}  // namespace cfgrade
