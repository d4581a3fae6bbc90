// A tree in brackets begins where a nonterminal stands next to a bracket, and goes on over any number of lines until
// that bracket is closed. Only an answer without one is read by its indentation. Drawings are read first.
#include "model/answer/tree.hpp"

#include "model/answer/drawn_trees.hpp"
#include "model/containers.hpp"
#include "model/limits.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

constexpr Chars opening_brackets = U"([", closing_brackets = U")]";

/// Just past the nonterminal of the grammar that begins at `at`; `at` if none does.
std::size_t nonterminal_end(const LocatedText& text, std::size_t at, const FormReader& reader) {
    const std::size_t end = spellings::name_end(text.chars, at);
    return end > at && reader.is_nonterminal(text.from(at).substr(0, end - at)) ? end : at;
}

/// Reads one tree, a line at a time.
class BracketedTree {
public:
    /// The label stands either inside its bracket or before it. `bracket` is the first one.
    BracketedTree(FormReader& reader, bool has_labels_inside, char32_t bracket)
        : reader_(reader), has_labels_inside_(has_labels_inside), kind_(opening_brackets.find(bracket)) {}

    /// Returns where the tree ends, or the line does. Nothing if the text turns out to be a remark.
    std::optional<std::size_t> read(const LocatedText& line, std::size_t at) {
        while (at < line.size() && !is_closed_) {
            const std::size_t end = token_end(line, at);
            if (end == at) {
                at = read_sign(line, at);
                continue;
            }
            const LocatedText token = line.slice(at, end);
            const bool is_an_arrow = find_arrow(token) != Chars::npos && !reader_.alphabet().split(token.chars);
            if (is_an_arrow || reader_.vocabulary().has_prose(token.chars)) return std::nullopt;
            add(token);
            at = end;
        }
        return at;
    }

    [[nodiscard]] bool is_closed() const { return is_closed_; }

    TypedTree tree;

private:
    struct OpenBracket {
        std::optional<std::size_t> node;  ///< none for the bracket around an ε
        int terminal_brackets = 0;        ///< opened among its children, and not yet closed
    };

    /// Where brackets are terminals too, one that touches no nonterminal is a terminal, and so is its partner.
    [[nodiscard]] bool is_structure(const LocatedText& line, std::size_t at) const {
        const bool opens = is_one_of(line[at], opening_brackets);
        if (!opens && !is_one_of(line[at], closing_brackets)) return false;
        if (!reader_.alphabet().uses(line[at])) return true;
        if ((opens ? opening_brackets : closing_brackets).find(line[at]) != kind_) return false;
        if (!opens) return open_.empty() || open_.back().terminal_brackets == 0;
        if (!has_labels_inside_) return awaits_children_ && (line[at - 1] != U' ' || open_.empty());
        const std::size_t label = at + (line[at + 1] == U'.' ? 2 : 1);
        return nonterminal_end(line, label, reader_) > label;
    }

    [[nodiscard]] bool is_separator(const LocatedText& line, std::size_t at) const {
        const bool begins_a_label = line[at] == U'.' && is_one_of(line[at - 1], U"[]");
        return line[at] == U' ' || begins_a_label ||
               (is_one_of(line[at], U",;${}") && !reader_.alphabet().uses(line[at]));
    }

    [[nodiscard]] std::size_t token_end(const LocatedText& line, std::size_t first) const {
        if (const std::size_t end = quote_end(line.chars, first); end != 0) return end;
        std::size_t at = first;
        while (at < line.size()) {
            if (const std::size_t end = nonterminal_end(line, at, reader_); end > at) {
                at = end;
            } else if (is_one_of(line[at], U"()[]")) {
                return at > first || is_structure(line, at) ? at : at + 1;
            } else if (is_separator(line, at)) {
                break;
            } else {
                ++at;
            }
        }
        return at;
    }

    std::size_t read_sign(const LocatedText& line, std::size_t at) {
        if (is_one_of(line[at], opening_brackets)) open(line.place(at));
        if (is_one_of(line[at], closing_brackets)) close();
        // qtree may repeat a label after its bracket, and forest has options after a comma.
        if (line[at] == U'.' && line[at - 1] == U']') return nonterminal_end(line, at + 1, reader_);
        const std::size_t next = line[at] == U',' ? std::min(line.chars.find_first_of(U"[]()", at), line.size()) : at;
        const bool has_options = is_one_of(U'=', line.from(at).substr(0, std::min<std::size_t>(next - at, 100)));
        return has_options && has_labels_inside_ && reader_.alphabet().lacks(U'=') ? next : at + 1;
    }

    void open(Position at) {
        if (has_labels_inside_ ? awaits_a_label_ : !awaits_children_)
            throw InputError("bracket-without-label"_message, at);
        awaits_a_label_ = has_labels_inside_;
        awaits_children_ = false;
        if (has_labels_inside_) return;
        open_.push_back({tree.nodes.size() - 1});
        tree.nodes.back().is_expanded = true;
    }

    void close() {
        awaits_children_ = false;
        if (std::exchange(awaits_a_label_, false)) {
            if (const auto node = parent()) tree.nodes[*node].is_expanded = true;
        } else if (!open_.empty()) {
            open_.pop_back();
        }
        is_closed_ = open_.empty();
    }

    [[nodiscard]] std::optional<std::size_t> parent() const { return open_.empty() ? std::nullopt : open_.back().node; }

    void add(const LocatedText& token) {
        const Form form = reader_.form(token);
        if (!open_.empty() && !parent()) throw InputError("bracket-without-label"_message, token.place());
        if (token.size() == 1 && !open_.empty() &&
            (token[0] == opening_brackets[kind_] || token[0] == closing_brackets[kind_])) {
            open_.back().terminal_brackets += token[0] == opening_brackets[kind_] ? 1 : -1;
            tree.guess = {token.place(), "bracket-may-be-terminal"_message};
        }
        const bool is_a_label = std::exchange(awaits_a_label_, false);
        const bool has_a_head = is_a_label && !form.empty() && !form[0].is_terminal;
        tree.add(parent(), has_a_head ? Form{form[0]} : form, token.place());
        if (is_a_label) open_.push_back({form.empty() ? std::nullopt : std::optional(tree.nodes.size() - 1)});
        if (has_a_head && form.size() > 1) tree.add(parent(), subrange(form, 1), token.place());
        awaits_children_ =
            !form.empty() && (!form.back().is_terminal || reader_.alphabet().lacks(opening_brackets[kind_]));
    }

    FormReader& reader_;
    bool has_labels_inside_;
    std::size_t kind_;
    std::vector<OpenBracket> open_;
    bool awaits_a_label_ = false;
    bool awaits_children_ = false;
    bool is_closed_ = false;
};

class BracketReader {
public:
    BracketReader(const Lines& lines, FormReader& reader) : reader_(reader) {
        for (const Line& line : lines) read(line);
        end_unclosed();
    }

    std::vector<TypedTree> trees;

private:
    void read(const Line& line) {
        for (std::size_t at = 0; at < line.size();) {
            const bool goes_on = current_.has_value();
            if (!goes_on && !begin_at(line, at)) {
                at = std::max(at + 1, is_letter(line[at]) ? spellings::name_end(line.chars, at) : at);
                continue;
            }
            BracketedTree& current = current_.value();
            const std::optional<std::size_t> end = current.read(line, at);
            if (!end && !goes_on && current.tree.nodes.size() < 4) current_.reset();
            if (!end) return end_unclosed();
            at = *end;
            if (current.is_closed() && !end_closed(line.slice(at, at + 500))) return;
        }
    }

    bool begin_at(const LocatedText& line, std::size_t at) {
        if (const std::size_t end = nonterminal_end(line, at, reader_); end > at) {
            const std::size_t bracket = line.skip_blanks(end);
            const bool is_a_name = nonterminal_end(line, bracket, reader_) > bracket;
            if (is_one_of(line[bracket], opening_brackets) && !is_a_name)
                current_.emplace(reader_, false, line[bracket]);
        } else if (is_one_of(line[at], opening_brackets) && !is_letter(line[at - 1])) {
            const std::size_t label = line.chars.find_first_not_of(U" .$", at + 1);
            if (label < line.size() && nonterminal_end(line, label, reader_) > label)
                current_.emplace(reader_, true, line[at]);
        }
        return current_.has_value();
    }

    /// Returns whether the rest of the line may hold another tree. A spare closing bracket shows that it belongs to
    /// this.
    bool end_closed(const LocatedText& rest) {
        TypedTree tree = std::move(current_.value().tree);
        current_.reset();
        const auto count_of = [&](Chars signs) {
            return std::count_if(rest.chars.begin(), rest.chars.end(), [&](char32_t c) { return is_one_of(c, signs); });
        };
        const bool is_too_early = count_of(closing_brackets) > count_of(opening_brackets);
        if (is_too_early) tree.guess = {rest.trimmed().place(), "bracket-too-many"_message};
        if (!tree.nodes.empty() && tree.nodes[0].is_expanded) trees.push_back(std::move(tree));
        return !is_too_early;
    }

    void end_unclosed() {
        if (current_ && current_->tree.nodes.size() > 1) {
            trees.push_back(std::move(current_->tree));
            trees.back().guess = {trees.back().nodes[0].at, "bracket-never-closed"_message};
        }
        current_.reset();
    }

    FormReader& reader_;
    std::optional<BracketedTree> current_;
};

/// The symbols of a line, after as many bullets and branches as can be taken for such.
std::optional<LocatedText> symbols_after_branches(const Line& line, FormReader& reader) {
    constexpr Chars branches = U" |+-*'\\_.:>•·◦▪├└─┬╰┣┗━┃";
    const LocatedText text =
        reader.alphabet().uses(U':') ? line.slice(0) : line.slice(0, line.chars.find_last_not_of(U':') + 1);
    std::size_t begin = std::min(text.chars.find_first_not_of(branches), text.size() - 1);
    const std::size_t quote = text.chars.find(U'\'');
    if (quote < begin && quote_end(text.chars, quote) == text.size()) begin = quote;
    const LocatedText symbols = text.slice(begin);
    const bool is_a_branch =
        symbols.size() == 1 && is_one_of(symbols[0], branches) && !reader.alphabet().has(symbols.chars);
    if (is_a_branch || find_arrow(symbols) != Chars::npos || !reader.is_form(symbols)) return std::nullopt;
    return symbols;
}

std::vector<TypedTree> indented_trees(const Lines& lines, FormReader& reader) {
    struct Level {
        int column;
        std::optional<std::size_t> node;  ///< none for an ε, and for several symbols
    };
    std::vector<TypedTree> trees;
    std::vector<Level> path;
    for (const Line& line : lines) {
        // The first row of a derivation's table would pass for one more child.
        if (line.names_columns) path.clear();
        const std::optional<LocatedText> symbols = symbols_after_branches(line, reader);
        if (!symbols) continue;
        const Position at = symbols->place();
        const Form form = reader.form(*symbols);
        bool is_out_of_line = false;
        for (; !path.empty() && path.back().column >= at.column; path.pop_back())
            is_out_of_line = path.back().column > at.column;
        if (path.empty() && (form.size() != 1 || form[0].is_terminal)) continue;
        if (path.empty()) trees.emplace_back();
        if (!path.empty() && !path.back().node) throw InputError("indent-unclear"_message, at);
        TypedTree& tree = trees.back();
        if (is_out_of_line && !path.empty()) tree.guess = {at, "indent-unclear"_message};
        tree.add(path.empty() ? std::nullopt : path.back().node, form, at);
        path.push_back({at.column, form.size() == 1 ? std::optional(tree.nodes.size() - 1) : std::nullopt});
    }
    return filtered(trees, [](const TypedTree& tree) { return tree.nodes[0].is_expanded; });
}

}  // namespace

void TypedTree::add(std::optional<std::size_t> parent, const Form& form, Position at) {
    if (nodes.size() + form.size() > limits::tree_nodes)
        throw InputError("tree-too-large"_message.with("limit", limits::tree_nodes), at);
    lines.insert(at.line);
    if (parent) nodes[*parent].is_expanded = true;
    for (const Symbol& symbol : form) {
        if (parent) nodes[*parent].children.push_back(nodes.size());
        nodes.push_back({symbol, at});
    }
}

std::vector<TypedTree> read_trees(const Lines& lines, FormReader& reader) {
    std::vector<TypedTree> trees = drawn_trees(lines, reader);
    std::set<int> drawn;
    for (const TypedTree& tree : trees) drawn.insert(tree.lines.begin(), tree.lines.end());
    const Lines others = filtered(lines, [&](const Line& line) { return !drawn.contains(line.number); });
    const std::vector<TypedTree> bracketed = BracketReader(others, reader).trees;
    append(trees, bracketed.empty() ? indented_trees(others, reader) : bracketed);
    sort_by(trees, [](const TypedTree& tree) { return tree.nodes[0].at.line; });
    return trees;
}

}  // namespace cfgrade
