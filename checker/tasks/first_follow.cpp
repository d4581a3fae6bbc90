// The FIRST and FOLLOW sets of all nonterminals.
#include "checker/predictive/sets_reader.hpp"
#include "checker/predictive/thoughtless.hpp"
#include "checker/tasks/solvability.hpp"
#include "checker/tasks/task_checker.hpp"
#include "checker/traces/table_credit.hpp"
#include "model/containers.hpp"

namespace cfgrade {
namespace {

constexpr std::size_t most_slips = 2;

std::vector<SetName> wrong_sets(const Grammar& grammar, const LookaheadSets& own, const LookaheadSets& right) {
    return filtered(set_names(grammar),
                    [&](const SetName& name) { return !own.contains(name) || own.at(name) != right.at(name); });
}

std::vector<Lookahead> only_in(const LookaheadSet& set, const LookaheadSet& other) {
    std::vector<Lookahead> members;
    std::set_difference(set.begin(), set.end(), other.begin(), other.end(), std::back_inserter(members));
    return members;
}

/// A few wrong sets that lead to others of the student's, and the sets that are wrong apart from those others.
struct Slips {
    std::vector<SetName> sources;
    std::vector<SetName> others;

    [[nodiscard]] std::size_t count() const { return sources.size() + others.size(); }
};

/// A set is a source if it is off by a member or two, and the algorithm, run with it, agrees with more of the answer.
Slips slips_in(const Grammar& grammar, const LookaheadSets& own, const LookaheadSets& right) {
    std::vector<SetName> wrong = wrong_sets(grammar, own, right);
    Slips best{{}, wrong};
    LookaheadSets fixed;
    const WorkMeter meter;
    for (std::size_t round = 0; round < most_slips && best.sources.size() == round; ++round) {
        for (const SetName& name : std::vector(wrong)) {
            if (!own.contains(name) || meter.units() > budgets::trace_credit) continue;
            if (only_in(own.at(name), right.at(name)).size() + only_in(right.at(name), own.at(name)).size() > 2)
                continue;
            LookaheadSets trial = fixed;
            trial.emplace(name, own.at(name));
            const std::vector<SetName> left = wrong_sets(grammar, own, first_and_follow(grammar, trial).sets);
            if (trial.size() + left.size() >= best.count()) continue;
            best = {concatenated(subrange(best.sources, 0, round), {name}), left};
            wrong = left;
        }
        for (const SetName& name : best.sources) fixed.emplace(name, own.at(name));
    }
    return best;
}

/// One guess for all sets of a kind earns nothing.
TraceCredit sets_credit(const Grammar& grammar, const LookaheadSets& own, const LookaheadSets& right,
                        const Slips& slips) {
    const ThoughtlessSets guessed = thoughtless_sets(grammar);
    TableTally tally;
    for (const auto& [name, set] : right) {
        const bool is_a_slip = contains(slips.sources, name) || contains(slips.others, name);
        tally.add(is_a_slip ? TableTally::Entry::wrong : TableTally::Entry::right,
                  {guessed.with_the_end.at(name) == set, guessed.with_neighbours.at(name) == set,
                   guessed.with_everything.at(name) == set});
    }
    std::set<std::pair<bool, LookaheadSet>> values;
    for (const auto& [name, set] : own) values.emplace(name.is_follow, set);
    const bool is_a_guess =
        values.size() <= 2 && own.size() > 2 && 2 * wrong_sets(grammar, own, right).size() >= own.size();
    return is_a_guess || (tally.right() < 2 && tally.count() > 2) ? TraceCredit{}
                                                                  : tally.credit("share-of-sets"_message);
}

Message why_no_member(const SetName& name, const Lookahead& member) {
    if (member.kind == Lookahead::Kind::epsilon)
        return name.is_follow ? "epsilon-in-follow"_message : "epsilon-in-first"_message;
    if (member.kind == Lookahead::Kind::end) return name.is_follow ? "end-in-follow"_message : "end-in-first"_message;
    return name.is_follow ? "stranger-in-follow"_message : "stranger-in-first"_message;
}

TraceCheck::Fault fault_in(const SetName& name, const TypedSets& typed, const FirstFollow& right,
                           const Grammar& grammar, const LookaheadSpelling& spelling) {
    const std::string label = set_name_text(name);
    const LookaheadSet& wanted = right.sets.at(name);
    TraceCheck::Fault fault{{},
                            "set-left-out"_message.with("set", label),
                            "echo"_message.with("text", label + " = " + spelling.text(wanted))};
    if (!typed.sets.contains(name)) return fault;
    fault.at = typed.places.at(name);
    if (const std::vector<Lookahead> extra = only_in(typed.sets.at(name), wanted); !extra.empty()) {
        fault.message = why_no_member(name, extra[0])
                            .with("set", label)
                            .with("name", name.nonterminal)
                            .with("member", spelling.text(extra[0]));
        return fault;
    }
    fault.message = "set-lacks-a-member"_message.with("set", label);
    const Addition* missed = first_where(right.additions, [&](const Addition& addition) {
        return addition.set == name && !only_in(addition.members, typed.sets.at(name)).empty();
    });
    fault.hints = {missed->rule < 0 ? "end-follows-the-start"_message
                                    : "rule-adds-a-member"_message.with("rule", grammar.rules[missed->rule])};
    return fault;
}

TraceCheck check_first_follow(const TraceTask& task, const Value& value) {
    const Grammar& grammar = task.grammar();
    const LookaheadSpelling spelling(task.exercise.terminals);
    const auto& typed = value.get<TypedSets>();
    const FirstFollow right = first_and_follow(grammar);
    TraceCheck check;
    const std::vector<SetName> wrong = wrong_sets(grammar, typed.sets, right.sets);
    if (wrong.empty()) return check;
    const Slips slips = slips_in(grammar, typed.sets, right.sets);
    for (const SetName& name : concatenated(slips.sources, slips.others)) {
        if (contains(wrong, name)) check.add(fault_in(name, typed, right, grammar, spelling));
    }
    check.credit = sets_credit(grammar, typed.sets, right.sets, slips);
    check.is_nearly_right = slips.count() <= most_slips;
    return check;
}

}  // namespace

TaskChecker first_follow_checker() {
    return {{.name = "first-follow", .needs = Task::Needs::grammar, .symbols = {"ε", "$"}},
            {read_lookahead_sets, check_first_follow},
            require_lookahead_sets,
            {},
            first_follow_grid};
}

}  // namespace cfgrade
