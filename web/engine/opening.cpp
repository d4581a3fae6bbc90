// Puts a file into the editors. A text file keeps its lines as they were typed; JFLAP and JSON become our notation.
#include "checker/forms/properties.hpp"
#include "checker/grading/language_reading.hpp"
#include "generator/tasks/solution.hpp"
#include "model/notation/document.hpp"
#include "model/notation/foreign_files.hpp"
#include "model/text/decode.hpp"
#include "model/text/html_text.hpp"
#include "model/text/strings.hpp"
#include "web/engine/answer_sections.hpp"
#include "web/engine/subjects.hpp"

namespace cfgrade::web {
namespace {

struct Opened {
    std::map<std::string, std::string> texts;  ///< by step
    std::vector<Diagnostic> notes;

    void take(const std::string& step, const Reading& reading) {
        texts[step] = write_document(reading.value);
        append(notes, reading.all_notes());
    }
};

/// Into the step that the student is at, if that takes such an answer, and else into the first that does.
void open_document(const std::string& text, const Exercise& exercise, const std::string& current, Opened& opened) {
    const Value read = read_document(text).value;
    Task::Answer kind = read.is_grammar() ? Task::Answer::grammar : Task::Answer::automaton;
    if (read.is_regular()) kind = read.is_regex() ? Task::Answer::regex : Task::Answer::finite_automaton;
    std::vector<std::pair<const Exercise*, const ExerciseStep*>> fitting;
    for (const Exercise& problem : exercise.parts()) {
        for (const ExerciseStep& step : problem.steps) {
            if (step.task.answer == kind) fitting.emplace_back(&problem, &step);
        }
    }
    if (fitting.empty()) throw InputError("page-file-fits-no-step"_message);
    sort_by(fitting, [&](const auto& place) { return place.second->id != current; });
    const auto [problem, step] = fitting[0];
    opened.take(step->id, read_document(text, {.terminals = letters_of_rules(*problem),
                                               .is_answer = true,
                                               .acceptance = required_acceptance(step->require)}));
}

void open_text(const std::string& text, const Exercise& exercise, const std::string& current, Opened& opened) {
    const Names ids = mapped(exercise.all_steps(), [](const ExerciseStep& step) { return step.id; });
    const std::vector<Section> sections = answer_sections(text, exercise);
    std::map<int, std::size_t> step_at;
    for (std::size_t i = 0; i < ids.size(); ++i) {
        if (sections[i].heading.line > 0) step_at.emplace(sections[i].heading.line, i);
    }
    if (step_at.empty()) {
        opened.texts[current] = text;
        return;
    }
    // What stands above the first heading stays with that step, where the student sees it.
    std::size_t step = step_at.begin()->second;
    int number = 0;
    for (const std::string& line : lines_of(text)) {
        if (!step_at.contains(++number)) {
            opened.texts[ids[step]] += line + "\n";
            continue;
        }
        step = step_at.at(number);
        if (const std::string& prose = sections[step].prose; !prose.empty()) {
            const std::string first = lines_of(prose)[0];
            opened.texts[ids[step]] += trimmed(line).ends_with(trimmed(first)) ? first + "\n" : "";
            continue;
        }
        // The first line of a section is its heading, and the next may be the rest of that line.
        const Line* rest = first_where(sections[step].lines, [&](const Line& own) {
            return own.number == number && !own.empty() && !own.chars.starts_with(U"## ");
        });
        opened.texts[ids[step]] += rest != nullptr ? rest->utf8() + "\n" : "";
    }
}

}  // namespace

Json open_request(const Json& request) {
    const Decoded decoded = decode(bytes_in(request.at("bytes")));
    const DocumentKind kind = kind_of(decoded.text);
    if (kind == DocumentKind::exercise) throw InputError("exercise-as-answer"_message);
    const std::string text = kind == DocumentKind::html ? html_to_text(decoded.text) : decoded.text;
    const std::string current = request.at("step");
    const bool is_a_document = kind == DocumentKind::json || kind == DocumentKind::jflap;
    if (!is_a_document)
        refuse_foreign_text(text, request.contains("exercise") ? topic_of(exercise_in(request)) : Topic::regular);
    Opened opened;
    if (!decoded.guess.empty()) opened.notes.push_back({{}, decoded.guess});
    if (request.contains("exercise")) {
        (is_a_document ? open_document : open_text)(text, exercise_in(request), current, opened);
    } else if (is_a_document) {
        opened.take(current, read_document(text));
    } else {
        opened.texts[current] = text;
    }
    return {{"texts", opened.texts},
            {"notes", mapped(opened.notes, [](const Diagnostic& note) { return page_wording().line(note.message); })}};
}

}  // namespace cfgrade::web
