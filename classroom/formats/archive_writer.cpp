// Zip as in PKWARE's APPNOTE.TXT, sections 4.3.7 to 4.3.16, and tar in GNU's format. No library is at hand both here
// and in a browser, and two would lay the same files out differently.
#include "classroom/formats/archive_writer.hpp"

#include <fmt/format.h>

#include <numeric>

#include "classroom/system/compression.hpp"
#include "model/diagnostic.hpp"

namespace cfgrade {
namespace {

template <int Bytes>
std::string little_endian(std::uint64_t value) {
    std::string text;
    for (int i = 0; i < Bytes; ++i) text += static_cast<char>(value >> 8 * i & 0xFF);
    return text;
}

constexpr auto two = little_endian<2>, four = little_endian<4>, eight = little_endian<8>;

unsigned permissions_of(const PackedFile& file) { return file.is_executable ? 0755 : 0644; }

constexpr std::size_t tar_block = 512, tar_name = 100;

std::string padded(std::string bytes, std::size_t unit) {
    bytes.resize((bytes.size() + unit - 1) / unit * unit, '\0');
    return bytes;
}

std::string tar_entry(const PackedFile& file, char type) {
    const auto octal = [](std::uint64_t value, int digits) { return fmt::format("{:0{}o}", value, digits) + '\0'; };
    const std::string owner = octal(0, 7), time = octal(0, 11), no_link(tar_name, '\0');
    const std::string before_the_sum = padded(file.name.substr(0, tar_name), tar_name) +
                                       octal(permissions_of(file), 7) + owner + owner + octal(file.content.size(), 11) +
                                       time;
    std::string header = padded(before_the_sum + std::string(8, ' ') + type + no_link + "ustar  ", tar_block);
    const unsigned sum =
        std::accumulate(header.begin(), header.end(), 0U, [](unsigned so_far, unsigned char c) { return so_far + c; });
    return header.replace(before_the_sum.size(), 7, octal(sum, 6)) + padded(file.content, tar_block);
}

}  // namespace

void ZipWriter::add(const PackedFile& file) {
    constexpr unsigned version_2 = 20, on_unix = 3 << 8, names_in_utf8 = 1 << 11, deflate = 8, first_of_1980 = 0x21;
    constexpr std::uint64_t regular_file = 0100000;
    const std::string packed = deflated(file.content);
    // Far below 4 GiB, where sizes and places would need the larger fields of Zip64.
    if (entries_.size() + packed.size() > limits::output_bytes)
        throw SetupError(fmt::format("this zip would be past the limit of {} MiB", limits::output_bytes >> 20));
    const std::string description = two(version_2) + two(names_in_utf8) + two(deflate) + two(0) + two(first_of_1980) +
                                    four(checksum_of(file.content)) + four(packed.size()) + four(file.content.size()) +
                                    two(file.name.size()) + two(0);
    const std::string no_comment = two(0), disk = two(0), is_binary = two(0);
    directory_ += "PK\1\2" + two(on_unix | version_2) + description + no_comment + disk + is_binary +
                  four((regular_file | permissions_of(file)) << 16) + four(entries_.size()) + file.name;
    entries_ += "PK\3\4" + description + file.name + packed;
    ++count_;
}

std::string ZipWriter::finished() && {
    constexpr std::uint64_t see_zip64 = 0xFFFF, version_45 = 45;
    const std::uint64_t start = entries_.size(), size = directory_.size();
    entries_ += directory_;
    if (count_ >= see_zip64) {
        const std::string record = two(version_45) + two(version_45) + four(0) + four(0) + eight(count_) +
                                   eight(count_) + eight(size) + eight(start);
        entries_ += "PK\6\6" + eight(record.size()) + record + "PK\6\7" + four(0) + eight(start + size) + four(1);
    }
    const std::string count = two(std::min(count_, see_zip64));
    entries_ += "PK\5\6" + two(0) + two(0) + count + count + four(size) + four(start) + two(0);
    return std::move(entries_);
}

std::string zip_bytes(const std::vector<PackedFile>& files) {
    ZipWriter zip;
    for (const PackedFile& file : files) zip.add(file);
    return std::move(zip).finished();
}

std::string zip_of_folder(const Path& folder) {
    ZipWriter zip;
    for (const FileEntry& file : files_below(folder))
        zip.add({file.name, read_bytes(folder / file.name, limits::output_bytes)});
    return std::move(zip).finished();
}

std::string tar_bytes(const std::vector<PackedFile>& files) {
    std::string bytes;
    for (const PackedFile& file : files) {
        if (file.name.size() > tar_name) bytes += tar_entry({"././@LongLink", file.name + '\0'}, 'L');
        bytes += tar_entry(file, '0');
    }
    return bytes + std::string(2 * tar_block, '\0');
}

}  // namespace cfgrade
