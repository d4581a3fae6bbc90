#pragma once

#include "generator/sheets/templates.hpp"
#include "model/message.hpp"

namespace cfgrade {

/// A format together with its language and its templates.
struct Writer : Markup {
    Writer(SheetFormat format, Phrasebook phrases, const Templates& layout = Templates::built_in())
        : Markup(format, std::move(phrases)), templates(layout) {}

    /// As markup. Nothing is shortened.
    [[nodiscard]] std::string say(const Message& message) const;
    /// A parser's operation, such as "reduce S → ab", as code in the sheet's language.
    [[nodiscard]] std::string operation(const std::string& english) const;

    const Templates& templates;
};

}  // namespace cfgrade
