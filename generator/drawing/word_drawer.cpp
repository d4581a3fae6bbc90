#include "generator/drawing/word_drawer.hpp"

#include "checker/language/parser.hpp"
#include "checker/language/words.hpp"
#include "model/containers.hpp"

namespace cfgrade {
namespace {

constexpr std::size_t enough_words = 200;

bool has_two_letters(const Word& word) { return NameSet(word.begin(), word.end()).size() > 1; }

}  // namespace

WordDrawer::WordDrawer(Language language, Names terminals, std::size_t length, bool is_lenient, Random& source)
    : random(source),
      language_(std::move(language)),
      terminals_(std::move(terminals)),
      length_(length),
      is_lenient_(is_lenient) {}

std::size_t WordDrawer::distance(const Word& word) const {
    return std::max(word.size(), length_) - std::min(word.size(), length_);
}

std::vector<Word> WordDrawer::words_by_distance() const {
    std::vector<Word> words =
        without(short_words(language_, enough_words, 3 * static_cast<int>(length_)).words, {Word{}});
    if (any_of(words, has_two_letters)) words = filtered(words, has_two_letters);
    sort_by(words, [&](const Word& word) { return distance(word); });
    return words;
}

std::optional<Word> WordDrawer::member(bool (*suits)(const Word&)) {
    const auto will_do = [&](const Word& word) { return suits == nullptr || suits(word); };
    std::vector<Word> words =
        filtered(short_words(language_, enough_words, static_cast<int>(length_)).words,
                 [&](const Word& word) { return word.size() == length_ && has_two_letters(word) && will_do(word); });
    if (words.empty() && is_lenient_) {
        const std::vector<Word> all = filtered(words_by_distance(), will_do);
        words = filtered(all, [&](const Word& word) { return distance(word) == distance(all[0]); });
    }
    return words.empty() ? std::nullopt : std::optional(random.pick(words));
}

std::vector<Word> WordDrawer::members(std::size_t count) {
    const std::vector<Word> all = words_by_distance();
    const std::size_t reach = all.empty() ? 0 : distance(subrange(all, 0, count).back());
    std::vector<Word> words =
        filtered(all, [&](const Word& word) { return distance(word) <= std::max<std::size_t>(reach, 1); });
    random.shuffle(words);
    return subrange(words, 0, count);
}

std::optional<Word> WordDrawer::near_miss(const Word& member) {
    std::vector<Word> of_its_length, others;
    for (std::size_t at = 0; at < member.size(); ++at) {
        if (at > 0) of_its_length.push_back(spliced(member, at - 1, 2, {member[at], member[at - 1]}));
        if (member.size() > 1) others.push_back(spliced(member, at, 1, {}));
        for (const std::string& letter : terminals_) {
            of_its_length.push_back(spliced(member, at, 1, {letter}));
            others.push_back(spliced(member, at, 0, {letter}));
        }
    }
    random.shuffle(of_its_length);
    random.shuffle(others);
    std::vector<Word> candidates = concatenated(of_its_length, others);
    // A wrong first or last letter is seen at a glance.
    std::stable_partition(candidates.begin(), candidates.end(), [&](const Word& word) {
        return word.front() == member.front() && word.back() == member.back();
    });
    const Parser parser(language_);
    Budget budget(budgets::one_word);
    const Word* miss = first_where(candidates, [&](const Word& word) {
        return has_two_letters(word) == has_two_letters(member) && !parser.accepts(word, budget);
    });
    return miss != nullptr ? std::optional(*miss) : std::nullopt;
}

}  // namespace cfgrade
