#include "checker/feedback/repair.hpp"
#include "checker/forms/unambiguity.hpp"
#include "checker/language/ambiguity.hpp"
#include "checker/language/parser.hpp"
#include "checker/language/prover.hpp"
#include "checker/language/tree_counts.hpp"
#include "generator/audit/slips.hpp"
#include "model/analysis.hpp"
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
    return one_of(single_slips(grammar, {"a", "b"})).answer;
}

}  // namespace

TEST_CASE("most random grammars have an infinite language and several useful nonterminals", "[properties]") {
    Rate infinite, several_useful, three_useful, finite, with_useless, left_recursive, with_epsilon_rule;
    REQUIRE(holds([&] {
        const Grammar grammar = any_grammar(), useful = without_useless(grammar);
        finite.count(!infinite.count(!has_finite_language(grammar)));
        several_useful.count(useful.nonterminals.size() >= 2);
        three_useful.count(useful.nonterminals.size() >= 3);
        with_useless.count(!useless(grammar).empty());
        left_recursive.count(!recursive_groups(useful, Recursion::left).empty());
        with_epsilon_rule.count(any_of(useful.rules, [](const Rule& rule) { return rule.body.empty(); }));
    }));
    CHECK(infinite.percent() >= 75);
    CHECK(several_useful.percent() >= 75);
    CHECK(three_useful.percent() >= 40);
    CHECK(left_recursive.percent() >= 40);
    CHECK(with_epsilon_rule.percent() >= 40);
    CHECK(finite.percent() >= 5);
    CHECK(with_useless.percent() >= 20);
}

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

TEST_CASE("the parser is right across the 64 positions that it handles at once", "[properties]") {
    REQUIRE(holds([] {
        const Grammar grammar = any_grammar({"a"});
        const std::set<Word> words = words_of({grammar}, 140);
        const Parser parser{IndexedGrammar(grammar, {"a"})};
        Budget budget(budgets::one_word);
        const Chart chart = parser.chart(Symbols(140), budget);
        for (int from = 0; from < 140; from += 3) {
            const std::vector<int> ends = chart.ends(parser.grammar().start(), from, 140);
            for (int to = from; to <= 140; ++to) RC_ASSERT(contains(ends, to) == words.contains(Word(to - from, "a")));
        }
    }));
}

TEST_CASE("a witness belongs to one side alone, and nothing proved is refuted", "[properties]") {
    Rate refuted, proved;
    REQUIRE(holds([&] {
        const Grammar first = any_grammar(), second = with_a_slip(in_gnf(first));
        const Verdict verdict = compare({first}, {second}, {{.min_length = 8, .budget = 0.1}}),
                      exhaustive = compare_up_to({first}, {second}, 12);
        if (verdict.kind == Verdict::Kind::proved) RC_ASSERT(exhaustive.is_equal());
        if (exhaustive.is_equal()) proved.count(verdict.kind == Verdict::Kind::proved);
        if (!exhaustive.is_equal()) refuted.count(verdict.kind == Verdict::Kind::different);
        if (verdict.kind != Verdict::Kind::different) return;
        RC_ASSERT(accepts(first, verdict.witness.word) == (verdict.witness.in == Side::first));
        RC_ASSERT(accepts(second, verdict.witness.word) == (verdict.witness.in == Side::second));
        if (verdict.witness.is_shortest && !exhaustive.is_equal())
            RC_ASSERT(verdict.witness.word.size() == exhaustive.witness.word.size());
    }));
    CHECK(refuted.percent() >= 99);
    CHECK(proved.percent() >= 80);
}

TEST_CASE("no false inclusion is proved, even where slices have not looked first", "[properties]") {
    Rate false_inclusions, proved;
    REQUIRE(holds([&] {
        const Grammar first = any_grammar(), second = with_a_slip(first);
        for (const Side side : {Side::first, Side::second}) {
            const std::set<Word> inner = words_of({side == Side::first ? first : second}, 7),
                                 outer = words_of({side == Side::first ? second : first}, 7);
            const bool is_false =
                any_of(inner, [&](const Word& word) { return !word.empty() && !outer.contains(word); });
            bool is_proved = false;
            for (const ClaimKind kind :
                 {ClaimKind::one_sided, ClaimKind::with_units, ClaimKind::composed, ClaimKind::wide}) {
                if (Prover({first}, {second}, false).include(side, kind, 500'000)) is_proved = true;
            }
            RC_ASSERT(!(is_false && is_proved));
            if (!false_inclusions.count(is_false)) proved.count(is_proved);
        }
    }));
    CHECK(false_inclusions.percent() >= 25);
    CHECK(proved.percent() >= 90);
}

TEST_CASE("a damaged certificate is rejected", "[properties]") {
    REQUIRE(holds([] {
        const Grammar grammar = any_grammar();
        const Verdict verdict = compare({grammar}, {in_gnf(grammar)}, {{.min_length = 4, .budget = 0.1}});
        RC_PRE(verdict.kind == Verdict::Kind::proved);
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

TEST_CASE("counting, listing and the proofs of unambiguity agree", "[properties]") {
    Rate ambiguous, proved;
    REQUIRE(holds([&] {
        const Grammar grammar = any_grammar({"a", "b", "c"});
        const AmbiguitySearch listed = search_ambiguity(grammar, 2'000'000);
        const TreeCountOutcome counted = count_trees_and_words(grammar, 500'000);
        const bool is_proved = is_provably_unambiguous(grammar);
        RC_ASSERT(!is_proved || (!listed.found && !counted.word));
        if (listed.found) RC_ASSERT(counted.length < static_cast<int>(listed.found->word.size()));
        if (!listed.found && !counted.word) proved.count(is_proved);
        if (!ambiguous.count(counted.word.has_value()) || !counted.word) return;
        const Parser parser(Language{grammar});
        Budget budget(budgets::one_word);
        RC_ASSERT(parser.two_trees(parser.grammar().letters_of(*counted.word), budget).has_value());
        RC_ASSERT(static_cast<int>(counted.word->size()) > listed.length);
    }));
    CHECK(ambiguous.percent() >= 25);
    CHECK(proved.percent() >= 70);
}

TEST_CASE("a repair mends the language", "[properties]") {
    Rate repairs;
    REQUIRE(holds([&] {
        const Language task{any_grammar()};
        const Grammar answer = with_a_slip(task.grammar);
        const Verdict verdict = compare_up_to(task, {answer}, 8);
        if (verdict.is_equal()) return;
        Referee referee({task, {"a", "b"}, {}, {{.min_length = 8, .budget = 0.3}}}, {answer}, verdict.witness);
        const auto repair = find_repair(referee, answer, {});
        repairs.count(repair.has_value());
        if (!repair) return;
        RC_ASSERT(repair->add.size() + repair->remove.size() <= 3U);
        RC_ASSERT(enumerate(repaired(answer, *repair), 6) == enumerate(task.grammar, 6));
    }));
    CHECK(repairs.percent() >= 95);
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
