#pragma once

#include <string>

namespace cfgrade {

/// What a public page knows a student by, since an id may be an email. Case and leading zeros do not count.
std::string student_key(const std::string& id);

}  // namespace cfgrade
