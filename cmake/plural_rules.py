"""Prints CLDR's plural rules for whole numbers as C++. Babel has the data, and compiles it."""

import collections

import babel
import babel.localedata
import babel.plural

CATEGORIES = ["zero", "one", "two", "few", "many", "other"]


def row_for(rule: babel.plural.PluralRule) -> str:
    """gettext's expression gives a place among the categories that the language has. `e` is for compact numbers."""
    expression = babel.plural.to_gettext(rule).split("plural=")[1].rstrip(";")
    used = ", ".join("Plural::" + name for name in CATEGORIES if name in rule.tags or name == "other")
    return (f"{str('few' in rule.tags).lower()}, []([[maybe_unused]] std::uint64_t n) {{ [[maybe_unused]] constexpr int e = 0; "
            f"return std::array{{{used}}}[{expression}]; }}")


rows = {name: row_for(babel.Locale.parse(name).plural_form) for name in sorted(babel.localedata.locale_identifiers())
        if "_" not in name or name == "pt_PT"}
languages = collections.defaultdict(list)
for name, row in rows.items():
    languages[row].append(name.lower().replace("_", "-"))
print('#include <array>\n\n#include "checker/phrasing/plurals.hpp"\n')
print("std::span<const cfgrade::PluralRule> cfgrade::plural_rules() {\nstatic constexpr PluralRule rules[] = {")
for row, names in languages.items():
    print(f'{{" {" ".join(names)} ", {row}}},')
print("};\nreturn rules;\n}")
