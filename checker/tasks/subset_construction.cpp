// The subset automaton of a given finite automaton. Each row is checked from the student's own subset, so a slip is
// charged once. Courses take the ε-closure after a move, before it, or both, and the way that fits best counts.
#include "checker/language/regular_comparison.hpp"
#include "checker/tasks/task_checker.hpp"
#include "checker/traces/table_credit.hpp"
#include "model/answer/states.hpp"
#include "model/notation/regular/finite_reader.hpp"
#include "model/notation/regular/regular_writer.hpp"
#include "model/regular/constructions.hpp"
#include "model/regular/subsets.hpp"

namespace cfgrade {
namespace {

struct ClosureConvention {
    bool before_a_move, after_a_move, of_the_start;
};

class SubsetCheck {
public:
    SubsetCheck(const FiniteAutomaton& given, const FiniteAutomaton& answer, const std::vector<StateSet>& subsets,
                ClosureConvention closes)
        : given_(given),
          answer_(answer),
          subsets_(subsets),
          closes_(closes),
          of_given_(given),
          of_answer_(answer),
          reached_(reachable_states(answer)) {
        check_start();
        for (int state = 0; state < answer.size(); ++state) check_row(state);
        check_finals();
    }

    void add_stranger(const std::string& name) {
        if (faults == 0) tally.add(Entry::wrong, {true});
        add({{}, "no-such-state"_message.with("state", name)});
    }

    TraceCheck check;
    TableTally tally;
    std::size_t faults = 0;
    std::size_t united = 0;  ///< right cells in the rows of several states

private:
    using Entry = TableTally::Entry;

    void add(TraceCheck::Fault fault) {
        if (++faults <= 2 * limits::named_faults) check.add(std::move(fault));
    }

    [[nodiscard]] std::string name(const StateSet& states) const { return subset_name(given_, states); }

    void check_start() {
        const StateSet right = closes_.of_the_start ? of_given_.closure(given_.starts) : given_.starts;
        const bool is_right = answer_.starts.size() == 1 && subsets_[answer_.starts[0]] == right;
        tally.add(is_right ? Entry::right : Entry::wrong, {true});
        if (!is_right) add({{}, "subset-start-wrong"_message, "echo"_message.with("text", "→ " + name(right))});
    }

    void check_row(int state) {
        const StateSet from = closes_.before_a_move ? of_given_.closure(subsets_[state]) : subsets_[state];
        const auto is_own = [&](const Transition& move) { return move.from == state; };
        const Transition* first = first_where(answer_.moves, is_own);
        // A mistyped subset needs no row if the one that it is taken for has one.
        if (first == nullptr && count_of(subsets_, subsets_[state]) > 1) return;
        const Position row = first != nullptr ? first->at : Position{};
        if (first != nullptr && first->letter == no_letter) {
            add({row, "epsilon-move"_message.with("move", move_text(answer_, *first))});
            tally.add(Entry::wrong, {false});
        }
        for (int letter = 0; letter < given_.letter_count(); ++letter) {
            const StateSet stepped = of_given_.step(from, letter),
                           right = closes_.after_a_move ? of_given_.closure(stepped) : stepped;
            const std::span<const int> targets = of_answer_.of(state, letter);
            const bool is_right =
                targets.empty() ? right.empty() : targets.size() == 1 && subsets_[targets[0]] == right;
            const bool is_a_copy = subsets_[state].size() < 2 && right == of_given_.step(subsets_[state], letter);
            // The rows that cannot be reached are not asked for, and earn nothing.
            const bool counts = contains(reached_, state) || answer_.size() - reached_.size() < 4;
            if (counts || !is_right)
                tally.add(!is_right ? Entry::wrong : right.empty() ? Entry::rightly_empty : Entry::right, {is_a_copy});
            united += is_right && counts && !right.empty() && subsets_[state].size() > 1 ? 1 : 0;
            if (is_right) continue;
            if (first == nullptr) return add({{}, "subset-row-missing"_message.with("subset", name(subsets_[state]))});
            const Transition* move = first_where(
                answer_.moves, [&](const Transition& each) { return is_own(each) && each.letter == letter; });
            add(fault_in_cell(state, letter, targets.size() == 1 ? subsets_[targets[0]] : StateSet{}, right,
                              move != nullptr ? move->at : row));
        }
    }

    [[nodiscard]] TraceCheck::Fault fault_in_cell(int state, int letter, const StateSet& own, const StateSet& right,
                                                  Position at) const {
        const std::string subset = name(subsets_[state]), terminal = letter_text(given_.letters, letter);
        const auto about_the_cell = [&](const Message& message) {
            return message.with("subset", subset).with("terminal", terminal);
        };
        TraceCheck::Fault fault{at, about_the_cell("subset-cell-wrong"_message),
                                "echo"_message.with("text", "δ(" + subset + ", " + terminal + ") = " + name(right))};
        const StateSet extra = without(own, right), lacking = without(right, own);
        if (of_answer_.of(state, letter).size() > 1) {
            fault.hints = {"subset-has-one-target"_message};
        } else if (!extra.empty()) {
            fault.hints = {about_the_cell("subset-has-stranger"_message).with("state", given_.name(extra[0]))};
        } else if (const Transition* move = first_where(given_.moves, [&](const Transition& each) {
                       return each.letter == letter && contains(subsets_[state], each.from) &&
                              contains(lacking, each.to);
                   })) {
            fault.hints = {
                "subset-overlooks-move"_message.with("state", given_.name(move->from)).with("terminal", terminal)};
        } else {
            fault.hints = {"mistake-closure-forgotten"_message};
        }
        return fault;
    }

    void check_finals() {
        const bool closes = closes_.before_a_move;
        const StateSet wrong = filtered(answer_.all_states(), [&](int state) {
            return answer_.is_final(state) !=
                   given_.has_a_final(closes ? of_given_.closure(subsets_[state]) : subsets_[state]);
        });
        tally.add(wrong.empty() ? Entry::right : Entry::wrong, {true});
        if (wrong.empty()) return;
        const Message fault = answer_.is_final(wrong[0]) ? "subset-is-not-final"_message : "subset-is-final"_message;
        const Transition* move =
            first_where(answer_.moves, [&](const Transition& each) { return each.from == wrong[0]; });
        add({move != nullptr ? move->at : Position{},
             fault.with("subset", name(subsets_[wrong[0]])),
             {},
             {"mistake-subset-finals"_message}});
    }

    const FiniteAutomaton &given_, &answer_;
    const std::vector<StateSet>& subsets_;
    ClosureConvention closes_;
    Successors of_given_, of_answer_;
    StateSet reached_;
};

Reading read_subsets(const TraceTask& task) {
    Reading reading = read_finite_automaton(
        task.lines, {.terminals = task.exercise.terminals, .is_answer = true, .are_sets_states = true});
    if (!reading.errors.empty()) throw InputError(reading.errors);
    // That reader has accounted for them.
    for (const Line& line : task.lines) reading.lines.explained.insert(line.number);
    return reading;
}

TraceCheck check_without_subsets(const FiniteAutomaton& given, const FiniteAutomaton& answer, int unknown) {
    TraceCheck check{{{{}, "subset-not-shown"_message.with("state", answer.name(unknown))}}};
    if (is_deterministic(answer) && compare(given, answer).passes())
        check.credit = {0.5, "share-without-subsets"_message};
    check.needs_a_person = "subsets-for-a-person"_message;
    return check;
}

TraceCheck check_subsets(const TraceTask& task, const Value& value) {
    const FiniteAutomaton given = over(task.exercise.given.finite_automaton(), task.exercise.terminals),
                          &answer = value.finite_automaton();
    const KnownStates known(given);
    const StateSet live = live_states(answer);
    std::vector<StateSet> subsets;
    Names strangers;
    for (const FiniteAutomaton::State& state : answer.states) {
        const std::string& name = state.subset.empty() ? state.name : state.subset;
        std::optional<StateSet> subset = known.subset(name);
        // Among several subsets, one member that is no state is a slip.
        const Names members = members_of(name),
                    unknown = filtered(members, [&](const std::string&member) { return !known.state(member); });
        if (!subset && name.starts_with('{') && unknown.size() == 1 && strangers.size() < 2 && answer.size() > 3) {
            strangers.push_back(unknown[0]);
            subset = sorted(mapped(without(members, unknown),
                                   [&](const std::string& member) { return known.state(member).value_or(0); }));
        }
        // The sink goes by many names.
        const bool is_the_sink = !contains(live, static_cast<int>(subsets.size())) && state.subset.empty() &&
                                 !is_a_set_of_states(state.name);
        if (!subset && !is_the_sink) return check_without_subsets(given, answer, static_cast<int>(subsets.size()));
        subsets.push_back(subset.value_or(StateSet{}));
    }
    std::optional<SubsetCheck> best;
    for (const ClosureConvention closes :
         {ClosureConvention{false, true, true}, {true, false, false}, {true, true, false}, {true, false, true}}) {
        const SubsetCheck tried(given, answer, subsets, closes);
        if (!best || tried.faults < best->faults) best.emplace(tried);
        if (best->faults == 0 || !has_epsilon_moves(given)) break;
    }
    for (const std::string& stranger : strangers) best->add_stranger(stranger);
    TraceCheck check = best->check;
    check.is_nearly_right = best->faults <= 2;
    if (!check.fault) return check;
    // New names that happen to be those of the given states.
    const bool has_only_old_names = all_of(subsets, [](const StateSet& subset) { return subset.size() < 2; });
    if (has_only_old_names && is_deterministic(answer) && compare(given, answer).passes())
        return check_without_subsets(given, answer, 0);
    if (best->united > 0) check.credit = best->tally.credit("share-of-cells"_message);
    // A slip may cut some rows off, but a table that is much too short has had little work.
    const auto rows = static_cast<double>(subset_automaton(given).subsets.size());
    check.credit.share *= std::min(1.0, (answer.size() + 2) / rows);
    const SubsetCheck unclosed(given, answer, subsets, {});
    if (strangers.empty() && unclosed.faults == 0 && unclosed.united > 0) {
        check.fault->hints = {"mistake-closure-forgotten"_message};
        check.other_faults.clear();
        check.is_nearly_right = true;
        if (check.credit.share < 0.5) check.credit = {0.5, "share-of-one-mistake"_message};
    }
    return check;
}

}  // namespace

TaskChecker subset_construction_checker() {
    return {{.name = "subset-construction",
             .needs = Task::Needs::finite_automaton,
             .symbols = {"→", "*", "{", "}", "∅"},
             .yields_a_finite_automaton = true},
            {read_subsets, check_subsets, true, true},
            [](const Exercise& exercise, const ExerciseStep& /*step*/) {
                subset_automaton(exercise.given.finite_automaton(), limits::states);
            }};
}

}  // namespace cfgrade
