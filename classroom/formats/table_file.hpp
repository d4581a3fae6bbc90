#pragma once

#include "classroom/formats/workbook.hpp"
#include "model/message.hpp"

namespace cfgrade {

/// A roster, a worksheet or a list of marks: a CSV in any common encoding, or an .xlsx. Failures are InputErrors.
class TableFile {
public:
    /// `code_page` settles a CSV that is not Unicode; 0 leaves it to a guess.
    explicit TableFile(std::string_view bytes, int code_page = 0);

    /// As read_csv(). Of a workbook, the first sheet that has such a header.
    [[nodiscard]] std::optional<CsvTable> table(const Names& keys) const;

    std::string text;  ///< of a CSV, for showing a line
    Message guess;     ///< about its encoding

private:
    std::vector<Worksheet> sheets_;
};

}  // namespace cfgrade
