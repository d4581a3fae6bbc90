#include "cfgrade/cfgrade.hpp"
#include "classroom/roster.hpp"
#include "generator/audit/audit.hpp"
#include "generator/audit/slips.hpp"
#include "generator/drawing/traits.hpp"
#include "generator/sampling/generator.hpp"
#include "model/notation/exercise_file.hpp"
#include "tests/support/testing.hpp"

namespace cfgrade {
namespace {

Generator spec_with(const std::string& recipe, const std::string& steps = "{id: G1}") {
    return Generator(parse_exercise("generate: " + recipe + "\nsteps: [" + steps + "]", "spec"));
}

}  // namespace

TEST_CASE("the generator's output is pinned to its version", "[generator]") {
    // If this fails, sheets can no longer be made again: raise newest_generator, and keep the old path for old
    // classes.
    const Variant variant =
        spec_with("{nonterminals: 3, terminals: [a, b]}", "{require: [gnf]}").variant("seed", {"007"});
    CHECK(write_text(variant.exercise.given.grammar()) == "S -> A b | b\nA -> b B | b b a\nB -> B a | a b b\n");
}

TEST_CASE("each trait can be asked for", "[generator]") {
    for (const Trait& trait : traits()) {
        INFO(trait.name);
        CHECK(trait.holds(
            Anatomy(spec_with("{traits: [" + trait.name + "]}").variant("1", {"a"}).exercise.given.grammar())));
    }
    CHECK(substitution_depth(
              spec_with("{substitution-depth: 3}", "{require: [gnf]}").variant("1", {"a"}).exercise.given.grammar()) ==
          3);
}

TEST_CASE("variants have the same traits and nearly the same work", "[generator]") {
    const Generator generator =
        spec_with("{difficulty: medium}", "{require: [no-epsilon]}, {require: [no-epsilon, no-left-recursion]}");
    std::vector<std::size_t> works;
    for (const Student& student : numbered_roster(12)) {
        const Variant variant = generator.variant("1", student);
        const Anatomy anatomy(variant.exercise.given.grammar());
        for (const Trait& trait : traits())
            CHECK((trait.only_if_named || trait.holds(anatomy) == contains(generator.common_traits(), trait.name)));
        works.push_back(variant.work);
    }
    CHECK(100 * sorted(works).back() <= 130 * sorted(works).front());
}

TEST_CASE("a spec that cannot be met names the conflicting keys", "[generator]") {
    CHECK(has_part(error_of([] { spec_with("{nonterminals: 2, traits: [late-unreachable]}"); }),
                   "'nonterminals' and 'traits'"));
    CHECK(has_part(error_of([] { spec_with("{traits: [indirect-nullable], without: [epsilon-rules]}"); }),
                   "'traits' and 'without'"));
    CHECK(has_part(error_of([] { spec_with("{max-rules: 3}", "{require: [gnf]}"); }), "'max-rules'"));
    CHECK(has_part(error_of([] { spec_with("{without: [epsilon-rules]}", "{require: [no-epsilon]}"); }),
                   "leaves no work"));
    CHECK(has_part(error_of([] { spec_with("{traits: [unit-cycles]}"); }), "did you mean 'unit-cycle'"));
}

TEST_CASE("the audit passes a sound exercise, and finds the false passes of a starved one", "[generator]") {
    const std::string grammar = "S -> SaA | b\nA -> cSd | a";
    const ForEach in_turn = [](std::size_t count, const std::function<void(std::size_t)>& work) {
        for (std::size_t i = 0; i < count; ++i) work(i);
    };
    Audit sound, starved;
    audit_exercise(exercise_with(grammar, "{require: [gnf]}"), "1", in_turn, sound);
    audit_exercise(exercise_with(grammar, "{require: [gnf]}", "budget: 0.0001\nmin-length: 1\n"), "1", in_turn,
                   starved);
    CHECK(sound.is_sound());
    CHECK(sound.caught > 50);
    CHECK(!starved.false_passes.empty());
}

TEST_CASE("a long text gets a sample of its slips", "[generator]") {
    CHECK(single_slips("S\n=> ab\n", {"a", "b"}).slips.size() == 7);
    const TextSlips sample = single_slips(std::string(100'000, 'a'), {"a", "b"});
    CHECK(sample.slips.size() <= 50);
    CHECK(sample.slips.size() + sample.left_out == 200'001);
}

TEST_CASE("terminals may take all the capitals", "[generator]") {
    const std::string recipe = "{terminals: [A,B,C,D,E,F,G,H,I,J,K,L,M,N,O,P,Q,R,S,T,U,V,W,X,Y,Z]}";
    for (const char* steps : {"{require: [gnf]}", "{require: [reduced]}"}) {
        const api::Variant variant = api::generate("generate: " + recipe + "\nsteps: [" + steps + "]", "1", "ann");
        CHECK(api::grade(variant.exercise, variant.solution).score == 1);
    }
}

TEST_CASE("the installed interface generates, grades and compares", "[generator]") {
    const api::Variant variant = api::generate("generate: {difficulty: easy}\nsteps: [{require: [cnf]}]", "1", "ann");
    CHECK(api::grade(variant.exercise, variant.solution).score == 1);
    CHECK(api::compare("S -> a", "S -> a | b").witness == Names{"b"});
    CHECK_THROWS_AS(api::grade("steps: []", ""), api::Error);
}

}  // namespace cfgrade
