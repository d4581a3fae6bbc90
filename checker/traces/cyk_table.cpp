#include "checker/traces/cyk_table.hpp"

#include "checker/language/parser.hpp"
#include "model/limits.hpp"

namespace cfgrade {

std::string cyk_cell_name(std::size_t from, std::size_t length) {
    return "V[" + std::to_string(from + 1) + "," + std::to_string(from + length) + "]";
}

CykTable cyk_table(const Grammar& grammar, const Word& word) {
    if (word.size() > limits::cyk_length || grammar.rules.size() > limits::cyk_rules)
        throw TooLarge("cyk-past-limit"_message.with("limit", limits::cyk_length).with("most", limits::cyk_rules));
    const Parser parser{IndexedGrammar(grammar)};
    const IndexedGrammar& indexed = parser.grammar();
    Budget budget(budgets::cyk_table);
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

}  // namespace cfgrade
