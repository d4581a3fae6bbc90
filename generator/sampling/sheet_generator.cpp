#include "generator/sampling/sheet_generator.hpp"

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
