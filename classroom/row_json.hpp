#pragma once

#include <nlohmann/json.hpp>

#include "classroom/gradebook.hpp"

/// A gradebook's row as JSON. The members' names of the first five types are keys in the stored record of a run.
namespace cfgrade {

/// Only for a message without slots, as the reason for a student's leftover is.
inline void to_json(nlohmann::json& json, const Message& message) { json = message.key(); }
inline void from_json(const nlohmann::json& json, Message& message) { message = Message::stored_as(json); }

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(EntryVersion, name, hash)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(SenderRow, file, id, entries)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(KeptFile, file, own_part, version, hash, entry_size, entry_hash, senders, doubt,
                                   is_later)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(DecisionBasis, decision, answer, task, maximum)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(GradeOrigin, file, number, layout, answer, given, task, files, decisions)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(GradebookRow::StepResult, id, score, max_score, status)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(GradebookRow::Mistake, name, example)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(GradebookRow, score, max_score, status, steps, mistakes, attention, unmarked,
                                   comment, origin)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Leftover, file, student, reason, needs_a_look, is_a_rival, is_for_the_marker)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(GradedStudent, row, leftovers, is_carried_over, has_stale_decisions, is_a_draft)

/// Without a line feed. Bytes that are not UTF-8, as a file's name may have, are replaced.
inline std::string json_line(const nlohmann::json& json) {
    return json.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

}  // namespace cfgrade
