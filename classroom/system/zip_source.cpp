#include "classroom/system/zip_source.hpp"

#include <archive.h>
#include <archive_entry.h>

#include <array>
#include <clocale>

#include "model/diagnostic.hpp"

namespace cfgrade {
namespace {

/// libarchive converts names to the thread's locale, and loses those that the locale cannot spell.
class Utf8Locale {
public:
    Utf8Locale() : previous_(utf8() != nullptr ? uselocale(utf8()) : nullptr) {}
    ~Utf8Locale() {
        if (previous_ != nullptr) uselocale(previous_);
    }
    Utf8Locale(const Utf8Locale&) = delete;
    Utf8Locale& operator=(const Utf8Locale&) = delete;

private:
    static locale_t utf8() {
        static locale_t locale = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
        return locale;
    }
    locale_t previous_;
};

FileKind kind_of_entry(archive_entry* header) {
    if (archive_entry_filetype(header) == AE_IFDIR) return FileKind::folder;
    return archive_entry_filetype(header) == AE_IFREG ? FileKind::file : FileKind::other;
}

}  // namespace

struct ZipSource::State {
    Path path;
    std::string_view bytes;
    std::unique_ptr<archive, decltype(&archive_read_free)> reader{nullptr, archive_read_free};
    archive_entry* header = nullptr;
    std::size_t passed = 0;  ///< how many entries the reader has met

    void open() {
        reader.reset(archive_read_new());
        passed = 0;
        archive_read_support_format_zip_seekable(reader.get());
        const int status = path.empty() ? archive_read_open_memory(reader.get(), bytes.data(), bytes.size())
                                        : archive_read_open_filename(reader.get(), path.c_str(), 65'536);
        if (status != ARCHIVE_OK) fail("damaged-archive"_message);
    }

    /// libarchive may refuse all further work after an error.
    [[noreturn]] void fail(const Message& cause) {
        reader.reset();
        throw InputError(cause);
    }
};

ZipSource::ZipSource(const Path& path, std::string_view bytes) : state_(new State{path, bytes}) { state_->open(); }

ZipSource::~ZipSource() = default;

std::optional<ZipSource::Entry> ZipSource::go_to(std::size_t number) {
    const Utf8Locale locale;
    State& zip = *state_;
    if (!zip.reader || number < zip.passed) zip.open();
    for (; zip.passed <= number; ++zip.passed) {
        const int status = archive_read_next_header(zip.reader.get(), &zip.header);
        if (status == ARCHIVE_FATAL) zip.fail("damaged-archive"_message);
        if (status != ARCHIVE_EOF) continue;
        zip.reader.reset();
        return std::nullopt;
    }
    const char* name = archive_entry_pathname(zip.header);
    return Entry{name != nullptr ? std::optional<std::string>(name) : std::nullopt, kind_of_entry(zip.header)};
}

std::string ZipSource::read(std::size_t limit) {
    State& zip = *state_;
    if (archive_entry_is_encrypted(zip.header) != 0) throw InputError("locked-entry"_message);
    std::string bytes;
    std::array<char, 16'384> block{};
    while (bytes.size() <= limit) {
        const la_ssize_t count =
            archive_read_data(zip.reader.get(), block.data(), std::min(block.size(), limit + 1 - bytes.size()));
        if (count == 0) break;
        if (count < 0) zip.fail("damaged-entry"_message);
        bytes.append(block.data(), static_cast<std::size_t>(count));
    }
    return bytes;
}

}  // namespace cfgrade
