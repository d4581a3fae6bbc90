#include "generator/documents/page_data.hpp"

#include <fmt/format.h>

#include "checker/ready_specs.hpp"
#include "checker/report/wording.hpp"
#include "checker/tasks/task_checker.hpp"
#include "generator/documents/sheets.hpp"
#include "generator/sampling/language_bank.hpp"
#include "generator/sampling/sheet_generator.hpp"
#include "model/notation/document.hpp"
#include "model/notation/exercise_file.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/notation/keywords.hpp"
#include "model/reversal.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

using nlohmann::json;

/// Of what the step asks, without its wording and its points.
std::string fingerprint_of(const Problem& problem) {
    const auto& [exercise, step] = problem;
    Names parts{step.id, step.task.name, step.property, join(step.require, " "), exercise.language};
    if (!exercise.given.empty() && !exercise.has_secret_reference()) parts.push_back(write_document(exercise.given));
    if (!exercise.second.empty()) parts.push_back(write_document(exercise.second));
    if (step.operation != LanguageOperation::none) parts.push_back(keyword(step.operation));
    if (step.task.stands_alone) parts.push_back(step.text);
    for (const Proposition& proposition : step.propositions) parts.push_back(proposition.text);
    if (step.substitution) parts.push_back(fmt::format("{} {}", step.substitution->rule, step.substitution->symbol));
    append(parts, mapped(step.all_words(), word_text));
    return fmt::format("{:016x}", stable_hash(join(parts, "\n")));
}

/// Where any finding would give the answer away, practice begins with this hint.
std::string method_of(const ExerciseStep& step, const Phrasebook& phrases) {
    return step.property.empty() ? "" : Wording(phrases).line(Message::of_family("how-to-decide", step.property));
}

json step_json(const Problem& problem, const SheetParts::Step& parts, const Phrasebook& phrases) {
    const Task& task = problem.step.task;
    const auto form = task.has_a_language() ? generator_for(task).form : nullptr;
    return {{"id", problem.step.id},
            {"fingerprint", fingerprint_of(problem)},
            {"task", task.name},
            {"hasLanguage", task.has_a_language()},
            {"title", parts.title},
            {"instruction", parts.instruction},
            {"body", parts.body},
            {"isProse", task.is_marked_by_hand},
            {"symbols", problem.exercise.marks ? concatenated(task.symbols, task.symbols_for_marks) : task.symbols},
            {"hasHeader", task.answer == Task::Answer::automaton},
            {"isNotationUsual", task.name == default_task || task.stands_alone},
            {"notation", parts.notation},
            {"of", problem.step.of},
            {"method", method_of(problem.step, phrases)},
            {"form", form != nullptr ? form(problem, phrases) : ""}};
}

bool is_on_regular_languages(const Exercise& spec) { return spec.is_regular() || RegularDrawer::is_for(spec); }

bool has_reversals(const Exercise& spec) {
    if (!spec.recipe) return spec.marks.has_value();
    if (RegularDrawer::is_for(spec)) return false;
    if (spec.recipe->given != Recipe::Given::language) return spec.recipe->given == Recipe::Given::reversal_grammar;
    return all_of(entries_for(*spec.recipe, {"a", "b", "c"}),
                  [](const BankEntry& entry) { return has_part(entry.grammar, reversal_mark); });
}

/// An exam's difficulty is a part of it, and an instructor's own choice of material stands. The ready specs name their
/// languages only so that a class gets equally hard ones, but those with reversals have no difficulties.
Names levels_of(const Exercise& spec, const Exercise& sample, bool is_ready) {
    const auto& recipe = spec.recipe;
    if (!recipe || kind_of_topic(spec) == "exams" || !recipe->own.empty() || !recipe->bank.empty()) return {};
    if (!recipe->languages.empty() && (!is_ready || sample.marks)) return {};
    return filtered(keywords(Difficulty{}), [&](const std::string& level) {
        try {
            practice_exercise(spec, from_keyword<Difficulty>(level), "trial", "1");
            return true;
        } catch (const std::runtime_error&) {
            return false;
        }
    });
}

}  // namespace

std::string plain_title(const Exercise& exercise, const Phrasebook& phrases, const std::string& otherwise) {
    return exercise.title.empty() ? otherwise : Wording(phrases).title(exercise.title);
}

std::string kind_of_topic(const Exercise& spec) {
    const std::vector<ExerciseStep> steps = spec.all_steps();
    if (!spec.problems.empty() || spec.withhold_pasted || spec.is_text_alone()) return "exams";
    const Task& task = steps.at(0).task;
    const bool gives_a_language = spec.recipe ? spec.recipe->given == Recipe::Given::language : !spec.language.empty();
    const bool gives_an_automaton =
        spec.recipe ? spec.recipe->given == Recipe::Given::automaton : !spec.given.is_grammar();
    if (!task.questions.empty()) return "deciding";
    if (is_on_regular_languages(spec))
        return gives_a_language && task.has_a_language()    ? "writing"
               : task.has_a_language() || task.is_regular() ? "converting"
                                                            : "automata";
    if (contains(task.own_keys, "rule")) return "transforming";
    if (gives_a_language && task.has_a_language()) return "writing";
    if (task.answer == Task::Answer::automaton || (gives_an_automaton && !gives_a_language)) return "automata";
    return task.has_a_language() ? "transforming" : "parsing";
}

std::string subject_of_topic(const Exercise& spec) {
    const std::string kind = kind_of_topic(spec);
    if (kind == "exams") return kind;
    if (is_on_regular_languages(spec)) return "regular";
    if (has_reversals(spec)) return "reversals";
    const std::vector<ExerciseStep> steps = spec.all_steps();
    const auto is_about_parsing = [](const ExerciseStep& step) {
        const bool fills_a_parsers_table =
            step.task.needs == Task::Needs::grammar && checker_for(step.task).grid != nullptr;
        return fills_a_parsers_table || step.property == "ll1" || contains(step.require, "ll1") ||
               contains(step.require, "left-factored");
    };
    if (is_about_parsing(steps.back())) return "parsing";
    if (kind == "automata" || steps[0].task.answer == Task::Answer::automaton ||
        steps[0].task.needs == Task::Needs::automaton)
        return "automata";
    return kind == "transforming" ? "forms" : "grammars";
}

json variant_json(const Exercise& exercise, const Phrasebook& phrases) {
    const SheetParts parts = sheet_parts({SheetFormat::html, phrases}, exercise);
    json problems = json::array();
    for (const Exercise& problem : exercise.parts()) {
        const SheetParts::Problem& own = parts.problems[problems.size()];
        json steps = json::array();
        for (const ExerciseStep& step : problem.steps)
            steps.push_back(step_json({problem, step}, own.steps[steps.size()], phrases));
        problems.push_back({{"given", own.given},
                            {"conventions", own.conventions},
                            {"terminals", problem.terminals},
                            {"steps", steps}});
    }
    return {{"exercise", write_exercise(exercise)},
            {"title", parts.title},
            {"plainTitle", plain_title(exercise, phrases, "cfgrade")},
            {"locale", phrases.code()},
            {"points", parts.points},
            {"description", parts.description},
            {"problems", problems}};
}

json locale_json(const Phrasebook& phrases, bool has_the_bank) {
    Phrases all = phrases.all();
    std::erase_if(all, [&](const auto& entry) { return !has_the_bank && entry.first.starts_with("bank-"); });
    return {{"code", phrases.code()}, {"name", phrases.phrase("locale-name")}, {"phrases", all}};
}

json topic_json(const std::string& name, const std::string& text, const Exercise& spec) {
    const Exercise sample = practice_exercise(spec, {}, "trial", "1");
    const bool is_ready = any_of(ready_specs(), [&](const auto& file) { return file.second == text; });
    return {{"name", name},
            {"spec", text},
            {"subject", subject_of_topic(spec)},
            {"kind", kind_of_topic(spec)},
            {"levels", levels_of(spec, sample, is_ready)},
            {"generator", spec.generator},
            {"isFixed", !spec.is_a_spec()}};
}

Exercise practice_exercise(Exercise spec, std::optional<Difficulty> difficulty, const std::string& seed,
                           const std::string& number) {
    if (!spec.is_a_spec()) return spec;
    if (spec.recipe && difficulty) {
        spec.recipe->difficulty = *difficulty;
        spec.recipe->languages.clear();
    }
    return SheetGenerator(std::move(spec)).first_sheet(seed, {number});
}

}  // namespace cfgrade
