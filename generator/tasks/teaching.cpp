#include "generator/tasks/teaching.hpp"

#include "checker/language/runs.hpp"
#include "checker/language/words.hpp"
#include "generator/sheets/reasons.hpp"
#include "generator/tasks/derivations.hpp"
#include "model/containers.hpp"
#include "model/reversal.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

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

std::string meanings(const Writer& out, const Exercise& exercise, const Names& names) {
    Names items, explained;
    for (const auto& [name, stored] : exercise.meanings) {
        if (!contains(names, name)) continue;
        const std::string meaning = out.phrases().translated(stored);
        items.push_back(out.say("meaning"_message.with("name", Form{nonterminal(name)})
                                    .with("meaning", slot::Typeset{meaning.ends_with('.') ? meaning : meaning + "."})));
        explained.push_back(name);
    }
    // with_single_reads() makes these states.
    const Names numbered = filtered(without(names, explained), [&](const std::string& name) {
        return exercise.has_secret_reference() && !is_capital(name[0]) &&
               contains(explained, without_final_digits(name));
    });
    if (!numbered.empty())
        items.push_back(
            out.say("meaning-of-numbered-states"_message.with("states", slot::Set{mapped(numbered, nonterminal)})));
    return out.list(items);
}

std::string lessons(const Writer& out, const Problem& problem, const Route& route) {
    std::string text;
    if (route.construction.empty() && (!route.transformation || route.transformation->stages.empty()))
        text = meanings(
            out, problem.exercise,
            route.automaton ? states_of(*route.automaton) : route.transformation.value().result().nonterminals);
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
