#include "model/answer/markup/state_diagrams.hpp"

#include "model/answer/markup/latex_commands.hpp"
#include "model/answer/markup/tikz_trees.hpp"
#include "model/answer/states.hpp"
#include "model/containers.hpp"
#include "model/text/html_text.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

class StatedDiagram {
public:
    struct Node {
        std::u32string label = {};
        bool is_start = false, is_final = false;
    };

    struct Edge {
        std::u32string from, to, label;
        Position at;
    };

    std::map<std::u32string, Node> nodes;
    std::vector<Edge> edges;

    /// None if it is no finite automaton.
    [[nodiscard]] LocatedTexts as_lines(Position at) const {
        std::set<std::u32string> states;
        for (const Edge& edge : edges) {
            if (is_one_of(U'/', edge.label) || is_one_of(U'→', edge.label)) return {};
            if (!edge.label.empty()) states.insert({edge.from, edge.to});
        }
        if (states.empty()) return {};
        const std::map<std::u32string, std::u32string> names = names_of_nodes();
        LocatedTexts lines(2);
        lines[0].add(U"start:", at);
        lines[1].add(U"final:", at);
        for (const auto& [id, node] : nodes) {
            if (node.is_start) lines[0].add(U" " + names.at(id), at);
            if (node.is_final) lines[1].add(U" " + names.at(id), at);
        }
        for (const Edge& edge : edges) {
            // The arrow of a start state comes from a node that is not shown.
            if (!states.contains(edge.from))
                lines[0].add(U" " + names.at(edge.to), at);
            else
                lines.emplace_back().add(names.at(edge.from) + U" -> " + names.at(edge.to) + U" : " + edge.label,
                                         edge.at);
        }
        std::erase_if(lines,
                      [](const LocatedText& line) { return line.chars == U"start:" || line.chars == U"final:"; });
        return lines;
    }

private:
    /// Braces would not outlive the undoing of LaTeX.
    [[nodiscard]] std::map<std::u32string, std::u32string> names_of_nodes() const {
        std::map<std::u32string, std::u32string> names;
        std::set<std::u32string> taken;
        for (const auto& [id, node] : nodes) {
            std::u32string name = node.label.empty() ? id : node.label;
            if (name.empty() || state_end(name, 0) != name.size())
                name = U"n" + to_code_points(std::to_string(names.size()));
            name = to_code_points(state_name(name));
            for (char32_t& c : name) c = c == U'{' ? U'[' : c == U'}' ? U']' : c;
            while (!taken.insert(name).second)
                name = U"n" +
                       to_code_points(std::to_string(names.size() + taken.size()) + "_" + simplified(to_utf8(name)));
            names[id] = name;
        }
        return names;
    }
};

/// Statements on graphs and edges in general say nothing about the automaton, and are passed over.
class DotDiagramReader {
public:
    explicit DotDiagramReader(const LocatedText& text) : text_(text), at_(text.chars.find(U'{')) {
        while (skip_filling() < text_.size()) read_statement();
    }

    StatedDiagram diagram;

private:
    using Attributes = std::map<std::u32string, std::u32string>;

    std::size_t skip_filling() {
        while (is_one_of(text_[at_], U" \t\n;,{}") || text_.from(at_).starts_with(U"//"))
            at_ = text_[at_] == U'/' ? std::min(text_.chars.find(U'\n', at_), text_.size()) : at_ + 1;
        return at_;
    }

    std::u32string read_word() {
        const std::size_t begin = skip_filling();
        std::u32string word;
        if (text_[begin] == U'"' || text_[begin] == U'<') {
            int depth = 1;
            for (++at_; at_ < text_.size() && depth > 0; ++at_) {
                const char32_t c = text_[at_];
                depth += text_[begin] == U'"' ? (c == U'"' ? -1 : 0) : c == U'<' ? 1 : c == U'>' ? -1 : 0;
                const std::optional<Entity> entity = c == U'&' ? entity_at(text_.from(at_)) : std::nullopt;
                if (entity) at_ += entity->length - 1;
                if (c == U'\\') ++at_;
                const bool is_a_break = c == U'\\' && is_one_of(text_[at_], U"nlr");
                if (depth == 1 && (c != U'>' || text_[begin] == U'"'))
                    word += is_a_break ? U',' : entity ? entity->character : text_[at_];
            }
            return word;
        }
        while (at_ < text_.size() && !is_one_of(text_[at_], U" \t\n;,{}[]=") && !text_.from(at_).starts_with(U"->"))
            word += text_[at_++];
        at_ = std::max(at_, begin + 1);
        return word;
    }

    bool takes(Chars sign) {
        const std::size_t next = text_.chars.find_first_not_of(U" \t\n", at_);
        if (!text_.from(next).starts_with(sign)) return false;
        at_ = next + sign.size();
        return true;
    }

    Attributes read_attributes() {
        Attributes attributes;
        while (takes(U"[")) {
            while (skip_filling() < text_.size() && !takes(U"]")) {
                const std::u32string key = read_word();
                if (takes(U"=")) attributes[key] = read_word();
            }
        }
        return attributes;
    }

    static void apply(const Attributes& attributes, StatedDiagram::Node& node) {
        if (attributes.contains(U"shape")) node.is_final = attributes.at(U"shape").starts_with(U"double");
        if (attributes.contains(U"peripheries")) node.is_final = attributes.at(U"peripheries") == U"2";
        if (attributes.contains(U"label")) node.label = attributes.at(U"label");
    }

    void read_statement() {
        const Position place = text_.place(at_);
        std::vector<std::u32string> chain{read_word()};
        if (takes(U"=") || chain[0] == U"subgraph") {
            if (!takes(U"{")) read_word();
            return;
        }
        while (takes(U"->")) chain.push_back(read_word());
        Attributes attributes = read_attributes();
        if (chain[0] == U"node") apply(attributes, usual_);
        if (chain[0] == U"node" || chain[0] == U"edge" || chain[0] == U"graph") return;
        // A node keeps the shape that was usual when it was first named.
        for (const std::u32string& id : chain) diagram.nodes.try_emplace(id, usual_);
        if (chain.size() == 1) apply(attributes, diagram.nodes[chain[0]]);
        for (std::size_t i = 1; i < chain.size() && attributes[U"style"] != U"invis"; ++i)
            diagram.edges.push_back({chain[i - 1], chain[i], std::u32string(trim(attributes[U"label"])), place});
    }

    const LocatedText& text_;
    std::size_t at_;
    StatedDiagram::Node usual_;
};

std::u32string plain_tikz_label(const LocatedText& label) {
    std::u32string plain;
    for (std::size_t at = 0; at < label.size(); ++at) {
        if (label[at] != U'\\') {
            if (!is_one_of(label[at], U"${}")) plain += label[at] == U'\n' ? U' ' : label[at];
            continue;
        }
        const Chars command = latex::command_at(label, at);
        const Chars* sign =
            latex::escaped_by(command) != nullptr ? latex::escaped_by(command) : latex::sign_for(command);
        plain += sign != nullptr ? *sign : latex::is_line_break(command) ? U"," : U"";
        at += command.size();
    }
    return std::u32string(trim(plain));
}

/// \node[state, initial] (p) {$p$}; and \path (p) edge node {a} (q) edge[loop above] node {b} ();
class TikzDiagramReader {
public:
    explicit TikzDiagramReader(const LocatedText& text) {
        for (std::size_t at = 0; at < text.size();) {
            const std::size_t begin = at;
            while (is_letter(text[at])) ++at;
            if (at > begin) {
                read_word(text.from(begin).substr(0, at - begin), text[begin - 1] == U'\\', text.place(begin));
                continue;
            }
            if (text.from(at).starts_with(U"--")) read_word(U"to", false, text.place(at));
            if (text[at] == U';') end_statement();
            at = is_one_of(text[at], U"{[(") ? tikz_group_end(text, at) : at + 1;
            if (at > begin + 1) read_group(text[begin], text.slice(begin + 1, at - 1));
        }
        const auto is_loose = [&](const StatedDiagram::Edge& edge) { return !diagram.nodes.contains(edge.to); };
        if (any_of(diagram.edges, is_loose)) diagram.edges.clear();
        for (const StatedDiagram::Edge& edge : diagram.edges) diagram.nodes.try_emplace(edge.from);
    }

    StatedDiagram diagram;

private:
    void end_statement() {
        if (command_ == U"node" && !here_.empty()) diagram.nodes[here_] = node_;
        command_ = here_ = link_ = {};
        node_ = {};
        has_an_edge_ = awaits_a_point_ = false;
    }

    void read_word(Chars word, bool is_a_command, Position at) {
        if (is_a_command && (word == U"node" || word == U"path" || word == U"draw")) {
            end_statement();
            command_ = word;
        }
        if (word == U"at") awaits_a_point_ = true;
        if (is_a_command || command_ == U"node" || here_.empty() || (word != U"edge" && word != U"to")) return;
        link_ = word;
        has_an_edge_ = true;
        diagram.edges.push_back({here_, here_, {}, at});
    }

    void read_group(char32_t opener, const LocatedText& inside) {
        if (opener == U'(') {
            if (std::exchange(awaits_a_point_, false)) return;
            const std::u32string name(trim(inside.from(0).substr(0, inside.chars.find(U'.'))));
            if (!link_.empty() && !name.empty()) diagram.edges.back().to = name;
            if (std::exchange(link_, {}) != U"edge" && !name.empty()) here_ = name;
        } else if (opener == U'{') {
            if (command_ == U"node") node_.label = plain_tikz_label(inside);
            if (has_an_edge_) add_label(inside);
        } else {
            for (const LocatedText& option : inside.split(U',')) {
                node_.is_start |= option.chars.starts_with(U"initial") && !option.has(U"=");
                node_.is_final |=
                    (option.chars.starts_with(U"accepting") && !option.has(U"=")) || option.chars == U"double";
            }
            const std::size_t quote = inside.chars.find(U'"');
            if (has_an_edge_ && quote != Chars::npos) add_label(inside.slice(quote + 1, inside.chars.rfind(U'"')));
        }
    }

    void add_label(const LocatedText& text) {
        std::u32string& label = diagram.edges.back().label;
        label += (label.empty() ? U"" : U",") + plain_tikz_label(text);
    }

    std::u32string command_, here_, link_;
    StatedDiagram::Node node_;
    bool has_an_edge_ = false, awaits_a_point_ = false;
};

}  // namespace

LocatedTexts with_state_diagrams_as_moves(LocatedTexts lines) {
    LocatedTexts out;
    for (std::size_t first = 0, end = 1; first < lines.size(); first = end++) {
        const bool is_dot =
            lines[first].chars.starts_with(U"digraph") || lines[first].chars.starts_with(U"strict digraph");
        LocatedTexts moves;
        if (is_dot || lines[first].has(U"\\begin{tikzpicture}")) {
            LocatedText drawing;
            std::ptrdiff_t depth = 0;
            for (end = first; end < lines.size();) {
                const LocatedText& line = lines[end++];
                drawing.add(is_dot ? line : line.slice(0, line[0] == U'%' ? 0 : line.chars.find(U" %")));
                drawing.add(U"\n", line.place());
                depth += std::count(line.chars.begin(), line.chars.end(), U'{') -
                         std::count(line.chars.begin(), line.chars.end(), U'}');
                if (is_dot ? depth <= 0 && line.has(U"}") : line.has(U"\\end{tikzpicture}")) break;
            }
            moves = (is_dot ? DotDiagramReader(drawing).diagram : TikzDiagramReader(drawing).diagram)
                        .as_lines(lines[first].place());
        }
        for (std::size_t i = first; i < end && moves.empty(); ++i) out.push_back(std::move(lines[i]));
        append(out, moves);
    }
    return out;
}

}  // namespace cfgrade
