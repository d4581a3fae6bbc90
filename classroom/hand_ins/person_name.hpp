#pragma once

#include "model/grammar.hpp"

namespace cfgrade {

/// How well a name in a file's name fits one on the roster.
enum class NameFit {
    none,
    weak,     ///< in one word only, as "Ann" fits "Ann Lee"
    begun,    ///< it goes on for a few letters, as leeanna does after "Lee, Ann"
    partial,  ///< one of them has a middle name more
    full,
};

/// A name as words, without regard to their order, to case, accents and titles.
class PersonName {
public:
    explicit PersonName(const std::string& text);

    [[nodiscard]] bool empty() const { return spellings_[0].empty(); }
    [[nodiscard]] bool has_word(const std::string& word) const;
    [[nodiscard]] NameFit fit_to(const PersonName& enrolled) const;

    struct Key {
        std::uint64_t hash;
        bool is_one_word_of_several;
    };
    /// Two names that fit share a key, so these serve to look a name up.
    [[nodiscard]] std::vector<Key> keys() const;
    /// The same, and keys for the case that a middle name was run together with the rest.
    [[nodiscard]] std::vector<Key> keys_to_look_up() const;

private:
    std::vector<Names> spellings_;  ///< with ö as o, and if that differs, with ö as oe
};

}  // namespace cfgrade
