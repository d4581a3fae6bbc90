#include "checker/language/regular_key.hpp"

#include "model/random.hpp"
#include "model/regular/constructions.hpp"
#include "model/regular/minimisation.hpp"

namespace cfgrade {
namespace {

/// Returns the number of the subtree's root, or 0 if it has no member. It recurses no deeper than the key is long.
int add_tree_of_words(const FiniteAutomaton& least, const Successors& successors, int state, int depth,
                      SealedKey& key) {
    std::vector<int> node{least.is_final(state) ? 1 : 0};
    for (int letter = 0; letter < least.letter_count(); ++letter)
        node.push_back(depth == key.length
                           ? 0
                           : add_tree_of_words(least, successors, successors.of(state, letter)[0], depth + 1, key));
    if (count_of(node, 0) == node.size()) return 0;
    key.nodes.push_back(node);
    return static_cast<int>(key.nodes.size());
}

/// Random walks that choose only among the letters with which they can still end on the wanted side.
std::vector<Word> longer_words(const FiniteAutomaton& least, const Successors& successors, bool are_members,
                               int beyond) {
    constexpr int lengths = 10, words_of_a_length = 3;
    std::vector<std::vector<bool>> can_end{
        mapped(least.states, [&](const auto& state) { return state.is_final == are_members; })};
    const auto letters_from = [&](int state, int left) {
        std::vector<int> letters;
        for (int letter = 0; letter < least.letter_count(); ++letter) {
            if (can_end[left - 1][successors.of(state, letter)[0]]) letters.push_back(letter);
        }
        return letters;
    };
    Random random(1);
    std::vector<Word> words;
    for (int length = 1; length <= beyond + lengths; ++length) {
        can_end.push_back(mapped(least.all_states(), [&](int state) { return !letters_from(state, length).empty(); }));
        for (int i = 0; i < words_of_a_length && length > beyond && can_end[length][least.starts[0]]; ++i) {
            std::vector<int> word;
            for (int state = least.starts[0]; std::ssize(word) < length; state = successors.of(state, word.back())[0])
                word.push_back(random.pick(letters_from(state, length - static_cast<int>(word.size()))));
            add_once(words, least.word(word));
        }
    }
    return words;
}

}  // namespace

int regular_key_length(std::size_t letters) {
    return letters <= 2 ? 5 : letters == 3 ? 4 : letters <= 5 ? 3 : letters <= 10 ? 2 : 1;
}

std::vector<std::vector<int>> all_short_words(std::size_t letters) {
    std::vector<std::vector<int>> words(1);
    for (std::size_t i = 0; i < words.size() && std::ssize(words[i]) < regular_key_length(letters); ++i) {
        for (std::size_t letter = 0; letter < letters; ++letter)
            words.push_back(concatenated(words[i], {static_cast<int>(letter)}));
    }
    return words;
}

SealedKey regular_key(const FiniteAutomaton& automaton) {
    const FiniteAutomaton least = over(minimal_automaton(automaton), automaton.letters);
    const Successors successors(least);
    SealedKey key{.length = regular_key_length(least.letters.size()), .digest = digest_of(least)};
    add_tree_of_words(least, successors, least.starts[0], 0, key);
    key.members = longer_words(least, successors, true, key.length);
    key.others = longer_words(least, successors, false, key.length);
    return key;
}

}  // namespace cfgrade
