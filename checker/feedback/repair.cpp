// A search guided by counterexamples: over one change, then one mistyped symbol, then two changes and three. A word too
// many can be lost only by removing a rule of its tree. A missing word needs a rule that fills a gap in its derivation.
#include "checker/feedback/repair.hpp"

#include "checker/feedback/rule_candidates.hpp"
#include "checker/forms/properties.hpp"
#include "model/containers.hpp"
#include "model/edit_distance.hpp"
#include "model/limits.hpp"
#include "model/reversal.hpp"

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

class RepairSearch {
public:
    RepairSearch(Referee& referee, const Grammar& answer, const RepairTerms& terms)
        : referee_(referee),
          budget_(referee.budget),
          terms_(terms),
          answer_(answer),
          original_(answer, referee.goal().terminals) {}

    std::optional<Repair> run() {
        try {
            for (int size = 1; size <= 3; ++size) {
                visited_.clear();
                if (std::optional<Repair> repair = extend({}, size)) return repair;
                if (std::optional<Repair> repair = size == 1 ? mend_a_typo() : std::nullopt) return repair;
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

    Parser parser_for(const Edits& edits) {
        budget_.spend(budgets::per_symbol * size_of(answer_));
        return Parser(edited(edits), referee_.goal().marks);
    }

    /// A word too many comes first: while there is one, sample words of the answer cannot be trusted.
    std::optional<Sample> refuting_sample(const Parser& parser, bool any_will_do) {
        std::optional<Sample> found;
        for (std::size_t i = referee_.samples().size(); i-- > 0;) {
            const Sample& sample = referee_.samples()[i];
            const bool is_better =
                !found ||
                (found->is_member == sample.is_member ? sample.word.size() < found->word.size() : found->is_member);
            if (!is_better || !referee_.refutes(sample, parser)) continue;
            found = sample;
            if (any_will_do) break;
        }
        return found;
    }

    std::optional<Repair> extend(const Edits& edits, int left) {
        if (!visited_.insert(edits.key()).second) return std::nullopt;
        const Parser parser = parser_for(edits);
        std::optional<Sample> sample = refuting_sample(parser, left == 0);
        if (sample && left == 0) return std::nullopt;
        if (!sample || (sample->is_member && !edits.removed.empty())) {
            const Repair repair = repair_for(edits);
            const Grammar grammar = repaired(answer_, repair);
            const Language language = referee_.language_of(grammar);
            if (!referee_.compare_quickly(language) && !sample) {
                if (const std::optional<Violation> violation = first_violation(grammar))
                    return remove_one_of(numbers_of(violation->rules), edits, left);
                if (referee_.passes(language)) return repair;
            }
            sample = refuting_sample(parser, false);
        }
        if (!sample || left == 0) return std::nullopt;
        if (sample->is_member) return try_candidates(referee_.spellings_of(sample->word), parser, edits, left);
        return remove_one_of(suspects_for(sample->word, parser), edits, left);
    }

    /// The answer's rules in the tree of a word too many: the student's own before the given ones, the lowest first.
    std::vector<int> suspects_for(const Symbols& word, const Parser& parser) {
        std::vector<int> used;
        for (const ParseTree::Node& node : parser.tree(original_.word(word), budget_).value_or(ParseTree{}).nodes) {
            if (node.rule >= 0 && node.rule < static_cast<int>(answer_.rules.size())) add_once(used, node.rule);
        }
        std::reverse(used.begin(), used.end());
        std::stable_partition(used.begin(), used.end(), [&](int rule) {
            return terms_.given == nullptr || !contains(terms_.given->rules, answer_.rules[rule]);
        });
        return used;
    }

    std::optional<Repair> mend_a_typo() {
        const Parser whole = parser_for({});
        const std::optional<Sample> sample = refuting_sample(whole, false);
        if (!sample || sample->is_member) return std::nullopt;
        for (const int rule : suspects_for(sample->word, whole)) {
            const Edits removal{{rule}, {}};
            const Parser parser = parser_for(removal);
            const std::optional<Sample> left = refuting_sample(parser, false);
            if (left && !left->is_member) continue;
            if (std::optional<Repair> repair = try_candidates({}, parser, removal, 1)) return repair;
        }
        return std::nullopt;
    }

    std::optional<Violation> first_violation(const Grammar& grammar) {
        for (const std::string& name : terms_.properties) {
            const WorkMeter meter;
            const Evidence evidence = check_property(name, grammar, terms_.conventions);
            budget_.spend(meter.units() + budgets::per_symbol * size_of(grammar));
            if (!evidence.holds()) return evidence.violations[0];
        }
        return std::nullopt;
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

    /// Adds a rule that derives one of the `missing` words, or without any a near copy of a removed rule.
    std::optional<Repair> try_candidates(const std::vector<Symbols>& missing, const Parser& parser, const Edits& edits,
                                         int left) {
        const auto is_in_target = [&](const Symbols& word) { return referee_.is_in_target(word); };
        const auto has_form = [&](const Form& body) {
            return all_of(terms_.properties, [&](const std::string& name) {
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

    Referee& referee_;
    Budget& budget_;
    const RepairTerms& terms_;
    const Grammar& answer_;
    IndexedGrammar original_;
    std::set<std::vector<Symbols>> visited_;
};

/// A slip can make a rule harmless, as when its words have too many marks. That rule was meant to be the missing one.
void replace_its_near_copy(Referee& referee, const Grammar& answer, Repair& repair) {
    try {
        for (const Rule& rule : rules_of(answer, repair.add[0].head)) {
            if (edit_distance(rule.body, repair.add[0].body) != 1) continue;
            const Language attempt = referee.language_of(repaired(answer, {{rule}, repair.add}));
            if (referee.differs_quickly(attempt) || !referee.passes(attempt)) continue;
            repair.remove = {rule};
            return;
        }
    } catch (const BudgetExhausted&) {
        // The repair stands as it is.
    }
}

}  // namespace

Grammar repaired(const Grammar& grammar, const Repair& repair) {
    return make_grammar(grammar.start, concatenated(without(grammar.rules, repair.remove), repair.add));
}

std::optional<Repair> find_repair(Referee& referee, const Grammar& answer, const RepairTerms& terms) {
    if (answer.rules.size() > limits::repaired_rules) return std::nullopt;
    referee.allow(budgets::repair);
    std::optional<Repair> repair = RepairSearch(referee, answer, terms).run();
    if (repair && has_marks(answer) && repair->remove.empty() && repair->add.size() == 1)
        replace_its_near_copy(referee, answer, *repair);
    return repair;
}

}  // namespace cfgrade
