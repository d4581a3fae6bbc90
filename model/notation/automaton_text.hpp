#pragma once

#include <map>
#include <set>

#include "model/notation/alphabet.hpp"
#include "model/notation/move_styles.hpp"
#include "model/notation/reading.hpp"

namespace cfgrade {

/// An automaton's lines, sorted into headers and moves whose fields are not yet cut into symbols.
/// Quoted strings are swapped for single private characters, so that nothing later needs to know about quotes.
class AutomatonText {
public:
    using Text = std::u32string;
    using Texts = std::vector<Text>;
    enum class Field { start, bottom, finals, accept, flips, top, states, stack_symbols, input, moves, tuple };

    /// Notes and errors go to `reading`. Throws InputError.
    AutomatonText(Lines lines, const Alphabet& alphabet, Reading& reading);

    static std::optional<std::pair<Field, Text>> header_in(Chars line);
    char32_t hide(const std::string& content);
    [[nodiscard]] std::string revealed(Chars text) const;
    [[nodiscard]] bool has(Field field) const;
    [[nodiscard]] Text value(Field field) const;
    [[nodiscard]] Texts items(Field field) const;
    static std::optional<Acceptance> acceptance_in(const Text& text);

    std::map<Field, std::pair<Text, Position>> headers;
    std::vector<MoveText> moves;

private:
    static std::size_t label_end(const LocatedText& line);
    /// Quotes hidden, every arrow made →, and q₀, q_0 and q_{0} made q0.
    Text simplified_line(const LocatedText& line);
    /// Returns what is left to read as moves.
    Text read_header(const Text& line, Position at);
    /// (Q, Σ, Γ, δ, start, bottom, F), where the bottom or F may be missing.
    void read_tuple(Chars tuple, Position at);
    void read_moves(const Text& line, Position at, bool prefers_rules);

    const Alphabet& alphabet_;
    Reading& reading_;
    Names hidden_;
    std::map<std::string, char32_t> hidden_as_;
    std::set<Field> from_tuple_;
};

}  // namespace cfgrade
