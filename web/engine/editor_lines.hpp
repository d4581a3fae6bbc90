#pragma once

#include "checker/grading/grade.hpp"
#include "web/engine/requests.hpp"

namespace cfgrade::web {

/// An answer is one file, but each step's editor counts its own lines from 1. This gives the places and the messages
/// of each step those numbers, by the request's `places`. Without any, the file's numbers stay.
Grade in_editor_lines(Grade grade, const Json& request);

}  // namespace cfgrade::web
