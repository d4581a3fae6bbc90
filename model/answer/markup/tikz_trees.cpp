#include "model/answer/markup/tikz_trees.hpp"

#include "model/answer/markup/graph.hpp"
#include "model/containers.hpp"
#include "model/text/html_text.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

/// Each "child {" opens a bracket, and the first "node {…}" in it is its label. Options and names are skipped.
LocatedText in_brackets(const LocatedText& picture, const Alphabet& alphabet) {
    LocatedText out;
    bool awaits_a_label = false, has_its_label = false;
    for (std::size_t at = 0; at < picture.size();) {
        const std::size_t begin = at;
        while (is_letter(picture[at])) ++at;
        const Chars word = picture.from(begin).substr(0, at - begin);
        const Position place = picture.place(begin);
        if (word == U"node" && picture[begin - 1] == U'\\') out.add(U" [", place);
        if (word == U"node") awaits_a_label = picture[begin - 1] == U'\\' || !has_its_label;
        if (word == U"child") has_its_label = false;
        if (!word.empty()) continue;
        const char32_t c = picture[at];
        if (is_one_of(c, U"[(") || (c == U'{' && has_its_label) || (c == U'{' && awaits_a_label)) {
            at = tikz_group_end(picture, at);
            if (c != U'{' || !std::exchange(awaits_a_label, false)) continue;
            out.add(as_a_label_in_brackets(picture.slice(begin + 1, at - 1), alphabet));
            has_its_label = true;
            continue;
        }
        if (is_one_of(c, U"{};")) out.add(c == U'{' ? U" [" : U"]", place);
        ++at;
    }
    return out;
}

/// \node (a) at (1, 2) {S}; and \draw (a) -- (b) (a) edge (c); A label on an edge makes it no tree.
LocatedTexts trees_of_named_nodes(const LocatedText& picture, const Alphabet& alphabet) {
    StatedGraph graph;
    graph.is_order_a_guess = true;
    LocatedText name, point;
    std::u32string command, link;
    for (std::size_t at = 0; at < picture.size();) {
        const std::size_t begin = at;
        while (is_letter(picture[at])) ++at;
        const Chars word = picture.from(begin).substr(0, at - begin);
        if (picture[begin - 1] == U'\\' && !word.empty()) {
            command = word;
            name = point = {};
        } else if (word == U"node") {
            return {};
        } else if (word == U"at" || word == U"to" || word == U"edge" || picture.from(at).starts_with(U"--")) {
            link = word.empty() ? U"--" : word;
        }
        if (!word.empty()) continue;
        at = is_one_of(picture[at], U"{[(") ? tikz_group_end(picture, at) : at + 1;
        const LocatedText inside = picture.slice(begin + 1, at - 1);
        if (picture[begin] == U'{' && command == U"node" && !name.empty()) {
            graph.set_label(name, inside);
            if (const auto x = parse_number(point.slice(0, point.chars.find(U',')).trimmed().utf8());
                x && point.has(U","))
                graph.set_abscissa(name, *x);
        }
        if (picture[begin] != U'(') continue;
        // Without its anchor.
        const LocatedText named = inside.slice(0, inside.chars.find(U'.')).trimmed();
        if (link == U"at") point = inside;
        if (!link.empty() && link != U"at" && !name.empty()) graph.add_edge(name, named);
        if (link != U"at" && link != U"edge") name = named;
        link.clear();
    }
    return graph.trees_in_brackets(alphabet);
}

}  // namespace

std::size_t tikz_group_end(const LocatedText& text, std::size_t at) {
    const char32_t open = text[at], close = U"}])"[Chars(U"{[(").find(open)];
    for (int depth = 0; at < text.size(); ++at) {
        if (text[at] == U'\\')
            ++at;
        else if (text[at] == open)
            ++depth;
        else if (text[at] == close && --depth == 0)
            break;
    }
    return at + 1;
}

LocatedTexts with_tikz_trees_in_brackets(LocatedTexts lines, const Alphabet& alphabet) {
    for (std::size_t first = 0; first < lines.size(); ++first) {
        const std::size_t begin = lines[first].chars.find(U"\\begin{tikzpicture}");
        if (begin == Chars::npos) continue;
        LocatedText picture;
        std::size_t last = first;
        for (std::size_t end = Chars::npos; last < lines.size() && end == Chars::npos; ++last) {
            end = lines[last].chars.find(U"\\end{tikzpicture}");
            picture.add(
                lines[last].slice(0, lines[last][0] == U'%' ? 0 : std::min(end, lines[last].chars.find(U" %"))));
            picture.add(U" ", lines[last].place());
        }
        const std::size_t root = picture.chars.find(U"\\node");
        const LocatedText nodes = picture.slice(root, picture.chars.rfind(U';') + 1);
        const LocatedTexts trees =
            nodes.has(U"child") ? LocatedTexts{in_brackets(nodes, alphabet)} : trees_of_named_nodes(nodes, alphabet);
        if (!trees.empty()) {
            LocatedText tree = lines[first].slice(0, begin);
            tree.add(U"\\Tree ", picture.place(root));
            for (const LocatedText& each : trees) tree.add(each);
            std::fill(lines.begin() + static_cast<std::ptrdiff_t>(first),
                      lines.begin() + static_cast<std::ptrdiff_t>(last), LocatedText{});
            lines[first] = std::move(tree);
        } else if (!picture.has(U"\\Tree")) {
            lines[first].add({&picture_mark, 1}, lines[first].place());
        }
        first = last - 1;
    }
    return lines;
}

}  // namespace cfgrade
