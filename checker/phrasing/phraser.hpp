#pragma once

#include <optional>

#include "checker/phrasing/phrasebook.hpp"
#include "model/message.hpp"

namespace cfgrade {

/// Fills the phrase of a message with its slots. Reports and sheets differ in how they write text and notation.
class Phraser {
public:
    /// The N of {slot:N}: the most characters, or for a list the most items.
    using Limit = std::optional<std::size_t>;

    explicit Phraser(Phrasebook phrases) : phrases_(std::move(phrases)) {}
    virtual ~Phraser() = default;

    [[nodiscard]] std::string say(const Message& message) const;
    [[nodiscard]] const Phrasebook& phrases() const { return phrases_; }

protected:
    enum class Items { prose, notation };

    /// "a, b and c"; past `most` items, "a, b and 5 more". The items are written already.
    [[nodiscard]] std::string list(const Names& items, std::size_t most, Items kind = Items::notation) const;

private:
    [[nodiscard]] virtual std::string literal(const std::string& plain) const = 0;
    [[nodiscard]] virtual std::string code(const std::string& plain) const = 0;
    [[nodiscard]] virtual std::string typeset(const std::string& text) const;
    /// Words, forms, rules, moves and the like.
    [[nodiscard]] virtual std::string notation(const SlotValue& value, Limit limit) const = 0;

    /// Nothing if the text between the braces names no slot, as in {A, B}.
    [[nodiscard]] std::optional<std::string> slot_text(const Message& message, const std::string& inside) const;
    [[nodiscard]] std::string value_text(const SlotValue& value, Limit limit) const;

    Phrasebook phrases_;
};

/// Whether this can be the N of {slot:N}.
bool is_limit_of_a_slot(const std::string& text);

/// The first and the last number of each unbroken row.
std::vector<std::pair<int, int>> line_ranges(const std::set<int>& numbers);

}  // namespace cfgrade
