#include "checker/feedback/repair.hpp"
#include "checker/language/parser.hpp"
#include "checker/language/prover.hpp"
#include "generator/audit/slips.hpp"
#include "model/transform/normal_forms.hpp"
#include "tests/properties/generators.hpp"

namespace cfgrade {
namespace {

bool accepts(const Grammar& grammar, const Word& word) {
    Budget budget(budgets::one_word);
    return Parser(Language{grammar}).accepts(word, budget);
}

Grammar in_gnf(const Grammar& grammar) {
    Transformation work{grammar};
    make_gnf(work, {.textbook_rules = 30});
    return work.result();
}

Grammar with_a_slip(const Grammar& grammar) {
    RC_PRE(!grammar.rules.empty() && grammar.rules.size() < 40);
    const auto slips = single_slips(grammar, {"a", "b"});
    return slips[*rc::gen::resize(100, rc::gen::inRange<std::size_t>(0, slips.size()))].answer;
}

}  // namespace

TEST_CASE("slices, the parser and the enumerator agree", "[properties]") {
    const std::set<Word> all = enumerate(parse_grammar("S -> aS | bS | ε"), 4);
    REQUIRE(holds([&] {
        const Grammar grammar = any_grammar();
        const std::set<Word> words = enumerate(grammar, 6);
        RC_ASSERT(words_of({grammar}, 6) == words);
        const Parser parser(Language{grammar});
        for (const Word& word : all) {
            Budget budget(budgets::one_word);
            const std::optional<ParseTree> tree = parser.tree(word, budget);
            RC_ASSERT(tree.has_value() == words.contains(word));
            if (tree) RC_ASSERT(names_of(derivation_of(*tree, false).forms.back()) == word);
        }
    }));
}

TEST_CASE("a witness belongs to one side alone, and nothing proved is refuted", "[properties]") {
    REQUIRE(holds([] {
        const Grammar first = any_grammar(), second = with_a_slip(in_gnf(first));
        const Verdict verdict = compare({first}, {second}, {{.min_length = 8, .budget = 0.1}}),
                      exhaustive = compare_up_to({first}, {second}, 12);
        if (verdict.kind == Verdict::Kind::proved) RC_ASSERT(exhaustive.is_equal());
        if (verdict.kind != Verdict::Kind::different) return;
        RC_ASSERT(accepts(first, verdict.witness.word) == (verdict.witness.in == Side::first));
        RC_ASSERT(accepts(second, verdict.witness.word) == (verdict.witness.in == Side::second));
        if (verdict.witness.is_shortest && !exhaustive.is_equal())
            RC_ASSERT(verdict.witness.word.size() == exhaustive.witness.word.size());
    }));
}

TEST_CASE("no false inclusion is proved, even where slices have not looked first", "[properties]") {
    REQUIRE(holds([] {
        const Grammar first = any_grammar(), second = with_a_slip(first);
        for (const ClaimKind kind : {ClaimKind::one_sided, ClaimKind::composed, ClaimKind::wide}) {
            if (!Prover({first}, {second}, false).include(Side::first, kind, 500'000)) continue;
            for (const Word& word : words_of({first}, 7)) RC_ASSERT(word.empty() || accepts(second, word));
        }
    }));
}

TEST_CASE("a damaged certificate is rejected", "[properties]") {
    REQUIRE(holds([] {
        const Grammar grammar = any_grammar();
        const Verdict verdict = compare({grammar}, {in_gnf(grammar)}, {{.min_length = 4, .budget = 0.1}});
        RC_PRE(verdict.proof != nullptr);
        RC_PRE(verdict.proof->first_in_second && !verdict.proof->bisimulation && !verdict.proof->first.rules.empty());
        RC_ASSERT(proves_equality(*verdict.proof));
        Proof damaged = *verdict.proof;
        std::vector<Claim>& claims = damaged.first_in_second.value().claims;
        Claim& claim = claims[*rc::gen::inRange<std::size_t>(0, claims.size())];
        switch (*rc::gen::element(0, 1, 2, 3, 4, 5)) {
            case 0: claims.pop_back(); break;
            case 1: claim.arguments.pop_back(); break;
            case 2: claim.arguments[0] = {}; break;
            case 3: ++claim.target; break;
            case 4: claim.after.push_back(damaged.second.size()); break;
            default: damaged.first.add_rule(damaged.first.start(), {0, 0});
        }
        RC_ASSERT(!proves_equality(damaged));
    }));
}

TEST_CASE("a repair mends the language", "[properties]") {
    REQUIRE(holds([] {
        const Language task{any_grammar()};
        const Grammar answer = with_a_slip(task.grammar);
        const Verdict verdict = compare_up_to(task, {answer}, 8);
        if (verdict.is_equal()) return;
        const auto repair =
            find_repair({task, {"a", "b"}, {}, {}, {{.min_length = 8, .budget = 0.3}}}, answer, verdict.witness);
        if (repair)
            RC_ASSERT(repair->add.size() + repair->remove.size() <= 3U &&
                      enumerate(repaired(answer, *repair), 6) == enumerate(task.grammar, 6));
    }));
}

TEST_CASE("all pairs of grammars with up to two rules of up to two symbols get the true verdict", "[properties]") {
    const Form symbols{terminal("a"), terminal("b"), nonterminal("S")};
    std::vector<Rule> rules{{"S", {}}};
    for (const Symbol& first : symbols) {
        rules.push_back({"S", {first}});
        for (const Symbol& second : symbols) rules.push_back({"S", {first, second}});
    }
    std::vector<std::pair<Grammar, std::set<Word>>> all;
    for (std::size_t i = 0; i < rules.size(); ++i) {
        for (std::size_t j = i; j < rules.size(); ++j)
            all.emplace_back(make_grammar("S", {rules[i], rules[j]}),
                             enumerate(make_grammar("S", {rules[i], rules[j]}), 6));
    }
    std::size_t wrong = 0;
    for (const auto& [first, first_words] : all) {
        for (const auto& [second, second_words] : all) {
            wrong += compare({first}, {second}).kind !=
                             (first_words == second_words ? Verdict::Kind::proved : Verdict::Kind::different)
                         ? 1
                         : 0;
        }
    }
    CHECK(all.size() == 91);
    CHECK(wrong == 0);
}

}  // namespace cfgrade
