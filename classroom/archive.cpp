#include "classroom/archive.hpp"

#include <archive.h>
#include <archive_entry.h>

#include <array>
#include <clocale>

#include "model/containers.hpp"
#include "model/diagnostic.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

namespace fs = std::filesystem;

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

std::string cause(archive* handle) {
    return archive_error_string(handle) != nullptr ? trimmed(archive_error_string(handle)) : "it is damaged";
}

std::string readable_name(const std::string& bytes) { return composed(to_utf8(to_code_points(bytes))); }

}  // namespace

void Handins::Close::operator()(archive* reader) const { archive_read_free(reader); }

void Handins::open() {
    reader_.reset(archive_read_new());
    next_ = 0;
    archive_read_support_format_zip_seekable(reader_.get());
    if (archive_read_open_filename(reader_.get(), path_.c_str(), 65'536) != ARCHIVE_OK) {
        throw SetupError("this is neither a folder nor a whole zip archive: " + cause(reader_.get()))
            .in_file(path_.string());
    }
}

bool Handins::next_entry(Entry& entry) {
    const Utf8Locale locale;
    for (archive_entry* header = nullptr;;) {
        const int status = archive_read_next_header(reader_.get(), &header);
        if (status == ARCHIVE_EOF) return false;
        if (status == ARCHIVE_FATAL)
            throw SetupError("the archive is damaged after " + counted(next_, "file") + ": " + cause(reader_.get()) +
                             ". Download it again");
        const char* name = archive_entry_pathname(header);
        entry = {replace_all(readable_name(name != nullptr ? name : "(a name that cannot be read)"), "\\", "/"),
                 archive_entry_size(header), archive_entry_filetype(header) == AE_IFREG};
        if (archive_entry_filetype(header) == AE_IFDIR || entry.name.ends_with('/')) continue;
        ++next_;
        return true;
    }
}

Handins::Handins(Path path) : path_(std::move(path)) {
    if (!fs::exists(path_)) throw SetupError("there is no such folder or file").in_file(path_.string());
    if (fs::is_directory(path_)) {
        for (const fs::directory_entry& file :
             fs::recursive_directory_iterator(path_, fs::directory_options::skip_permission_denied)) {
            const fs::file_status status = file.symlink_status();
            if (fs::is_directory(status)) continue;
            entries_.push_back({file.path().lexically_relative(path_).generic_string(),
                                fs::is_regular_file(status) ? static_cast<std::int64_t>(file.file_size()) : 0,
                                fs::is_regular_file(status)});
        }
        std::sort(entries_.begin(), entries_.end(), [](const Entry& a, const Entry& b) { return a.name < b.name; });
        return;
    }
    open();
    try {
        for (Entry entry; next_entry(entry);) entries_.push_back(entry);
    } catch (const InputError& error) {
        throw error.in_file(path_.string());
    }
    open();
}

std::string Handins::read(std::size_t index) {
    if (!entries_[index].is_regular) throw InputError("not-a-regular-file"_message);
    if (!reader_) return read_bytes(path_ / entries_[index].name);
    if (next_ > index) open();
    for (Entry entry; next_ <= index;) {
        if (!next_entry(entry)) throw SetupError("the archive changed while it was being read");
    }
    std::string bytes;
    std::array<char, 16'384> block{};
    while (bytes.size() <= limits::file_bytes) {
        const la_ssize_t count = archive_read_data(reader_.get(), block.data(), block.size());
        if (count == 0) break;
        if (count < 0) {
            const std::string reason = cause(reader_.get());
            open();
            throw InputError("damaged-entry"_message.with("cause", reason));
        }
        bytes.append(block.data(), static_cast<std::size_t>(count));
    }
    return bytes;
}

void write_archive(const Path& path, const std::vector<PackedFile>& files) {
    fs::create_directories(path.parent_path());
    const std::unique_ptr<archive, decltype(&archive_write_free)> writer(archive_write_new(), archive_write_free);
    const auto check = [&](bool is_fine) {
        if (!is_fine) throw SetupError("cannot write this archive: " + cause(writer.get())).in_file(path.string());
    };
    check((path.extension() == ".tar" ? archive_write_set_format_gnutar(writer.get())
                                      : archive_write_set_format_zip(writer.get())) == ARCHIVE_OK);
    check(archive_write_open_filename(writer.get(), path.c_str()) == ARCHIVE_OK);
    for (const PackedFile& file : files) {
        const std::unique_ptr<archive_entry, decltype(&archive_entry_free)> entry(archive_entry_new(),
                                                                                  archive_entry_free);
        archive_entry_set_pathname(entry.get(), file.name.c_str());
        archive_entry_set_size(entry.get(), static_cast<la_int64_t>(file.content.size()));
        archive_entry_set_mode(entry.get(), AE_IFREG | (file.is_executable ? 0755 : 0644));
        check(archive_write_header(writer.get(), entry.get()) == ARCHIVE_OK);
        check(archive_write_data(writer.get(), file.content.data(), file.content.size()) ==
              static_cast<la_ssize_t>(file.content.size()));
    }
    check(archive_write_close(writer.get()) == ARCHIVE_OK);
}

}  // namespace cfgrade
