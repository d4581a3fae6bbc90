#include "generator/documents/spec_warnings.hpp"

#include <cmath>

#include "generator/documents/step_warnings.hpp"
#include "generator/drawing/propositions.hpp"
#include "generator/sampling/language_bank.hpp"
#include "model/containers.hpp"
#include "model/notation/formulas.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

/// Either slip makes a sheet describe another language than the one that is graded.
std::vector<Message> warnings_on_slots(const BankEntry& entry, const Names& terminals) {
    std::vector<Message> warnings;
    const std::string rules = entry.grammar + " " + entry.automaton + " " + entry.regex;
    std::string fixed = replace_all(entry.grammar, "eps", "");
    for (const char letter : std::string("abcuvw")) {
        const std::string slot{'{', letter, '}'};
        if (has_part(entry.words + entry.set, slot) != has_part(rules, slot))
            warnings.push_back("slot-in-only-one"_message.with("name", entry.name).with("slot", slot));
        fixed = replace_all(fixed, slot, "");
    }
    const std::string* terminal =
        first_where(terminals, [&](const std::string& name) { return has_part(fixed, name); });
    if (terminal != nullptr && has_slots(entry))
        warnings.push_back("terminal-like-slot"_message.with("name", entry.name).with("terminal", *terminal));
    return warnings;
}

}  // namespace

Names texts_of(const ExerciseStep& step) {
    Names texts{step.text, step.explanation, step.task.is_marked_by_hand ? step.solution : ""};
    for (const RubricItem& item : step.rubric) texts.push_back(item.name);
    std::vector<Proposition> propositions = step.propositions;
    for (const PropositionPool& pool : step.pools) {
        texts.push_back(pool.question);
        append(propositions, concatenated(pool.right, pool.wrong));
    }
    for (const Proposition& proposition : propositions) append(texts, {proposition.text, proposition.why});
    return texts;
}

std::vector<Message> warnings_on(const Exercise& spec) {
    Names texts{spec.title, spec.description};
    std::vector<Message> warnings = warnings_on_steps(spec);
    for (const Exercise& problem : spec.parts()) {
        append(texts, {problem.title, problem.description, problem.language, problem.set});
        for (const ExerciseStep& step : problem.steps) {
            append(texts, texts_of(step));
            if (const long percent = std::lround(100 * surplus_of_true(step)); std::abs(percent) > 20)
                warnings.push_back((percent > 0 ? "true-pays"_message : "false-pays"_message)
                                       .with("id", step.id)
                                       .with("percent", std::abs(percent)));
            if (has_part(step.text, "{word") && !step.needs_word() && step.task.word != Task::WordKind::several)
                warnings.push_back("no-word-for-slot"_message.with("id", step.id));
        }
        if (!problem.recipe) continue;
        for (const BankEntry& entry : problem.recipe->bank) {
            append(texts, {entry.words, entry.set});
            append(warnings,
                   warnings_on_slots(entry, problem.terminals.empty() ? Names{"a", "b", "c"} : problem.terminals));
        }
        const auto has_crossed_blocks = [](const Mention& language) {
            return language.name == "reversal" || language.name == "crossed";
        };
        if (!problem.recipe->needs_method && problem.recipe->bank.empty() &&
            any_of(problem.recipe->languages, has_crossed_blocks))
            add_once(warnings, "needs-no-reversal"_message);
    }
    for (const std::string& text : texts) {
        if (text.find_first_of("\a\b\t\v\f\x1B") != std::string::npos && has_part(text, "$"))
            add_once(warnings, "yaml-escape-in-formula"_message);
        if (const std::string command = unknown_command(text); !command.empty())
            add_once(warnings, "formula-not-typeset"_message.with("text", command));
    }
    return warnings;
}

}  // namespace cfgrade
