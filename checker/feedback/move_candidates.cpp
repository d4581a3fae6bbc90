// A missing move begins at a spot that some run on the missing word gets to. If the word needs it once, what it pushes
// must be removable on the way to one of that spot's exits, and the chart lists such strings. That misses a move which
// the word needs twice, so all moves with a short push are offered as well.
#include "checker/feedback/move_candidates.hpp"

#include <set>

#include "checker/feedback/pop_chart.hpp"
#include "model/containers.hpp"

namespace cfgrade {
namespace {

std::vector<Symbols> one_symbol_away(const Symbols& symbols, const Symbols& alphabet) {
    std::vector<Symbols> edits;
    for (std::size_t at = 0; at <= symbols.size(); ++at) {
        if (at < symbols.size()) edits.push_back(spliced(symbols, at, 1, {}));
        if (at + 1 < symbols.size()) edits.push_back(spliced(symbols, at, 2, {symbols[at + 1], symbols[at]}));
        for (const int other : alphabet) {
            if (at < symbols.size()) edits.push_back(spliced(symbols, at, 1, {other}));
            edits.push_back(spliced(symbols, at, 0, {other}));
        }
    }
    std::stable_sort(edits.begin(), edits.end(),
                     [](const Symbols& a, const Symbols& b) { return a.size() < b.size(); });
    return edits;
}

class MissingMoves {
public:
    MissingMoves(const NumberedAutomaton& automaton, const Symbols& word, const NumberedMove* like, Budget& budget,
                 const MoveVisitor& visit)
        : automaton_(automaton),
          word_(word),
          like_(like),
          budget_(budget),
          visit_(visit),
          chart_(automaton, word, budget),
          spots_(chart_.spots(budget)),
          seen_(automaton.moves.begin(), automaton.moves.end()) {
        // Who reads several letters at once in one move may do so in another.
        for (const NumberedMove& move :
             concatenated(automaton.moves, like != nullptr ? std::vector{*like} : std::vector<NumberedMove>{})) {
            if (move.read.size() > 1) longest_read_ = std::max(longest_read_, move.read.size() + 1);
        }
    }

    bool offer_all() {
        constexpr std::size_t longest_push = 8;
        // Who pops two symbols in one move may do so in another. The chart knows only the upper one, so those moves are
        // many, and come last.
        const auto pops_several = [](const NumberedMove& move) { return move.pop.size() > 1; };
        return offer(false, longest_push) ||
               (like_ == nullptr && any_of(automaton_.moves, pops_several) && offer(true, 1));
    }

private:
    bool offer(bool pops_two, std::size_t longest_push) {
        steps_ = 0;
        for (std::size_t length = 0; length <= longest_push; ++length) {
            for (const PopChart::Spot& spot : spots_) {
                for (NumberedMove& move : moves_from(spot, pops_two)) {
                    const int position = spot.position + static_cast<int>(move.read.size());
                    if (fill(move, spot, chart_.at(move.to, position), length)) return true;
                }
            }
        }
        return false;
    }

    /// Without their pushes.
    std::vector<NumberedMove> moves_from(const PopChart::Spot& spot, bool pops_two) {
        budget_.spend(100 * automaton_.is_final.size() + automaton_.moves.size());
        std::vector<Symbols> reads(1), pops;
        for (std::size_t end = spot.position + 1; end <= std::min(word_.size(), spot.position + longest_read_); ++end)
            reads.push_back(subrange(word_, spot.position, end));
        const auto pops_nothing = [](const NumberedMove& move) { return move.pop.empty() && !move.is_flip; };
        if (like_ != nullptr) {
            if (like_->pop.empty() || like_->pop[0] == spot.top) pops = {like_->pop};
        } else if (pops_two) {
            for (int below = 0; below < automaton_.stack_symbols && spot.top < automaton_.stack_symbols; ++below)
                pops.push_back({spot.top, below});
        } else {
            if (spot.top < automaton_.stack_symbols) pops.push_back({spot.top});
            if (any_of(automaton_.moves, pops_nothing)) pops.emplace_back();
        }
        std::vector<NumberedMove> moves;
        for (int to = 0; to < static_cast<int>(automaton_.is_final.size()); ++to) {
            for (const Symbols& read : reads) {
                for (const Symbols& pop : pops) moves.push_back({spot.state, read, pop, to, {}});
            }
        }
        if (like_ == nullptr) return moves;
        return filtered(moves,
                        [&](const NumberedMove& move) { return move.from == like_->from && move.to == like_->to; });
    }

    /// Extends the push, which can be removed on the way to each of `reached`, by `more` symbols.
    bool fill(NumberedMove& move, const PopChart::Spot& spot, const PopChart::Places& reached, std::size_t more) {
        constexpr std::size_t most_steps = 20'000;
        const std::size_t length = move.push.size() + more;
        if (++steps_ > most_steps || (length > 2 && (reached.empty() || spot.exits.empty()))) return false;
        budget_.spend(30 + 10 * automaton_.stack_symbols);
        if (more == 0) {
            const bool is_short = length < 2 || (length == 2 && (like_ != nullptr || move.push[1] == spot.top));
            const bool fits = (move.pop.empty() ? chart_.after(reached, spot.top) : reached).meets(spot.exits);
            const bool is_alike = like_ == nullptr || move.read == like_->read || move.push == like_->push;
            return (is_short || fits) && is_alike && seen_.insert(move).second && visit_(move);
        }
        for (int symbol = 0; symbol < automaton_.stack_symbols; ++symbol) {
            move.push.push_back(symbol);
            if (fill(move, spot, chart_.after(reached, symbol), more - 1)) return true;
            move.push.pop_back();
        }
        return false;
    }

    const NumberedAutomaton& automaton_;
    const Symbols& word_;
    const NumberedMove* like_;
    Budget& budget_;
    const MoveVisitor& visit_;
    PopChart chart_;
    std::vector<PopChart::Spot> spots_;
    std::set<NumberedMove> seen_;
    std::size_t longest_read_ = 1;
    std::size_t steps_ = 0;
};

}  // namespace

std::vector<NumberedMove> near_copies(const NumberedMove& move, const NumberedAutomaton& automaton,
                                      const Symbols& letters) {
    std::set<NumberedMove> seen(automaton.moves.begin(), automaton.moves.end());
    std::vector<NumberedMove> copies;
    const auto add = [&](auto NumberedMove::*part, const auto& value) {
        NumberedMove copy = move;
        copy.*part = value;
        if (seen.insert(copy).second) copies.push_back(std::move(copy));
    };
    for (int state = 0; state < static_cast<int>(automaton.is_final.size()); ++state) {
        add(&NumberedMove::to, state);
        add(&NumberedMove::from, state);
    }
    if (move.is_flip) return copies;
    Symbols stack;
    for (int symbol = 0; symbol < automaton.stack_symbols; ++symbol) stack.push_back(symbol);
    // A move pops more than one symbol only if the automaton is extended anyway.
    const bool is_extended = any_of(automaton.moves, [](const NumberedMove& other) {
        return !other.is_flip && (other.pop.size() != 1 || other.read.size() > 1);
    });
    for (const Symbols& read : one_symbol_away(move.read, letters)) {
        if (read.size() <= std::max<std::size_t>(move.read.size(), 1)) add(&NumberedMove::read, read);
    }
    for (const Symbols& push : one_symbol_away(move.push, stack)) add(&NumberedMove::push, push);
    for (const Symbols& pop : one_symbol_away(move.pop, stack)) {
        if (is_extended || pop.size() <= 1) add(&NumberedMove::pop, pop);
    }
    return copies;
}

bool offer_missing_moves(const NumberedAutomaton& automaton, const Symbols& missing, const NumberedMove* like,
                         Budget& budget, const MoveVisitor& visit) {
    return PopChart::can_chart(automaton, missing.size()) &&
           MissingMoves(automaton, missing, like, budget, visit).offer_all();
}

}  // namespace cfgrade
