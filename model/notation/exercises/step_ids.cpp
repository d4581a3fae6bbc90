#include "model/notation/exercises/step_ids.hpp"

#include "model/answer/located_text.hpp"
#include "model/containers.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

/// `refusal` is for an old id that the problem's texts still have.
void rename_steps(Exercise& problem, const Names& ids, const Message& refusal) {
    std::string text = problem.title + " " + problem.description;
    for (const ExerciseStep& step : problem.steps) text += " " + step.text + " " + step.explanation;
    const std::vector<std::u32string> words = pieces(to_code_points(text), U" \n,.;:?!()'\"");
    std::map<std::string, std::string> renamed;
    for (ExerciseStep& step : problem.steps) {
        const std::string& id = ids[renamed.size()];
        renamed[step.id] = id;
        // An id such as "a" is also a word.
        if (id != step.id && without_final_digits(step.id) != step.id && contains(words, to_code_points(step.id)))
            throw InputError(refusal.with("id", step.id).with("label", id), step.at);
        step.id = id;
        if (!step.of.empty()) step.of = renamed.at(step.of);
    }
}

}  // namespace

void renumber_steps(Exercise& problem, const std::vector<Exercise>& earlier) {
    NameSet taken;
    for (const Exercise& other : earlier) {
        for (const ExerciseStep& step : other.steps) taken.insert(simplified(step.id));
    }
    if (!any_of(problem.steps, [&](const ExerciseStep& step) { return taken.contains(simplified(step.id)); })) return;
    const auto next_free_id = [&](const ExerciseStep& step) {
        int number = 1;
        while (!taken.insert(simplified(without_final_digits(step.id) + std::to_string(number))).second) ++number;
        return without_final_digits(step.id) + std::to_string(number);
    };
    rename_steps(problem, mapped(problem.steps, next_free_id), "id-in-earlier-problem"_message);
}

void letter_steps(Exercise& sheet) {
    int number = 0;
    for (Exercise& problem : sheet.parts()) {
        ++number;
        Names labels;
        for (char letter = 'a'; labels.size() < problem.steps.size(); ++letter)
            labels.push_back(std::to_string(number) + letter);
        rename_steps(problem, labels, "id-becomes-a-label"_message);
    }
}

}  // namespace cfgrade
