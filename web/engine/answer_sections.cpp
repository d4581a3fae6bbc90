#include "web/engine/answer_sections.hpp"

#include "checker/grading/language_reading.hpp"

namespace cfgrade::web {

std::vector<Section> answer_sections(const std::string& answer, const Exercise& exercise) {
    Names letters;
    for (const Exercise& problem : exercise.parts()) {
        for (const std::string& letter : letters_of_rules(problem)) add_once(letters, letter);
    }
    return split_answer(answer, Alphabet(letters), exercise, topic_of(exercise)).of_step;
}

}  // namespace cfgrade::web
