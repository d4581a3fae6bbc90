// What the certificate checker trusts, against plain lists of words.
#include "checker/language/counting_guesser.hpp"
#include "checker/language/prover.hpp"
#include "generator/audit/slips.hpp"
#include "model/analysis.hpp"
#include "tests/properties/generators.hpp"

namespace cfgrade {
namespace {

int small_weight() { return static_cast<int>(draw_below(7)) - 3; }

CountingLanguage any_counting_language() {
    return {
        {small_weight(), small_weight()}, small_weight(), draw_below(2) == 0, draw_below(2) == 0, draw_below(2) == 0};
}

bool counts_right(const CountingLanguage& language, const Word& word) {
    int sum = language.offset;
    for (const std::string& letter : word) sum += language.weights[letter == "a" ? 0 : 1];
    return language.passes(sum);
}

std::set<Word> non_empty_words(const Grammar& grammar, int length) {
    std::set<Word> words = words_of({grammar}, length);
    words.erase(Word{});
    return words;
}

Grammar any_linear_grammar() {
    Grammar grammar = any_grammar();
    for (Rule& rule : grammar.rules) {
        bool has_nonterminal = false;
        std::erase_if(rule.body, [&](const Symbol& symbol) {
            return !symbol.is_terminal && std::exchange(has_nonterminal, true);
        });
    }
    return make_grammar(grammar.start, grammar.rules);
}

}  // namespace

TEST_CASE("the grammars of a counting language have exactly its words", "[properties]") {
    const std::set<Word> all = enumerate(parse_grammar("S -> aS | bS | ε"), 9);
    REQUIRE(holds([&] {
        const CountingLanguage language = any_counting_language();
        std::set<Word> members = all;
        std::erase_if(members, [&](const Word& word) { return !counts_right(language, word); });
        for (const CountingStyle style : {CountingStyle::debts, CountingStyle::balanced})
            RC_ASSERT(words_of({counting_grammar(language, {"a", "b"}, style)}, 9) == members);
    }));
}

TEST_CASE("ranges of weights put a grammar within a counting language only if it is", "[properties]") {
    Rate within;
    REQUIRE(holds([&] {
        const Grammar grammar = without_useless(any_grammar());
        const IndexedGrammar indexed(grammar, {"a", "b"});
        const std::set<Word> words = words_of({grammar}, 8);
        for (int round = 0; round < 20 && !words.empty(); ++round) {
            const CountingLanguage language = any_counting_language();
            Budget budget(budgets::counting_guess);
            const bool is_shown = proves_within(weight_ranges(indexed, language, budget), indexed, language);
            const bool seems_so = all_of(words, [&](const Word& word) { return counts_right(language, word); });
            RC_ASSERT(seems_so || !is_shown);
            if (seems_so) within.count(is_shown);
        }
    }));
    CHECK(within.percent() >= 75);
}

TEST_CASE("classes and frames keep the words", "[properties]") {
    Rate split, framed;
    REQUIRE(holds([&] {
        const Grammar grammar = prepared_for_proof(any_grammar(), Inlining::long_rules);
        const std::set<Word> words = words_of({grammar}, 8);
        for (const WordClasses classes : {WordClasses::parity, WordClasses::blocks}) {
            try {
                RC_ASSERT(words_of({split_by(classes, grammar)}, 8) == words);
                split.count(true);
            } catch (const TooLarge&) {
                split.count(false);
            }
        }
        const std::optional<Unframed> inner = without_frame(grammar, grammar);
        if (!framed.count(inner.has_value()) || !inner) return;
        const Form whole = concatenated(concatenated(form_of(inner->frame.before), {nonterminal(inner->first.start)}),
                                        form_of(inner->frame.after));
        RC_ASSERT(words_of({make_grammar("Whole", concatenated(inner->first.rules, {{"Whole", whole}}))}, 8) == words);
    }));
    CHECK(split.percent() >= 70);
    CHECK(framed.percent() >= 20);
}

TEST_CASE("reading from both ends proves only what is equal, and finds shortest witnesses", "[properties]") {
    Rate proved, refuted;
    REQUIRE(holds([&] {
        const Grammar first = any_linear_grammar();
        RC_PRE(!first.rules.empty());
        const Grammar second = one_of(single_slips(first, {"a", "b"})).answer;
        const std::set<Word> one = non_empty_words(first, 9), other = non_empty_words(second, 9);
        Prover prover({first}, {second}, false);
        const std::optional<Witness> witness = prover.decide_from_both_ends(1'000'000);
        if (prover.proof()) RC_ASSERT(one == other);
        if (one == other && generates_epsilon(first) == generates_epsilon(second))
            proved.count(prover.proof() != nullptr);
        if (one != other) refuted.count(witness.has_value());
        if (!witness || witness->word.size() > 9) return;
        RC_ASSERT(one.contains(witness->word) == (witness->in == Side::first));
        RC_ASSERT(other.contains(witness->word) == (witness->in == Side::second));
        const int shorter = static_cast<int>(witness->word.size()) - 1;
        RC_ASSERT(non_empty_words(first, shorter) == non_empty_words(second, shorter));
    }));
    CHECK(proved.percent() >= 60);
    CHECK(refuted.percent() >= 85);
}

}  // namespace cfgrade
