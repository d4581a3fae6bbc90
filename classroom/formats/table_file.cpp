#include "classroom/formats/table_file.hpp"

#include "classroom/formats/zip.hpp"
#include "model/text/decode.hpp"

namespace cfgrade {

TableFile::TableFile(std::string_view bytes, const std::string& encoding) {
    if (bytes.size() > limits::table_bytes)
        throw InputError("file-too-large"_message.with("limit", limits::table_bytes >> 20));
    if (is_a_workbook(bytes)) {
        sheets_ = read_workbook(bytes);
        return;
    }
    if (looks_like_zip(bytes) || bytes.starts_with("\xD0\xCF\x11\xE0")) throw InputError("no-table-file"_message);
    Decoded decoded = decode(bytes, {.encoding = encoding, .is_a_table = true});
    text = std::move(decoded.text);
    guess = decoded.guess;
}

std::optional<CsvTable> TableFile::table(const Names& keys) const {
    for (const Worksheet& sheet : sheets_) {
        std::optional<CsvTable> table = table_in(sheet.rows, keys);
        if (!table) continue;
        table->delimiter = '\0';
        if (sheets_.size() > 1) table->sheet = sheet.name;
        return table;
    }
    return read_csv(text, keys);
}

}  // namespace cfgrade
