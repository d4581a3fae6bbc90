#include <map>

#include "checker/forms/evidence.hpp"
#include "checker/language/parser.hpp"
#include "checker/traces/form_reader.hpp"
#include "checker/traces/trace_check.hpp"
#include "model/containers.hpp"
#include "model/notation/comments.hpp"
#include "model/notation/spellings.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

using Cell = std::pair<std::size_t, std::size_t>;  ///< the length less 1, and where it begins from 0

std::string cell_name(const Cell& cell) { return cyk_cell_name(cell.second, cell.first + 1); }

class TableReader {
public:
    TableReader(const TraceTask& task, TraceCheck& check) : reader_(task.exercise), size_(task.word().size()) {
        for (const LocatedText& line : task.lines) {
            if (line.chars.find(U'=') != Chars::npos) {
                read_cells(line);
            } else if (reader_.alphabet().split(bare(line.chars, U"|,")) ||
                       (prose_words(line.chars, U"") > 0 && line.chars.find_first_of(U"{|") == Chars::npos)) {
                check.notes.push_back({line.place(), "This line holds no cells and was passed over."});
            } else {
                read_row(line);
            }
        }
    }

    std::map<Cell, std::pair<NameSet, Position>> cells;

private:
    void store(const Cell& cell, const LocatedText& text, Position at) {
        LocatedText names = text;
        std::replace_if(
            names.chars.begin(), names.chars.end(),
            [](char32_t c) { return is_one_of(c, U",;-") || is_one_of(c, spellings::empty_set_signs); }, U' ');
        names = names.trimmed();
        if (names[0] == U'{' && names.chars.ends_with(U'}')) names = names.slice(1, names.size() - 1);
        NameSet set;
        for (const Symbol& symbol : reader_.form(names)) {
            if (symbol.is_terminal) throw InputError("A cell holds nonterminals only.", at);
            set.insert(symbol.name);
        }
        if (!cells.try_emplace(cell, set, at).second) throw InputError(cell_name(cell) + " is given twice.", at);
    }

    void read_cells(LocatedText line) {
        for (std::size_t equals = line.chars.find(U'='); equals != Chars::npos; equals = line.chars.find(U'=')) {
            std::u32string key = line.slice(0, equals).chars;
            for (char32_t& c : key) c = is_digit(without_subscript(c)) ? without_subscript(c) : U' ';
            std::vector<std::u32string> numbers = pieces(key, U" ");
            if (numbers.size() == 1 && numbers[0].size() == 2 && size_ <= 9)
                numbers = {numbers[0].substr(0, 1), numbers[0].substr(1)};
            const auto number = [&](std::size_t i) {
                return numbers.size() == 2 && numbers[i].size() < 5 ? std::stoul(to_utf8(numbers[i])) : 0;
            };
            if (number(0) < 1 || number(0) > number(1) || number(1) > size_) {
                throw InputError("Name a cell V[i,j] by its first and last position, with 1 ≤ i ≤ j ≤ " +
                                     std::to_string(size_) + ".",
                                 line.place());
            }
            const std::size_t next = line.chars.find(U'=', equals + 1),
                              end = next == Chars::npos ? line.size() : line.chars.find_last_of(U"};∅", next) + 1;
            if (end <= equals)
                throw InputError("Put braces around each set, or give each cell a line of its own.", line.place(next));
            store({number(1) - number(0), number(0) - 1}, line.slice(equals + 1, end), line.place());
            line = line.slice(end).trimmed(U" ,;");
        }
    }

    /// The number of cells tells the length.
    void read_row(const LocatedText& whole) {
        const std::size_t label = whole.chars.find(U':');
        const LocatedText line = whole.slice(label == Chars::npos ? 0 : label + 1).trimmed(U" |");
        const bool has_bars = line.chars.find(U'|') != Chars::npos;
        LocatedTexts row;
        for (std::size_t at = 0; at < line.size() && row.size() <= size_;) {
            const std::size_t end = std::min(line.chars.find(has_bars           ? U'|'
                                                             : line[at] == U'{' ? U'}'
                                                                                : U' ',
                                                             at),
                                             line.size());
            row.push_back(line.slice(at, has_bars ? end : end + 1));
            at = has_bars ? end + 1 : line.chars.find_first_not_of(U" ,", end + 1);
        }
        if (row.size() > size_) throw InputError("This row has more cells than the word has terminals.", whole.place());
        for (std::size_t i = 0; i < row.size(); ++i)
            store({size_ - row.size(), i}, row[i], row[i].empty() ? whole.place() : row[i].place());
    }

    FormReader reader_;
    std::size_t size_;
};

std::string set_text(const NameSet& names) { return "{" + join({names.begin(), names.end()}, ", ") + "}"; }

}  // namespace

std::string cyk_cell_name(std::size_t from, std::size_t length) {
    return "V[" + std::to_string(from + 1) + "," + std::to_string(from + length) + "]";
}

CykTable cyk_table(const Grammar& grammar, const Word& word) {
    if (word.size() > 40 || grammar.rules.size() > 1'000)
        throw TooLarge("a CYK table is for a word of at most 40 terminals and a grammar of at most 1000 rules");
    const Parser parser{IndexedGrammar(grammar)};
    const IndexedGrammar& indexed = parser.grammar();
    Budget budget(100 * Parser::generous_work);
    const Chart chart = parser.chart(indexed.letters_of(word), budget);
    const int size = static_cast<int>(word.size());
    CykTable table(size);
    for (int length = 1; length <= size; ++length) {
        for (int from = 0; from + length <= size; ++from) {
            Names& cell = table[length - 1].emplace_back();
            for (int symbol = indexed.start(); symbol < indexed.size(); ++symbol) {
                if (chart.derives(symbol, from, from + length)) cell.push_back(indexed.names[symbol]);
            }
        }
    }
    return table;
}

TraceCheck check_cyk(const TraceTask& task) {
    TraceCheck check;
    const auto typed = TableReader(task, check).cells;
    const CykTable table = cyk_table(task.grammar(), task.word());
    for (std::size_t row = 0; row < table.size(); ++row) {
        for (std::size_t from = 0; from < table[row].size(); ++from) {
            const Cell cell{row, from};
            const auto entry = typed.find(cell);
            const NameSet right(table[row][from].begin(), table[row][from].end()),
                own = entry == typed.end() ? NameSet{} : entry->second.first;
            check.as_read += cell_name(cell) + " = " + set_text(own) + (from + 1 < table[row].size() ? "  " : "\n");
            if (own == right || check.fault) continue;
            const std::string* extra = first_where(own, [&](const std::string& name) { return !right.contains(name); });
            const std::string infix = shown(part(task.word(), from, from + row + 1));
            check.fault = {entry == typed.end() ? Position{} : entry->second.second,
                           "The first wrong cell is " + cell_name(cell) + ": " +
                               (extra != nullptr ? *extra + " does not derive " + infix + "."
                                                 : "a nonterminal that derives " + infix + " is missing."),
                           cell_name(cell) + " = " + set_text(right)};
        }
    }
    return check;
}

}  // namespace cfgrade
