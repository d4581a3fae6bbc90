#include "checker/language/membership.hpp"

#include "checker/language/parser.hpp"
#include "model/containers.hpp"

namespace cfgrade {

std::vector<bool> memberships(const Exercise& exercise, const std::vector<Word>& words) {
    const Parser parser(language_of(exercise));
    Budget budget(budgets::one_word);
    return mapped(words, [&](const Word& word) {
        const std::optional<SealedKey>& key = exercise.key;
        if (!key || std::ssize(word) <= key->length) return parser.accepts(word, budget);
        if (!contains(key->members, word) && !contains(key->others, word)) throw InputError("key-too-short"_message);
        return contains(key->members, word);
    });
}

}  // namespace cfgrade
