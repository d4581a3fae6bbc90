#pragma once

#include "checker/feedback/finding.hpp"

/// What the overview counts as one kind of mistake.
namespace cfgrade {

/// That of a classic mistake, else the key of the most telling message, else the finding's kind.
std::string name_of_mistake(const Finding& finding);
Message description_of_mistake(const std::string& name);

}  // namespace cfgrade
