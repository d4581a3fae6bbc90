#include "classroom/variant_finder.hpp"

#include <set>

#include "checker/language/compare.hpp"
#include "checker/language/words.hpp"
#include "classroom/parallel.hpp"

namespace cfgrade {

VariantFinder::VariantFinder(const ClassFolder& folder, unsigned jobs) : folder_(folder) {
    if (folder.is_one_for_all()) return;
    std::vector<std::uint64_t> fingerprints(folder.roster().size()), givens(folder.roster().size());
    parallel_for(fingerprints.size(), jobs, [&](std::size_t i) {
        const Exercise exercise = folder.exercise_for(folder.roster()[i]);
        fingerprints[i] = fingerprint(language_of(exercise));
        givens[i] = hash_of_given(exercise);
    });
    std::set<std::uint64_t> seen;
    for (std::size_t i = 0; i < givens.size(); ++i) {
        if (seen.insert(givens[i]).second) variants_.emplace(fingerprints[i], Variant{givens[i], i});
    }
}

const Student* VariantFinder::solved_by(const Grade& grade, const Exercise& own) const {
    for (const StepGrade& step : grade.steps) {
        if (variants_.size() < 2 || !step.language || step.language->kind != Verdict::Kind::different) continue;
        const Language answer =
            step.grammar ? language_of(*step.grammar, own.marks) : language_of(step.automaton.value());
        for (auto [entry, end] = variants_.equal_range(fingerprint(answer)); entry != end; ++entry) {
            if (entry->second.given == hash_of_given(own)) continue;
            const Student& owner = folder_.roster()[entry->second.owner];
            if (compare(language_of(folder_.exercise_for(owner)), answer, comparison_for(own)).is_equal())
                return &owner;
        }
    }
    return nullptr;
}

}  // namespace cfgrade
