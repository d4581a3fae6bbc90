#pragma once

#include <memory>

#include "generator/drawing/draw.hpp"
#include "generator/drawing/word_drawer.hpp"
#include "generator/sheets/writer.hpp"
#include "generator/solving/route.hpp"

namespace cfgrade {

/// One step of one exercise.
struct Problem {
    const Exercise& exercise;
    const ExerciseStep& step;

    [[nodiscard]] const Grammar& grammar() const { return exercise.given.grammar(); }
    [[nodiscard]] const Word& word() const { return step.word.value(); }
};

/// The part of an answer that one classic mistake spoils.
struct Share {
    std::size_t part;
    std::size_t whole;
    std::size_t tolerance;  ///< by how many percentage points a variant may differ from the standard one
};

/// A step's answer and the way to it. Each task has its own kind, whose constructor solves the problem.
class StepSolution {
public:
    virtual ~StepSolution() = default;

    /// Rules, moves, rows or cells: what there is to write down.
    [[nodiscard]] virtual std::size_t size() const = 0;
    /// As a student would type it, without its heading.
    [[nodiscard]] virtual std::string answer(const Problem& problem) const = 0;
    /// The way to the answer, and the answer.
    [[nodiscard]] virtual std::string explanation(const Writer& out, const Problem& problem) const = 0;
    /// A draft of an exercise is thrown away unless all its steps have.
    [[nodiscard]] virtual bool has_work(const Problem& /*problem*/) const { return true; }
    /// Under `needs-method`, it is also thrown away if a short cut solves the step.
    [[nodiscard]] virtual bool needs_the_method(const Problem& /*problem*/) const { return true; }
    /// From generator 2 on, drafts are preferred in which a guess and each classic mistake give a wrong answer.
    [[nodiscard]] virtual bool exposes_mistakes(const Problem& /*problem*/) const { return true; }
    /// From generator 2 on, each is about the same in all variants.
    [[nodiscard]] virtual std::vector<Share> shares_of_mistakes() const { return {}; }
    /// Why there is no answer; empty if there is one.
    [[nodiscard]] virtual Message gap() const { return {}; }
    /// The answer to a question of yes or no. Variants fall evenly among the verdicts that a spec can have.
    [[nodiscard]] virtual std::optional<bool> verdict() const { return std::nullopt; }
    /// Null unless the answer is a grammar or an automaton.
    [[nodiscard]] virtual const Route* route() const { return nullptr; }

    /// The grammar, automaton or expression in which a later step can be done; empty if there is none.
    [[nodiscard]] virtual Value yielded() const { return route() != nullptr ? route()->result() : Value(); }
};

/// What a solution starts from, beside its problem.
struct Start {
    const Grammar* grammar;  ///< the last one of the earlier steps, or else the given one; null if there is none
    const TransformOptions& options;
    std::map<LanguageOperation, FiniteAutomaton> finite_automata =
        {};  ///< the last one of the earlier steps for each language
};

/// What a task's own way of drawing goes by.
struct Drawing {
    const ExerciseStep& step;
    const Recipe& recipe;
    const Shape& shape;
    Random& random;
    const Exercise& spec;
    bool must_expose_mistakes;  ///< see StepSolution
};

template <class Kind>
std::shared_ptr<const StepSolution> solve_as(const Problem& problem, const Start& start) {
    return std::make_shared<Kind>(problem, start);
}

/// A kind of task, as far as making exercises needs it. Each has a file here, and a row in table.cpp.
struct TaskGenerator {
    std::string name;
    /// solve_as for the task's kind of solution. Throws InputError if there is none, TooLarge or BudgetExhausted.
    std::shared_ptr<const StepSolution> (*solve)(const Problem&, const Start&);

    // Drawing an exercise.
    std::vector<Recipe::Given> givens = {Recipe::Given::grammar};  ///< none stands for all
    Names traits = {};                                             ///< that the grammar must have
    bool needs_cnf = false;
    bool needs_forks = false;  ///< rules with several nonterminals; from generator 2 on they are planted
    /// Where the usual grammars seldom suit the task. It is used only if the spec asks for no traits, and may decline.
    std::optional<Grammar> (*draw)(const Drawing&) = nullptr;
    std::size_t word_length = 5;  ///< when easy; each harder level adds one
    /// From generator 2 on, only such members are drawn as the word. Null stands for all.
    bool (*is_worth_asking)(const Word&) = nullptr;
    /// Where a member of the language will not do as the word. Returns whether it found the step's words.
    bool (*draw_words)(ExerciseStep&, const Recipe&, WordDrawer&) = nullptr;
    /// For what else a step asks about in the drawn grammar. Returns whether it was found.
    bool (*draw_details)(ExerciseStep&, const Exercise&, Random&) = nullptr;

    // The sheet. An instruction has the slots word, language and properties.
    Message instruction = {};
    Message instruction_with_properties = {};
    Message instruction_to_convert = {};  ///< in its place, where a grammar or an automaton is given
    Message instruction_with_marks = {};
    /// In place of those, where the step's other keys matter.
    Message (*instruction_for)(const Problem&) = nullptr;
    /// What the sheet must define for this task.
    std::vector<Message> (*definitions)(const Problem&) = nullptr;
    Message notation = {};
    Message (*notation_for)(const Problem&) = nullptr;  ///< likewise
    Message notation_of_flips = {};                     ///< or of marks, where the exercise has some
    bool shows_the_grammar = true;
    bool numbers_the_rules = false;
    /// The lines that a blank answer has to be filled in.
    std::string (*form)(const Problem&, const Phrasebook&) = nullptr;
    /// The blocks that follow the instruction, such as the statements to judge.
    std::string (*body)(const Writer&, const Problem&) = nullptr;

    // On paper.
    /// The fewest lines of room. A task whose answer's length would give it away has the same for all, and no more.
    int least_lines = 2;
    bool is_room_fixed = false;
    Message notation_on_paper = {};  ///< what a student who does not type must know of the notation
};

const std::vector<TaskGenerator>& task_generators();
const TaskGenerator& generator_for(const Task& task);

}  // namespace cfgrade
