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

constexpr std::int64_t work_for_a_tree = 50'000'000;

Finding headline(const Difference& d, const std::string& subject, const std::string& verb) {
    if (d.exercise.feedback == Feedback::verdict)
        return {"language", "Your " + subject + " does not " + verb + " the right language."};
    const std::string word = shown(d.witness.word);
    Finding finding{"language",
                    d.witness.in == Side::second
                        ? "Your " + subject + " " + verb + "s " + word + ", which is not in the language."
                        : "Your " + subject + " does not " + verb + " " + word + ", which is in the language."};
    if (!d.witness.is_shortest) finding.details.emplace_back("There may be a shorter such word.");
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

void add_one_direction(const Difference& d, Finding& finding) {
    const bool is_missing = d.witness.in == Side::first;
    const Grammar &smaller = (is_missing ? d.answer : d.target).grammar,
                  &larger = (is_missing ? d.target : d.answer).grammar;
    if ((generates_epsilon(smaller) && !generates_epsilon(larger)) || !generating(smaller).contains(smaller.start))
        return;
    Prover prover(d.target, d.answer, false);
    if (!prover.include(is_missing ? Side::second : Side::first, Reach::one_sided, 3'000'000)) return;
    finding.details.emplace_back(is_missing ? "All your words are right (proved); some are missing."
                                            : "No word is missing (proved); you have too many.");
}

void explain_extra_word(const Difference& d, const std::optional<Repair>& repair, Finding& finding) {
    Budget budget(work_for_a_tree);
    const std::optional<ParseTree> tree = Parser(d.answer).tree(d.witness.word, budget);
    if (!tree) return;
    const Grammar& answer = d.answer.grammar;
    const std::vector<Rule> removed = repair ? repair->remove : std::vector<Rule>{};
    const Rule* certain = first_where(removed, [&](const Rule& rule) {
        return any_of(tree->nodes, [&](const auto& node) { return node.rule >= 0 && answer.rules[node.rule] == rule; });
    });
    const std::optional<Rule> blamed = certain != nullptr ? *certain
                                       : d.answer.marks || d.target.key != nullptr
                                           ? std::optional<Rule>()
                                           : most_suspect_rule(answer, *tree, d.target);
    if_affordable([&] { finding.details.push_back("In your grammar: " + shown(derivation_of(*tree).forms)); });
    if (blamed) {
        finding.at = blamed->at;
        finding.details.push_back((certain != nullptr ? "The rule to blame is " : "The likeliest rule to blame is ") +
                                  shown(*blamed) + ".");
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

void explain_missing_word(const Difference& d, const std::optional<Repair>& repair, Finding& finding) {
    const Grammar& answer = d.answer.grammar;
    std::optional<Shortfall> shortfall;
    if (d.exercise.grammar && !d.exercise.has_secret_reference()) {
        Budget budget(work_for_a_tree);
        const Grammar& task = *d.exercise.grammar;
        if (const std::optional<ParseTree> tree = Parser(d.target).tree(d.witness.word, budget)) {
            if_affordable(
                [&] { finding.details.push_back("In the given grammar: " + shown(derivation_of(*tree).forms)); });
            finding.trees.push_back(*tree);
            if (!d.target.marks) shortfall = find_shortfall(task, *tree, answer, match_nonterminals(task, answer));
        }
    }
    const NameSet productive = generating(answer), reached = reachable(answer);
    const Names barren = filtered(answer.nonterminals, [&](const std::string& name) {
        return reached.contains(name) && !productive.contains(name);
    });
    const std::string mended = repair && !repair->add.empty() && barren.empty() ? repair->add[0].head : "";
    if (shortfall) {
        finding.details.push_back("Your " + shortfall->in_answer + " plays the part of the given " +
                                  shortfall->in_task + ", but cannot derive " + shown(shortfall->word) +
                                  "; the given grammar does so by " + shown(shortfall->used) + ".");
        point_at(answer, shortfall->in_answer, finding);
    }
    if (!mended.empty() && (!shortfall || shortfall->in_answer != mended)) {
        finding.details.push_back("The rules for " + mended + " fall short.");
        point_at(answer, mended, finding);
    }
    if (barren.empty()) return;
    finding.details.push_back("Your " + listed(barren, 5) +
                              " can never finish: no derivation from there ends in a word of terminals.");
    point_at(answer, barren.back(), finding);
}

std::string run_text(const Run& run) {
    const auto texts = [](const std::vector<Configuration>& all) {
        return join(mapped(all, [](const Configuration& c) { return shortened(configuration_text(c), 50); }), " ⊢ ");
    };
    const std::vector<Configuration>& all = run.configurations;
    return all.size() <= 14 ? texts(all) : texts(part(all, 0, 9)) + " ⊢ … ⊢ " + texts(part(all, all.size() - 4));
}

/// The conventions leave no trace in the moves, so a student may well have had others in mind.
void add_other_conventions(const Difference& d, const Automaton& automaton, Finding& finding) {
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
            if (!compare(d.target, language_of(other), {d.exercise.effort, !d.exercise.conventions.keep_epsilon})
                     .passes())
                continue;
            Names changes;
            if (acceptance != automaton.acceptance) changes.push_back("with 'accept: " + keyword(acceptance) + "'");
            if (is_reversed) changes.emplace_back("with the top of the stack on the other side");
            finding.details.push_back("It would have the right language " + listed(changes) + ".");
            finding.mistake = "conventions";
            return;
        }
    }
}

}  // namespace

Finding explain_grammar(const Difference& d, const Grammar* source, const std::optional<Repair>& repair) {
    Finding finding = headline(d, "grammar", "generate");
    if (d.exercise.feedback < Feedback::hint) return finding;
    if_affordable(
        [&] { (d.witness.in == Side::second ? explain_extra_word : explain_missing_word)(d, repair, finding); });
    if_affordable([&] {
        const std::optional<Mistake> mistake = source != nullptr && !d.target.marks
                                                   ? diagnose({*source, d.answer.grammar, d.witness, repair})
                                                   : std::nullopt;
        if (!mistake) return;
        finding.details.push_back(mistake->hint);
        finding.mistake = mistake->name;
    });
    add_one_direction(d, finding);
    if (d.exercise.feedback == Feedback::repair) finding.repair = repair;
    return finding;
}

Finding explain_automaton(const Difference& d, const Automaton& automaton) {
    Finding finding = headline(d, "automaton", "accept");
    if (automaton.moves.size() <= 200) if_affordable([&] { add_other_conventions(d, automaton, finding); });
    if (d.exercise.feedback < Feedback::hint) return finding;
    if_affordable([&] {
        Budget budget(work_for_a_tree);
        if (d.witness.in == Side::second) {
            if (const std::optional<Run> run = accepting_run(automaton, d.witness.word, budget))
                finding.details.push_back("An accepting run: " + run_text(*run));
            return;
        }
        const Run run = furthest_run(automaton, d.witness.word);
        const Configuration& last = run.configurations.back();
        finding.details.push_back("The furthest run found: " + run_text(run));
        finding.details.push_back(last.input.empty()
                                      ? "It reads the whole word, but cannot go on to accept."
                                      : "From there no run was found that reads the next " + last.input[0] + ".");
        if (!run.moves.empty()) finding.at = automaton.moves[run.moves.back()].at;
    });
    add_one_direction(d, finding);
    return finding;
}

std::vector<Finding> explain_violations(const std::string& property, const Evidence& evidence, Feedback level) {
    constexpr std::size_t most_shown = 5;
    if (level == Feedback::verdict && !evidence.holds())
        return {{property, "The requirement '" + property + "' is not met."}};
    std::vector<Finding> findings;
    for (const Violation& violation : part(evidence.violations, 0, most_shown)) {
        Finding& finding = findings.emplace_back(Finding{property, violation.message, violation.at});
        if (const auto& ambiguity = violation.ambiguity) finding.trees = {ambiguity->first, ambiguity->second};
        for (const ParseTree& tree : finding.trees)
            if_affordable([&] { finding.details.push_back(shown(derivation_of(tree).forms)); });
    }
    if (evidence.violations.size() > most_shown)
        findings.back().details.push_back("and " + std::to_string(evidence.count - most_shown) + " more of this kind");
    return findings;
}

}  // namespace cfgrade
