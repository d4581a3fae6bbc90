#include "generator/tasks/teaching.hpp"

#include "checker/language/runs.hpp"
#include "checker/language/words.hpp"
#include "generator/sheets/reasons.hpp"
#include "generator/tasks/derivations.hpp"
#include "model/containers.hpp"
#include "model/reversal.hpp"

namespace cfgrade {
namespace {

/// The first of the short words to use the most rules or moves. Nothing if there is none but ε.
template <class CountUsed>
std::optional<Word> telling_word(const Language& language, CountUsed count_used) {
    constexpr std::size_t words_tried = 60;
    constexpr int longest = 18;
    std::optional<Word> best;
    std::size_t most = 0;
    for (const Word& word : subrange(short_words(language, words_tried, longest).words, 0, words_tried)) {
        const std::size_t used = word.empty() ? 0 : count_used(word);
        if (used > most) best = word;
        most = std::max(most, used);
    }
    return best;
}

std::string sample_derivation(const Writer& out, const Grammar& grammar, std::optional<int> marks) {
    const Language language = language_of(grammar, marks);
    const std::optional<Word> word = telling_word(language, [&](const Word& each) {
        const std::vector<int> rules = derivation_of(tree_of(language, each)).rules;
        return std::set(rules.begin(), rules.end()).size();
    });
    if (!word) return {};
    const std::vector<Form> forms = derivation_of(tree_of(language, *word)).forms;
    const Message sample = contains(forms.back(), terminal(reversal_mark)) ? "sample-derivation-with-marks"_message
                                                                           : "sample-derivation"_message;
    return out.paragraph(out.say(sample.with("word", slot::Word{*word}).with("derivation", forms)));
}

std::string sample_run(const Writer& out, const Automaton& automaton) {
    const auto run_on = [&](const Word& word) {
        Budget budget(budgets::one_word);
        return accepting_run(automaton, word, budget).value();
    };
    const std::optional<Word> word = telling_word(language_of(automaton), [&](const Word& each) {
        const std::vector<int> moves = run_on(each).moves;
        return std::set(moves.begin(), moves.end()).size();
    });
    return word ? out.paragraph(out.say(
                      "sample-run"_message.with("word", slot::Word{*word}).with("run", run_on(*word).configurations)))
                : "";
}

std::string reasons(const Writer& out, const ExerciseStep& step, const Route& route) {
    if (route.automaton) return contains(step.require, "deterministic") ? why_deterministic(out, *route.automaton) : "";
    const Grammar& grammar = route.transformation.value().result();
    if (has_marks(grammar)) return {};
    if (contains(step.require, "ll1")) return why_ll1(out, grammar);
    return contains(step.require, "unambiguous") ? why_unambiguous(out, grammar) : "";
}

}  // namespace

std::string lessons(const Writer& out, const Problem& problem, const Route& route) {
    std::string text;
    try {
        text += route.automaton ? sample_run(out, *route.automaton)
                                : sample_derivation(out, route.transformation.value().result(), problem.exercise.marks);
    } catch (const BudgetExhausted&) {
        // The answer stands without a sample.
    } catch (const TooLarge&) {
        // Likewise.
    }
    text += reasons(out, problem.step, route);
    return text.empty() ? "" : out.heading(2, out.say("label-why"_message)) + text;
}

}  // namespace cfgrade
