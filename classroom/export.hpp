#pragma once

#include "classroom/export_request.hpp"
#include "model/message.hpp"

namespace cfgrade {

/// Writes all that an instructor uploads. Returns warnings. Throws InputError.
std::vector<Message> export_for(const ExportRequest& request);

}  // namespace cfgrade
