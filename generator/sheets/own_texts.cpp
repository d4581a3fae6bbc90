#include "generator/sheets/own_texts.hpp"

#include "model/containers.hpp"
#include "model/notation/formulas.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {

SlotValue words_of(const ExerciseStep& step) {
    if (step.word) return slot::Word{*step.word};
    return slot::Series{
        mapped(step.words, [](const Word& word) { return "word"_message.with("word", slot::Word{word}); }), ", "};
}

std::string own_text(const Writer& out, const std::string& text, const ExerciseStep* step) {
    const std::vector<Word> words = step != nullptr ? step->all_words() : std::vector<Word>{};
    if (step == nullptr || words.empty()) return out.typeset(text);
    const std::string whole = replace_all(out.phrases().translated(text), "\r", " ");
    const Names parts = split(replace_all(replace_all(whole, "{words}", "\r"), "{word}", "\r"), '\r');
    std::string markup, pending = parts[0];
    for (const std::string& part : subrange(parts, 1)) {
        // Inside a formula the words are a part of it.
        if (count_of(pending, '$') % 2 == 1 && has_part(part, "$")) {
            pending += "{" + join(mapped(words, word_in_a_formula), ", ") + "}" + part;
        } else {
            markup += out.typeset(std::exchange(pending, part)) + out.say("word"_message.with("word", words_of(*step)));
        }
    }
    return markup + out.typeset(pending);
}

Names paragraphs_in(const std::string& text) {
    return without(
        mapped(split(replace_all(text, "\n\n", "\r"), '\r'), [](const std::string& part) { return trimmed(part); }),
        {""});
}

std::string own_paragraphs(const Writer& out, const std::string& text, const ExerciseStep* step) {
    std::string markup;
    for (const std::string& paragraph : paragraphs_in(text)) markup += out.paragraph(own_text(out, paragraph, step));
    return markup;
}

}  // namespace cfgrade
