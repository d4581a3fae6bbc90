#include "checker/feedback/blame.hpp"

#include "checker/language/probes.hpp"
#include "checker/language/words.hpp"
#include "model/containers.hpp"

namespace cfgrade {
namespace {

/// How the sample words through one rule have fared.
struct Record {
    int wrong;
    int tried;

    /// By the share of wrong words, then by their number.
    [[nodiscard]] bool is_better_than(const Record& other) const {
        return std::pair(wrong * other.tried, wrong) < std::pair(other.wrong * tried, other.wrong);
    }
};

std::vector<ShortWords> words_of_each(const Grammar& grammar) {
    return mapped(grammar.nonterminals,
                  [&](const std::string& name) { return short_words({make_grammar(name, grammar.rules)}, 12, 12); });
}

/// The share of common words, over the lengths that both lists cover.
double similarity(const ShortWords& a, const ShortWords& b) {
    const auto counts = [&](const Word& word) {
        return !word.empty() && static_cast<int>(word.size()) <= std::min(a.length, b.length);
    };
    const std::vector<Word> of_a = filtered(a.words, counts), of_b = filtered(b.words, counts);
    const std::size_t common = filtered(of_a, [&](const Word& word) { return contains(of_b, word); }).size();
    return common == 0 ? 0 : static_cast<double>(common) / static_cast<double>(of_a.size() + of_b.size() - common);
}

}  // namespace

Counterparts match_nonterminals(const Grammar& task, const Grammar& answer) {
    Counterparts counterparts;
    if (task.nonterminals.size() * task.rules.size() + answer.nonterminals.size() * answer.rules.size() > 10'000)
        return {{task.start, answer.start}};
    const std::vector<ShortWords> of_task = words_of_each(task), of_answer = words_of_each(answer);
    for (std::size_t i = 0; i < of_task.size(); ++i) {
        double best = 0.25;
        for (std::size_t j = 0; j < of_answer.size(); ++j) {
            const double score =
                similarity(of_task[i], of_answer[j]) + (task.nonterminals[i] == answer.nonterminals[j] ? 0.01 : 0);
            if (score <= best) continue;
            best = score;
            counterparts[task.nonterminals[i]] = answer.nonterminals[j];
        }
    }
    counterparts.try_emplace(task.start, answer.start);
    return counterparts;
}

Grammar renamed(Grammar grammar, const Counterparts& counterparts) {
    const auto rename = [&](std::string& name) { name = counterparts.contains(name) ? counterparts.at(name) : name; };
    rename(grammar.start);
    for (Rule& rule : grammar.rules) {
        rename(rule.head);
        for (Symbol& symbol : rule.body) {
            if (!symbol.is_terminal) rename(symbol.name);
        }
    }
    return make_grammar(grammar.start, grammar.rules);
}

std::optional<Rule> most_suspect_rule(const Grammar& answer, const ParseTree& tree, const Language& target) {
    const IndexedGrammar indexed(answer);
    const ProbeMaker maker(indexed);
    const Parser judge(target);
    // The witness itself is one wrong word for each of its rules.
    std::map<int, Record> records;  // by rule
    for (const ParseTree::Node& node : tree.nodes) {
        if (node.rule >= 0) records[node.rule] = {1, 1};
    }
    const auto is_given = [&](const auto& entry) { return contains(target.grammar.rules, answer.rules[entry.first]); };
    if (records.size() <= 100) std::erase_if(records, is_given);
    try {
        Budget budget(budgets::blame);
        for (const ProbeMaker::Probe& probe : concatenated(maker.rule_probes(), maker.pair_probes())) {
            if (probe.length > 200 || (!records.contains(probe.rule) && !records.contains(probe.child))) continue;
            budget.spend(indexed.size());
            const bool is_wrong = !judge.accepts(indexed.word(maker.word(probe)), budget);
            for (const int rule : {probe.rule, probe.child}) {
                if (!records.contains(rule)) continue;
                records[rule].wrong += is_wrong ? 1 : 0;
                ++records[rule].tried;
            }
        }
    } catch (const BudgetExhausted&) {
        // The words tried so far decide.
    }
    const auto worst = std::max_element(records.begin(), records.end(),
                                        [](const auto& a, const auto& b) { return a.second.is_better_than(b.second); });
    // A right rule has wrong words too where a wrong one lies on the way to it.
    const auto is_as_bad = [&](const auto& entry) { return !worst->second.is_better_than(entry.second); };
    if (worst == records.end() || worst->second.wrong < worst->second.tried || count_where(records, is_as_bad) > 1)
        return std::nullopt;
    return answer.rules[worst->first];
}

std::optional<Shortfall> find_shortfall(const Grammar& task, const ParseTree& tree, const Grammar& answer,
                                        const Counterparts& counterparts) {
    const Parser parser{IndexedGrammar(answer)};
    const IndexedGrammar& indexed = parser.grammar();
    Word word;
    for (const int number : tree.preorder()) {
        if (tree.nodes[number].rule < 0) word.push_back(tree.nodes[number].symbol.name);
    }
    Budget budget(budgets::witness_tree);
    const Chart chart = parser.chart(indexed.letters_of(word), budget);
    for (const int number : tree.postorder()) {
        const ParseTree::Node& node = tree.nodes[number];
        // Only the start has to keep the empty word.
        if (node.rule < 0 || node.from == node.to || !counterparts.contains(node.symbol.name)) continue;
        const std::string& name = counterparts.at(node.symbol.name);
        const auto symbol =
            std::find(indexed.names.begin() + indexed.letters, indexed.names.end(), name) - indexed.names.begin();
        if (!chart.derives(static_cast<int>(symbol), node.from, node.to))
            return Shortfall{node.symbol.name, name, subrange(word, node.from, node.to), task.rules[node.rule]};
    }
    return std::nullopt;
}

}  // namespace cfgrade
