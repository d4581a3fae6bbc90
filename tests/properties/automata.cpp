#include "checker/language/compare.hpp"
#include "checker/language/parser.hpp"
#include "checker/language/runs.hpp"
#include "checker/language/shift_reduce.hpp"
#include "generator/documents/conversion.hpp"
#include "model/notation/automaton_writer.hpp"
#include "model/reversal.hpp"
#include "model/transform/automaton_forms.hpp"
#include "model/transform/automaton_to_grammar.hpp"
#include "model/transform/grammar_to_automaton.hpp"
#include "tests/properties/generators.hpp"

namespace cfgrade {
namespace {

/// A move that reads nothing never grows the stack, so the plain simulator misses no run.
Automaton any_automaton(int flips) {
    const Names states{"p", "q", "r"};
    const std::vector<Names> strings{{"Z"}, {"A"}, {}, {"A", "Z"}, {"Z", "A"}, {"A", "A"}};
    Automaton automaton{"p",
                        *rc::gen::element<std::optional<std::string>>("Z", "Z", std::nullopt),
                        {*rc::gen::elementOf(states)},
                        static_cast<Acceptance>(*rc::gen::element(0, 1, 2)),
                        {},
                        flips};
    const std::size_t kinds_of_pop = *rc::gen::element<std::size_t>(2, 4);
    for (std::vector<int> row : concatenated(draw_rows(6, 9), draw_rows(6, 9))) {
        row.resize(5, 1);
        Move move{states[row[0] % 3], std::vector<Word>{{}, {"a"}, {"b"}}[row[1] % 3], strings[row[2] % kinds_of_pop],
                  states[row[3] % 3], strings[row[4] % 6]};
        if (move.read.empty()) move.push = subrange(move.push, 0, move.pop.size());
        add_once(automaton.moves, flips > 0 && row[1] % 4 == 0 ? Move{move.from, {}, {}, move.to, {}, true} : move);
    }
    if (!can_flip(automaton)) automaton.flips = 0;
    RC_LOG() << write_text(automaton);
    return automaton;
}

/// Likewise, with long moves, and with so few states that most runs go on.
Automaton any_extended_automaton() {
    const Names states{"p", "q"};
    const std::vector<Names> strings{{}, {"Z"}, {"A"}, {"A", "Z"}, {"A", "A"}};
    Automaton automaton{"p", "Z", {"q"}, static_cast<Acceptance>(draw_below(3)), {}};
    if (draw_below(4) == 0) automaton.bottom.reset();
    for (int i = 0; i < 10; ++i) {
        Move move{one_of(states), one_of<Word>({{}, {"a"}, {"b"}, {"a", "b"}}), one_of(strings), one_of(states),
                  one_of(strings)};
        if (move.read.empty()) move.push = subrange(move.push, 0, move.pop.size());
        add_once(automaton.moves, move);
    }
    RC_LOG() << write_text(automaton);
    return automaton;
}

}  // namespace

TEST_CASE("an automaton's grammar, its runs and its printed forms agree with a plain simulator", "[properties]") {
    REQUIRE(holds([] {
        const Automaton automaton = any_automaton(*rc::gen::element(0, 0, 1, 2, 3));
        const std::set<Word> words = simulate(automaton, 4, 12);
        RC_ASSERT(words_of(language_of(automaton), 4) == words);
        for (const Word& word : {Word{}, Word{"a"}, Word{"a", "b"}, Word{"a", "a", "b"}}) {
            Budget budget(budgets::one_word);
            const std::optional<Run> run = accepting_run(automaton, word, budget);
            RC_ASSERT(run.has_value() == words.contains(word));
            if (run) RC_ASSERT(is_accepting(automaton, run->configurations.back()));
        }
        for (const char* notation : {"text", "rules", "json"})
            RC_ASSERT(write_text(parse_automaton(Conversion(automaton, {}).written_as(notation))) ==
                      write_text(automaton));
    }));
}

TEST_CASE("conversions between automata keep the language", "[properties]") {
    REQUIRE(holds([] {
        const Automaton automaton = any_automaton(0);
        const auto acceptance = static_cast<Acceptance>(*rc::gen::element(0, 1, 2));
        Construction<Automaton> work{automaton};
        make_accept_by(work, acceptance);
        RC_ASSERT(simulate(work.result, 4, 14) == simulate(automaton, 4, 12));
        make_ordinary(work);
        RC_ASSERT(is_ordinary(work.result) && work.result.acceptance == acceptance);
        RC_ASSERT(simulate(work.result, 4, 14) == simulate(automaton, 4, 12));
    }));
}

TEST_CASE("the triples of an extended automaton have its words, whenever its long moves read", "[properties]") {
    Rate made, with_words;
    REQUIRE(holds([&] {
        const Automaton automaton = any_extended_automaton();
        const std::set<Word> words = simulate(automaton, 4, 12);
        with_words.count(words.size() > 1);
        for (const Reads reads : {Reads::with_first_pops, Reads::with_last_pops, Reads::after_pops}) {
            const auto triples = by_triples(automaton, reads);
            if (made.count(triples.has_value()) && triples) RC_ASSERT(words_of({triples->result}, 4) == words);
        }
    }));
    CHECK(made.percent() >= 90);
    CHECK(with_words.percent() >= 30);
}

TEST_CASE("each automaton for a grammar has its language", "[properties]") {
    REQUIRE(holds([] {
        const Grammar grammar = any_grammar();
        for (const Method method : {Method::standard, Method::bottom_up, Method::from_gnf}) {
            const Automaton automaton =
                parse_automaton(write_text(automaton_for(grammar, {}, method, {}).automaton.value()));
            RC_ASSERT(words_of(language_of(automaton), 5) == enumerate(grammar, 5));
        }
    }));
}

TEST_CASE("reversal grammars, their automata, their normal form and both parsers have the evaluated words",
          "[properties]") {
    const std::set<Word> all = enumerate(parse_grammar("S -> aS | bS | ε"), 3);
    REQUIRE(holds([&] {
        const int marks = *rc::gen::element(0, 1, 2, 3);
        const Grammar grammar = any_grammar(marks == 0 ? Names{"a", "b"} : Names{"a", "®", "b"}, {"S", "A"});
        std::set<Word> values;
        for (const Word& word : enumerate(grammar, 3 + marks)) {
            if (std::count(word.begin(), word.end(), "®") <= marks && plain_rho(word).size() <= 3)
                values.insert(plain_rho(word));
        }
        const Language language = language_of(grammar, marks);
        RC_ASSERT(words_of(language, 3) == values);
        RC_ASSERT(words_of(language_of(flip_automaton(grammar, marks).result), 3) == values);
        RC_ASSERT(words_of(language_of(reversal_normal_form(grammar, marks).grammar), 3) == values);
        for (const Word& word : all) {
            Budget budget(budgets::one_word);
            const std::optional<ParseTree> tree = Parser(language).tree(word, budget);
            RC_ASSERT(tree.has_value() == values.contains(word));
            const Trace trace = tree ? trace_of(grammar, *tree) : Trace{};
            for (std::size_t i = 0; i < trace.size(); ++i)
                RC_ASSERT(contains(after_operation(grammar, trace[i].first, trace[i].second),
                                   trace[std::min(i + 1, trace.size() - 1)].first));
        }
    }));
}

}  // namespace cfgrade
