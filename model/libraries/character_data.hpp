#pragma once

#include <string>

namespace cfgrade {

/// Unicode's general categories, as far as we tell them apart. `control` includes the line and paragraph separators.
enum class Category { other, capital, small_letter, other_letter, blank, format, control };

Category category_of(char32_t c);
/// On a terminal.
int columns_of(char32_t c);
char32_t to_small(char32_t c);
/// The ordinary character behind one in another font or width, such as S for 𝑆.
char32_t without_styling(char32_t c);

/// These two return text that is not UTF-8 as it is.
std::string normal_form_c(const std::string& text);
std::string normal_form_kd(const std::string& text);

}  // namespace cfgrade
