// An exercise stores the titles of the ready specs and the texts of the bank in English, whatever its locale. They are
// translated only when they are shown, by looking up their wording. So a locale cannot change a variant, and a stored
// exercise can be shown in any language.
#include "checker/phrasing/phrasebook.hpp"

#include <mutex>
#include <stdexcept>

#include "model/containers.hpp"
#include "model/message.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

// The YAML library would take about as long over this file as a whole grading does. So the built-in files keep to one
// line for each phrase, with \" as their only escape, and a test shows that the library reads them alike.
Phrases phrases_in(std::string_view file) {
    Phrases phrases;
    for (const std::string& line : lines_of(file)) {
        if (line.empty() || line.starts_with('#')) continue;
        const std::size_t colon = line.find(": ");
        std::string phrase = line.substr(colon + 2);
        if (phrase.starts_with('"')) phrase = replace_all(phrase.substr(1, phrase.size() - 2), "\\\"", "\"");
        phrases.emplace(line.substr(0, colon), std::move(phrase));
    }
    return phrases;
}

/// None if the file is not compiled in.
const Phrases& built_in_phrases(const std::string& name) {
    static std::mutex mutex;
    static std::map<std::string, Phrases> loaded;
    const std::lock_guard lock(mutex);
    const auto [entry, is_new] = loaded.try_emplace(name);
    const std::string path = "phrases/" + name + ".yaml";
    if (is_new && phrase_files().contains(path)) entry->second = phrases_in(phrase_files().at(path));
    return entry->second;
}

const std::string* phrase_in(const Phrases& phrases, const std::string& key) {
    const auto found = phrases.find(key);
    return found != phrases.end() ? &found->second : nullptr;
}

/// From the English wording to its key.
const std::map<std::string, std::string>& keys_of_stored_texts() {
    static const std::map<std::string, std::string> keys = [] {
        std::map<std::string, std::string> found;
        for (const auto& [key, phrase] : built_in_phrases("en")) {
            if (key.starts_with("spec-") || key.starts_with("bank-")) found.emplace(phrase, key);
        }
        return found;
    }();
    return keys;
}

}  // namespace

Phrasebook::Phrasebook(const std::string& locale) : built_in_(&built_in_phrases(locale.empty() ? "en" : locale)) {}

Phrasebook Phrasebook::with(std::shared_ptr<const Phrases> own) const {
    Phrasebook book = *this;
    book.own_ = std::move(own);
    return book;
}

Phrasebook Phrasebook::for_a_page(bool is_for_one) const {
    Phrasebook book = *this;
    book.is_for_a_page_ = is_for_one;
    return book;
}

const std::string* Phrasebook::find(const std::string& key) const {
    const auto for_students = [&](const std::string& wanted) {
        return own_ && own_->contains(wanted) ? &own_->at(wanted) : phrase_in(*built_in_, wanted);
    };
    if (const std::string* found = for_students(key)) return found;
    const Phrases& for_instructors = built_in_phrases("instructor/" + *for_students("locale-code"));
    return phrase_in(for_instructors.empty() ? built_in_phrases("instructor/en") : for_instructors, key);
}

const std::string& Phrasebook::phrase(const std::string& key) const {
    const std::string* found = is_for_a_page_ ? find(key + "--page") : nullptr;
    if (found == nullptr) found = find(key);
    // A student's page lacks the phrases for what is wrong with an exercise.
    if (found == nullptr && is_for_a_page_) found = find("page-faulty-exercise"_message.key());
    if (found == nullptr) throw std::out_of_range("there is no phrase " + key);
    return *found;
}

Phrases Phrasebook::all() const {
    Phrases phrases = own_ ? *own_ : Phrases{};
    phrases.insert(built_in_->begin(), built_in_->end());
    return phrases;
}

std::string Phrasebook::translated(const std::string& text) const {
    if (!own_ && code() == "en") return text;
    const Names parts = split(text, '$');
    if (parts.size() % 2 == 0) return text;
    std::string wording;
    Names formulas;
    for (std::size_t i = 0; i < parts.size(); ++i) {
        const bool is_a_formula = i % 2 == 1;
        if (is_a_formula) formulas.push_back("$" + parts[i] + "$");
        wording += is_a_formula ? "{" + std::to_string(formulas.size()) + "}" : parts[i];
    }
    const auto known = keys_of_stored_texts().find(wording);
    if (known == keys_of_stored_texts().end()) return text;

    // In one pass, since a formula may hold a {1} of its own.
    const std::string& pattern = phrase(known->second);
    std::string result;
    for (std::size_t at = 0; at < pattern.size(); ++at) {
        const bool is_in_braces = pattern[at] == '{' && at + 2 < pattern.size() && pattern[at + 2] == '}';
        const std::size_t place = is_in_braces ? static_cast<std::size_t>(pattern[at + 1] - '1') : formulas.size();
        if (place < formulas.size()) {
            result += formulas[place];
            at += 2;
        } else {
            result += pattern[at];
        }
    }
    return result;
}

}  // namespace cfgrade
