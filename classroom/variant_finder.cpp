#include "classroom/variant_finder.hpp"

#include <set>

#include "checker/language/compare.hpp"
#include "checker/language/words.hpp"
#include "classroom/system/parallel.hpp"
#include "model/containers.hpp"

namespace cfgrade {

VariantFinder::VariantFinder(const ClassFolder& folder, unsigned jobs) : folder_(folder) {
    if (folder.is_one_for_all()) return;
    struct Identity {
        std::uint64_t fingerprint;
        std::uint64_t given;
    };
    std::vector<std::vector<Identity>> identities(folder.roster().size());
    tags_.resize(identities.size());
    parallel_for(identities.size(), jobs, [&](std::size_t i) {
        const Exercise exercise = folder.exercise_for(folder.roster()[i]);
        tags_[i] = sheet_tag(exercise);
        identities[i] = mapped(exercise.parts(), [](const Exercise& problem) {
            return Identity{fingerprint(language_of(problem)), hash_of_given(problem)};
        });
    });
    std::set<std::pair<std::size_t, std::uint64_t>> seen;
    for (std::size_t i = 0; i < identities.size(); ++i) {
        for (std::size_t problem = 0; problem < identities[i].size(); ++problem) {
            const auto [language, given] = identities[i][problem];
            if (seen.emplace(problem, given).second) variants_.emplace(std::pair(problem, language), Variant{given, i});
        }
    }
}

const Student* VariantFinder::solved_by(const Grade& grade, const Exercise& own) const {
    auto step = grade.steps.begin();
    for (std::size_t problem = 0; problem < own.parts().size() && variants_.size() > 1; ++problem) {
        for (std::size_t i = 0; i < own.parts()[problem].steps.size(); ++i) {
            if (const Student* owner = owner_of(*step++, own.parts()[problem], problem)) return owner;
        }
    }
    return nullptr;
}

const Student* VariantFinder::with_sheet(const std::string& tag) const {
    const std::string* found = first_where(tags_, [&](const std::string& each) { return each == tag; });
    return found != nullptr ? &folder_.roster()[found - tags_.data()] : nullptr;
}

const Student* VariantFinder::owner_of(const StepGrade& step, const Exercise& own, std::size_t problem) const {
    if (!step.language || step.language->kind != Verdict::Kind::different) return nullptr;
    const Language answer = language_of(step.value, own.marks);
    for (auto [entry, end] = variants_.equal_range({problem, fingerprint(answer)}); entry != end; ++entry) {
        if (entry->second.given == hash_of_given(own)) continue;
        const Student& owner = folder_.roster()[entry->second.owner];
        const Exercise theirs = folder_.exercise_for(owner);
        if (compare(language_of(theirs.parts()[problem]), answer, comparison_for(own)).is_equal()) return &owner;
    }
    return nullptr;
}

}  // namespace cfgrade
