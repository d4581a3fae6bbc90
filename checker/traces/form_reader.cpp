#include "checker/traces/form_reader.hpp"

#include "model/containers.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/notation/spellings.hpp"
#include "model/reversal.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {

FormReader::FormReader(const Exercise& exercise)
    : alphabet_(concatenated(exercise.terminals, {reversal_mark})), splitter_(alphabet_, false, reading_) {
    if (!exercise.grammar) return;
    for (const std::string& name : exercise.grammar->nonterminals) splitter_.declare(to_code_points(name));
    for (const std::string& name : spelled_for_writing(*exercise.grammar).nonterminals) {
        if (name.starts_with('<')) splitter_.alias(to_code_points(name), name.substr(1, name.size() - 2));
    }
}

Form FormReader::form(const LocatedText& text) {
    const std::vector<Rule> alternatives = splitter_.alternatives(text, text.place());
    if (!reading_.errors.empty()) throw InputError(reading_.errors);
    if (alternatives.size() != 1)
        throw InputError("Write one string of symbols here, without alternatives.", text.place());
    return alternatives[0].body;
}

std::u32string bare(Chars text, Chars also) {
    std::u32string kept;
    for (const std::u32string& piece : pieces(text, U" ")) {
        for (const char32_t c : spellings::is_empty_word(piece) ? U"" : piece) {
            if (!is_one_of(c, U"\"_{}") && !is_one_of(c, also) && !is_one_of(c, spellings::empty_signs))
                kept += without_subscript(c);
        }
    }
    // A prime belongs to its name, but the quotes around a sign go.
    std::u32string result;
    const std::vector<bool> quoted = quoted_places(kept);
    for (std::size_t i = 0; i < kept.size(); ++i) {
        if (kept[i] != U'\'' || !quoted[i]) result += kept[i];
    }
    return result;
}

}  // namespace cfgrade
