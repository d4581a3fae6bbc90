#pragma once

#include "model/notation/symbol_splitter.hpp"

namespace cfgrade {

/// Reads sentential forms and rules over the symbols of an exercise's grammar.
class FormReader {
public:
    explicit FormReader(const Exercise& exercise);

    /// Throws InputError.
    Form form(const LocatedText& text);
    [[nodiscard]] const Alphabet& alphabet() const { return alphabet_; }
    [[nodiscard]] bool is_nonterminal(Chars name) const { return splitter_.is_known(name); }
    /// As the grammar spells it.
    std::string nonterminal(Chars name) { return splitter_.declare(name); }

private:
    Reading reading_;
    Alphabet alphabet_;
    SymbolSplitter splitter_;
};

/// For comparing what a student typed with what we would print: without blanks, quotes, ε, and the signs in `also`.
std::u32string bare(Chars text, Chars also = {});

}  // namespace cfgrade
