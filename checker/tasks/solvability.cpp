#include "checker/tasks/solvability.hpp"

#include "checker/language/parser.hpp"
#include "model/analysis.hpp"
#include "model/containers.hpp"
#include "model/limits.hpp"
#include "model/reversal.hpp"

namespace cfgrade {

ParseTree tree_of_the_word(const Exercise& exercise, const ExerciseStep& step) {
    Budget budget(budgets::one_word);
    std::optional<ParseTree> tree = Parser(language_of(exercise)).tree(step.word.value(), budget);
    if (!tree) throw InputError("word-not-generated"_message);
    return std::move(*tree);
}

void require_a_derivation(const Exercise& exercise, const ExerciseStep& step) {
    const ParseTree tree = tree_of_the_word(exercise, step);
    const Word& word = step.word.value();
    Word derived;
    for (const int node : tree.preorder()) {
        if (tree.nodes[node].rule < 0) derived.push_back(tree.nodes[node].symbol.name);
    }
    Budget budget(budgets::one_word);
    if (derived != word && !Parser(Language{exercise.given.grammar()}).accepts(word, budget))
        throw InputError("word-only-by-marks"_message);
    if (tree.nodes.size() - derived.size() > limits::derivation_steps || word.size() > limits::rule_length) {
        throw InputError(
            "derivation-past-limit"_message.with("limit", limits::derivation_steps).with("most", limits::rule_length));
    }
}

void require_lookahead_sets(const Exercise& exercise, const ExerciseStep& /*step*/) {
    const Grammar& grammar = exercise.given.grammar();
    if (has_marks(grammar)) throw InputError("no-sets-with-marks"_message);
    if (size_of(grammar) > limits::predictive_size)
        throw TooLarge("too-large-for-sets"_message.with("limit", limits::predictive_size));
    if (const Names names = useless(grammar); !names.empty())
        throw InputError("sets-with-useless"_message.with("name", names[0]));
}

void require_few_rows(std::size_t rows) {
    if (rows > limits::trace_rows)
        throw InputError("too-many-rows"_message.with("count", rows).with("limit", limits::trace_rows));
}

}  // namespace cfgrade
