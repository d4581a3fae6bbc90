#pragma once

#include "generator/sheets/templates.hpp"
#include "model/message.hpp"

namespace cfgrade {

/// A format together with its wording.
struct Writer : Markup {
    Writer(SheetFormat format, const Templates& wording) : Markup(format), templates(wording) {}

    /// As markup. Nothing is shortened.
    [[nodiscard]] std::string say(const Message& message) const;

    const Templates& templates;
};

}  // namespace cfgrade
