#pragma once

#include <optional>

#include "classroom/files.hpp"
#include "classroom/loading.hpp"
#include "model/exercise.hpp"

namespace cfgrade {

/// The output of `generate`, or one exercise for all.
class ClassFolder {
public:
    /// `path` is a generated folder, an exercise, or a folder with an exercise.yaml. Throws InputError.
    explicit ClassFolder(const Path& path);

    [[nodiscard]] bool is_one_for_all() const { return common_.has_value(); }
    /// Empty if it is one for all.
    [[nodiscard]] const Roster& roster() const { return roster_; }
    /// With its secret reference, if the folder has it.
    [[nodiscard]] Exercise exercise_for(const Student& student) const;

    /// The one student whose id, email, login or platform id is among `keys`. Throws InputError.
    [[nodiscard]] const Student& identify(const Names& keys) const;

private:
    Path path_;
    std::optional<Exercise> common_;
    Roster roster_;
};

/// Who handed in, according to Gradescope's submission_metadata.json or PrairieLearn's data.json. Throws InputError.
Names identities_in_metadata(const Path& path);

}  // namespace cfgrade
