// A witness says that the language is wrong; the details say where. A word too many is derived in the student's grammar
// and a rule of that tree is blamed. A missing word is derived in the given grammar, down to the first nonterminal
// whose counterpart falls short. Where a repair has shown the cause, that comes first, and no guess is added. Each
// detail has its own budget, and is left out if that runs out.
#include "checker/feedback/explanation.hpp"

#include "checker/feedback/blame.hpp"
#include "checker/feedback/rejection.hpp"
#include "checker/language/prover.hpp"
#include "checker/language/runs.hpp"
#include "model/analysis.hpp"
#include "model/containers.hpp"
#include "model/limits.hpp"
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

bool changes_one_rule(const Repair& repair) {
    return repair.remove.size() == 1 && repair.add.size() <= 1 &&
           all_of(repair.add, [&](const Rule& rule) { return rule.head == repair.remove[0].head; });
}

void point_at(const Grammar& answer, const std::string& name, Finding& finding) {
    const Rule* own = first_where(answer.rules, [&](const Rule& rule) { return rule.head == name; });
    const Rule* place = own != nullptr ? own : first_where(answer.rules, [&](const Rule& rule) {
        return contains(rule.body, nonterminal(name));
    });
    if (place != nullptr) finding.at = {place->at.line, 0};
}

/// In the grammar that has the witness, if the student may see that one.
std::optional<ParseTree> tree_of_the_witness(const Difference& difference) {
    const bool is_own = difference.witness.in == Side::second;
    std::optional<ParseTree> tree;
    if (!is_own && difference.exercise.shown<Grammar>() == nullptr) return tree;
    if_affordable([&] {
        Budget budget(budgets::witness_tree);
        tree = Parser(is_own ? difference.answer : difference.target).tree(difference.witness.word, budget);
    });
    return tree;
}

void add_derivation(const Difference& difference, const ParseTree& tree, Finding& finding) {
    finding.trees.push_back(tree);
    const Message message =
        difference.witness.in == Side::second ? "own-derivation"_message : "given-derivation"_message;
    if_affordable([&] { finding.details.push_back(message.with("derivation", derivation_of(tree).forms)); });
}

/// The rules that a repair changes, and the nonterminals for which it only adds some. A rule of the task is right in
/// itself, though changing it may be a way round the real slip.
std::vector<Finding> slips_by_the_repair(const Difference& difference) {
    const Remedy& remedy = difference.remedy;
    if (remedy.diagnosis && remedy.diagnosis->repair) return {};
    if (!remedy.repair || !(remedy.is_small || changes_one_rule(*remedy.repair))) return {};
    const Repair& repair = *remedy.repair;
    const auto* given = difference.exercise.shown<Grammar>();
    std::vector<Finding> slips;
    Names changed;
    for (const Rule& rule : repair.remove) {
        changed.push_back(rule.head);
        if (given != nullptr && contains(given->rules, rule) && !changes_one_rule(repair)) continue;
        slips.push_back({"language",
                         (changes_one_rule(repair) ? "rule-to-blame"_message : "likeliest-rule-to-blame"_message)
                             .with("rule", rule),
                         rule.at});
    }
    Names lacking;
    for (const Rule& rule : repair.add) {
        const auto replaced = std::find(changed.begin(), changed.end(), rule.head);
        if (replaced != changed.end())
            changed.erase(replaced);
        else
            add_once(lacking, rule.head);
    }
    // Otherwise a rule has moved to another left side.
    for (const std::string& name : changed.empty() ? lacking : Names{}) {
        Finding& slip = slips.emplace_back(Finding{"language", "rules-fall-short"_message.with("name", name)});
        point_at(difference.answer.grammar, name, slip);
    }
    return slips;
}

void add_barren_names(const Grammar& answer, Finding& finding) {
    const NameSet productive = generating(answer), reached = reachable(answer);
    const Names barren = filtered(answer.nonterminals, [&](const std::string& name) {
        return reached.contains(name) && !productive.contains(name);
    });
    if (barren.empty()) return;
    finding.details.push_back("never-finish"_message.with("names", barren));
    point_at(answer, barren.back(), finding);
}

void add_shortfall(const Difference& difference, const ParseTree& tree, Finding& finding) {
    if (difference.target.marks) return;
    const Grammar &answer = difference.answer.grammar, &task = difference.exercise.given.grammar();
    const std::optional<Shortfall> shortfall = find_shortfall(task, tree, answer, match_nonterminals(task, answer));
    // If the student has that very rule, the fault lies below it.
    if (!shortfall || contains(answer.rules, shortfall->used)) return;
    const bool is_namesake = shortfall->in_answer == shortfall->in_task;
    finding.details.push_back((is_namesake ? "shortfall-of-namesake"_message : "shortfall"_message)
                                  .with("own", shortfall->in_answer)
                                  .with("given", shortfall->in_task)
                                  .with("word", slot::Word{shortfall->word})
                                  .with("rule", shortfall->used));
    point_at(answer, shortfall->in_answer, finding);
}

/// For an answer whose slips no repair has shown. `tree` is the witness's.
void guess_the_cause(const Difference& difference, const std::optional<ParseTree>& tree, Finding& finding) {
    const Grammar& answer = difference.answer.grammar;
    if (difference.witness.in == Side::second) {
        if (!tree || difference.answer.marks || difference.target.key != nullptr) return;
        if (const std::optional<Rule> blamed = most_suspect_rule(answer, *tree, difference.target)) {
            finding.at = blamed->at;
            finding.details.push_back("likeliest-rule-to-blame"_message.with("rule", *blamed));
        }
        return;
    }
    const std::size_t before = finding.details.size();
    add_barren_names(answer, finding);
    if (finding.details.size() == before && tree) add_shortfall(difference, *tree, finding);
}

/// How much is known of why the language is wrong.
enum class Cause { guessed, missing_rule, wrong_rule };

/// Puts the likeliest cause into `finding`. `slips` are those that a repair has shown.
Cause add_the_cause(const Difference& difference, const std::optional<ParseTree>& tree,
                    const std::vector<Finding>& slips, Finding& finding) {
    const std::optional<Diagnosis>& diagnosis = difference.remedy.diagnosis;
    if (diagnosis && diagnosis->repair) {
        finding.details.push_back(diagnosis->mistake.hint);
        finding.mistake = diagnosis->mistake.name;
        point_at(difference.answer.grammar, diagnosis->repair->add.at(0).head, finding);
        return Cause::missing_rule;
    }
    const bool has_a_wrong_rule = !slips.empty() && !difference.remedy.repair.value().remove.empty();
    // That a rule is missing does not yet say which.
    if (!has_a_wrong_rule) if_affordable([&] { guess_the_cause(difference, tree, finding); });
    if (!slips.empty() && (finding.details.empty() || finding.at.line != slips[0].at.line)) {
        finding.at = slips[0].at;
        finding.details = {slips[0].message};
    }
    if (has_a_wrong_rule) return Cause::wrong_rule;
    if (diagnosis) {
        finding.details.push_back("perhaps-this-mistake"_message.with("mistake", diagnosis->mistake.hint));
        finding.mistake = diagnosis->mistake.name;
    }
    return slips.empty() ? Cause::guessed : Cause::missing_rule;
}

Message right_with(Acceptance acceptance, bool accepts_otherwise, bool is_reversed) {
    if (!accepts_otherwise) return "right-with-other-top"_message;
    const Message hint = is_reversed ? "right-with-other-conventions"_message : "right-with-other-acceptance"_message;
    return hint.with("way", keyword(acceptance));
}

/// The conventions leave no trace in the moves, so a student may well have had others in mind.
void add_other_conventions(const Difference& difference, const Automaton& automaton, Finding& finding) {
    const WorkMeter meter;
    for (const bool is_reversed : {false, true}) {
        for (const Acceptance acceptance :
             {automaton.acceptance, Acceptance::final_state, Acceptance::empty_stack, Acceptance::both}) {
            if (!is_reversed && acceptance == automaton.acceptance) continue;
            if (meter.units() > budgets::other_conventions) return;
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

void blame_by_the_repair(const AutomatonRepair& repair, bool is_small, Finding& finding) {
    const bool is_all = repair.header_changes() + std::max(repair.remove.size(), repair.add.size()) == 1;
    if (!is_all && !is_small) return;
    if (!repair.remove.empty()) {
        finding.at = repair.remove[0].at;
        for (const Move& move : repair.remove)
            finding.details.push_back(
                (is_all ? "move-to-blame"_message : "likeliest-move-to-blame"_message).with("move", move));
    } else if (!repair.add.empty()) {
        finding.details.push_back("moves-fall-short"_message.with("state", repair.add[0].from));
    } else if (!repair.acceptance) {
        finding.details.push_back("finals-to-blame"_message);
    }
}

}  // namespace

std::vector<Finding> explain_grammar(const Difference& difference) {
    const Remedy& remedy = difference.remedy;
    Finding finding =
        headline(difference, {"grammar-wrong"_message, "grammar-extra-word"_message, "grammar-missing-word"_message});
    if (difference.exercise.feedback < Feedback::hint) return {finding};
    const std::vector<Message> caveats = std::exchange(finding.details, {});
    const std::vector<Finding> slips = slips_by_the_repair(difference);
    const std::optional<ParseTree> tree = tree_of_the_witness(difference);
    const Cause cause = add_the_cause(difference, tree, slips, finding);
    if (tree) add_derivation(difference, *tree, finding);
    if (difference.witness.in == Side::first && (cause == Cause::guessed || (cause == Cause::missing_rule && !tree)))
        if_affordable([&] { append(finding.details, explain_rejection(difference.answer, difference.witness.word)); });
    if (cause == Cause::guessed) add_one_direction(difference, finding);
    append(finding.details, caveats);
    if (difference.exercise.feedback == Feedback::repair && remedy.meets_all) finding.repair = remedy.repair;
    return concatenated({finding}, subrange(slips, 1));
}

Finding explain_automaton(const Difference& difference, const Automaton& automaton) {
    Finding finding = headline(
        difference, {"automaton-wrong"_message, "automaton-extra-word"_message, "automaton-missing-word"_message});
    if (automaton.moves.size() <= limits::repaired_moves)
        if_affordable([&] { add_other_conventions(difference, automaton, finding); });
    if (difference.exercise.feedback < Feedback::hint) return finding;
    const Remedy& remedy = difference.remedy;
    const std::size_t before = finding.details.size();
    if (remedy.automaton_repair && finding.mistake.empty())
        blame_by_the_repair(*remedy.automaton_repair, remedy.is_small, finding);
    const bool has_a_cause = finding.details.size() > before || !finding.mistake.empty();
    if_affordable([&] {
        if (difference.witness.in == Side::first) {
            const std::vector<Message> rejection = explain_rejection(automaton, difference.witness.word);
            // Once a move is pointed at, the run is enough.
            return append(finding.details, finding.at.line > 0 ? subrange(rejection, 0, 1) : rejection);
        }
        Budget budget(budgets::witness_tree);
        if (const std::optional<Run> run = accepting_run(automaton, difference.witness.word, budget))
            finding.details.push_back("accepting-run"_message.with("run", run->configurations));
    });
    if (!has_a_cause) add_one_direction(difference, finding);
    if (difference.exercise.feedback == Feedback::repair && remedy.meets_all)
        finding.automaton_repair = remedy.automaton_repair;
    return finding;
}

std::vector<Finding> explain_violations(const std::string& property, const Evidence& evidence, Feedback level) {
    if (level == Feedback::verdict && !evidence.holds())
        return {{property, "requirement-not-met"_message.with("property", Message::of_family("part", property))}};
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
