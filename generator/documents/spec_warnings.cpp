#include "generator/documents/spec_warnings.hpp"

#include "model/containers.hpp"
#include "model/notation/formulas.hpp"

namespace cfgrade {

Names warnings_on(const Exercise& spec) {
    Names texts{spec.title, spec.description}, warnings;
    for (const Exercise& problem : spec.parts()) {
        append(texts, {problem.title, problem.description, problem.language, problem.set});
        for (const ExerciseStep& step : problem.steps) append(texts, {step.text, step.explanation});
        if (!problem.recipe) continue;
        for (const BankEntry& entry : problem.recipe->bank) append(texts, {entry.words, entry.set});
        const auto has_crossed_blocks = [](const Mention& language) {
            return language.name == "reversal" || language.name == "crossed";
        };
        if (!problem.recipe->needs_method && problem.recipe->bank.empty() &&
            any_of(problem.recipe->languages, has_crossed_blocks))
            add_once(warnings, std::string("some of these languages need no reversal; add 'needs-method: true' under "
                                           "'generate' to leave them out"));
    }
    for (const std::string& text : texts) {
        if (const std::string command = unknown_command(text); !command.empty())
            add_once(warnings, "a formula with " + command + " cannot be typeset, and is printed as it was typed");
    }
    return warnings;
}

}  // namespace cfgrade
