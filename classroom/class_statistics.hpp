#pragma once

#include "classroom/gradebook.hpp"

/// How a class did, for its overview.
namespace cfgrade {

struct ScoreBand {
    std::string label;
    std::size_t students = 0;
};

struct StepStatistics {
    std::string id;
    double max_score;
    double mean = 0;  ///< of those that are graded, to two decimals
    std::size_t right = 0, partly_right = 0, wrong = 0, not_graded = 0;
};

struct CommonMistake {
    std::string description;
    std::size_t students;
    std::size_t student;  ///< the first who made it
    std::string example;  ///< what that student's report says
};

/// Of the graded answers, by tenths, the best first.
std::vector<ScoreBand> score_bands(const Gradebook& book, const Wording& wording);
std::vector<StepStatistics> step_statistics(const Gradebook& book);
/// The commonest first.
std::vector<CommonMistake> commonest_mistakes(const Gradebook& book, const Wording& wording);

}  // namespace cfgrade
