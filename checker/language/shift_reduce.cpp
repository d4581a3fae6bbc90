// With marks, the parser builds the marked word from both ends at once, on the two sides of a divider; a flip changes
// the side that is on top. The rules above the middle mark have symbols on both sides, so they are reduced last, across
// the divider. Without marks there is one side, and this is the textbook's parser.
#include "checker/language/shift_reduce.hpp"

#include <array>

#include "model/containers.hpp"
#include "model/diagnostic.hpp"
#include "model/reversal.hpp"

namespace cfgrade {
namespace {

bool ends_with(const Form& form, const Form& end) {
    return end.size() <= form.size() && std::equal(end.rbegin(), end.rend(), form.rbegin());
}

ParserState turned_over(ParserState state) {
    std::swap(state.top, state.bottom);
    state.is_flipped = !state.is_flipped;
    return state;
}

/// The right side as it lies on the side that is on top.
Form as_on_top(const Form& body, const ParserState& state) { return state.is_flipped ? reversed(body) : body; }

ParserState reduced_on_top(ParserState state, const Rule& rule) {
    state.top = spliced(state.top, state.top.size() - rule.body.size(), rule.body.size(), {nonterminal(rule.head)});
    return state;
}

/// Pops `count` symbols, flips, pops the rest of the right side, and pushes the left side.
std::optional<ParserState> reduced_across(ParserState state, const Rule& rule, std::size_t count) {
    const Form body = as_on_top(rule.body, state), rest = reversed(subrange(body, count));
    if (!ends_with(state.top, subrange(body, 0, count)) || !ends_with(state.bottom, rest)) return std::nullopt;
    state.top.resize(state.top.size() - count);
    state.bottom = spliced(state.bottom, state.bottom.size() - rest.size(), rest.size(), {nonterminal(rule.head)});
    state.has_joined = true;
    return turned_over(state);
}

/// The operations that build the subtree at `root` on one side.
void add_subtree(const ParseTree& tree, int root, bool is_left, std::vector<Operation>& operations) {
    for (const int number : tree.postorder(root, is_left)) {
        const ParseTree::Node& node = tree.nodes[number];
        Operation::Kind kind = node.symbol.name == reversal_mark ? Operation::Kind::flip : Operation::Kind::shift;
        if (node.rule >= 0) kind = Operation::Kind::reduce;
        operations.push_back({kind, node.rule});
    }
}

}  // namespace

std::vector<ParserState> after_operation(const Grammar& grammar, const ParserState& state, const Operation& operation) {
    ParserState next = state;
    if (operation.kind == Operation::Kind::accept) {
        const bool is_done =
            state.input.empty() && concatenated(state.top, state.bottom) == Form{nonterminal(grammar.start)};
        return is_done ? std::vector{state} : std::vector<ParserState>{};
    }
    if (operation.kind == Operation::Kind::shift) {
        if (state.has_joined || state.input.empty()) return {};
        next.top.push_back(terminal(state.input[0]));
        next.input.erase(next.input.begin());
        return {next};
    }
    if (operation.kind == Operation::Kind::flip) {
        if (state.has_joined || !has_marks(grammar)) return {};
        next.top.push_back(terminal(reversal_mark));
        ++next.flips;
        return {turned_over(next)};
    }
    const Rule& rule = grammar.rules[operation.rule];
    std::vector<ParserState> states;
    if (state.flips > 0 && state.input.empty() && !rule.body.empty()) {
        for (std::size_t count = 0; count <= rule.body.size(); ++count) {
            if (const auto across = reduced_across(state, rule, count)) states.push_back(*across);
        }
    }
    if (!state.has_joined && ends_with(state.top, as_on_top(rule.body, state)))
        states.push_back(reduced_on_top(state, rule));
    return states;
}

Trace trace_of(const Grammar& grammar, const ParseTree& tree) {
    std::vector<int> marks, parent(tree.nodes.size(), -1);
    Word marked;
    for (const int number : tree.preorder()) {
        const ParseTree::Node& node = tree.nodes[number];
        for (const int child : node.children) parent[child] = number;
        if (node.rule < 0) marked.push_back(node.symbol.name);
        if (node.symbol == terminal(reversal_mark)) marks.push_back(number);
    }
    if (tree.nodes.size() * marked.size() > 500'000) throw TooLarge("trace-too-long-to-write"_message);

    // The spine leads from the middle mark up to the root. What hangs off it is built on the left and right sides.
    std::vector<int> spine;
    for (int node = marks.empty() ? -1 : marks[middle_mark(static_cast<int>(marks.size())) - 1]; node >= 0;
         node = parent[node])
        spine.push_back(node);
    std::array<std::vector<Operation>, 2> sides;
    std::vector<std::size_t> place_on_spine(spine.size());
    if (spine.empty()) add_subtree(tree, 0, true, sides[0]);
    for (std::size_t level = spine.size(); level-- > 1;) {
        const std::vector<int>& children = tree.nodes[spine[level]].children;
        const std::size_t place = std::find(children.begin(), children.end(), spine[level - 1]) - children.begin();
        place_on_spine[level] = place;
        for (const int child : subrange(children, 0, place)) add_subtree(tree, child, true, sides[0]);
        for (const int child : reversed(subrange(children, place + 1))) add_subtree(tree, child, false, sides[1]);
    }
    if (!spine.empty()) sides[(marks.size() + 1) % 2].push_back({Operation::Kind::flip});

    Trace trace;
    ParserState state{{}, {}, evaluate_reversals(marked, reversal_mark)};
    std::array<std::size_t, 2> done{};
    for (int side = 0; done[side] < sides[side].size(); side = state.is_flipped ? 1 : 0) {
        const Operation operation = sides[side][done[side]++];
        trace.emplace_back(state, operation);
        state = after_operation(grammar, state, operation).back();
    }
    for (std::size_t level = 1; level < spine.size(); ++level) {
        const int rule = tree.nodes[spine[level]].rule;
        const std::size_t place = place_on_spine[level],
                          beside = state.is_flipped ? grammar.rules[rule].body.size() - place - 1 : place;
        trace.emplace_back(state, Operation{Operation::Kind::reduce, rule});
        // The middle mark is on the other side; after that, the spine's last symbol is on top.
        state = reduced_across(state, grammar.rules[rule], beside + (level > 1 ? 1 : 0)).value();
    }
    trace.emplace_back(state, Operation{Operation::Kind::accept});
    return trace;
}

Form stack_of(const ParserState& state, bool with_divider) {
    return with_divider ? concatenated(concatenated(reversed(state.bottom), {nonterminal("‖")}), state.top) : state.top;
}

}  // namespace cfgrade
