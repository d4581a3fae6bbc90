// People name files "007", "hw2_007 (1)", "2_Ann Lee" or "lee-ann_final". A label is cut into words; runs of them can
// be ids, emails or logins, and the others a name. It is attributed only if all of these point to the same student.
#include "classroom/hand_ins/attribution.hpp"

#include <functional>

#include "model/containers.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

struct LabelWord {
    std::size_t begin;
    std::string text;

    [[nodiscard]] std::size_t end() const { return begin + text.size(); }
};

std::vector<LabelWord> words_of_label(const std::string& label) {
    constexpr std::size_t most = 30;
    constexpr const char* gaps = " _-().,[]";
    std::vector<LabelWord> words;
    for (std::size_t begin = label.find_first_not_of(gaps); begin != std::string::npos && words.size() < most;) {
        words.push_back({begin, label.substr(begin, label.find_first_of(gaps, begin) - begin)});
        begin = label.find_first_not_of(gaps, words.back().end());
    }
    return words;
}

std::string without_digits(const std::string& word) {
    std::string letters = simplified(word);
    std::erase_if(letters, [](char c) { return is_digit(static_cast<unsigned char>(c)); });
    return letters;
}

/// The number after such a word is not a person's.
bool counts_tasks(const std::string& word) {
    static const NameSet words{"task",    "hw",      "homework", "exercise", "ex",      "assignment",
                               "problem", "sheet",   "part",     "version",  "v",       "ukol",
                               "uloha",   "du",      "priklad",  "cviceni",  "zadanie", "verze",
                               "verzia",  "aufgabe", "blatt",    "ubung",    "uebung",  "ha"};
    return words.contains(without_digits(word));
}

bool is_ordinary(const std::string& word) {
    static const NameSet words{"answer",    "answers", "solution", "solutions", "submission", "submissions", "grammar",
                               "automaton", "final",   "late",     "new",       "old",        "draft",       "copy",
                               "my",        "gnf",     "cnf",      "cfg",       "pda",        "cyk",         "txt",
                               "odpoved",   "reseni",  "riesenie", "gramatika", "kopie",      "antwort",     "losung",
                               "loesung",   "abgabe",  "grammatik"};
    return counts_tasks(word) || words.contains(without_digits(word));
}

bool is_short_number(const std::string& word) { return is_number(word) && word.size() <= 2; }

/// "007" for "007 (1)", as browsers name a second download.
std::string without_copy_number(const std::string& label) {
    const std::size_t open = label.rfind('(');
    const bool is_copy = open != std::string::npos && open > 0 && label.ends_with(')') &&
                         is_short_number(label.substr(open + 1, label.size() - open - 2));
    return is_copy ? trimmed(label.substr(0, open)) : label;
}

/// A run of words that is an id, an email or a login.
struct FoundKey {
    std::string text;
    Students students;
    bool counts_something;  ///< it stands where the number of a task or a version would
};

class LabelReader {
public:
    LabelReader(const std::string& label, const NameSet& common_words, const RosterIndex& index)
        : label_(label), common_words_(common_words), index_(index), words_(words_of_label(label)) {
        for (std::size_t next = 0; next < words_.size();) next = take_key_or_word(next);
    }

    Attribution attribution() {
        // "Student 7" is a name only as a whole.
        named_ = index_.with_name(PersonName(label_));
        if (named_.fit != NameFit::full) named_ = index_.with_name(PersonName(join(personal_words(), " ")));
        drop_keys_that_mean_something_else();
        Students holders;
        for (const FoundKey& key : keys_) holders = united(holders, key.students);
        if (holders.empty()) return without_a_key();
        if (holders.size() > 1) return {holders, "file-several-ids"_message};
        return with_the_key_of(holders[0]);
    }

private:
    /// Takes the longest key that begins at the word `first`, or else that word. Returns where to go on.
    std::size_t take_key_or_word(std::size_t first) {
        const std::size_t begin = words_[first].begin;
        for (std::size_t end = words_.size(); end > first; --end) {
            const std::string text = label_.substr(begin, words_[end - 1].end() - begin);
            const Students students = index_.with_key(text);
            if (students.empty()) continue;
            const bool is_version = first > 0 && end == words_.size() && label_[begin - 1] == '-';
            keys_.push_back(
                {text, students,
                 is_short_number(text) && (is_version || (first > 0 && counts_tasks(words_[first - 1].text)))});
            return end;
        }
        others_.push_back(words_[first].text);
        return first + 1;
    }

    /// All that could be a part of a name. That includes logins such as "li".
    [[nodiscard]] Names personal_words() const {
        return filtered(mapped(words_, [](const LabelWord& word) { return word.text; }), [](const std::string& word) {
            return without_digits(word) == simplified(word) && !is_ordinary(word) && !has_part(word, "@");
        });
    }

    [[nodiscard]] bool is_common(const std::string& word) const { return common_words_.contains(lower_case(word)); }

    void drop_keys_that_mean_something_else() {
        const bool has_name = named_.fit >= NameFit::partial;
        const auto agrees_with_name = [&](const FoundKey& key) {
            return united(named_.students, key.students) == named_.students;
        };
        const auto is_assignments = [&](const FoundKey& key) { return is_common(key.text); };
        if (has_name || !all_of(keys_, is_assignments)) std::erase_if(keys_, is_assignments);
        if (has_name || any_of(keys_, [](const FoundKey& key) { return !is_short_number(key.text); }))
            std::erase_if(keys_, [](const FoundKey& key) { return key.counts_something; });
        if (named_.fit != NameFit::full) return;
        // "Li Na" has the word li, whoever's login that is.
        const PersonName name(index_.roster()[named_.students[0]].name);
        const bool is_ambiguous = named_.students.size() > 1 || !named_.lookalikes.empty();
        std::erase_if(keys_, [&](const FoundKey& key) {
            return words_.size() > 1 && name.has_word(key.text) && (is_ambiguous || !agrees_with_name(key));
        });
    }

    /// A number like the ids, but nobody's, is a slip of the pen or a namesake's who is not on the roster.
    [[nodiscard]] Attribution by_name_alone() const {
        Attribution named = attribute_by_name(named_);
        const auto is_like_an_id = [&](const std::string& word) {
            const Student& student = index_.roster()[named.students[0]];
            return is_number(word) && !is_short_number(word) && !is_common(word) && is_number(student.id) &&
                   word.size() == student.id.size() && !PersonName(student.name).has_word(word);
        };
        if (named.is_certain() && any_of(others_, is_like_an_id)) named.doubt = "file-other-id"_message;
        return named;
    }

    [[nodiscard]] Attribution without_a_key() const {
        Students team = index_.in_team(label_);
        if (team.empty()) team = index_.in_team(join(filtered(others_, std::not_fn(is_ordinary)), " "));
        if (team.empty()) return by_name_alone();
        if (named_.fit != NameFit::none) return {united(team, named_.students), "file-team-or-student"_message};
        if (is_number(simplified(label_)) || simplified(label_).size() < 2) return {team, "file-like-a-group"_message};
        return {.students = team, .is_team = true};
    }

    [[nodiscard]] Attribution with_the_key_of(std::size_t student) const {
        const PersonName name(index_.roster()[student].name);
        const Names unexplained = filtered(others_, [&](const std::string& word) {
            return !is_ordinary(word) && !is_common(word) && !name.has_word(word) && !is_short_number(word);
        });
        const bool is_whole = others_.empty() && keys_.size() == 1;
        const NameFit own_fit = PersonName(join(personal_words(), " ")).fit_to(name);
        // A whole id outweighs a name that fits somebody else in just one word.
        const bool names_another = named_.fit > own_fit && (named_.fit >= NameFit::partial || !unexplained.empty());
        if (names_another) return {united({student}, named_.students), "file-id-against-name"_message};
        if (own_fit >= NameFit::partial) return {{student}};

        const auto is_thin = [](const FoundKey& key) { return is_short_number(key.text); };
        const auto could_be_chance = [&](const FoundKey& key) {
            const bool is_a_word = without_digits(key.text) == simplified(key.text) && !has_part(key.text, "@");
            return is_thin(key) ||
                   (is_a_word && (name.empty() || index_.with_name(PersonName(key.text)).fit == NameFit::weak));
        };
        const auto is_like_a_name = [](const std::string& word) {
            return is_capital(to_code_points(word)[0]) && without_digits(word) == simplified(word);
        };
        const bool is_of_a_task = !is_whole && all_of(keys_, [&](const FoundKey& key) {
            return key.counts_something || is_common(key.text);
        });
        if (is_of_a_task || (!unexplained.empty() && all_of(keys_, could_be_chance)))
            return {{student}, "file-id-by-chance"_message};
        if (!name.empty() && filtered(unexplained, is_like_a_name).size() > 1)
            return {{student}, "file-other-name"_message};
        return {.students = {student}, .is_thin = all_of(keys_, is_thin)};
    }

    const std::string& label_;
    const NameSet& common_words_;
    const RosterIndex& index_;
    std::vector<LabelWord> words_;
    std::vector<FoundKey> keys_;
    Names others_;  ///< the words outside the keys
    RosterIndex::Named named_;
};

}  // namespace

Attribution attribute_typed_label(const std::string& label, const NameSet& common_words, const RosterIndex& index) {
    const Students holders = index.with_key(label);
    if (holders.size() > 1) return {holders, "file-login-shared"_message};
    if (holders.empty()) return LabelReader(without_copy_number(label), common_words, index).attribution();
    // ID.txt is what the manual asks for. Only another's whole name speaks against it.
    const RosterIndex::Named named = index.with_name(PersonName(label));
    if (named.fit == NameFit::full && !contains(named.students, holders[0]))
        return {united(holders, named.students), "file-id-or-name"_message};
    return {.students = holders, .is_thin = is_short_number(label)};
}

NameSet common_words_of(const NameSet& labels) {
    constexpr std::size_t fewest = 3;
    std::map<std::string, std::size_t> counts;
    for (const std::string& label : labels) {
        const Names words = mapped(words_of_label(label), [](const LabelWord& word) { return lower_case(word.text); });
        for (const std::string& word : NameSet(words.begin(), words.end())) ++counts[word];
    }
    NameSet common;
    for (const auto& [word, count] : counts) {
        if (count >= fewest && 2 * count > labels.size()) common.insert(word);
    }
    return common;
}

bool is_impersonal(const std::string& label) {
    return all_of(words_of_label(label),
                  [](const LabelWord& word) { return is_ordinary(word.text) || is_short_number(word.text); });
}

}  // namespace cfgrade
