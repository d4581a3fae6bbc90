#include "model/transform/automaton_forms.hpp"

#include "model/containers.hpp"
#include "model/diagnostic.hpp"
#include "model/limits.hpp"
#include "model/transform/fresh_names.hpp"

namespace cfgrade {
namespace {

using Kind = ConstructionStep::Kind;

FreshNames fresh_names(const Automaton& automaton) {
    return FreshNames(
        concatenated(concatenated(states_of(automaton), stack_symbols_of(automaton)), terminals_of(automaton)));
}

/// No old move pops the new bottom, so it is on top exactly when the old stack is empty.
std::string add_new_bottom(Construction<Automaton>& work, FreshNames& fresh) {
    Automaton& automaton = work.result;
    const std::string start = fresh.like("s");
    std::string bottom = fresh.like("#");
    const Move first{
        start, {}, {bottom}, automaton.start, concatenated(initial_configuration(automaton, {}).stack, {bottom})};
    automaton.moves.insert(automaton.moves.begin(), first);
    work.steps.push_back({.kind = Kind::new_bottom, .subject = bottom, .moves = {first}});
    automaton.start = start;
    automaton.bottom = bottom;
    return bottom;
}

/// Rebuilds the automaton so that it accepts in a new state of its own with an empty stack, and only there.
void end_in_new_state(Construction<Automaton>& work, Acceptance acceptance) {
    Automaton& automaton = work.result;
    const Names accepting = automaton.acceptance == Acceptance::empty_stack ? states_of(automaton) : automaton.finals;
    FreshNames fresh = fresh_names(automaton);
    const std::string bottom = add_new_bottom(work, fresh);
    const bool drains = automaton.acceptance == Acceptance::final_state;
    const std::string last = fresh.like(drains ? "e" : "f");
    ConstructionStep step{.kind = drains ? Kind::drain : Kind::detect_bottom, .subject = drains ? last : bottom};
    const Names tops = drains ? stack_symbols_of(automaton) : Names{bottom};
    if (accepting.size() * tops.size() > limits::rules) throw TooLarge("result-has-too-many-moves"_message);
    for (const std::string& state : drains ? concatenated(accepting, {last}) : accepting) {
        for (const std::string& top : tops) step.moves.push_back({state, {}, {top}, last, {}});
    }
    extend(work, std::move(step));
    automaton.finals = acceptance == Acceptance::empty_stack ? Names{} : Names{last};
    automaton.acceptance = acceptance;
}

/// How many ordinary moves replace `move`.
std::size_t parts_of(const Move& move, Reads reads) {
    const std::size_t letters = move.read.size(), pops = move.pop.size();
    return reads == Reads::after_pops && pops > 1 ? pops + letters : std::max({letters, pops, std::size_t{1}});
}

/// One ordinary move for each symbol read or popped. A move that pops nothing pops any top and puts it back.
std::vector<Move> one_at_a_time(const Move& move, const Names& stack_symbols, Reads reads, FreshNames& fresh) {
    const std::size_t count = parts_of(move, reads);
    const std::size_t first_read = reads == Reads::with_first_pops ? 0 : count - move.read.size();
    if ((count - move.pop.size()) * stack_symbols.size() > limits::rules)
        throw TooLarge("result-has-too-many-moves"_message);
    std::vector<Move> moves;
    std::string from = move.from;
    for (std::size_t i = 0; i < count; ++i) {
        const bool is_last = i + 1 == count, pops = i < move.pop.size();
        const std::string to = is_last ? move.to : fresh.numbered("r");
        for (const std::string& top : pops ? Names{move.pop[i]} : stack_symbols) {
            moves.push_back({from,
                             i < first_read ? Word{} : subrange(move.read, i - first_read, i - first_read + 1),
                             {top},
                             to,
                             concatenated(is_last ? move.push : Names{}, pops ? Names{} : Names{top})});
        }
        from = to;
    }
    return moves;
}

}  // namespace

void make_accept_by(Construction<Automaton>& work, Acceptance acceptance) {
    if (work.result.acceptance != acceptance) end_in_new_state(work, acceptance);
}

void make_ordinary(Construction<Automaton>& work, Reads reads) {
    Automaton& automaton = work.result;
    if (is_ordinary(automaton)) return;
    // An ordinary automaton stops on an empty stack, and must not accept in the middle of a move.
    if (automaton.acceptance != Acceptance::final_state) end_in_new_state(work, automaton.acceptance);
    FreshNames fresh = fresh_names(automaton);
    const auto needs_a_top = [&](const Move& move) { return move.pop.size() < parts_of(move, reads); };
    if (automaton.acceptance == Acceptance::final_state &&
        (!automaton.bottom || any_of(automaton.moves, needs_a_top))) {
        add_new_bottom(work, fresh);
    }
    const Names stack_symbols = stack_symbols_of(automaton);
    for (const Move& move : std::exchange(automaton.moves, {})) {
        if (is_ordinary(move)) {
            automaton.moves.push_back(move);
        } else {
            extend(work, {.kind = Kind::pop_one_at_a_time,
                          .source = {move},
                          .moves = one_at_a_time(move, stack_symbols, reads, fresh)});
        }
        if (automaton.moves.size() > limits::rules) throw TooLarge("result-has-too-many-moves"_message);
    }
}

}  // namespace cfgrade
