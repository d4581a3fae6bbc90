#pragma once

#include <algorithm>
#include <optional>
#include <vector>

#include "model/grammar.hpp"

namespace cfgrade {

/// The terminal that stands for a reversal.
inline const std::string reversal_mark = "®";

/// ρ(u®v) = u·ρ(vᴿ), where u holds no mark: read inwards from one end, and change ends at every mark.
template <class T>
std::vector<T> evaluate_reversals(const std::vector<T>& marked, const T& mark) {
    std::vector<T> word;
    bool from_left = true;
    for (std::size_t left = 0, right = marked.size(); left < right;) {
        const T& symbol = from_left ? marked[left++] : marked[--right];
        if (symbol == mark) {
            from_left = !from_left;
        } else {
            word.push_back(symbol);
        }
    }
    return word;
}

bool has_marks(const Grammar& grammar);

/// The greatest number of marks in a word of the grammar; nothing if there is no greatest.
std::optional<int> most_marks(const Grammar& grammar);

/// The number of marks to work with: the greatest, or `stated` if that is less.
/// Throws InputError if there is no bound, or one past the limit.
int mark_bound(const Grammar& grammar, std::optional<int> stated);

/// Which of `count` marks is the middle one, counting from 1.
constexpr int middle_mark(int count) { return (count + 2) / 2; }

}  // namespace cfgrade
