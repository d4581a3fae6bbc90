#include "generator/sheets/worked_steps.hpp"

#include <array>

#include "generator/solving/answer_text.hpp"
#include "model/containers.hpp"
#include "model/notation/automaton_writer.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/reversal.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

// The phrases' keys, in the order of the enumerations.
constexpr std::array algorithm_keys{"useless-symbols", "epsilon-rules",  "unit-rules",        "cycles",
                                    "fresh-start",     "left-recursion", "back-substitution", "wrap-terminals",
                                    "split-rules",     "left-corner"};
constexpr std::array step_keys{"generating",
                               "reachable",
                               "nullable",
                               "non-generating-removed",
                               "unreachable-removed",
                               "empty-language",
                               "nullable-omitted",
                               "epsilon-rules-removed",
                               "new-start",
                               "fresh-start",
                               "epsilon-dropped",
                               "unit-closure",
                               "cycle-merged",
                               "ordering",
                               "substitution",
                               "direct-recursion",
                               "direct-recursion-with-epsilon",
                               "nothing-to-do",
                               "terminal-wrapped",
                               "rule-split"};
constexpr std::array construction_keys{
    "expand",        "match",           "shift",        "reduce",         "accept-start",       "read-and-expand",
    "push-start",    "expand-reversed", "flip-at-mark", "new-bottom",     "pop-one-at-a-time",  "drain",
    "detect-bottom", "start-triples",   "move-triples", "balanced-pairs", "backward-simulation"};

std::string set_of(const Writer& out, const Names& names) { return out.set(mapped(names, nonterminal)); }

std::string rounds_text(const Writer& out, const std::vector<Names>& rounds) {
    Names so_far, texts;
    for (const Names& round : part(rounds, 0, 30)) {
        append(so_far, round);
        texts.push_back(out.say("round", {{"number", std::to_string(texts.size() + 1)}, {"set", set_of(out, so_far)}}));
    }
    return texts.empty() ? set_of(out, {}) : join(texts, "; ") + (rounds.size() > 30 ? "; …" : "");
}

std::string sentence(const Writer& out, const Step& step) {
    const Names first = step.sets.empty() ? Names{} : step.sets[0];
    Fields slots{{"subject", out.name(step.subject)},
                 {"before", out.rules(step.before)},
                 {"used", out.rules(step.used)},
                 {"after", step.after.empty() ? out.say("nothing") : out.rules(step.after)}};
    if (step.kind <= Step::Kind::nullable_rounds) {
        slots["rounds"] = rounds_text(out, step.sets);
        Names all;
        for (const Names& round : step.sets) append(all, round);
        slots["set"] = set_of(out, all);
    } else if (step.kind == Step::Kind::ordering) {
        slots["order"] = join(mapped(first, [&](const std::string& name) { return out.name(name); }), out.text(" < "));
    } else {
        slots["set"] = set_of(out, first);
        slots["new"] = first.empty() ? "" : out.name(first[0]);
    }
    return out.say(std::string("step-") + step_keys[static_cast<std::size_t>(step.kind)], slots);
}

std::string derivation_table(const Writer& out, const Grammar& grammar, const ParseTree& tree, bool is_leftmost) {
    const Derivation derivation = derivation_of(tree, is_leftmost);
    std::vector<Names> rows{{out.say("column-form"), out.say("column-rule")}, {out.form(derivation.forms[0])}};
    for (std::size_t i = 0; i < derivation.rules.size(); ++i) {
        rows.push_back(
            {out.text("⇒ ") + out.form(derivation.forms[i + 1]),
             "(" + std::to_string(derivation.rules[i] + 1) + ") " + out.rules({grammar.rules[derivation.rules[i]]})});
    }
    return out.table(rows) + out.tree(tree);
}

/// For each entry of each longer cell, a rule and a cut that put it there.
Names cyk_reasons(const Writer& out, const Grammar& grammar, const CykTable& table) {
    Names reasons;
    for (std::size_t row = 1; row < table.size(); ++row) {
        for (std::size_t from = 0; from < table[row].size(); ++from) {
            Names found, parts;
            for (std::size_t left = 1; left <= row; ++left) {
                for (const Rule& rule : grammar.rules) {
                    if (rule.body.size() != 2 || contains(found, rule.head) ||
                        !contains(table[left - 1][from], rule.body[0].name) ||
                        !contains(table[row - left][from + left], rule.body[1].name))
                        continue;
                    found.push_back(rule.head);
                    parts.push_back(
                        out.say("cyk-reason", {{"rule", out.rules({rule})},
                                               {"left", out.text(cyk_cell_name(from, left))},
                                               {"right", out.text(cyk_cell_name(from + left, row + 1 - left))}}));
                }
            }
            if (!parts.empty()) reasons.push_back(out.text(cyk_cell_name(from, row + 1) + ": ") + join(parts, "; "));
        }
    }
    return reasons;
}

std::string explain_cyk(const Writer& out, const Grammar& grammar, const Word& word, const CykTable& table) {
    std::vector<Names> rows{concatenated({out.say("column-length")}, mapped(word, [&](const std::string& letter) {
                                             return out.form({terminal(letter)});
                                         }))};
    for (const auto& cells : table)
        rows.push_back(concatenated({std::to_string(rows.size())},
                                    mapped(cells, [&](const Names& cell) { return set_of(out, cell); })));
    const bool is_member = !table.empty() && contains(table.back()[0], grammar.start);
    return out.paragraph(out.say("solve-cyk")) + out.list(cyk_reasons(out, grammar, table)) + out.table(rows) +
           out.paragraph(out.say(is_member ? "cyk-member" : "cyk-not-member"));
}

std::string explain_run(const Writer& out, const Automaton& automaton, const Run& run) {
    std::vector<Names> rows{{out.say("column-configuration"), out.say("column-move")}};
    for (std::size_t i = 0; i < run.configurations.size(); ++i) {
        rows.push_back({out.code(configuration_text(run.configurations[i])),
                        i < run.moves.size() ? out.code(move_text(automaton.moves[run.moves[i]])) : ""});
    }
    return out.paragraph(out.say("solve-run")) + out.table(rows);
}

std::string explain_evaluation(const Writer& out, Word rest) {
    Names forms{"ρ(" + word_text(rest) + ")"};
    Word done;
    for (auto mark = std::find(rest.begin(), rest.end(), reversal_mark); mark != rest.end();
         mark = std::find(rest.begin(), rest.end(), reversal_mark)) {
        done.insert(done.end(), rest.begin(), mark);
        rest = reversed(Word(mark + 1, rest.end()));
        forms.push_back((done.empty() ? "" : word_text(done) + " ") + "ρ(" + word_text(rest) + ")");
    }
    forms.push_back(word_text(concatenated(done, rest)));
    return out.paragraph(out.say("solve-evaluate")) + out.verbatim(join(forms, "\n= "));
}

}  // namespace

std::string explain(const Writer& out, const Transformation& transformation) {
    std::string text;
    const Grammar* before = &transformation.input;
    for (const Stage& stage : transformation.stages) {
        const std::string key = algorithm_keys[static_cast<std::size_t>(stage.algorithm)];
        text += out.heading(2, out.say("title-" + key)) + out.paragraph(out.say("idea-" + key)) +
                out.list(mapped(stage.steps, [&](const Step& step) { return sentence(out, step); })) +
                out.paragraph(out.say(out.format() == SheetFormat::text ? "changes-in-text" : "changes")) +
                out.grammar(stage.result, before);
        before = &stage.result;
    }
    return text;
}

std::string explain(const Writer& out, const std::vector<ConstructionStep>& steps) {
    std::string text;
    for (const ConstructionStep& step : steps) {
        const bool is_idle = step.kind == ConstructionStep::Kind::move_triples && step.rules.empty();
        const Fields slots{{"subject", out.code(step.subject)},
                           {"move", step.source.empty() ? "" : out.code(move_text(step.source[0]))}};
        text += out.paragraph(out.say(
            std::string("build-") + (is_idle ? "idle-move" : construction_keys[static_cast<std::size_t>(step.kind)]),
            slots));
        if (!step.moves.empty()) text += out.verbatim(join(mapped(step.moves, move_text), "\n"));
        if (!step.rules.empty()) text += out.grammar(make_grammar(step.rules[0].head, step.rules));
    }
    return text;
}

std::string explain(const Writer& out, const Exercise& exercise, const ExerciseStep& step, const StepSolution& solved) {
    const std::string result = out.heading(2, out.say("result", {{"id", out.text(step.id)}})),
                      reference = exercise.has_secret_reference() ? out.paragraph(out.say("solve-reference")) : "";
    switch (step.task) {
        case Task::grammar: {
            const Transformation& work = solved.transformation.value();
            const Names stated = mapped(part(lines_of(step_answer(exercise, step, solved)), 0, solved.stated.size()),
                                        [&](const std::string& line) { return out.paragraph(out.code(line)); });
            return reference + explain(out, solved.construction) + explain(out, work) + result + join(stated, "") +
                   out.grammar(work.result());
        }
        case Task::automaton:
            return reference + (reference.empty() || !exercise.grammar ? "" : out.grammar(*exercise.grammar)) +
                   (solved.transformation ? explain(out, *solved.transformation) : "") +
                   explain(out, solved.construction) + result + out.automaton(solved.automaton.value());
        case Task::ambiguity:
            return out.paragraph(
                       out.say("solve-ambiguity", {{"word", out.form(derivation_of(solved.trees[0]).forms.back())}})) +
                   derivation_table(out, exercise.grammar.value(), solved.trees[0], true) +
                   derivation_table(out, exercise.grammar.value(), solved.trees[1], true);
        case Task::cyk: return explain_cyk(out, exercise.grammar.value(), step.word.value(), solved.table);
        case Task::run: return explain_run(out, exercise.automaton.value(), solved.run.value());
        case Task::evaluate: return explain_evaluation(out, step.word.value());
        case Task::shift_reduce: {
            std::vector<Names> rows{{out.say("column-stack"), out.say("column-input"), out.say("column-operation")}};
            for (const Names& row : trace_rows(exercise.grammar.value(), solved.trace))
                rows.push_back(mapped(row, [&](const std::string& cell) { return out.code(cell); }));
            return out.paragraph(out.say(exercise.marks ? "solve-shift-reduce-flip" : "solve-shift-reduce")) +
                   out.table(rows) + out.tree(solved.trees[0]);
        }
        default: {
            const bool is_leftmost = step.task == Task::leftmost_derivation;
            return out.paragraph(out.say(is_leftmost ? "solve-leftmost" : "solve-rightmost")) +
                   derivation_table(out, exercise.grammar.value(), solved.trees[0], is_leftmost);
        }
    }
}

}  // namespace cfgrade
