// Runs on the machine that builds, and prints the source of libraries/character_table.hpp's function.
#include <array>
#include <cstdio>

#include "model/libraries/character_data.hpp"

int main() {
    using namespace cfgrade;
    std::puts(
        "#include \"web/engine/libraries/character_table.hpp\"\n"
        "std::span<const cfgrade::web::CharacterRun> cfgrade::web::character_table() {\n"
        "static constexpr CharacterRun runs[] = {");
    std::array<int, 4> last{-1};
    for (char32_t c = 0; c <= 0x110000; ++c) {
        const std::array<int, 4> own{static_cast<int>(category_of(c)), columns_of(c), static_cast<int>(to_small(c) - c),
                                     static_cast<int>(without_styling(c) - c)};
        if (own != last)
            std::printf("{%u, Category{%d}, %d, %d, %d},\n", static_cast<unsigned>(c), own[0], own[1], own[2], own[3]);
        last = own;
    }
    std::puts("};\nreturn runs;\n}");
}
