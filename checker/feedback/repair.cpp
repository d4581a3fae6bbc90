// A search guided by counterexamples, over one change, then two, then three. A word too many can be lost only by
// removing a rule of its tree. A missing word needs a rule that fills a gap in its derivation. Every word that refutes
// one attempt is kept and tried first on the next, so that few attempts get as far as a comparison.
#include "checker/feedback/repair.hpp"

#include <array>

#include "checker/feedback/rule_candidates.hpp"
#include "checker/forms/properties.hpp"
#include "checker/language/slices.hpp"
#include "model/containers.hpp"

namespace cfgrade {
namespace {

using Production = IndexedGrammar::Production;

struct Edits {
    std::vector<int> removed;
    std::vector<Production> added;

    std::vector<Symbols> key() const {
        return concatenated(
            {sorted(removed)},
            sorted(mapped(added, [](const Production& rule) { return concatenated({rule.head}, rule.body); })));
    }
};

struct Sample {
    Symbols word;
    bool is_member;
};

class RepairSearch {
public:
    RepairSearch(const RepairGoal& goal, const Grammar& answer)
        : goal_(goal),
          answer_(answer),
          original_(answer, goal.terminals),
          target_parser_(IndexedGrammar(goal.language.grammar, goal.terminals)),
          diagrams_(original_.letters, std::size_t{24} << 20),
          target_(goal.language, goal.terminals, diagrams_),
          budget_(static_cast<std::int64_t>(static_cast<double>(budgets::repair) * goal.comparison.effort.budget)) {
        diagrams_.budget = Budget(budgets::repair_target_slices);
        try {
            for (; depth_ < 24; ++depth_) target_words_ = target_.up_to(depth_ + 1);
        } catch (const BudgetExhausted&) {
            // That is as deep as the quick comparisons go.
        }
    }

    std::optional<Repair> run(const Witness& witness) {
        samples_.push_back({original_.letters_of(witness.word), witness.in == Side::first});
        try {
            compare_quickly(answer_);
            for (int size = 1; size <= 3; ++size) {
                visited_.clear();
                if (std::optional<Repair> repair = extend({}, size)) return repair;
            }
        } catch (const BudgetExhausted&) {
            // No small repair is known.
        }
        return std::nullopt;
    }

private:
    [[nodiscard]] Repair repair_for(const Edits& edits) const {
        return {mapped(edits.removed, [&](int rule) { return answer_.rules[rule]; }),
                mapped(edits.added, [&](const Production& rule) {
                    return Rule{original_.names[rule.head], original_.form(rule.body)};
                })};
    }

    /// A removed rule keeps its number, as a rule that derives nothing.
    [[nodiscard]] IndexedGrammar edited(const Edits& edits) const {
        IndexedGrammar grammar = original_;
        for (const int rule : edits.removed) grammar.rules[rule].body = {grammar.rules[rule].head};
        for (const Production& rule : edits.added) grammar.add_rule(rule.head, rule.body);
        return grammar;
    }

    /// Adds a shortest word too many and a shortest missing word, as far as there are any. Returns whether there were.
    bool compare_quickly(const Grammar& grammar) {
        constexpr std::int64_t work = budgets::repair_attempt_slices;
        const std::size_t known = samples_.size();
        diagrams_.budget = Budget(work);
        try {
            Slices slices({grammar}, goal_.terminals, diagrams_);
            std::array<bool, 2> is_found{};
            for (int length = 0, last = depth_; length <= last && !(is_found[0] && is_found[1]); ++length) {
                const Diagrams::Set own = slices.up_to(length);
                Diagrams::Set wanted = target_.up_to(length);
                if (goal_.comparison.may_lose_epsilon && !diagrams_.has_epsilon(own))
                    wanted = diagrams_.with_epsilon(wanted, false);
                const Diagrams::Set either = diagrams_.unite(own, wanted);
                for (const bool is_member : {false, true}) {
                    const Diagrams::Set lacking = is_member ? own : wanted;
                    if (either == lacking || std::exchange(is_found[is_member ? 1 : 0], true)) continue;
                    samples_.push_back({diagrams_.distinguishing_word(either, lacking), is_member});
                    last = std::min(last, length + 6);
                }
            }
        } catch (const BudgetExhausted&) {
            // What was found so far stands.
        }
        budget_.spend(400 * grammar.rules.size() + (work - diagrams_.budget.left()));
        return samples_.size() > known;
    }

    /// A word too many comes first: while there is one, sample words of the answer cannot be trusted.
    std::optional<Sample> refuting_sample(const Parser& parser, bool any_will_do) {
        std::optional<Sample> found;
        for (std::size_t i = samples_.size(); i-- > 0;) {
            const Sample& sample = samples_[i];
            const bool is_better =
                !found ||
                (found->is_member == sample.is_member ? sample.word.size() < found->word.size() : found->is_member);
            if (!is_better || parser.derives(sample.word, budget_) == sample.is_member) continue;
            found = sample;
            if (any_will_do) break;
        }
        return found;
    }

    std::optional<Repair> extend(const Edits& edits, int left) {
        if (!visited_.insert(edits.key()).second) return std::nullopt;
        budget_.spend(300 * original_.rules.size());
        const Parser parser(edited(edits));
        std::optional<Sample> sample = refuting_sample(parser, left == 0);
        if (sample && left == 0) return std::nullopt;
        if (!sample || (sample->is_member && !edits.removed.empty())) {
            const Repair repair = repair_for(edits);
            const Grammar grammar = repaired(answer_, repair);
            if (!compare_quickly(grammar) && !sample) {
                if (const std::optional<Violation> violation = first_violation(grammar))
                    return remove_one_of(numbers_of(violation->rules), edits, left);
                if (passes(grammar)) return repair;
            }
            sample = refuting_sample(parser, false);
        }
        if (!sample || left == 0) return std::nullopt;
        if (sample->is_member) return add_one_for(sample->word, parser, edits, left);
        std::vector<int> used;
        for (const ParseTree::Node& node :
             parser.tree(original_.word(sample->word), budget_).value_or(ParseTree{}).nodes) {
            if (node.rule >= 0 && node.rule < static_cast<int>(answer_.rules.size())) add_once(used, node.rule);
        }
        return remove_one_of(reversed(used), edits, left);
    }

    std::optional<Violation> first_violation(const Grammar& grammar) {
        for (const std::string& name : goal_.properties) {
            budget_.spend(name == "unambiguous" ? 5'000'000 : 200 * grammar.rules.size());
            const Evidence evidence = check_property(name, grammar, goal_.conventions);
            if (!evidence.holds()) return evidence.violations[0];
        }
        return std::nullopt;
    }

    bool passes(const Grammar& grammar) {
        budget_.spend(8'000'000);
        const Verdict verdict = compare(goal_.language, {grammar}, goal_.comparison);
        if (verdict.kind == Verdict::Kind::different)
            samples_.push_back({original_.letters_of(verdict.witness.word), verdict.witness.in == Side::first});
        return verdict.passes();
    }

    [[nodiscard]] std::vector<int> numbers_of(const std::vector<Rule>& rules) const {
        std::vector<int> numbers;
        for (int number = 0; number < static_cast<int>(answer_.rules.size()); ++number) {
            if (contains(rules, answer_.rules[number])) numbers.push_back(number);
        }
        return numbers;
    }

    std::optional<Repair> remove_one_of(const std::vector<int>& rules, const Edits& edits, int left) {
        if (left == 0) return std::nullopt;
        for (const int rule : rules) {
            if (auto repair = extend({concatenated(edits.removed, {rule}), edits.added}, left - 1)) return repair;
        }
        return std::nullopt;
    }

    std::optional<Repair> add_one_for(const Symbols& missing, const Parser& parser, const Edits& edits, int left) {
        const auto is_in_target = [&](const Symbols& word) {
            budget_.spend(10 + word.size());
            return static_cast<int>(word.size()) <= depth_ ? diagrams_.contains(target_words_, word)
                                                           : target_parser_.derives(word, budget_);
        };
        const auto has_form = [&](const Form& body) {
            return all_of(goal_.properties, [&](const std::string& name) {
                return grammar_property(name).fault == nullptr || grammar_property(name).fault(body).empty();
            });
        };
        // Each rule that is not the last change opens a search of its own, so only the likeliest are followed.
        const int tries_for_a_last_change = edits.removed.size() + edits.added.size() < 2 ? 150 : 30;
        int tries = left > 1 ? 6 : tries_for_a_last_change;
        std::optional<Repair> repair;
        const CandidateQuery query{parser, missing,
                                   mapped(edits.removed, [&](int rule) { return original_.rules[rule]; }), has_form,
                                   is_in_target};
        for_each_candidate(query, budget_, [&](const Production& rule) {
            repair = extend({edits.removed, concatenated(edits.added, {rule})}, left - 1);
            return !repair && --tries > 0;
        });
        return repair;
    }

    const RepairGoal& goal_;
    const Grammar& answer_;
    IndexedGrammar original_;
    Parser target_parser_;
    Diagrams diagrams_;
    Slices target_;
    int depth_ = -1;
    Diagrams::Set target_words_ = Diagrams::nothing;  ///< up to depth_
    Budget budget_;
    std::vector<Sample> samples_;
    std::set<std::vector<Symbols>> visited_;
};

}  // namespace

Grammar repaired(const Grammar& grammar, const Repair& repair) {
    return make_grammar(
        grammar.start,
        concatenated(filtered(grammar.rules, [&](const Rule& rule) { return !contains(repair.remove, rule); }),
                     repair.add));
}

std::optional<Repair> find_repair(const RepairGoal& goal, const Grammar& answer, const Witness& witness) {
    constexpr std::size_t most_rules = 500;
    if (goal.language.marks || goal.language.key != nullptr || answer.rules.size() > most_rules ||
        goal.language.grammar.rules.size() > most_rules)
        return std::nullopt;
    const auto is_foreign = [&](const std::string& name) { return !contains(goal.terminals, name); };
    if (any_of(joint_alphabet(answer, goal.language.grammar), is_foreign)) return std::nullopt;
    return RepairSearch(goal, answer).run(witness);
}

}  // namespace cfgrade
