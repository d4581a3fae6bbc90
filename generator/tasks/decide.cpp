// Each question is drawn so that its grammars or automata look alike whichever way they fall, and so that the verdict
// takes the method: no conflict shows without a set, and no cycle is a single rule.
#include "checker/decisions/pumping.hpp"
#include "checker/decisions/questions.hpp"
#include "checker/forms/determinism.hpp"
#include "checker/tasks/task_checker.hpp"
#include "generator/sheets/finite_automata.hpp"
#include "generator/sheets/reasons.hpp"
#include "generator/sheets/worked_steps.hpp"
#include "generator/tasks/derivations.hpp"
#include "generator/tasks/predictive.hpp"
#include "model/analysis.hpp"
#include "model/containers.hpp"
#include "model/limits.hpp"
#include "model/notation/automaton_writer.hpp"
#include "model/notation/document.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/regular/constructions.hpp"
#include "model/regular/equivalence.hpp"
#include "model/regular/operations.hpp"
#include "model/regular/subsets.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

class Decision : public StepSolution {
public:
    explicit Decision(const Problem& problem) {
        checker_for(problem.step.task).require_a_solution(problem.exercise, problem.step);
        holds_ = answer_to(problem.exercise, problem.step);
    }

    /// The size must not tell the verdict.
    [[nodiscard]] std::size_t size() const override { return 1; }

    [[nodiscard]] std::string answer(const Problem& problem) const override {
        return holds_ ? "yes\n" : "no\n" + evidence(problem);
    }

    [[nodiscard]] std::string explanation(const Writer& out, const Problem& problem) const override {
        return out.paragraph(out.say(holds_ ? "solve-yes"_message : "solve-no"_message)) + reason(out, problem);
    }

    [[nodiscard]] std::optional<bool> verdict() const override { return holds_; }

protected:
    [[nodiscard]] virtual std::string evidence(const Problem& problem) const = 0;
    [[nodiscard]] virtual std::string reason(const Writer& out, const Problem& problem) const = 0;

    bool holds_ = false;
};

class IsUnambiguous : public Decision {
public:
    explicit IsUnambiguous(const Problem& problem) : Decision(problem) {
        if (!holds_) found_ = search_ambiguity_in_depth(problem.grammar()).found;
    }

    /// A yes has a reason that fits on the page.
    [[nodiscard]] bool has_work(const Problem& problem) const override {
        const Grammar& grammar = problem.grammar();
        if (found_) return is_subtle(grammar, *found_);
        return check_ll1(grammar, {}).holds() || check_ll1(mirrored(grammar), {}).holds();
    }

private:
    [[nodiscard]] std::string evidence(const Problem& /*problem*/) const override {
        return derivation_answer(found_.value().first, true) + derivation_answer(found_.value().second, true);
    }

    [[nodiscard]] std::string reason(const Writer& out, const Problem& problem) const override {
        return found_ ? explain(out, problem.grammar(), *found_) : why_unambiguous(out, problem.grammar());
    }

    std::optional<Ambiguity> found_;
};

class IsLl1 : public Decision {
public:
    explicit IsLl1(const Problem& problem) : Decision(problem), steps_(predictive_steps(problem)) {}

    [[nodiscard]] bool has_work(const Problem& problem) const override {
        return takes_the_whole_method(steps_) && !has_a_plain_conflict(problem.grammar()) &&
               conflicts_in(steps_.cells).size() <= 1;
    }

private:
    [[nodiscard]] std::string evidence(const Problem& /*problem*/) const override {
        const TableCell cell = conflicts_in(steps_.cells)[0];
        return cell_name_text(cell, steps_.spelling) + " = " +
               join(mapped(steps_.cells.at(cell), [](const Rule& rule) { return rule_text(rule); }), "; ") + "\n";
    }

    [[nodiscard]] std::string reason(const Writer& out, const Problem& /*problem*/) const override {
        return out.paragraph(out.say("sets-for-the-table"_message)) + steps_.sets(out) + steps_.way_to_the_table(out) +
               steps_.table(out);
    }

    PredictiveSteps steps_;
};

class IsDeterministic : public Decision {
public:
    using Decision::Decision;

    /// A sheet joins the moves of one left side, where they are seen at a glance. A move that reads nothing is not.
    [[nodiscard]] bool has_work(const Problem& problem) const override {
        const std::vector<Move>& moves = problem.exercise.given.automaton().moves;
        std::set<Configuration> left_sides;
        for (const Move& move : moves) left_sides.insert({move.from, move.read, move.pop});
        return left_sides.size() == moves.size() && any_of(moves, [](const Move& move) { return move.read.empty(); });
    }

private:
    static std::pair<Move, Move> rivals_in(const Problem& problem) {
        const Message found = check_deterministic(problem.exercise.given.automaton()).violations[0].message;
        return {std::get<Move>(*found.find("first")), std::get<Move>(*found.find("second"))};
    }

    [[nodiscard]] std::string evidence(const Problem& problem) const override {
        const auto [first, second] = rivals_in(problem);
        return move_text(first) + "\n" + move_text(second) + "\n";
    }

    [[nodiscard]] std::string reason(const Writer& out, const Problem& problem) const override {
        if (holds_) return why_deterministic(out, problem.exercise.given.automaton());
        auto [first, second] = rivals_in(problem);
        if (first.read.size() < second.read.size()) std::swap(first, second);
        return out.paragraph(out.say("solve-rivals"_message.with("first", first).with("second", second)));
    }
};

class IsEmpty : public Decision {
public:
    using Decision::Decision;

    /// A yes leaves out only the start symbol and perhaps one more, and a no finds the start symbol last.
    [[nodiscard]] bool has_work(const Problem& problem) const override {
        const Grammar& grammar = problem.grammar();
        const Rounds rounds = generating_rounds(grammar);
        const std::size_t count = grammar.nonterminals.size();
        if (holds_) return rounds.size() >= std::min<std::size_t>(2, count - 1) && members(rounds).size() + 2 >= count;
        return rounds.size() >= std::min<std::size_t>(3, count) && contains(rounds.back(), grammar.start) &&
               some_word(grammar).size() <= 12;
    }

private:
    static Word some_word(const Grammar& grammar) {
        const IndexedGrammar indexed(grammar);
        const ShortestWords shortest(indexed);
        if (shortest.length[indexed.start()] > static_cast<std::int64_t>(limits::rule_length)) throw BudgetExhausted{};
        return indexed.word(shortest.word_of(indexed, {indexed.start()}));
    }

    [[nodiscard]] std::string evidence(const Problem& problem) const override {
        return word_text(some_word(problem.grammar())) + "\n";
    }

    [[nodiscard]] std::string reason(const Writer& out, const Problem& problem) const override {
        const Grammar& grammar = problem.grammar();
        if (holds_) return explain_generating(out, grammar) + out.paragraph(out.say("solve-empty"_message));
        const Word word = some_word(grammar);
        return explain_generating(out, grammar) +
               out.paragraph(out.say("solve-not-empty"_message.with("word", slot::Word{word})
                                         .with("derivation", derivation_of(tree_of({grammar}, word)).forms)));
    }
};

class IsFinite : public Decision {
public:
    explicit IsFinite(const Problem& problem)
        : Decision(problem), pumping_(pumping_derivation(problem.grammar(), problem.grammar().rules)) {}

    /// Either way there is a cycle, and a useless symbol that it may or may not pass through.
    [[nodiscard]] bool has_work(const Problem& problem) const override {
        const Grammar& grammar = problem.grammar();
        const std::size_t useful = without_useless(grammar).nonterminals.size();
        return generating(grammar).contains(grammar.start) && useful + 1 == grammar.nonterminals.size() &&
               (!pumping_ || pumping_->size() > 2);
    }

private:
    [[nodiscard]] std::string evidence(const Problem& /*problem*/) const override {
        return join(mapped(pumping_.value(), form_text), " => ") + "\n";
    }

    [[nodiscard]] std::string reason(const Writer& out, const Problem& problem) const override {
        const Grammar useful = without_useless(problem.grammar());
        if (useful.rules.empty())
            return explain_generating(out, problem.grammar()) + out.paragraph(out.say("solve-empty"_message));
        const Names names = useless(problem.grammar());
        const std::string reduction =
            out.paragraph(out.say("solve-useless"_message.with("set", slot::Set{mapped(names, nonterminal)}))) +
            out.grammar(useful);
        const Message conclusion =
            pumping_ ? "solve-infinite"_message.with("name", pumping_->front()).with("derivation", *pumping_)
                     : "solve-finite"_message;
        return (names.empty() ? "" : reduction) + out.paragraph(out.say(conclusion));
    }

    std::optional<std::vector<Form>> pumping_;
};

class AreEquivalent : public Decision {
public:
    explicit AreEquivalent(const Problem& problem)
        : Decision(problem),
          first_(operand_of(problem.exercise.given, problem.exercise)),
          second_(operand_of(problem.exercise.second, problem.exercise)),
          difference_(difference_between(first_, second_)) {}

    /// Trying the shortest words does not settle it.
    [[nodiscard]] bool has_work(const Problem& /*problem*/) const override {
        return !difference_.word || difference_.word->size() > 2;
    }

private:
    [[nodiscard]] std::string evidence(const Problem& /*problem*/) const override {
        return word_text(difference_.word.value()) + "\n";
    }

    [[nodiscard]] std::string reason(const Writer& out, const Problem& /*problem*/) const override {
        if (difference_.word)
            return out.paragraph(
                out.say((difference_.is_in_first ? "solve-only-in-first"_message : "solve-only-in-second"_message)
                            .with("word", slot::Word{*difference_.word})));
        const auto with_subsets = [](const FiniteAutomaton& automaton) {
            return is_deterministic(automaton) ? with_a_sink(automaton)
                                               : subset_automaton(automaton, limits::states).automaton;
        };
        return out.paragraph(out.say("solve-equivalent"_message)) +
               table_of_moves(out, product(with_subsets(first_), with_subsets(second_), PairIsFinal::if_both));
    }

    FiniteAutomaton first_, second_;
    RegularDifference difference_;
};

struct QuestionKind {
    std::shared_ptr<const StepSolution> (*solve)(const Problem&);
    Grammar (*draw)(const Shape&, Random&);
    const char* example;  ///< of evidence
    std::vector<Message> (*definitions)(const Problem&) = nullptr;
};

template <class Kind>
std::shared_ptr<const StepSolution> decide_as(const Problem& problem) {
    return std::make_shared<Kind>(problem);
}

const QuestionKind& kind_of(const ExerciseStep& step) {
    static const std::map<std::string, QuestionKind> table{
        {"unambiguous",
         {decide_as<IsUnambiguous>, draw_ambiguous_or_not, "S => A => a; S => B => a",
          [](const Problem&) { return std::vector{"convention-unambiguous"_message}; }}},
        {"ll1", {decide_as<IsLl1>, draw_predictive_grammar, "M[A, a] = A -> aB, A -> ε", definitions_of_the_table}},
        {"deterministic",
         {decide_as<IsDeterministic>, nullptr, "d(p, a, Z) = (q, AZ), d(p, eps, Z) = (q, Z)",
          [](const Problem&) { return std::vector{"convention-deterministic"_message}; }}},
        {"equivalent", {decide_as<AreEquivalent>, nullptr, "aabb"}},
        {"empty", {decide_as<IsEmpty>, draw_tangled_grammar, "aabb"}},
        {"finite", {decide_as<IsFinite>, draw_tangled_grammar, "A => aB => aAb"}},
    };
    return table.at(step.property);
}

std::optional<Grammar> draw_for_the_question(const Drawing& drawing) {
    return kind_of(drawing.step).draw(drawing.shape, drawing.random);
}

Message question_for(const Problem& problem) {
    const std::string& property = problem.step.property;
    const Message question = "task-decide"_message.with("question", Message::of_family("question", property))
                                 .with("evidence", Message::of_family("evidence", property));
    return problem.step.wrong_yes_cancels ? "task-with-cancelling"_message.with("task", question) : question;
}

std::vector<Message> definitions_for_the_question(const Problem& problem) {
    const auto own = kind_of(problem.step).definitions;
    return own != nullptr ? own(problem) : std::vector<Message>{};
}

}  // namespace

TaskGenerator decide_generator() {
    return {
        .name = "decide",
        .solve = [](const Problem& problem, const Start& /*start*/) { return kind_of(problem.step).solve(problem); },
        .givens = {Recipe::Given::grammar, Recipe::Given::automaton, Recipe::Given::finite_automaton,
                   Recipe::Given::regex},
        .draw = draw_for_the_question,
        .instruction_for = question_for,
        .definitions = definitions_for_the_question,
        .notation_for =
            [](const Problem& problem) {
                return "write-decide"_message.with("example", slot::Code{kind_of(problem.step).example});
            },
        .numbers_the_rules = true,
        .least_lines = 9,
        .is_room_fixed = true,
        .notation_on_paper = "on-paper-decide"_message};
}

}  // namespace cfgrade
