// Every single edit is tried. Beyond that the search is a beam: the edits that leave the fewest sample words wrong are
// edited further. An answer that gets all the samples right is then compared exactly.
#include "checker/regular/regular_repair.hpp"

#include "checker/language/parser.hpp"
#include "checker/language/regular_comparison.hpp"
#include "checker/language/regular_key.hpp"
#include "checker/regular/edits.hpp"
#include "model/limits.hpp"
#include "model/regular/constructions.hpp"
#include "model/regular/minimisation.hpp"

namespace cfgrade {
namespace {

class SampleReferee {
public:
    /// `letters` are those of the answers. Throws TooLarge or BudgetExhausted.
    SampleReferee(const Language& target, const Names& letters) : target_(target), automaton_(automaton_for(target)) {
        const FiniteAutomaton of_letters{letters};
        if (automaton_) {
            automaton_ = over(*automaton_, letters);
            successors_.assign(*automaton_);
            start_ = successors_.closure(automaton_->starts);
            for (const std::vector<int>& word : all_short_words(letters.size()))
                samples_.push_back({word, accepts_quickly(*automaton_, word)});
        } else {
            const Parser parser(target);
            Budget budget(budgets::regular_repair);
            for (const std::vector<int>& word : all_short_words(letters.size()))
                samples_.push_back({word, parser.accepts(of_letters.word(word), budget)});
        }
    }

    /// They cost more than a single edit usually does.
    void add_longer_words(const Names& letters) {
        const SealedKey key = target_.key != nullptr ? *target_.key
                              : automaton_           ? regular_key(*automaton_)
                                                     : SealedKey{};
        const FiniteAutomaton of_letters{letters};
        for (const Word& word : key.members) samples_.push_back({of_letters.letters_of(word), true});
        for (const Word& word : key.others) samples_.push_back({of_letters.letters_of(word), false});
    }

    /// It stops at `enough`. Throws BudgetExhausted.
    std::size_t wrong_samples(const FiniteAutomaton& answer, std::size_t enough) {
        const WorkMeter meter;
        successors_.assign(answer);
        start_ = successors_.closure(answer.starts);
        std::size_t wrong = 0;
        for (std::size_t i = 0; i < samples_.size() && wrong < enough; ++i) {
            // A word that one edit gets wrong, most others do too.
            if (accepts_quickly(answer, samples_[i].word) != samples_[i].is_member)
                std::swap(samples_[i], samples_[wrong++]);
        }
        budget.spend(100 + 10 * answer.states.size() + meter.units());
        return wrong;
    }

    bool is_right(const FiniteAutomaton& answer) {
        const bool is_exact = automaton_ && target_.key == nullptr;
        const bool is_cheap = is_exact || (target_.key != nullptr && target_.key->digest);
        // A fixed price keeps a key's search the same as the reference's.
        budget.spend(is_cheap ? 1'000 + 200 * answer.moves.size() : budgets::regular_repair / 4);
        constexpr double effort = 0.02;
        try {
            if (is_exact) return compare(*automaton_, answer, effort).passes();
            return is_cheap ? digest_of(answer) == target_.key->digest
                            : compare(target_, language_of(Value(answer), {})).passes();
        } catch (const TooLarge&) {
            return false;
        }
    }

    Budget budget{budgets::regular_repair};

private:
    struct Sample {
        std::vector<int> word;
        bool is_member;
    };

    bool accepts_quickly(const FiniteAutomaton& automaton, const std::vector<int>& word) {
        now_ = start_;
        for (std::size_t i = 0; i < word.size() && !now_.empty(); ++i) {
            successors_.advance(now_, word[i], next_);
            now_.swap(next_);
        }
        return automaton.has_a_final(now_);
    }

    const Language& target_;
    std::optional<FiniteAutomaton> automaton_;
    std::vector<Sample> samples_;
    Successors successors_;
    StateSet start_, now_, next_;
};

const FiniteAutomaton& automaton_to_try(const FiniteAutomaton& automaton) { return automaton; }
FiniteAutomaton automaton_to_try(const Regex& regex) { return thompson_automaton(regex); }

void note_the_part(const AutomatonEdit& /*edit*/, const FiniteAutomaton& /*before*/, std::vector<Regex>& /*parts*/) {}
void note_the_part(const RegexEdit& edit, const Regex& before, std::vector<Regex>& parts) {
    parts.push_back({before.letters, subrange(before.nodes, edit.begin, edit.end)});
}

template <class Answer>
class RegularSearch {
public:
    RegularSearch(const Language& target, const Answer& answer, const std::function<bool(const Value&)>& meets_all)
        : referee_(target, answer.letters), answer_(answer), meets_all_(meets_all) {}

    std::optional<RegularRepair> run() {
        constexpr std::size_t most_edits = 3;
        try {
            expand({answer_}, 1, 0);
            if (found_) return found_;
            referee_.add_longer_words(answer_.letters);
            std::vector<Candidate> beam{
                {answer_, referee_.wrong_samples(automaton_to_try(answer_), limits::listed_words)}};
            for (std::size_t edits = 1; edits <= most_edits && !found_; ++edits) {
                for (std::size_t i = 0; i < beam.size() && !found_; ++i)
                    expand(beam[i], edits, edits < most_edits ? width : 0);
                beam = std::exchange(next_, {});
            }
        } catch (const BudgetExhausted&) {
            // What was found stands.
        }
        return found_;
    }

private:
    static constexpr std::size_t width = 10;

    struct Candidate {
        Answer answer;
        std::size_t wrong = 0;
        std::vector<Regex> parts = {};
    };

    /// Keeps up to `room` of the edits for the next round.
    void expand(const Candidate& from, std::size_t edits, std::size_t room) {
        Answer edited = from.answer;
        const auto all = edits_of(from.answer);
        referee_.budget.spend(40 * all.size());
        for (const auto& edit : all) {
            edited = from.answer;
            apply(edit, edited);
            const auto& automaton = automaton_to_try(edited);
            const std::size_t enough = room == 0 || found_   ? 1
                                       : next_.size() < room ? std::max<std::size_t>(from.wrong, 1)
                                                             : std::max<std::size_t>(next_.back().wrong, 1);
            const std::size_t wrong = referee_.wrong_samples(automaton, enough);
            if (wrong >= enough) continue;
            Candidate candidate{edited, wrong, from.parts};
            note_the_part(edit, from.answer, candidate.parts);
            if (wrong == 0 && referee_.is_right(automaton)) {
                if constexpr (std::is_same_v<Answer, FiniteAutomaton>) candidate.answer.tidy();
                const bool meets_all = meets_all_(candidate.answer);
                if (!found_ || meets_all) found_ = {candidate.answer, edits, candidate.parts, meets_all};
                if (meets_all) return;
            } else if (room > 0) {
                keep(std::move(candidate), room);
            }
        }
    }

    /// Many edits have the same effect, and must not fill the beam.
    void keep(Candidate candidate, std::size_t room) {
        if (count_where(next_, [&](const Candidate& other) { return other.wrong == candidate.wrong; }) >= 3) return;
        const auto place = std::find_if(next_.begin(), next_.end(),
                                        [&](const Candidate& other) { return other.wrong > candidate.wrong; });
        next_.insert(place, std::move(candidate));
        if (next_.size() > room) next_.pop_back();
    }

    SampleReferee referee_;
    const Answer& answer_;
    const std::function<bool(const Value&)>& meets_all_;
    std::vector<Candidate> next_;
    std::optional<RegularRepair> found_;
};

}  // namespace

std::optional<RegularRepair> find_regular_repair(const Language& target, const Value& answer,
                                                 const std::function<bool(const Value&)>& meets_all) {
    // The edits are all listed at once.
    constexpr std::size_t most_edits = 200'000, most_nodes_in_edits = 2'000'000;
    try {
        if (answer.is_regex()) {
            const std::size_t nodes = answer.regex().nodes.size();
            if (nodes * nodes * answer.regex().letters.size() > most_nodes_in_edits / 2) return std::nullopt;
            return RegularSearch(target, answer.regex(), meets_all).run();
        }
        const FiniteAutomaton& automaton = answer.finite_automaton();
        const std::size_t cells = automaton.states.size() * (automaton.letters.size() + 1) + 2 * automaton.moves.size();
        return cells * automaton.states.size() > most_edits ? std::nullopt
                                                            : RegularSearch(target, automaton, meets_all).run();
    } catch (const TooLarge&) {
        return std::nullopt;
    } catch (const BudgetExhausted&) {
        return std::nullopt;
    }
}

}  // namespace cfgrade
