// True or false, and multiple choice, on an instructor's statements. A wrong choice costs just so much that a guess
// earns nothing on average.
#include "checker/choices/choice_reader.hpp"
#include "checker/tasks/task_checker.hpp"
#include "model/containers.hpp"

namespace cfgrade {
namespace {

std::vector<Message> reasons_of(const Proposition& proposition) {
    if (proposition.why.empty()) return {};
    return {"own-text"_message.with("text", slot::Typeset{proposition.why})};
}

double at_least_the_floor(double share, const ExerciseStep& step) {
    return step.has_negative_points ? share : std::max(0.0, share);
}

TraceCheck check_verdicts(const TraceTask& task, const Value& value) {
    if (task.step.lacks_its_key()) return {.lacks_the_key = true};
    const std::vector<Proposition>& statements = task.step.propositions;
    TraceCheck check;
    int right = 0, wrong = 0;
    for (std::size_t i = 0; i < statements.size(); ++i) {
        const auto& entry = value.get<TypedVerdicts>().entries[i];
        if (!entry) {
            check.add({{}, "statement-not-judged"_message.with("number", i + 1)});
        } else if (entry->is_true == statements[i].is_right) {
            ++right;
        } else {
            ++wrong;
            const Message fault = entry->is_true ? "statement-is-false"_message : "statement-is-true"_message;
            check.add({entry->at, fault.with("number", i + 1), {}, reasons_of(statements[i])});
        }
    }
    check.credit = {at_least_the_floor((right - wrong) / static_cast<double>(statements.size()), task.step),
                    "share-of-verdicts"_message.with("right", right).with("wrong", wrong)};
    if (!check.fault) check.credit = {};
    return check;
}

TraceCheck check_option(const TraceTask& task, const Value& value) {
    if (task.step.lacks_its_key()) return {.lacks_the_key = true};
    const std::vector<Proposition>& options = task.step.propositions;
    const auto& [place, at] = value.get<ChosenOption>();
    if (!place) return {.fault = {{{}, "no-option-chosen"_message}}};
    if (options[*place].is_right == true) return {};
    const Proposition* right = first_where(options, [](const Proposition& option) { return option.is_right == true; });
    const double share = at_least_the_floor(-1 / static_cast<double>(options.size() - 1), task.step);
    return {.fault = {{at, "option-is-wrong"_message.with("text", option_label(*place)),
                       "right-option"_message.with("text", option_label(right - options.data())),
                       reasons_of(options[*place])}},
            .credit = {share, share < 0 ? "share-of-wrong-option"_message : Message{}}};
}

AnswerGrid verdicts_grid(const Exercise& /*exercise*/, const ExerciseStep& step) {
    AnswerGrid grid{.columns = {"column-verdict"_message}, .corner = "column-statement"_message};
    for (std::size_t i = 0; i < step.propositions.size(); ++i)
        grid.rows.push_back({statement_label(i), {{statement_label(i) + ":", AnswerGrid::Cell::Kind::choice}}});
    grid.choices = {"typed-true"_message, "typed-false"_message};
    return grid;
}

AnswerGrid options_grid(const Exercise& /*exercise*/, const ExerciseStep& step) {
    AnswerGrid grid{{"column-verdict"_message},
                    {{"", {{":", AnswerGrid::Cell::Kind::choice, "column-verdict"_message}}}}};
    for (std::size_t i = 0; i < step.propositions.size(); ++i)
        grid.choices.push_back("echo"_message.with("text", option_label(i)));
    return grid;
}

Task choice_task(const char* name, const Names& further_keys) {
    return {.name = name,
            .symbols_for_marks = {},
            .own_keys = concatenated({"statements", "right", "wrong", "show", "negative-points"}, further_keys),
            .stands_alone = true};
}

}  // namespace

TaskChecker true_false_checker() {
    return {.task = choice_task("true-false", {}),
            .exact = {read_true_or_false, check_verdicts, true},
            .grid = verdicts_grid};
}

TaskChecker multiple_choice_checker() {
    return {.task = choice_task("multiple-choice", {"questions"}),
            .exact = {read_chosen_option, check_option, true},
            .grid = options_grid};
}

}  // namespace cfgrade
