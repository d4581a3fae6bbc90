#include "generator/solving/solver.hpp"

#include "checker/forms/properties.hpp"
#include "checker/grading/asks.hpp"
#include "checker/language/parser.hpp"
#include "checker/report/wording.hpp"
#include "model/containers.hpp"
#include "model/reversal.hpp"
#include "model/transform/automaton_forms.hpp"
#include "model/transform/automaton_to_grammar.hpp"
#include "model/transform/grammar_to_automaton.hpp"
#include "model/transform/normal_forms.hpp"

namespace cfgrade {
namespace {

[[noreturn]] void no_route(const std::string& property) {
    throw SetupError("there is no general way to make it '" + property + "', and it is not so already");
}

Names ordering_of(const Transformation& work) {
    for (const Stage& stage : work.stages) {
        if (stage.algorithm == Algorithm::left_recursion && stage.steps[0].kind == Step::Kind::ordering)
            return stage.steps[0].sets[0];
    }
    return work.input.nonterminals;
}

StepSolution solve_grammar_step(const Exercise& exercise, const ExerciseStep& step, const Grammar* previous,
                                TransformOptions options) {
    StepSolution solved;
    if (previous != nullptr) {
        solved.transformation = {*previous};
    } else {
        Construction<Grammar> made = to_grammar(exercise.automaton.value());
        solved.construction = std::move(made.steps);
        solved.transformation = {std::move(made.result)};
    }
    options.epsilon_variant |= step.method == Method::epsilon_variant;
    options.gnf_from_cnf |= step.method == Method::from_cnf;
    Transformation& work = *solved.transformation;
    const auto can_establish = [](const std::string& name) { return grammar_property(name).establish != nullptr; };
    establish(work, concatenated(step.require, filtered(step.advise, can_establish)), options);
    for (const Ask ask : step.ask)
        solved.stated[ask] = ask == Ask::ordering ? ordering_of(work) : asked_set(ask, work.input);
    return solved;
}

StepSolution solve_automaton_step(const Exercise& exercise, const ExerciseStep& step, const Grammar* grammar) {
    if (!exercise.automaton) return automaton_for(*grammar, exercise.marks, step.method, step.require);
    Construction<Automaton> work{*exercise.automaton};
    establish(work, step.require);
    return {.construction = std::move(work.steps), .automaton = std::move(work.result)};
}

StepSolution solve_trace_step(const Exercise& exercise, const ExerciseStep& step) {
    if (step.task == Task::evaluate) return {};
    if (step.task == Task::ambiguity) {
        const std::optional<Ambiguity> found = search_ambiguity(exercise.grammar.value()).found;
        if (!found) throw SetupError("no ambiguous word was found");
        return {.trees = {found->first, found->second}};
    }
    const Word& word = step.word.value();
    if (step.task == Task::cyk) return {.table = cyk_table(exercise.grammar.value(), word)};
    Budget budget(Parser::generous_work);
    if (step.task == Task::run) {
        std::optional<Run> run = accepting_run(exercise.automaton.value(), word, budget);
        if (!run) throw SetupError("the automaton does not accept the word");
        return {.run = std::move(run)};
    }
    const Grammar& grammar = exercise.grammar.value();
    const std::optional<ParseTree> tree =
        Parser(step.task == Task::shift_reduce ? language_of(exercise) : Language{grammar}).tree(word, budget);
    if (!tree) throw SetupError("the grammar does not generate the word");
    return {.trees = {*tree}, .trace = step.task == Task::shift_reduce ? trace_of(grammar, *tree) : Trace{}};
}

}  // namespace

std::size_t StepSolution::size() const {
    if (automaton) return automaton->moves.size();
    if (transformation) return transformation->result().rules.size();
    if (run) return run->moves.size();
    std::size_t count = trace.size();
    for (const ParseTree& tree : trace.empty() ? trees : std::vector<ParseTree>{})
        count += filtered(tree.nodes, [](const ParseTree::Node& node) { return node.rule >= 0; }).size();
    for (const auto& row : table) {
        for (const Names& cell : row) count += cell.size();
    }
    return count;
}

// One form can undo another, as removing left recursion can leave unit rules, so the table is gone through again.
void establish(Transformation& work, const Names& properties, const TransformOptions& options) {
    constexpr int passes = 3;
    for (int pass = 0; pass <= passes; ++pass) {
        const std::size_t stages = work.stages.size();
        std::string unmet;
        for (const GrammarProperty& property : grammar_properties()) {
            if (!contains(properties, property.name) ||
                check_property(property.name, work.result(), options.conventions).holds())
                continue;
            unmet = property.name;
            if (property.establish != nullptr && pass < passes) property.establish(work, options);
        }
        if (unmet.empty()) return;
        if (work.stages.size() == stages) no_route(unmet);
    }
}

void establish(Construction<Automaton>& work, const Names& properties) {
    const std::optional<Acceptance> acceptance = required_acceptance(properties);
    const auto holds = [&](const std::string& name) { return check_property(name, work.result).holds(); };
    if (can_flip(work.result) && !all_of(properties, holds)) {
        // A new bottom would change what a flip does, so the way leads through a grammar.
        const Construction<Grammar> grammar = to_grammar(work.result);
        work = flip_automaton(grammar.result, work.result.flips);
        work.steps = concatenated(grammar.steps, work.steps);
        work.result.acceptance = acceptance.value_or(work.result.acceptance);
    } else if (acceptance) {
        make_accept_by(work, *acceptance);
    }
    if (contains(properties, "ordinary")) make_ordinary(work);
    for (const std::string& name : properties) {
        if (!holds(name)) no_route(name);
    }
}

StepSolution automaton_for(const Grammar& grammar, std::optional<int> marks, Method method, const Names& properties) {
    StepSolution solved;
    Construction<Automaton> work;
    if (has_marks(grammar)) {
        work = flip_automaton(grammar, mark_bound(grammar, marks));
        work.result.acceptance = required_acceptance(properties).value_or(work.result.acceptance);
    } else if (method == Method::from_gnf || contains(properties, "deterministic")) {
        solved.transformation = {grammar};
        make_weak_gnf(*solved.transformation, {});
        work = gnf_automaton(solved.transformation->result());
    } else {
        work = method == Method::bottom_up ? bottom_up_automaton(grammar) : top_down_automaton(grammar);
    }
    establish(work, properties);
    solved.construction = std::move(work.steps);
    solved.automaton = std::move(work.result);
    return solved;
}

Solution solve(const Exercise& exercise, TransformOptions options) {
    if (!exercise.grammar && !exercise.automaton)
        throw SetupError("this exercise has no grammar or automaton to solve it from");
    options.conventions = exercise.conventions;
    Solution solution;
    solution.reserve(exercise.steps.size());
    const Grammar* grammar = exercise.grammar ? &*exercise.grammar : nullptr;
    for (const ExerciseStep& step : exercise.steps) {
        try {
            solution.push_back(step.task == Task::grammar     ? solve_grammar_step(exercise, step, grammar, options)
                               : step.task == Task::automaton ? solve_automaton_step(exercise, step, grammar)
                                                              : solve_trace_step(exercise, step));
        } catch (const InputError& error) {
            throw SetupError(
                "step " + step.id + " has no worked solution: " + Wording().say(error.problems()[0].message), step.at);
        } catch (const BudgetExhausted&) {
            throw TooLarge(untranslated("step " + step.id + " is too large to solve"));
        }
        if (step.task == Task::grammar) grammar = &solution.back().transformation.value().result();
    }
    return solution;
}

}  // namespace cfgrade
