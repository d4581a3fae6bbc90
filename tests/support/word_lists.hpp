#pragma once

#include <bitset>

#include "model/regular/regex.hpp"
#include "tests/support/testing.hpp"

// Regular languages over a and b as plain lists of their short words, straight from the definitions.
namespace cfgrade {

constexpr std::size_t longest_listed_word = 6;

/// A bit for each of listed_words().
using ListedWords = std::bitset<(2U << longest_listed_word) - 1>;

/// Shorter ones first.
inline const Names& listed_words() {
    static const Names all = [] {
        Names words{""};
        for (std::size_t i = 0; words[i].size() < longest_listed_word; ++i)
            append(words, {words[i] + "a", words[i] + "b"});
        return words;
    }();
    return all;
}

inline std::size_t place_of(const std::string& word) {
    std::size_t place = 0;
    for (const char letter : word) place = 2 * place + (letter == 'a' ? 1 : 2);
    return place;
}

inline ListedWords reversed_words(const ListedWords& words) {
    ListedWords reversed;
    for (const std::string& word : listed_words())
        reversed[place_of({word.rbegin(), word.rend()})] = words[place_of(word)];
    return reversed;
}

inline ListedWords concatenated_words(const ListedWords& first, const ListedWords& second) {
    ListedWords both;
    for (std::size_t i = 0; i < first.size(); ++i) {
        const std::string& begin = listed_words()[i];
        for (std::size_t j = 0; first[i] && j + 1 < 2U << (longest_listed_word - begin.size()); ++j) {
            if (second[j]) both.set(place_of(begin + listed_words()[j]));
        }
    }
    return both;
}

inline ListedWords starred_words(const ListedWords& words) {
    ListedWords star = 1;
    for (std::size_t round = 0; round < longest_listed_word; ++round) star |= concatenated_words(star, words);
    return star;
}

/// It may have at most 64 states.
inline ListedWords words_of(const FiniteAutomaton& automaton) {
    const auto after = [&](std::uint64_t states, const std::string& letter) {
        std::uint64_t next = 0;
        for (const Transition& move : automaton.moves) {
            if ((states >> move.from & 1) != 0 &&
                (move.letter == no_letter ? letter.empty() : automaton.letters[move.letter] == letter))
                next |= std::uint64_t{1} << move.to;
        }
        return next;
    };
    std::uint64_t starts = 0, finals = 0;
    for (const int state : automaton.starts) starts |= std::uint64_t{1} << state;
    for (const int state : automaton.finals()) finals |= std::uint64_t{1} << state;
    std::vector<std::uint64_t> reached;
    ListedWords words;
    for (std::size_t i = 0; i < words.size(); ++i) {
        std::uint64_t states = i == 0 ? starts : after(reached[(i - 1) / 2], i % 2 == 1 ? "a" : "b");
        for (std::uint64_t before = 0; before != states; states |= after(states, "")) before = states;
        reached.push_back(states);
        words[i] = (states & finals) != 0;
    }
    return words;
}

inline ListedWords words_of(const Regex& regex) {
    using Kind = Regex::Kind;
    std::vector<ListedWords> stack;
    for (const Regex::Node& node : regex.nodes) {
        ListedWords last;
        if (node.operands() == 2) {
            last = stack.back();
            stack.pop_back();
        }
        if (node.operands() == 0) stack.emplace_back();
        ListedWords& top = stack.back();
        if (node.kind == Kind::empty_word || node.kind == Kind::option) top.set(0);
        if (node.kind == Kind::letter) top.set(place_of(regex.letters[node.letter]));
        if (node.kind == Kind::concatenation) top = concatenated_words(top, last);
        if (node.kind == Kind::alternation) top |= last;
        if (node.kind == Kind::star) top = starred_words(top);
        if (node.kind == Kind::plus) top = concatenated_words(top, starred_words(top));
    }
    return stack.back();
}

}  // namespace cfgrade
