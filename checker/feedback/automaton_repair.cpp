// A search guided by counterexamples. A word too many can be lost only by changing a move of its run, and a missing
// word needs a changed or a new move. A change is first tried on the sample words. If none mends all of them, the few
// that mend the most are taken as the first change of two or three.
#include "checker/feedback/automaton_repair.hpp"

#include <map>

#include "checker/feedback/move_candidates.hpp"
#include "checker/feedback/pop_chart.hpp"
#include "checker/forms/properties.hpp"
#include "checker/language/runs.hpp"
#include "model/containers.hpp"
#include "model/limits.hpp"
#include "model/reversal.hpp"

namespace cfgrade {
namespace {

NumberedAutomaton with_moves(NumberedAutomaton automaton, std::size_t at, std::size_t count,
                             const std::vector<NumberedMove>& moves) {
    const auto place = automaton.moves.begin() + static_cast<std::ptrdiff_t>(at);
    automaton.moves.insert(automaton.moves.erase(place, place + static_cast<std::ptrdiff_t>(count)), moves.begin(),
                           moves.end());
    return automaton;
}

class AutomatonSearch {
public:
    AutomatonSearch(Referee& referee, const Automaton& answer, const AutomatonRepairTerms& terms)
        : referee_(referee), budget_(referee.budget), terms_(terms), numbering_(answer, referee.goal().terminals) {
        for (int letter = 0; letter < static_cast<int>(referee.goal().terminals.size()); ++letter) {
            if (referee.goal().terminals[letter] != reversal_mark) letters_.push_back(letter);
        }
        for (const Move& move : suggested_moves(answer, terms)) {
            if (auto numbered = numbering_.numbered(move)) suggested_.push_back(std::move(*numbered));
        }
    }

    std::optional<Automaton> run() {
        constexpr std::size_t followed = 8;
        promising_ = {numbering_.numbered()};
        try {
            for (int changes = 1; changes <= 3; ++changes) {
                for (const NumberedAutomaton& automaton : the_best_of(std::exchange(promising_, {}), followed)) {
                    if (change_once(automaton)) return mended_;
                }
            }
        } catch (const BudgetExhausted&) {
            // No small repair is known.
        }
        return std::nullopt;
    }

private:
    /// Nothing if the automaton is too large to have a grammar.
    std::optional<Language> language_of(const NumberedAutomaton& automaton) {
        try {
            return referee_.language_of(numbering_.named(automaton));
        } catch (const TooLarge&) {
            budget_.spend(budgets::repair_comparison);
            return std::nullopt;
        }
    }

    bool is_wrong_on(const Sample& sample, const NumberedAutomaton& automaton) {
        if (PopChart::can_chart(automaton, sample.word.size()))
            return PopChart(automaton, sample.word, budget_).accepts() != sample.is_member;
        const std::optional<Language> language = language_of(automaton);
        return !language || Parser(*language).accepts(referee_.word(sample.word), budget_) != sample.is_member;
    }

    std::vector<Sample> wrong_samples(const NumberedAutomaton& automaton) {
        return filtered(referee_.samples(), [&](const Sample& sample) { return is_wrong_on(sample, automaton); });
    }

    std::vector<NumberedAutomaton> the_best_of(const std::vector<NumberedAutomaton>& automata, std::size_t count) {
        std::multimap<std::size_t, const NumberedAutomaton*> by_faults;
        for (const NumberedAutomaton& automaton : automata)
            by_faults.emplace(wrong_samples(automaton).size(), &automaton);
        return subrange(mapped(by_faults, [](const auto& entry) { return *entry.second; }), 0, count);
    }

    void note_new_samples() { append(others_, subrange(referee_.samples(), kept_.size() + others_.size())); }

    bool differs_on_short_words(const std::optional<Language>& language) {
        const bool differs = !language || referee_.compare_quickly(*language);
        note_new_samples();
        return differs;
    }

    /// Whether the attempt is a repair. It is kept as promising if it mends the sample in hand and spoils no kept one.
    bool succeeds(const NumberedAutomaton& attempt) {
        constexpr std::size_t most_promising = 40;
        budget_.spend(60 * attempt.moves.size());
        if (is_wrong_on(in_hand_, attempt) ||
            any_of(kept_, [&](const Sample& sample) { return is_wrong_on(sample, attempt); }))
            return false;
        const Automaton named = numbering_.named(attempt);
        budget_.spend(named.moves.size() * (200 + 5 * named.moves.size()));
        if (!all_of(terms_.properties, [&](const std::string& name) { return check_property(name, named).holds(); }))
            return false;
        if (!any_of(others_, [&](const Sample& sample) { return is_wrong_on(sample, attempt); })) {
            const std::optional<Language> language = language_of(attempt);
            if (!differs_on_short_words(language) && language && referee_.passes(*language)) {
                mended_ = named;
                return true;
            }
            note_new_samples();
        }
        if (promising_.size() < most_promising) promising_.push_back(attempt);
        return false;
    }

    bool change_once(const NumberedAutomaton& automaton) {
        kept_.clear();
        others_.clear();
        if (const std::optional<Language> language = language_of(automaton)) referee_.compare_quickly(*language);
        for (const Sample& sample : referee_.samples())
            (is_wrong_on(sample, automaton) ? others_ : kept_).push_back(sample);
        if (others_.empty()) return false;
        in_hand_ = *std::min_element(others_.begin(), others_.end(), [](const Sample& a, const Sample& b) {
            return std::pair(a.is_member, a.word.size()) < std::pair(b.is_member, b.word.size());
        });
        std::vector<int> suspects = suspects_in(automaton);
        if (change_header(automaton)) return true;
        if (!in_hand_.is_member &&
            any_of(suspects, [&](int move) { return succeeds(with_moves(automaton, move, 1, {})); }))
            return true;
        // A move that no accepting run takes was perhaps meant for the missing word.
        const std::vector<int> idle = in_hand_.is_member ? idle_among(suspects, automaton) : std::vector<int>{};
        if (any_of(idle, [&](int move) { return change_a_symbol(automaton, move); })) return true;
        if (!idle.empty() && add_a_move(automaton)) {
            prefer_a_change(automaton, idle);
            return true;
        }
        if (any_of(idle, [&](int move) { return change_a_part(automaton, move); })) return true;
        suspects = without(suspects, idle);
        if (any_of(suspects, [&](int move) { return change_a_symbol(automaton, move); })) return true;
        if (in_hand_.is_member && idle.empty() && add_a_move(automaton)) return true;
        return any_of(suspects, [&](int move) { return change_a_part(automaton, move); });
    }

    /// The moves whose change could mend the sample in hand, the student's own first.
    std::vector<int> suspects_in(const NumberedAutomaton& automaton) {
        std::vector<int> moves;
        if (in_hand_.is_member) {
            for (int move = 0; move < static_cast<int>(automaton.moves.size()); ++move) moves.push_back(move);
        } else {
            budget_.spend(5'000 * automaton.moves.size());
            const auto run = accepting_run(numbering_.named(automaton), referee_.word(in_hand_.word), budget_);
            for (const int move : run.value_or(Run{}).moves) add_once(moves, move);
        }
        std::stable_partition(moves.begin(), moves.end(),
                              [&](int move) { return !contains(suggested_, automaton.moves[move]); });
        return moves;
    }

    /// A right move is idle too if the one that leads to it is missing. But if it stays idle once a move is added, it
    /// was perhaps meant to be that move.
    void prefer_a_change(const NumberedAutomaton& automaton, const std::vector<int>& idle) {
        const std::set<int> useful = useful_moves(mended_.value());
        try {
            for (const int move : idle) {
                // The added move is the first.
                if (!useful.contains(move + 1) && change_a_part(automaton, move)) return;
            }
        } catch (const BudgetExhausted&) {
            // The added move stands.
        }
    }

    std::vector<int> idle_among(const std::vector<int>& moves, const NumberedAutomaton& automaton) {
        const WorkMeter meter;
        const std::set<int> useful = useful_moves(numbering_.named(automaton));
        budget_.spend(meter.units());
        return filtered(moves, [&](int move) { return !useful.contains(move); });
    }

    bool change_header(const NumberedAutomaton& automaton) {
        for (const Acceptance acceptance : {Acceptance::final_state, Acceptance::empty_stack, Acceptance::both}) {
            NumberedAutomaton attempt = automaton;
            attempt.acceptance = acceptance;
            if (acceptance != automaton.acceptance && succeeds(attempt)) return true;
        }
        for (std::size_t state = 0; state < automaton.is_final.size(); ++state) {
            NumberedAutomaton attempt = automaton;
            attempt.is_final[state].flip();
            if (succeeds(attempt)) return true;
            // The wrong state may have been made final.
            for (std::size_t other = 0; automaton.is_final[state] && other < automaton.is_final.size(); ++other) {
                if (automaton.is_final[other]) continue;
                attempt.is_final[other] = true;
                if (succeeds(attempt)) return true;
                attempt.is_final[other] = false;
            }
        }
        return false;
    }

    bool change_a_symbol(const NumberedAutomaton& automaton, int move) {
        const NumberedMove& old = automaton.moves[move];
        const std::size_t places = 3 + old.read.size() + old.pop.size() + old.push.size();
        budget_.spend((100 + 4 * places) * places * (automaton.stack_symbols + letters_.size()));
        NumberedAutomaton attempt = automaton;
        return any_of(near_copies(old, automaton, letters_), [&](const NumberedMove& copy) {
            attempt.moves[move] = copy;
            return succeeds(attempt);
        });
    }

    bool add_a_move(const NumberedAutomaton& automaton) {
        NumberedAutomaton attempt = with_moves(automaton, 0, 0, {{}});
        const MoveVisitor visit = [&](const NumberedMove& move) {
            attempt.moves[0] = move;
            return !contains(automaton.moves, move) && succeeds(attempt);
        };
        return any_of(suggested_, visit) || offer_missing_moves(automaton, in_hand_.word, nullptr, budget_, visit);
    }

    /// What the move should push or read is found from a word that the automaton lacks without it.
    bool change_a_part(const NumberedAutomaton& automaton, int move) {
        const NumberedMove& old = automaton.moves[move];
        const NumberedAutomaton lacking = with_moves(automaton, move, 1, {});
        NumberedAutomaton attempt = automaton;
        const MoveVisitor visit = [&](const NumberedMove& other) {
            attempt.moves[move] = other;
            return !contains(automaton.moves, other) && succeeds(attempt);
        };
        const auto is_alike = [&](const NumberedMove& other) {
            return other.from == old.from && (other.pop == old.pop || other.push == old.push);
        };
        if (any_of(filtered(suggested_, is_alike), visit)) return true;
        differs_on_short_words(language_of(lacking));
        const std::vector<Sample> missing =
            filtered(wrong_samples(lacking), [](const Sample& sample) { return sample.is_member; });
        const auto shortest = std::min_element(missing.begin(), missing.end(), [](const Sample& a, const Sample& b) {
            return a.word.size() < b.word.size();
        });
        return shortest != missing.end() && offer_missing_moves(lacking, shortest->word, &old, budget_, visit);
    }

    Referee& referee_;
    Budget& budget_;
    const AutomatonRepairTerms& terms_;
    AutomatonNumbering numbering_;
    Symbols letters_;
    std::vector<NumberedMove> suggested_;
    std::vector<NumberedAutomaton> promising_;
    std::optional<Automaton> mended_;

    // While one automaton is being changed: the samples on which it is right, all others, and the one to be mended.
    std::vector<Sample> kept_, others_;
    Sample in_hand_{};
};

}  // namespace

std::vector<Move> suggested_moves(const Automaton& answer, const AutomatonRepairTerms& terms) {
    constexpr std::size_t most = 300;
    std::vector<Move> moves = terms.given_automaton != nullptr ? terms.given_automaton->moves : std::vector<Move>{};
    if (terms.given_grammar == nullptr) return subrange(moves, 0, most);
    // A parser also matches or shifts each terminal, and one that works bottom-up ends by popping the start symbol.
    const std::string &first = answer.start, &root = terms.given_grammar->start;
    for (const std::string& letter : terminals_of(*terms.given_grammar))
        moves.push_back(answer.bottom != root ? Move{first, {letter}, {}, first, {letter}}
                                              : Move{first, {letter}, {letter}, first, {}});
    for (const std::string& last : answer.bottom ? answer.finals : Names{})
        moves.push_back({first, {}, {root, answer.bottom.value()}, last, {}});
    for (const std::string& state : states_of(answer)) {
        for (const Rule& rule : terms.given_grammar->rules) {
            if (moves.size() > most) break;
            const Names body = names_of(rule.body);
            moves.push_back({state, {}, {rule.head}, state, body});
            moves.push_back({state, {}, reversed(body), state, {rule.head}});
            if (!body.empty()) moves.push_back({state, {body[0]}, {rule.head}, state, subrange(body, 1)});
        }
    }
    return subrange(moves, 0, most);
}

Automaton repaired(Automaton automaton, const AutomatonRepair& repair) {
    automaton.moves = concatenated(without(automaton.moves, repair.remove), repair.add);
    automaton.finals = concatenated(without(automaton.finals, repair.finals_removed), repair.finals_added);
    automaton.acceptance = repair.acceptance.value_or(automaton.acceptance);
    return automaton;
}

std::optional<AutomatonRepair> find_repair(Referee& referee, const Automaton& answer,
                                           const AutomatonRepairTerms& terms) {
    if (answer.moves.size() > limits::repaired_moves || stack_symbols_of(answer).size() > limits::repaired_moves)
        return std::nullopt;
    referee.allow(budgets::automaton_repair);
    std::optional<Automaton> mended;
    try {
        mended = AutomatonSearch(referee, answer, terms).run();
    } catch (const TooLarge&) {
        // A run was too long to write out.
    }
    if (!mended) return std::nullopt;
    return AutomatonRepair{without(answer.moves, mended->moves), without(mended->moves, answer.moves),
                           without(answer.finals, mended->finals), without(mended->finals, answer.finals),
                           mended->acceptance != answer.acceptance ? std::optional(mended->acceptance) : std::nullopt};
}

}  // namespace cfgrade
