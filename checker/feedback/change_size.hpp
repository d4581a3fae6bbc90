#pragma once

#include <array>
#include <optional>
#include <set>
#include <vector>

#include "model/automaton.hpp"
#include "model/budget.hpp"
#include "model/containers.hpp"
#include "model/edit_distance.hpp"

/// How large a change to a grammar or an automaton is, in symbols. A piece is a rule or a move.
namespace cfgrade {

inline std::size_t distance(const Rule& a, const Rule& b) {
    return (a.head != b.head ? 1 : 0) + edit_distance(a.body, b.body);
}

inline std::size_t distance(const Move& a, const Move& b) {
    return (a.from != b.from ? 1 : 0) + (a.to != b.to ? 1 : 0) + (a.is_flip != b.is_flip ? 1 : 0) +
           edit_distance(a.read, b.read) + edit_distance(a.pop, b.pop) + edit_distance(a.push, b.push);
}

/// What is left of a piece without the names that a student is free to choose.
inline Names shape_of(const Rule& rule) {
    return mapped(rule.body, [](const Symbol& symbol) { return symbol.is_terminal ? symbol.name : ""; });
}

inline Names shape_of(const Move& move) {
    return concatenated({std::to_string(move.pop.size()), std::to_string(move.push.size())}, move.read);
}

/// How many of `pieces` have no twin in `source`. Renaming makes nothing new.
template <class Piece>
std::size_t count_new(const std::vector<Piece>& pieces, const std::vector<Piece>& source) {
    const auto shapes = [](const std::vector<Piece>& all) {
        return sorted(mapped(all, [](const Piece& piece) { return shape_of(piece); }));
    };
    const std::vector<Names> own = shapes(pieces), given = shapes(source);
    std::vector<Names> added;
    std::set_difference(own.begin(), own.end(), given.begin(), given.end(), std::back_inserter(added));
    return added.size();
}

/// A new piece costs the symbols in which it differs from the removed one nearest to it, or else all its symbols. A
/// removed piece that none replaces costs half of its own, since striking out takes no idea.
template <class Piece>
struct Change {
    struct Addition {
        Piece piece;
        std::optional<Piece> replaces;
        std::size_t cost;
    };

    /// Throws BudgetExhausted.
    Change(const std::vector<Piece>& removed, const std::vector<Piece>& added, Budget& budget)
        : additions(mapped(added, [](const Piece& piece) {
              return Addition{piece, {}, size_of(piece)};
          })) {
        std::set<std::array<std::size_t, 3>> pairs;  // the distance, and the numbers of an added and a removed piece
        for (std::size_t i = 0; i < added.size(); ++i) {
            for (std::size_t j = 0; j < removed.size(); ++j) {
                budget.spend(150 + 4 * size_of(removed[j]) * size_of(added[i]));
                pairs.insert({distance(removed[j], added[i]), i, j});
            }
        }
        std::vector<std::size_t> striking =
            mapped(removed, [](const Piece& piece) { return (size_of(piece) + 1) / 2; });
        for (const auto& [cost, i, j] : pairs) {
            if (additions[i].replaces || striking[j] == 0 || cost > additions[i].cost + striking[j]) continue;
            additions[i] = {added[i], removed[j], cost};
            striking[j] = 0;
        }
        for (const Addition& addition : additions) symbols += addition.cost;
        for (const std::size_t cost : striking) symbols += cost;
    }

    std::vector<Addition> additions;
    std::size_t symbols = 0;
};

}  // namespace cfgrade
