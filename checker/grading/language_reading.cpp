#include "checker/grading/language_reading.hpp"

#include "checker/forms/properties.hpp"
#include "model/answer/whole_names.hpp"
#include "model/containers.hpp"
#include "model/notation/automaton_reader.hpp"
#include "model/notation/document.hpp"
#include "model/notation/grammar_reader.hpp"
#include "model/notation/keywords.hpp"
#include "model/notation/regular/finite_reader.hpp"
#include "model/notation/regular/regex_reader.hpp"
#include "model/reversal.hpp"

namespace cfgrade {
namespace {

bool wants_a_grammar(const ExerciseStep& step) { return step.task.answer == Task::Answer::grammar; }

ReadOptions options_for(const Exercise& exercise, const ExerciseStep& step) {
    if (wants_a_grammar(step)) return {.terminals = letters_of_rules(exercise), .is_answer = true};
    if (step.task.has_a_regular_answer())
        return {.terminals = exercise.terminals, .is_answer = true, .plus = exercise.plus};
    return {.terminals = exercise.terminals,
            .is_answer = true,
            .acceptance = required_acceptance(step.require),
            .top = exercise.notation.top};
}

Message other_kind_for(const ExerciseStep& step) {
    return wants_a_grammar(step) ? "automaton-for-grammar"_message : "grammar-for-automaton"_message;
}

Message other_kind_than_regular(const ExerciseStep& step) {
    return step.task.answer == Task::Answer::regex ? "not-a-regex"_message : "not-a-finite-automaton"_message;
}

Reading read_regular(const ExerciseStep& step, const Lines& lines, const ReadOptions& options) {
    const bool wants_a_regex = step.task.answer == Task::Answer::regex;
    const bool may_be_an_automaton = wants_a_regex && lines.size() > 2;
    Reading reading = wants_a_regex ? read_regex(lines, options) : read_finite_automaton(lines, options);
    // An automaton may be the working for an expression.
    if (reading.errors.empty() || reading.is_blank) return reading;
    const bool is_of_the_other_kind = wants_a_regex ? may_be_an_automaton && read_if_finite_automaton(lines, options)
                                                    : lines.size() < 3 && read_regex(lines, options).errors.empty();
    if (is_of_the_other_kind) reading.errors = {{lines[0].place(), other_kind_than_regular(step)}};
    return reading;
}

void add_asks_from(const Reading& lead_in, const std::vector<Ask>& lacking, Reading& reading) {
    for (const auto& [ask, stated] : lead_in.stated) {
        if (!contains(lacking, ask)) continue;
        reading.stated.emplace(ask, stated);
        reading.note(stated.at, "ask-above-heading"_message.with("ask", Message::of_family("part", keyword(ask))));
    }
}

}  // namespace

Names letters_of_rules(const Exercise& exercise) {
    return concatenated(exercise.terminals, exercise.marks ? Names{reversal_mark} : Names{});
}

Reading read_language(const Exercise& exercise, const ExerciseStep& step, const Section& section) {
    const ReadOptions options = options_for(exercise, step);
    if (step.task.has_a_regular_answer()) {
        Reading reading = read_regular(step, section.lines, options);
        if (!section.sequel.empty())
            reading.doubt_without_reading(section.sequel[0].place(),
                                          "guess-heading-ends-step"_message.with("step", step.id));
        return reading;
    }
    const auto read = wants_a_grammar(step) ? read_grammar : read_automaton;
    const Lines lines = with_whole_names(section.lines, exercise);
    Reading reading = read(lines, options);
    const auto is_of_the_other_kind = [&] {
        if (looks_like_automaton(lines)) return wants_a_grammar(step);
        return !wants_a_grammar(step) && read_grammar(lines, options).value.is_grammar();
    };
    if (!reading.errors.empty() && is_of_the_other_kind()) reading.errors = {{lines[0].place(), other_kind_for(step)}};
    if (options.top == AutomatonNotation::Top::right) {
        // Reports and most books have it on the left.
        ReadOptions usual = options;
        usual.top = AutomatonNotation::Top::left;
        std::vector<Doubt> others = std::exchange(reading.doubts, {});
        reading.doubt({.kind = Doubt::Kind::convention}, read(lines, usual));
        for (Doubt& doubt : others)
            doubt.value.empty() ? reading.doubts.push_back(doubt) : reading.doubt(std::move(doubt));
    }
    // A heading that no step has may stand in the middle of this step's answer.
    if (!section.sequel.empty()) {
        reading.doubt({.at = section.sequel[0].place(),
                       .guess = "guess-heading-ends-step"_message.with("step", step.id),
                       .other = "with-the-sequel"_message,
                       .settlement = "move-the-heading"_message.with("step", step.id)},
                      read(concatenated(lines, section.sequel), options));
    }
    const std::vector<Ask> lacking = filtered(step.ask, [&](Ask ask) { return !reading.stated.contains(ask); });
    if (!lacking.empty() && !section.lead_in.empty()) add_asks_from(read(section.lead_in, options), lacking, reading);
    return reading;
}

Reading read_language(const Exercise& exercise, const ExerciseStep& step, const std::string& document) {
    Reading reading = read_document(document, options_for(exercise, step));
    if (step.task.answer == Task::Answer::finite_automaton && reading.value.is_automaton())
        return reading_of_drawn(reading.value.automaton(), {}, {}, options_for(exercise, step));
    if (step.task.has_a_regular_answer() &&
        (!reading.value.is_regular() || reading.value.is_regex() != (step.task.answer == Task::Answer::regex)))
        throw InputError(other_kind_than_regular(step));
    if (!step.task.has_a_regular_answer() && reading.value.is_regular())
        throw InputError("regular-for-other"_message.with("kind", reading.value.is_regex()
                                                                      ? "structure-regular-expression"_message
                                                                      : "structure-finite-automaton"_message));
    if (reading.value.is_grammar() != wants_a_grammar(step)) throw InputError(other_kind_for(step));
    return reading;
}

}  // namespace cfgrade
