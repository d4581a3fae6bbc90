// Where the target of a proof is a union, one nonterminal often has words in several of its parts, and no single claim
// about it is strong enough. Split by a finite property of its words, each piece may fit one part.
#include "checker/language/word_classes.hpp"

#include <map>

#include "model/containers.hpp"
#include "model/diagnostic.hpp"
#include "model/transform/fresh_names.hpp"

namespace cfgrade {
namespace {

/// A word that stands for its class. The empty name is the class of all words with a letter in two blocks.
Word class_of(WordClasses classes, Word word) {
    if (classes == WordClasses::parity) return Word(word.size() % 2);
    word.erase(std::unique(word.begin(), word.end()), word.end());
    return contains(word, "") || NameSet(word.begin(), word.end()).size() < word.size() ? Word{""} : word;
}

}  // namespace

Grammar split_by(WordClasses classes, const Grammar& grammar) {
    constexpr std::size_t most_forms = 5'000;
    FreshNames fresh(grammar);
    const std::string start = fresh.like(grammar.start);
    std::map<std::string, std::map<Word, std::string>> pieces;  // by nonterminal and class
    std::vector<Rule> rules;
    std::size_t forms_made = 0;
    for (bool has_new_pieces = true; std::exchange(has_new_pieces, false);) {
        rules.clear();
        for (const Rule& rule : grammar.rules) {
            std::vector<std::pair<Form, Word>> forms(1);
            for (const Symbol& symbol : rule.body) {
                const auto choices = symbol.is_terminal ? std::map<Word, std::string>{{{symbol.name}, symbol.name}}
                                                        : pieces[symbol.name];
                for (const auto& [form, so_far] : std::exchange(forms, {})) {
                    for (const auto& [own, name] : choices)
                        forms.emplace_back(concatenated(form, {{name, symbol.is_terminal}}),
                                           class_of(classes, concatenated(so_far, own)));
                    forms_made += choices.size() * (1 + form.size() / 8);
                    if (forms_made > most_forms) throw TooLarge(untranslated("too many classes for a proof"));
                }
                ++forms_made;
            }
            for (const auto& [form, whole] : forms) {
                const auto [piece, is_new] = pieces[rule.head].try_emplace(whole);
                if (is_new) piece->second = fresh.numbered(rule.head + "_");
                has_new_pieces |= is_new;
                rules.push_back({piece->second, form});
            }
        }
    }
    for (const auto& [whole, name] : pieces[grammar.start]) rules.push_back({start, {nonterminal(name)}});
    return make_grammar(start, std::move(rules));
}

}  // namespace cfgrade
