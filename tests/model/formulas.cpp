#include "model/notation/formulas.hpp"

#include "generator/sheets/markup.hpp"
#include "tests/support/testing.hpp"

namespace cfgrade {

TEST_CASE("formulas are set in each format", "[model]") {
    const std::string text = R"(Let $L_1 = \{a^nb^{2n} \mid n \in \mathbb{N}, n<5\}$ & more)";
    CHECK(without_formulas(text) == "Let L₁ = {aⁿb²ⁿ | n ∈ ℕ, n<5} & more");
    CHECK(Markup(SheetFormat::html).typeset("$a^{<b>}$") ==
          "<span class=\"math\"><i>a</i><sup>&lt;<i>b</i>&gt;</sup></span>");
    CHECK(Markup(SheetFormat::latex).typeset(R"(\(w^R \ne \text{a\_b}\) 5%)") == R"($w^{R} \neq  \text{a\_b}$ 5\%)");
    CHECK(Markup(SheetFormat::latex).typeset("$a^b^c$") == "$a^{b}{}^{c}$");
}

TEST_CASE("what is no formula stays text", "[model]") {
    for (const char* text : {"from $5 to $6", "$ a $", "a lone $", R"($\input{secret}$)", "$a}$", "${a$", "$a^$"}) {
        CHECK(without_formulas(text) == text);
        CHECK(!has_part(Markup(SheetFormat::latex).typeset(text), "\\input"));
    }
    CHECK(without_formulas(R"(\$a\$)") == "$a$");
    CHECK(unknown_command(R"(see $\input{secret}$)") == "\\input");
    CHECK(without_formulas("$" + std::string(900, '{') + std::string(900, '}') + "$").size() == 1'802);
}

}  // namespace cfgrade
