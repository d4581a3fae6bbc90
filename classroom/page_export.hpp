#pragma once

#include "classroom/export_request.hpp"

namespace cfgrade {

/// Writes the student's page into the folder `out`: as index.html, or for SCORM as scorm.zip. Returns warnings.
/// Throws InputError.
Names write_page(const ExportRequest& request, const Path& out);

}  // namespace cfgrade
