#pragma once

#include "classroom/roster.hpp"
#include "classroom/system/disk.hpp"
#include "model/containers.hpp"
#include "web/engine/subjects.hpp"

/// What the instructor's page can ask. web/src/instructor/protocol.ts has the shapes, and says which files each
/// request is given and which it leaves.
namespace cfgrade {
class ClassRun;
}

namespace cfgrade::web {

// catalogue.cpp
Json catalogue_request(const Json& request);
Json example_words_request(const Json& request);
// setting.cpp
Json text_request(const Json& request);
Json preview_request(const Json& request);
Json selftest_request(const Json& request);
// classes.cpp
Json roster_request(const Json& request);
Json draw_portion_request(const Json& request);
Json write_portion_request(const Json& request);
Json finish_class_request(const Json& request);
Json enrol_request(const Json& request);
Json open_class_request(const Json& request);
Json compare_classes_request(const Json& request);
Json extract_request(const Json& request);
Json export_request(const Json& request);
Json pack_request(const Json& request);
Json open_grades_request(const Json& request);
// identifying.cpp
Json identify_request(const Json& request);
// grading.cpp
Json load_request(const Json& request);
Json plan_request(const Json& request);
Json grade_request(const Json& request);
Json finish_request(const Json& request);
// reviewing.cpp
Json review_request(const Json& request);
Json peek_request(const Json& request);
// marking.cpp
Json marking_request(const Json& request);
/// The steps with their rubrics, and one student's marks by hand.
Json steps_to_mark_json(const ClassRun& run);
Json marks_json(const ClassRun& run, std::size_t student);
// rewriting.cpp
Json rewrite_request(const Json& request);
Json type_points_request(const Json& request);

inline Path path_in(const Json& request, const char* key) { return request.value(key, std::string()); }

inline Names in_words(const std::vector<Message>& messages) {
    return mapped(messages, [](const Message& message) { return page_wording().say(message); });
}

/// From its `path`, `idColumn` and `encoding`.
RosterFile roster_in(const Json& source);
/// From its `moodleColumns`, if it has those.
Names moodle_columns_in(const Json& request);
/// Passes it on to the page at once.
void tell_progress(std::size_t done, std::size_t total);

}  // namespace cfgrade::web
