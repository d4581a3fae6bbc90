#include "checker/language/runs.hpp"

#include <set>

#include "checker/language/parser.hpp"
#include "model/containers.hpp"
#include "model/diagnostic.hpp"
#include "model/reversal.hpp"
#include "model/transform/automaton_to_grammar.hpp"

namespace cfgrade {
namespace {

Run replay(const Automaton& automaton, const Word& word, const std::vector<int>& moves) {
    Run run{{initial_configuration(automaton, word)}, moves};
    std::size_t symbols = 0;
    for (const int move : moves) {
        const std::optional<Configuration> next =
            after_move(automaton, run.configurations.back(), automaton.moves[move]);
        if (!next) throw std::logic_error("a move of the run does not apply");
        symbols += next->input.size() + next->stack.size();
        if (symbols > 1'000'000) throw TooLarge("run-too-long-to-write"_message);
        run.configurations.push_back(*next);
    }
    return run;
}

}  // namespace

std::optional<Run> accepting_run(const Automaton& automaton, const Word& word, Budget& budget) {
    const RunGrammar runs = run_grammar(automaton);
    const Parser parser(IndexedGrammar(runs.grammar),
                        has_marks(runs.grammar) ? std::optional(automaton.flips) : std::nullopt);
    const std::optional<ParseTree> tree = parser.tree(word, budget);
    if (!tree) return std::nullopt;
    // After a flip the grammar runs backwards, so ρ puts the moves in order just as it does the letters.
    constexpr int mark = -1;
    std::vector<int> moves;
    for (const int number : tree->postorder()) {
        const ParseTree::Node& node = tree->nodes[number];
        if (node.symbol == terminal(reversal_mark)) moves.push_back(mark);
        if (node.rule >= 0 && runs.move_of_rule[node.rule] >= 0) moves.push_back(runs.move_of_rule[node.rule]);
    }
    return replay(automaton, word, evaluate_reversals(moves, mark));
}

std::set<int> useful_moves(const Automaton& automaton) {
    const std::vector<int> move_of_rule = run_grammar(automaton).move_of_rule;
    std::set<int> moves(move_of_rule.begin(), move_of_rule.end());
    moves.erase(-1);
    return moves;
}

FurthestRun furthest_run(const Automaton& automaton, const Word& word) {
    struct Visit {
        Configuration configuration;
        std::size_t parent;
        int move;
    };
    std::vector<Visit> visits{{initial_configuration(automaton, word), 0, -1}};
    std::set<Configuration> seen{visits[0].configuration};
    std::size_t best = 0;
    for (std::size_t i = 0, work = 0; i < visits.size() && work < 200'000; ++i) {
        if (visits[i].configuration.input.size() < visits[best].configuration.input.size()) best = i;
        for (int move = 0; move < static_cast<int>(automaton.moves.size()) && work < 200'000; ++move, ++work) {
            const std::optional<Configuration> next =
                after_move(automaton, visits[i].configuration, automaton.moves[move]);
            if (next) work += 10 + next->input.size() + next->stack.size();
            if (!next || !seen.insert(*next).second) continue;
            visits.push_back({*next, i, move});
        }
    }
    std::vector<int> moves;
    for (std::size_t at = best; at > 0; at = visits[at].parent) moves.push_back(visits[at].move);
    FurthestRun furthest{replay(automaton, word, reversed(moves)), {}};
    for (std::size_t i = best, work = 0; i < visits.size() && work < 200'000; ++i) {
        Configuration there = visits[i].configuration;
        if (there.input.size() != visits[best].configuration.input.size()) continue;
        there.input.clear();
        furthest.may_end |= is_accepting(automaton, there);
        for (const Move& move : automaton.moves) {
            there.input = move.read;
            work += 1 + (move.from == there.state ? there.stack.size() : 0);
            if (!move.read.empty() && after_move(automaton, there, move)) furthest.readable.push_back(move.read);
        }
    }
    const std::set<Word> distinct(furthest.readable.begin(), furthest.readable.end());
    furthest.readable.assign(distinct.begin(), distinct.end());
    return furthest;
}

}  // namespace cfgrade
