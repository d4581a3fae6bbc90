#pragma once

#include "model/answer/alphabet.hpp"
#include "model/answer/reading.hpp"

namespace cfgrade {

/// What the moves of a finite automaton read, as people write it.
class LetterReader {
public:
    explicit LetterReader(const ReadOptions& options) : terminals_(options.terminals), alphabet_(options.terminals) {}

    /// For "a", "a, b", "0-9", "Σ" or "ε", which is the empty name. Nothing for any other text.
    [[nodiscard]] std::optional<Names> letters_in(Chars label) const;
    /// The same, but it throws InputError with the reason. One letter that is no terminal is left to the caller.
    [[nodiscard]] Names required_in(Chars label, Position at) const;
    [[nodiscard]] Message no_terminal(const std::string& text) const;

    /// The terminals from `first` to `last`.
    [[nodiscard]] Names range(char32_t first, char32_t last) const;

    [[nodiscard]] const Alphabet& alphabet() const { return alphabet_; }

private:
    [[nodiscard]] std::optional<Names> item(Chars text) const;

    std::optional<Names> terminals_;
    Alphabet alphabet_;
};

}  // namespace cfgrade
