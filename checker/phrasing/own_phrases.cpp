// A phrase is checked against the English one: it must have the same slots, and what it tells a student to type should
// be what a built-in language says there, since only that is sure to be read.
#include "checker/phrasing/own_phrases.hpp"

#include "checker/phrasing/phraser.hpp"
#include "model/answer/lexicon.hpp"
#include "model/containers.hpp"
#include "model/exercise.hpp"
#include "model/notation/yaml.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

struct PhraseParts {
    NameSet values;  ///< the slots that are written out
    NameSet slots;   ///< and those that only choose a plural
    Names code;
};

/// Braces with a comma or a blank in their name, as in {A, B}, are a set and no slot. So is {A}.
PhraseParts parts_of(const std::string& phrase) {
    PhraseParts parts;
    const Names pieces = split(phrase, '`');
    for (std::size_t i = 0; i < pieces.size(); ++i) {
        if (i % 2 == 1 && i + 1 < pieces.size()) {
            parts.code.push_back(pieces[i]);
            continue;
        }
        for (const std::string& rest : subrange(split(pieces[i], '{'), 1)) {
            const std::size_t end = rest.find_first_of(":|}");
            const std::string name = rest.substr(0, end);
            const bool is_a_set = name.find_first_of(", \"") != std::string::npos ||
                                  (to_code_points(name).size() == 1 && !is_number(name));
            if (name.empty() || is_a_set || !has_part(rest, "}")) continue;
            parts.slots.insert(name);
            const bool is_a_limit =
                rest[end] == ':' && is_limit_of_a_slot(rest.substr(end + 1, rest.find('}') - end - 1));
            if (rest[end] == '}' || is_a_limit) parts.values.insert(name);
        }
    }
    return parts;
}

std::string in_braces(const NameSet& slots) {
    return listed(mapped(slots, [](const std::string& name) { return "{" + name + "}"; }));
}

/// Empty if there is none.
std::string wrong_slot(const std::string& key, const PhraseParts& own, const PhraseParts& english) {
    for (const std::string& name : own.slots) {
        if (!english.slots.contains(name))
            return "'" + key + "' has no slot {" + name + "}; " +
                   (english.slots.empty() ? "it takes none" : "it takes " + in_braces(english.slots));
    }
    return {};
}

std::string missing_slot(const std::string& key, const PhraseParts& own, const PhraseParts& english) {
    for (const std::string& name : english.values) {
        if (!own.values.contains(name)) return "'" + key + "' must have the slot {" + name + "}";
    }
    return {};
}

Names built_in_versions(const std::string& key) {
    Names versions;
    for (const std::string& locale : built_in_locales()) add_once(versions, Phrasebook(locale).phrase(key));
    return versions;
}

bool is_read_as(const std::string& key, const std::string& word) {
    static const std::map<std::string, WordList> meanings{{"typed-generating", "key-generating"_words},
                                                          {"typed-reachable", "key-reachable"_words},
                                                          {"typed-ordering", "key-ordering"_words},
                                                          {"typed-shift", "shift"_words},
                                                          {"typed-reduce", "reduce"_words},
                                                          {"typed-flip", "flip"_words},
                                                          {"typed-match", "match"_words},
                                                          {"typed-accept", "accept"_words}};
    return contains(built_in_versions(key), word) ||
           (meanings.contains(key) && !has_part(word, " ") && is_among(to_code_points(word), meanings.at(key)));
}

/// These go into a document as they are, or come back in an answer.
std::string wrong_setting(const std::string& key, const std::string& value) {
    const auto is_of_a_name = [](char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '-'; };
    const auto is_of_a_code = [&](char c) { return is_of_a_name(c) || (c >= '0' && c <= '9'); };
    if (key == "locale-code" && (value.empty() || value.size() > 35 || !all_of(value, is_of_a_code)))
        return "'locale-code' must be a language tag, such as pl or pt-BR";
    if (key == "locale-babel" && (value.empty() || !all_of(value, is_of_a_name)))
        return "'locale-babel' must be babel's name for the language, such as polish";
    if (key == "locale-decimal-sign" && value != "." && value != ",")
        return "'locale-decimal-sign' must be a point or a comma, in quotes";
    if (key.starts_with("typed-") && !is_read_as(key, value))
        return "students type this, and '" + shortened(value, 40) + "' would not be read. Keep '" +
               Phrasebook().phrase(key) + "'";
    return {};
}

/// `file` may have its own words to type, which wrong_setting() has checked.
std::string unproved_code(const std::string& key, const PhraseParts& own, const Phrases& file) {
    Names known;
    for (const std::string& locale : built_in_locales()) {
        const Phrasebook book(locale);
        for (std::string code : parts_of(book.phrase(key)).code) {
            known.push_back(code);
            for (auto typed = file.lower_bound("typed-"); typed != file.lower_bound("typed."); ++typed)
                code = replace_all(code, book.phrase(typed->first), typed->second);
            known.push_back(code);
        }
    }
    const Names others = without(own.code, known);
    if (others.empty()) return {};
    return "'" + key + "' tells students to type '" + shortened(others[0], 60) +
           "', which no built-in sheet does. Make sure that an answer in this form is read";
}

}  // namespace

OwnPhrases::OwnPhrases(const std::string& text, Source source) {
    const Yaml file = Yaml::parse(text);
    const Phrases english = Phrasebook().all();
    file.allow(mapped(english, [](const auto& entry) { return entry.first; }));
    const bool is_checked = source == Source::locale_file || file.find("locale-code");
    std::vector<Diagnostic> faults;
    const auto add = [](std::vector<Diagnostic>& list, const Yaml& value, const std::string& fault) {
        if (!fault.empty()) list.push_back({value.at(), untranslated(fault)});
        return !fault.empty();
    };
    for (const auto& [key, value] : file.entries()) {
        // Up to 1.1.0, the English for a part was its keyword.
        if (value.text() != english.at(key) && key != "part-" + value.text()) phrases[key] = value.text();
    }
    for (const auto& [key, value] : file.entries()) {
        const std::string phrase = value.text();
        if (!phrases.contains(key) || add(faults, value, wrong_setting(key, phrase))) continue;
        const PhraseParts own = parts_of(phrase), model = parts_of(english.at(key));
        if (!add(is_checked ? faults : warnings, value, wrong_slot(key, own, model)) && is_checked) {
            add(faults, value, missing_slot(key, own, model));
            add(warnings, value, unproved_code(key, own, phrases));
        }
    }
    if (!faults.empty()) throw InputError(faults);
    for (const auto& [key, phrase] : english) {
        const auto general = phrases.find(key.substr(0, key.find("--")));
        if (general != phrases.end()) phrases.try_emplace(key, general->second);
    }
    if (phrases.contains("locale-code")) code = phrases["locale-code"];
}

}  // namespace cfgrade
