#include "web/engine/answer_sections.hpp"

#include "checker/grading/submission.hpp"
#include "model/notation/markup/markup.hpp"

namespace cfgrade::web {

std::vector<Section> answer_sections(const std::string& answer, const Exercise& exercise) {
    Names ids, letters;
    std::vector<std::size_t> first_steps;
    for (const Exercise& problem : exercise.parts()) {
        if (!exercise.problems.empty()) first_steps.push_back(ids.size());
        append(ids, mapped(problem.steps, [](const ExerciseStep& step) { return step.id; }));
        for (const std::string& letter : letters_of_rules(problem)) add_once(letters, letter);
    }
    return split_sections(plain_lines(answer, Alphabet(letters)), ids, first_steps).of_step;
}

}  // namespace cfgrade::web
