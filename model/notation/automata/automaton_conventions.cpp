#include "model/notation/automata/automaton_conventions.hpp"

#include "model/answer/vocabulary.hpp"
#include "model/containers.hpp"
#include "model/notation/keywords.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

constexpr std::size_t most_of_a_kind = 2;

std::vector<Move> first_moves(const Automaton& automaton) {
    return filtered(automaton.moves, [&](const Move& move) { return move.from == automaton.start && !move.is_flip; });
}

/// Those that are popped but never brought onto the stack, the usual names of a bottom first.
Names symbols_from_nowhere(const Automaton& automaton) {
    NameSet known;
    for (const Move& move : automaton.moves) {
        for (const std::string& symbol : move.push) {
            if (!contains(move.pop, symbol)) known.insert(symbol);
        }
    }
    Names found;
    for (const Move& move : automaton.moves) {
        if (!move.pop.empty() && known.insert(move.pop.back()).second) found.push_back(move.pop.back());
    }
    std::stable_partition(found.begin(), found.end(), [](const std::string& name) {
        return contains(Names{"Z", "Z0", "z", "z0", "⊥", "#", "$"}, name);
    });
    return found;
}

Names states_without_moves(const Automaton& automaton) {
    NameSet sources;
    for (const Move& move : automaton.moves) sources.insert(move.from);
    return filtered(states_of(automaton), [&](const std::string& state) { return !sources.contains(state); });
}

class OtherConventions {
public:
    explicit OtherConventions(Reading& reading) : reading_(reading), chosen_(reading.value.automaton()) {}

    void doubt_acceptance() {
        for (const Acceptance way : {Acceptance::final_state, Acceptance::empty_stack, Acceptance::both}) {
            if ((way != Acceptance::empty_stack && chosen_.finals.empty()) ||
                (way != Acceptance::final_state && !can_empty_its_stack(chosen_)))
                continue;
            Automaton other = chosen_;
            other.acceptance = way;
            offer("guess-acceptance"_message.with("way", Message::of_family("part", keyword(chosen_.acceptance))),
                  "with-acceptance"_message.with("way", Message::of_family("part", keyword(way))),
                  "accept: " + keyword(way), std::move(other));
        }
    }

    void doubt_finals(bool may_accept_otherwise) {
        if (chosen_.acceptance == Acceptance::empty_stack && !may_accept_otherwise) return;
        for (const Names& finals : {states_named_final(chosen_), states_without_moves(chosen_)}) {
            if (finals.empty()) continue;
            Automaton other = chosen_;
            other.finals = finals;
            if (other.acceptance == Acceptance::empty_stack) other.acceptance = Acceptance::final_state;
            const std::string names = join(finals, ", ");
            offer("guess-finals"_message, "with-finals"_message.with("states", finals), "final: " + names,
                  std::move(other));
        }
    }

    void doubt_bottom() {
        Names symbols = symbols_from_nowhere(chosen_);
        for (const Move& move : subrange(first_moves(chosen_), 0, 20)) {
            if (!move.pop.empty() && !chosen_.bottom) add_once(symbols, move.pop.back());
        }
        std::erase(symbols, chosen_.bottom.value_or(""));
        symbols = subrange(symbols, 0, most_of_a_kind);
        if (chosen_.bottom && any_of(first_moves(chosen_), [](const Move& move) { return move.pop.empty(); }))
            symbols.emplace_back();
        for (const std::string& symbol : symbols) {
            Automaton other = chosen_;
            other.bottom = symbol.empty() ? std::nullopt : std::optional(symbol);
            offer(chosen_.bottom ? "guess-bottom"_message.with("symbol", *chosen_.bottom) : "guess-empty-stack"_message,
                  symbol.empty() ? "with-empty-stack"_message : "with-bottom"_message.with("symbol", symbol),
                  "stack: " + (symbol.empty() ? "ε" : symbol), std::move(other));
        }
    }

    void doubt_start(bool bottom_is_guessed) {
        NameSet entered;
        for (const Move& move : chosen_.moves) {
            if (move.to != move.from) entered.insert(move.to);
        }
        const Names likely = filtered(states_of(chosen_), [&](const std::string& state) {
            return state != chosen_.start &&
                   (!entered.contains(state) || is_among(to_code_points(state), "start-state-name"_words));
        });
        for (const std::string& state : subrange(likely, 0, most_of_a_kind)) {
            Automaton other = chosen_;
            other.start = state;
            if (bottom_is_guessed) other.bottom = likely_bottom(other);
            offer("guess-start-state"_message.with("state", chosen_.start),
                  "with-start-state"_message.with("state", state), "start: " + state, std::move(other));
        }
    }

    /// A move that has other symbols under the bottom one was written for the other end of the stack.
    void doubt_top() {
        const auto is_upside_down = [&](const Names& symbols) {
            return symbols.size() > 1 && symbols[0] == chosen_.bottom && symbols.back() != symbols[0];
        };
        const Move* move = first_where(chosen_.moves, [&](const Move& candidate) {
            return is_upside_down(candidate.pop) ||
                   (is_upside_down(candidate.push) && candidate.pop == Names{candidate.push[0]});
        });
        if (move == nullptr) return;
        const bool is_of_the_pop = is_upside_down(move->pop);
        const Message finding =
            is_of_the_pop ? "guess-bottom-popped-first"_message : "guess-bottom-pushed-last"_message;
        const Message question = is_of_the_pop ? "pop-reversed"_message : "push-reversed"_message;
        reading_.note(move->at, question.with("guess", finding));
        Automaton other = chosen_;
        for (Move& turned : other.moves) {
            turned.pop = reversed(turned.pop);
            turned.push = reversed(turned.push);
        }
        reading_.doubt({move->at, finding, "with-other-top"_message, "say-where-the-top-is"_message,
                        Doubt::Kind::working, std::move(other)});
    }

    /// "δ(p, a, X) = (p, AX)", where no move brings an X onto the stack.
    void doubt_wildcard() {
        for (const std::string& symbol : subrange(symbols_from_nowhere(chosen_), 0, most_of_a_kind + 1)) {
            const Names real =
                filtered(stack_symbols_of(chosen_), [&](const std::string& name) { return name != symbol; });
            if (symbol == chosen_.bottom || !contains(Names{"X", "Y", "x", "γ", "*", "?"}, symbol) ||
                real.size() * chosen_.moves.size() > 2'000)
                continue;
            Automaton other = chosen_;
            other.moves.clear();
            for (const Move& move : chosen_.moves) {
                for (const std::string& value : real) {
                    Move& instance = other.moves.emplace_back(move);
                    std::replace(instance.pop.begin(), instance.pop.end(), symbol, value);
                    std::replace(instance.push.begin(), instance.push.end(), symbol, value);
                }
            }
            other.moves = without_repeats(std::move(other.moves));
            reading_.doubt({{},
                            "guess-stack-symbol"_message.with("symbol", symbol),
                            "as-wildcard"_message,
                            "write-for-all"_message,
                            Doubt::Kind::open,
                            std::move(other)});
        }
    }

private:
    void offer(Message guess, Message other, const std::string& line, Automaton automaton) {
        reading_.doubt({.guess = std::move(guess),
                        .other = std::move(other),
                        .settlement = "add-line"_message.with("line", line),
                        .value = std::move(automaton),
                        .needs_no_note = true});
    }

    Reading& reading_;
    const Automaton chosen_;
};

}  // namespace

std::optional<std::string> likely_bottom(const Automaton& automaton) {
    const std::vector<Move> first = first_moves(automaton);
    const Names candidates = symbols_from_nowhere(automaton);
    if (!candidates.empty()) return candidates[0];
    if (first.empty() || any_of(first, [](const Move& move) { return move.pop.empty(); })) return std::nullopt;
    return first[0].pop.back();
}

Names states_named_final(const Automaton& automaton) {
    return filtered(states_of(automaton),
                    [](const std::string& state) { return is_among(to_code_points(state), "final-state-name"_words); });
}

bool can_empty_its_stack(const Automaton& automaton) {
    return !automaton.bottom || any_of(automaton.moves, [&](const Move& move) {
        return contains(move.pop, *automaton.bottom) && !contains(move.push, *automaton.bottom);
    });
}

void doubt_conventions(const Guesses& guesses, Reading& reading) {
    OtherConventions others(reading);
    if (guesses.finals) others.doubt_finals(guesses.acceptance);
    const std::size_t before = reading.doubts.size();
    if (guesses.acceptance) others.doubt_acceptance();
    for (std::size_t i = before; i < reading.doubts.size(); ++i)
        if (guesses.is_acceptance_said) reading.doubts[i].kind = Doubt::Kind::working;
    if (guesses.bottom) others.doubt_bottom();
    if (guesses.start) others.doubt_start(guesses.bottom);
    if (guesses.top) others.doubt_top();
    others.doubt_wildcard();
}

void note_dead_ends(Reading& reading) {
    const Automaton& automaton = reading.value.automaton();
    const std::vector<Move> first = first_moves(automaton);
    const auto applies = [&](const Move& move) {
        return move.pop.empty() || (move.pop.size() == 1 && move.pop[0] == automaton.bottom);
    };
    Diagnostic cause;
    if (!first.empty() && !any_of(first, applies) && !can_flip(automaton)) {
        const Message message = automaton.bottom ? "no-first-move"_message.with("bottom", *automaton.bottom)
                                                 : "no-first-move-on-empty-stack"_message;
        cause = {first[0].at, message.with("pop", join(first[0].pop, " "))};
    } else if (automaton.acceptance != Acceptance::empty_stack && automaton.finals.empty()) {
        cause.message = "no-final-state"_message;
    } else if (automaton.acceptance != Acceptance::final_state && !can_empty_its_stack(automaton)) {
        cause.message = (automaton.finals.empty() ? "no-way-to-accept"_message : "stack-never-empty"_message)
                            .with("bottom", automaton.bottom.value_or(""));
    } else if (automaton.acceptance != Acceptance::empty_stack && !contains(automaton.finals, automaton.start)) {
        const NameSet finals(automaton.finals.begin(), automaton.finals.end());
        if (!any_of(automaton.moves, [&](const Move& move) { return finals.contains(move.to); }))
            cause.message = "final-state-not-entered"_message;
    }
    if (!cause.message.empty()) reading.notes.insert(reading.notes.begin(), std::move(cause));
}

}  // namespace cfgrade
