#include "checker/language/membership.hpp"
#include "checker/feedback/rejection.hpp"
#include "checker/language/runs.hpp"
#include "checker/regular/ways.hpp"
#include "generator/tasks/derivations.hpp"
#include "generator/tasks/task_generator.hpp"
#include "model/containers.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

class MembershipSolution : public StepSolution {
public:
    MembershipSolution(const Problem& problem, const Start& /*start*/)
        : is_member_(memberships(problem.exercise, problem.step.words)) {}

    [[nodiscard]] std::size_t size() const override { return is_member_.size(); }

    [[nodiscard]] std::string answer(const Problem& problem) const override {
        std::string text;
        for (std::size_t i = 0; i < is_member_.size(); ++i)
            text += word_text(problem.step.words[i]) + (is_member_[i] ? ": yes\n" : ": no\n");
        return text;
    }

    [[nodiscard]] std::string explanation(const Writer& out, const Problem& problem) const override {
        const Exercise& exercise = problem.exercise;
        std::string text;
        if (exercise.has_secret_reference() && exercise.given.is_grammar())
            text += out.paragraph(out.say("solve-by-a-grammar"_message)) + out.grammar(problem.grammar());
        Names items;
        for (std::size_t i = 0; i < is_member_.size(); ++i) {
            const Word& word = problem.step.words[i];
            const Message member = exercise.given.is_regular() ? "word-is-a-member"_message : "solve-member"_message;
            const Message verdict = is_member_[i] ? member : "solve-no-member"_message;
            const std::vector<Message> reasons = is_member_[i] ? why_in(exercise, word) : why_not_in(exercise, word);
            items.push_back(join(mapped(concatenated({verdict.with("word", slot::Word{word})}, reasons),
                                        [&](const Message& sentence) { return out.say(sentence); }),
                                 " "));
        }
        return text + out.list(items);
    }

    /// A word that is much shorter than the others is too easily decided.
    [[nodiscard]] bool has_work(const Problem& problem) const override {
        const auto lengths = sorted(mapped(problem.step.words, [](const Word& word) { return word.size(); }));
        return lengths.back() - lengths.front() <= 2;
    }

private:
    static std::vector<Message> why_in(const Exercise& exercise, const Word& word) {
        if (exercise.given.is_grammar())
            return {"derivation"_message.with("derivation", derivation_of(tree_of(language_of(exercise), word)).forms)};
        if (exercise.has_secret_reference() || exercise.given.is_regex()) return {};
        if (exercise.given.is_finite_automaton()) return {way_through(exercise.given.finite_automaton(), word)};
        Budget budget(budgets::one_word);
        return {
            "run"_message.with("run", accepting_run(exercise.given.automaton(), word, budget).value().configurations)};
    }

    static std::vector<Message> why_not_in(const Exercise& exercise, const Word& word) {
        if (const auto* finite = exercise.shown<FiniteAutomaton>()) return {way_through(*finite, word)};
        return exercise.shown<Automaton>() != nullptr ? explain_rejection(exercise.given.automaton(), word)
                                                      : explain_rejection(language_of(exercise), word);
    }

    std::vector<bool> is_member_;
};

/// How many are members is drawn too, so that no verdict follows from the others.
bool draw_members_and_misses(ExerciseStep& step, const Recipe& recipe, WordDrawer& drawer) {
    const std::size_t count = by_difficulty(recipe.difficulty, 5, 6, 7), members = 2 + drawer.random.below(count - 3);
    const std::vector<Word> pool = drawer.members(count);
    if (pool.size() < members) return false;
    step.words = subrange(pool, 0, members);
    // Members that are not asked about go first, because a pair of neighbours shows where to look.
    for (std::size_t i = members; step.words.size() < count && i < members + 3 * count; ++i) {
        if (const std::optional<Word> miss = drawer.near_miss(pool[i % pool.size()])) add_once(step.words, *miss);
    }
    drawer.random.shuffle(step.words);
    return step.words.size() == count;
}

std::string lines_for_words(const Problem& problem, const Phrasebook& /*phrases*/) {
    return join(mapped(problem.step.words, [](const Word& word) { return word_text(word) + ": \n"; }), "");
}

}  // namespace

TaskGenerator membership_generator() {
    return {.name = "membership",
            .solve = solve_as<MembershipSolution>,
            .givens = {},
            .draw_words = draw_members_and_misses,
            .instruction = "task-membership"_message,
            .notation = "write-membership"_message,
            .form = lines_for_words,
            .notation_on_paper = "on-paper-membership"_message};
}

}  // namespace cfgrade
