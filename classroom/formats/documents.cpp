#include "classroom/formats/documents.hpp"

#include "classroom/formats/zip.hpp"
#include "model/diagnostic.hpp"

namespace cfgrade {

std::optional<DocumentText> document_text(std::string_view bytes) {
    if (!looks_like_zip(bytes)) return std::nullopt;
    if (bytes.size() > limits::packed_bytes)
        throw InputError("file-too-large"_message.with("limit", limits::packed_bytes >> 20));
    const Package::Kind kind = Package::kind_of(bytes);
    if (kind != Package::Kind::word && kind != Package::Kind::open_document) return std::nullopt;
    Package package(bytes, limits::markup_bytes);
    StyledText out;
    if (kind == Package::Kind::word) {
        read_word_document(package, out);
    } else {
        read_open_document(package, out);
    }
    return DocumentText{out.finished(), out.has_pictures};
}

}  // namespace cfgrade
