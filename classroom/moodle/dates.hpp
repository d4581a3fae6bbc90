#pragma once

#include <optional>
#include <string>

namespace cfgrade {

/// Moodle writes dates in the teacher's language, but reads them back with PHP's strtotime, which knows only English
/// and ISO 8601. This gives the same minute in one of those, or nothing if the month's name is unknown.
std::optional<std::string> date_for_import(const std::string& shown);

}  // namespace cfgrade
