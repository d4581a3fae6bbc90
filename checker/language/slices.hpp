#pragma once

#include <map>
#include <optional>

#include "checker/language/binary_grammar.hpp"
#include "checker/language/diagrams.hpp"
#include "checker/language/language.hpp"

namespace cfgrade {

/// A language's words up to each length, computed on demand. After BudgetExhausted it can go on where it stopped.
class Slices {
public:
    using Set = Diagrams::Set;

    /// `alphabet` is that of `diagrams`. If `is_mirrored`, the sets hold the reversed words; not with marks.
    Slices(const Language& language, const Names& alphabet, Diagrams& diagrams, bool is_mirrored = false);

    /// The words of at most `length` letters.
    Set up_to(int length);

private:
    void advance_to(int length);
    void add_length(int symbol, int length);
    [[nodiscard]] bool can_have_length(const Symbols& body, int length) const;
    Set single(int letter);
    Set evaluated(Set marked, int marks, int length);
    Set mirror_image(Set set);

    Diagrams& diagrams_;
    BinaryGrammar binary_;
    int start_;
    ShortestWords shortest_;
    Contexts contexts_;
    Symbols schedule_;
    std::vector<std::vector<Set>> by_length_;  ///< by symbol
    std::vector<Set> last_product_;            ///< by rule
    int reached_ = 0;
    std::size_t entries_ = 0;

    std::optional<int> marks_;
    int mark_ = -1;
    std::map<std::uint64_t, Set> values_;
    std::map<Set, Set> mirror_images_;
};

}  // namespace cfgrade
