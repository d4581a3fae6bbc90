#include "generator/sampling/language_bank.hpp"

#include "generator/resources.hpp"
#include "model/containers.hpp"
#include "model/notation/grammar_reader.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/notation/yaml.hpp"
#include "model/reversal.hpp"

namespace cfgrade {

const std::vector<BankEntry>& language_bank() {
    static const std::vector<BankEntry> bank = mapped(
        Yaml::parse(std::string(resources().at("generator/sampling/languages.yaml"))).entries(), [](const auto& entry) {
            const auto field = [&](const char* key) { return entry.second.find(key).value(); };
            return BankEntry{entry.first, field("tags").texts(), field("words").text(), field("grammar").text()};
        });
    return bank;
}

std::vector<BankEntry> entries_for(const Recipe& recipe, std::size_t letters) {
    Names known, wanted;
    for (const BankEntry& entry : language_bank()) {
        for (const std::string& name : concatenated({entry.name}, entry.tags)) add_once(known, name);
    }
    for (const Mention& mention : recipe.languages) {
        if (!contains(known, mention.name)) throw SetupError(unknown_word("language", mention.name, known), mention.at);
        wanted.push_back(mention.name);
    }
    if (wanted.empty()) wanted = {keyword(recipe.difficulty)};
    std::vector<BankEntry> entries = filtered(language_bank(), [&](const BankEntry& entry) {
        const std::size_t needed = has_part(entry.grammar, "{c}") ? 3 : 2;
        return needed <= letters && any_of(wanted, [&](const std::string& name) {
                   return name == entry.name || contains(entry.tags, name);
               });
    });
    if (entries.empty())
        throw SetupError("'languages' and 'terminals' conflict: these languages need more terminals", recipe.at);
    return entries;
}

void instantiate(const BankEntry& entry, Random& random, Exercise& exercise) {
    Names letters = exercise.terminals;
    random.shuffle(letters);
    std::string description = entry.description, grammar = entry.grammar;
    const auto fill = [&](const std::string& slot, const Word& word) {
        // Parentheses before an exponent are needed only around a longer word.
        if (word.size() == 1) description = replace_all(description, "(" + slot + ")", slot);
        description = replace_all(description, slot, word_text(word));
        grammar = replace_all(grammar, slot, " " + form_text(form_of(word)) + " ");
    };
    for (std::size_t i = 0; i < std::min<std::size_t>(letters.size(), 3); ++i)
        fill(Names{"{a}", "{b}", "{c}"}[i], {letters[i]});
    std::vector<Word> words;
    for (const char* slot : {"{u}", "{v}", "{w}"}) {
        Word word;
        while (word.empty() || contains(words, word)) {
            word.assign(1 + random.below(3), "");
            for (std::string& letter : word) letter = random.pick(letters);
        }
        fill(slot, words.emplace_back(word));
    }
    exercise.language = trimmed(description);
    exercise.grammar =
        parse_grammar(grammar, {.terminals = concatenated(exercise.terminals, {reversal_mark}), .is_given = true});
    if (has_marks(*exercise.grammar)) exercise.marks = mark_bound(*exercise.grammar, exercise.marks);
}

}  // namespace cfgrade
