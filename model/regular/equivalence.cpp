// Hopcroft and Karp (1971): walk both subset automata at once, breadth first, and merge the two subsets of each pair.
// A pair that is merged already needs no look, so the work is linear in the subsets, and the first pair that disagrees
// is reached by a shortest word. The subsets can be exponentially many in one direction of reading and few in the
// other, as for (a|b)*a(a|b)ⁿ. So both directions are tried, with little work and then with more.
#include "model/regular/equivalence.hpp"

#include "model/containers.hpp"
#include "model/regular/constructions.hpp"
#include "model/regular/subsets.hpp"

namespace cfgrade {
namespace {

class MergedSubsets {
public:
    /// Returns whether they were apart.
    bool merge(int of_first, int of_second) {
        const int one = root(2 * of_first), other = root(2 * of_second + 1);
        parents_[one] = other;
        return one != other;
    }

private:
    int root(int item) {
        while (std::ssize(parents_) <= item) parents_.push_back(static_cast<int>(parents_.size()));
        while (parents_[item] != item) item = parents_[item] = parents_[parents_[item]];
        return item;
    }

    std::vector<int> parents_;
};

/// The two have the same letters.
RegularDifference walk_subsets(const FiniteAutomaton& first, const FiniteAutomaton& second, std::int64_t work) {
    struct Pair {
        int of_first, of_second, earlier, letter, length;
    };
    std::vector<Pair> pairs{{0, 0, 0, no_letter, 0}};
    int length = 0;
    try {
        Budget budget(work);
        LazySubsets left(first, budget), right(second, budget);
        MergedSubsets merged;
        merged.merge(0, 0);
        for (int i = 0; i < std::ssize(pairs); ++i) {
            const Pair here = pairs[i];
            length = here.length - 1;
            if (left.is_final(here.of_first) != right.is_final(here.of_second)) {
                std::vector<int> letters;
                for (int at = i; at > 0; at = pairs[at].earlier) letters.push_back(pairs[at].letter);
                return {true, first.word(reversed(letters)), left.is_final(here.of_first)};
            }
            for (int letter = 0; letter < first.letter_count(); ++letter) {
                const int one = left.after(here.of_first, letter), other = right.after(here.of_second, letter);
                if (merged.merge(one, other)) pairs.push_back({one, other, i, letter, here.length + 1});
            }
        }
    } catch (const BudgetExhausted&) {
        return {.is_decided = false, .length = std::max(length, 0)};
    }
    return {};
}

}  // namespace

RegularDifference difference_between(const FiniteAutomaton& first, const FiniteAutomaton& second, double effort) {
    if (first.letters != second.letters) {
        const Names letters = concatenated(first.letters, without(second.letters, first.letters));
        return difference_between(over(first, letters), over(second, letters), effort);
    }
    int length = 0;
    for (const std::int64_t units : {budgets::first_subsets, budgets::more_subsets}) {
        const auto work = static_cast<std::int64_t>(static_cast<double>(units) * effort);
        RegularDifference forwards = walk_subsets(first, second, work);
        if (forwards.is_decided) return forwards;
        RegularDifference backwards = walk_subsets(reversal(first), reversal(second), work);
        if (backwards.word) backwards.word = reversed(*backwards.word);
        if (backwards.is_decided) return backwards;
        length = std::max(forwards.length, backwards.length);
    }
    return {.is_decided = false, .length = length};
}

std::optional<Word> word_between(const FiniteAutomaton& automaton, int first, int second) {
    FiniteAutomaton one = automaton, other = automaton;
    one.starts = {first};
    other.starts = {second};
    return difference_between(one, other).word;
}

}  // namespace cfgrade
