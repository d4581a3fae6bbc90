// What "the same traits and nearly the same work" means for a spec is settled once, by a pilot run with a fixed seed:
// it takes the commonest combination of traits, and a typical amount of work. So a variant depends on the spec, the
// seed and the id, and on no other student.
#include <tuple>

#include "generator/sampling/evenness.hpp"
#include "generator/sampling/generator.hpp"
#include "model/containers.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

constexpr std::size_t enough_drafts = 30;

}  // namespace

bool Generator::is_ample(const std::vector<Candidate>& found) {
    std::set<std::uint64_t> different;
    std::map<Verdicts, std::size_t> occurrences;
    for (const Candidate& candidate : found) {
        different.insert(candidate.variant.fingerprint);
        ++occurrences[candidate.verdicts];
    }
    const auto is_lopsided = [&](const auto& outcome) {
        return count_of(outcome.first, std::nullopt) < outcome.first.size() && 10 * outcome.second > 9 * found.size();
    };
    return found.size() >= enough_drafts && 10 * different.size() >= 9 * found.size() &&
           !any_of(occurrences, is_lopsided);
}

std::vector<Generator::Candidate> Generator::pilot(Rejections& rejections) const {
    Random random(1);
    std::vector<Candidate> found;
    // A spec of which next to nothing comes in the first drafts is given up at once.
    const std::size_t patience = spec_.generator > 1 ? 2 : 1;
    for (std::size_t drafts = 0;
         found.size() < 150 && drafts < patience * std::min<std::size_t>(400 + 150 * found.size(), 8'000); ++drafts) {
        Candidate candidate = draft(random);
        const Message reason = examine(candidate, random);
        if (reason.empty()) {
            found.push_back(std::move(candidate));
        } else if (auto* known = first_where(rejections, [&](const auto& each) { return each.first == reason; })) {
            ++known->second;
        } else {
            rejections.emplace_back(reason, 1);
        }
    }
    return found;
}

std::vector<Generator::Candidate> Generator::pilot_with_most_traits(Rejections& rejections) {
    std::vector<Candidate> found;
    for (std::size_t kept = plan_.implied.size() + 1; kept-- > 0 && found.size() < enough_drafts;) {
        plan_.shape.traits = with_implications(concatenated(plan_.required, subrange(plan_.implied, 0, kept)));
        const bool is_cramped = useless_count(plan_.shape.traits) + 2 + (plan_.shape.traits.size() > 5 ? 1 : 0) >
                                    plan_.shape.nonterminals &&
                                useless_count(plan_.shape.traits) > useless_count(plan_.required) + 1;
        if (kept > 0 && (!has_room(plan_.shape.traits, plan_.shape.nonterminals) || is_cramped)) continue;
        if (spec_.generator > 1) {
            plan_.shape.outright = concatenated(plan_.named, subrange(plan_.implied, 0, kept));
            lasting_traits_ =
                filtered(plan_.shape.outright, [&](const std::string& name) { return is_dealt_with(name, spec_); });
        }
        rejections.clear();
        must_expose_mistakes_ = spec_.generator > 1;
        found = pilot(rejections);
        const auto hides_a_mistake = [](const auto& each) { return each.first == "draft-hides-a-mistake"_message; };
        // A small spec, such as a table of two nonterminals, may have no room for that.
        if (!must_expose_mistakes_ || is_ample(found) || (kept > 0 && !any_of(rejections, hides_a_mistake))) continue;
        rejections.clear();
        must_expose_mistakes_ = false;
        std::vector<Candidate> others = pilot(rejections);
        must_expose_mistakes_ = found.size() >= enough_drafts && !is_ample(others);
        if (!must_expose_mistakes_) found = std::move(others);
    }
    return found;
}

void Generator::calibrate() {
    Rejections rejections;
    std::vector<Candidate> found = pilot_with_most_traits(rejections);
    if (found.size() < 5) {
        std::erase_if(rejections, [](const auto& each) { return each.first == "draft-unnatural"_message; });
        sort_by(rejections, [](const auto& each) { return -each.second; });
        Message why = rejections.empty() ? (regular_ ? "draft-unnatural"_message : "no-room-for-a-grammar"_message)
                                         : rejections[0].first;
        for (std::size_t i = 1; i < std::min<std::size_t>(rejections.size(), 3); ++i)
            why = "or-because"_message.with("first", why).with("second", rejections[i].first);
        throw InputError((regular_ ? "no-regular-draft-will-do"_message : "no-draft-will-do"_message)
                             .with("count", plan_.shape.nonterminals)
                             .with("cause", why),
                         recipe_.value().at);
    }
    choose_standard(found);
    std::erase_if(found, [&](const Candidate& candidate) { return !is_fair(candidate.variant); });
    settle_outcomes(found);
    guessable_steps_ = filtered(spec_.steps, [&](const ExerciseStep& step) {
        const auto is_guessable = [&](const Candidate& each) { return contains(each.guessable_steps, step.id); };
        return 5 * count_where(found, is_guessable) > found.size();
    });
    const auto transforms = [](const ExerciseStep& step) { return step.task.answer == Task::Answer::grammar; };
    if (spec_.generator > 1 || recipe_.value().given != Recipe::Given::grammar || !any_of(spec_.steps, transforms))
        return;
    for (const Candidate& candidate : subrange(found, 0, 20)) samples_.push_back(candidate.variant.exercise);
}

void Generator::choose_standard(std::vector<Candidate>& found) {
    std::map<Names, std::size_t> frequency;
    for (const Candidate& candidate : found) ++frequency[candidate.traits];
    const Names commonest = std::max_element(frequency.begin(), frequency.end(), [](const auto& a, const auto& b) {
                                return a.second < b.second;
                            })->first;
    std::erase_if(found, [&](const Candidate& candidate) { return candidate.traits != commonest; });
    std::stable_sort(found.begin(), found.end(),
                     [](const Candidate& a, const Candidate& b) { return a.variant.work < b.variant.work; });
    // In the half of the range that suits the difficulty, the draft with the most others close to it. From generator 2
    // on fewer drafts are alike, so it counts first that a few with each verdict are among them.
    const std::size_t from = found.size() * by_difficulty(recipe_.value().difficulty, 0, 1, 2) / 4;
    std::tuple<std::size_t, bool, std::size_t> best{};
    for (std::size_t i = 0; i < found.size(); ++i) {
        std::map<Verdicts, std::size_t> by_verdicts;
        std::size_t covered = 0, neighbours = 0;
        for (const Candidate& other : found) {
            if (!is_like(other.variant, found[i].variant)) continue;
            ++neighbours;
            if (spec_.generator > 1 && ++by_verdicts[other.verdicts] <= 4) ++covered;
        }
        const std::tuple merit{covered, i >= from && i <= from + found.size() / 2, neighbours};
        if (merit > best) standard_ = found[i];
        best = std::max(best, merit);
    }
}

/// A yes to `decide` needs no evidence. Where a wrong one costs nothing either, only its being rare keeps a guess from
/// paying.
std::size_t Generator::weight_of(const Verdicts& outcome) const {
    constexpr std::size_t noes_for_a_yes = 5, most = 625;
    std::size_t weight = 1;
    for (std::size_t i = 0; i < outcome.size() && spec_.generator > 1; ++i) {
        const ExerciseStep& step = spec_.steps[i];
        if (!step.property.empty() && !step.wrong_yes_cancels && outcome[i] == false)
            weight = std::min(weight * noes_for_a_yes, most);
    }
    return weight;
}

void Generator::settle_outcomes(const std::vector<Candidate>& found) {
    std::map<Verdicts, int> occurrences;
    for (const Candidate& candidate : found) {
        // Verdicts that are rare would take too many drafts, and leave too few variants.
        if (++occurrences[candidate.verdicts] == 3)
            outcomes_.insert(outcomes_.end(), weight_of(candidate.verdicts), candidate.verdicts);
    }
    for (std::size_t i = 0; i < spec_.steps.size(); ++i) {
        const ExerciseStep& step = spec_.steps[i];
        const auto falls_like_the_first = [&](const Verdicts& outcome) { return outcome[i] == outcomes_[0][i]; };
        if (!step.property.empty() && all_of(outcomes_, falls_like_the_first))
            throw InputError("same-answer-for-all"_message.with("id", step.id), step.at);
    }
}

}  // namespace cfgrade
