#include "classroom/formats/zip.hpp"

#include "model/containers.hpp"
#include "model/diagnostic.hpp"
#include "model/text/code_pages.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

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

std::optional<FileEntry> ZipReader::next() {
    while (const std::optional<ZipSource::Entry> entry = source_.go_to(next_place_++)) {
        std::string name = replace_all(readable_name(entry->name.value_or("(a name that cannot be read)")), "\\", "/");
        if (entry->kind != FileKind::folder && !name.ends_with('/'))
            return FileEntry{std::move(name), entry->kind == FileKind::file};
    }
    return std::nullopt;
}

void ZipReader::go_to(std::size_t place) {
    if (!source_.go_to(place)) throw InputError("damaged-archive"_message);
    next_place_ = place + 1;
}

}  // namespace cfgrade
