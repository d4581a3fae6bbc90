#include "model/transform/substitution.hpp"

#include "generator/tasks/task_generator.hpp"
#include "model/containers.hpp"
#include "model/notation/grammar_writer.hpp"

namespace cfgrade {
namespace {

class SubstitutionSolution : public StepSolution {
public:
    SubstitutionSolution(const Problem& problem, const Start& /*start*/)
        : result_(substituted(problem.grammar(), problem.step.substitution.value())) {}

    [[nodiscard]] std::size_t size() const override { return result_.step.after.size(); }

    [[nodiscard]] std::string answer(const Problem& /*problem*/) const override { return write_text(result_.grammar); }

    [[nodiscard]] std::string explanation(const Writer& out, const Problem& problem) const override {
        const Step& lemma = result_.step;
        const Message way = "solve-substitution"_message.with("name", Form{nonterminal(lemma.subject)})
                                .with("used", lemma.used)
                                .with("before", lemma.before)
                                .with("after", lemma.after);
        const Message legend = out.format() == SheetFormat::text ? "changes-in-text"_message : "changes"_message;
        return out.paragraph(out.say(way)) + out.paragraph(out.say(legend)) +
               out.grammar(result_.grammar, &problem.grammar()) +
               out.heading(2, out.say("result"_message.with("id", problem.step.id))) + out.grammar(result_.grammar);
    }

private:
    Substituted result_;
};

/// Of the places where the lemma gives several new rules, one with the most to keep on both sides.
bool draw_place(ExerciseStep& step, const Exercise& exercise, Random& random) {
    const Grammar& grammar = exercise.given.grammar();
    std::map<int, std::vector<SubstitutionPlace>> by_sides;
    for (std::size_t rule = 0; rule < grammar.rules.size(); ++rule) {
        const Form& body = grammar.rules[rule].body;
        for (std::size_t symbol = 0; symbol < body.size(); ++symbol) {
            if (body[symbol].is_terminal || body[symbol].name == grammar.rules[rule].head) continue;
            if (without(substituted(grammar, {rule, symbol}).step.after, grammar.rules).size() < 2) continue;
            by_sides[(symbol > 0 ? 1 : 0) + (symbol + 1 < body.size() ? 1 : 0)].push_back({rule, symbol});
        }
    }
    if (by_sides.empty()) return false;
    step.substitution = random.pick(by_sides.rbegin()->second);
    return true;
}

Message instruction_to_substitute(const Problem& problem) {
    const auto [number, symbol] = problem.step.substitution.value();
    const Rule& rule = problem.grammar().rules[number];
    const bool is_the_only_one = count_of(rule.body, rule.body[symbol]) == 1;
    return (is_the_only_one ? "task-substitution"_message : "task-substitution-at"_message)
        .with("rule", rule)
        .with("name", Form{rule.body[symbol]})
        .with("number", symbol + 1);
}

}  // namespace

TaskGenerator substitution_generator() {
    return {.name = "substitution",
            .solve = solve_as<SubstitutionSolution>,
            .draw_details = draw_place,
            .instruction_for = instruction_to_substitute,
            .definitions = [](const Problem& /*problem*/) { return std::vector{"convention-substitution"_message}; },
            .notation = "write-grammar"_message,
            .notation_of_flips = "write-marks"_message};
}

}  // namespace cfgrade
