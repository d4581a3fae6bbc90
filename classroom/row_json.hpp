#pragma once

#include <nlohmann/json.hpp>

#include "classroom/gradebook.hpp"

/// A gradebook's row as JSON. The names of the first two types' members are keys in the stored record of a run.
namespace cfgrade {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(KeptFile, file, own_part, version, hash)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(GradeOrigin, file, doubt, number, layout, own_part, answer, given,
                                                overrides, overridden_answer, version, alternatives)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(GradebookRow::StepResult, id, score, max_score, status)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(GradebookRow::Mistake, name, example)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(GradebookRow, score, max_score, status, steps, mistakes, attention, comment, origin)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Leftover, file, student, reason, needs_a_look)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(GradedStudent, row, leftovers, is_carried_over)

/// Without a line feed. Bytes that are not UTF-8, as a file's name may have, are replaced.
inline std::string json_line(const nlohmann::json& json) {
    return json.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

}  // namespace cfgrade
