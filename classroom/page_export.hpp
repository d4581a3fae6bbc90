#pragma once

#include "classroom/export_request.hpp"
#include "model/message.hpp"

namespace cfgrade {

/// Writes the student's page into the folder `out`: as index.html, or for SCORM as scorm.zip. Returns warnings.
/// Throws InputError.
std::vector<Message> write_page(const ExportRequest& request, const Path& out);

}  // namespace cfgrade
