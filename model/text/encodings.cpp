#include "model/text/encodings.hpp"

#include <iconv.h>
#include <uchardet.h>

#include <map>
#include <memory>

#include "model/containers.hpp"
#include "model/diagnostic.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

/// Null if iconv does not know the encoding.
std::shared_ptr<void> converter_from(const std::string& encoding) {
    // The first two are uchardet's names.
    static const std::map<std::string, std::string> other_names{
        {"uhc", "cp949"}, {"ibm866", "cp866"}, {"cp932", "sjis"}, {"cp936", "gbk"}, {"latin2", "iso88592"}};
    const std::string name = (is_number(encoding) ? "cp" : "") + simplified(encoding);
    iconv_t converter = iconv_open("WCHAR_T", (other_names.contains(name) ? other_names.at(name) : name).c_str());
    return reinterpret_cast<std::intptr_t>(converter) == -1 ? nullptr : std::shared_ptr<void>(converter, iconv_close);
}

}  // namespace

std::string guessed_encoding(std::string_view bytes) {
    // uchardet knows UTF-16 only by its byte-order mark. Without one, every other byte of its ASCII is zero.
    const std::string_view unpadded = bytes.substr(0, bytes.find_last_not_of('\0') + 1);
    const bool has_a_mark = unpadded.substr(0, 4).find('\xFE') != std::string_view::npos;
    if (!has_a_mark && count_of(unpadded, '\0') * 4 > unpadded.size())
        return unpadded.find('\0') % 2 == 0 ? "UTF-16BE" : "UTF-16LE";
    // It misreads UTF-8 that has only a few accents.
    if (is_utf8(bytes)) return "UTF-8";
    const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), bytes.data(), bytes.size());
    uchardet_data_end(detector.get());
    const std::string guess = uchardet_get_charset(detector.get());
    return !guess.empty() && converter_from(guess) ? guess : "WINDOWS-1252";
}

std::string known_encoding(const std::string& name) {
    if (name.empty() || converter_from(name)) return name;
    throw InputError("unknown-encoding"_message.with("word", name));
}

std::u32string converted(std::string_view bytes, const std::string& encoding) {
    const std::shared_ptr<void> converter = converter_from(encoding);
    const std::size_t unit = has_part(simplified(encoding), "utf16")   ? 2
                             : has_part(simplified(encoding), "utf32") ? 4
                                                                       : 1;
    std::u32string text(bytes.size(), 0);
    char *in = const_cast<char*>(bytes.data()), *out = reinterpret_cast<char*>(text.data());
    std::size_t left = bytes.size(), room = text.size() * sizeof(char32_t);
    while (iconv(converter.get(), &in, &left, &out, &room) == static_cast<std::size_t>(-1) && left >= unit) {
        text[text.size() - room / sizeof(char32_t)] = unit == 1 ? static_cast<unsigned char>(*in) : U'\uFFFD';
        in += unit;
        left -= unit;
        out += sizeof(char32_t);
        room -= sizeof(char32_t);
    }
    text.resize(text.size() - room / sizeof(char32_t));
    return text;
}

}  // namespace cfgrade
