// Drafts are drawn with their traits planted, and examined; most are thrown away. The first that is like the standard
// variant, which calibration.cpp settles, is the student's. Stored specs depend on every draw and every rejection here,
// so whatever a later version of the generator does differently hangs on its number.
#include "generator/sampling/generator.hpp"

#include "checker/decisions/questions.hpp"
#include "checker/language/words.hpp"
#include "checker/tasks/task_checker.hpp"
#include "generator/drawing/finite_draws.hpp"
#include "generator/drawing/propositions.hpp"
#include "generator/sampling/evenness.hpp"
#include "generator/sampling/screening.hpp"
#include "generator/sampling/student_random.hpp"
#include "model/analysis.hpp"
#include "model/containers.hpp"
#include "model/limits.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/notation/keywords.hpp"
#include "model/regular/constructions.hpp"
#include "model/reversal.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

using Given = Recipe::Given;

/// Then useless symbols, and a language of few words or none, are a part of the question.
bool asks_about_the_language(const Exercise& spec) {
    return any_of(spec.steps,
                  [](const ExerciseStep& step) { return step.property == "empty" || step.property == "finite"; });
}

bool asks_about_the_marks(const Exercise& spec) {
    return any_of(spec.steps, [](const ExerciseStep& step) {
        return contains(step.require, "reversal-normal-form") || checker_for(step.task).form == "reversal-normal-form";
    });
}

}  // namespace

Generator::Generator(Exercise spec) : spec_(std::move(spec)) {
    for (const ExerciseStep& step : spec_.steps) {
        if (step.lacks_its_key()) throw InputError("statement-without-side"_message, step.at);
    }
    if (!spec_.recipe) return;
    if (RegularDrawer::is_for(spec_))
        regular_.emplace(spec_);
    else if (spec_.recipe->own.empty())
        plan_ = plan_for(spec_);
    const Recipe& recipe = recipe_.emplace(std::exchange(spec_.recipe, std::nullopt).value());
    require_fitting_steps();
    if (!recipe.own.empty()) {
        own_.emplace(spec_, recipe);
        return;
    }
    spec_.terminals = regular_ ? regular_->terminals() : plan_.shape.terminals;
    most_rules_ = recipe.max_rules.value_or(recipe.bank.empty() ? by_difficulty(recipe.difficulty, 20, 32, 45)
                                                                : limits::repaired_rules);
    if (recipe.given == Given::language && !regular_) bank_ = entries_for(recipe, spec_.terminals);
    if (recipe.bank.empty()) calibrate();
    Random random(1);
    for (const BankEntry& entry : recipe.bank)
        check_entry(filled(entry, spec_.terminals, true, random), blank_for(entry));
}

void Generator::require_fitting_steps() const {
    const Recipe& recipe = recipe_.value();
    const bool is_regular = recipe.given == Given::finite_automaton || recipe.given == Given::regex;
    for (const ExerciseStep& step : spec_.steps) {
        const bool is_on_a_stack = recipe.given == Given::automaton &&
                                   step.operation == LanguageOperation::intersection &&
                                   step.task.answer == Task::Answer::automaton;
        if (step.operation != LanguageOperation::none && !is_regular && !is_on_a_stack)
            throw InputError("operation-needs-regular"_message, step.at);
        if (!recipe.own.empty() && needs_a_second_language(step))
            throw InputError("second-without-first"_message, step.at);
        const std::vector<Given>& givens = generator_for(step.task).givens;
        const bool has_its_subject =
            step.task.questions.empty() ||
            ((step.task.needs == Task::Needs::automaton) == (recipe.given == Given::automaton) &&
             (step.task.needs == Task::Needs::two_regular) == is_regular);
        // An own grammar may have marks, or be linear.
        const bool suits = givens.empty() || contains(givens, recipe.given) ||
                           (!recipe.own.empty() && recipe.given == Given::grammar &&
                            (contains(givens, Given::reversal_grammar) || contains(givens, Given::regular_grammar)));
        if ((step.of.empty() && !(suits && has_its_subject)) || (!step.ask.empty() && recipe.given != Given::grammar))
            throw InputError("given-against-step"_message.with("given", keyword(recipe.given)).with("id", step.id),
                             step.at);
    }
}

Exercise Generator::blank_for(const BankEntry& entry) const {
    Exercise exercise = spec_;
    if (!has_slots(entry)) exercise.terminals = recipe_.value().terminals;
    return exercise;
}

Generator::Candidate Generator::draft(Random& random) const {
    Exercise exercise = spec_;
    const Recipe& recipe = recipe_.value();
    const auto is_required = [&](const char* name) {
        return any_of(spec_.steps, [&](const ExerciseStep& step) { return contains(step.require, name); });
    };
    if (regular_) return {{regular_->drawn(std::move(exercise), random)}, {}};
    if (recipe.given == Given::language) {
        const BankEntry& entry = bank_[random.below(bank_.size())];
        Candidate candidate{{blank_for(entry)},
                            {},
                            {},
                            filled(entry, spec_.terminals, recipe.needs_method || !recipe.bank.empty(), random)};
        instantiate(candidate.language.value(), candidate.variant.exercise);
        return candidate;
    }
    if (recipe.given == Given::automaton) {
        const Acceptance acceptance =
            recipe.accept.value_or(is_required("empty-stack") ? Acceptance::final_state : Acceptance::empty_stack);
        const bool changes_the_way = is_required("empty-stack") || is_required("final-state") || is_required("both");
        exercise.given = recipe.needs_method && changes_the_way && !is_required("ordinary")
                             ? draw_bottomless_automaton(spec_.terminals, acceptance, random)
                             : draw_automaton(spec_.terminals, acceptance, is_required("ordinary"),
                                              by_difficulty(recipe.difficulty, 1, 2, 3), random);
        if (any_of(spec_.steps, needs_a_second_language))
            exercise.second = numbered(draw_deterministic_automaton(spec_.terminals, 2, random), "");
    } else if (recipe.given == Given::reversal_grammar && asks_about_the_marks(spec_)) {
        exercise.marks = std::max(2, spec_.marks.value_or(by_difficulty(recipe.difficulty, 3, 4, 5)));
        exercise.given =
            draw_nested_reversal_grammar(spec_.terminals, *exercise.marks, is_required("reversal-normal-form"), random);
    } else if (recipe.given == Given::reversal_grammar) {
        // With one mark, a parser hardly ever has to shift again after it has reduced.
        const int fewest = recipe.needs_method && spec_.generator > 1 ? 2 : 1;
        exercise.marks = std::max(1, spec_.marks.value_or(by_difficulty(recipe.difficulty, fewest, 2, 3)));
        exercise.given = draw_reversal_grammar(spec_.terminals, *exercise.marks, random);
    } else if (plan_.needs_cnf) {
        exercise.given = draw_cnf_grammar(plan_.shape, random);
    } else {
        for (const ExerciseStep& step : spec_.steps) {
            const auto draw = generator_for(step.task).draw;
            if (draw == nullptr || !step.of.empty() || plan_.asks_for_traits) continue;
            const std::optional<Grammar> drawn =
                draw({step, recipe, plan_.shape, random, spec_, must_expose_mistakes_});
            if (!drawn) continue;
            exercise.given = *drawn;
            return {{exercise}, {}, {}, {}, true};
        }
        exercise.given = draw_grammar(plan_.shape, random);
    }
    return {{exercise}, {}};
}

Message Generator::examine_grammar(Candidate& candidate) const {
    const Anatomy anatomy(candidate.variant.exercise.given.grammar());
    if (candidate.is_drawn_by_a_task) {
        const bool may_be_useless = asks_about_the_language(spec_);
        const std::size_t count =
            may_be_useless ? reachable(anatomy.grammar).size() : anatomy.useful.nonterminals.size();
        return count == anatomy.grammar.nonterminals.size() && looks_written_by_hand(anatomy, spec_.terminals, 4)
                   ? Message{}
                   : "draft-unnatural"_message;
    }
    const Names& wanted = plan_.shape.traits;
    const bool is_empty = contains(wanted, "empty-language");
    const bool is_crowded = wanted.size() + plan_.shape.substitution_depth > 2 * anatomy.useful.nonterminals.size();
    std::size_t most_alternatives = is_crowded ? 5 : 4;
    if (contains(wanted, "all-words")) most_alternatives = 12;
    if (!is_empty && anatomy.useful.nonterminals.size() + useless_count(wanted) != anatomy.grammar.nonterminals.size())
        return "draft-unnatural"_message;
    if (!looks_written_by_hand(anatomy, spec_.terminals, most_alternatives)) return "draft-unnatural"_message;
    // Removing a cycle, also one that only shows once the ε-rules are gone, is work of its own and undoes other traits.
    if (spec_.generator > 1 && !contains(wanted, "unit-cycle") &&
        !recursive_groups(anatomy.useful, Recursion::cycle).empty())
        return "draft-unnatural"_message;
    for (const Trait& trait : traits()) {
        const bool is_wanted = contains(wanted, trait.name), is_forbidden = contains(plan_.forbidden, trait.name);
        if (trait.only_if_named && !is_wanted && !is_forbidden) continue;
        const bool holds = trait.holds(anatomy);
        if (is_wanted && !holds) return "draft-lacks-trait"_message.with("name", trait.name);
        if (is_forbidden && holds)
            return trait.name.ends_with("-language") ? "draft-unnatural"_message
                                                     : "draft-has-trait"_message.with("name", trait.name);
        if (standard_ && holds != contains(standard_->traits, trait.name)) return "draft-unlike-others"_message;
        if (holds) candidate.traits.push_back(trait.name);
    }
    const std::optional<int> depth = recipe_.value().substitution_depth;
    if (depth && substitution_depth(anatomy.useful) != *depth) return "draft-of-other-depth"_message;
    return {};
}

Message Generator::examine_method(Candidate& candidate, const Solution& solution) const {
    Variant& variant = candidate.variant;
    if (variant.exercise.shown<Grammar>() == nullptr) return {};
    variant.traits_met = traits_met_in(solution);
    if (const Names lost = without(lasting_traits_, variant.traits_met); !lost.empty())
        return "draft-loses-trait"_message.with("name", lost[0]);
    // What follows takes the longest.
    if (!is_fair(variant)) return "draft-unlike-others"_message;
    for (std::size_t i = 0; i < solution.size(); ++i) {
        const ExerciseStep& step = variant.exercise.steps[i];
        // With `of`, the student chooses the grammar.
        const bool is_binding = must_expose_mistakes_ && step.of.empty();
        if ((standard_ && !is_binding) || solution[i]->exposes_mistakes({variant.exercise, step})) continue;
        if (is_binding) return "draft-hides-a-mistake"_message;
        candidate.guessable_steps.push_back(step.id);
    }
    return {};
}

Message Generator::examine_solution(Candidate& candidate) const {
    Exercise& exercise = candidate.variant.exercise;
    const Recipe& recipe = recipe_.value();
    // Stored specs choose their variants by the automaton that the grammar gives, so theirs get the better one later.
    const bool is_modelled = candidate.language && (recipe.needs_method || !recipe.bank.empty());
    if (is_modelled) add_model_answers(*candidate.language, exercise);
    try {
        // A draft that explodes is thrown away below, and the sooner the better.
        const bool stops_early = spec_.generator > 1 && recipe.bank.empty();
        const TransformOptions options{.textbook_rules = (stops_early ? 2 : 4) * most_rules_,
                                       .tries_for_ll1 = recipe.needs_method || !recipe.bank.empty(),
                                       .may_take_left_corners = !stops_early};
        const Solution solution =
            recipe.bank.empty() ? solve(exercise, options) : solve_where_possible(exercise, options);
        for (std::size_t i = 0; i < solution.size(); ++i) {
            const Problem problem{exercise, exercise.steps[i]};
            if (solution[i]->size() > most_rules_ || has_exploded(solution[i]->route(), most_rules_))
                return "draft-past-rules"_message.with("limit", most_rules_);
            if (exercise.has_secret_reference()) continue;
            if (!solution[i]->has_work(problem))
                return (problem.step.require.empty() ? "draft-too-easy"_message : "draft-without-work"_message)
                    .with("id", problem.step.id);
            if (recipe.needs_method && !solution[i]->needs_the_method(problem))
                return "draft-with-short-cut"_message.with("id", problem.step.id);
        }
        candidate.variant.measure(solution);
        candidate.verdicts = mapped(solution, [](const auto& step) { return step->verdict(); });
        if (spec_.generator > 1) return examine_method(candidate, solution);
    } catch (const InputError& error) {
        return "draft-unsolvable"_message.with("cause", error.problems()[0].message);
    } catch (const TooLarge&) {
        return "draft-too-large"_message;
    }
    return {};
}

Message Generator::examine(Candidate& candidate, Random& random) const {
    Variant& variant = candidate.variant;
    Exercise& exercise = variant.exercise;
    const Recipe& recipe = recipe_.value();
    if (Message reason = recipe.given == Given::grammar ? examine_grammar(candidate) : Message{}; !reason.empty())
        return reason;
    if (Message reason = regular_ ? regular_->examine(exercise) : Message{}; !reason.empty()) return reason;
    for (ExerciseStep& step : exercise.steps) {
        if (!draw_words(step, exercise, recipe, random)) return "draft-without-word"_message.with("id", step.id);
    }
    if (Message reason = examine_solution(candidate); !reason.empty()) return reason;
    if (!is_fair(variant)) return "draft-unlike-others"_message;

    if (regular_) {
        variant.fingerprint = regular_->fingerprint(exercise);
        return {};
    }
    const Names& wanted = plan_.shape.traits;
    const Language language = language_of(exercise);
    const ShortWords sample = fingerprint_sample(language);
    const bool is_degenerate = contains(wanted, "empty-language") || contains(wanted, "all-words") ||
                               asks_about_the_language(spec_) ||
                               (recipe.given == Given::reversal_grammar && asks_about_the_marks(spec_));
    variant.fingerprint =
        is_degenerate ? stable_hash(write_text(language.grammar)) : fingerprint_up_to_renaming(sample);
    if (is_degenerate || contains(wanted, "no-short-words") || recipe.given == Given::language) return {};
    if (filtered(sample.words, [](const Word& word) { return word.size() <= 8; }).size() < 5)
        return "draft-unnatural"_message;
    if (exercise.given.is_automaton())
        return every_move_matters(exercise.given.automaton(), language) ? Message{} : "draft-unnatural"_message;
    return recipe.given == Given::grammar && find_trait("all-words")->holds(Anatomy(language.grammar))
               ? "draft-unnatural"_message
               : Message{};
}

bool Generator::is_fair(const Variant& variant) const {
    return !standard_ || (!bank_.empty() && !recipe_.value().needs_method) || is_like(variant, standard_->variant);
}

Variant Generator::variant(const std::string& seed, const Student& student, int attempt) const {
    Variant variant = with_pools(seed, student, attempt);
    for (std::size_t i = 0; i < spec_.steps.size(); ++i) {
        if (spec_.steps[i].pools.empty()) continue;
        Random random = random_for(spec_, seed, student.id, "statements " + std::to_string(i));
        draw_propositions(variant.exercise.steps[i], random);
    }
    return variant;
}

Variant Generator::with_pools(const std::string& seed, const Student& student, int attempt) const {
    Random random = random_for(spec_, seed, student.id, std::to_string(attempt));
    if (own_) return own_->variant(random);
    if (!recipe_) {
        Variant only{spec_, random.next()};
        only.measure(solve_where_possible(spec_));
        return only;
    }
    // The verdicts are drawn first, since drafts are likelier to fall one way. Another attempt keeps them.
    Random coin = random_for(spec_, seed, student.id, "verdicts");
    const std::optional<Verdicts> outcome = outcomes_.size() > 1 ? std::optional(coin.pick(outcomes_)) : std::nullopt;
    Message reason;
    for (int drafts = 0; drafts < (standard_ ? 200'000 : 1'000); ++drafts) {
        Candidate candidate = draft(random);
        reason = examine(candidate, random);
        if (!reason.empty() || (outcome && candidate.verdicts != outcome)) continue;
        Variant& variant = candidate.variant;
        const auto asks_for_an_automaton = [](const ExerciseStep& step) {
            return step.task.answer == Task::Answer::automaton;
        };
        if (candidate.language && !recipe_->needs_method && recipe_->bank.empty() &&
            any_of(spec_.steps, asks_for_an_automaton)) {
            add_model_answers(*candidate.language, variant.exercise);
            variant.measure(solve(variant.exercise));
        }
        return std::move(variant);
    }
    throw InputError(
        (standard_ ? "no-variant"_message : "no-variant-because"_message).with("id", student.id).with("cause", reason));
}

std::vector<std::pair<ExerciseStep, double>> Generator::chances_of_yes() const {
    std::vector<std::pair<ExerciseStep, double>> chances;
    for (std::size_t i = 0; i < spec_.steps.size(); ++i) {
        const ExerciseStep& step = spec_.steps[i];
        if (step.property.empty() || !step.of.empty()) continue;
        std::vector<bool> answers = mapped(outcomes_, [&](const Verdicts& outcome) { return outcome[i] == true; });
        if (!recipe_ && !spec_.given.empty()) answers.push_back(answer_to(spec_, step));
        if (own_) answers = mapped(own_->exercises(), [&](const Exercise& own) { return answer_to(own, step); });
        if (!answers.empty())
            chances.emplace_back(step,
                                 static_cast<double>(count_of(answers, true)) / static_cast<double>(answers.size()));
    }
    return chances;
}

Names Generator::common_traits() const { return standard_ ? standard_->traits : Names{}; }

}  // namespace cfgrade
