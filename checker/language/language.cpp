#include "checker/language/language.hpp"

#include "model/regular/linear_grammars.hpp"
#include "model/regular/operations.hpp"
#include "model/reversal.hpp"
#include "model/transform/automaton_to_grammar.hpp"

namespace cfgrade {
namespace {

Grammar grammar_of(const SealedKey& key, const Names& terminals) {
    const auto name = [](std::size_t node) { return "K" + std::to_string(node); };
    std::vector<Rule> rules;
    for (std::size_t node = 1; node <= key.nodes.size(); ++node) {
        const std::vector<int>& fields = key.nodes[node - 1];
        if (fields[0] == 1) rules.push_back({name(node), {}});
        for (std::size_t letter = 0; letter < terminals.size(); ++letter) {
            if (fields[letter + 1] != 0)
                rules.push_back({name(node), {terminal(terminals[letter]), nonterminal(name(fields[letter + 1]))}});
        }
    }
    return make_grammar(name(key.nodes.size()), std::move(rules));
}

}  // namespace

Language language_of(Grammar grammar, std::optional<int> marks) {
    marks = has_marks(grammar) ? std::optional(mark_bound(grammar, marks)) : std::nullopt;
    return {std::move(grammar), marks};
}

Language language_of(const Automaton& automaton) {
    Language language = language_of(to_grammar(automaton).result, automaton.flips);
    constexpr std::size_t most_symbols = 300;  // with more, the triples are too many for a proof
    std::size_t symbols = 0;
    for (const Move& move : automaton.moves) symbols += size_of(move);
    if (!is_ordinary(automaton) && symbols <= most_symbols)
        language.extended = std::make_shared<const Automaton>(automaton);
    return language;
}

Language language_of(const Value& value, std::optional<int> marks) {
    if (value.is_regular()) {
        auto finite = std::make_shared<const FiniteAutomaton>(finite_automaton_of(value).value());
        return {.grammar = right_linear_grammar(*finite), .finite = finite};
    }
    return value.is_grammar() ? language_of(value.grammar(), marks) : language_of(value.automaton());
}

Language language_of(const Exercise& exercise) {
    if (!exercise.given.empty()) return language_of(exercise.given, exercise.marks);
    if (exercise.key) return {grammar_of(*exercise.key, exercise.terminals), {}, &*exercise.key};
    if (exercise.is_text_alone()) return {make_grammar("S", {})};
    throw InputError("only-a-spec"_message);
}

}  // namespace cfgrade
