#pragma once

#include "classroom/files.hpp"
#include "model/exercise.hpp"

namespace cfgrade {

enum class Platform { gradescope, prairielearn, github, gitlab, classroom50, vpl };

inline std::vector<std::string> keywords(Platform) {
    return {"gradescope", "prairielearn", "github", "gitlab", "classroom50", "vpl"};
}

struct ExportRequest {
    Platform platform;
    Path exercises;  ///< a generated class, or one exercise for all
    Path out;
    Path program;  ///< the cfgrade that is to run there
    std::optional<Feedback> feedback = {};
    Path templates = {};
};

/// Writes all that an instructor uploads. Returns warnings. Throws InputError.
Names export_for(const ExportRequest& request);

}  // namespace cfgrade
