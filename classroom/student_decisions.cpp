#include "classroom/student_decisions.hpp"

#include "classroom/class_folder.hpp"
#include "model/containers.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

/// Nothing if it was not known, or the step was not there.
std::optional<double> maximum_in(const EarlierResult& result, const std::string& step) {
    const auto* entry = first_where(result.maxima, [&](const auto& each) { return each.first == simplified(step); });
    return entry != nullptr ? std::optional(entry->second) : std::nullopt;
}

Message described(const std::optional<Overrides::Row>& row) {
    if (!row) return "your-mended-copy"_message;
    Message decision = row->step.empty() ? "your-total"_message : "your-mark"_message;
    if (row->reading)
        decision = row->reading == ReadingChoice::first ? "your-first-reading"_message : "your-other-reading"_message;
    if (!row->items.empty()) decision = "your-mark-by-rubric"_message;
    return decision.with("id", row->step).with("points", row->points);
}

}  // namespace

StudentDecisions::StudentDecisions(const std::vector<Overrides::Row>& rows, std::optional<std::uint64_t> mended,
                                   const Exercise& exercise, const Context& context)
    : task_(hash_of_task(exercise)) {
    const std::vector<ExerciseStep> steps = rows.empty() ? std::vector<ExerciseStep>{} : exercise.all_steps();
    for (const Overrides::Row& row : rows) {
        Decision& decision = decisions_.emplace_back(Decision{row, {row.hash()}});
        const ExerciseStep* step =
            first_where(steps, [&](const ExerciseStep& each) { return simplified(each.id) == simplified(row.step); });
        if (step == nullptr && !row.step.empty()) {
            decision.misfit = with_a_guess("no-such-step"_message, row.step,
                                           mapped(steps, [](const ExerciseStep& each) { return each.id; }));
        } else if (!row.reading) {
            decision.maximum = rounded_score(step != nullptr ? step->points : exercise.points());
            decision.misfit = row.selection.misfit;
            if (row.points > decision.maximum)
                decision.misfit = "points-above-maximum"_message.with("most", decision.maximum);
        }
    }
    if (mended) decisions_.push_back({std::nullopt, {*mended}});
    for (const Decision& decision : decisions_) sum_of_hashes_ += decision.basis.decision;
    for (Decision& decision : decisions_) find_basis(decision, exercise, context);
}

void StudentDecisions::find_basis(Decision& decision, const Exercise& exercise, const Context& context) const {
    DecisionBasis& basis = decision.basis;
    basis = {basis.decision, context.answer_in_view.value_or(0), task_, decision.maximum};
    decision.is_new = true;
    if (context.answer_in_view) return;
    decision.is_for_any_answer = context.before == nullptr || context.before->origin.given == 0;
    if (decision.is_for_any_answer) return;

    const EarlierResult& before = *context.before;
    const DecisionBasis* recorded = first_where(
        before.origin.decisions, [&](const DecisionBasis& each) { return each.decision == basis.decision; });
    if (recorded != nullptr && !context.is_confirmed) {
        basis = *recorded;
        decision.is_new = false;
        return;
    }
    // It was made with the results of the run before in view, or format 1 has recorded no more than its answer.
    decision.is_new = context.is_confirmed || before.all_decisions.decision != sum_of_hashes_;
    basis.answer = decision.is_new ? before.origin.answer : before.all_decisions.answer;
    if (before.origin.task != 0 || before.origin.given != hash_of_given(exercise)) basis.task = before.origin.task;
    if (!decision.row || decision.row->reading) return;
    const double total = rounded_score(exercise.points());
    const bool has_the_same_total = maximum_in(before, "").value_or(total) == total;
    basis.maximum = maximum_in(before, decision.row->step).value_or(has_the_same_total ? decision.maximum : 0);
}

bool StudentDecisions::has_a_new_one() const {
    return any_of(decisions_, [](const Decision& decision) { return decision.is_new; });
}

void StudentDecisions::require_fit(const std::string& id) const {
    for (const Decision& each : decisions_) {
        if (each.row && each.is_new && !each.misfit.empty() && each.basis.task == task_ &&
            each.basis.maximum == each.maximum)
            throw each.row->error("for-student"_message.with("id", id).with("cause", each.misfit));
    }
}

Message StudentDecisions::why_stale(const Decision& decision, std::uint64_t answer) const {
    const DecisionBasis& basis = decision.basis;
    if (basis.task != task_) return "stale-exercise"_message;
    if (basis.maximum != decision.maximum) {
        return (basis.maximum > 0 ? "stale-maximum"_message : "stale-unknown-maximum"_message)
            .with("before", basis.maximum)
            .with("now", decision.maximum);
    }
    if (!decision.misfit.empty())
        return (decision.maximum > 0 ? "stale-points"_message : "stale-step"_message).with("cause", decision.misfit);
    if (decision.is_for_any_answer || basis.answer == answer) return {};
    return basis.answer == 0 ? "stale-before-answer"_message : "stale-answer"_message;
}

StudentDecisions::Standing StudentDecisions::standing_for(std::uint64_t answer) const {
    Standing standing;
    for (const Decision& decision : decisions_) {
        standing.bases.push_back(decision.basis);
        if (decision.is_for_any_answer) standing.bases.back().answer = answer;
        if (const Message why = why_stale(decision, answer); !why.empty()) {
            standing.stale.push_back(why.with("decision", described(decision.row)));
            standing.has_stale_rows = standing.has_stale_rows || decision.row;
        } else if (decision.row) {
            standing.rows.push_back(*decision.row);
        } else {
            standing.is_mended = true;
        }
    }
    return standing;
}

}  // namespace cfgrade
