#pragma once

#include <algorithm>
#include <iterator>
#include <numeric>
#include <vector>

namespace cfgrade {

/// How many items must be added, dropped, replaced or swapped with a neighbour to turn one sequence into the other.
template <class Sequence>
std::size_t edit_distance(const Sequence& a, const Sequence& b) {
    // What both begin and end with takes no edit, and is usually nearly all.
    const auto [x, y] = std::mismatch(a.begin(), a.end(), b.begin(), b.end());
    const auto ends =
        std::mismatch(a.rbegin(), std::make_reverse_iterator(x), b.rbegin(), std::make_reverse_iterator(y));
    const std::ptrdiff_t rows = ends.first.base() - x, columns = ends.second.base() - y;
    std::vector<std::size_t> older(columns + 1), old(older), row(older);
    std::iota(row.begin(), row.end(), 0);
    for (std::ptrdiff_t i = 1; i <= rows; ++i) {
        older.swap(old);
        old.swap(row);
        row[0] = i;
        for (std::ptrdiff_t j = 1; j <= columns; ++j) {
            row[j] = std::min({old[j] + 1, row[j - 1] + 1, old[j - 1] + (x[i - 1] == y[j - 1] ? 0 : 1)});
            if (i > 1 && j > 1 && x[i - 1] == y[j - 2] && x[i - 2] == y[j - 1])
                row[j] = std::min(row[j], older[j - 2] + 1);
        }
    }
    return row.back();
}

}  // namespace cfgrade
