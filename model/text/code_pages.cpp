#include "model/text/code_pages.hpp"

#include <array>
#include <string>

#include "model/containers.hpp"
#include "model/diagnostic.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

// An unassigned byte below A0 stands for the control character of its number, as Windows has it.
constexpr std::array<CodePage, 6> pages{{
    {1252,
     U"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ"
     U"\u00A0¡¢£¤¥¦§¨©ª«¬\u00AD®¯°±²³´µ¶·¸¹º»¼½¾¿"
     U"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß"
     U"àáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýþÿ"},
    {1250,
     U"€\x81‚\x83„…†‡\x88‰Š‹ŚŤŽŹ\x90‘’“”•–—\x98™š›śťžź"
     U"\u00A0ˇ˘Ł¤Ą¦§¨©Ş«¬\u00AD®Ż°±˛ł´µ¶·¸ąş»Ľ˝ľż"
     U"ŔÁÂĂÄĹĆÇČÉĘËĚÍÎĎĐŃŇÓÔŐÖ×ŘŮÚŰÜÝŢß"
     U"ŕáâăäĺćçčéęëěíîďđńňóôőö÷řůúűüýţ˙"},
    {1251,
     U"ЂЃ‚ѓ„…†‡€‰Љ‹ЊЌЋЏђ‘’“”•–—\x98™љ›њќћџ"
     U"\u00A0ЎўЈ¤Ґ¦§Ё©Є«¬\u00AD®Ї°±Ііґµ¶·ё№є»јЅѕї"
     U"АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ"
     U"абвгдежзийклмнопрстуфхцчшщъыьэюя"},
    {1253,
     U"€\x81‚ƒ„…†‡\x88‰\x8A‹\x8C\x8D\x8E\x8F\x90‘’“”•–—\x98™\x9A›\x9C\x9D\x9E\x9F"
     U"\u00A0΅Ά£¤¥¦§¨©\uFFFD«¬\u00AD®―°±²³΄µ¶·ΈΉΊ»Ό½ΎΏ"
     U"ΐΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡ\uFFFDΣΤΥΦΧΨΩΪΫάέήί"
     U"ΰαβγδεζηθικλμνξοπρςστυφχψωϊϋόύώ\uFFFD"},
    {1254,
     U"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8D\x8E\x8F\x90‘’“”•–—˜™š›œ\x9D\x9EŸ"
     U"\u00A0¡¢£¤¥¦§¨©ª«¬\u00AD®¯°±²³´µ¶·¸¹º»¼½¾¿"
     U"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏĞÑÒÓÔÕÖ×ØÙÚÛÜİŞß"
     U"àáâãäåæçèéêëìíîïğñòóôõö÷øùúûüışÿ"},
    {1257,
     U"€\x81‚\x83„…†‡\x88‰\x8A‹\x8C¨ˇ¸\x90‘’“”•–—\x98™\x9A›\x9C¯˛\x9F"
     U"\u00A0\uFFFD¢£¤\uFFFD¦§Ø©Ŗ«¬\u00AD®Æ°±²³´µ¶·ø¹ŗ»¼½¾æ"
     U"ĄĮĀĆÄÅĘĒČÉŹĖĢĶĪĻŠŃŅÓŌÕÖ×ŲŁŚŪÜŻŽß"
     U"ąįāćäåęēčéźėģķīļšńņóōõö÷ųłśūüżž˙"},
}};

struct Alphabet {
    int page;
    bool is_latin;
    std::u32string_view letters;
};

// Earlier rows win ties.
constexpr std::array<Alphabet, 14> alphabets{{
    {1252, true, U"äöüß"},
    {1252, true, U"áéíñóúü"},
    {1252, true, U"àâçèéêëîïôùûœ"},
    {1252, true, U"áàâãçéêíóôõú"},
    {1252, true, U"àèéìòù"},
    {1252, true, U"åäæéöø"},
    {1250, true, U"áäčďéěíĺľňóôŕřšťúůýž"},
    {1250, true, U"ąćęłńóśźż"},
    {1250, true, U"áéíóöőúüű"},
    {1250, true, U"čćđšžăâîşţ"},
    {1254, true, U"çğıİöşü"},
    {1257, true, U"āąčēęėģīįķļņšųūž"},
    {1253, false, U"αάβγδεέζηήθιίκλμνοόπρσςτυύφχωώ"},
    {1251, false, U"абвгдеєжзиійклмнопрстухчшыьюя"},
}};

bool is_ascii_letter(std::string_view bytes, std::size_t at) {
    return at < bytes.size() && static_cast<unsigned char>(bytes[at]) < 0x80 &&
           is_letter(static_cast<char32_t>(bytes[at]));
}

}  // namespace

char32_t CodePage::character(char byte) const {
    const auto code = static_cast<unsigned char>(byte);
    return code < 0x80 ? code : upper_half[code - 0x80];
}

char CodePage::byte(char32_t character) const {
    const std::size_t at = upper_half.find(character);
    return at == std::u32string_view::npos ? '?' : static_cast<char>(0x80 + at);
}

const CodePage& find_code_page(int number) {
    const CodePage* page = first_where(pages, [&](const CodePage& candidate) { return candidate.number == number; });
    if (page == nullptr)
        throw SetupError("unknown code page " + std::to_string(number) + "; use 1250 to 1254, or 1257");
    return *page;
}

const CodePage& likeliest_code_page(std::string_view bytes) {
    int best = 1252, best_score = 0;
    for (const Alphabet& alphabet : alphabets) {
        const CodePage& page = find_code_page(alphabet.page);
        int score = 0;
        for (std::size_t at = 0; at < bytes.size(); ++at) {
            const char32_t c = page.character(bytes[at]);
            if (c < 0x80) continue;
            // An accented letter stands among ASCII letters, or is à for an arrow; a Greek or Cyrillic one does not.
            const bool is_among_ascii = is_ascii_letter(bytes, at - 1) || is_ascii_letter(bytes, at + 1) ||
                                        find_code_page(1252).character(bytes[at]) == U'à';
            const bool fits =
                alphabet.is_latin ? is_among_ascii : !is_ascii_letter(bytes, at - 1) && !is_ascii_letter(bytes, at + 1);
            if (fits && contains(alphabet.letters, to_small(c))) ++score;
        }
        if (score > best_score) {
            best = alphabet.page;
            best_score = score;
        }
    }
    return find_code_page(best);
}

}  // namespace cfgrade
