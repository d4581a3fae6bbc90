#include "classroom/formats/zip.hpp"

#include <archive.h>
#include <archive_entry.h>

#include <array>
#include <clocale>

#include "model/containers.hpp"
#include "model/diagnostic.hpp"
#include "model/text/code_pages.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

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

std::string cause(archive* handle) {
    return archive_error_string(handle) != nullptr ? trimmed(archive_error_string(handle)) : "it is damaged";
}

constexpr CodePage western_dos{437,
                               U"ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒ"
                               U"áíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐"
                               U"└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀"
                               U"αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00A0"};
constexpr CodePage central_european_dos{852,
                                        U"ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×č"
                                        U"áíóúĄąŽžĘę¬źČş«»░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐"
                                        U"└┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀"
                                        U"ÓßÔŃńňŠšŔÚŕŰýÝţ´\u00AD˝˛ˇ˘§÷¸°¨˙űŘř■\u00A0"};

/// A name that is not UTF-8 is in code page 437, by the format's definition. But Windows uses its own region's page, so
/// 852 is taken where only that makes letters of the bytes.
std::string readable_name(const std::string& bytes) {
    if (to_utf8(to_code_points(bytes)) == bytes) return composed(bytes);
    const auto decoded = [&](const CodePage& page) {
        std::u32string name;
        for (const char byte : bytes) name += page.character(byte);
        return name;
    };
    const auto has_only_letters_below = [](const std::u32string& name, char32_t end) {
        return all_of(name, [&](char32_t c) { return c < 0x80 || (c < end && is_letter(c)); });
    };
    const std::u32string western = decoded(western_dos), central = decoded(central_european_dos);
    constexpr char32_t end_of_latin_1 = 0x100, end_of_latin_extended = 0x180;
    const bool is_central =
        !has_only_letters_below(western, end_of_latin_1) && has_only_letters_below(central, end_of_latin_extended);
    return to_utf8(is_central ? central : western);
}

}  // namespace

bool looks_like_zip(std::string_view bytes) { return bytes.starts_with("PK\x03\x04"); }

void ZipReader::Close::operator()(archive* reader) const { archive_read_free(reader); }

ZipReader::ZipReader(Path path, std::string_view bytes) : path_(std::move(path)), bytes_(bytes) { open(); }

void ZipReader::open() {
    reader_.reset(archive_read_new());
    position_ = 0;
    archive_read_support_format_zip_seekable(reader_.get());
    const int status = path_.empty() ? archive_read_open_memory(reader_.get(), bytes_.data(), bytes_.size())
                                     : archive_read_open_filename(reader_.get(), path_.c_str(), 65'536);
    if (status != ARCHIVE_OK) throw InputError("damaged-archive"_message);
}

std::optional<ArchiveEntry> ZipReader::next() {
    const Utf8Locale locale;
    for (archive_entry* header = nullptr;;) {
        const int status = archive_read_next_header(reader_.get(), &header);
        if (status == ARCHIVE_EOF) return std::nullopt;
        if (status == ARCHIVE_FATAL) throw InputError("damaged-archive"_message);
        const char* raw_name = archive_entry_pathname(header);
        std::string name =
            replace_all(readable_name(raw_name != nullptr ? raw_name : "(a name that cannot be read)"), "\\", "/");
        if (archive_entry_filetype(header) == AE_IFDIR || name.ends_with('/')) continue;
        ++position_;
        return ArchiveEntry{std::move(name), archive_entry_filetype(header) == AE_IFREG};
    }
}

std::string ZipReader::read(std::size_t limit) {
    std::string bytes;
    std::array<char, 16'384> block{};
    while (bytes.size() <= limit) {
        const la_ssize_t count =
            archive_read_data(reader_.get(), block.data(), std::min(block.size(), limit + 1 - bytes.size()));
        if (count == 0) break;
        if (count < 0) {
            // libarchive may refuse all further work after an error.
            const Message damage = "damaged-entry"_message.with("cause", cause(reader_.get()));
            const std::size_t position = position_;
            open();
            for (std::size_t i = 0; i < position; ++i) next();
            throw InputError(damage);
        }
        bytes.append(block.data(), static_cast<std::size_t>(count));
    }
    return bytes;
}

namespace {

enum class Packing { zip, tar };

std::string packed_as(Packing packing, const std::vector<PackedFile>& files) {
    std::string bytes;
    const auto take = [](archive* /*writer*/, void* out, const void* data, std::size_t size) {
        static_cast<std::string*>(out)->append(static_cast<const char*>(data), size);
        return static_cast<la_ssize_t>(size);
    };
    const std::unique_ptr<archive, decltype(&archive_write_free)> writer(archive_write_new(), archive_write_free);
    const auto check = [&](bool is_fine) {
        if (!is_fine) throw SetupError("cannot write this archive: " + cause(writer.get()));
    };
    check((packing == Packing::tar ? archive_write_set_format_gnutar(writer.get())
                                   : archive_write_set_format_zip(writer.get())) == ARCHIVE_OK);
    // The padding is for tapes.
    check(archive_write_set_bytes_in_last_block(writer.get(), 1) == ARCHIVE_OK);
    check(archive_write_open(writer.get(), &bytes, nullptr, take, nullptr) == ARCHIVE_OK);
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
    return bytes;
}

}  // namespace

std::string zip_bytes(const std::vector<PackedFile>& files) { return packed_as(Packing::zip, files); }

void write_archive(const Path& path, const std::vector<PackedFile>& files) {
    write_file(path, packed_as(path.extension() == ".tar" ? Packing::tar : Packing::zip, files));
}

}  // namespace cfgrade
