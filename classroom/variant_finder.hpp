#pragma once

#include <map>

#include "checker/grading/grade.hpp"
#include "classroom/class_folder.hpp"

namespace cfgrade {

/// Finds the student whose variant a wrong answer solves.
class VariantFinder {
public:
    VariantFinder(const ClassFolder& folder, unsigned jobs);

    /// Null if there is none.
    [[nodiscard]] const Student* solved_by(const Grade& grade, const Exercise& own) const;
    /// The first who has the sheet with this sheet_tag(), or null.
    [[nodiscard]] const Student* with_sheet(const std::string& tag) const;

private:
    struct Variant {
        std::uint64_t given;
        std::size_t owner;
    };

    [[nodiscard]] const Student* owner_of(const StepGrade& step, const Exercise& own, std::size_t problem) const;

    const ClassFolder& folder_;
    /// By problem and fingerprint; once for all who are given the same.
    std::multimap<std::pair<std::size_t, std::uint64_t>, Variant> variants_;
    std::vector<std::string> tags_;  ///< by student
};

}  // namespace cfgrade
