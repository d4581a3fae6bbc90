#pragma once

#include "checker/phrasing/phraser.hpp"
#include "model/diagnostic.hpp"

namespace cfgrade {

/// Messages as plain text. Long words, rules, derivations and runs are cut to what suits a sentence.
class Wording : public Phraser {
public:
    explicit Wording(Phrasebook phrases = Phrasebook()) : Phraser(std::move(phrases)) {}

    /// With control characters made visible.
    [[nodiscard]] std::string line(const Message& message) const;
    [[nodiscard]] std::string word(const Word& word) const;
    /// An exercise's title, without its formulas' markup.
    [[nodiscard]] std::string title(const std::string& text) const;
    /// Whole lines within `bytes`, and then how many more there are.
    [[nodiscard]] std::string first_lines(std::string_view text, std::size_t bytes) const;
    /// For an InputError: the file, the line and the cause of each problem.
    [[nodiscard]] std::string error(const std::exception& error) const;

private:
    [[nodiscard]] std::string literal(const std::string& plain) const override { return plain; }
    [[nodiscard]] std::string code(const std::string& plain) const override { return plain; }
    [[nodiscard]] std::string notation(const SlotValue& value, Limit limit) const override;
};

/// The source line at `at`, shortened around its column, with a caret below. Empty if there is no such line.
std::string source_excerpt(const std::string& source, Position at);

}  // namespace cfgrade
