#pragma once

#include "generator/sheets/templates.hpp"
#include "model/exercise.hpp"
#include "model/message.hpp"

namespace cfgrade {

/// A format together with its language and its templates.
struct Writer : Markup {
    Writer(SheetFormat format, Phrasebook phrases, const Templates& layout = Templates::built_in())
        : Markup(format, std::move(phrases)), templates(layout) {}

    /// With the problem's notation, and with names for its tuple that none of its symbols has.
    [[nodiscard]] Writer for_problem(const Exercise& problem) const;

    /// As markup. Nothing is shortened.
    [[nodiscard]] std::string say(const Message& message) const;
    /// A parser's operation, such as "reduce S → ab", as code in the sheet's language.
    [[nodiscard]] std::string operation(const std::string& english) const;

    const Templates& templates;
    bool is_for_paper = false;
    AutomatonNotation notation;
    std::map<char32_t, std::string> tuple_names;  ///< in place of the G, P and M of the phrases
};

}  // namespace cfgrade
