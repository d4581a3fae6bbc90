#pragma once

#include "classroom/files.hpp"
#include "model/exercise.hpp"

namespace cfgrade {

enum class Platform { gradescope, prairielearn, github, gitlab, classroom50, vpl, page, scorm, moodle };

inline std::vector<std::string> keywords(Platform) {
    return {"gradescope", "prairielearn", "github", "gitlab", "classroom50", "vpl", "page", "scorm", "moodle"};
}

struct ExportRequest {
    Platform platform;
    Path exercises;  ///< a generated class, or one exercise for all; for a page also specs
    Path out;
    Path program;  ///< the cfgrade that is to run there, or whose page is taken
    std::optional<Feedback> feedback = {};
    Path templates = {};
    bool only_reads = false;  ///< a page tells no more than whether an answer is readable
    std::string locale = {};  ///< as LocaleChoice takes it
    // For the sheets that Moodle hands out.
    Path moodle_worksheet = {};
    Names moodle_columns = {};
    std::string encoding = {};
};

}  // namespace cfgrade
