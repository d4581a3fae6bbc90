// The triples [p,X,q] of the textbook's grammar, for one word and with positions: a move that pops X removes it on the
// way to wherever all that it pushes is removed. Filled from the end of the word, the chart is exact also where the
// automaton can push for ever, and cheap enough to try thousands of changed automata.
#include "checker/feedback/pop_chart.hpp"

#include <map>

#include "model/containers.hpp"

namespace cfgrade {
namespace {

const Symbols no_symbols;

int charted_states(const NumberedAutomaton& automaton) {
    std::size_t states = automaton.is_final.size() + 1;
    for (const NumberedMove& move : automaton.moves) states += std::max<std::size_t>(move.pop.size(), 1) - 1;
    return static_cast<int>(states);
}

}  // namespace

bool PopChart::Places::add_all(const Places& others) {
    std::uint64_t news = 0;
    for (std::size_t i = 0; i < bits_.size(); ++i)
        news |= others.bits_[i] & ~std::exchange(bits_[i], bits_[i] | others.bits_[i]);
    return news != 0;
}

bool PopChart::Places::meets(const Places& others) const {
    std::uint64_t common = 0;
    for (std::size_t i = 0; i < bits_.size(); ++i) common |= bits_[i] & others.bits_[i];
    return common != 0;
}

bool PopChart::can_chart(const NumberedAutomaton& automaton, std::size_t length) {
    return charted_states(automaton) * (length + 1) <= Places::most &&
           !any_of(automaton.moves, [](const NumberedMove& move) { return move.is_flip; });
}

PopChart::PopChart(const NumberedAutomaton& automaton, const Symbols& word, Budget& budget)
    : automaton_(automaton),
      word_(word),
      states_(charted_states(automaton)),
      positions_(static_cast<int>(word.size()) + 1),
      empty_stack_(automaton.stack_symbols),
      pops_(entry(place(states_, 0), 0)) {
    int spare_state = static_cast<int>(automaton.is_final.size());
    for (const NumberedMove& move : automaton.moves) add_steps(move, spare_state);
    add_acceptance();
    budget.spend(100 + pops_.size() + 5 * steps_.size());
    std::vector<std::pair<const Step*, Places>> possible;  // at one position, each with where it leads
    possible.reserve(steps_.size());
    for (int position = positions_ - 1; position >= 0; --position) {
        possible.clear();
        std::size_t work = 2 * steps_.size();
        for (const Step& step : steps_) {
            if (!reads_at(step, position)) continue;
            possible.emplace_back(&step, Places{})
                .second.add(place(step.to, position + static_cast<int>(step.read->size())));
            work += 4 + (4 + positions_ / 4) * step.push->size();
        }
        for (bool has_grown = true; std::exchange(has_grown, false);) {
            for (auto [step, reached] : possible) {
                for (const int symbol : *step->push) reached = after(reached, symbol);
                if (step->keeps_top) reached = after(reached, step->pop);
                has_grown |= pops_[entry(place(step->from, position), step->pop)].add_all(reached);
            }
            budget.spend(work);
        }
    }
}

void PopChart::add_steps(const NumberedMove& move, int& spare_state) {
    for (int top = 0; move.pop.empty() && top <= empty_stack_; ++top)
        steps_.push_back({move.from, &move.read, top, move.to, &move.push, true});
    int state = move.from;
    for (std::size_t i = 0; i < move.pop.size(); ++i) {
        const bool is_last = i + 1 == move.pop.size();
        const int next = is_last ? move.to : spare_state++;
        steps_.push_back(
            {state, i == 0 ? &move.read : &no_symbols, move.pop[i], next, is_last ? &move.push : &no_symbols});
        state = next;
    }
}

void PopChart::add_acceptance() {
    const int accepted = states_ - 1;
    const bool may_drain = automaton_.acceptance == Acceptance::final_state;
    for (int top = may_drain ? 0 : empty_stack_; top <= empty_stack_; ++top) {
        steps_.push_back({accepted, &no_symbols, top, accepted, &no_symbols});
        for (int state = 0; state < static_cast<int>(automaton_.is_final.size()); ++state) {
            if (automaton_.is_final[state] || automaton_.acceptance == Acceptance::empty_stack)
                steps_.push_back({state, &no_symbols, top, accepted, &no_symbols});
        }
    }
}

bool PopChart::reads_at(const Step& step, int position) const {
    return position + step.read->size() <= word_.size() &&
           std::equal(step.read->begin(), step.read->end(), word_.begin() + position);
}

PopChart::Places PopChart::at(int state, int position) const {
    Places places;
    places.add(place(state, position));
    return places;
}

PopChart::Places PopChart::after(const Places& from, int symbol) const {
    Places reached;
    from.for_each([&](int place) { reached.add_all(pops_[entry(place, symbol)]); });
    return reached;
}

PopChart::Places PopChart::before(const Places& among, int symbol, const Places& to) const {
    Places found;
    among.for_each([&](int place) {
        if (pops_[entry(place, symbol)].meets(to)) found.add(place);
    });
    return found;
}

/// Where only the empty stack is left.
PopChart::Places PopChart::first_places() const {
    const Places start = at(automaton_.start, 0);
    return automaton_.bottom ? after(start, *automaton_.bottom) : start;
}

std::vector<PopChart::Spot> PopChart::spots(Budget& budget) const {
    Places everywhere;
    for (int each = 0; each < place(states_, 0); ++each) everywhere.add(each);
    std::map<std::pair<int, int>, Places> exits;  // by place and top
    std::vector<std::pair<int, int>> pending;
    // A stack that must be removed from `from` to `to` puts each of its symbols on top somewhere.
    const auto spread = [&](Places from, const Symbols& stack, const Places& to) {
        budget.spend((20 + place(states_, 0)) * (1 + stack.size()));
        std::vector<Places> wanted(stack.size(), to);
        for (std::size_t i = stack.size(); i-- > 1;) wanted[i - 1] = before(everywhere, stack[i], wanted[i]);
        for (std::size_t i = 0; i < stack.size(); ++i) {
            from.for_each([&](int place) {
                const auto [known, is_new] = exits.try_emplace({place, stack[i]});
                if (known->second.add_all(wanted[i]) || is_new) pending.push_back(known->first);
            });
            from = after(from, stack[i]);
        }
    };
    spread(at(automaton_.start, 0),
           automaton_.bottom ? Symbols{*automaton_.bottom, empty_stack_} : Symbols{empty_stack_}, last_place());
    while (!pending.empty()) {
        const auto [where, top] = pending.back();
        pending.pop_back();
        budget.spend(2 * steps_.size());
        const int position = where % positions_;
        for (const Step& step : steps_) {
            if (step.from != where / positions_ || step.pop != top || !reads_at(step, position)) continue;
            spread(at(step.to, position + static_cast<int>(step.read->size())),
                   step.keeps_top ? concatenated(*step.push, {top}) : *step.push, Places(exits[{where, top}]));
        }
    }
    std::vector<Spot> spots;
    for (const auto& [key, places] : exits) {
        const int state = key.first / positions_;
        if (state < static_cast<int>(automaton_.is_final.size()))
            spots.push_back({state, key.first % positions_, key.second, places});
    }
    std::stable_sort(spots.begin(), spots.end(), [](const Spot& a, const Spot& b) { return a.position > b.position; });
    return spots;
}

}  // namespace cfgrade
