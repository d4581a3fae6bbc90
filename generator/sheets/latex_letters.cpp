#include "generator/sheets/latex_letters.hpp"

#include <fmt/format.h>

#include <set>

#include "model/containers.hpp"
#include "model/grammar.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

/// LaTeX knows the letters up to Latin Extended-A, and the Romanian ones with a comma.
bool is_beyond_pdflatex(char32_t c) { return c >= 0x180 && (c < 0x218 || c > 0x21B) && is_letter(c); }

/// Empty if there is none.
std::string latin_for(char32_t letter) {
    static const std::u32string others = U"абвгдежзиклмнопрстуфхцчшщъыьэюяєіґђјљњћџαβγδεζηθικλμνξοπρσςτυφχψω";
    static const Names latin = split(
        "a b v g d e zh z i k l m n o p r s t u f kh ts ch sh shch ' y ' e yu ya ye i g dj j lj nj c dz "
        "a v g d e z i th i k l m n x o p r s s t y f ch ps o",
        ' ');
    const std::u32string bare = to_code_points(simplified(to_utf8({&letter, 1})));
    if (bare.size() != 1 || (bare[0] >= 0x80 && others.find(bare[0]) == std::u32string::npos)) return {};
    std::string text = bare[0] < 0x80 ? to_utf8(bare) : latin[others.find(bare[0])];
    if (is_capital(letter) && text[0] >= 'a') text[0] = static_cast<char>(text[0] - 'a' + 'A');
    return text;
}

}  // namespace

bool needs_lualatex(const std::string& text) { return any_of(to_code_points(text), is_beyond_pdflatex); }

std::string latin_stand_ins(const std::string& text) {
    const std::u32string characters = to_code_points(text);
    std::string lines;
    for (const char32_t c : std::set(characters.begin(), characters.end())) {
        const std::string latin = is_beyond_pdflatex(c) ? latin_for(c) : "";
        if (!latin.empty())
            lines += fmt::format("  \\DeclareUnicodeCharacter{{{:04X}}}{{{}}}\n", static_cast<std::uint32_t>(c), latin);
    }
    return lines;
}

}  // namespace cfgrade
