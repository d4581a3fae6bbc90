// The variants of ready specs must need the method that they are about, and give nothing away.
#include "checker/language/compare.hpp"
#include "checker/language/words.hpp"
#include "generator/sampling/slots.hpp"
#include "generator/tasks/solution.hpp"
#include "model/edit_distance.hpp"
#include "model/notation/formulas.hpp"
#include "tests/support/ready_specs.hpp"

namespace cfgrade {
namespace {

constexpr int class_size = 30;

/// With one move dropped, changed in its target or push, or added without reading.
std::vector<Automaton> with_one_move_edited(const Automaton& automaton) {
    std::vector<Automaton> edited{automaton};
    const auto add = [&](std::size_t place, std::size_t removed, const std::vector<Move>& added) {
        edited.push_back(automaton);
        edited.back().moves = spliced(automaton.moves, place, removed, added);
    };
    for (std::size_t i = 0; i < automaton.moves.size(); ++i) {
        const Move& move = automaton.moves[i];
        add(i, 1, {});
        for (const std::string& state : states_of(automaton)) {
            for (const Names& push : {Names{}, move.pop, concatenated(move.push, move.pop)})
                add(i, 1, {{move.from, move.read, move.pop, state, push}});
            add(i, 0, {{state, {}, move.pop, state, {}}});
        }
    }
    return edited;
}

}  // namespace

TEST_CASE("no edit of one move changes the way of accepting", "[generator]") {
    for (const Exercise& exercise : variants_of("acceptance", 4)) {
        for (Automaton edited : with_one_move_edited(exercise.given.automaton())) {
            edited.acceptance = Acceptance::empty_stack;
            CHECK(compare_up_to(language_of(exercise), language_of(edited), 9).kind == Verdict::Kind::different);
        }
    }
}

TEST_CASE("verdicts fall both ways", "[generator]") {
    for (const char* spec :
         {"cyk", "decide-unambiguous", "decide-ll1", "decide-deterministic", "decide-empty", "decide-finite"}) {
        INFO(spec);
        const auto yes = std::ranges::count_if(variants_of(spec, class_size), [](const Exercise& exercise) {
            return solve(exercise)[0]->verdict().value();
        });
        // A yes to `decide` takes no evidence, and so is rare.
        const bool is_fair_coin = std::string_view(spec) == "cyk";
        CHECK(yes >= (is_fair_coin ? class_size / 4 : 1));
        CHECK(yes <= (is_fair_coin ? class_size * 3 / 4 : class_size / 3));
    }
}

TEST_CASE("no ambiguous grammar has the textbook's rule", "[generator]") {
    for (const Exercise& exercise : variants_of("ambiguity", class_size)) {
        for (const Rule& rule : exercise.given.grammar().rules)
            CHECK_FALSE((rule.body.size() > 1 && rule.body.front() == nonterminal(rule.head) &&
                         rule.body.back() == rule.body.front()));
    }
}

TEST_CASE("a shift-reduce parser shifts after it has reduced", "[generator]") {
    for (const Exercise& exercise : variants_of("shift-reduce", class_size)) {
        const std::string trace = answer_sections(exercise, solve(exercise))[0];
        CHECK(trace.find("reduce") < trace.rfind("shift"));
    }
}

TEST_CASE("drawn words are members and near misses", "[generator]") {
    for (const Exercise& exercise : variants_of("membership", class_size)) {
        const std::vector<Word> members = short_words(language_of(exercise), 100'000, 10).words;
        const std::vector<Word> misses = without(exercise.steps[0].words, members);
        CHECK(misses.size() >= 2);
        CHECK(misses.size() + 2 <= exercise.steps[0].words.size());
        for (const Word& miss : misses)
            CHECK(any_of(members, [&](const Word& member) { return edit_distance(miss, member) == 1; }));
    }
}

TEST_CASE("one seed gives a student unrelated exercises in two ready specs", "[generator]") {
    for (const auto& [one, other] :
         {std::pair{"homework", "exam-medium"}, {"write-grammar", "write-deterministic-automaton"}}) {
        const std::vector<Exercise> first = variants_of(one, 10), second = variants_of(other, 10);
        for (std::size_t i = 0; i < first.size(); ++i)
            CHECK(fingerprint_up_to_renaming(fingerprint_sample(language_of(first[i]))) !=
                  fingerprint_up_to_renaming(fingerprint_sample(language_of(second[i]))));
    }
    NameSet salts;
    for (const auto& [name, text] : ready_specs()) CHECK(salts.insert(parse_exercise(text, name).salt).second);
    CHECK(!salts.contains(""));
}

TEST_CASE("the languages of a ready spec are equally hard", "[generator]") {
    for (const char* spec : {"write-grammar", "write-automaton", "write-ll1-grammar", "write-reversal-grammar"}) {
        INFO(spec);
        const auto sizes =
            sorted(mapped(variants_of(spec, 12), [](const Exercise& exercise) { return solve(exercise)[0]->size(); }));
        CHECK(100 * sizes.back() <= 130 * sizes.front());
    }
}

TEST_CASE("each automaton of the bank has its grammar's language, and each symbol a meaning", "[generator]") {
    Random random(1);
    for (const BankEntry& entry : language_bank()) {
        INFO(entry.name);
        CHECK(entry.automaton.empty() == contains(entry.tags, "reversal"));
        for (const bool needs_method : {false, false, true}) {
            Exercise exercise = exercise_with("S -> a | b | c", "{task: automaton}");
            const BankEntry own = filled(entry, exercise.terminals, needs_method, random);
            instantiate(own, exercise);
            add_model_answers(own, exercise);
            const Names explained = mapped(own.meanings, [](const auto& meaning) { return meaning.first; });
            CHECK(without(exercise.given.grammar().nonterminals, explained).empty());
            for (const std::string& text :
                 concatenated({own.set}, mapped(own.meanings, [](const auto& meaning) { return meaning.second; })))
                CHECK(!has_part(without_formulas(text), "$"));
            if (entry.automaton.empty()) continue;
            const Automaton automaton = parse_automaton(exercise.steps[0].solution);
            CHECK(is_ordinary(automaton));
            CHECK(all_of(without(states_of(automaton), explained),
                         [](const std::string& state) { return state.size() > 1; }));
            CHECK(compare_up_to(language_of(exercise), language_of(automaton), 16).kind != Verdict::Kind::different);
        }
    }
}

TEST_CASE("powers in a set are written as a person would", "[generator]") {
    const auto written = [](const std::string& pattern, const char* u, const char* v) {
        return without_formulas(filled_in_text(pattern, {{'u', parse_word(u, {})}, {'v', parse_word(v, {})}}));
    };
    CHECK(written("${u}^n {v}^m$", "a", "aa") == "aⁿ⁺²ᵐ");
    CHECK(written("${u}^n {v}^{n+m}$", "abab", "c") == "(ab)²ⁿ cⁿ⁺ᵐ");
    CHECK(written("${u} {v}^n$", "c", "c") == "cⁿ⁺¹");
    CHECK(written("${u} {v}^n$", "bc", "c") == "bc·cⁿ");
    CHECK(written("${u} {v}$ and ${u}^* {u}^*$", "#", "b") == "#b and #* #*");
}

}  // namespace cfgrade
