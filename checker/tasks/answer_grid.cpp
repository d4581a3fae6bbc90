#include "checker/tasks/answer_grid.hpp"

#include "checker/predictive/first_follow.hpp"
#include "checker/traces/cyk_table.hpp"
#include "model/limits.hpp"
#include "model/notation/grammar_writer.hpp"

namespace cfgrade {
namespace {

using CellKind = AnswerGrid::Cell::Kind;

Message column_called(const std::string& text) { return "echo"_message.with("text", text); }

AnswerGrid::Row verdict_row(const Word& word) {
    return {word_text(word), {{word_text(word) + ":", CellKind::verdict}}};
}

}  // namespace

AnswerGrid cyk_grid(const Exercise& /*exercise*/, const ExerciseStep& step) {
    const Word& word = step.word.value();
    AnswerGrid grid{.columns = mapped(word, column_called), .corner = "column-length"_message};
    for (std::size_t length = 1; length <= word.size(); ++length) {
        grid.rows.push_back({std::to_string(length)});
        for (std::size_t from = 0; from + length <= word.size(); ++from)
            grid.rows.back().cells.push_back({cyk_cell_name(from, length) + " =", CellKind::set});
    }
    if (step.asks_a_verdict)
        grid.rows.push_back({word_text(word) + " ∈ L?", {{":", CellKind::verdict, "typed-in-the-language"_message}}});
    return grid;
}

AnswerGrid first_follow_grid(const Exercise& exercise, const ExerciseStep& /*step*/) {
    const auto row = [](const std::string& name) {
        return AnswerGrid::Row{name,
                               {{set_name_text({false, name}) + " =", CellKind::set},
                                {set_name_text({true, name}) + " =", CellKind::set}}};
    };
    return {{column_called("FIRST"), column_called("FOLLOW")}, mapped(exercise.given.grammar().nonterminals, row)};
}

AnswerGrid ll1_grid(const Exercise& exercise, const ExerciseStep& /*step*/) {
    const LookaheadSpelling spelling(exercise.terminals);
    const Names next = mapped(concatenated(mapped(exercise.terminals, Lookahead::of), {Lookahead::end()}),
                              [&](const Lookahead& lookahead) { return spelling.text(lookahead); });
    AnswerGrid grid{mapped(next, column_called)};
    for (const std::string& name : exercise.given.grammar().nonterminals) {
        const auto cell = [&](const std::string& symbol) {
            return AnswerGrid::Cell{"M[" + name + ", " + symbol + "] =", CellKind::text};
        };
        grid.rows.push_back({name, mapped(next, cell)});
    }
    return grid;
}

AnswerGrid membership_grid(const Exercise& /*exercise*/, const ExerciseStep& step) {
    return {{"page-in-the-language"_message}, mapped(step.words, verdict_row), "page-word"_message};
}

AnswerGrid parser_grid(const Exercise& /*exercise*/, const ExerciseStep& /*step*/) {
    return {{"column-stack"_message, "column-input"_message, "column-action"_message}};
}

AnswerGrid closure_grid(const Exercise& exercise, const ExerciseStep& /*step*/) {
    const auto row = [](const FiniteAutomaton::State& state) {
        return AnswerGrid::Row{state.name, {{"E(" + state.name + ") =", CellKind::set}}};
    };
    return {{"column-closure"_message}, mapped(exercise.given.finite_automaton().states, row), "column-state"_message};
}

AnswerGrid pair_grid(const Exercise& exercise, const ExerciseStep& /*step*/) {
    const FiniteAutomaton& automaton = exercise.given.finite_automaton();
    AnswerGrid grid;
    for (int row = 1; row < automaton.size() && automaton.states.size() <= limits::paired_states; ++row) {
        grid.columns.push_back(column_called(automaton.name(row - 1)));
        grid.rows.push_back({automaton.name(row)});
        for (int column = 0; column < row; ++column)
            grid.rows.back().cells.push_back(
                {"(" + automaton.name(column) + ", " + automaton.name(row) + "):", CellKind::text});
    }
    return grid;
}

}  // namespace cfgrade
