#pragma once

#include "checker/language/compare.hpp"
#include "checker/language/parser.hpp"
#include "checker/language/slices.hpp"

namespace cfgrade {

/// What a repaired answer's language has to be.
struct RepairGoal {
    const Language& language;
    Names terminals;           ///< all that the language and the answer have, the mark included
    std::optional<int> marks;  ///< the exercise's bound
    CompareOptions comparison;
};

/// A word, by the numbers of the goal's terminals, on which some attempt was wrong.
struct Sample {
    Symbols word;
    bool is_member;
};

/// Tells the attempts at a repair whether they have the language, as cheaply as it can. Every word that refutes one
/// attempt is kept for the next, so that few get as far as a comparison. Throws BudgetExhausted.
class Referee {
public:
    /// `witness` tells the answer from the goal's language.
    Referee(RepairGoal goal, const Language& answer, const Witness& witness);

    [[nodiscard]] const RepairGoal& goal() const { return goal_; }
    [[nodiscard]] const std::vector<Sample>& samples() const { return samples_; }
    /// Whether the answer itself was seen to have a word too many.
    [[nodiscard]] bool saw_extra_word() const { return saw_extra_word_; }
    [[nodiscard]] Word word(const Symbols& letters) const { return target_parser_.grammar().word(letters); }
    [[nodiscard]] Language language_of(Grammar grammar) const;
    /// Throws TooLarge too.
    Language language_of(const Automaton& automaton);

    /// Gives the next search its own budget.
    void allow(std::int64_t work);
    Budget budget{0};

    /// Whether a word, perhaps with marks, may be derived by a right answer.
    bool is_in_target(const Symbols& word);
    /// The words with marks that have this value, as far as they are few; without marks, the word itself.
    std::vector<Symbols> spellings_of(const Symbols& member);
    /// Whether a parser over the goal's terminals, with the goal's marks, is wrong about the sample.
    bool refutes(const Sample& sample, const Parser& parser);
    /// Compares the short words. Adds a shortest word too many and a shortest missing word, as far as there are any,
    /// and returns whether there were.
    bool compare_quickly(const Language& attempt);
    /// The same without keeping the words.
    bool differs_quickly(const Language& attempt);
    /// How far the words up to `length` are from the goal's, from 0 for the same to 2 for none at all. Short words
    /// weigh more, as there are fewer of them.
    double distance(const Language& attempt, int length);
    /// A length at which the goal has enough words to show most rules at work, and which reaches past all samples.
    [[nodiscard]] int telling_length();
    /// The full comparison.
    bool passes(const Language& attempt);

private:
    std::vector<Sample> short_differences(const Language& attempt, int further);
    /// The sum over the words, of which each counts `per_letter` to the power of its length.
    double weight_of(Diagrams::Set words, double per_letter, std::vector<double>& known) const;
    [[nodiscard]] double common_beginnings(Diagrams::Set first, Diagrams::Set second, int letters) const;

    RepairGoal goal_;
    Parser target_parser_;
    Diagrams diagrams_;
    Slices target_;
    int depth_ = -1;
    Diagrams::Set target_words_ = Diagrams::nothing;  ///< up to depth_
    std::vector<Sample> samples_;
    std::vector<double> weights_;  ///< by set, as far as distance() has needed them
    bool saw_extra_word_;
};

}  // namespace cfgrade
