#include "classroom/formats/archive_writer.hpp"

#include <archive.h>
#include <archive_entry.h>

#include "model/diagnostic.hpp"

namespace cfgrade {

ArchiveWriter::ArchiveWriter(Format format) : writer_(archive_write_new(), archive_write_free) {
    const auto append = [](archive* /*writer*/, void* bytes, const void* block, std::size_t size) {
        static_cast<std::string*>(bytes)->append(static_cast<const char*>(block), size);
        return static_cast<la_ssize_t>(size);
    };
    (format == Format::zip ? archive_write_set_format_zip : archive_write_set_format_gnutar)(writer_.get());
    archive_write_set_bytes_per_block(writer_.get(), 0);
    check(archive_write_open(writer_.get(), &bytes_, nullptr, append, nullptr) == ARCHIVE_OK);
}

void ArchiveWriter::check(bool has_succeeded) const {
    if (!has_succeeded)
        throw InputError("archive-not-written"_message.with("cause", archive_error_string(writer_.get())));
    if (bytes_.size() > limits::output_bytes)
        throw InputError("archive-too-large"_message.with("limit", limits::output_bytes >> 20));
}

void ArchiveWriter::add(const PackedFile& file) {
    const std::shared_ptr<archive_entry> entry(archive_entry_new(), archive_entry_free);
    archive_entry_set_pathname(entry.get(), file.name.c_str());
    archive_entry_set_mode(entry.get(), AE_IFREG | (file.is_executable ? 0755 : 0644));
    archive_entry_set_size(entry.get(), std::ssize(file.content));
    check(archive_write_header(writer_.get(), entry.get()) >= ARCHIVE_WARN);
    check(archive_write_data(writer_.get(), file.content.data(), file.content.size()) == std::ssize(file.content));
}

std::string ArchiveWriter::finished() && {
    check(archive_write_close(writer_.get()) == ARCHIVE_OK);
    return std::move(bytes_);
}

std::string archive_of(const std::vector<PackedFile>& files, ArchiveWriter::Format format) {
    ArchiveWriter writer(format);
    for (const PackedFile& file : files) writer.add(file);
    return std::move(writer).finished();
}

std::string zip_of_folder(const Path& folder) {
    ArchiveWriter zip;
    for (const FileEntry& file : files_below(folder))
        zip.add({file.name, read_bytes(folder / file.name, limits::output_bytes)});
    return std::move(zip).finished();
}

}  // namespace cfgrade
