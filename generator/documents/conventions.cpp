#include "generator/documents/conventions.hpp"

#include "checker/forms/properties.hpp"
#include "generator/tasks/task_generator.hpp"
#include "model/containers.hpp"
#include "model/notation/automaton_writer.hpp"
#include "model/notation/keywords.hpp"

namespace cfgrade {
namespace {

Message epsilon_convention(const Conventions& conventions) {
    if (!conventions.keep_epsilon) return "convention-epsilon-dropped"_message;
    return conventions.start_on_right == Conventions::StartOnRight::allowed ? "convention-epsilon-kept-freely"_message
                                                                            : "convention-epsilon-kept"_message;
}

Names properties_named_in(const Exercise& problem) {
    Names named;
    for (const ExerciseStep& step : problem.steps) {
        // That task defines its own.
        if (!step.task.has_a_regular_answer()) append(named, concatenated(step.require, step.advise));
    }
    return named;
}

}  // namespace

std::vector<Message> conventions_of_moves(const AutomatonNotation& notation) {
    using Style = AutomatonNotation::Style;
    const Move example{"p", {"a"}, {"Z"}, "q", {"γ"}};
    Message moves = "convention-move-as"_message.with("move", slot::Code{move_text(example, notation)});
    if (notation.style == Style::function || notation.style == Style::diagram) moves = "convention-moves"_message;
    if (notation.style == Style::table) moves = "convention-table-of-moves"_message;
    return {moves, notation.top == AutomatonNotation::Top::left ? "convention-stack"_message
                                                                : "convention-stack-right"_message};
}

std::vector<Message> conventions_of(const Exercise& problem) {
    const Names named = properties_named_in(problem);
    const auto needs = [&](const Names& properties) {
        return any_of(properties, [&](const std::string& name) { return contains(named, name); });
    };
    const Conventions& rules = problem.conventions;
    std::vector<Message> stated;
    if (needs({"no-epsilon", "proper", "cnf", "gnf", "weak-gnf", "strictly-regular"}) || !rules.keep_epsilon)
        stated.push_back(epsilon_convention(rules));
    if (rules.start_on_right == Conventions::StartOnRight::never && needs({"cnf", "gnf", "weak-gnf"}))
        stated.push_back("convention-start-never-on-right"_message);
    const bool is_only_a_word =
        all_of(problem.steps, [](const ExerciseStep& step) { return !generator_for(step.task).shows_the_grammar; });
    if (problem.marks && !is_only_a_word) stated.push_back("convention-marks"_message.with("marks", *problem.marks));
    if (problem.withhold_pasted) stated.push_back("convention-no-pasting"_message);
    return stated;
}

std::vector<Message> definitions_for(const Exercise& problem) {
    static const std::vector<std::pair<std::string, Message>> of_properties{
        {"reduced", "convention-reduced"_message},
        {"no-unit", "convention-no-unit"_message},
        {"proper", "convention-proper"_message},
        {"no-left-recursion", "convention-no-left-recursion"_message},
        {"cnf", "convention-cnf"_message},
        {"gnf", "convention-gnf"_message},
        {"weak-gnf", "convention-weak-gnf"_message},
        {"right-linear", "convention-right-linear"_message},
        {"left-linear", "convention-left-linear"_message},
        {"strictly-regular", "convention-strictly-regular"_message},
        {"left-factored", "convention-left-factored"_message},
        {"reversal-normal-form", "convention-reversal-normal-form"_message},
        {"ll1", "convention-ll1"_message},
        {"unambiguous", "convention-unambiguous"_message},
        {"deterministic", "convention-deterministic"_message},
        {"ordinary", "convention-ordinary"_message},
        {"top-down", "convention-top-down"_message},
        {"bottom-up", "convention-bottom-up"_message},
        {"final-state", "convention-final-state"_message},
        {"empty-stack", "convention-empty-stack"_message},
    };
    Names named = properties_named_in(problem);
    const bool shows_an_automaton = problem.shown<Automaton>() != nullptr;
    if (shows_an_automaton) named.push_back(keyword(problem.given.automaton().acceptance));
    const auto leaves_the_way_open = [](const ExerciseStep& step) {
        return step.task.answer == Task::Answer::automaton && !required_acceptance(step.require);
    };
    if (contains(named, "both") || any_of(problem.steps, leaves_the_way_open))
        append(named, {"final-state", "empty-stack"});
    if (contains(named, "proper")) named.emplace_back("reduced");
    std::vector<Message> stated;
    if (shows_an_automaton ||
        any_of(problem.steps, [](const ExerciseStep& step) { return step.task.answer == Task::Answer::automaton; })) {
        if (shows_an_automaton) stated.push_back("convention-tuple"_message);
        append(stated, conventions_of_moves(problem.notation));
        if (problem.marks) stated.push_back("convention-flips"_message);
    }
    if (problem.shown<FiniteAutomaton>() != nullptr || problem.second.is_finite_automaton())
        stated.push_back("convention-finite-automaton"_message);
    const auto asks_for_a_regex = [](const ExerciseStep& step) { return step.task.answer == Task::Answer::regex; };
    if (problem.shown<Regex>() != nullptr || problem.second.is_regex() || any_of(problem.steps, asks_for_a_regex))
        stated.push_back(
            "convention-regex"_message.with("sign", slot::Code{problem.plus == Plus::alternation ? "+" : "|"}));
    for (const auto& [property, definition] : of_properties) {
        if (contains(named, property)) stated.push_back(definition);
    }
    if (problem.marks) stated.push_back("convention-value"_message);
    for (const ExerciseStep& step : problem.steps) {
        for (const Ask ask : step.ask) add_once(stated, Message::of_family("convention", keyword(ask)));
        const auto own = generator_for(step.task).definitions;
        for (const Message& definition : own != nullptr ? own({problem, step}) : std::vector<Message>{})
            add_once(stated, definition);
    }
    return stated;
}

}  // namespace cfgrade
