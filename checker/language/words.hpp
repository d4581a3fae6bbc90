#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "checker/language/language.hpp"

namespace cfgrade {

/// Calls `visit` with every word of at most `length` terminals: shorter ones first, then alphabetically.
/// Throws TooLarge, before the first call, if there are too many.
void for_each_word(const Language& language, int length, const std::function<void(const Word&)>& visit);

/// All the words up to some length.
struct ShortWords {
    std::vector<Word> words;
    int length = -1;
};

/// The words up to the first length at which there are `enough`, or up to `length`. A length with far more is left out.
ShortWords short_words(const Language& language, std::size_t enough, int length);

/// Equal for equal languages, and rarely otherwise.
std::uint64_t fingerprint(const Language& language);
/// Also equal for languages that differ only by a renaming of their letters.
std::uint64_t fingerprint_up_to_renaming(const ShortWords& sample);
/// What the fingerprints are taken from.
ShortWords fingerprint_sample(const Language& language);

}  // namespace cfgrade
