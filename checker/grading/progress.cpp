// The work left is counted in violations. But one violation can be much work, most of which may be done, so it is also
// counted in the symbols that the course's algorithm would still change. The kinder count holds.
#include "checker/grading/progress.hpp"

#include "checker/feedback/change_size.hpp"
#include "checker/forms/finite_properties.hpp"
#include "checker/forms/properties.hpp"
#include "model/analysis.hpp"
#include "model/limits.hpp"

namespace cfgrade {
namespace {

double worth_of(std::size_t left, std::size_t whole) {
    if (whole > 0 && 2 * left <= whole) return 1;
    return whole > 0 && 4 * left <= 3 * whole ? 0.5 : 0;
}

struct SymbolsLeft {
    std::size_t changed;    ///< with rules mended in place
    std::size_t rewritten;  ///< with rules removed and added whole
};

/// Throws BudgetExhausted and TooLarge.
SymbolsLeft symbols_left(const Grammar& grammar, const GrammarProperty& property, const TransformOptions& options) {
    Transformation work{grammar};
    property.establish(work, options);
    const auto beyond = [](const Grammar& one, const Grammar& other) {
        const std::set<Rule> known(other.rules.begin(), other.rules.end());
        return filtered(one.rules, [&](const Rule& rule) { return !known.contains(rule); });
    };
    const std::vector<Rule> removed = beyond(grammar, work.result()), added = beyond(work.result(), grammar);
    Budget budget(budgets::change_size);
    return {Change(removed, added, budget).symbols, Change<Rule>({}, concatenated(removed, added), budget).symbols};
}

double worth_in_symbols(const Grammar& source, const Grammar& answer, const GrammarProperty& property,
                        const Conventions& conventions) {
    const bool is_a_copy = count_new(answer.rules, source.rules) + count_new(source.rules, answer.rules) == 0;
    if (property.establish == nullptr || is_a_copy || size_of(source) + size_of(answer) > 2 * limits::repaired_rules)
        return 0;
    try {
        const TransformOptions options{.conventions = conventions, .order = source.nonterminals};
        const SymbolsLeft whole = symbols_left(source, property, options),
                          left = symbols_left(answer, property, options);
        return std::max(worth_of(left.changed, whole.changed), worth_of(left.rewritten, whole.rewritten));
    } catch (const BudgetExhausted&) {
        return 0;
    } catch (const TooLarge&) {
        return 0;
    }
}

}  // namespace

double work_done(const Grammar& source, const Grammar& answer, const Names& required, const Conventions& conventions) {
    std::optional<double> best;
    for (const std::string& name : required) {
        const std::size_t whole = check_property(name, source, conventions).count;
        if (whole == 0) continue;
        best = std::max(best.value_or(0), worth_of(check_property(name, answer, conventions).count, whole));
        if (*best < 1) best = std::max(*best, worth_in_symbols(source, answer, grammar_property(name), conventions));
        if (*best == 1) break;
    }
    return best.value_or(1);
}

double work_done(const Automaton& source, const Automaton& answer, const Names& required) {
    std::optional<double> best;
    for (const std::string& name : required) {
        if (const std::size_t whole = check_property(name, source).count; whole > 0)
            best = std::max(best.value_or(0), worth_of(check_property(name, answer).count, whole));
    }
    return best.value_or(1);
}

double work_done(const FiniteAutomaton& source, const FiniteAutomaton& answer, const ExerciseStep& step) {
    std::optional<double> best;
    for (const std::string& name : step.require) {
        if (const std::size_t whole = check_finite_property(name, source, step.most_states).count; whole > 0)
            best = std::max(best.value_or(0),
                            worth_of(check_finite_property(name, answer, step.most_states).count, whole));
    }
    return best.value_or(1);
}

Names padding_of(const Grammar& grammar) {
    const IndexedGrammar indexed(grammar);
    const ShortestWords shortest(indexed);
    // One more vertex leads to every letter.
    Graph users(indexed.size() + 1);
    for (int letter = 0; letter < indexed.letters; ++letter) users.back().push_back(letter);
    for (const auto& rule : indexed.rules) {
        if (shortest.length_of(rule.body) == ShortestWords::none) continue;
        for (const int symbol : rule.body) users[symbol].push_back(rule.head);
    }
    std::vector<bool> has_letters(users.size());
    for (const int symbol : reached_from(users, indexed.size())) has_letters[symbol] = true;
    Names padding;
    for (int symbol = indexed.start() + 1; symbol < indexed.size(); ++symbol) {
        if (shortest.length[symbol] == 0 && !has_letters[symbol]) padding.push_back(indexed.names[symbol]);
    }
    return padding;
}

Grammar without_padding(const Grammar& grammar, const Names& padding) {
    const NameSet gone(padding.begin(), padding.end());
    std::vector<Rule> rules = filtered(grammar.rules, [&](const Rule& rule) { return !gone.contains(rule.head); });
    for (Rule& rule : rules)
        std::erase_if(rule.body,
                      [&](const Symbol& symbol) { return !symbol.is_terminal && gone.contains(symbol.name); });
    return make_grammar(grammar.start, std::move(rules));
}

}  // namespace cfgrade
