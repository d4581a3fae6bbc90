// Credit follows the size of a verified repair against the student's work that it keeps. Only what the repaired answer
// needs is kept work, so that neither padding nor words listed beside one recursive rule make an answer look nearer.
#include "checker/grading/near_miss.hpp"

#include "checker/feedback/change_size.hpp"
#include "checker/language/runs.hpp"
#include "model/analysis.hpp"
#include "model/reversal.hpp"

namespace cfgrade {
namespace {

const std::vector<Rule>& pieces_of(const Grammar& grammar) { return grammar.rules; }
const std::vector<Move>& pieces_of(const Automaton& automaton) { return automaton.moves; }

std::vector<Rule> useful_pieces(const Grammar& grammar) { return without_useless(grammar).rules; }
std::vector<Move> useful_pieces(const Automaton& automaton) {
    return mapped(useful_moves(automaton), [&](int move) { return automaton.moves[move]; });
}

Language language_with(Referee& referee, const Grammar& grammar, std::vector<Rule> rules) {
    return referee.language_of(make_grammar(grammar.start, std::move(rules)));
}

Language language_with(Referee& referee, Automaton automaton, std::vector<Move> moves) {
    automaton.moves = std::move(moves);
    return referee.language_of(automaton);
}

bool is_infinite(const Language& language) {
    return language.key != nullptr ? !language.key->members.empty() : !has_finite_language(language.grammar);
}

/// Deleting what the task objects to, or changing a header, leaves all that is new to the repair.
template <class Piece>
bool has_own_share_of_the_new(const std::vector<Piece>& source, const std::vector<Piece>& mended,
                              const Change<Piece>& change) {
    std::vector<Piece> own = mended;
    for (const auto& addition : change.additions) {
        std::erase(own, addition.piece);
        if (addition.replaces) own.push_back(*addition.replaces);
    }
    return 2 * count_new(own, source) >= count_new(mended, source);
}

template <class Answer, class Piece>
double nearness_of(Referee& referee, const Answer* source, const Answer& answer, const Answer& mended,
                   const Change<Piece>& change) {
    if (source != nullptr && !has_own_share_of_the_new(pieces_of(*source), pieces_of(mended), change)) return 0;
    // What a finite answer used and the repaired one does not need is words that it lists. Those count against it.
    const bool is_listing =
        is_infinite(referee.goal().language) && !is_infinite(language_with(referee, answer, pieces_of(answer)));
    const std::vector<Piece> listed = is_listing ? useful_pieces(answer) : std::vector<Piece>{};
    std::vector<Piece> lean = pieces_of(mended);
    std::size_t changed = change.symbols, kept = 0;
    for (const Piece& piece : pieces_of(mended)) {
        if (!is_listing && nearness(changed, kept) == 1) break;
        const auto* added =
            first_where(change.additions, [&](const auto& addition) { return addition.piece == piece; });
        if (added != nullptr) {
            kept += size_of(piece) - std::min(size_of(piece), added->cost);
            continue;
        }
        bool is_needed = true;
        try {
            is_needed = referee.differs_quickly(language_with(referee, mended, without(lean, {piece})));
        } catch (const BudgetExhausted&) {
            // The student has the benefit of the doubt.
        }
        if (is_needed) kept += size_of(piece);
        if (!is_needed) std::erase(lean, piece);
        if (!is_needed && contains(listed, piece)) changed += size_of(piece);
    }
    return nearness(changed, kept);
}

}  // namespace

double nearness(std::size_t changed, std::size_t kept) {
    if (3 * changed <= kept) return 1;
    return 3 * changed <= 2 * kept ? wider_miss : 0;
}

double nearness(Referee& referee, const Grammar* source, const Grammar& answer, const Repair& repair) {
    referee.allow(budgets::kept_work);
    try {
        return nearness_of(referee, source, answer, without_useless(repaired(answer, repair)),
                           Change(repair.remove, repair.add, referee.budget));
    } catch (const BudgetExhausted&) {
        return 0;
    }
}

double nearness(Referee& referee, const Automaton* source, const Automaton& answer, const AutomatonRepair& repair) {
    referee.allow(budgets::kept_work);
    try {
        Change change(repair.remove, repair.add, referee.budget);
        change.symbols += repair.header_changes();
        return nearness_of(referee, source, answer, repaired(answer, repair), change);
    } catch (const BudgetExhausted&) {
        return 0;
    }
}

bool is_one_slip(const Grammar& source, const Grammar& answer, const Repair& undoing) {
    const std::vector<Rule> mended = useful_pieces(repaired(answer, undoing));
    // Under the task's own left sides a rule is new as it stands, and elsewhere only by its shape.
    const auto count = [&](const std::vector<Rule>& rules) {
        const auto is_new = [&](const Rule& rule) {
            return contains(source.nonterminals, rule.head) && !contains(source.rules, rule);
        };
        return std::max(count_new(rules, source.rules), filtered(rules, is_new).size());
    };
    const std::size_t own = count(without(mended, undoing.add));
    return own > 0 && 4 * own >= count(mended);
}

bool is_a_list_of_words(const Referee& referee, const Language& answer, const Automaton* automaton) {
    if (referee.saw_extra_word() || is_infinite(answer) || !is_infinite(referee.goal().language)) return false;
    if (automaton == nullptr) return useless(answer.grammar).empty();
    return useful_moves(*automaton).size() == automaton->moves.size();
}

bool accepts_everything(const Referee& referee, const Language& answer) {
    const Names letters = without(terminals_of(answer.grammar), {reversal_mark});
    if (!referee.saw_extra_word() ||
        !without(without(terminals_of(referee.goal().language.grammar), {reversal_mark}), letters).empty())
        return false;
    std::vector<Rule> rules{{"S", {}}};
    for (const std::string& letter : letters) rules.push_back({"S", {terminal(letter), nonterminal("S")}});
    return compare({make_grammar("S", rules)}, answer, {{.min_length = 6, .budget = 0.1}, true}).is_equal();
}

}  // namespace cfgrade
