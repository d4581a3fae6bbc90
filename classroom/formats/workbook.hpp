#pragma once

#include "classroom/formats/csv.hpp"

namespace cfgrade {

struct Worksheet {
    std::string name;
    std::vector<CsvRow> rows;  ///< without the empty ones; `line` is the row's number
};

/// Whether it is an .xlsx or .ods file.
bool is_a_workbook(std::string_view bytes);
/// Its visible sheets. A formula counts by its last value. Throws InputError.
std::vector<Worksheet> read_workbook(std::string_view bytes);

}  // namespace cfgrade
