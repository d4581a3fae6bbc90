// The beginnings of a grammar's words have a grammar too: a beginning of A → BC is one of B, or all of B and one of C.
// One chart for it tells how much of a word is such a beginning.
#include "checker/language/dead_ends.hpp"

#include "checker/language/parser.hpp"
#include "checker/language/slices.hpp"
#include "model/containers.hpp"
#include "model/limits.hpp"

namespace cfgrade {
namespace {

/// Adds a nonterminal for the non-empty beginnings of each symbol's words, and returns that of `start`.
int add_beginnings(IndexedGrammar& grammar, int start) {
    const int symbols = grammar.size();
    for (int symbol = 0; symbol < symbols; ++symbol) grammar.add_nonterminal();
    for (const auto& [head, body] : std::vector(grammar.rules)) {
        grammar.add_rule(symbols + head, {symbols + body[0]});
        if (body.size() > 1) grammar.add_rule(symbols + head, {body[0], symbols + body[1]});
    }
    for (int letter = 0; letter < grammar.letters; ++letter) grammar.add_rule(symbols + letter, {letter});
    return symbols + start;
}

DeadEnd dead_end_in_slices(const Language& language, const Word& word, Budget& budget) {
    const IndexedGrammar indexed(language.grammar);
    Diagrams diagrams(indexed.letters, std::size_t{32} << 20);
    diagrams.budget = Budget(budget.left());
    DeadEnd end{.length = std::min(static_cast<int>(word.size()) + 8, limits::slice_length)};
    Diagrams::Set rests = Slices(language, indexed.alphabet(), diagrams).up_to(*end.length);
    for (const int letter : indexed.letters_of(word)) {
        if (letter < 0 || diagrams.after(rests, letter) == Diagrams::nothing) break;
        rests = diagrams.after(rests, letter);
        ++end.read;
    }
    for (int letter = 0; letter < indexed.letters; ++letter) {
        if (diagrams.after(rests, letter) != Diagrams::nothing) end.next.push_back(indexed.names[letter]);
    }
    end.may_end = diagrams.has_epsilon(rests);
    return end;
}

}  // namespace

DeadEnd dead_end_of(const Language& language, const Word& word, Budget& budget) {
    if (language.marks) return dead_end_in_slices(language, word, budget);
    const IndexedGrammar indexed(language.grammar);
    const BinaryGrammar binary(indexed);
    // A nonterminal that derives only ε has no rules here, and the rules that use it must go.
    IndexedGrammar extended(Grammar{}, indexed.alphabet());
    while (extended.size() < binary.grammar.size()) extended.add_nonterminal();
    const ShortestWords shortest(binary.grammar);
    for (const auto& rule : binary.grammar.rules) {
        if (shortest.length_of(rule.body) != ShortestWords::none) extended.add_rule(rule.head, rule.body);
    }
    const int start = binary.stand_in[indexed.start()], beginnings = add_beginnings(extended, start);
    const Parser parser(std::move(extended));

    Symbols letters = indexed.letters_of(word);
    const Chart chart = parser.chart(letters, budget);
    const std::vector<int> ends = chart.ends(beginnings, 0, static_cast<int>(letters.size()));
    const int read = ends.empty() ? 0 : ends.back();
    DeadEnd end{static_cast<std::size_t>(read),
                {},
                read == 0 ? binary.nullable[indexed.start()] : chart.derives(start, 0, read)};
    letters.resize(read + 1);
    for (int letter = 0; letter < indexed.letters; ++letter) {
        letters.back() = letter;
        if (parser.chart(letters, budget).derives(beginnings, 0, read + 1)) end.next.push_back(indexed.names[letter]);
    }
    return end;
}

}  // namespace cfgrade
