#pragma once

#include "classroom/formats/workbook.hpp"
#include "model/message.hpp"

namespace cfgrade {

/// A roster, a worksheet or a list of marks: a CSV in any common encoding, an .xlsx or an .ods. Failures are
/// InputErrors.
class TableFile {
public:
    /// `encoding` is as in Decoding.
    explicit TableFile(std::string_view bytes, const std::string& encoding = {});

    /// As read_csv(). Of a workbook, the first sheet that has such a header.
    [[nodiscard]] std::optional<CsvTable> table(const Names& keys) const;

    std::string text;  ///< of a CSV, for showing a line
    Message guess;     ///< about its encoding

private:
    std::vector<Worksheet> sheets_;
};

}  // namespace cfgrade
