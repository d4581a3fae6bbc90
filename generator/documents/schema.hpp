#pragma once

#include <string>

namespace cfgrade {

/// The JSON Schema of exercises and specs: schema/exercise.schema.json, with the names from the tables filled in.
std::string exercise_schema();

}  // namespace cfgrade
