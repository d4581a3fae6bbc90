// Drafts are drawn with their traits planted, and examined; most are thrown away. What "the same traits and nearly the
// same work" means for a spec is settled once, by a pilot run with a fixed seed: it takes the commonest combination of
// traits, and a typical amount of work. So a variant depends on the spec, the seed and the id, and on no other student.
#include "generator/sampling/generator.hpp"

#include "checker/language/compare.hpp"
#include "checker/language/words.hpp"
#include "checker/report/wording.hpp"
#include "generator/sampling/traits.hpp"
#include "generator/tasks/solution.hpp"
#include "model/analysis.hpp"
#include "model/containers.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/notation/keywords.hpp"
#include "model/reversal.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

using Given = Recipe::Given;

bool is_close(std::size_t value, std::size_t standard) {
    return 100 * (std::max(value, standard) - std::min(value, standard)) <= 12 * standard + 20;
}

/// Every terminal matters, no nonterminal has a heap of rules, and no two have the same.
bool looks_written_by_hand(const Anatomy& anatomy, const Names& terminals, std::size_t most_alternatives) {
    const std::size_t needed = std::min(terminals.size(), anatomy.useful.rules.size() / 2);
    std::set<std::vector<Form>> alternatives;
    for (const std::vector<Rule>& run : runs_of(anatomy.grammar.rules)) {
        if (run.size() < 2 || run.size() > most_alternatives ||
            !alternatives.insert(sorted(mapped(run, [](const Rule& rule) { return rule.body; }))).second)
            return false;
    }
    return terminals_of(anatomy.useful).size() >= needed &&
           !any_of(anatomy.grammar.rules, [](const Rule& rule) { return rule.body == Form{nonterminal(rule.head)}; });
}

/// Then useless symbols, and a language of few words or none, are a part of the question.
bool asks_about_the_language(const Exercise& spec) {
    return any_of(spec.steps,
                  [](const ExerciseStep& step) { return step.property == "empty" || step.property == "finite"; });
}

bool draw_words(ExerciseStep& step, const Exercise& exercise, const Recipe& recipe, Random& random) {
    if (!step.needs_word() && step.task.word != Task::WordKind::several) return true;
    const TaskGenerator& task = generator_for(step.task);
    const bool keeps_marks = step.task.word == Task::WordKind::with_marks;
    WordDrawer drawer(keeps_marks ? Language{exercise.grammar.value()} : language_of(exercise), exercise.terminals,
                      task.word_length + by_difficulty(recipe.difficulty, 0, 1, 2),
                      exercise.has_secret_reference() || !step.of.empty(), random);
    if (task.draw_words != nullptr) return task.draw_words(step, recipe, drawer);
    step.word = drawer.member();
    return step.word.has_value();
}

bool every_move_matters(const Automaton& automaton, const Language& language) {
    for (std::size_t i = 0; i < automaton.moves.size(); ++i) {
        Automaton fewer = automaton;
        fewer.moves = spliced(automaton.moves, i, 1, {});
        if (compare_up_to(language, language_of(fewer), 9).kind != Verdict::Kind::different) return false;
    }
    return true;
}

/// Whether a grammar on the way is far larger than the result may be.
bool has_exploded(const Route* route, std::size_t most_rules) {
    if (route == nullptr || !route->transformation) return false;
    return any_of(route->transformation->stages, [&](const Stage& stage) {
        return stage.algorithm == Algorithm::left_corner || 2 * stage.result.rules.size() > 3 * most_rules;
    });
}

void measure(Variant& variant, const Solution& solution) {
    variant.size = solution.back()->size();
    for (const auto& step : solution) variant.work += step->size();
}

}  // namespace

Generator::Generator(Exercise spec) : spec_(std::move(spec)) {
    if (!spec_.recipe) return;
    plan_ = plan_for(spec_);
    const Recipe& recipe = recipe_.emplace(std::exchange(spec_.recipe, std::nullopt).value());
    spec_.terminals = plan_.shape.terminals;
    most_rules_ = recipe.max_rules.value_or(by_difficulty(recipe.difficulty, 20, 32, 45));
    for (const ExerciseStep& step : spec_.steps) {
        const std::vector<Given>& givens = generator_for(step.task).givens;
        const bool has_its_subject = step.task.questions.empty() ||
                                     (step.task.needs == Task::Needs::automaton) == (recipe.given == Given::automaton);
        const bool fits = !step.of.empty() || ((givens.empty() || contains(givens, recipe.given)) && has_its_subject);
        if (!fits || (!step.ask.empty() && recipe.given != Given::grammar))
            throw SetupError(
                "'given: " + keyword(recipe.given) + "' conflicts with the 'task' or the 'ask' of step " + step.id,
                step.at);
    }
    if (recipe.given == Given::language) bank_ = entries_for(recipe, spec_.terminals.size());
    calibrate();
}

Generator::Candidate Generator::draft(Random& random) const {
    Exercise exercise = spec_;
    const Recipe& recipe = recipe_.value();
    const auto is_required = [&](const char* name) {
        return any_of(spec_.steps, [&](const ExerciseStep& step) { return contains(step.require, name); });
    };
    if (recipe.given == Given::language) {
        instantiate(random.pick(bank_), random, exercise);
    } else if (recipe.given == Given::automaton) {
        const Acceptance acceptance =
            recipe.accept.value_or(is_required("empty-stack") ? Acceptance::final_state : Acceptance::empty_stack);
        exercise.automaton = draw_automaton(spec_.terminals, acceptance, is_required("ordinary"),
                                            by_difficulty(recipe.difficulty, 1, 2, 3), random);
    } else if (recipe.given == Given::reversal_grammar) {
        exercise.marks = std::max(1, spec_.marks.value_or(by_difficulty(recipe.difficulty, 1, 2, 3)));
        exercise.grammar = draw_reversal_grammar(spec_.terminals, *exercise.marks, random);
    } else if (plan_.needs_cnf) {
        exercise.grammar = draw_cnf_grammar(plan_.shape, random);
    } else {
        for (const ExerciseStep& step : spec_.steps) {
            const auto draw = generator_for(step.task).draw;
            if (draw == nullptr || !step.of.empty() || plan_.asks_for_traits) continue;
            exercise.grammar = draw({step, recipe, plan_.shape, random});
            if (exercise.grammar) return {{exercise}, {}, {}, true};
        }
        exercise.grammar = draw_grammar(plan_.shape, random);
    }
    return {{exercise}, {}};
}

std::string Generator::examine_grammar(Candidate& candidate) const {
    const Anatomy anatomy(candidate.variant.exercise.grammar.value());
    if (candidate.is_drawn_by_a_task) {
        const bool may_be_useless = asks_about_the_language(spec_);
        const std::size_t count =
            may_be_useless ? reachable(anatomy.grammar).size() : anatomy.useful.nonterminals.size();
        return count == anatomy.grammar.nonterminals.size() && looks_written_by_hand(anatomy, spec_.terminals, 4)
                   ? ""
                   : "looks";
    }
    const Names& wanted = plan_.shape.traits;
    const bool is_empty = contains(wanted, "empty-language");
    const bool is_crowded = wanted.size() + plan_.shape.substitution_depth > 2 * anatomy.useful.nonterminals.size();
    std::size_t most_alternatives = is_crowded ? 5 : 4;
    if (contains(wanted, "all-words")) most_alternatives = 12;
    if (!is_empty && anatomy.useful.nonterminals.size() + useless_count(wanted) != anatomy.grammar.nonterminals.size())
        return "looks";
    if (!looks_written_by_hand(anatomy, spec_.terminals, most_alternatives)) return "looks";
    for (const Trait& trait : traits()) {
        const bool is_wanted = contains(wanted, trait.name), is_forbidden = contains(plan_.forbidden, trait.name);
        if (trait.only_if_named && !is_wanted && !is_forbidden) continue;
        const bool holds = trait.holds(anatomy);
        if (is_wanted && !holds) return "'traits' asks for " + trait.name;
        if (is_forbidden && holds)
            return trait.name.ends_with("-language") ? "looks" : "'without' rules out " + trait.name;
        if (standard_ && holds != contains(standard_->traits, trait.name)) return "fairness";
        if (holds) candidate.traits.push_back(trait.name);
    }
    const std::optional<int> depth = recipe_.value().substitution_depth;
    if (depth && substitution_depth(anatomy.useful) != *depth) return "'substitution-depth' is not met";
    return {};
}

std::string Generator::examine(Candidate& candidate, Random& random) const {
    Variant& variant = candidate.variant;
    Exercise& exercise = variant.exercise;
    const Recipe& recipe = recipe_.value();
    if (std::string reason = recipe.given == Given::grammar ? examine_grammar(candidate) : ""; !reason.empty())
        return reason;
    for (ExerciseStep& step : exercise.steps) {
        if (!draw_words(step, exercise, recipe, random))
            return "step " + step.id + " finds no word of the right length";
    }
    try {
        const Solution solution = solve(exercise, {.textbook_rules = 4 * most_rules_, .tries_for_ll1 = false});
        for (std::size_t i = 0; i < solution.size(); ++i) {
            if (solution[i]->size() > most_rules_ || has_exploded(solution[i]->route(), most_rules_))
                return "the solution is longer than 'max-rules' (" + std::to_string(most_rules_) + ")";
            if (!exercise.has_secret_reference() && !solution[i]->has_work({exercise, exercise.steps[i]}))
                return "the 'require' of step " + exercise.steps[i].id + " leaves no work";
        }
        measure(variant, solution);
        candidate.verdicts = mapped(solution, [](const auto& step) { return step->verdict(); });
    } catch (const InputError& error) {
        return "'require' cannot be met: " + Wording().say(error.problems()[0].message);
    } catch (const TooLarge&) {
        return "the solution is longer than 'max-rules'";
    }
    if (!is_fair(variant)) return "fairness";

    const Names& wanted = plan_.shape.traits;
    const Language language = language_of(exercise);
    const ShortWords sample = fingerprint_sample(language);
    const bool is_degenerate =
        contains(wanted, "empty-language") || contains(wanted, "all-words") || asks_about_the_language(spec_);
    variant.fingerprint =
        is_degenerate ? stable_hash(write_text(language.grammar)) : fingerprint_up_to_renaming(sample);
    if (is_degenerate || contains(wanted, "no-short-words") || recipe.given == Given::language) return {};
    if (filtered(sample.words, [](const Word& word) { return word.size() <= 8; }).size() < 5) return "looks";
    if (exercise.automaton) return every_move_matters(*exercise.automaton, language) ? "" : "looks";
    return recipe.given == Given::grammar && find_trait("all-words")->holds(Anatomy(language.grammar)) ? "looks" : "";
}

bool Generator::is_fair(const Variant& variant) const {
    return !standard_ || !bank_.empty() ||
           (is_close(variant.size, standard_->variant.size) && is_close(variant.work, standard_->variant.work));
}

std::vector<Generator::Candidate> Generator::pilot(Rejections& rejections) const {
    Random random(generator_version);
    std::vector<Candidate> found;
    // A spec of which next to nothing comes in the first drafts is given up at once.
    for (std::size_t drafts = 0; found.size() < 150 && drafts < std::min<std::size_t>(400 + 150 * found.size(), 8'000);
         ++drafts) {
        Candidate candidate = draft(random);
        if (const std::string reason = examine(candidate, random); reason.empty()) {
            found.push_back(std::move(candidate));
        } else {
            ++rejections[reason];
        }
    }
    return found;
}

void Generator::calibrate() {
    constexpr std::size_t enough = 30;
    const Recipe& recipe = recipe_.value();
    std::vector<Candidate> found;
    Rejections rejections;
    for (std::size_t kept = plan_.implied.size() + 1; kept-- > 0 && found.size() < enough;) {
        plan_.shape.traits = with_implications(concatenated(plan_.required, subrange(plan_.implied, 0, kept)));
        const bool is_cramped = useless_count(plan_.shape.traits) + 2 + (plan_.shape.traits.size() > 5 ? 1 : 0) >
                                    plan_.shape.nonterminals &&
                                useless_count(plan_.shape.traits) > useless_count(plan_.required) + 1;
        if (kept > 0 && (!has_room(plan_.shape.traits, plan_.shape.nonterminals) || is_cramped)) continue;
        rejections.clear();
        found = pilot(rejections);
    }
    if (found.size() < 5) {
        rejections.erase("looks");
        std::vector<std::pair<std::string, int>> reasons(rejections.begin(), rejections.end());
        std::stable_sort(reasons.begin(), reasons.end(),
                         [](const auto& a, const auto& b) { return a.second > b.second; });
        const std::string why =
            reasons.empty()
                ? "'nonterminals' and 'terminals' leave no room for a good grammar"
                : join(mapped(subrange(reasons, 0, 3), [](const auto& reason) { return reason.first; }), ", or ");
        throw SetupError("this spec cannot be met with 'nonterminals: " + std::to_string(plan_.shape.nonterminals) +
                             "'. Every draft fails because " + why,
                         recipe.at);
    }
    std::map<Names, std::size_t> frequency;
    for (const Candidate& candidate : found) ++frequency[candidate.traits];
    const Names commonest = std::max_element(frequency.begin(), frequency.end(), [](const auto& a, const auto& b) {
                                return a.second < b.second;
                            })->first;
    std::erase_if(found, [&](const Candidate& candidate) { return candidate.traits != commonest; });
    std::stable_sort(found.begin(), found.end(),
                     [](const Candidate& a, const Candidate& b) { return a.variant.work < b.variant.work; });
    // In the half of the range that suits the difficulty, the draft with the most others close to it.
    const std::size_t from = found.size() * by_difficulty(recipe.difficulty, 0, 1, 2) / 4;
    std::size_t most = 0;
    for (const Candidate& candidate : subrange(found, from, from + found.size() / 2 + 1)) {
        const auto is_near = [&](const Candidate& other) {
            return is_close(other.variant.size, candidate.variant.size) &&
                   is_close(other.variant.work, candidate.variant.work);
        };
        const auto neighbours = static_cast<std::size_t>(std::count_if(found.begin(), found.end(), is_near));
        if (neighbours > most) standard_ = candidate;
        most = std::max(most, neighbours);
    }
    std::map<Verdicts, int> occurrences;
    for (const Candidate& candidate : found) {
        // Verdicts that are rare would take too many drafts, and leave too few variants.
        if (is_fair(candidate.variant) && ++occurrences[candidate.verdicts] == 3)
            outcomes_.push_back(candidate.verdicts);
    }
    for (std::size_t i = 0; i < spec_.steps.size(); ++i) {
        const ExerciseStep& step = spec_.steps[i];
        const auto falls_like_the_first = [&](const Verdicts& outcome) { return outcome[i] == outcomes_[0][i]; };
        if (!step.property.empty() && all_of(outcomes_, falls_like_the_first))
            throw SetupError(
                "step " + step.id +
                    " would have the same answer for everybody; allow more 'nonterminals' or 'terminals', or "
                    "give it a problem of its own",
                step.at);
    }
}

Variant Generator::variant(const std::string& seed, const Student& student, int attempt) const {
    Random random(stable_hash(seed + '\n' + student.id + '\n' + std::to_string(attempt)));
    // The verdicts are drawn first, since drafts are likelier to fall one way. Another attempt keeps them.
    Random coin(stable_hash("verdicts\n" + seed + '\n' + student.id));
    const std::optional<Verdicts> outcome = outcomes_.size() > 1 ? std::optional(coin.pick(outcomes_)) : std::nullopt;
    for (int drafts = 0; drafts < 200'000; ++drafts) {
        Candidate candidate = recipe_ ? draft(random) : Candidate{{spec_}, {}};
        if (!recipe_) measure(candidate.variant, solve_where_possible(spec_));
        if (recipe_ && !examine(candidate, random).empty()) continue;
        if (outcome && candidate.verdicts != outcome) continue;
        if (!recipe_) candidate.variant.fingerprint = random.next();
        candidate.variant.exercise.student = Student{student.id, student.name, student.group};
        return std::move(candidate.variant);
    }
    throw SetupError("no variant was found for " + student.id + "; loosen 'traits' or raise 'max-rules'");
}

Names Generator::common_traits() const { return standard_ ? standard_->traits : Names{}; }

}  // namespace cfgrade
