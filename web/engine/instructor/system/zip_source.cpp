// Zip as in PKWARE's APPNOTE.TXT, sections 4.3 to 4.6, with libarchive's choices where that leaves any: entries come in
// the order of their places, and are named by their own headers. Only the wanted parts of a file are fetched, so a
// download of gigabytes stays on the disk.
#include "classroom/system/zip_source.hpp"

#include <map>

#include "classroom/system/compression.hpp"
#include "model/diagnostic.hpp"
#include "model/text/unicode.hpp"
#include "web/engine/libraries/host.hpp"

namespace cfgrade {
namespace {

[[noreturn]] void refuse_the_archive() { throw InputError("damaged-archive"_message); }

/// Little-endian.
std::uint64_t number_at(std::string_view record, std::size_t at, std::size_t width) {
    if (at + width > record.size()) refuse_the_archive();
    std::uint64_t number = 0;
    for (std::size_t i = width; i-- > 0;) number = number << 8 | static_cast<unsigned char>(record[at + i]);
    return number;
}

/// Empty if there is none.
std::string_view extra_field(std::string_view fields, std::uint64_t id) {
    for (std::size_t at = 0; at + 4 <= fields.size(); at += 4 + number_at(fields, at + 2, 2)) {
        if (number_at(fields, at, 2) == id) return fields.substr(at + 4, number_at(fields, at + 2, 2));
    }
    return {};
}

/// What the central directory says of an entry.
struct Listed {
    std::uint64_t place, packed_size, size, checksum;
    FileKind kind;
};

Listed listed_in(std::string_view record) {
    constexpr std::uint64_t unix_system = 3, file_type = 0170000, regular = 0100000, folder = 0040000,
                            dos_folder = 0x10;
    const std::uint64_t attributes = number_at(record, 38, 4), system = number_at(record, 5, 1),
                        type = system == unix_system ? attributes >> 16 & file_type : 0;
    Listed entry{number_at(record, 42, 4), number_at(record, 20, 4), number_at(record, 24, 4), number_at(record, 16, 4),
                 FileKind::file};
    if (type != 0 && type != regular) entry.kind = FileKind::other;
    if (type == folder || (system == 0 && (attributes & dos_folder) != 0)) entry.kind = FileKind::folder;
    constexpr std::uint64_t zip64_field = 1, see_zip64 = 0xFFFFFFFF;
    std::string_view larger =
        extra_field(record.substr(46 + number_at(record, 28, 2), number_at(record, 30, 2)), zip64_field);
    for (std::uint64_t* value : {&entry.size, &entry.packed_size, &entry.place}) {
        if (*value != see_zip64 || larger.empty()) continue;
        *value = number_at(larger, 0, 8);
        larger.remove_prefix(8);
    }
    return entry;
}

std::optional<std::string> name_in(std::string_view own_name, std::string_view fields, std::uint64_t flags) {
    constexpr std::uint64_t unicode_field = 0x7075, claims_utf8 = 1 << 11;
    const std::string_view unicode = extra_field(fields, unicode_field);
    const bool has_unicode = unicode.size() > 5 && number_at(unicode, 1, 4) == checksum_of(own_name);
    std::string name(has_unicode ? unicode.substr(5) : own_name);
    name.resize(std::min(name.find('\0'), name.size()));
    if ((flags & claims_utf8) != 0 && to_utf8(to_code_points(name)) != name) return std::nullopt;
    return name;
}

}  // namespace

struct ZipSource::State {
    std::string path;
    std::string_view bytes;
    std::uint64_t size = 0;
    std::vector<Listed> entries = {};
    // Of the current entry.
    const Listed* current = nullptr;
    std::uint64_t flags = 0, method = 0, content_place = 0;

    /// Shorter at the end of the file.
    [[nodiscard]] std::string part(std::uint64_t from, std::uint64_t count) const {
        if (from >= size) return {};
        count = std::min(count, size - from);
        return path.empty() ? std::string(bytes.substr(from, count))
                            : web::ask_host(web::Service::read_file, path, {}, from, count);
    }

    void read_directory() {
        constexpr std::uint64_t end_size = 22, locator_size = 20, longest_comment = 0xFFFF, largest = 256 << 20;
        const std::uint64_t tail_place = size - std::min(size, locator_size + end_size + longest_comment);
        const std::string tail = part(tail_place, size);
        const std::size_t at =
            tail.size() < end_size ? std::string::npos : tail.rfind("PK\5\6", tail.size() - end_size);
        if (at == std::string::npos) refuse_the_archive();
        std::uint64_t end = tail_place + at, length = number_at(tail, at + 12, 4), stated = number_at(tail, at + 16, 4);
        if (at >= locator_size && tail.compare(at - locator_size, 4, "PK\6\7") == 0) {
            end = number_at(tail, at - locator_size + 8, 8);
            const std::string record = part(end, 56);
            length = number_at(record, 40, 8);
            stated = number_at(record, 48, 8);
        }
        if (length > std::min(end, largest) || stated > end - length) refuse_the_archive();
        // Something may have been put before the archive, which shifts all places.
        const std::uint64_t shift = part(stated, 4) == "PK\1\2" ? 0 : end - length - stated;
        const std::string directory = part(stated + shift, length);
        std::map<std::uint64_t, Listed> by_place;
        for (std::string_view rest = directory; !rest.empty();) {
            const std::size_t record_size =
                46 + number_at(rest, 28, 2) + number_at(rest, 30, 2) + number_at(rest, 32, 2);
            if (!rest.starts_with("PK\1\2") || record_size > rest.size()) refuse_the_archive();
            Listed entry = listed_in(rest);
            entry.place += shift;
            by_place.emplace(entry.place, entry);
            rest.remove_prefix(record_size);
        }
        for (const auto& [place, entry] : by_place) entries.push_back(entry);
    }
};

ZipSource::ZipSource(const Path& path, std::string_view bytes) : state_(new State{path.string(), bytes}) {
    state_->size = path.empty() ? bytes.size() : std::stoull(web::ask_host(web::Service::file_size, path.string()));
    state_->read_directory();
}

ZipSource::~ZipSource() = default;

std::optional<ZipSource::Entry> ZipSource::go_to(std::size_t number) {
    constexpr std::uint64_t header_size = 30;
    State& zip = *state_;
    if (number >= zip.entries.size()) return std::nullopt;
    zip.current = &zip.entries[number];
    const std::string header = zip.part(zip.current->place, header_size);
    if (!header.starts_with("PK\3\4")) refuse_the_archive();
    const std::size_t name_size = number_at(header, 26, 2), fields_size = number_at(header, 28, 2);
    const std::string rest = zip.part(zip.current->place + header_size, name_size + fields_size);
    if (rest.size() < name_size + fields_size) refuse_the_archive();
    zip.flags = number_at(header, 6, 2);
    zip.method = number_at(header, 8, 2);
    zip.content_place = zip.current->place + header_size + rest.size();
    return Entry{name_in(rest.substr(0, name_size), rest.substr(name_size), zip.flags), zip.current->kind};
}

std::string ZipSource::read(std::size_t limit) {
    constexpr std::uint64_t is_locked = 1, stored = 0, deflate = 8;
    const State& zip = *state_;
    const Listed& entry = *zip.current;
    if ((zip.flags & is_locked) != 0) throw InputError("locked-entry"_message);
    if (zip.method != stored && zip.method != deflate) throw InputError("damaged-entry"_message);
    // Deflate makes nothing longer by more than an eighth and a block's header.
    const std::uint64_t wanted = std::uint64_t{limit} + 1,
                        enough = zip.method == stored ? wanted : wanted + wanted / 8 + 65'536;
    std::string bytes = zip.part(zip.content_place, std::min(entry.packed_size, enough));
    if (zip.method == deflate) bytes = web::ask_host(web::Service::inflate, {}, bytes, 0, wanted);
    if (bytes.size() <= limit && (bytes.size() != entry.size || checksum_of(bytes) != entry.checksum))
        throw InputError("damaged-entry"_message);
    return bytes;
}

}  // namespace cfgrade
