// Bytes become text in this order: known formats that are not text are refused; a byte-order mark or regular zeros show
// UTF-16 or UTF-32; valid UTF-8 is taken as it is; and for the rest a code page is guessed. Last, UTF-8 that was
// garbled on its way is repaired.
#include "model/text/decode.hpp"

#include <array>

#include "model/containers.hpp"
#include "model/diagnostic.hpp"
#include "model/text/code_pages.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

using namespace std::string_view_literals;

struct Signature {
    std::string_view bytes;
    std::size_t offset;
    Message kind;
};

const std::array<Signature, 14>& not_text() {
    static const std::array<Signature, 14> signatures{{
        {"%PDF-", 0, "file-pdf"_message},
        {"{\\rtf", 0, "file-rtf"_message},
        {"\xD0\xCF\x11\xE0", 0, "file-office"_message},
        {"PK\x03\x04", 0, "file-zip"_message},
        {"\x89PNG", 0, "file-png"_message},
        {"\xFF\xD8\xFF", 0, "file-jpeg"_message},
        {"GIF87a", 0, "file-gif"_message},
        {"GIF89a", 0, "file-gif"_message},
        {"II*\0"sv, 0, "file-tiff"_message},
        {"WEBPVP8", 8, "file-webp"_message},
        {"ftyphei", 4, "file-heic"_message},
        {"\x1F\x8B", 0, "file-gzip"_message},
        {"Rar!\x1A", 0, "file-rar"_message},
        {"7z\xBC\xAF", 0, "file-7zip"_message},
    }};
    return signatures;
}

[[noreturn]] void refuse(const Message& kind) { throw InputError("not-text"_message.with("kind", kind)); }

std::u32string from_units(std::string_view bytes, std::size_t width, bool big_endian) {
    std::u32string text;
    for (std::size_t at = 0; at + width <= bytes.size(); at += width) {
        char32_t unit = 0;
        for (std::size_t i = 0; i < width; ++i)
            unit = unit << 8 | static_cast<unsigned char>(bytes[at + (big_endian ? i : width - 1 - i)]);
        if (unit >> 10 == 0xDC00 >> 10 && !text.empty() && text.back() >> 10 == 0xD800 >> 10) {
            text.back() = 0x10000 + ((text.back() & 0x3FF) << 10) + (unit & 0x3FF);
        } else {
            text += std::min<char32_t>(unit, 0x10FFFF);
        }
    }
    return text;
}

std::optional<std::u32string> from_wide_encoding(std::string_view bytes) {
    if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv))
        return from_units(bytes, 4, bytes[0] == 0);
    if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF")) return from_units(bytes, 2, bytes[0] == '\xFE');
    // Without a byte-order mark, mostly-ASCII UTF-16 shows as a zero in every other byte.
    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = 0; i < bytes.size(); ++i) zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    if (std::max(zeros[0], zeros[1]) * 4 > bytes.size() && std::min(zeros[0], zeros[1]) * 16 < bytes.size()) {
        return from_units(bytes, 2, zeros[0] > zeros[1]);
    }
    return std::nullopt;
}

/// Of the East Asian code pages, only the signs that grammars need: the bytes of → ε λ δ Δ.
struct DoubleBytePage {
    int number;
    std::array<std::string_view, 5> signs;
};

constexpr std::array<DoubleBytePage, 4> double_byte_pages{{
    {936, {"\xA1\xFA", "\xA6\xC5", "\xA6\xCB", "\xA6\xC4", "\xA6\xA4"}},
    {932, {"\x81\xA8", "\x83\xC3", "\x83\xC9", "\x83\xC2", "\x83\xA2"}},
    {949, {"\xA1\xE6", "\xA5\xE5", "\xA5\xEB", "\xA5\xE4", "\xA5\xC4"}},
    {950, {"\xA1\xF7", "\xA3\x60", "\xA3\x66", "\xA3\x5F", "\xA3\x47"}},
}};

/// Nothing unless one of those signs stands alone among ASCII. Other characters become U+FFFD, which no rule may hold.
std::optional<std::u32string> from_double_bytes(std::string_view bytes, Message& guess) {
    const auto is_plain = [&](std::size_t at) {
        return at >= bytes.size() || (static_cast<unsigned char>(bytes[at]) < 0x80 && !is_small_letter(bytes[at]));
    };
    for (const DoubleBytePage& page : double_byte_pages) {
        std::u32string text;
        bool has_sign = false;
        for (std::size_t at = 0; at < bytes.size(); ++at) {
            if (static_cast<unsigned char>(bytes[at]) < 0x80) {
                text += static_cast<char32_t>(bytes[at]);
                continue;
            }
            const auto sign = static_cast<std::size_t>(
                std::find(page.signs.begin(), page.signs.end(), bytes.substr(at, 2)) - page.signs.begin());
            has_sign |= sign < page.signs.size() && is_plain(at - 1) && (sign == 0 || is_plain(at + 2));
            text += U"→ελδΔ\uFFFD"sv[sign];
            if (at + 1 < bytes.size() && static_cast<unsigned char>(bytes[at + 1]) >= '@') ++at;
        }
        if (!has_sign) continue;
        guess = "double-byte-code-page"_message.with("page", page.number);
        return text;
    }
    return std::nullopt;
}

/// A file that is not UTF-8 may still hold pasted UTF-8, or be UTF-8 with a stray byte.
std::u32string from_bytes(std::string_view bytes, int code_page, Message& guess) {
    std::string_view rest = bytes;
    std::size_t strays = 0, sequences = 0;
    std::string without_sequences;
    for (std::size_t length = 0; !rest.empty(); rest.remove_prefix(std::max<std::size_t>(length, 1))) {
        length = utf8_character_length(rest);
        strays += length == 0 ? 1 : 0;
        sequences += length > 1 ? 1 : 0;
        without_sequences += length > 1 ? 'x' : rest[0];
    }
    if (strays == 0) return to_code_points(bytes);
    if (auto text = code_page == 0 ? from_double_bytes(bytes, guess) : std::nullopt) return std::move(*text);
    const bool is_mixed =
        sequences > 2 * strays || has_part(bytes, "→") || has_part(bytes, "ε") || bytes.starts_with("\xEF\xBB\xBF");
    const CodePage& page =
        code_page != 0 ? find_code_page(code_page) : likeliest_code_page(is_mixed ? without_sequences : bytes);
    if (code_page == 0) guess = "code-page"_message.with("page", page.number);
    std::u32string text;
    for (rest = bytes; !rest.empty();) {
        const std::size_t length = is_mixed ? utf8_character_length(rest) : 0;
        text += length > 0 ? to_code_points(rest.substr(0, length))[0] : page.character(rest[0]);
        rest.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return text;
}

/// Undoes one trip of UTF-8 through Windows-1252, as in â†’ for →. Returns whether anything changed.
bool ungarble(std::u32string& text) {
    const CodePage& western = find_code_page(1252);
    std::u32string mended, mended_symbols;
    bool is_all_garbled = true;
    for (std::size_t at = 0; at < text.size();) {
        std::string bytes;
        for (std::size_t i = at; text[at] >= 0x80 && i < std::min(at + 4, text.size()); ++i)
            bytes += western.byte(text[i]);
        const std::size_t length = std::max<std::size_t>(utf8_character_length(bytes), 1);
        const std::u32string original = text.substr(at, length),
                             repaired = length > 1 ? to_code_points(bytes.substr(0, length)) : original;
        is_all_garbled &= length > 1 || text[at] < 0x80 || text[at] == 0xFEFF;
        mended += repaired;
        // Where only a part is garbled, accented letters could be meant as they stand; arrows and Greek could not.
        mended_symbols +=
            length > 2 || (length == 2 && (bytes[0] == '\xCE' || bytes[0] == '\xCF')) ? repaired : original;
        at += length;
    }
    const std::size_t before = text.size();
    text = is_all_garbled ? mended : mended_symbols;
    return text.size() != before;
}

std::string with_line_feeds(const std::u32string& text) {
    std::u32string result;
    std::size_t controls = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const char32_t c = text[i];
        const bool starts_line_end =
            c == U'\r' && text.substr(i + 1, 2).starts_with(text[i + 1] == U'\r' ? U"\r\n" : U"\n");
        if (c == 0xFEFF || starts_line_end) continue;
        if ((c == 0x1A || c == 0) && text.find_first_not_of(c, i) == std::u32string::npos) break;
        const bool is_line_end = (c >= U'\n' && c <= U'\r') || c == 0x85 || c == 0x2028 || c == 0x2029;
        if (c == 0) refuse("file-binary"_message);
        if (c < 0x20 && c != U'\t' && !is_line_end) ++controls;
        result += is_line_end ? U'\n' : c;
    }
    if (controls > 8 && controls * 20 > text.size()) refuse("file-binary"_message);
    return to_utf8(result);
}

/// A file copied from a chat or a page often keeps its code fence. The lines stay, so that their numbers do.
void drop_enclosing_fence(std::string& text) {
    const std::size_t open = text.find_first_not_of(" \n"), last = text.find_last_not_of(" \n"),
                      close = text.rfind("\n```", last);
    if (open == std::string::npos || text.compare(open, 3, "```") != 0 || close == std::string::npos ||
        close + 3 != last)
        return;
    const std::size_t open_end = text.find('\n', open);
    if (open_end > close || text.find_first_not_of("`abcdefghijklmnopqrstuvwxyz ", open) != open_end) return;
    text.erase(close + 1).erase(open, open_end - open);
}

}  // namespace

Decoded decode(std::string_view bytes, std::size_t limit, int code_page) {
    for (const Signature& signature : not_text()) {
        if (bytes.size() > signature.offset && bytes.substr(signature.offset).starts_with(signature.bytes))
            refuse(signature.kind);
    }
    if (bytes.size() > limit) throw InputError("file-too-large"_message.with("limit", limit >> 20));
    Decoded decoded;
    std::optional<std::u32string> text = from_wide_encoding(bytes);
    if (!text) text = from_bytes(bytes, code_page, decoded.guess);
    const auto could_lead = [](char32_t c) { return c >= 0xC2 && c <= 0xF4; };
    for (int trips = 0; trips < 2 && any_of(*text, could_lead) && ungarble(*text); ++trips) {
        decoded.guess = "garbled-encoding"_message;
    }
    decoded.text = composed(with_line_feeds(*text));
    drop_enclosing_fence(decoded.text);
    return decoded;
}

}  // namespace cfgrade
