#include "model/transform/grammar_to_automaton.hpp"

#include <map>

#include "model/containers.hpp"
#include "model/reversal.hpp"
#include "model/transform/fresh_names.hpp"

namespace cfgrade {
namespace {

using Kind = ConstructionStep::Kind;

/// Terminals and nonterminals share the stack, so a nonterminal that is spelled like a terminal gets another name.
class StackNames {
public:
    explicit StackNames(const Grammar& grammar) : fresh_(grammar) {
        const Names terminals = terminals_of(grammar);
        for (const std::string& name : grammar.nonterminals)
            names_[name] = contains(terminals, name) ? fresh_.like(name) : name;
    }
    [[nodiscard]] std::string of(const std::string& nonterminal) const { return names_.at(nonterminal); }
    [[nodiscard]] Names of(const Form& form) const {
        return mapped(form, [&](const Symbol& symbol) { return symbol.is_terminal ? symbol.name : of(symbol.name); });
    }
    std::string fresh(const std::string& name) { return fresh_.like(name); }

private:
    FreshNames fresh_;
    std::map<std::string, std::string> names_;
};

std::vector<Move> matches(const std::string& state, const Names& terminals) {
    return mapped(terminals, [&](const std::string& letter) { return Move{state, {letter}, {letter}, state, {}}; });
}

std::vector<Move> expansions(const Grammar& grammar, const std::string& state, const StackNames& stack) {
    return mapped(grammar.rules, [&](const Rule& rule) {
        return Move{state, {}, {stack.of(rule.head)}, state, stack.of(rule.body)};
    });
}

}  // namespace

Construction<Automaton> top_down_automaton(const Grammar& grammar) {
    const StackNames stack(grammar);
    Construction<Automaton> made{{"q", stack.of(grammar.start), {}, Acceptance::empty_stack, {}}};
    extend(made, {.kind = Kind::expand, .moves = expansions(grammar, "q", stack)});
    extend(made, {.kind = Kind::match, .moves = matches("q", terminals_of(grammar))});
    return made;
}

Construction<Automaton> bottom_up_automaton(const Grammar& grammar) {
    StackNames stack(grammar);
    const std::string bottom = stack.fresh("#");
    const auto shift = [](const std::string& letter) { return Move{"q", {letter}, {}, "q", {letter}}; };
    const auto reduce = [&](const Rule& rule) {
        return Move{"q", {}, reversed(stack.of(rule.body)), "q", {stack.of(rule.head)}};
    };
    Construction<Automaton> made{{"q", bottom, {"f"}, Acceptance::final_state, {}}};
    extend(made, {.kind = Kind::shift, .moves = mapped(terminals_of(grammar), shift)});
    extend(made, {.kind = Kind::reduce, .moves = mapped(grammar.rules, reduce)});
    extend(made, {.kind = Kind::accept_start, .moves = {{"q", {}, {stack.of(grammar.start), bottom}, "f", {}}}});
    return made;
}

Construction<Automaton> gnf_automaton(const Grammar& grammar) {
    const StackNames stack(grammar);
    NameSet in_tails;
    const auto move_for = [&](const Rule& rule) {
        for (const Symbol& symbol : subrange(rule.body, 1)) {
            if (symbol.is_terminal) in_tails.insert(symbol.name);
        }
        return Move{
            "q", names_of(subrange(rule.body, 0, 1)), {stack.of(rule.head)}, "q", stack.of(subrange(rule.body, 1))};
    };
    Construction<Automaton> made{{"q", stack.of(grammar.start), {}, Acceptance::empty_stack, {}}};
    extend(made, {.kind = Kind::read_and_expand, .moves = mapped(grammar.rules, move_for)});
    extend(made, {.kind = Kind::match, .moves = matches("q", {in_tails.begin(), in_tails.end()})});
    return made;
}

Construction<Automaton> flip_automaton(const Grammar& grammar, int marks) {
    StackNames stack(grammar);
    const std::string bottom = stack.fresh("Z");
    const Names letters =
        filtered(terminals_of(grammar), [](const std::string& name) { return name != reversal_mark; });
    Construction<Automaton> made{{"s", bottom, {"f"}, Acceptance::final_state, {}, marks}};
    extend(made, {.kind = Kind::push_start, .moves = {{"s", {}, {bottom}, "p", {stack.of(grammar.start), bottom}}}});
    extend(made, {.kind = Kind::expand, .moves = expansions(grammar, "p", stack)});
    extend(made, {.kind = Kind::expand_reversed, .subject = "q", .moves = expansions(mirrored(grammar), "q", stack)});
    extend(made, {.kind = Kind::match, .moves = concatenated(matches("p", letters), matches("q", letters))});
    extend(made, {.kind = Kind::flip_at_mark,
                  .moves = {{"p", {}, {reversal_mark}, "p'", {}},
                            {"p'", {}, {}, "q", {}, true},
                            {"q", {}, {reversal_mark}, "q'", {}},
                            {"q'", {}, {}, "p", {}, true}}});
    extend(made, {.kind = Kind::detect_bottom,
                  .subject = bottom,
                  .moves = {{"p", {}, {bottom}, "f", {}}, {"q", {}, {bottom}, "f", {}}}});
    return made;
}

}  // namespace cfgrade
