// A witness says that the language is wrong; the details say where. A word too many is derived in the student's grammar
// and a rule of that tree is blamed. A missing word is derived in the given grammar, down to the first nonterminal
// whose counterpart falls short. Each detail has its own budget, and is left out if that runs out.
#include "checker/feedback/explanation.hpp"

#include "checker/feedback/mistakes.hpp"
#include "checker/language/prover.hpp"
#include "checker/language/runs.hpp"
#include "model/analysis.hpp"
#include "model/containers.hpp"
#include "model/notation/automaton_writer.hpp"
#include "model/notation/keywords.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

/// What is said of a wrong grammar or automaton: without a witness, with one too many, and with a missing one.
struct Headlines {
    Message wrong;
    Message extra_word;
    Message missing_word;
};

Finding headline(const Difference& difference, const Headlines& headlines) {
    if (difference.exercise.feedback == Feedback::verdict) return {"language", headlines.wrong};
    const Message& message = difference.witness.in == Side::second ? headlines.extra_word : headlines.missing_word;
    Finding finding{"language", message.with("word", slot::Word{difference.witness.word})};
    if (!difference.witness.is_shortest) finding.details.push_back("perhaps-shorter"_message);
    return finding;
}

/// Runs a part of an explanation that may prove too long to give.
template <class Part>
void if_affordable(Part part) {
    try {
        part();
    } catch (const BudgetExhausted&) {
        // The witness stands without it.
    } catch (const TooLarge&) {
        // Likewise.
    }
}

void add_one_direction(const Difference& difference, Finding& finding) {
    const bool is_missing = difference.witness.in == Side::first;
    const Grammar &smaller = (is_missing ? difference.answer : difference.target).grammar,
                  &larger = (is_missing ? difference.target : difference.answer).grammar;
    if ((generates_epsilon(smaller) && !generates_epsilon(larger)) || !generating(smaller).contains(smaller.start))
        return;
    Prover prover(difference.target, difference.answer, false);
    if (!prover.include(is_missing ? Side::second : Side::first, ClaimKind::one_sided, budgets::one_direction)) return;
    finding.details.emplace_back(is_missing ? "only-missing-words"_message : "only-extra-words"_message);
}

void explain_extra_word(const Difference& difference, const std::optional<Repair>& repair, Finding& finding) {
    Budget budget(budgets::witness_tree);
    const std::optional<ParseTree> tree = Parser(difference.answer).tree(difference.witness.word, budget);
    if (!tree) return;
    const Grammar& answer = difference.answer.grammar;
    const std::vector<Rule> removed = repair ? repair->remove : std::vector<Rule>{};
    const Rule* certain = first_where(removed, [&](const Rule& rule) {
        return any_of(tree->nodes, [&](const auto& node) { return node.rule >= 0 && answer.rules[node.rule] == rule; });
    });
    std::optional<Rule> blamed;
    if (certain != nullptr) {
        blamed = *certain;
    } else if (!difference.answer.marks && difference.target.key == nullptr) {
        blamed = most_suspect_rule(answer, *tree, difference.target);
    }
    if_affordable(
        [&] { finding.details.push_back("own-derivation"_message.with("derivation", derivation_of(*tree).forms)); });
    if (blamed) {
        finding.at = blamed->at;
        const Message blame = certain != nullptr ? "rule-to-blame"_message : "likeliest-rule-to-blame"_message;
        finding.details.push_back(blame.with("rule", *blamed));
    }
    finding.trees.push_back(*tree);
}

void point_at(const Grammar& answer, const std::string& name, Finding& finding) {
    const Rule* own = first_where(answer.rules, [&](const Rule& rule) { return rule.head == name; });
    const Rule* place = own != nullptr ? own : first_where(answer.rules, [&](const Rule& rule) {
        return contains(rule.body, nonterminal(name));
    });
    if (place != nullptr) finding.at = {place->at.line, 0};
}

void explain_missing_word(const Difference& difference, const std::optional<Repair>& repair, Finding& finding) {
    const Grammar& answer = difference.answer.grammar;
    std::optional<Shortfall> shortfall;
    if (difference.exercise.grammar && !difference.exercise.has_secret_reference()) {
        Budget budget(budgets::witness_tree);
        const Grammar& task = *difference.exercise.grammar;
        if (const std::optional<ParseTree> tree = Parser(difference.target).tree(difference.witness.word, budget)) {
            if_affordable([&] {
                finding.details.push_back("given-derivation"_message.with("derivation", derivation_of(*tree).forms));
            });
            finding.trees.push_back(*tree);
            if (!difference.target.marks)
                shortfall = find_shortfall(task, *tree, answer, match_nonterminals(task, answer));
        }
    }
    const NameSet productive = generating(answer), reached = reachable(answer);
    const Names barren = filtered(answer.nonterminals, [&](const std::string& name) {
        return reached.contains(name) && !productive.contains(name);
    });
    const std::string mended = repair && !repair->add.empty() && barren.empty() ? repair->add[0].head : "";
    if (shortfall) {
        finding.details.push_back("shortfall"_message.with("own", shortfall->in_answer)
                                      .with("given", shortfall->in_task)
                                      .with("word", slot::Word{shortfall->word})
                                      .with("rule", shortfall->used));
        point_at(answer, shortfall->in_answer, finding);
    }
    if (!mended.empty() && (!shortfall || shortfall->in_answer != mended)) {
        finding.details.push_back("rules-fall-short"_message.with("name", mended));
        point_at(answer, mended, finding);
    }
    if (barren.empty()) return;
    finding.details.push_back("never-finish"_message.with("names", barren));
    point_at(answer, barren.back(), finding);
}

Message right_with(Acceptance acceptance, bool accepts_otherwise, bool is_reversed) {
    if (!accepts_otherwise) return "right-with-other-top"_message;
    const Message hint = is_reversed ? "right-with-other-conventions"_message : "right-with-other-acceptance"_message;
    return hint.with("way", keyword(acceptance));
}

/// The conventions leave no trace in the moves, so a student may well have had others in mind.
void add_other_conventions(const Difference& difference, const Automaton& automaton, Finding& finding) {
    for (const bool is_reversed : {false, true}) {
        for (const Acceptance acceptance :
             {automaton.acceptance, Acceptance::final_state, Acceptance::empty_stack, Acceptance::both}) {
            if (!is_reversed && acceptance == automaton.acceptance) continue;
            Automaton other = automaton;
            other.acceptance = acceptance;
            for (Move& move : other.moves) {
                if (is_reversed)
                    move = {move.from, move.read, reversed(move.pop), move.to, reversed(move.push), move.is_flip};
            }
            if (!compare(difference.target, language_of(other), comparison_for(difference.exercise)).passes()) continue;
            finding.details.push_back(right_with(acceptance, acceptance != automaton.acceptance, is_reversed));
            finding.mistake = "conventions";
            return;
        }
    }
}

}  // namespace

Finding explain_grammar(const Difference& difference, const Grammar* source, const std::optional<Repair>& repair) {
    Finding finding =
        headline(difference, {"grammar-wrong"_message, "grammar-extra-word"_message, "grammar-missing-word"_message});
    if (difference.exercise.feedback < Feedback::hint) return finding;
    const auto explain_witness = difference.witness.in == Side::second ? explain_extra_word : explain_missing_word;
    if_affordable([&] { explain_witness(difference, repair, finding); });
    if_affordable([&] {
        const std::optional<Mistake> mistake =
            source != nullptr && !difference.target.marks
                ? diagnose({*source, difference.answer.grammar, difference.witness, repair})
                : std::nullopt;
        if (!mistake) return;
        finding.details.push_back(mistake->hint);
        finding.mistake = mistake->name;
    });
    add_one_direction(difference, finding);
    if (difference.exercise.feedback == Feedback::repair) finding.repair = repair;
    return finding;
}

Finding explain_automaton(const Difference& difference, const Automaton& automaton) {
    Finding finding = headline(
        difference, {"automaton-wrong"_message, "automaton-extra-word"_message, "automaton-missing-word"_message});
    if (automaton.moves.size() <= 200) if_affordable([&] { add_other_conventions(difference, automaton, finding); });
    if (difference.exercise.feedback < Feedback::hint) return finding;
    if_affordable([&] {
        Budget budget(budgets::witness_tree);
        if (difference.witness.in == Side::second) {
            if (const std::optional<Run> run = accepting_run(automaton, difference.witness.word, budget))
                finding.details.push_back("accepting-run"_message.with("run", run->configurations));
            return;
        }
        const Run run = furthest_run(automaton, difference.witness.word);
        const Configuration& last = run.configurations.back();
        finding.details.push_back("furthest-run"_message.with("run", run.configurations));
        finding.details.push_back(last.input.empty() ? "run-cannot-accept"_message
                                                     : "run-cannot-read"_message.with("terminal", last.input[0]));
        if (!run.moves.empty()) finding.at = automaton.moves[run.moves.back()].at;
    });
    add_one_direction(difference, finding);
    return finding;
}

std::vector<Finding> explain_violations(const std::string& property, const Evidence& evidence, Feedback level) {
    if (level == Feedback::verdict && !evidence.holds())
        return {{property, "requirement-not-met"_message.with("property", property)}};
    std::vector<Finding> findings;
    for (const Violation& violation : evidence.violations) {
        Finding& finding = findings.emplace_back(Finding{property, violation.message, violation.at});
        finding.violations = evidence.count;
        if (const auto& ambiguity = violation.ambiguity) finding.trees = {ambiguity->first, ambiguity->second};
        for (const ParseTree& tree : finding.trees)
            if_affordable(
                [&] { finding.details.push_back("derivation"_message.with("derivation", derivation_of(tree).forms)); });
    }
    return findings;
}

}  // namespace cfgrade
