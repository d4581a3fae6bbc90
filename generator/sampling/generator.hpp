#pragma once

#include <map>

#include "generator/sampling/language_bank.hpp"
#include "generator/sampling/own_material.hpp"
#include "generator/sampling/regular_drawer.hpp"
#include "generator/sampling/trait_plan.hpp"

namespace cfgrade {

/// Makes variants of one problem that have the same traits and nearly the same work.
class Generator {
public:
    /// An exercise that is no spec is its own only variant. Throws InputError, naming the keys, if no variant can be
    /// made.
    explicit Generator(Exercise spec);

    /// A later `attempt` is for a student whose variant was taken. Throws InputError.
    [[nodiscard]] Variant variant(const std::string& seed, const Student& student, int attempt = 0) const;
    /// What every variant has.
    [[nodiscard]] Names common_traits() const;
    /// Under generator 1, some of the variants that the pilot found fit, if a grammar is drawn to be transformed.
    [[nodiscard]] const std::vector<Exercise>& samples() const { return samples_; }
    /// Under generator 2, the steps in which a guess or a classic mistake gets too far in many variants.
    [[nodiscard]] const std::vector<ExerciseStep>& guessable_steps() const { return guessable_steps_; }
    /// The `decide` steps, each with the share of the students for whom its answer is yes.
    [[nodiscard]] std::vector<std::pair<ExerciseStep, double>> chances_of_yes() const;
    /// Whether there may be fewer variants than students, as of an instructor's own material or of small finite
    /// automata.
    [[nodiscard]] bool may_repeat() const { return own_ || regular_ || (recipe_ && !recipe_->bank.empty()); }

private:
    using Verdicts = std::vector<std::optional<bool>>;  ///< by step
    struct Candidate {
        Variant variant;
        Names traits;
        Verdicts verdicts = {};
        std::optional<BankEntry> language = {};
        bool is_drawn_by_a_task = false;  ///< then its task says what it must be like, and not its traits
        Names guessable_steps = {};       ///< known only in the pilot
    };
    /// How many drafts failed for each reason.
    using Rejections = std::vector<std::pair<Message, int>>;

    /// A variant whose statements are yet to be drawn.
    [[nodiscard]] Variant with_pools(const std::string& seed, const Student& student, int attempt) const;
    void require_fitting_steps() const;
    void calibrate();
    [[nodiscard]] std::vector<Candidate> pilot_with_most_traits(Rejections& rejections);
    /// Whether a class can be drawn like this: few drafts are repeats, and their verdicts fall both ways.
    [[nodiscard]] static bool is_ample(const std::vector<Candidate>& found);
    void choose_standard(std::vector<Candidate>& found);
    void settle_outcomes(const std::vector<Candidate>& found);
    [[nodiscard]] std::size_t weight_of(const Verdicts& outcome) const;
    [[nodiscard]] std::vector<Candidate> pilot(Rejections& rejections) const;
    /// A language without slots has its own terminals, unless the spec names some.
    [[nodiscard]] Exercise blank_for(const BankEntry& entry) const;
    [[nodiscard]] Candidate draft(Random& random) const;
    /// Returns the reason for which the draft will not do; empty if it will.
    Message examine(Candidate& candidate, Random& random) const;
    Message examine_solution(Candidate& candidate) const;
    Message examine_method(Candidate& candidate, const Solution& solution) const;
    Message examine_grammar(Candidate& candidate) const;
    [[nodiscard]] bool is_fair(const Variant& variant) const;

    Exercise spec_;  ///< without its recipe
    std::optional<Recipe> recipe_;
    std::optional<OwnMaterial> own_;
    std::optional<RegularDrawer> regular_;
    TraitPlan plan_;
    std::vector<BankEntry> bank_;
    std::size_t most_rules_ = 0;
    bool must_expose_mistakes_ = false;
    Names lasting_traits_;  ///< that must still be there when the algorithm that deals with them begins
    std::vector<Exercise> samples_;
    std::vector<ExerciseStep> guessable_steps_;
    std::optional<Candidate> standard_;  ///< the pilot's typical variant
    std::vector<Verdicts> outcomes_;     ///< how the pilot's variants fell, each as often as its weight
};

}  // namespace cfgrade
