#pragma once

#include "classroom/formats/csv.hpp"

namespace cfgrade {

struct Worksheet {
    std::string name;
    std::vector<CsvRow> rows;  ///< without the empty ones; `line` is the row's number
};

/// The visible sheets of an .xlsx file. A formula counts by its last value. Throws InputError.
std::vector<Worksheet> read_workbook(std::string_view bytes);

}  // namespace cfgrade
