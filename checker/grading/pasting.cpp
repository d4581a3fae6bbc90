#include "checker/grading/pasting.hpp"

#include "checker/forms/properties.hpp"
#include "model/containers.hpp"
#include "model/limits.hpp"
#include "model/random.hpp"

namespace cfgrade {
namespace {

/// The same for grammars that differ only in their nonterminals' names and the order of their rules, and hardly ever
/// otherwise. Each nonterminal is coloured by its rules, over and over.
std::uint64_t hash_without_names(const Grammar& grammar) {
    constexpr int rounds = 20;
    const IndexedGrammar indexed(grammar);
    std::vector<std::uint64_t> colours(indexed.size());
    for (int letter = 0; letter < indexed.letters; ++letter) colours[letter] = stable_hash(indexed.names[letter]);
    colours[indexed.start()] = 1;
    std::uint64_t whole = 0;
    for (int round = 0; round < rounds; ++round) {
        std::vector<std::uint64_t> next = colours;
        for (const auto& rule : indexed.rules) {
            std::uint64_t hash = Random(colours[rule.head]).next();
            for (const int symbol : rule.body) hash = Random(hash + colours[symbol]).next();
            next[rule.head] += hash;
            whole += hash;
        }
        colours = std::move(next);
    }
    return whole;
}

/// Whether the course's own way through the steps up to `step` already leaves nothing to do in `last`.
bool leads_to_the_end(const Exercise& exercise, std::size_t step, const ExerciseStep& last) {
    Transformation work{exercise.given.grammar()};
    if (size_of(work.result()) > limits::repaired_rules) return false;
    try {
        for (const ExerciseStep& done : subrange(exercise.steps, 0, step + 1)) {
            for (const GrammarProperty& property : grammar_properties()) {
                if (contains(done.require, property.name) && property.establish != nullptr)
                    property.establish(work, {.conventions = exercise.conventions, .marks = exercise.marks});
            }
        }
    } catch (const TooLarge&) {
        return false;
    }
    return all_of(last.require, [&](const std::string& name) {
        return check_property(name, work.result(), exercise.conventions).holds();
    });
}

}  // namespace

void remark_on_pasting(const Exercise& exercise, std::span<StepGrade> steps) {
    std::vector<std::size_t> answered;
    for (std::size_t i = 0; i < steps.size(); ++i) {
        if (steps[i].value.is_grammar() && exercise.steps[i].task.has_a_language()) answered.push_back(i);
    }
    if (answered.size() < 2 || exercise.shown<Grammar>() == nullptr) return;
    const std::size_t last = answered.back();
    if (steps[last].score == 0) return;
    const std::uint64_t final_grammar = hash_without_names(steps[last].value.grammar());
    for (const std::size_t i : subrange(answered, 0, answered.size() - 1)) {
        StepGrade& step = steps[i];
        if (hash_without_names(step.value.grammar()) != final_grammar ||
            leads_to_the_end(exercise, i, exercise.steps[last]))
            continue;
        // An earlier grammar that is handed in again, with the later work undone, is not the final one.
        const auto is_met = [&](const ScorePart& part) {
            return !contains(exercise.steps[last].require, part.name) || part.earned > 0;
        };
        if (!all_of(steps[last].parts, is_met)) continue;
        step.findings.push_back({"pasted", "pasted"_message, {}, !exercise.withhold_pasted});
        if (!exercise.withhold_pasted) continue;
        step.withheld = "withheld-for-pasting"_message;
        for (ScorePart& part : step.parts)
            part.earned = part.name == "language" || contains(exercise.steps[i].require, part.name) ? 0 : part.earned;
        step.add_up();
    }
}

}  // namespace cfgrade
