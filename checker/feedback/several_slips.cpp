#include "checker/feedback/several_slips.hpp"

#include "checker/feedback/move_candidates.hpp"
#include "checker/feedback/rule_candidates.hpp"
#include "checker/feedback/slip_search.hpp"
#include "checker/forms/properties.hpp"
#include "model/containers.hpp"
#include "model/limits.hpp"
#include "model/reversal.hpp"

namespace cfgrade {
namespace {

class GrammarChanges {
public:
    using Piece = Rule;
    static constexpr std::int64_t first_budget = budgets::several_slips;

    GrammarChanges(Referee& referee, const Grammar& answer, const RepairTerms& terms)
        : referee_(referee),
          answer_(answer),
          terms_(terms),
          symbols_(concatenated(mapped(answer.nonterminals, nonterminal), form_of(referee.goal().terminals))) {}

    [[nodiscard]] const std::vector<Rule>& pieces() const { return answer_.rules; }
    [[nodiscard]] bool is_given(const Rule& rule) const {
        return terms_.given != nullptr && contains(terms_.given->rules, rule);
    }

    /// The task's rules, and those that the course's algorithms make of them.
    [[nodiscard]] std::vector<Rule> expected_pieces() const {
        if (terms_.given == nullptr) return {};
        Transformation work{*terms_.given};
        const WorkMeter meter;
        try {
            for (const GrammarProperty& property : grammar_properties()) {
                if (property.establish != nullptr && contains(terms_.properties, property.name))
                    property.establish(work, {.conventions = terms_.conventions});
            }
        } catch (const TooLarge&) {
            // Then the student went another way.
        }
        referee_.budget.spend(meter.units());
        return concatenated(terms_.given->rules, subrange(work.result().rules, 0, limits::repaired_rules));
    }

    [[nodiscard]] static bool has_the_shape_of(const Rule& copy, const Rule& rule) {
        return copy.body.size() == rule.body.size();
    }

    [[nodiscard]] Language language_with(const std::vector<Rule>& rules) const {
        return referee_.language_of(make_grammar(answer_.start, rules));
    }

    [[nodiscard]] bool has_the_properties(const std::vector<Rule>& rules) const {
        const Grammar grammar = make_grammar(answer_.start, rules);
        return all_of(terms_.properties, [&](const std::string& name) {
            return check_property(name, grammar, terms_.conventions).holds();
        });
    }

    [[nodiscard]] std::vector<Rule> near_copies_of(const Rule& rule) const {
        const Form& body = rule.body;
        std::vector<Form> copies;
        for (std::size_t at = 0; at <= body.size(); ++at) {
            if (at < body.size()) copies.push_back(spliced(body, at, 1, {}));
            if (at + 1 < body.size()) copies.push_back(spliced(body, at, 2, {body[at + 1], body[at]}));
            for (const Symbol& symbol : symbols_) {
                if (at < body.size()) copies.push_back(spliced(body, at, 1, {symbol}));
                copies.push_back(spliced(body, at, 0, {symbol}));
            }
        }
        referee_.budget.spend(50 * copies.size() * (1 + body.size()));
        std::erase_if(copies, [&](const Form& copy) { return copy == body || (!copy.empty() && !has_form(copy)); });
        return mapped(copies, [&](const Form& copy) { return Rule{rule.head, copy}; });
    }

    /// A few that would bring in the shortest word that is missing.
    [[nodiscard]] std::vector<Rule> new_pieces_for(const std::vector<Rule>& rules) const {
        const Parser parser(IndexedGrammar(make_grammar(answer_.start, rules), referee_.goal().terminals),
                            referee_.goal().marks);
        const Sample* missing = nullptr;
        for (const Sample& sample : referee_.samples()) {
            if (sample.is_member && (missing == nullptr || sample.word.size() < missing->word.size()) &&
                referee_.refutes(sample, parser))
                missing = &sample;
        }
        if (missing == nullptr) return {};
        const std::vector<Symbols> words = referee_.spellings_of(missing->word);
        std::vector<Rule> found;
        for_each_candidate({parser,
                            words,
                            {},
                            [&](const Form& body) { return has_form(body); },
                            [&](const Symbols& word) { return referee_.is_in_target(word); }},
                           referee_.budget, [&](const IndexedGrammar::Production& rule) {
                               found.push_back({parser.grammar().names[rule.head], parser.grammar().form(rule.body)});
                               return found.size() < 8;
                           });
        return found;
    }

private:
    [[nodiscard]] bool has_form(const Form& body) const {
        return all_of(terms_.properties, [&](const std::string& name) {
            return grammar_property(name).fault == nullptr || grammar_property(name).fault(body).empty();
        });
    }

    Referee& referee_;
    const Grammar& answer_;
    const RepairTerms& terms_;
    Form symbols_;
};

class AutomatonChanges {
public:
    using Piece = Move;
    static constexpr std::int64_t first_budget = budgets::several_slips_in_moves;

    AutomatonChanges(Referee& referee, const Automaton& answer, const AutomatonRepairTerms& terms)
        : referee_(referee), answer_(answer), terms_(terms), numbering_(answer, referee.goal().terminals) {
        for (int letter = 0; letter < std::ssize(referee.goal().terminals); ++letter) {
            if (referee.goal().terminals[letter] != reversal_mark) letters_.push_back(letter);
        }
    }

    [[nodiscard]] const std::vector<Move>& pieces() const { return answer_.moves; }
    [[nodiscard]] bool is_given(const Move& move) const {
        return terms_.given_automaton != nullptr && contains(terms_.given_automaton->moves, move);
    }

    [[nodiscard]] std::vector<Move> expected_pieces() const { return suggested_moves(answer_, terms_); }

    [[nodiscard]] static bool has_the_shape_of(const Move& copy, const Move& move) {
        return size_of(copy) == size_of(move) && copy.from == move.from && copy.to == move.to;
    }

    [[nodiscard]] Language language_with(const std::vector<Move>& moves) const {
        return referee_.language_of(with(moves));
    }

    [[nodiscard]] bool has_the_properties(const std::vector<Move>& moves) const {
        const Automaton automaton = with(moves);
        return all_of(terms_.properties,
                      [&](const std::string& name) { return check_property(name, automaton).holds(); });
    }

    [[nodiscard]] std::vector<Move> near_copies_of(const Move& move) const {
        NumberedAutomaton copies = numbering_.numbered();
        copies.moves = near_copies(numbering_.numbered(move).value(), copies, letters_);
        referee_.budget.spend(300 * copies.moves.size());
        return numbering_.named(copies).moves;
    }

    /// A move that is missing is left to the search of automaton_repair.cpp.
    [[nodiscard]] static std::vector<Move> new_pieces_for(const std::vector<Move>& /*moves*/) { return {}; }

private:
    [[nodiscard]] Automaton with(const std::vector<Move>& moves) const {
        Automaton automaton = answer_;
        automaton.moves = without_repeats(moves);
        return automaton;
    }

    Referee& referee_;
    const Automaton& answer_;
    const AutomatonRepairTerms& terms_;
    AutomatonNumbering numbering_;
    Symbols letters_;
};

}  // namespace

std::optional<Repair> mend_several_slips(Referee& referee, const Grammar& answer, const RepairTerms& terms) {
    const GrammarChanges changes(referee, answer, terms);
    return SlipSearch(referee, changes).run<Repair>();
}

std::optional<AutomatonRepair> mend_several_slips(Referee& referee, const Automaton& answer,
                                                  const AutomatonRepairTerms& terms) {
    const AutomatonChanges changes(referee, answer, terms);
    return SlipSearch(referee, changes).run<AutomatonRepair>();
}

}  // namespace cfgrade
