#include "model/notation/exercises/step_ids.hpp"

#include "model/answer/located_text.hpp"
#include "model/containers.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {

void renumber_steps(Exercise& problem, const std::vector<Exercise>& earlier) {
    NameSet taken;
    for (const Exercise& other : earlier) {
        for (const ExerciseStep& step : other.steps) taken.insert(simplified(step.id));
    }
    if (!any_of(problem.steps, [&](const ExerciseStep& step) { return taken.contains(simplified(step.id)); })) return;
    std::string text = problem.title + " " + problem.description;
    for (const ExerciseStep& step : problem.steps) text += " " + step.text + " " + step.explanation;
    const std::vector<std::u32string> words = pieces(to_code_points(text), U" \n,.;:?!()'\"");
    std::map<std::string, std::string> renamed;
    for (ExerciseStep& step : problem.steps) {
        const std::string stem = step.id.substr(0, step.id.find_last_not_of("0123456789") + 1);
        int number = 1;
        while (!taken.insert(simplified(stem + std::to_string(number))).second) ++number;
        const std::string id = renamed[step.id] = stem + std::to_string(number);
        // An id such as "a" is also a word.
        if (id != step.id && stem != step.id && contains(words, to_code_points(step.id)))
            throw InputError("id-in-earlier-problem"_message.with("id", step.id), step.at);
        step.id = id;
        if (!step.of.empty()) step.of = renamed.at(step.of);
    }
}

}  // namespace cfgrade
