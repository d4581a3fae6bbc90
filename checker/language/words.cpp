#include "checker/language/words.hpp"

#include <unordered_map>

#include "checker/language/slices.hpp"
#include "model/containers.hpp"
#include "model/limits.hpp"
#include "model/random.hpp"

namespace cfgrade {
namespace {

using Set = Diagrams::Set;

class Lister {
public:
    Lister(const Language& language, std::int64_t work)
        : alphabet_(terminals_of(language.grammar)),
          diagrams_(static_cast<int>(alphabet_.size()), std::size_t{64} << 20),
          slices_(language, alphabet_, diagrams_) {
        diagrams_.budget = Budget(work);
    }

    /// The number of words up to `length`, or a very large number.
    std::uint64_t count(int length) {
        const Set set = slices_.up_to(length);
        // A node's children are older than it is.
        for (std::size_t node = counts_.size(); node < diagrams_.size(); ++node) {
            std::uint64_t total = diagrams_.has_epsilon(node) ? 1 : 0;
            for (int letter = 0; node > Diagrams::only_epsilon && letter < diagrams_.letters(); ++letter)
                total += counts_[diagrams_.after(node, letter)];
            counts_.push_back(std::min<std::uint64_t>(total, 1U << 31));
        }
        return counts_[set];
    }

    /// The words of exactly `length` letters; count() has been there.
    void list(int length, const std::function<void(const Word&)>& visit) {
        Word word;
        const Set set = slices_.up_to(length);
        if (set != Diagrams::nothing && diagrams_.longest(set) == length) walk(set, word, visit);
    }

private:
    void walk(Set set, Word& word, const std::function<void(const Word&)>& visit) const {
        if (set == Diagrams::only_epsilon) return visit(word);
        for (int letter = 0; letter < diagrams_.letters(); ++letter) {
            const Set rest = diagrams_.after(set, letter);
            if (rest == Diagrams::nothing || diagrams_.longest(rest) + 1 < diagrams_.longest(set)) continue;
            word.push_back(alphabet_[letter]);
            walk(rest, word, visit);
            word.pop_back();
        }
    }

    Names alphabet_;
    Diagrams diagrams_;
    Slices slices_;
    std::vector<std::uint32_t> counts_;
};

}  // namespace

void for_each_word(const Language& language, int length, const std::function<void(const Word&)>& visit) {
    Lister lister(language, budgets::word_list);
    int reached = 0;
    try {
        for (; reached <= length; ++reached) {
            if (lister.count(reached) > limits::listed_words) throw BudgetExhausted{};
        }
        for (int n = 0; n <= length; ++n) lister.list(n, visit);
    } catch (const BudgetExhausted&) {
        throw TooLarge(untranslated("there are too many words to list (the limit is " +
                                    std::to_string(limits::listed_words) + "); ask for a length below " +
                                    std::to_string(reached)));
    }
}

ShortWords short_words(const Language& language, std::size_t enough, int length) {
    Lister lister(language, budgets::short_words);
    ShortWords found;
    try {
        for (; found.length < length && found.words.size() < enough && lister.count(found.length + 1) <= 8 * enough;
             ++found.length) {
            lister.list(found.length + 1, [&](const Word& word) { found.words.push_back(word); });
        }
    } catch (const BudgetExhausted&) {
        // The lengths that were finished stand.
    }
    return found;
}

ShortWords fingerprint_sample(const Language& language) { return short_words(language, 100, 30); }

std::uint64_t fingerprint(const Language& language) {
    std::uint64_t hash = 0;
    for (const Word& word : fingerprint_sample(language).words) {
        // Some courses let an answer lose the empty word.
        if (word.empty()) continue;
        for (const std::string& letter : word) hash = stable_hash(letter, hash + 1);
        hash = Random(hash).next();
    }
    return hash;
}

// Each word counts by the pattern of its repeated letters, and each letter by the places it takes in those patterns.
std::uint64_t fingerprint_up_to_renaming(const ShortWords& sample) {
    std::map<std::string, std::uint64_t> part_of_letter;
    std::uint64_t hash = 0;
    for (const Word& word : sample.words) {
        std::uint64_t pattern = 1;
        for (const std::string& letter : word)
            pattern = Random(pattern + (std::find(word.begin(), word.end(), letter) - word.begin())).next();
        for (std::size_t place = 0; place < word.size(); ++place)
            part_of_letter[word[place]] += Random(pattern + place).next();
        hash += pattern;
    }
    for (const auto& [letter, part] : part_of_letter) hash += Random(part).next();
    return hash;
}

}  // namespace cfgrade
