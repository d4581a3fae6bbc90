#include "web/engine/subjects.hpp"

#include "checker/grader.hpp"
#include "checker/report/wording.hpp"
#include "model/notation/document.hpp"
#include "model/reversal.hpp"
#include "model/text/decode.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade::web {
namespace {

Wording& current_wording() {
    static Wording wording(Phrasebook().for_a_page());
    return wording;
}

}  // namespace

const Wording& page_wording() { return current_wording(); }

void take_phrases(const Json& request) {
    if (!request.contains("phrases")) return;
    const auto phrases = std::make_shared<const Phrases>(request.at("phrases").get<Phrases>());
    current_wording() = Wording(Phrasebook().with(phrases).for_a_page());
}

const Exercise& exercise_in(const Json& request) {
    static std::string last_text;
    static Exercise last;
    if (const std::string text = request.at("exercise"); text != last_text) {
        last = parse_exercise(text, "exercise.yaml");
        last_text = text;
    }
    return last;
}

std::string bytes_in(const Json& text) {
    std::string bytes;
    for (const char32_t c : to_code_points(text.get<std::string>())) bytes += static_cast<char>(c);
    return bytes;
}

Language Subject::language() const {
    if (!value.is_grammar()) return language_of(value, {});
    return language_of(value.grammar(), has_marks(value.grammar()) ? marks : std::nullopt);
}

Subject subject_in(const Json& source) {
    if (source.contains("text")) {
        const Reading reading = read_document(decode(source.at("text").get<std::string>()).text);
        return {reading.value, reading.marks, terminals_of(reading.value)};
    }
    const Exercise& exercise = exercise_in(source);
    const Grade read = read_answer(exercise, source.at("answer").get<std::string>());
    auto step = read.steps.begin();
    for (const Exercise& problem : exercise.parts()) {
        for (std::size_t i = 0; i < problem.steps.size(); ++i, ++step) {
            if (step->id == source.at("step").get<std::string>() && step->value.has_a_language())
                return {step->value, problem.marks, problem.terminals};
        }
    }
    throw InputError("page-nothing-to-try"_message);
}

}  // namespace cfgrade::web
