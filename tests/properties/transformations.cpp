#include "checker/forms/properties.hpp"
#include "checker/language/compare.hpp"
#include "generator/documents/conversion.hpp"
#include "model/analysis.hpp"
#include "model/notation/json.hpp"
#include "model/transform/normal_forms.hpp"
#include "tests/properties/generators.hpp"

namespace cfgrade {

TEST_CASE("each transformation keeps the language and reaches its form", "[properties]") {
    REQUIRE(holds([] {
        const Grammar grammar = any_grammar();
        TransformOptions options{.order = *rc::gen::element(Names{}, Names{"X_a", "S'", "A"}),
                                 .epsilon_variant = *rc::gen::arbitrary<bool>(),
                                 .gnf_from_cnf = *rc::gen::arbitrary<bool>(),
                                 .textbook_rules = *rc::gen::element<std::size_t>(200, 6)};
        options.conventions.keep_epsilon = *rc::gen::arbitrary<bool>();
        options.conventions.start_on_right = static_cast<Conventions::StartOnRight>(*rc::gen::element(0, 1, 2));
        for (const GrammarProperty& property : grammar_properties()) {
            if (property.establish == nullptr) continue;
            RC_LOG() << property.name << "\n";
            Transformation work{grammar};
            establish(work, {property.name}, options);
            RC_ASSERT(check_property(property.name, work.result(), options.conventions).holds());
            std::set<Word> before = enumerate(grammar, 4), after = enumerate(work.result(), 4);
            if (!options.conventions.keep_epsilon && !after.contains({})) before.erase(Word{});
            RC_ASSERT(before == after);
            RC_ASSERT(!options.conventions.keep_epsilon || compare_up_to({grammar}, {work.result()}, 9).is_equal());
        }
    }));
}

TEST_CASE("whatever is printed as a grammar reads back as that grammar", "[properties]") {
    const Names odd{"a", "e", "0", "|",     "#",   "'",  "\"", "\\", "->", "id",   "ε", "A", " ",
                    "$", "%", "{", "}",     "*",   "(",  ",",  ";",  ".",  "/",    "`", "<", "&",
                    "_", "→", "é", "a'\"b", "eps", "//", "-",  "=",  "[",  "\\to", "’"};
    const std::vector<Names> names{{"S", "A", "S'", "X_a"},
                                   {"S0", "S_0", "S1", "S10"},
                                   {"expr", "my name", "[p,Z,q]", "Epsilon"},
                                   {"α", "AB", "B", "start"}};
    REQUIRE(holds([&] {
        const Grammar grammar = any_grammar(
            {*rc::gen::elementOf(odd), *rc::gen::elementOf(odd), *rc::gen::elementOf(odd)}, *rc::gen::elementOf(names));
        const bool has_clash = any_of(terminals_of(grammar),
                                      [&](const std::string& name) { return contains(grammar.nonterminals, name); });
        for (const std::string notation : {"text", "markdown", "bnf", "latex", "json"}) {
            if (notation == "json" && has_clash) continue;
            const std::string text = Conversion(grammar, {}, {}).written_as(notation);
            RC_LOG() << text;
            const Grammar again = read_document(text).grammar.value();
            RC_ASSERT(have_same_rules(grammar, again));
            RC_ASSERT(sorted(grammar.nonterminals) == sorted(again.nonterminals));
        }
    }));
}

TEST_CASE("a JFLAP file holds the grammar up to renaming", "[properties]") {
    REQUIRE(holds([] {
        const Grammar grammar = any_grammar({"a", "<", "|"}, {"A1", "S", "S'"});
        RC_PRE(!grammar.rules.empty());
        const Grammar again = read_document(Conversion(grammar, {}, {}).written_as("jflap")).grammar.value();
        RC_ASSERT(again.rules.size() == grammar.rules.size());
        RC_ASSERT(enumerate(again, 4) == enumerate(grammar, 4));
    }));
}

}  // namespace cfgrade
