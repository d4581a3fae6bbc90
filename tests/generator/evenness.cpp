// What generator 2 promises of a class, on seeded variants. Where it can, a test hands in the mistaken answer.
#include "checker/predictive/predictive_parser.hpp"
#include "checker/traces/cyk_table.hpp"
#include "generator/drawing/traits.hpp"
#include "generator/sampling/sheet_generator.hpp"
#include "generator/sampling/student_random.hpp"
#include "generator/tasks/derivations.hpp"
#include "model/analysis.hpp"
#include "model/notation/exercise_file.hpp"
#include "model/reversal.hpp"
#include "model/transform/epsilon_rules.hpp"
#include "model/transform/left_recursion.hpp"
#include "model/transform/substitution.hpp"
#include "model/transform/unit_rules.hpp"
#include "tests/support/ready_specs.hpp"

namespace cfgrade {
namespace {

constexpr const char* steps_to_gnf = "steps: [{require: [no-epsilon, no-left-recursion]}, {require: [gnf]}]\n";

std::vector<Exercise> class_of(const Exercise& spec, int size = 30) {
    const SheetGenerator generator(spec);
    std::vector<Exercise> exercises;
    while (std::ssize(exercises) < size)
        exercises.push_back(generator.first_sheet("even", {std::to_string(exercises.size())}));
    return exercises;
}

std::vector<Exercise> class_of(const std::string& text) { return class_of(parse_exercise(text, "spec")); }

/// A class of a ready spec at each difficulty.
std::vector<Exercise> at_all_levels(const std::string& name, int size = 20) {
    std::vector<Exercise> all;
    Exercise spec = parse_exercise(ready_specs().at(name), name);
    for (const Difficulty difficulty : {Difficulty::easy, Difficulty::medium, Difficulty::hard}) {
        spec.recipe.value().difficulty = difficulty;
        append(all, class_of(spec, size));
    }
    return all;
}

Grammar before_left_recursion(const Grammar& grammar) {
    return without_useless(remove_unit_rules(remove_epsilon_rules(without_useless(grammar), true).result).result);
}

/// The lowest and the highest size of a weak Greibach form, by the course's algorithms one after another.
std::pair<std::size_t, std::size_t> range_of_gnf(const std::vector<Exercise>& exercises) {
    const auto sizes = sorted(mapped(exercises, [](const Exercise& exercise) {
        const Stage stage =
            remove_left_recursion(before_left_recursion(exercise.given.grammar()), {.textbook_rules = 10'000});
        return without_useless(back_substitute(stage.result, {}, 10'000).result).rules.size();
    }));
    return {sizes.front(), sizes.back()};
}

bool has_trait(const Grammar& grammar, const char* name) { return find_trait(name)->holds(Anatomy(grammar)); }

bool is_right(const Exercise& exercise, const Grammar& answer) {
    Exercise language_only = exercise;
    language_only.steps[0].require.clear();
    language_only.steps[0].ask.clear();
    return grade_answer(language_only, write_text(answer)).steps[0].is_right();
}

}  // namespace

TEST_CASE("a student's draws come from keyed BLAKE2s", "[generator]") {
    // From Python's hashlib.
    CHECK(keyed_hash("seed", {"salt", "007", "0"}) == 0x75D39A7A1B073FCA);
    CHECK(keyed_hash(std::string(100, 'x'), {"", "Žofie"}) == 0xEA72A3CF4961738B);
    CHECK(keyed_hash("seed", {"a", "b"}) != keyed_hash("seed", {"ab", ""}));
    CHECK(random_for({.salt = "salt", .generator = 2}, "seed", "007", "0").next() ==
          Random(keyed_hash("seed", {"salt", "007", "0"})).next());
}

TEST_CASE("the sheet's generator holds for its ready specs, and is stored with a variant", "[generator]") {
    const std::string problems = "problems: [{from: cnf}]\n";
    CHECK(parse_exercise(problems, "spec").problems[0].generator == 1);
    const Exercise spec = parse_exercise("generator: 2\n" + problems, "spec");
    CHECK(parse_exercise(write_exercise(class_of(spec, 1)[0]), "variant").problems[0].generator == 2);
    CHECK(has_part(error_of([&] { parse_exercise("generator: 3\n" + problems, "spec"); }), "needs a newer cfgrade"));
    CHECK(has_part(error_of([] { parse_exercise("problems: [{from: cnf, generator: 2}]", "spec"); }), "whole sheet"));
    for (const auto& [name, text] : ready_specs()) CHECK(parse_exercise(text, name).generator == newest_generator);
}

TEST_CASE("the way to a Greibach form is as long for everybody", "[generator]") {
    for (const char* recipe : {"generate: {nonterminals: 3, terminals: [a, b]}\n",
                               "generate: {nonterminals: 3, traits: [indirect-left-recursion]}\n"}) {
        const std::vector<Exercise> exercises = class_of("generator: 2\n" + std::string(recipe) + steps_to_gnf);
        const auto [least, most] = range_of_gnf(exercises);
        CHECK(2 * most <= 3 * least);
        for (const Exercise& exercise : exercises) {
            CHECK(recursive_groups(exercise.given.grammar(), Recursion::cycle).empty());
            CHECK(has_trait(before_left_recursion(exercise.given.grammar()), "indirect-left-recursion"));
        }
    }
}

TEST_CASE("the worked solution removes unit rules, where generator 1 merges their cycle", "[generator]") {
    const auto algorithms = [](const std::string& key) {
        const Solution solution =
            solve(exercise_with("S -> A | Sa | b\nA -> S | cA", "{require: [no-left-recursion]}", key));
        return mapped(solution[0]->route()->transformation.value().stages,
                      [](const Stage& stage) { return stage.algorithm; });
    };
    CHECK(algorithms("") == std::vector{Algorithm::cycles, Algorithm::left_recursion});
    CHECK(algorithms("generator: 2\n") == std::vector{Algorithm::unit_rules, Algorithm::left_recursion});
}

TEST_CASE("the work has the rules that are written on the way", "[generator]") {
    const auto work = [](const std::string& key) {
        return Generator(exercise_with("S -> Ab\nA -> a | c", "{require: [gnf]}", key)).variant("1", {"a"}).work;
    };
    // S → aX | cX and X → b, by way of S → ab | cb.
    CHECK(work("") == 3);
    CHECK(work("generator: 2\n") == 5);
}

TEST_CASE("indirect left recursion is still there when its step begins", "[generator]") {
    const std::string beside_a_cycle =
        "generator: 2\ngenerate: {traits: [unit-cycle, indirect-left-recursion], max-rules: 60}\n"
        "steps: [{require: [no-left-recursion]}]";
    for (const Exercise& exercise : concatenated(
             concatenated(at_all_levels("left-recursion"), variants_of("homework", 5)), class_of(beside_a_cycle)))
        CHECK(has_trait(before_left_recursion(exercise.given.grammar()), "indirect-left-recursion"));
}

TEST_CASE("a classic mistake is wrong in every variant", "[generator]") {
    for (const Exercise& exercise : class_of(std::string(ready_specs().at("left-recursion")))) {
        Grammar answer = remove_left_recursion(exercise.given.grammar(), {}).result;
        std::erase_if(answer.rules, [&](const Rule& rule) {
            return !contains(exercise.given.grammar().nonterminals, rule.head) &&
                   rule.body.back() == nonterminal(rule.head);
        });
        CHECK_FALSE(is_right(exercise, answer));
    }
    for (const Exercise& exercise : class_of(std::string(ready_specs().at("unit-rules")))) {
        const Grammar& given = exercise.given.grammar();
        std::vector<Rule> one_step = given.rules;
        for (const Rule& unit : filtered(given.rules, std::mem_fn(&Rule::is_unit))) {
            for (const Rule& rule : rules_of(given, unit.body[0].name)) one_step.push_back({unit.head, rule.body});
        }
        std::erase_if(one_step, std::mem_fn(&Rule::is_unit));
        CHECK_FALSE(is_right(exercise, make_grammar(given.start, one_step)));
    }
}

TEST_CASE("a word to evaluate is not right without its marks", "[generator]") {
    for (const Exercise& exercise : at_all_levels("evaluate", 60)) {
        const Word& word = exercise.steps[0].word.value();
        CHECK(evaluate_reversals(word, reversal_mark) != without(word, {reversal_mark}));
    }
}

TEST_CASE("the ε-rules have the same share of every LL(1) table, which cannot be guessed", "[generator]") {
    for (const char* recipe : {"{difficulty: easy}", "{nonterminals: 3}"}) {
        const std::vector<Exercise> exercises =
            class_of("generator: 2\nsteps: [{task: ll1-table}]\ngenerate: " + std::string(recipe));
        std::set<double> of_all, of_the_hard;
        std::size_t without_conflicts = 0;
        for (const Exercise& exercise : exercises) {
            const Grammar& grammar = exercise.given.grammar();
            const PredictiveTable table = predictive_table(grammar);
            const auto is_hard = [](const Rule& rule) { return rule.body.empty() || !rule.body[0].is_terminal; };
            std::vector<Rule> entries;
            std::size_t unguessed = 0;
            for (const auto& [cell, rules] : table) {
                append(entries, rules);
                if (any_of(rules, is_hard) && rules != subrange(filtered(rules_of(grammar, cell.first), is_hard), 0, 1))
                    ++unguessed;
            }
            const auto empty =
                static_cast<double>(count_where(entries, [](const Rule& rule) { return rule.body.empty(); }));
            of_all.insert(empty / static_cast<double>(entries.size()));
            of_the_hard.insert(empty / static_cast<double>(count_where(entries, is_hard)));
            without_conflicts += conflicts_in(table).empty() ? 1 : 0;
            CHECK(unguessed >= 3);
        }
        CHECK(*of_all.rbegin() - *of_all.begin() <= 0.121);
        CHECK(*of_the_hard.rbegin() - *of_the_hard.begin() <= 0.141);
        CHECK(without_conflicts >= 7);
        CHECK(without_conflicts <= 23);
    }
}

TEST_CASE("most FOLLOW sets are more than the end of the input", "[generator]") {
    for (const Exercise& exercise : variants_of("first-follow", 20)) {
        const auto is_more = [](const auto& set) {
            return set.first.is_follow && set.second != LookaheadSet{Lookahead::end()};
        };
        CHECK(count_where(first_and_follow(exercise.given.grammar()).sets, is_more) >= 3);
    }
}

TEST_CASE("a CYK table has several cells that are neither empty nor the start symbol", "[generator]") {
    for (const Exercise& exercise : at_all_levels("cyk")) {
        const Word& word = exercise.steps[0].word.value();
        std::size_t others = 0;
        for (const std::vector<Names>& row : subrange(cyk_table(exercise.given.grammar(), word), 1))
            others += without(row, {Names{}, Names{"S"}}).size();
        CHECK(others + 1 >= word.size());
    }
}

TEST_CASE("the leftmost and the rightmost derivation differ in most steps", "[generator]") {
    for (const Exercise& exercise : at_all_levels("derivations")) {
        for (const ExerciseStep& step : exercise.steps) {
            const ParseTree tree = tree_of(language_of(exercise), step.word.value());
            const std::vector<Form> left = derivation_of(tree, true).forms, right = derivation_of(tree, false).forms;
            std::size_t shared = 0;
            for (std::size_t i = 1; i < left.size(); ++i)
                shared += left[i - 1] == right[i - 1] && left[i] == right[i] ? 1 : 0;
            CHECK(2 * shared < left.size() - 1);
        }
    }
}

TEST_CASE("terminals may have the names of the bank's nonterminals", "[generator]") {
    const Exercise blank = parse_exercise("generate: {given: language, terminals: [S, A, B]}\nsteps: [{}]", "spec");
    Random random(1);
    for (const BankEntry& entry : language_bank()) {
        INFO(entry.name);
        Recipe recipe = blank.recipe.value();
        recipe.languages = {{entry.name, {}}};
        Exercise exercise = blank;
        instantiate(filled(entries_for(recipe, blank.terminals).at(0), blank.terminals, false, random), exercise);
        const Names& nonterminals = exercise.given.grammar().nonterminals;
        CHECK(without(nonterminals, blank.terminals) == nonterminals);
        CHECK(without(nonterminals, mapped(exercise.meanings, [](const auto& meaning) { return meaning.first; }))
                  .empty());
    }
}

}  // namespace cfgrade
