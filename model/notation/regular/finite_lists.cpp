#include "model/notation/regular/finite_lists.hpp"

#include "model/limits.hpp"
#include "model/notation/regular/finite_assembly.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

bool skip_over(std::string_view& text, std::string_view part) {
    const bool is_there = text.starts_with(part);
    text.remove_prefix(is_there ? part.size() : 0);
    return is_there;
}

/// A number, perhaps behind a letter, which is never a word of the lexicon.
bool take_numbered_state(std::string_view& text, std::string& name) {
    const std::size_t letters = !text.empty() && text[0] >= 'a' && text[0] <= 'z' ? 1 : 0;
    std::size_t end = letters;
    while (end < text.size() && end < 10 && is_digit(text[end])) ++end;
    name = text.substr(0, end);
    text.remove_prefix(end);
    return end > letters;
}

bool take_header(std::string_view& text, std::string_view label, FiniteStatement& header) {
    if (!skip_over(text, label)) return false;
    while (take_numbered_state(text, header.names.emplace_back())) {
        if (!skip_over(text, ", ")) return skip_over(text, "\n");
    }
    return false;
}

}  // namespace

std::optional<Reading> read_if_list_of_moves(std::string_view text, const ReadOptions& options) {
    FiniteDraft draft;
    draft.statements = {{FiniteStatement::Role::start, {}, {1, 1}}, {FiniteStatement::Role::final, {}, {2, 1}}};
    if (options.terminals || !take_header(text, "start: ", draft.statements[0]) ||
        !take_header(text, "final: ", draft.statements[1]) || text.empty())
        return std::nullopt;
    draft.moves.reserve(std::min(count_of(text, '\n'), limits::rules));
    for (int line = 3; !text.empty(); ++line) {
        StatedMove& move = draft.moves.emplace_back();
        move.at = {line, 1};
        if (!skip_over(text, "δ(") || !take_numbered_state(text, move.from.name) || !skip_over(text, ", "))
            return std::nullopt;
        move.letter = text.substr(0, 1);
        const bool is_a_terminal = is_digit(move.letter[0]) || (move.letter >= "a" && move.letter <= "z");
        if (!is_a_terminal || !skip_over(text, move.letter) || !skip_over(text, ") = ") ||
            !take_numbered_state(text, move.to.name) || !skip_over(text, "\n") || draft.moves.size() > limits::rules)
            return std::nullopt;
    }
    return assemble_finite_automaton(std::move(draft), options);
}

}  // namespace cfgrade
