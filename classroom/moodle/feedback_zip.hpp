#pragma once

#include "classroom/export_request.hpp"
#include "classroom/formats/archive_writer.hpp"
#include "model/message.hpp"

/// Zips for Moodle's "Upload multiple feedback files in a zip", which gives each student files of their own.
namespace cfgrade {

/// Moodle goes by the `number` of the participant or the team. `label` is for a person who looks into the zip.
std::string feedback_entry(const std::string& label, const std::string& number, const std::string& file);

/// Writes sheets.zip into the folder `out`. Returns warnings. Throws InputError.
std::vector<Message> write_sheets_for_moodle(const ExportRequest& request, const Path& out);

}  // namespace cfgrade
