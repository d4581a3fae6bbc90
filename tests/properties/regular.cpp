// Every construction on regular languages against plain lists of words, for all small automata and expressions. The
// lists come from the definitions, on strings, and share no code with the constructions.
#include "checker/grader.hpp"
#include "checker/language/regular_key.hpp"
#include "checker/language/sealing.hpp"
#include "generator/sheets/own_texts.hpp"
#include "model/answer/markup/markup.hpp"
#include "model/notation/document.hpp"
#include "model/notation/regular/finite_lists.hpp"
#include "model/notation/regular/finite_reader.hpp"
#include "model/notation/regular/regular_writer.hpp"
#include "model/random.hpp"
#include "model/regular/constructions.hpp"
#include "model/regular/equivalence.hpp"
#include "model/regular/linear_grammars.hpp"
#include "model/regular/minimisation.hpp"
#include "model/regular/subsets.hpp"
#include "model/text/strings.hpp"
#include "tests/support/enumerator.hpp"
#include "tests/support/word_lists.hpp"

namespace cfgrade {
namespace {

/// All that have at most one move of each choice, with any final states.
std::vector<FiniteAutomaton> all_automata(int states, const std::vector<std::vector<Transition>>& choices,
                                          const std::vector<StateSet>& starts) {
    std::vector<FiniteAutomaton> all;
    for (int finals = 0; finals < 1 << states; ++finals) {
        for (const StateSet& start : starts) {
            all.push_back({.letters = {"a", "b"}, .starts = start});
            for (int state = 0; state < states; ++state)
                all.back().add_state("q" + std::to_string(state), (finals >> state & 1) != 0);
        }
    }
    for (const std::vector<Transition>& choice : choices) {
        const std::size_t without_it = all.size();
        for (const Transition& move : choice) {
            for (std::size_t i = 0; i < without_it; ++i) {
                FiniteAutomaton with_it = all[i];
                with_it.moves.push_back(move);
                all.push_back(with_it);
            }
        }
    }
    return all;
}

/// Total or not.
std::vector<FiniteAutomaton> all_deterministic(int states) {
    std::vector<std::vector<Transition>> choices(2 * static_cast<std::size_t>(states));
    for (int cell = 0; cell < 2 * states; ++cell) {
        for (int to = 0; to < states; ++to) choices[cell].push_back({cell / 2, cell % 2, to});
    }
    return all_automata(states, choices, {{0}});
}

/// With ε-moves, and one start or two.
std::vector<FiniteAutomaton> all_with_two_states() {
    std::vector<std::vector<Transition>> choices;
    for (int number = 0; number < 12; ++number) {
        const Transition move{number / 6, number / 2 % 3 - 1, number % 2};
        if (move.letter != no_letter || move.from != move.to) choices.push_back({move});
    }
    return all_automata(2, choices, {{0}, {0, 1}});
}

/// By the number of their nodes.
std::vector<Regex> all_regexes(std::size_t most_nodes) {
    using Kind = Regex::Kind;
    std::vector<std::vector<Regex::Nodes>> by_size{
        {}, {{{Kind::nothing}}, {{Kind::empty_word}}, {{Kind::letter, 0}}, {{Kind::letter, 1}}}};
    by_size.resize(most_nodes + 1);
    std::vector<Regex> all;
    for (std::size_t size = 1; size <= most_nodes; ++size) {
        for (const Regex::Nodes& part : by_size[size - 1]) {
            for (const Kind kind : {Kind::star, Kind::plus, Kind::option})
                by_size[size].push_back(concatenated(part, {{kind}}));
        }
        for (std::size_t left = 1; left + 1 < size; ++left) {
            for (const Regex::Nodes& first : by_size[left]) {
                for (const Regex::Nodes& second : by_size[size - 1 - left]) {
                    for (const Kind kind : {Kind::concatenation, Kind::alternation})
                        by_size[size].push_back(concatenated(concatenated(first, second), {{kind}}));
                }
            }
        }
        for (const Regex::Nodes& nodes : by_size[size]) all.push_back({{"a", "b"}, nodes});
    }
    return all;
}

ListedWords joined_words(const std::set<Word>& words) {
    ListedWords list;
    for (const Word& word : words) list.set(place_of(join(word, "")));
    return list;
}

/// Catch is slow to count millions of assertions, so only a failure is one.
void require_of(const FiniteAutomaton& automaton, const char* claim, bool holds) {
    if (!holds) FAIL(claim << ", for\n" << write_text(automaton));
}

FiniteAutomaton from_state(FiniteAutomaton automaton, int state) {
    automaton.starts = {state};
    return automaton;
}

}  // namespace

TEST_CASE("each construction on one automaton has the words that it should", "[properties]") {
    const std::vector<FiniteAutomaton> all = all_with_two_states();
    REQUIRE(all.size() == 8'192);
    for (const FiniteAutomaton& each : all) {
        const ListedWords words = words_of(each);
        const FiniteAutomaton subsets = subset_automaton(each).automaton, plain = without_epsilon_moves(each);
        require_of(each, "subsets", words_of(subsets) == words && is_deterministic(subsets) && is_total(subsets));
        require_of(each, "no ε-moves", words_of(plain) == words && !has_epsilon_moves(plain));
        require_of(each, "a sink", words_of(with_a_sink(each)) == words && is_total(with_a_sink(each)));
        require_of(each, "one start", words_of(with_one_start(each)) == words);
        require_of(each, "trimmed", words_of(trimmed(each)) == words);
        require_of(each, "minimal", words_of(minimal_automaton(each)) == words);
        require_of(each, "complement", words_of(complement(each)) == ~words);
        require_of(each, "reversal", words_of(reversal(each)) == reversed_words(words));
        require_of(each, "star", words_of(iteration(each)) == starred_words(words));
        require_of(each, "without ε", words_of(without_the_empty_word(each)) == ListedWords(words).reset(0));
        require_of(each, "expression", words_of(regex_of(each)) == words);
        require_of(each, "membership", all_of(listed_words(), [&](const std::string& text) {
                       const Word word = mapped(text, [](char letter) { return std::string(1, letter); });
                       return accepts(each, word) == words[place_of(text)] &&
                              (text.size() > 3 || accepting_run(each, word).has_value() == words[place_of(text)]);
                   }));
    }
}

TEST_CASE("grammars, pushdown automata and texts have the words of their finite automaton", "[properties]") {
    const std::vector<FiniteAutomaton> all = all_with_two_states();
    for (std::size_t i = 0; i < all.size(); i += 23) {
        const FiniteAutomaton& each = all[i];
        const ListedWords words = words_of(each);
        for (const Grammar& grammar :
             {right_linear_grammar(each), left_linear_grammar(each), strictly_regular_grammar(each)}) {
            require_of(each, "to a grammar", joined_words(enumerate(grammar, longest_listed_word)) == words);
            require_of(each, "from a grammar", words_of(finite_automaton_of(grammar).value()) == words);
        }
        require_of(each, "with a stack",
                   joined_words(simulate(as_pushdown_automaton(each), longest_listed_word, 2)) == words);
        for (const std::string& text : {write_text(each), write_table(each)})
            require_of(each, "read back", words_of(read_document(text).value.finite_automaton()) == words);
    }
}

TEST_CASE("a plain list of moves is read as any text would be", "[properties]") {
    int lists = 0;
    for (const FiniteAutomaton& each : all_deterministic(2)) {
        const std::string text = write_text(each);
        const std::optional<Reading> listed = read_if_list_of_moves(text, {});
        if (!listed) continue;
        ++lists;
        const Reading read = read_finite_automaton(plain_lines(text, Alphabet(std::nullopt), Topic::regular), {});
        require_of(each, "the same",
                   write_text(listed->value.finite_automaton()) == write_text(read.value.finite_automaton()) &&
                       listed->all_notes().size() == read.all_notes().size());
    }
    CHECK(lists > 100);
    CHECK(!read_if_list_of_moves("start: q0\nfinal: q1\nδ(q0, a) = q1 or q0\n", {}));
}

TEST_CASE("each construction on two automata has the words that it should", "[properties]") {
    const std::vector<FiniteAutomaton> all = all_deterministic(2), others = all_with_two_states();
    REQUIRE(all.size() == 324);
    const std::vector<ListedWords> lists = mapped(all, [](const FiniteAutomaton& each) { return words_of(each); });
    const auto try_pair = [](const FiniteAutomaton& first, const ListedWords& ones, const FiniteAutomaton& second,
                             const ListedWords& twos) {
        const FiniteAutomaton both = side_by_side(first, second), left = completed(first), right = completed(second);
        require_of(both, "union", words_of(both) == (ones | twos));
        require_of(both, "concatenation", words_of(concatenation(first, second)) == concatenated_words(ones, twos));
        require_of(both, "intersection", words_of(product(first, second, PairIsFinal::if_both)) == (ones & twos));
        require_of(both, "union of pairs", words_of(product(left, right, PairIsFinal::if_either)) == (ones | twos));
        require_of(both, "difference",
                   words_of(product(left, right, PairIsFinal::if_only_the_first)) == (ones & ~twos));
        const RegularDifference difference = difference_between(first, second);
        const std::string* shortest = first_where(
            listed_words(), [&](const std::string& word) { return ones[place_of(word)] != twos[place_of(word)]; });
        require_of(both, "equivalence", difference.is_decided && difference.word.has_value() == (shortest != nullptr));
        if (shortest == nullptr) return require_of(both, "one digest", digest_of(first) == digest_of(second));
        const std::size_t witness = place_of(join(difference.word.value(), ""));
        require_of(both, "a shortest witness",
                   difference.word.value().size() == shortest->size() && ones[witness] == difference.is_in_first &&
                       twos[witness] != difference.is_in_first);
    };
    for (std::size_t i = 0; i < all.size(); ++i) {
        for (std::size_t j = 0; j < all.size(); ++j) try_pair(all[i], lists[i], all[j], lists[j]);
    }
    for (std::size_t i = 0; i < others.size(); ++i) {
        const FiniteAutomaton& second = others[i * 37 % others.size()];
        try_pair(others[i], words_of(others[i]), second, words_of(second));
    }
}

TEST_CASE("states share a class exactly if they have the same words", "[properties]") {
    const std::vector<FiniteAutomaton> all = all_deterministic(3);
    REQUIRE(all.size() == 32'768);
    for (const FiniteAutomaton& each : all) {
        const std::vector<ListedWords> from =
            mapped(each.all_states(), [&](int state) { return words_of(from_state(each, state)); });
        const Partition classes = equivalent_states(each);
        for (int first = 0; first < 3; ++first) {
            const int second = (first + 1) % 3;
            const std::optional<Word> word = word_between(each, first, second);
            require_of(each, "classes", (classes[first] == classes[second]) == (from[first] == from[second]));
            require_of(each, "a word between",
                       word ? (from[first] ^ from[second])[place_of(join(*word, ""))] : from[first] == from[second]);
        }
        const FiniteAutomaton least = minimal_automaton(each);
        std::vector<ListedWords> residuals;
        for (const int state : reachable_states(least)) add_once(residuals, words_of(from_state(least, state)));
        require_of(each, "minimal", words_of(least) == from[0] && residuals.size() == least.states.size());
        require_of(each, "quotient", words_of(quotient(each, classes)) == from[0]);
    }
}

TEST_CASE("the automata and the text of an expression have its words", "[properties]") {
    const std::vector<Regex> all = all_regexes(6);
    REQUIRE(all.size() > 9'000);
    for (const Regex& each : all) {
        const ListedWords words = words_of(each);
        bool holds = words_of(thompson_automaton(each)) == words && words_of(position_automaton(each)) == words;
        for (const std::optional<Plus> plus : {std::optional<Plus>(), std::optional(Plus::alternation)}) {
            const Reading read =
                read_document("regex: " + regex_text(each, plus), {.terminals = each.letters, .plus = plus});
            holds &= read.doubts.empty() && words_of(read.value.regex()) == words;
        }
        if (!holds) FAIL(regex_text(each));
    }
}

TEST_CASE("a pushdown automaton and a finite one have their common words as a product", "[properties]") {
    const Automaton brackets = parse_automaton(
        "start: p\nstack: Z\nfinal: f\nδ(p,a,Z) = (p,AZ), δ(p,a,A) = (p,AA), δ(p,b,A) = (p,ε), δ(p,ε,Z) = (f,Z)");
    const ListedWords balanced = joined_words(simulate(brackets, longest_listed_word, 8));
    REQUIRE(balanced.count() == 9);
    for (const FiniteAutomaton& each : all_deterministic(2))
        require_of(
            each, "product",
            joined_words(simulate(product(brackets, each), longest_listed_word, 8)) == (balanced & words_of(each)));
}

TEST_CASE("an answer is right exactly if it has the words, with the reference or its sealed key", "[properties]") {
    const std::vector<FiniteAutomaton> all = all_deterministic(3);
    Random random(1);
    int right = 0;
    for (int round = 0; round < 300; ++round) {
        const FiniteAutomaton& reference = random.pick(all);
        FiniteAutomaton answer = reference;
        if (answer.moves.empty()) continue;
        answer.moves[random.below(answer.moves.size())].to = static_cast<int>(random.below(3));
        const Exercise open =
            parse_exercise("language: secret\nterminals: [a, b]\nautomaton: |\n" +
                               indented(write_text(reference), "  ") + "steps: [{task: finite-automaton}]",
                           "test");
        const Grade grade = grade_answer(open, write_table(answer));
        require_of(answer, "the verdict", grade.is_right() == (words_of(answer) == words_of(reference)));
        require_of(answer, "the key's score", grade_answer(sealed(open), write_table(answer)).score() == grade.score());
        right += grade.is_right() ? 1 : 0;
    }
    CHECK((right > 50 && right < 250));
}

}  // namespace cfgrade
