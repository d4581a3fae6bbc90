// A header is a line whose cells are labels of one axis, and each row below it begins with a label of the other. In a
// grid that is laid out with blanks an empty cell leaves no trace, so an entry belongs to the heading that stands above
// it.
#include "model/answer/grid.hpp"

#include "model/answer/headings.hpp"
#include "model/containers.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {

std::optional<Grid> Grid::under(const Line& line, const TableShape& shape, const FormReader& reader,
                                const Grid* above) {
    const bool may_be_a_row =
        above != nullptr && above->only_column() == nullptr && !line.follows_gap && !line.names_columns;
    for (const Separator separator :
         {Separator::borders, Separator::gaps, Separator::semicolons, Separator::commas, Separator::blanks}) {
        if (separator == Separator::borders && !has_borders(line, reader.alphabet())) continue;
        for (const bool is_transposed : {false, true}) {
            Grid grid(shape, reader, separator, is_transposed);
            if (grid.take_as_header(line, may_be_a_row)) return grid;
        }
    }
    return std::nullopt;
}

bool Grid::take_as_header(const Line& line, bool may_be_a_row) {
    constexpr std::size_t words_of_a_heading = 6;
    const bool has_words = shape_->has_lists && !is_transposed_, is_a_phrase = separator_ == Separator::blanks;
    const LocatedTexts cells = cells_of(line, reader_->alphabet(), separator_);
    if (cells.size() < 2 && !(has_words && is_a_phrase)) return false;
    std::set<Symbol> known;
    std::size_t unknown = 0, count = 0;
    for (const LocatedText& cell : cells) {
        const Form labels = (is_transposed_ ? shape_->rows : shape_->columns)(cell);
        const bool is_the_corner = &cell == cells.data() && labels.empty();
        if (cell.has(U"{") && labels.empty() && !is_the_corner) return false;
        known.insert(labels.begin(), labels.end());
        count += labels.size();
        unknown += labels.empty() && !cell.empty() && !is_the_corner ? 1 : 0;
        const bool is_only_a_word = labels.empty() && has_words && is_a_phrase;
        if (!is_the_corner && !is_only_a_word) headings_.push_back({labels, cell.place().column, cell.empty()});
    }
    if (find_arrow(line) != Chars::npos) return false;
    if (has_words) {
        const bool is_a_sentence = is_a_phrase && unknown > words_of_a_heading && !line.chars.ends_with(U':');
        const bool has_a_kind_of_set = known.size() > known.count(nonterminal("nullable"));
        return has_a_kind_of_set && !is_a_sentence &&
               (is_a_phrase || known.size() > 1 || separator_ == Separator::borders);
    }
    const bool is_named_m = cells[0].chars == U"M" || cells[0].chars == U"T";
    const bool begins_like_a_row = row_labels(cells[0]).empty() ? may_be_a_row && (cells[0].empty() || is_transposed_)
                                                                : !is_named_m || may_be_a_row;
    const bool is_marked = line.names_columns || (cells[0].empty() && separator_ == Separator::borders);
    return known.size() >= (is_marked ? 1U : 2U) && known.size() == count &&
           unknown <= (is_a_phrase ? 0 : count / 2 + 1) && (line.names_columns || !begins_like_a_row);
}

std::optional<Grid> Grid::strictly_under(const Line& line, const TableShape& shape, const FormReader& reader,
                                         bool is_transposed) {
    const bool is_bordered = has_borders(line, reader.alphabet());
    for (const Separator separator :
         {Separator::borders, Separator::semicolons, Separator::blanks, Separator::gaps, Separator::commas}) {
        if (is_bordered != (separator == Separator::borders) || (separator == Separator::semicolons && !line.has(U";")))
            continue;
        Grid grid(shape, reader, separator, is_transposed);
        if (grid.take_as_strict_header(line)) return grid;
    }
    return std::nullopt;
}

bool Grid::take_as_strict_header(const Line& line) {
    LocatedTexts cells = cells_of(line, reader_->alphabet(), separator_);
    // A bar may only set the labels off.
    if (separator_ == Separator::borders && cells.size() == 2 && cells[1].has(U" ") && line.cells.size() < 2)
        return false;
    const std::size_t most_in_the_corner = separator_ == Separator::borders ? 3 : 1;
    std::size_t in_the_corner = 0;
    std::set<Symbol> known;
    for (const LocatedText& cell : cells) {
        const Form labels = (is_transposed_ ? shape_->rows : shape_->columns)(cell);
        if (labels.empty() && headings_.empty() && ++in_the_corner <= most_in_the_corner) continue;
        const bool are_new = all_of(labels, [&](const Symbol& label) { return known.insert(label).second; });
        if (!are_new || (labels.empty() && (!cell.empty() || headings_.empty()))) return false;
        headings_.push_back({labels, cell.place().column, cell.empty()});
    }
    is_strict_ = true;
    has_a_corner_ = in_the_corner > 0 && !cells[0].empty();
    label_cells_ = std::max<std::size_t>(in_the_corner, 1);
    cells_if_triangular_ = shape_->may_be_triangular ? 1 : 0;
    return !headings_.empty();
}

Form Grid::column_labels() const {
    Form labels;
    for (const Heading& heading : headings_) append(labels, heading.labels);
    return labels;
}

const Symbol* Grid::only_column() const {
    if (!shape_->has_lists || is_transposed_) return nullptr;
    const Symbol* only = nullptr;
    for (const Heading& heading : headings_) {
        if (heading.labels.empty()) continue;
        if (only != nullptr && *only != heading.labels[0]) return nullptr;
        only = heading.labels.data();
    }
    return only;
}

Form Grid::row_labels(const LocatedText& cell) const {
    const std::optional<RuleStart> rule = shape_->has_lists ? clear_rule_start(cell) : std::nullopt;
    const LocatedText label =
        rule ? cell.slice(rule->name, rule->name_end) : cell.slice(0, cell.chars.find_last_not_of(U" :") + 1);
    return (is_transposed_ ? shape_->columns : shape_->rows)(label);
}

LocatedTexts Grid::cells_in_row(const Line& line) const {
    const Alphabet& alphabet = reader_->alphabet();
    if (is_strict_) {
        LocatedTexts cells = cells_of(line, alphabet, separator_);
        if (separator_ >= Separator::gaps && cells.size() > headings_.size() + 1)
            cells = cells_of(line, alphabet, Separator::gaps);
        if (separator_ == Separator::gaps && cells.size() == 1) cells = cells_of(line, alphabet, Separator::blanks);
        for (std::size_t joined = 1; joined < label_cells_ && cells.size() > 1; ++joined) {
            cells[0].add(U" ", cells[1].place());
            cells[0].add(cells[1]);
            cells.erase(cells.begin() + 1);
        }
        return cells;
    }
    if (separator_ < Separator::gaps && only_column() == nullptr) return cells_of(line, alphabet, separator_);
    if (shape_->has_lists && has_borders(line, alphabet) && find_arrow(line) == Chars::npos)
        return cells_of(line, alphabet);
    const LocatedTexts single = cells_of(line, alphabet, Separator::blanks);
    const bool has_single_blanks =
        single.size() == headings_.size() + 1 && !line.has(U"  ") && find_arrow(line) == Chars::npos;
    return has_single_blanks ? single : cells_of(line, alphabet, Separator::gaps);
}

bool Grid::begins_a_row(const Line& line) const {
    const LocatedTexts cells = cells_in_row(line);
    return cells.size() > 1 && !row_labels(cells[0]).empty();
}

std::size_t Grid::heading_above(const LocatedText& cell) const {
    const int first = cell.place().column, last = cell.place(cell.size()).column;
    const std::vector<int> distances = mapped(headings_, [&](const Heading& heading) {
        return std::max({0, first - heading.column, heading.column - last});
    });
    const auto nearest = std::min_element(distances.begin(), distances.end());
    const bool is_laid_out =
        separator_ >= Separator::gaps || headings_.back().column - headings_[0].column > 2 * std::ssize(headings_);
    if (count_of(distances, *nearest) > 1 || !is_laid_out) throw InputError("column-unclear"_message, cell.place());
    return static_cast<std::size_t>(nearest - distances.begin());
}

std::optional<CellEntries> Grid::read_row(const Line& line) {
    LocatedTexts cells = cells_in_row(line);
    if (cells.empty()) return std::nullopt;
    const Form labels = row_labels(cells[0]);
    const bool goes_on = labels.empty() && !is_strict_ && !shape_->has_lists && !line.follows_gap &&
                         !reader_->vocabulary().has_prose(line.chars) &&
                         (cells[0].empty() || line.place().column > row_start_);
    if (!goes_on) last_row_ = labels;
    const bool is_for_a_rule = !is_strict_ && clear_rule_start(cells[0]).has_value();
    if (last_row_.empty() || (cells.size() == 1 && shape_->has_lists)) return std::nullopt;
    if (!goes_on) row_start_ = line.place().column;
    const bool has_a_first_cell = !goes_on || (cells[0].empty() && cells.size() == headings_.size() + 1);
    if (has_a_first_cell) cells.erase(cells.begin());
    CellEntries entries;
    const auto add = [&](const Form& headed, const LocatedText& cell) {
        for (const Symbol& row : last_row_) {
            for (const Symbol& column : headed)
                entries.emplace_back(
                    is_transposed_ ? CellKey{column, row} : CellKey{row, column},
                    TableEntry{
                        .text = cell, .at = cell.empty() ? line.place() : cell.place(), .is_a_share = is_for_a_rule});
        }
    };
    if (const Symbol* column = only_column()) {
        // The cells are rounds, or a set and its reason.
        std::erase_if(cells, [&](const LocatedText& cell) {
            return cell.empty() || find_arrow(cell) != Chars::npos ||
                   (cell[0] != U'{' && reader_->vocabulary().has_prose(cell.chars));
        });
        if (cells.empty()) return std::nullopt;
        add({*column}, cells.back());
        return entries;
    }
    while (cells.size() > headings_.size() && cells.back().empty()) cells.pop_back();
    if (cells.size() > headings_.size())
        throw InputError(
            shape_->has_lists ? "row-of-sets-unclear"_message : "row-too-wide"_message.with("count", headings_.size()),
            line.place());
    const bool shows_all_cells = (separator_ < Separator::gaps && has_a_first_cell) ||
                                 cells.size() == headings_.size() || cells.size() == cells_if_triangular_;
    cells_if_triangular_ =
        cells.size() <= cells_if_triangular_ && cells_if_triangular_ > 0 ? cells_if_triangular_ + 1 : 0;
    std::set<std::size_t> filled;
    for (std::size_t i = 0; i < cells.size(); ++i) {
        if (cells[i].empty() && !shows_all_cells) continue;
        const std::size_t place = shows_all_cells ? i : heading_above(cells[i]);
        if (!filled.insert(place).second) throw InputError("column-unclear"_message, cells[i].place());
        if (is_strict_ && headings_[place].is_blank && !cells[i].empty())
            throw InputError("column-unclear"_message, cells[i].place());
        const bool is_an_entry = headings_[place].is_blank
                                     ? any_of(reader_->tokens(cells[i].chars),
                                              [](const Token& token) { return token.kind < Token::Kind::word; })
                                     : find_arrow(cells[i]) != Chars::npos;
        if (headings_[place].labels.empty() && !shape_->has_lists && is_an_entry && !is_transposed_ && place > 0)
            throw InputError("column-unclear"_message, cells[i].place());
        add(headings_[place].labels, cells[i]);
    }
    return entries;
}

}  // namespace cfgrade
