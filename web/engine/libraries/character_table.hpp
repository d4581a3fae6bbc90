#pragma once

#include <span>

#include "model/libraries/character_data.hpp"

namespace cfgrade::web {

/// What holds for the characters from `first` up to the next run's.
struct CharacterRun {
    char32_t first;
    Category category;
    int columns;
    int to_small;  ///< to be added, like the next
    int without_styling;
};

/// print_character_table.cpp writes it from the native library, since JavaScript follows another version of Unicode.
std::span<const CharacterRun> character_table();

}  // namespace cfgrade::web
