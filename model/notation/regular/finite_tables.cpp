// States may have any names, and 0 and 1 are often both states and terminals. So a header counts only if all its cells
// are labels and a row follows, and inside a table a line is a row if it can be.
#include "model/notation/regular/finite_tables.hpp"

#include "model/answer/yes_or_no.hpp"
#include "model/limits.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

const Symbol column_for_starts = nonterminal("start"), column_for_finals = nonterminal("final");

bool is_a_corner(const LocatedText& cell) {
    const bool names_both_axes = cell.size() > 2 && cell.has_one_of(U"\\/");
    return cell.empty() || names_both_axes || cell[0] == U'δ' || cell[0] == U'Δ' ||
           (cell.size() > 2 && !cell.has_one_of(U"{[(*→>,") && mentions(cell.chars, "corner-of-a-table"_words));
}

bool says_yes(const LocatedText& cell) {
    const Chars text = cell.chars;
    return !trim(text, U" -0").empty() && yes_or_no(text) != false;
}

}  // namespace

TransitionTables::TransitionTables(const LetterReader& letters, const Names& terminals)
    : letters_(letters), exercise_{.terminals = terminals}, reader_(exercise_) {
    shape_.rows = [this](const LocatedText& cell) { return states_in(cell); };
    shape_.columns = [this](const LocatedText& cell) { return letters_in(cell); };
}

Form TransitionTables::states_in(const LocatedText& cell) {
    const std::optional<MarkedState> state = cell.empty() || cell[0] == U'δ' ? std::nullopt : marked_state(cell.chars);
    if (!state || (cell.size() > 4 && is_a_corner(cell) && !is_digit(cell.chars.back()))) return {};
    // Two names with only a blank between them are two cells.
    if (state->name.starts_with('{') && !cell.has_one_of(U"{,")) return {};
    labels_.push_back(*state);
    return {nonterminal(std::to_string(labels_.size() - 1))};
}

Form TransitionTables::letters_in(const LocatedText& cell) const {
    Chars text = cell.chars;
    if (text.size() > 2 && !letters_.alphabet().has(text)) {
        // "δ(q, a)", "input a" and "on 0".
        const bool is_a_call = is_one_of(text[0], U"δdΔ") && text.ends_with(U')') && is_one_of(U',', text);
        const std::size_t blank = text.rfind(U' ');
        const bool has_a_label =
            blank != Chars::npos && (mentions(text, "input-column"_words) || mentions(text, "on-a-letter"_words));
        if (is_a_call)
            text = trim(text.substr(text.rfind(U',') + 1), U" )");
        else if (has_a_label)
            text.remove_prefix(blank + 1);
        else if (mentions(text, "final-or-accepting"_words))
            return {column_for_finals};
        else if (mentions(text, "start-part"_words))
            return {column_for_starts};
    }
    const std::optional<Names> letters = text == U"δ" || text == U"Q" || is_a_corner({std::u32string(text), {}})
                                             ? std::nullopt
                                             : letters_.letters_in(text);
    const bool is_foreign = admits_foreign_letters_ && !letters && text.size() == 1 && text[0] < 0x80 &&
                            !is_capital(text[0]) && (is_letter(text[0]) || is_digit(text[0]));
    if (letters_.alphabet().has(text) || is_foreign) return {terminal(to_utf8(text))};
    return letters ? form_of(*letters) : Form{};
}

Line TransitionTables::prepared(const Line& line) const {
    Line plain = with_marks_attached(line);
    // In "p | q  r" and "p || q | r" only some of the bars are borders.
    const std::size_t bar = plain.chars.find(U'|');
    if (plain.cells.size() > 1 || bar == Chars::npos || letters_.alphabet().uses(U'|')) return plain;
    if (plain[bar + 1] == U'|' || count_of(plain.chars, U'|') == 1) plain.chars[bar] = U' ';
    return plain.with_text(plain.trimmed());
}

bool TransitionTables::has_a_first_row(Grid grid, const Line& next) const {
    try {
        const std::optional<CellEntries> entries = grid.read_row(prepared(next));
        for (const auto& [cell, entry] : entries.value_or(CellEntries{})) {
            if (cell.second.is_terminal) targets_in_cell(entry.text);
        }
        return entries && !entries->empty();
    } catch (const InputError&) {
        // A faulty row under a sure header is named by row().
        return letters_.alphabet().is_declared() && grid.column_labels().size() > 1 &&
               grid.column_labels()[0].is_terminal;
    }
}

bool TransitionTables::opens(const Line& typed, const Line& next) {
    if (typed.size() > limits::table_row || next.size() > limits::table_row) return false;
    const Line line = prepared(typed);
    const LocatedTexts cells = cells_of(
        line, letters_.alphabet(), has_borders(line, letters_.alphabet()) ? Separator::borders : Separator::blanks);
    if (cells.empty()) return false;
    const bool is_set_off = !grid_ || line.names_columns || is_a_corner(cells[0]);
    if (!is_set_off && cells.size() > grid_->column_labels().size()) return false;
    const auto heads_a_cell = [&](const std::string& name) {
        return any_of(cells, [&](const LocatedText& cell) { return cell.utf8() == name; });
    };
    admits_foreign_letters_ = !exercise_.terminals.empty() && (is_a_corner(cells[0]) || line.names_columns) &&
                              all_of(exercise_.terminals, heads_a_cell);
    const bool has_marks = line.has_one_of(U"*>←→↔");
    std::optional<Grid> grid = has_marks ? std::nullopt : Grid::strictly_under(line, shape_, reader_, false);
    if (grid) {
        // "p a q" is a move, and "q0 q1 q2" heads a table on its side.
        const Form labels = grid->column_labels();
        const bool are_states =
            !letters_.alphabet().is_declared() && labels[0].name.size() > 1 && is_digit(labels[0].name.back());
        const LocatedText corner = cells[0].slice(0, cells[0].chars.find_first_of(U",;"));
        const bool has_a_plain_corner = !grid->has_a_corner() || is_a_corner(corner) ||
                                        contains(Names{"Q", "K", "d", "q", "T"}, corner.utf8()) || line.names_columns;
        const bool is_a_lone_word =
            cells.size() == 1 && !grid->has_a_corner() &&
            (letters_.alphabet().is_declared() ? exercise_.terminals.size() > 1 : cells[0].size() > 1);
        if (are_states || !has_a_plain_corner || is_a_lone_word ||
            !any_of(labels, [](const Symbol& label) { return label.is_terminal; }))
            grid.reset();
    }
    if (grid && !letters_.alphabet().is_declared() && !line.names_columns &&
        cells_of(prepared(next), letters_.alphabet(), Separator::blanks).size() == cells.size() &&
        !grid->has_a_corner())
        grid.reset();
    const bool is_on_its_side = !grid || !has_a_first_row(*grid, next);
    if (is_on_its_side) {
        const std::size_t known = labels_.size();
        grid = is_set_off && cells.size() > 1 ? Grid::strictly_under(line, shape_, reader_, true) : std::nullopt;
        const auto is_in_the_header = [&](const auto& entry) {
            const Names targets = members_of(marked_state(entry.second.text.chars).value_or(MarkedState{"∅"}).name);
            const auto heads_a_column = [&](const MarkedState& state) {
                return contains(targets, state.name) || state.name == entry.second.text.utf8();
            };
            return std::any_of(labels_.begin() + static_cast<std::ptrdiff_t>(known), labels_.end(), heads_a_column);
        };
        if (!grid || !has_a_first_row(*grid, next)) return false;
        const CellEntries first = Grid(*grid).read_row(prepared(next)).value_or(CellEntries{});
        if (!any_of(first, is_in_the_header) && !has_marks) return false;
    }
    grid_ = std::move(grid);
    is_distinctive_ = !is_on_its_side || is_a_corner(cells[0]) || line.names_columns || line.has_one_of(U"*←↔");
    return true;
}

std::optional<MovesOfALine> TransitionTables::row(const Line& typed) {
    if (!grid_) return std::nullopt;
    if (typed.size() > limits::table_row) throw InputError("table-row-too-long"_message, typed.place());
    const Line line = prepared(typed);
    const std::size_t colon = line.chars.find_first_of(U":=");
    const bool is_a_statement = line.cells.size() < 2 && colon != Chars::npos &&
                                !line.from(colon + 2).starts_with(U"  ") &&
                                cells_of(line, letters_.alphabet()).size() < 3;
    const bool is_a_sentence =
        line.cells.size() < 2 && reader_.vocabulary().is_sentence(line.chars) && !line.has(U"  ");
    std::optional<CellEntries> entries;
    try {
        if (!is_a_statement && !is_a_sentence) entries = grid_->read_row(line);
    } catch (const InputError&) {
        if (!line.follows_gap && !reader_.vocabulary().has_prose(line.chars))
            throw InputError("finite-row-unclear"_message, line.place());
    }
    MovesOfALine found;
    if (entries && entries->empty()) found.marked = {labels_.back()};
    for (const auto& [cell, entry] : entries.value_or(CellEntries{})) {
        MarkedState from = labels_[std::stoul(cell.first.name)];
        from.is_start |= cell.second == column_for_starts && says_yes(entry.text);
        from.is_final |= cell.second == column_for_finals && says_yes(entry.text);
        if (cell.second.is_terminal)
            found.moves.push_back({from, cell.second.name, targets_in_cell(entry.text), entry.at, true});
        else
            found.marked.push_back(from);
    }
    const bool is_a_lone_word = found.moves.empty() && reader_.vocabulary().has_prose(line.chars);
    if (!entries || is_a_lone_word) grid_.reset();
    return grid_ ? std::optional(std::move(found)) : std::nullopt;
}

}  // namespace cfgrade
