// Platforms reorder a name's words, drop some, or run them together. So two names are compared by trying to spell each
// word of one with words of the other, and the fit is the number of words that this takes.
#include "classroom/hand_ins/person_name.hpp"

#include <bit>
#include <map>

#include "model/containers.hpp"
#include "model/random.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

constexpr std::size_t most_words = 7;
constexpr std::size_t longest_name = 200;  // bytes

bool is_title(const std::string& word, bool has_dot) {
    // FNU and LNU stand for a first or last name that is unknown.
    static const NameSet always{"dr",  "prof", "mr",  "mrs", "bsc", "msc", "phd",
                                "mba", "jr",   "fnu", "lnu", "mgr", "rndr"};
    static const NameSet abbreviated{"ms",  "sr",  "bc",   "ing",  "doc",  "dipl", "inf", "ph", "sc",
                                     "csc", "dis", "mudr", "judr", "phdr", "rer",  "nat", "mag"};
    return always.contains(word) || (has_dot && abbreviated.contains(word));
}

std::string spelled(char32_t letter, bool spells_umlauts_out) {
    static const std::map<char32_t, std::string> umlauts{
        {U'ä', "ae"}, {U'ö', "oe"}, {U'ü', "ue"}, {U'ø', "oe"}, {U'å', "aa"}};
    // Unicode does not take these for a letter and an accent.
    static const std::map<char32_t, std::string> others{{U'ß', "ss"}, {U'ł', "l"},  {U'ø', "o"},  {U'đ', "d"},
                                                        {U'ı', "i"},  {U'æ', "ae"}, {U'œ', "oe"}, {U'ς', "σ"}};
    if (spells_umlauts_out && umlauts.contains(letter)) return umlauts.at(letter);
    return others.contains(letter) ? others.at(letter) : to_utf8({&letter, 1});
}

Names words_of_name(const std::string& text, bool spells_umlauts_out) {
    Names words;
    std::string word;
    for (const char32_t c : to_code_points(composed(text.substr(0, longest_name)) + " ")) {
        const bool is_gap = is_blank(c) || contains(std::u32string_view(U"–‐・"), c) ||
                            (c < 0x80 && c != U'\'' && !is_letter(c) && !is_digit(c));
        if (!is_gap) {
            word += spelled(to_small(c), spells_umlauts_out);
            continue;
        }
        word = simplified(word);
        if (!word.empty() && !is_title(word, c == U'.') && words.size() < most_words) words.push_back(word);
        word.clear();
    }
    return words;
}

/// The most words of `stock` that spelling `words`, from `index` on, can use up; -1 if it is impossible. `rest` is what
/// is left of the word before. An initial takes a word too, but does not count.
int words_used(const Names& words, std::size_t index, std::string_view rest, const Names& stock, unsigned taken) {
    const bool begins_word = rest.empty();
    if (begins_word && index == words.size()) return 0;
    if (begins_word) rest = words[index++];
    int most = -1;
    for (std::size_t i = 0; i < stock.size(); ++i) {
        const bool is_spelled = rest.starts_with(stock[i]);
        const bool is_initial = begins_word && rest.size() == 1 && !is_number(rest) && stock[i].starts_with(rest);
        if ((taken >> i & 1) != 0 || (!is_spelled && !is_initial)) continue;
        const int more =
            words_used(words, index, rest.substr(std::min(stock[i].size(), rest.size())), stock, taken | 1U << i);
        if (more >= 0) most = std::max(most, more + (is_spelled ? 1 : 0));
    }
    return most;
}

NameFit fit_within(const Names& words, const Names& stock) {
    const int used = words_used(words, 0, {}, stock, 0);
    if (used < 1) return NameFit::none;
    if (used == static_cast<int>(stock.size())) return NameFit::full;
    return used > 1 ? NameFit::partial : NameFit::weak;
}

/// Canvas makes leeannmarie of "Lee, Ann Marie". But a short ending makes another name, as in leeanna.
NameFit fit_with_an_ending(const std::string& word, const Names& enrolled) {
    constexpr std::size_t shortest_middle_name = 4;
    const std::size_t length = join(enrolled, "").size();
    if (enrolled.size() < 2 || word.size() <= length || fit_within({word.substr(0, length)}, enrolled) != NameFit::full)
        return NameFit::none;
    return word.size() - length >= shortest_middle_name ? NameFit::partial : NameFit::begun;
}

/// The same for any order of the letters, and so for words that are reordered or run together.
std::uint64_t hash_of_letters(std::string_view letters) {
    std::uint64_t hash = 0;
    for (const char c : letters) hash += Random(static_cast<unsigned char>(c)).next();
    return hash;
}

}  // namespace

PersonName::PersonName(const std::string& text) : spellings_{words_of_name(text, false)} {
    add_once(spellings_, words_of_name(text, true));
    // Somebody with one name may have to give it twice.
    const Names plain = spellings_[0];
    if (plain.size() == 2 && plain[0] == plain[1]) spellings_.push_back({plain[0]});
}

bool PersonName::has_word(const std::string& word) const {
    return any_of(spellings_, [&](const Names& words) { return contains(words, simplified(word)); });
}

NameFit PersonName::fit_to(const PersonName& enrolled) const {
    NameFit best = NameFit::none;
    for (const Names& ours : spellings_) {
        for (const Names& theirs : enrolled.spellings_) {
            best = std::max({best, fit_within(ours, theirs), fit_within(theirs, ours),
                             ours.size() == 1 ? fit_with_an_ending(ours[0], theirs) : NameFit::none});
        }
    }
    return best;
}

std::vector<PersonName::Key> PersonName::keys() const {
    std::vector<Key> keys;
    for (const Names& words : spellings_) {
        const std::vector<std::uint64_t> hashes = mapped(words, hash_of_letters);
        for (unsigned subset = 1; subset < 1U << words.size(); ++subset) {
            Key key{0, words.size() > 1 && std::has_single_bit(subset)};
            for (std::size_t i = 0; i < words.size(); ++i) key.hash += (subset >> i & 1) * hashes[i];
            keys.push_back(key);
        }
    }
    return keys;
}

std::vector<PersonName::Key> PersonName::keys_to_look_up() const {
    std::vector<Key> all = keys();
    for (const Names& words : spellings_) {
        for (std::size_t length = 2; words.size() == 1 && length < words[0].size(); ++length)
            all.push_back({hash_of_letters(std::string_view(words[0]).substr(0, length)), false});
    }
    return all;
}

}  // namespace cfgrade
