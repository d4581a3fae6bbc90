#pragma once

#include <optional>
#include <set>
#include <string>

#include "model/answer/located_text.hpp"
#include "model/grammar.hpp"
#include "model/message.hpp"

namespace cfgrade {

/// The declared terminals, as the reader's stages consult them. A declared terminal is never markup or punctuation.
class Alphabet {
public:
    explicit Alphabet(const std::optional<Names>& terminals);

    /// The same terminals, but with a use for these signs too.
    [[nodiscard]] Alphabet with_signs(Chars signs) const {
        Alphabet more = *this;
        more.characters_ += signs;
        return more;
    }

    [[nodiscard]] bool is_declared() const { return is_declared_; }
    [[nodiscard]] bool has(Chars terminal) const { return terminals_.contains(terminal); }
    /// Whether some terminal contains the character.
    [[nodiscard]] bool uses(char32_t c) const { return is_one_of(c, characters_); }
    /// Whether terminals are declared and none contains the character, which leaves it free for another meaning.
    [[nodiscard]] bool lacks(char32_t c) const { return is_declared_ && !uses(c); }
    /// The length of the longest terminal that `text` begins with and after which the rest of a run of terminals can
    /// still be split; 0 if it begins with none.
    [[nodiscard]] std::size_t match(Chars text) const;
    /// Nothing unless all of `text` is terminals.
    [[nodiscard]] std::optional<Word> split(Chars text) const;
    /// The terminals, for the slot of a message.
    [[nodiscard]] SlotValue listing() const;

private:
    bool is_declared_;
    std::set<std::u32string, std::less<>> terminals_;
    std::u32string characters_;
    std::size_t longest_ = 0;
};

}  // namespace cfgrade
