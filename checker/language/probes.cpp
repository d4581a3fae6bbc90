// Slices miss a fault whose shortest word is long. So each grammar supplies words of its own for the other to parse: a
// shortest one through each rule, then through each pair of rules, then random ones. A word is built from the shortest
// context of the rule's left side and the shortest words of its right side.
#include "checker/language/probes.hpp"

#include <array>
#include <set>

#include "checker/language/parser.hpp"
#include "model/containers.hpp"
#include "model/limits.hpp"
#include "model/reversal.hpp"

namespace cfgrade {
namespace {

constexpr auto longest_word = static_cast<std::int64_t>(limits::word_length);

std::vector<ProbeMaker::Probe> by_length(std::vector<ProbeMaker::Probe> probes) {
    std::stable_sort(probes.begin(), probes.end(), [](const auto& a, const auto& b) { return a.length < b.length; });
    return probes;
}

class Prober {
public:
    Prober(const Language& first, const Language& second, int compared)
        : languages_{&first, &second}, parsers_{Parser(first), Parser(second)}, compared_(compared) {}

    ProbeResult run(int min_length, std::int64_t work) {
        if (const SealedKey* key = languages_[0]->key) return try_key(*key, min_length, work);
        const std::array<ProbeMaker, 2> makers{ProbeMaker(parsers_[0].grammar()), ProbeMaker(parsers_[1].grammar())};
        // A rule that was never tried holds up a pass, so these get most of the work.
        for (int side = 0; side < 2; ++side)
            result_.untested_rules += try_probes(side, makers[side], makers[side].rule_probes(), 4 * work);
        for (int side = 0; side < 2 && !result_.witness; ++side)
            try_probes(side, makers[side], makers[side].pair_probes(), work / 4);
        for (int side = 0; side < 2 && !result_.witness; ++side) try_random_words(side, makers[side], work / 4);
        if (result_.witness) shorten(*result_.witness, work / 4);
        return result_;
    }

private:
    /// Whether the word, which `side` derives, is a witness.
    bool refutes(int side, const Symbols& letters, Budget& budget) {
        Word word = parsers_[side].grammar().word(letters);
        if (const std::optional<int> marks = languages_[side]->marks) {
            if (std::count(word.begin(), word.end(), reversal_mark) > *marks) return false;
            word = evaluate_reversals(word, reversal_mark);
        }
        budget.spend(10 * word.size());
        const bool is_better = !result_.witness || word.size() < result_.witness->word.size();
        if (static_cast<int>(word.size()) <= compared_ || !is_better || tried_[side].contains(letters)) return false;
        if (parsers_[1 - side].accepts(word, budget)) {
            tried_[side].insert(letters);
            return false;
        }
        result_.witness = {word, side == 0 ? Side::first : Side::second, false};
        return true;
    }

    /// Returns how many were left untried.
    int try_probes(int side, const ProbeMaker& maker, const std::vector<ProbeMaker::Probe>& probes, std::int64_t work) {
        Budget budget(work);
        std::size_t done = 0;
        try {
            for (; done < probes.size() && probes[done].length <= longest_word; ++done) {
                if (probes[done].length <= compared_) continue;
                budget.spend(parsers_[side].grammar().size());
                if (refutes(side, maker.word(probes[done]), budget)) break;
            }
        } catch (const BudgetExhausted&) {
            // The rest count as untried.
        }
        return static_cast<int>(probes.size() - done);
    }

    void try_random_words(int side, const ProbeMaker& maker, std::int64_t work) {
        Budget budget(work);
        Random random(side);
        try {
            for (int i = 0; i < 100; ++i) {
                const WorkMeter meter;
                const std::optional<Symbols> word =
                    maker.random_word(parsers_[side].grammar().start(), compared_ + 4 + i, random);
                budget.spend(meter.units() + parsers_[side].grammar().rules.size());
                if (!word || refutes(side, *word, budget)) return;
            }
        } catch (const BudgetExhausted&) {
            // Random words are a bonus.
        }
    }

    ProbeResult try_key(const SealedKey& key, int min_length, std::int64_t work) {
        Budget budget(4 * work);
        std::set<std::pair<int, int>> tested;  // a rule, and one directly below it or −1
        try {
            for (const bool is_member : {true, false}) {
                for (const Word& word : is_member ? key.members : key.others) {
                    if (result_.witness && word.size() >= result_.witness->word.size()) continue;
                    const std::optional<ParseTree> tree = parsers_[1].tree(word, budget);
                    if (tree.has_value() != is_member)
                        result_.witness = {word, is_member ? Side::first : Side::second, false};
                    if (tree) add_rules_of(*tree, tested);
                }
            }
        } catch (const BudgetExhausted&) {
            ++result_.untested_rules;
        }
        // The key cannot judge a word of the answer's own. Where it is short, a fault may hide even in a pair of rules.
        const ProbeMaker maker(parsers_[1].grammar());
        std::set<int> untested;
        for (const ProbeMaker::Probe& probe :
             concatenated(maker.rule_probes(),
                          key.length < min_length ? maker.pair_probes() : decltype(maker.pair_probes()){})) {
            if (probe.length > compared_ && !tested.contains({probe.rule, probe.child})) untested.insert(probe.rule);
        }
        result_.untested_rules += static_cast<int>(untested.size());
        return result_;
    }

    static void add_rules_of(const ParseTree& tree, std::set<std::pair<int, int>>& rules) {
        for (const ParseTree::Node& node : tree.nodes) {
            rules.emplace(node.rule, -1);
            for (const int child : node.children) rules.emplace(node.rule, tree.nodes[child].rule);
        }
    }

    /// Cuts pieces out, long ones first, as long as a witness remains.
    void shorten(Witness& witness, std::int64_t work) {
        Budget budget(work);
        try {
            for (std::size_t cut = witness.word.size() / 2; cut > 0; cut = cut > 8 ? cut / 2 : cut - 1) {
                for (std::size_t at = 0;
                     at + cut <= witness.word.size() && static_cast<int>(witness.word.size() - cut) > compared_;) {
                    const Word word = spliced(witness.word, at, cut, {});
                    budget.spend(10 * word.size());
                    const bool in_first = parsers_[0].accepts(word, budget);
                    if (in_first != parsers_[1].accepts(word, budget)) {
                        witness = {word, in_first ? Side::first : Side::second, false};
                    } else {
                        at += cut > 8 ? cut / 2 : 1;
                    }
                }
            }
        } catch (const BudgetExhausted&) {
            // It stays as short as it has become.
        }
    }

    std::array<const Language*, 2> languages_;
    std::array<Parser, 2> parsers_;
    int compared_;
    std::array<std::set<Symbols>, 2> tried_;
    ProbeResult result_;
};

}  // namespace

std::vector<ProbeMaker::Probe> ProbeMaker::rule_probes() const {
    std::vector<Probe> probes;
    for (int rule = 0; rule < static_cast<int>(grammar_.rules.size()); ++rule) {
        const std::int64_t around = contexts_.length[grammar_.rules[rule].head],
                           inside = shortest_.length_of(grammar_.rules[rule].body);
        if (around != ShortestWords::none && inside != ShortestWords::none) probes.push_back({around + inside, rule});
    }
    return by_length(probes);
}

std::vector<ProbeMaker::Probe> ProbeMaker::pair_probes() const {
    constexpr std::size_t most = 20'000;
    std::vector<Probe> probes;
    for (const Probe& probe : rule_probes()) {
        const Symbols& body = grammar_.rules[probe.rule].body;
        for (std::size_t place = 0; place < body.size() && probes.size() < most && probe.length <= longest_word;
             ++place) {
            for (const int child : grammar_.rules_for[body[place]]) {
                const std::int64_t inside = shortest_.length_of(grammar_.rules[child].body);
                if (inside != ShortestWords::none)
                    probes.push_back({probe.length - shortest_.length[body[place]] + inside, probe.rule, place, child});
            }
        }
    }
    return by_length(probes);
}

std::optional<std::pair<Symbols, Symbols>> ProbeMaker::context(int symbol) const {
    if (contexts_.length[symbol] > longest_word) return std::nullopt;
    Symbols before_reversed, after;
    for (; symbol != grammar_.start(); symbol = grammar_.rules[contexts_.rule[symbol]].head) {
        const Symbols& body = grammar_.rules[contexts_.rule[symbol]].body;
        append(before_reversed, reversed(subrange(body, 0, contexts_.place[symbol])));
        append(after, subrange(body, contexts_.place[symbol] + 1));
    }
    return std::pair{shortest_.word_of(grammar_, reversed(before_reversed)), shortest_.word_of(grammar_, after)};
}

Symbols ProbeMaker::word(const Probe& probe) const {
    const auto& rule = grammar_.rules[probe.rule];
    const auto [before, after] = context(rule.head).value_or(std::pair<Symbols, Symbols>{});
    const Symbols body =
        probe.child < 0 ? rule.body : spliced(rule.body, probe.place, 1, grammar_.rules[probe.child].body);
    return concatenated(concatenated(before, shortest_.word_of(grammar_, body)), after);
}

std::optional<Symbols> ProbeMaker::random_word(int symbol, int length, Random& random) const {
    if (shortest_.length[symbol] > longest_word) return std::nullopt;
    Symbols form{symbol};
    std::int64_t spare = length - shortest_.length[symbol];
    for (int step = 0; step < 3 * length && spare > 0 && form.size() < limits::word_length; ++step) {
        WorkMeter::count(20 + 2 * form.size());
        std::vector<std::size_t> places;
        for (std::size_t i = 0; i < form.size(); ++i) {
            if (!grammar_.is_terminal(form[i])) places.push_back(i);
        }
        if (places.empty()) break;
        const std::size_t place = random.pick(places);
        const Symbols& body = grammar_.rules[random.pick(grammar_.rules_for[form[place]])].body;
        const std::int64_t growth = shortest_.length_of(body) - shortest_.length[form[place]];
        // Ending the last nonterminals early would make every word short.
        const bool ends_early = places.size() <= 2 && step < 2 * length &&
                                all_of(body, [&](int other) { return grammar_.is_terminal(other); }) &&
                                (places.size() == 1 || random.percent(50));
        if (growth > spare || ends_early) continue;
        spare -= growth;
        form = spliced(form, place, 1, body);
    }
    return shortest_.word_of(grammar_, form);
}

ProbeResult probe_both(const Language& first, const Language& second, int compared, int min_length, std::int64_t work) {
    return Prober(first, second, compared).run(min_length, work);
}

}  // namespace cfgrade
