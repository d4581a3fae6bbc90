#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "model/budget.hpp"
#include "model/indexed_grammar.hpp"

namespace cfgrade {

/// Finite sets of words, as the nodes of one shared acyclic automaton. Equal sets are the same node.
/// The operations recurse once for each letter, so no deeper than limits::slice_length.
class Diagrams {
public:
    using Set = std::uint32_t;
    static constexpr Set nothing = 0;
    static constexpr Set only_epsilon = 1;

    /// Operations throw BudgetExhausted when `budget` runs out, or the nodes would pass `most_bytes`.
    Diagrams(int letters, std::size_t most_bytes);

    Budget budget{0};

    [[nodiscard]] int letters() const { return letters_; }
    [[nodiscard]] std::size_t size() const { return count_; }
    [[nodiscard]] bool has_epsilon(Set set) const { return shortest(set) == 0; }
    /// The rests of the words that begin with `letter`.
    [[nodiscard]] Set after(Set set, int letter) const { return cells_[set * stride_ + header + letter]; }
    [[nodiscard]] int longest(Set set) const { return static_cast<int>(cells_[set * stride_] >> 16); }

    /// `rests` has one set for each letter.
    Set make(bool with_epsilon, const std::vector<Set>& rests);
    Set with_epsilon(Set set, bool is_included);
    Set unite(Set a, Set b);
    /// The words xy of at most `length` letters with x in `left` and y in `right[length − |x|]`, where `right[n]`
    /// holds a language's words of at most n letters.
    Set concatenate(Set left, const Set* right, int length);

    /// A word that is in exactly one of two different sets.
    [[nodiscard]] Symbols distinguishing_word(Set a, Set b) const;
    [[nodiscard]] bool contains(Set set, const Symbols& word) const;

private:
    static constexpr std::size_t header = 2;  ///< the lengths, and the first parent
    struct Memo {
        Set a, b;
        std::uint32_t length;
        Set result;
    };
    struct Free {
        void operator()(void* memory) const;
    };
    template <class T>
    using Block = std::unique_ptr<T[], Free>;  // NOLINT(*-avoid-c-arrays)
    template <int Width>
    class Rests;

    [[nodiscard]] int shortest(Set set) const { return static_cast<int>(cells_[set * stride_] & 0xFFFF); }
    template <int Width>
    Set find_or_add(bool with_epsilon, const Set* rests);
    template <int Width>
    Set unite_as(Set a, Set b);
    template <int Width>
    Set concatenate_as(Set left, const Set* right, int length);
    void grow_nodes();
    void grow_table();
    Memo& memo(Set a, Set b, std::uint32_t length);

    int letters_;
    std::size_t width_;
    std::size_t stride_;
    std::size_t most_nodes_;
    std::size_t count_ = 2;
    std::size_t capacity_ = 0;
    Block<Set> cells_;
    std::vector<std::uint64_t> table_;  ///< a node's hash above its number
    std::size_t table_used_ = 0;
    Block<Memo> memos_;
    std::size_t memo_mask_ = 0;
};

}  // namespace cfgrade
