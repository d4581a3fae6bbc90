// With several slips, no single change gets rid of a witness, so the search of repair.cpp has nothing to follow. But a
// change that mends one slip brings the short words nearer to the right ones. So this search goes downhill: it always
// goes on from the nearest answer so far, by the changes of one of its pieces, a rule or a move. Pieces that do more
// harm than good come first. That is learnt by leaving each out in turn. Before all that, it tries the pieces that the
// course's own method gives, where the answer has a near copy of one.
#pragma once

#include <map>
#include <utility>

#include "checker/feedback/change_size.hpp"
#include "checker/feedback/referee.hpp"
#include "model/diagnostic.hpp"

namespace cfgrade {

/// `Changes` knows the answer's pieces, and what may be made of them.
template <class Changes>
class SlipSearch {
public:
    using Piece = typename Changes::Piece;
    using Pieces = std::vector<Piece>;

    SlipSearch(Referee& referee, const Changes& changes) : referee_(referee), changes_(changes) {}

    template <class Result>
    std::optional<Result> run() {
        referee_.allow(Changes::first_budget);
        try {
            length_ = referee_.telling_length();
            try_the_expected();
            // Mending what only longer words show is a new start, with those words in view.
            for (int length = -1; length != length_ && !found_;) {
                length = length_;
                distances_.clear();
                open_.clear();
                add({changes_.pieces(), distance_of(changes_.pieces())});
                while (!open_.empty() && !found_ && length == length_)
                    go_on(std::move(open_.extract(open_.begin()).mapped()));
            }
        } catch (const BudgetExhausted&) {
            // What was found by then stands.
        }
        if (!found_) return std::nullopt;
        return Result{without(changes_.pieces(), *found_), without(*found_, changes_.pieces())};
    }

private:
    static constexpr std::size_t most_slips = 4;

    struct Suspect {
        std::size_t place;
        bool keeps_its_shape;
    };

    struct Attempt {
        Pieces pieces;
        double distance;
        std::size_t slips = 0;
        /// The changes that are yet to be tried, the likeliest last. Nothing until the pieces are ranked.
        std::optional<std::vector<Suspect>> suspects = {};
        std::size_t rounds = 0;
    };

    /// An attempt that has often been gone on from gives way to others, and so does one that has changed much.
    void add(Attempt attempt) {
        const std::size_t wear = (4 + attempt.rounds) * (3 + attempt.slips) * (3 + attempt.slips);
        // Without any word it may still be one symbol from right, and whatever gives it a word would crowd it out.
        const double distance = attempt.distance < 2 ? attempt.distance : 0.2;
        const double rank = (distance + 0.001) * static_cast<double>(wear);
        open_.emplace(rank, std::move(attempt));
    }

    double distance_of(const Pieces& pieces) {
        try {
            const double distance = referee_.distance(changes_.language_with(pieces), length_);
            // An answer to another task never gets this near, and should be done with soon.
            if (distance < 0.4 && !std::exchange(has_come_near_, true)) referee_.allow(4 * Changes::first_budget);
            return distance;
        } catch (const TooLarge&) {
            referee_.budget.spend(budgets::repair_comparison);
            return 2;
        }
    }

    void try_the_expected() {
        constexpr std::size_t most_changes = 12;
        const Pieces &own = changes_.pieces(), expected = changes_.expected_pieces(), absent = without(expected, own);
        std::vector<std::pair<std::size_t, Piece>> changes;
        for (std::size_t place = 0; place < own.size(); ++place) {
            referee_.budget.spend(100 * expected.size());
            for (const Piece& piece : contains(expected, own[place]) ? Pieces{} : absent) {
                if (distance(own[place], piece) == 1) add_once(changes, {place, piece});
            }
        }
        changes = subrange(changes, 0, most_changes);
        const Attempt none{own, 0};
        for (const auto& [place, piece] : changes) consider(none, spliced(own, place, 1, {piece}));
        for (std::size_t i = 0; i < changes.size(); ++i) {
            for (std::size_t j = 0; j < i; ++j) {
                if (changes[i].first == changes[j].first || changes[i].second == changes[j].second) continue;
                Pieces pieces = own;
                for (const auto& [place, piece] : {changes[i], changes[j]}) pieces[place] = piece;
                consider(none, std::move(pieces));
            }
        }
        Pieces with_all = own;
        for (const auto& [place, piece] : reversed(changes)) with_all[place] = piece;
        if (changes.size() > 2 && without(own, with_all).size() <= most_slips) consider(none, std::move(with_all));
    }

    void go_on(Attempt attempt) {
        if (!attempt.suspects) {
            rank_the_suspects(attempt);
            for (const Piece& piece : changes_.new_pieces_for(attempt.pieces)) {
                consider(attempt, concatenated(attempt.pieces, {piece}), true);
                if (found_) return prefer_a_typo(piece);
            }
        }
        std::vector<Suspect>& suspects = attempt.suspects.value();
        if (suspects.empty() || found_) return;
        const Suspect suspect = suspects.back();
        suspects.pop_back();
        const Piece& piece = attempt.pieces[suspect.place];
        for (const Piece& copy : changes_.near_copies_of(piece)) {
            if (Changes::has_the_shape_of(copy, piece) == suspect.keeps_its_shape)
                consider(attempt, spliced(attempt.pieces, suspect.place, 1, {copy}));
        }
        attempt.rounds += suspect.keeps_its_shape ? 0 : 1;
        add(std::move(attempt));
    }

    /// A typo may have made a piece harmless, so that the right one only seems to be missing.
    void prefer_a_typo(const Piece& added) {
        const Pieces extended = found_.value();
        for (const Piece& piece : changes_.pieces()) {
            if (found_ == extended && contains(extended, added) && distance(piece, added) == 1 &&
                !changes_.is_given(piece))
                verify(without(extended, {piece}));
        }
    }

    void rank_the_suspects(Attempt& attempt) {
        std::vector<std::pair<double, std::size_t>> without_each;
        for (std::size_t place = 0; place < attempt.pieces.size(); ++place) {
            // A piece that has been mended, or is the task's own, is the last to be suspected.
            const Piece& piece = attempt.pieces[place];
            const bool is_trusted = !contains(changes_.pieces(), piece) || changes_.is_given(piece);
            const double distance = consider(attempt, spliced(attempt.pieces, place, 1, {}), true);
            without_each.emplace_back(distance + (is_trusted && distance >= attempt.distance ? 2 : 0), place);
        }
        // A symbol in place of another is the commonest slip, and has the fewest candidates.
        std::multimap<std::size_t, Suspect, std::greater<>> by_rank;
        for (const auto& entry : sorted(without_each)) {
            const std::size_t rank = by_rank.size() / 2;
            by_rank.insert({{rank, {entry.second, true}}, {3 * rank + 2, {entry.second, false}}});
        }
        attempt.suspects = mapped(by_rank, [](const auto& entry) { return entry.second; });
    }

    /// Returns the distance of `pieces`, which are one change away from `from`. A whole piece more or less is seldom
    /// the slip where a symbol would do as well.
    double consider(const Attempt& from, Pieces pieces, bool is_a_whole_piece = false) {
        if (found_) return 0;
        const auto [entry, is_new] = distances_.try_emplace(sorted(pieces));
        if (!is_new) return entry->second;
        const double distance = entry->second = distance_of(pieces);
        if (distance == 0) {
            verify(pieces);
        } else if (distance < from.distance && from.slips + 1 < most_slips) {
            add({.pieces = std::move(pieces),
                 .distance = distance,
                 .slips = from.slips + 1,
                 .rounds = is_a_whole_piece ? 4U : 0U});
        }
        return distance;
    }

    void verify(const Pieces& pieces) {
        const WorkMeter meter;
        const bool has_the_properties = changes_.has_the_properties(pieces);
        referee_.budget.spend(meter.units());
        if (!has_the_properties) return;
        const Language language = changes_.language_with(pieces);
        if (!referee_.compare_quickly(language) && referee_.passes(language)) {
            found_ = Pieces{};
            for (const Piece& piece : pieces) add_once(*found_, piece);
        } else {
            length_ = referee_.telling_length();
        }
    }

    Referee& referee_;
    const Changes& changes_;
    int length_ = 0;
    bool has_come_near_ = false;
    std::multimap<double, Attempt> open_;  ///< the most promising first
    std::map<Pieces, double> distances_;
    std::optional<Pieces> found_;
};

}  // namespace cfgrade
