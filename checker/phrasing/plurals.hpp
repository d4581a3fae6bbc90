#pragma once

#include <cstdint>
#include <span>
#include <string_view>

#include "model/grammar.hpp"

namespace cfgrade {

/// CLDR's categories, in its order.
enum class Plural { zero, one, two, few, many, other };

struct PluralRule {
    std::string_view languages;  ///< their tags in small letters, each between blanks
    bool has_few;
    Plural (*category_of)(std::uint64_t n);
};

/// cmake/plural_rules.py makes them from CLDR's data.
std::span<const PluralRule> plural_rules();

/// The one of `forms` for `count`, in the language with this tag. docs/locales.md has the mapping.
const std::string& plural_form(const Names& forms, double count, const std::string& language);

}  // namespace cfgrade
