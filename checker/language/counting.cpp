// A grammar lies within a counting language if each rule keeps its left side's range of weights: that is an induction
// on trees. For the other direction the language needs a grammar, which is that of its one-counter automaton. It cuts a
// word wherever the running sum first gets nearer to 0 than it was. A heavy letter may overshoot, so each such piece is
// named for how far it does.
#include "checker/language/counting.hpp"

#include <cstdlib>
#include <map>

#include "model/containers.hpp"
#include "model/transform/fresh_names.hpp"

namespace cfgrade {
namespace {

class CountingGrammar {
public:
    CountingGrammar(const CountingLanguage& language, const Names& letters, CountingStyle style)
        : language_(language), letters_(letters), is_balanced_(style == CountingStyle::balanced), fresh_(letters) {}

    Grammar grammar() {
        const std::string start = from_sum(language_.offset).name;
        return make_grammar(start, std::move(rules_));
    }

private:
    /// The nonterminal with this key; `bodies` is asked for its right sides the first time.
    template <class Bodies>
    Symbol defined(const std::string& key, Bodies bodies) {
        const auto [entry, is_new] = names_.try_emplace(key);
        if (is_new) {
            entry->second = fresh_.numbered("W");
            for (Form& body : bodies()) rules_.push_back({entry->second, std::move(body)});
        }
        return nonterminal(entry->second);
    }

    static std::string key_of(const char* kind, int side, int depth, int overshoot = 0) {
        return kind + std::to_string(side) + "," + std::to_string(depth) + "," + std::to_string(overshoot);
    }

    /// The words that lead from this sum to one that passes.
    Symbol from_sum(int sum) {
        return defined(key_of("sum", 0, sum), [&] {
            std::vector<Form> bodies;
            if (sum == 0) {
                if (language_.zero) bodies.emplace_back();
                for (std::size_t i = 0; i < letters_.size(); ++i)
                    bodies.push_back({terminal(letters_[i]), from_sum(language_.weights[i])});
                return bodies;
            }
            const int side = sum > 0 ? 1 : -1;
            if (language_.passes(sum)) bodies.push_back({staying(side, side * sum)});
            for (int overshoot = 0; overshoot < CountingLanguage::heaviest; ++overshoot) {
                const Symbol back = returning(side, side * sum, overshoot);
                bodies.push_back({back, from_sum(-side * overshoot)});
            }
            return bodies;
        });
    }

    /// The words that, from `depth` away on this side, reach or pass 0 with their last letter and no earlier.
    Symbol returning(int side, int depth, int overshoot) {
        return defined(key_of("return", side, depth, overshoot), [&] {
            std::vector<Form> bodies;
            for (std::size_t i = 0; depth == 1 && i < letters_.size(); ++i) {
                const int next = 1 + side * language_.weights[i];
                const Form lead = concatenated(is_balanced_ ? Form{balanced(side)} : Form{}, {terminal(letters_[i])});
                if (next == -overshoot) bodies.push_back(lead);
                if (!is_balanced_ && next > 0) bodies.push_back(concatenated(lead, {returning(side, next, overshoot)}));
                if (is_balanced_ && next > 1 && overshoot + 1 < CountingLanguage::heaviest)
                    bodies.push_back(concatenated(lead, {returning(side, next - 1, overshoot + 1)}));
            }
            for (int first = 0; depth > 1 && first < CountingLanguage::heaviest; ++first) {
                const int next = depth - 1 - first;
                const Symbol piece = returning(side, 1, first);
                if (next == -overshoot) bodies.push_back({piece});
                if (next > 0) bodies.push_back({piece, returning(side, next, overshoot)});
            }
            return bodies;
        });
    }

    /// The words that end at the sum where they began, and never get nearer to 0.
    Symbol balanced(int side) {
        return defined(key_of("balanced", side, 0), [&] {
            std::vector<Form> bodies(1);
            for (std::size_t i = 0; i < letters_.size(); ++i) {
                const int away = side * language_.weights[i];
                if (away == 0) bodies.push_back({terminal(letters_[i]), balanced(side)});
                if (away > 0) bodies.push_back({terminal(letters_[i]), returning(side, away, 0), balanced(side)});
            }
            return bodies;
        });
    }

    /// The words that, from `depth` away on this side, never reach 0.
    Symbol staying(int side, int depth) {
        return defined(key_of("stay", side, depth), [&] {
            const Form lead = is_balanced_ ? Form{balanced(side)} : Form{};
            std::vector<Form> bodies{depth == 1 ? lead : Form{staying(side, 1)}};
            for (std::size_t i = 0; depth == 1 && i < letters_.size(); ++i) {
                // After the last balanced stretch, the sum never comes back even to where it is.
                if (const int next = (is_balanced_ ? 0 : 1) + side * language_.weights[i]; next > 0)
                    bodies.push_back(concatenated(lead, {terminal(letters_[i]), staying(side, next)}));
            }
            for (int first = 0; first < depth - 1; ++first) {
                const Symbol piece = returning(side, 1, first);
                bodies.push_back({piece, staying(side, depth - 1 - first)});
            }
            return bodies;
        });
    }

    const CountingLanguage& language_;
    const Names& letters_;
    bool is_balanced_;
    FreshNames fresh_;
    std::map<std::string, std::string> names_;
    std::vector<Rule> rules_;
};

}  // namespace

WeightRange range_of(const Symbols& body, const std::vector<WeightRange>& ranges) {
    constexpr std::int64_t unbounded = WeightRange::unbounded;
    WeightRange sum;
    bool has_least = true, has_most = true;
    for (const int symbol : body) {
        sum.least += ranges[symbol].least;
        sum.most += ranges[symbol].most;
        has_least &= ranges[symbol].least > -unbounded;
        has_most &= ranges[symbol].most < unbounded;
    }
    return {has_least ? std::clamp(sum.least, -unbounded, unbounded) : -unbounded,
            has_most ? std::clamp(sum.most, -unbounded, unbounded) : unbounded};
}

bool never_balances(const Symbols& body, const std::vector<WeightRange>& ranges, int offset) {
    const WeightRange whole = range_of(body, ranges);
    if (whole.least + offset > 0 || whole.most + offset < 0) return true;
    // Otherwise one symbol must never balance, and the others must add nothing to it.
    const int* varying = first_where(body, [&](int symbol) { return ranges[symbol].least != ranges[symbol].most; });
    if (varying == nullptr || !ranges[*varying].never_balances) return false;
    const WeightRange others = range_of(spliced(body, varying - body.data(), 1, {}), ranges);
    return others.least == 0 && others.most == 0;
}

bool proves_within(const std::vector<WeightRange>& ranges, const IndexedGrammar& grammar,
                   const CountingLanguage& language) {
    const auto is_light = [](int weight) { return std::abs(weight) <= CountingLanguage::heaviest; };
    if (ranges.size() != grammar.names.size() || static_cast<int>(language.weights.size()) != grammar.letters ||
        !all_of(language.weights, is_light) || !is_light(language.offset))
        return false;
    for (int letter = 0; letter < grammar.letters; ++letter) {
        const WeightRange& range = ranges[letter];
        if (range.least != language.weights[letter] || range.most != range.least || range.never_balances) return false;
    }
    for (const auto& rule : grammar.rules) {
        const WeightRange body = range_of(rule.body, ranges), &head = ranges[rule.head];
        if (body.least < head.least || body.most > head.most ||
            (head.never_balances && !never_balances(rule.body, ranges, language.offset)))
            return false;
    }
    const WeightRange& start = ranges[grammar.start()];
    const std::int64_t least = start.least + language.offset, most = start.most + language.offset;
    return (language.below || least >= 0) && (language.above || most <= 0) &&
           (language.zero || least > 0 || most < 0 || start.never_balances);
}

Grammar counting_grammar(const CountingLanguage& language, const Names& letters, CountingStyle style) {
    return CountingGrammar(language, letters, style).grammar();
}

}  // namespace cfgrade
