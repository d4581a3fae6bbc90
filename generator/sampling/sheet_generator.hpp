#pragma once

#include "generator/sampling/generator.hpp"

namespace cfgrade {

/// Makes the variants of a whole sheet, which has one problem or several.
class SheetGenerator {
public:
    /// Throws InputError.
    explicit SheetGenerator(Exercise spec);

    [[nodiscard]] const std::vector<Generator>& problems() const { return problems_; }
    [[nodiscard]] bool is_per_group() const { return frame_.is_per_group; }
    [[nodiscard]] int version() const { return frame_.generator; }
    /// Of variants that are uneven, and of guesses that pay.
    [[nodiscard]] std::vector<Message> warnings() const;

    /// The student's exercise, with a variant of each problem.
    [[nodiscard]] Exercise sheet(const std::vector<Variant>& variants, const Student& student) const;
    /// The same with each problem's first attempt, without regard to other students. Throws InputError.
    [[nodiscard]] Exercise first_sheet(const std::string& seed, const Student& student) const;

private:
    Exercise frame_;  ///< the heading
    bool has_problems_;
    std::vector<Generator> problems_;
};

}  // namespace cfgrade
