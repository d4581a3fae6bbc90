#pragma once

#include "checker/language/language.hpp"
#include "model/random.hpp"

namespace cfgrade {

/// Draws the words of a step. Each has at least two different letters.
class WordDrawer {
public:
    /// With `is_lenient`, a language without words of that length gives those of the nearest one.
    WordDrawer(Language language, Names terminals, std::size_t length, bool is_lenient, Random& source);

    /// Nothing if there is none. Without `suits`, any will do.
    std::optional<Word> member(bool (*suits)(const Word&) = nullptr);
    /// Different members of about the length; fewer if the language has no more.
    std::vector<Word> members(std::size_t count);
    /// A word outside the language that is one swap or one other letter away from `member`, or else one letter longer
    /// or shorter.
    std::optional<Word> near_miss(const Word& member);

    Random& random;

private:
    /// The short words, those nearest to the length first.
    [[nodiscard]] std::vector<Word> words_by_distance() const;
    [[nodiscard]] std::size_t distance(const Word& word) const;

    Language language_;
    Names terminals_;
    std::size_t length_;
    bool is_lenient_;
};

}  // namespace cfgrade
