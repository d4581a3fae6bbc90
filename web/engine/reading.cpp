// How an answer is read, for showing while it is typed. Nothing here may depend on whether it is right.
#include "checker/decisions/questions.hpp"
#include "checker/forms/properties.hpp"
#include "checker/grader.hpp"
#include "checker/grading/doubts.hpp"
#include "checker/grading/language_reading.hpp"
#include "checker/report/pictures.hpp"
#include "checker/report/shown_grade.hpp"
#include "checker/tasks/own_answer.hpp"
#include "checker/traces/trees.hpp"
#include "checker/traces/two_trees.hpp"
#include "model/notation/automaton_writer.hpp"
#include "model/notation/document.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/notation/keywords.hpp"
#include "model/notation/regular/regular_writer.hpp"
#include "model/text/decode.hpp"
#include "model/text/strings.hpp"
#include "web/engine/editor_lines.hpp"
#include "web/engine/subjects.hpp"

namespace cfgrade::web {
namespace {

Json remark_json(Position at, const Message& message) {
    return {{"line", at.line}, {"text", shortened(page_wording().line(message), 400)}};
}

/// A text that says this reading outright, with the sets that were stated beside it. Null if there is none.
template <class Read>
Json plain_text(const Read& read, const StepGrade& step, const Names& source) {
    if (read.value.is_regex()) return regex_text(read.value.regex()) + "\n";
    if (!read.value.is_grammar() && !read.value.is_automaton()) return {};
    std::set<int> lines;
    for (const auto& [ask, stated] : step.stated) lines.insert(stated.at.line);
    std::string text;
    for (const int line : lines) text += line > 0 ? source.at(line - 1) + "\n" : "";
    if (read.value.is_automaton()) return text + write_text(read.value.automaton());
    const std::string rules = write_text(read.value.grammar());
    const std::string start = "start: " + spelled_for_writing(read.value.grammar()).start + "\n";
    return text + (rules.starts_with(start) ? "" : start) + rules;
}

/// Some guesses have to be made about any text of that reading, so writing it out would settle nothing.
bool is_still_guessed(const Doubt& doubt, const Json& text, const Names& terminals) {
    if (text.is_null() || doubt.value.is_regex()) return false;
    const ReadOptions options{terminals.empty() ? std::nullopt : std::optional(terminals), true};
    try {
        return any_of(read_document(text, options).doubts,
                      [&](const Doubt& again) { return again.guess == doubt.guess && again.is_worth_a_note(); });
    } catch (const InputError&) {
        return true;
    }
}

Json doubts_json(const StepGrade& step, const Names& source, const Names& terminals) {
    Json doubts = Json::array();
    std::vector<Message> guesses;
    for (const Doubt& doubt : step.doubts) {
        if (!doubt.is_worth_a_note() || contains(guesses, doubt.guess)) continue;
        // The error is what needs mending, and not the ways around it.
        if (step.status == Status::unreadable && !doubt.value.empty()) continue;
        guesses.push_back(doubt.guess);
        Json json = remark_json(doubt.at, doubt.guess);
        json["other"] = page_wording().line(doubt.other);
        json["settlement"] = page_wording().line(doubt.settlement);
        json["ownText"] = plain_text(step, step, source);
        if (is_still_guessed(doubt, json["ownText"], terminals)) json["ownText"] = nullptr;
        json["otherText"] = plain_text(doubt, step, source);
        doubts.push_back(json);
    }
    return doubts;
}

std::vector<TypedTree> trees_in(const Value& value) {
    if (const auto* decision = value.as<Decision>()) return trees_in(decision->evidence);
    if (const auto* two = value.as<TwoTrees>()) return {two->first, two->second};
    return value.as<TypedTree>() != nullptr ? std::vector{value.get<TypedTree>()} : std::vector<TypedTree>{};
}

/// The sets and the ordering beside a grammar.
Message stated_echo(Ask ask, const Stated& stated) {
    const std::string text =
        ask == Ask::ordering ? ": " + join(stated.names, " < ") : " = {" + join(stated.names, ", ") + "}";
    return "echo"_message.with("text", page_wording().line(Message::of_family("part", keyword(ask))) + text);
}

Names pictures_of(const StepGrade& step) {
    constexpr std::size_t most_nodes = 400;
    Names pictures{automaton_svg(step.value, page_wording().phrases(), Medium::screen)};
    for (const TypedTree& tree : trees_in(step.value)) {
        if (tree.nodes.size() <= most_nodes) pictures.push_back(tree_svg(shape_of(tree), page_wording().phrases()));
    }
    return without(pictures, {""});
}

/// The first lines of an automaton that the text lacks. They say what was assumed, and so never change the reading.
std::string missing_header(const StepGrade& step, std::optional<Acceptance> required) {
    const auto is_assumed = [&](const Message& assumption) {
        return any_of(step.notes, [&](const Diagnostic& note) { return note.message.key() == assumption.key(); });
    };
    if (step.status == Status::missing) {
        const Acceptance acceptance = required.value_or(Acceptance::final_state);
        return write_text(Automaton{.start = "p",
                                    .bottom = "Z",
                                    .finals = acceptance == Acceptance::empty_stack ? Names{} : Names{"f"},
                                    .acceptance = acceptance});
    }
    if (!step.value.is_automaton()) return {};
    const std::map<std::string, bool> is_missing{
        {"start", is_assumed("start-assumed"_message)},
        {"stack", is_assumed("bottom-assumed"_message) || is_assumed("empty-stack-assumed"_message)},
        {"final", is_assumed("finals-assumed"_message)},
        {"accept", is_assumed("acceptance-assumed"_message)}};
    std::string header;
    for (const std::string& line : lines_of(write_text(step.value.automaton()))) {
        const auto field = is_missing.find(line.substr(0, line.find(':')));
        if (field != is_missing.end() && field->second) header += line + "\n";
    }
    return header;
}

Json reading_json(const StepGrade& step, const Names& source = {}, const Names& terminals = {},
                  std::optional<Acceptance> required = {}) {
    constexpr std::size_t most_notes = 20, most_bytes = 8'000;
    Json notes = Json::array();
    for (const Diagnostic& note : subrange(step.notes, 0, most_notes)) {
        const bool is_a_doubt = note.message.key() == "doubt" ||
                                any_of(step.doubts, [&](const Doubt& doubt) { return doubt.guess == note.message; });
        if (!is_a_doubt) notes.push_back(remark_json(note.at, note.message));
    }
    const Wording& wording = page_wording();
    std::string echo;
    for (const Message& message : step.as_read) echo += trimmed(wording.say(message)) + "\n";
    return {
        {"id", step.id},
        {"status", keyword(step.status)},
        {"errors", mapped(step.findings, [](const Finding& fault) { return remark_json(fault.at, fault.message); })},
        {"notes", notes},
        {"doubts", doubts_json(step, source, terminals)},
        {"passedOver", step.lines.passed_over},
        {"asRead", wording.first_lines(echo, most_bytes)},
        {"pictures", pictures_of(step)},
        {"missingHeader", missing_header(step, required)},
        {"grid", nullptr}};
}

Json grid_json(const Exercise& problem, const ExerciseStep& step, const Grade& read) {
    constexpr std::size_t most_cells = 600;
    const auto make = checker_for(step.task).grid;
    const StepGrade* source = first_where(read.steps, [&](const StepGrade& each) { return each.id == step.of; });
    const bool needs_the_source = source != nullptr && step.task.word == Task::WordKind::none;
    if (make == nullptr || (contains(problem.terminals, "|") && !step.task.stands_alone) ||
        (needs_the_source && !source->value.has_a_language()))
        return {};
    const AnswerGrid grid = make(needs_the_source ? with_given(problem, source->value) : problem, step);
    if (grid.rows.size() * grid.columns.size() > most_cells) return {};
    const auto cell_json = [](const AnswerGrid::Cell& cell) {
        return Json{{"prefix", page_wording().line(cell.label) + cell.prefix}, {"kind", keyword(cell.kind)}};
    };
    const auto row_json = [&](const AnswerGrid::Row& row) {
        return Json{{"heading", row.heading}, {"cells", mapped(row.cells, cell_json)}};
    };
    return {{"corner", page_wording().line(grid.corner)},
            {"columns", mapped(grid.columns, [](const Message& column) { return page_wording().line(column); })},
            {"rows", mapped(grid.rows, row_json)},
            {"choices", mapped(grid.choices, [](const Message& choice) { return page_wording().line(choice); })},
            {"verdicts", {page_wording().line("typed-yes"_message), page_wording().line("typed-no"_message)}}};
}

}  // namespace

Json read_request(const Json& request) {
    const Exercise& exercise = exercise_in(request);
    const Grade read = in_editor_lines(read_answer(exercise, request.at("answer").get<std::string>()), request);
    const Names source = lines_of(read.source);
    Json steps = Json::array();
    for (const Exercise& problem : exercise.parts()) {
        for (const ExerciseStep& step : problem.steps) {
            StepGrade own = read.steps[steps.size()];
            for (const Ask ask : step.ask) {
                if (own.stated.contains(ask)) own.as_read.push_back(stated_echo(ask, own.stated.at(ask)));
            }
            steps.push_back(reading_json(own, source, letters_of_rules(problem), required_acceptance(step.require)));
            steps.back()["grid"] = grid_json(problem, step, read);
        }
    }
    return {{"steps", steps},
            {"notes", mapped(read.notes, [](const Diagnostic& note) { return remark_json(note.at, note.message); })}};
}

Json inspect_request(const Json& request) {
    const std::string text = request.at("text");
    StepGrade step;
    try {
        if (trimmed(text).empty()) {
            step.status = Status::missing;
            return reading_json(step);
        }
        const Reading reading = read_document(decode(text).text);
        step = {.notes = reading.all_notes(),
                .as_read = as_read(reading),
                .value = reading.value,
                .lines = reading.lines,
                .doubts = reading.doubts};
    } catch (const InputError& error) {
        step.reject(Status::unreadable, error.problems());
    }
    return reading_json(step);
}

}  // namespace cfgrade::web
