#include "model/analysis.hpp"
#include "model/reversal.hpp"
#include "model/transform/normal_forms.hpp"
#include "model/transform/reversal_normal_form.hpp"
#include "tests/support/testing.hpp"

namespace cfgrade {
namespace {

Transformation transformed(const std::string& text, void (*route)(Transformation&, const TransformOptions&),
                           const TransformOptions& options = {}) {
    Transformation work{parse_grammar(text)};
    route(work, options);
    return work;
}

}  // namespace

TEST_CASE("sets grow round by round", "[model]") {
    const Grammar grammar = parse_grammar("S -> ε | Bx\nA -> Sx | DS\nB -> Ay | Ez\nC -> x\nD -> ε | EC\nE -> Ex");
    CHECK(nullable_rounds(grammar) == Rounds{{"S", "D"}, {"A"}});
    CHECK(useless(grammar) == Names{"C", "E"});
}

TEST_CASE("left recursion goes in both variants, under the chosen ordering", "[model]") {
    const std::string text = "A -> Ba | c\nB -> Ab";
    CHECK(write_text(transformed(text, make_free_of_left_recursion).result()) ==
          "A  -> B a | c\nB  -> c b | c b B'\nB' -> a b | a b B'\n");
    CHECK(write_text(
              transformed(text, make_free_of_left_recursion, {.order = {"B"}, .epsilon_variant = true}).result()) ==
          "A  -> c A'\nA' -> b a A' | ε\nB  -> A b\n");
}

TEST_CASE("the empty language and ε alone survive every route", "[model]") {
    for (const auto route : {make_proper, make_cnf, make_gnf}) {
        CHECK(transformed("S -> Sa", route).result().rules.empty());
        CHECK(write_text(transformed("S -> SS | ε", route).result()) == "S' -> ε\n");
    }
}

TEST_CASE("where substitution explodes, the left-corner transform takes over", "[model]") {
    std::string text;
    for (int i = 0; i < 20; ++i)
        text += replace_all(replace_all("N# -> N@ a | N@ b\n", "#", std::to_string(i)), "@", std::to_string(i + 1));
    const Transformation work = transformed(text + "N20 -> c", make_gnf);
    CHECK(any_of(work.stages, [](const Stage& stage) { return stage.algorithm == Algorithm::left_corner; }));
    CHECK(work.result().rules.size() < 100);
}

TEST_CASE("marks are counted, evaluated and assigned", "[model]") {
    CHECK(join(evaluate_reversals(parse_word("u®v®x®y®z", {}), reversal_mark), "") == "uzvyx");
    CHECK(most_marks(parse_grammar("S -> aSa | A @R A\nA -> ® | b")) == 3);
    CHECK(has_part(error_of([] { mark_bound(parse_grammar("S -> ®S | a"), {}); }), "Turing"));
    CHECK(reversal_normal_form(parse_grammar("S -> AB\nA -> a®\nB -> b®c"), 2).middle == Names{"S", "B"});
}

}  // namespace cfgrade
