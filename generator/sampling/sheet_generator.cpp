#include "generator/sampling/sheet_generator.hpp"

#include "generator/sampling/evenness.hpp"
#include "model/containers.hpp"

namespace cfgrade {

SheetGenerator::SheetGenerator(Exercise spec) : frame_(spec), has_problems_(!spec.problems.empty()) {
    frame_.problems.clear();
    for (Exercise& problem : spec.parts()) {
        // Two problems from one ready spec must differ, and so must one of them and that spec by itself.
        if (has_problems_) problem.salt = spec.salt + '\n' + std::to_string(problems_.size() + 1) + '\n' + problem.salt;
        problems_.emplace_back(problem);
    }
}

Names SheetGenerator::warnings() const {
    Names warnings;
    for (std::size_t i = 0; i < problems_.size(); ++i) {
        const std::string spread = uneven_work(problems_[i].samples());
        if (!spread.empty())
            warnings.push_back("the variants" + (has_problems_ ? " of problem " + std::to_string(i + 1) : "") +
                               " are uneven: " + spread + ". For a new class, add 'generator: 2' to the spec");
    }
    return warnings;
}

Exercise SheetGenerator::sheet(const std::vector<Variant>& variants, const Student& student) const {
    Exercise exercise = has_problems_ ? frame_ : variants[0].exercise;
    if (has_problems_) exercise.problems = mapped(variants, [](const Variant& variant) { return variant.exercise; });
    exercise.student = Student{student.id, student.name, student.group};
    return exercise;
}

Exercise SheetGenerator::first_sheet(const std::string& seed, const Student& student) const {
    return sheet(mapped(problems_, [&](const Generator& problem) { return problem.variant(seed, student); }), student);
}

}  // namespace cfgrade
