#include "checker/feedback/referee.hpp"

#include <array>

#include "model/containers.hpp"
#include "model/reversal.hpp"

namespace cfgrade {

Referee::Referee(RepairGoal goal, const Language& answer, const Witness& witness)
    : goal_(std::move(goal)),
      target_parser_(IndexedGrammar(goal_.language.grammar, goal_.terminals), goal_.language.marks),
      diagrams_(static_cast<int>(goal_.terminals.size()), std::size_t{24} << 20),
      target_(goal_.language, goal_.terminals, diagrams_),
      samples_{{target_parser_.grammar().letters_of(witness.word), witness.in == Side::first}} {
    const SealedKey* key = goal_.language.key;
    const int deepest = std::min(24, key != nullptr ? key->length : 24);
    // A key has a rule for each node of its diagram, and marks must be evaluated.
    diagrams_.budget = Budget(budgets::repair_target_slices * (key != nullptr ? 100 : goal_.marks ? 8 : 1));
    try {
        for (; depth_ < deepest; ++depth_) target_words_ = target_.up_to(depth_ + 1);
    } catch (const BudgetExhausted&) {
        // That is as deep as the quick comparisons go.
    }
    budget = Budget(budgets::one_word);  // more than one quick comparison can take
    compare_quickly(answer);
    saw_extra_word_ = any_of(samples_, [](const Sample& sample) { return !sample.is_member; });
}

Language Referee::language_of(Grammar grammar) const { return cfgrade::language_of(std::move(grammar), goal_.marks); }

Language Referee::language_of(const Automaton& automaton) {
    budget.spend(3'000 * automaton.moves.size());
    const WorkMeter meter;
    Language language = cfgrade::language_of(automaton);
    budget.spend(meter.units());
    return language;
}

void Referee::allow(std::int64_t work) {
    budget = Budget(static_cast<std::int64_t>(static_cast<double>(work) * goal_.comparison.effort.budget));
}

bool Referee::is_in_target(const Symbols& word) {
    budget.spend(10 + word.size());
    if (goal_.marks) {
        const int mark = target_parser_.grammar().letters_of({reversal_mark})[0];
        const auto count = std::count(word.begin(), word.end(), mark);
        if (count > 0) return count > *goal_.marks || is_in_target(evaluate_reversals(word, mark));
    }
    if (static_cast<int>(word.size()) <= depth_) return diagrams_.contains(target_words_, word);
    if (const SealedKey* key = goal_.language.key; key != nullptr && static_cast<int>(word.size()) > key->length)
        return true;
    return goal_.marks ? target_parser_.accepts(this->word(word), budget) : target_parser_.derives(word, budget);
}

std::vector<Symbols> Referee::spellings_of(const Symbols& member) {
    if (goal_.marks.value_or(0) == 0) return {member};
    std::vector<Symbols> spellings;
    if (auto own = target_parser_.derived_word(word(member), budget)) spellings.push_back(std::move(*own));
    const int mark = target_parser_.grammar().letters_of({reversal_mark})[0];
    for (std::size_t cut = 0; cut <= member.size() && member.size() <= 20; ++cut)
        add_once(spellings,
                 concatenated(concatenated(subrange(member, 0, cut), {mark}), reversed(subrange(member, cut))));
    add_once(spellings, member);
    return spellings;
}

bool Referee::refutes(const Sample& sample, const Parser& parser) {
    return sample.is_member !=
           (goal_.marks ? parser.accepts(word(sample.word), budget) : parser.derives(sample.word, budget));
}

/// After the first difference, it goes `further` lengths on for one of the other kind.
std::vector<Sample> Referee::short_differences(const Language& attempt, int further) {
    const std::int64_t work = budgets::repair_attempt_slices;
    std::vector<Sample> found;
    diagrams_.budget = Budget(work);
    try {
        Slices slices(attempt, goal_.terminals, diagrams_);
        std::array<bool, 2> is_found{};
        for (int length = 0, last = depth_; length <= last && found.size() < 2; ++length) {
            const Diagrams::Set own = slices.up_to(length);
            Diagrams::Set wanted = target_.up_to(length);
            if (goal_.comparison.may_lose_epsilon && !diagrams_.has_epsilon(own))
                wanted = diagrams_.with_epsilon(wanted, false);
            const Diagrams::Set either = diagrams_.unite(own, wanted);
            for (const bool is_member : {false, true}) {
                const Diagrams::Set lacking = is_member ? own : wanted;
                if (either == lacking || std::exchange(is_found[is_member ? 1 : 0], true)) continue;
                found.push_back({diagrams_.distinguishing_word(either, lacking), is_member});
                last = std::min(last, length + further);
            }
        }
    } catch (const BudgetExhausted&) {
        // What was found so far stands.
    }
    budget.spend(budgets::per_symbol * size_of(attempt.grammar) + (work - diagrams_.budget.left()));
    return found;
}

bool Referee::compare_quickly(const Language& attempt) {
    const std::vector<Sample> found = short_differences(attempt, 6);
    append(samples_, found);
    return !found.empty();
}

bool Referee::differs_quickly(const Language& attempt) { return !short_differences(attempt, 0).empty(); }

double Referee::weight_of(Diagrams::Set words, double per_letter, std::vector<double>& known) const {
    if (words == Diagrams::nothing) return 0;
    if (known.size() <= words) known.resize(diagrams_.size());
    if (known[words] > 0) return known[words];
    double weight = diagrams_.has_epsilon(words) ? 1 : 0;
    for (int letter = 0; letter < diagrams_.letters() && words != Diagrams::only_epsilon; ++letter)
        weight += per_letter * weight_of(diagrams_.after(words, letter), per_letter, known);
    return known[words] = weight;
}

/// From 0 to 1: how much alike the words of two sets begin, in their first `letters`.
double Referee::common_beginnings(Diagrams::Set first, Diagrams::Set second, int letters) const {
    if (first == second || letters == 0) return 1;
    double common = 0, all = 0;
    for (int letter = 0; letter < diagrams_.letters(); ++letter) {
        const Diagrams::Set one = diagrams_.after(first, letter), other = diagrams_.after(second, letter);
        all += one != Diagrams::nothing || other != Diagrams::nothing ? 1 : 0;
        if (one != Diagrams::nothing && other != Diagrams::nothing)
            common += (1 + common_beginnings(one, other, letters - 1)) / 2;
    }
    return all > 0 ? common / all : 0;
}

double Referee::distance(const Language& attempt, int length) {
    constexpr double per_letter = 0.6;
    budget.spend(budgets::per_symbol * size_of(attempt.grammar));
    diagrams_.budget = Budget(budgets::repair_attempt_slices);
    double distance = 2;
    try {
        const Diagrams::Set own = Slices(attempt, goal_.terminals, diagrams_).up_to(length);
        Diagrams::Set wanted = target_.up_to(length);
        if (goal_.comparison.may_lose_epsilon && !diagrams_.has_epsilon(own))
            wanted = diagrams_.with_epsilon(wanted, false);
        const double either = weight_of(diagrams_.unite(own, wanted), per_letter, weights_),
                     both = weight_of(own, per_letter, weights_) + weight_of(wanted, per_letter, weights_) - either;
        // Where two slips each spoil every word, mending one shows only in how the words begin.
        const int letters = diagrams_.letters() <= 4 ? 5 : 2;
        if (own != Diagrams::nothing)
            distance = 1 - both / either + (1 - common_beginnings(own, wanted, letters)) / 100 + 1e-9;
        if (own == wanted) distance = 0;
    } catch (const BudgetExhausted&) {
        // Its words are too many to be the goal's.
    }
    budget.spend(budgets::repair_attempt_slices - diagrams_.budget.left());
    return distance;
}

int Referee::telling_length() {
    constexpr double enough_words = 50;
    int length = 0;
    std::vector<double> counts;
    diagrams_.budget = Budget(budgets::repair_attempt_slices);
    while (length < depth_ && weight_of(target_.up_to(length), 1, counts) < enough_words) ++length;
    for (const Sample& sample : samples_) length = std::max(length, static_cast<int>(sample.word.size()));
    return std::max(0, std::min(length, depth_));
}

bool Referee::passes(const Language& attempt) {
    budget.spend(budgets::repair_comparison);
    const WorkMeter meter;
    const Verdict verdict = compare(goal_.language, attempt, goal_.comparison);
    if (verdict.passes()) return true;
    if (verdict.kind == Verdict::Kind::different)
        samples_.push_back(
            {target_parser_.grammar().letters_of(verdict.witness.word), verdict.witness.in == Side::first});
    budget.spend(meter.units());
    return false;
}

}  // namespace cfgrade
