// A variant depends only on the spec, the seed and whom it is for, so all are drawn at once and the few collisions are
// settled afterwards, a problem at a time. There the later id draws again, whatever the roster's order.
#include "classroom/dealing.hpp"

#include "generator/solving/regular_work.hpp"
#include "model/containers.hpp"
#include "model/notation/exercise_file.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

/// The variants of one problem that are given out. An instructor's own list is dealt in rounds, so that all of it is
/// used equally often.
class Pile {
public:
    explicit Pile(const Generator& generator) : generator_(generator) {}

    void note(std::uint64_t fingerprint) { ++uses_[fingerprint]; }

    /// `first` is the fingerprint of the first attempt. `redrawn` gets the variant if that attempt is not free.
    Draw take(std::uint64_t first, const std::string& seed, const Student& holder, std::optional<Variant>& redrawn) {
        constexpr int most_attempts = 300;
        Draw draw{0, first};
        while (!is_free(draw.fingerprint)) {
            if (++draw.attempt > most_attempts) {
                if (!generator_.may_repeat()) throw InputError("too-few-variants"_message.with("count", uses_.size()));
                is_exhausted_ = true;
                draw.attempt = 0;
            }
            draw.fingerprint = redrawn.emplace(generator_.variant(seed, holder, draw.attempt)).fingerprint;
        }
        note(draw.fingerprint);
        return draw;
    }

private:
    [[nodiscard]] bool is_free(std::uint64_t fingerprint) const {
        const auto known = uses_.find(fingerprint);
        if (known == uses_.end()) return true;
        return is_exhausted_ && all_of(uses_, [&](const auto& other) { return other.second >= known->second; });
    }

    const Generator& generator_;
    std::map<std::uint64_t, std::size_t> uses_;
    bool is_exhausted_ = false;
};

std::string group_of(const Student& student) {
    if (trimmed(student.group).empty()) throw InputError("student-without-group"_message.with("id", student.id));
    return lower_case(trimmed(student.group));
}

std::size_t size_on_the_sheet(const Exercise& exercise) {
    if (exercise.given.empty()) return 0;
    if (exercise.given.is_regular()) return size_of_regular(exercise.given);
    return exercise.given.is_grammar() ? exercise.given.grammar().rules.size()
                                       : exercise.given.automaton().moves.size();
}

}  // namespace

Dealer::Dealer(const SheetGenerator& generator, const Roster& newcomers, const ClassRecord& record)
    : generator_(generator), seed_(record.seed) {
    for (const Student& student : newcomers) {
        if (hands_.try_emplace(holder_of(student)).second) holders_.push_back(holder_of(student));
    }
    NameSet old_groups;
    for (const VariantRecord& old : record.variants) {
        if (old.draws.size() != generator.problems().size()) throw InputError("record-against-spec"_message);
        if (!old.group.empty() && !old_groups.insert(old.group).second) continue;
        earlier_draws_.push_back(old.draws);
        if (const auto hand = hands_.find("group " + old.group); !old.group.empty() && hand != hands_.end())
            hand->second.draws = old.draws;
    }
}

std::string Dealer::holder_of(const Student& student) const {
    return generator_.is_per_group() ? "group " + group_of(student) : student.id;
}

FirstAttempts Dealer::draw(Portion portion, unsigned jobs, const Progress& progress) {
    const std::vector<Generator>& problems = generator_.problems();
    parallel_for(
        portion.size(holders_.size()), jobs,
        [&](std::size_t number) {
            const std::string& holder = holders_[portion.piece(number)];
            Hand& hand = hands_.at(holder);
            for (std::size_t i = 0; i < problems.size(); ++i)
                hand.variants[i] = problems[i].variant(seed_, {holder}, hand.draws.empty() ? 0 : hand.draws[i].attempt);
        },
        progress);
    FirstAttempts attempts;
    for (const auto& [holder, hand] : hands_) {
        for (const auto& [problem, variant] : hand.variants) attempts[holder].push_back(variant.fingerprint);
    }
    return attempts;
}

void Dealer::settle(const FirstAttempts& attempts) {
    std::vector<Pile> piles(generator_.problems().begin(), generator_.problems().end());
    for (const std::vector<Draw>& draws : earlier_draws_) {
        for (std::size_t i = 0; i < piles.size(); ++i) piles[i].note(draws[i].fingerprint);
    }
    for (auto& [holder, hand] : hands_) {
        for (std::size_t i = hand.draws.size(); i < piles.size(); ++i) {
            std::optional<Variant> redrawn;
            hand.draws.push_back(piles[i].take(attempts.at(holder).at(i), seed_, {holder}, redrawn));
            if (redrawn) hand.variants[i] = std::move(*redrawn);
        }
    }
}

std::pair<VariantRecord, std::string> Dealer::dealt_to(const Student& student) const {
    const std::string holder = holder_of(student);
    const Hand& hand = hands_.at(holder);
    VariantRecord row{
        .id = student.id, .draws = hand.draws, .group = generator_.is_per_group() ? group_of(student) : ""};
    std::vector<Variant> variants;
    for (std::size_t i = 0; i < hand.draws.size(); ++i) {
        const Variant& variant = variants.emplace_back(
            hand.variants.contains(i) ? hand.variants.at(i)
                                      : generator_.problems()[i].variant(seed_, {holder}, hand.draws[i].attempt));
        row.given += size_on_the_sheet(variant.exercise);
        if (!variant.exercise.is_text_alone()) row.size = variant.size;
        row.work += variant.work;
    }
    return {std::move(row), write_exercise(generator_.sheet(variants, student))};
}

}  // namespace cfgrade
