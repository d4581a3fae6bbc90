#pragma once

#include "classroom/export_request.hpp"

namespace cfgrade {

/// Writes all that an instructor uploads. Returns warnings. Throws InputError.
Names export_for(const ExportRequest& request);

}  // namespace cfgrade
