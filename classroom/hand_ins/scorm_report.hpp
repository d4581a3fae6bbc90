#pragma once

#include "classroom/formats/table_file.hpp"

/// Moodle's report of a SCORM package's interactions, in which the student's page has left the answers.
namespace cfgrade {

/// An answer, as a file of a download.
struct ReportedAnswer {
    std::string name;                 ///< such as "Ann Lee <ann@example.org>/scorm-3f9a1c07/answer.txt"
    std::optional<std::string> text;  ///< nothing if the course has a score without the whole answer
};

/// Also one without responses. Throws InputError for a table that is damaged.
bool is_a_scorm_report(const TableFile& file);
/// Of each learner's best attempt. Throws InputError.
std::vector<ReportedAnswer> answers_in_scorm_report(const TableFile& file);

/// The sheet_tag() that the page sent with an answer, from the end of its name. Empty for any other file.
std::string sheet_tag_in(const std::string& own_name);

}  // namespace cfgrade
