#pragma once

#include <functional>
#include <map>
#include <optional>
#include <utility>

#include "checker/traces/trace_check.hpp"
#include "model/budget.hpp"
#include "model/containers.hpp"

/// The credit for a faulty derivation, run or trace. Its rows are lined up with the steps that are possible, with as
/// few slips as can be: a step left out, a row too many, or a wrong row. After a wrong row the trace may go on from the
/// right state or from the student's own, so that the slip is charged once.
namespace cfgrade {

enum class Fit { none, with_wrong_columns, exact };

/// A step is known by a label, such as the number of its rule.
template <class State>
struct TraceRules {
    State start;
    std::size_t rows;
    std::function<std::vector<std::pair<int, State>>(const State&, Budget&)> steps_from;
    std::function<Fit(std::size_t row, const State& from, int label, const State& to, Budget&)> fit;
    /// The state that a row claims, if it names one.
    std::function<std::optional<State>(std::size_t row)> claimed;
    std::function<bool(const State&)> is_goal;
    std::function<Position(std::size_t row)> place_of;
    /// A step that takes no thought counts only once another kind follows it.
    std::optional<int> trivial_label = {};
    /// Several such steps in a row are often written as one. That is one slip. They earn nothing by themselves.
    std::optional<int> joinable_label = {};
};

/// One way to line the rows up.
struct Alignment {
    std::vector<int> right_steps;
    std::size_t slips = 0;
    std::vector<std::size_t> slipped_rows = {};
    bool has_left_the_rules = false;  ///< it went on from a state that no steps lead to
    bool has_wrong_columns = false;   ///< in its last row, so that the next row is not charged for them again

    [[nodiscard]] std::ptrdiff_t merit() const {
        return 2 * (std::ssize(right_steps) - static_cast<std::ptrdiff_t>(slips)) - (has_left_the_rules ? 1 : 0);
    }
};

/// Unless the alignment is a repair of the trace, only the steps that `model`, a right trace, has too are counted.
TraceCredit credit_of(Alignment alignment, bool reaches_the_goal, std::vector<int> model,
                      std::optional<int> trivial_label);

template <class State>
class TraceAligner {
public:
    explicit TraceAligner(const TraceRules<State>& rules) : rules_(rules), ways_{{rules.start, {}}} {}

    /// `model` has the labels of a right trace. If the budget runs out, the rows so far count.
    TraceCredit credit(const std::vector<int>& model) {
        std::size_t row = 0;
        try {
            for (; row < rules_.rows; ++row) take(row);
            for (const auto& [state, way] : Ways(ways_)) {
                for (const auto& [label, last] : rules_.steps_from(state, budget_)) {
                    if (rules_.is_goal(last)) add(ways_, last, with_a_slip(way));
                }
            }
        } catch (const BudgetExhausted&) {
            for (auto& [state, way] : ways_) way.slips += rules_.rows - row;
        }
        TraceCredit best;
        for (const auto& [state, way] : ways_) {
            if (all_of(way.right_steps, [&](int label) { return label == rules_.joinable_label; })) continue;
            TraceCredit credit = credit_of(way, rules_.is_goal(state), model, rules_.trivial_label);
            credit.slips = mapped(way.slipped_rows, rules_.place_of);
            if (credit.share > best.share) best = std::move(credit);
        }
        return best;
    }

private:
    using Ways = std::map<State, Alignment>;

    static Alignment with_a_slip(Alignment way, std::optional<std::size_t> row = {}) {
        ++way.slips;
        if (row) add_once(way.slipped_rows, *row);
        return way;
    }

    void add(Ways& ways, const State& state, Alignment way) {
        budget_.spend(100 + (way.right_steps.size() + way.slipped_rows.size()) / 4);
        const auto [known, is_new] = ways.try_emplace(state, way);
        if (!is_new && way.merit() > known->second.merit()) known->second = std::move(way);
    }

    /// Returns whether the row is such a step.
    bool take_as_a_step(std::size_t row, const State& from, const std::pair<int, State>& step, Alignment way,
                        Ways& next) {
        const Fit fit = rules_.fit(row, from, step.first, step.second, budget_);
        if (fit == Fit::none) return false;
        const bool is_a_slip = fit == Fit::with_wrong_columns && !way.has_wrong_columns;
        if (is_a_slip) way = with_a_slip(way, row);
        if (!is_a_slip) way.right_steps.push_back(step.first);
        way.has_wrong_columns = fit == Fit::with_wrong_columns;
        add(next, step.second, std::move(way));
        return fit == Fit::exact;
    }

    /// The step `skipped` has led to `from`, and the answer has no row for it.
    void take_after_skipping(std::size_t row, int skipped, const State& from, const Alignment& way, Ways& next) {
        for (std::optional<State> state = from; state;) {
            const State here = *std::exchange(state, std::nullopt);
            for (const auto& step : rules_.steps_from(here, budget_)) {
                take_as_a_step(row, here, step, way, next);
                if (skipped == rules_.joinable_label && step.first == skipped) state = step.second;
            }
        }
    }

    void take(std::size_t row) {
        Ways next;
        const std::optional<State> claimed = rules_.claimed(row);
        for (const auto& [state, way] : ways_) {
            const auto steps = rules_.steps_from(state, budget_);
            bool is_right = false;
            for (const auto& step : steps) is_right |= take_as_a_step(row, state, step, way, next);
            // A possible step that names its state is taken at its word. A bare operation may still be out of place.
            if (is_right && claimed) continue;
            Alignment slipped = with_a_slip(way, row);
            add(next, state, slipped);
            for (const auto& [label, between] : steps) {
                add(next, between, slipped);
                take_after_skipping(row, label, between, slipped, next);
            }
            slipped.has_left_the_rules = true;
            if (claimed) add(next, *claimed, slipped);
        }
        keep_the_best(next, claimed);
        ways_ = std::move(next);
    }

    static void keep_the_best(Ways& ways, const std::optional<State>& claimed) {
        constexpr std::size_t most = 24;
        std::multimap<std::ptrdiff_t, typename Ways::iterator, std::greater<>> by_merit;
        for (auto way = ways.begin(); way != ways.end(); ++way) by_merit.emplace(way->second.merit(), way);
        std::size_t rank = 0;
        for (const auto& [merit, way] : by_merit) {
            if ((++rank > most || merit < by_merit.begin()->first - 6) && way->first != claimed) ways.erase(way);
        }
    }

    const TraceRules<State>& rules_;
    Ways ways_;
    Budget budget_{budgets::trace_credit};
};

}  // namespace cfgrade
