#pragma once

#include <optional>

#include "model/answer/located_text.hpp"

namespace cfgrade {

/// `text` in place of the next `length` characters.
struct Replacement {
    std::size_t length;
    std::u32string text;
};
using Rewrite = std::optional<Replacement>;

/// Applies `rewrite(at)`, which returns a Rewrite, at each place outside quotes.
template <class Function>
LocatedText rewritten(const LocatedText& line, Function rewrite) {
    const std::vector<bool> quoted = quoted_places(line.chars);
    LocatedText out;
    std::size_t copied = 0;
    for (std::size_t at = 0; at < line.size();) {
        const Rewrite change = quoted[at] ? std::nullopt : rewrite(at);
        if (change) {
            out.add(line.slice(copied, at));
            out.add(change->text, line.place(at));
            copied = at + change->length;
        }
        at += change ? change->length : 1;
    }
    if (copied == 0 && out.empty()) return line;
    out.add(line.slice(copied));
    return out;
}

}  // namespace cfgrade
