// Cells are either named or stand in a grid. In a grid that is laid out with blanks, an empty cell leaves no trace, so
// an entry belongs to the terminal that stands above it.
#include "checker/predictive/table_reader.hpp"

#include "checker/predictive/lookahead_reader.hpp"
#include "model/containers.hpp"
#include "model/limits.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

/// The pieces between those of `signs` that are no terminals.
LocatedTexts parts_between(LocatedText text, Chars signs, const Alphabet& alphabet) {
    for (char32_t& c : text.chars) c = is_one_of(c, signs) && !alphabet.uses(c) ? U'\n' : c;
    return filtered(text.split(U'\n'), [](const LocatedText& part) { return !part.empty(); });
}

class PredictiveTableReader {
public:
    explicit PredictiveTableReader(const TraceTask& task) : grammar_(task.grammar()), reader_(task.exercise) {
        for (const Line& line : task.lines) {
            if (line.size() > limits::table_row) throw InputError("table-row-too-long"_message, line.place());
            // Another table begins.
            if (line.names_columns || (mentions(line.chars, "follow") && !line.has(U"("))) header_.clear();
            if (!read_named_cells(line) && !read_header(line) && !header_.empty()) read_row(line);
        }
    }

    TypedPredictiveTable result() {
        if (typed_.lines.empty()) throw InputError("no-table-cell"_message);
        const auto has_column = [&](const Lookahead& next) {
            return any_of(typed_.cells, [&](const auto& cell) { return cell.first.second == next; });
        };
        const bool has_the_end = has_column(Lookahead::end()) ||
                                 any_of(header_, [](const Header& column) { return column.next == Lookahead::end(); });
        if (has_the_end || !has_column(Lookahead::epsilon())) return typed_;
        for (const std::string& name : grammar_.nonterminals) {
            if (auto cell = typed_.cells.extract({name, Lookahead::epsilon()}))
                typed_.cells.insert({{name, Lookahead::end()}, cell.mapped()});
        }
        typed_.notes.push_back({{}, "epsilon-for-the-end"_message});
        return typed_;
    }

private:
    struct Header {
        Lookahead next;
        int column;
    };

    /// A right side, or the number of a rule.
    std::vector<Rule> bare_entry(const std::string& head, const LocatedText& text) {
        const bool is_a_form = reader_.is_form(text);
        const LocatedText number = text.trimmed(U" ()[]#.rRpP");
        const std::vector<std::u32string> numbers = pieces(number.chars, U" ");
        const auto is_a_rule = [&](const std::u32string& digits) {
            return digits.size() < 5 && all_of(digits, is_digit) &&
                   std::stoul(to_utf8(digits)) - 1 < grammar_.rules.size();
        };
        const bool has_a_digit_terminal =
            any_of(text.chars, [&](char32_t c) { return is_digit(c) && reader_.alphabet().uses(c); });
        if (!numbers.empty() && all_of(numbers, is_a_rule) &&
            !(has_a_digit_terminal && contains(grammar_.rules, Rule{head, reader_.form(text)})))
            return mapped(
                numbers, [&](const std::u32string& digits) { return grammar_.rules[std::stoul(to_utf8(digits)) - 1]; });
        const LocatedText form = is_a_form ? text : reader_.before_remark(text);
        if (!is_a_form && form.size() < text.size()) return bare_entry(head, form);
        if (reader_.vocabulary().has_prose(text.chars)) return {};
        return {{head, reader_.form(text)}};
    }

    /// "8 (b is in FOLLOW(C))" and "8 because …" without the reason.
    [[nodiscard]] LocatedText before_reason(const LocatedText& text) const {
        const std::size_t end = text.chars.find_first_not_of(U"0123456789 ,/");
        const LocatedText rest = text.slice(end);
        const bool is_a_reason =
            rest[0] == U'(' ? !is_digit(rest[1]) && reader_.vocabulary().has_prose(rest.chars)
                            : is_among(rest.from(0).substr(0, rest.chars.find(U' ')), "because since as weil protoze");
        return is_digit(text[0]) && is_a_reason ? text.slice(0, end).trimmed(U" ,") : text;
    }

    std::vector<Rule> entries_in(const std::string& head, const LocatedText& whole) {
        const Alphabet& alphabet = reader_.alphabet();
        const LocatedText text = before_reason(whole.trimmed(alphabet.uses(U'{') ? U" " : U" {}"));
        const bool is_a_sign =
            trim(trim(text.chars, U"-/.×"), spellings::empty_set_signs).empty() && !alphabet.has(text.chars);
        if (is_a_sign || is_among(text.chars, "error err none blank fehler chyba")) return {};
        std::vector<Rule> rules = rules_quoted_in(text, reader_);
        for (const LocatedText& part : rules.empty() ? parts_between(text, U",;/|", alphabet) : LocatedTexts{}) {
            const std::vector<ArrowPlace> arrows = arrows_in(part);
            const LocatedText entry = !arrows.empty() && arrows[0].at == 0 ? part.slice(arrows[0].end()) : part;
            append(rules, bare_entry(head, is_among(entry.from(0).substr(0, 4), "rule") ? entry.slice(4).trimmed(U" s")
                                                                                        : entry.trimmed()));
        }
        if (rules.empty()) throw InputError("cell-without-rule"_message, text.place());
        return rules;
    }

    void store(const TableCell& cell, const LocatedText& content, int line) {
        typed_.lines.insert(line);
        for (const Rule& rule : entries_in(cell.first, content))
            typed_.cells.try_emplace(cell, TypedPredictiveTable::Entry{{}, content.trimmed().place()})
                .first->second.rules.insert(rule);
    }

    /// In "M[A, a] = M[A, b] = A -> ε" both cells have the rule. A sentence that names a cell is a remark.
    bool read_named_cells(const Line& line) {
        const std::vector<CellName> names = cell_names_in(line, reader_);
        if (names.empty()) return false;
        const bool is_a_sentence = reader_.vocabulary().prose_in(line.slice(0, names[0].span.begin).chars).size() > 1;
        std::vector<TableCell> cells;
        for (std::size_t i = 0; i < names.size(); ++i) {
            append(cells, names[i].cells);
            const LocatedText after =
                line.slice(names[i].span.end, i + 1 < names.size() ? names[i + 1].span.begin : Chars::npos).trimmed();
            if (after.trimmed(U" =,").empty() && i + 1 < names.size()) continue;
            const bool has_a_value = is_one_of(after[0], U"=:∋") || (!is_a_sentence && rule_start(after).has_value());
            LocatedText value = after.slice(is_one_of(after[0], U"=:∋") ? after.chars.find_first_not_of(U"=:∋") : 0);
            while (!value.empty() && is_one_of(value.chars.back(), U" ,;.") &&
                   !reader_.alphabet().uses(value.chars.back()))
                value = value.slice(0, value.size() - 1);
            const bool only_comments = mentions(value.chars, "conflict konflikt") && find_arrow(value) == Chars::npos &&
                                       !any_of(value.chars, is_digit);
            for (const TableCell& cell : std::exchange(cells, {})) {
                if (has_a_value && !(only_comments && typed_.cells.contains(cell))) store(cell, value, line.number);
            }
        }
        return true;
    }

    [[nodiscard]] LocatedTexts cells_of(const Line& line, char32_t separator) const {
        return separator == 0 ? columns_of(line, reader_.alphabet()) : line.split(separator);
    }

    /// Its cells are single terminals, after one that may be a label.
    bool read_header(const Line& line) {
        for (const char32_t separator : {U'\0', U';', U',', U' '}) {
            LocatedTexts cells = cells_of(line, separator);
            if (separator == U' ') std::erase_if(cells, [](const LocatedText& cell) { return cell.empty(); });
            std::vector<Header> header;
            for (const LocatedText& cell : cells) {
                const std::optional<LookaheadSet> set = lookahead_set_in(cell, reader_);
                const bool is_one = set && set->size() == 1 &&
                                    (set->begin()->kind != Lookahead::Kind::terminal ||
                                     reader_.alphabet().has(to_code_points(set->begin()->name)));
                if (is_one && !any_of(header, [&](const Header& known) { return known.next == *set->begin(); }))
                    header.push_back({*set->begin(), cell.place().column});
            }
            const bool has_a_label = !header.empty() && header[0].column != cells[0].place().column;
            const bool begins_like_a_row =
                has_a_label && (cells[0].empty() ? !header_.empty()
                                                 : nonterminal_in(cells[0], reader_) &&
                                                       !(header_.empty() && is_among(cells[0].chars, "m t")));
            if (header.size() < 2 || header.size() + (has_a_label ? 1 : 0) != cells.size() ||
                (begins_like_a_row && !line.names_columns))
                continue;
            header_ = std::move(header);
            separator_ = separator == U' ' ? U'\0' : separator;
            has_borders_ =
                separator_ != 0 || line.cells.size() > 1 || (line.has(U"|") && !reader_.alphabet().uses(U'|'));
            return true;
        }
        return false;
    }

    /// The terminal that stands above the entry, or else the nearest one.
    [[nodiscard]] std::size_t column_above(const LocatedText& entry) const {
        const int first = entry.place().column, last = entry.place(entry.size()).column;
        const std::vector<int> distances = mapped(header_, [&](const Header& header) {
            return std::max({0, first - header.column, header.column - last});
        });
        const auto nearest = std::min_element(distances.begin(), distances.end());
        const bool is_laid_out = !has_borders_ || header_[1].column - header_[0].column > 2;
        if (count_of(distances, *nearest) > 1 || !is_laid_out)
            throw InputError("column-unclear"_message, entry.place());
        return static_cast<std::size_t>(nearest - distances.begin());
    }

    /// "S 1 - 2", where no entry has a blank in it.
    [[nodiscard]] LocatedTexts entries_by_blanks(const Line& line) const {
        const LocatedTexts single = filtered(line.split(U' '), [](const LocatedText& cell) { return !cell.empty(); });
        if (single.size() == header_.size() + 1 && !line.has(U"  ") && find_arrow(line) == Chars::npos) return single;
        // A bar in such a grid stands between two rules of a cell.
        return columns_of(line, Alphabet(Names{"|"}));
    }

    /// A row without a nonterminal goes on with the cells above it.
    void read_row(const Line& line) {
        if (trim(line.chars, U" -+|=").empty()) return;
        LocatedTexts cells = has_borders_ ? cells_of(line, separator_) : entries_by_blanks(line);
        const std::optional<std::string> head = nonterminal_in(cells[0].trimmed(U" :"), reader_);
        const bool goes_on = !head && head_ && !line.follows_gap && !reader_.vocabulary().has_prose(line.chars) &&
                             (cells[0].empty() || line.place().column > row_start_);
        if (!goes_on) head_ = head;
        if (!head_) return;
        if (head) row_start_ = line.place().column;
        const bool has_a_first_cell = head || (cells[0].empty() && cells.size() == header_.size() + 1);
        if (has_a_first_cell) cells.erase(cells.begin());
        while (cells.size() > header_.size() && cells.back().empty()) cells.pop_back();
        if (cells.size() > header_.size())
            throw InputError("row-too-wide"_message.with("count", header_.size()), line.place());
        const bool shows_all_cells = (has_borders_ && has_a_first_cell) || cells.size() == header_.size();
        std::set<std::size_t> filled;
        for (std::size_t i = 0; i < cells.size(); ++i) {
            if (cells[i].empty()) continue;
            const std::size_t column = shows_all_cells ? i : column_above(cells[i]);
            if (!filled.insert(column).second) throw InputError("column-unclear"_message, cells[i].place());
            store({*head_, header_[column].next}, separator_ == 0 ? cells[i] : cells[i].trimmed(U" \""), line.number);
        }
    }

    const Grammar& grammar_;
    FormReader reader_;
    TypedPredictiveTable typed_;
    std::vector<Header> header_;
    char32_t separator_ = 0;           ///< of a grid saved as CSV
    bool has_borders_ = false;         ///< the grid shows its empty cells
    std::optional<std::string> head_;  ///< of the last row, which the next may continue
    int row_start_ = 0;
};

}  // namespace

TypedPredictiveTable read_predictive_table(const TraceTask& task) { return PredictiveTableReader(task).result(); }

std::vector<CellName> cell_names_in(const LocatedText& line, FormReader& reader) {
    constexpr std::size_t longest_name = 200;
    std::vector<CellName> names;
    for (std::size_t open = 0; open < line.size(); ++open) {
        if (!is_one_of(line[open], U"[(")) continue;
        const std::size_t head = line.skip_blanks(open + 1), head_end = spellings::name_end(line.chars, head),
                          sign = line.skip_blanks(head_end);
        const std::optional<std::string> name = nonterminal_in(line.slice(head, head_end), reader);
        if (!name || (line[sign] != U',' && !line.from(sign).starts_with(U"]["))) continue;
        // The terminal may be a bracket itself.
        const std::size_t inner = line.skip_blanks(sign + (line[sign] == U',' ? 1 : 2));
        const std::size_t length =
            line.from(inner)
                .substr(0, longest_name)
                .find(line[open] == U'[' ? U']' : U')', std::max<std::size_t>(1, quote_end(line.from(inner), 0)));
        const std::optional<LookaheadSet> next =
            length == Chars::npos ? std::nullopt : lookahead_set_in(line.slice(inner, inner + length), reader);
        if (!next || next->empty()) continue;
        std::size_t begin = open;
        while (is_letter(line[begin - 1])) --begin;
        names.push_back({{begin, inner + length + 1}, mapped(*next, [&](const Lookahead& each) {
                             return TableCell{*name, each};
                         })});
        open = inner + length;
    }
    return names;
}

std::vector<Rule> rules_quoted_in(const LocatedText& whole, FormReader& reader) {
    const Alphabet& alphabet = reader.alphabet();
    LocatedText text = whole;
    // A rule's left side is found by the blank before it.
    for (char32_t& c : text.chars) c = c == U'/' && !alphabet.uses(c) ? U';' : c;
    std::vector<RuleStart> starts;
    for (const ArrowPlace& arrow : arrows_in(text)) {
        const std::optional<RuleStart> start = rule_start_before(text, arrow.at);
        if (start && reader.is_nonterminal(start->name_in(text))) starts.push_back(*start);
    }
    std::vector<Rule> rules;
    for (std::size_t i = 0; i < starts.size(); ++i) {
        const std::string head = nonterminal_in(text.slice(starts[i].name, starts[i].name_end), reader).value_or("");
        const LocatedText right = text.slice(starts[i].body, i + 1 < starts.size() ? starts[i + 1].name : Chars::npos);
        const LocatedTexts clauses = parts_between(right, U",;:{}", alphabet);
        for (const LocatedText& alternative : clauses.empty() ? clauses : parts_between(clauses[0], U"|", alphabet)) {
            const LocatedText body = reader.before_remark(alternative);
            rules.push_back(
                {head, reader.form(body.chars.ends_with(U'.') && !alphabet.uses(U'.') ? body.slice(0, body.size() - 1)
                                                                                      : body)});
            if (body.size() < alternative.size() && reader.vocabulary().has_prose(alternative.chars)) break;
        }
    }
    return rules;
}

}  // namespace cfgrade
