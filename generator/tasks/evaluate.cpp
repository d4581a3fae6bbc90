#include "generator/tasks/task_generator.hpp"
#include "model/containers.hpp"
#include "model/edit_distance.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/reversal.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

class Evaluation : public StepSolution {
public:
    Evaluation(const Problem& problem, const Start& /*start*/)
        : value_(evaluate_reversals(problem.word(), reversal_mark)) {}

    /// The word alone settles the work, and all variants have words of one length.
    [[nodiscard]] std::size_t size() const override { return 0; }

    [[nodiscard]] std::string answer(const Problem& /*problem*/) const override {
        return form_text(form_of(value_)) + "\n";
    }

    [[nodiscard]] std::string explanation(const Writer& out, const Problem& problem) const override {
        Word done, rest = problem.word();
        Names forms{"ρ(" + word_text(rest) + ")"};
        while (contains(rest, reversal_mark)) {
            const auto mark = std::find(rest.begin(), rest.end(), reversal_mark);
            done.insert(done.end(), rest.begin(), mark);
            rest = reversed(Word(mark + 1, rest.end()));
            forms.push_back((done.empty() ? "" : word_text(done) + " ") + "ρ(" + word_text(rest) + ")");
        }
        forms.push_back(word_text(value_));
        return out.paragraph(out.say("solve-evaluate"_message)) + out.verbatim(join(forms, "\n= "));
    }

private:
    Word value_;
};

/// Leaving the marks out must be wrong, and by more than a slip.
bool needs_its_reversals(const Word& word) {
    const Word letters = without(word, {reversal_mark});
    return 3 * edit_distance(evaluate_reversals(word, reversal_mark), letters) >=
           std::max<std::size_t>(letters.size(), 1);
}

}  // namespace

TaskGenerator evaluate_generator() {
    return {.name = "evaluate",
            .solve = solve_as<Evaluation>,
            .givens = {Recipe::Given::reversal_grammar},
            .word_length = 9,
            .is_worth_asking = needs_its_reversals,
            .instruction = "task-evaluate"_message,
            .definitions = [](const Problem& /*problem*/) { return std::vector{"convention-value"_message}; },
            .notation = "write-evaluate"_message,
            .shows_the_grammar = false};
}

}  // namespace cfgrade
