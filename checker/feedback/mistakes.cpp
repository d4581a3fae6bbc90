// A classic mistake is a hypothesis about which rules were left out. It is named for certain only if putting them back
// makes the language right. If they bring in a missing word and no wrong one, it is named as a guess.
#include "checker/feedback/mistakes.hpp"

#include "checker/feedback/blame.hpp"
#include "model/analysis.hpp"
#include "model/containers.hpp"
#include "model/limits.hpp"
#include "model/transform/fresh_names.hpp"

namespace cfgrade {
namespace {

class Diagnostician {
public:
    Diagnostician(Referee& referee, const Grammar& answer)
        : referee_(referee), answer_(answer), witness_(referee.samples()[0]) {}

    /// Returns whether the diagnosis is certain.
    bool try_omissions_from(const Grammar& source) {
        for (const Omission& omission : possible_omissions(source, answer_, referee_.budget)) {
            const Grammar attempt = repaired(answer_, {{}, omission.rules});
            referee_.budget.spend(budgets::per_symbol * size_of(attempt));
            const Parser parser(IndexedGrammar(attempt, referee_.goal().terminals));
            const auto is_wrong = [&](const Sample& sample) { return referee_.refutes(sample, parser); };
            if (is_wrong(witness_)) continue;
            if (!any_of(referee_.samples(), is_wrong) && !referee_.compare_quickly({attempt})) {
                const Repair repair{{}, needed_of(omission.rules)};
                for (const Repair& each : {repair, Repair{{}, omission.rules}}) {
                    if (!referee_.passes({repaired(answer_, each)})) continue;
                    diagnosis = {omission.mistake, each};
                    return true;
                }
            }
            const auto is_extra = [&](const Sample& sample) { return !sample.is_member && is_wrong(sample); };
            if (!diagnosis && referee_.compare_quickly({attempt}) && !any_of(referee_.samples(), is_extra))
                diagnosis = {omission.mistake, {}};
        }
        return false;
    }

    /// Whether the answer has all other words.
    bool lacks_only_epsilon() {
        const std::string start = FreshNames(answer_).like(answer_.start);
        const Language with_it{
            make_grammar(start, concatenated(answer_.rules, {{start, {nonterminal(answer_.start)}}, {start, {}}}))};
        return !referee_.differs_quickly(with_it) && referee_.passes(with_it);
    }

    std::optional<Diagnosis> diagnosis;

private:
    std::vector<Rule> needed_of(const std::vector<Rule>& rules) {
        std::vector<Rule> needed = make_grammar(answer_.start, rules).rules;
        for (std::size_t i = needed.size(); i-- > 0 && needed.size() > 1;) {
            std::vector<Rule> others = spliced(needed, i, 1, {});
            if (!referee_.differs_quickly({repaired(answer_, {{}, others})})) needed = std::move(others);
        }
        return needed;
    }

    Referee& referee_;
    const Grammar& answer_;
    Sample witness_;
};

}  // namespace

std::optional<Diagnosis> diagnose(Referee& referee, const Grammar& source, const Grammar& answer) {
    const Sample witness = referee.samples()[0];
    if (!witness.is_member || referee.goal().marks) return std::nullopt;
    const Mistake lost_epsilon{"lost-epsilon", "mistake-lost-epsilon"_message};
    Diagnostician doctor(referee, answer);
    referee.allow(budgets::diagnosis);
    try {
        if (witness.word.empty() && doctor.lacks_only_epsilon())
            return Diagnosis{lost_epsilon, Repair{{}, {{answer.start, {}}}}};
        if (!referee.saw_extra_word() && source.rules.size() + answer.rules.size() <= limits::repaired_rules) {
            if (doctor.try_omissions_from(source)) return doctor.diagnosis;
            // Most students keep the names, and then two nonterminals with one language must not be confused.
            const bool has_other_names =
                !contains(answer.nonterminals, source.start) ||
                2 * without(source.nonterminals, answer.nonterminals).size() >= source.nonterminals.size();
            if (has_other_names && doctor.try_omissions_from(renamed(source, match_nonterminals(source, answer))))
                return doctor.diagnosis;
        }
    } catch (const BudgetExhausted&) {
        // A guess may have been made by now.
    }
    return !doctor.diagnosis && witness.word.empty() ? Diagnosis{lost_epsilon, {}} : doctor.diagnosis;
}

std::optional<Mistake> diagnose_useless_order(const Grammar& source, const Grammar& answer) {
    const NameSet productive = generating(source), reached = reachable(source), still_reached = reachable(answer);
    const NameSet needed = reachable(restricted_to(source, productive));
    for (const std::string& name : answer.nonterminals) {
        if (!productive.contains(name) || !reached.contains(name) || needed.contains(name) ||
            still_reached.contains(name))
            continue;
        return Mistake{"useless-order", "mistake-useless-order"_message.with("name", name)};
    }
    return std::nullopt;
}

}  // namespace cfgrade
