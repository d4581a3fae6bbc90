// A proof of G ⊆ H needs claims α X β ⊆ Z about the nonterminals X of G, with α, β and Z from H. They are guessed: each
// X is put into each context that the rules of H suggest, a few short words of the whole are parsed in H, and whatever
// Z derives them all makes a claim. A false guess costs only time, since the search must still prove it.
#include "checker/language/claim_guesser.hpp"

#include <unordered_map>

#include "checker/language/form_parser.hpp"
#include "model/containers.hpp"

namespace cfgrade {
namespace {

using Context = std::pair<Symbols, Symbols>;
constexpr std::size_t samples_each = 3;

/// For each symbol, a shortest word and then words through its other rules. Empty where even the shortest is long.
std::vector<std::vector<Symbols>> sample_words(const IndexedGrammar& grammar) {
    constexpr std::int64_t longest = 30;
    const ShortestWords shortest(grammar);
    std::vector<std::vector<Symbols>> samples(grammar.size());
    for (int symbol = 0; symbol < grammar.size(); ++symbol) {
        if (shortest.length[symbol] > longest) continue;
        std::vector<Symbols> words;
        for (const int rule : subrange(grammar.rules_for[symbol], 0, 50)) {
            if (shortest.length_of(grammar.rules[rule].body) <= longest)
                words.push_back(shortest.word_of(grammar, grammar.rules[rule].body));
        }
        if (words.empty()) words.push_back(shortest.word_of(grammar, {symbol}));
        std::stable_sort(words.begin(), words.end(),
                         [](const Symbols& a, const Symbols& b) { return a.size() < b.size(); });
        samples[symbol] = {words.front(), words[words.size() / 2], words.back()};
    }
    return samples;
}

/// The right sides of `subjects` in H's symbols, as far as the plain claims give each nonterminal a counterpart.
std::vector<Symbols> translated_bodies(const IndexedGrammar& subjects, const IndexedGrammar& h, Budget& budget) {
    std::vector<Symbols> counterparts(subjects.size());
    for (int letter = 0; letter < subjects.letters; ++letter) counterparts[letter] = {letter};
    for (const Claim& claim : guess_claims(subjects, h, ClaimKind::plain, budget))
        counterparts[claim.subject].push_back(claim.target);
    std::vector<Symbols> bodies;
    for (const auto& rule : subjects.rules) {
        for (std::size_t choice = 0; choice < 3; ++choice) {
            bodies.push_back(mapped(rule.body, [&](int symbol) {
                return counterparts[symbol].empty() ? -1 : counterparts[symbol][choice % counterparts[symbol].size()];
            }));
        }
    }
    return bodies;
}

/// Going down a leftmost or a rightmost branch, the context of a claim grows by the rest of each rule on the way.
std::set<Context> composed_contexts(const std::set<Context>& contexts, const std::vector<Symbols>& bodies,
                                    Budget& budget) {
    std::set<Context> rests, composed = contexts;
    for (const Symbols& body : bodies) {
        if (!contains(subrange(body, 1), -1)) rests.emplace(Symbols{}, subrange(body, 1));
        if (!contains(subrange(body, 0, body.size() - 1), -1))
            rests.emplace(subrange(body, 0, body.size() - 1), Symbols{});
    }
    for (const auto& [before, after] : contexts) {
        for (const auto& [inner_before, inner_after] : rests) {
            if (before.size() + inner_before.size() > 0 && after.size() + inner_after.size() > 0) continue;
            budget.spend(150);
            composed.emplace(concatenated(before, inner_before), concatenated(inner_after, after));
        }
    }
    return composed;
}

class ContextCollector {
public:
    explicit ContextCollector(Budget& budget) : budget_(budget) {}

    void add_one_sided(const IndexedGrammar& h) {
        for (int symbol = h.start(); symbol < h.size(); ++symbol) add_on_either_side({symbol});
        for (const Symbols& body : short_bodies(h)) {
            add_on_either_side(body);
            for (std::size_t cut = 1; cut < body.size(); ++cut) {
                add(subrange(body, 0, cut), {});
                add({}, subrange(body, cut));
            }
        }
    }

    void add_wide(const IndexedGrammar& h) {
        for (int letter = 0; letter < h.start(); ++letter) add_on_either_side({letter});
        for (int symbol = 0; symbol < h.size(); ++symbol) {
            for (int other = 0; other < h.size(); ++other) {
                add_on_either_side({symbol, other});
                add({symbol}, {other});
            }
        }
        for (const Symbols& body : short_bodies(h)) {
            for (std::size_t cut = 1; cut < body.size(); ++cut) {
                for (std::size_t end = cut + 1; end < body.size(); ++end) {
                    add_on_either_side(subrange(body, cut, end));
                    add(subrange(body, 0, cut), subrange(body, end));
                }
            }
        }
    }

    std::set<Context> contexts{{}};

private:
    static std::vector<Symbols> short_bodies(const IndexedGrammar& h) {
        return filtered(mapped(h.rules, [](const auto& rule) { return rule.body; }),
                        [](const Symbols& body) { return body.size() <= FormParser::longest_form; });
    }

    void add(Symbols before, Symbols after) {
        budget_.spend(60 + 4 * (before.size() + after.size()));
        contexts.emplace(std::move(before), std::move(after));
    }

    void add_on_either_side(const Symbols& symbols) {
        add(symbols, {});
        add({}, symbols);
    }

    Budget& budget_;
};

/// The shortest first.
std::vector<Context> contexts_for(const IndexedGrammar& subjects, const IndexedGrammar& h, ClaimKind kind,
                                  Budget& budget) {
    ContextCollector collector(budget);
    if (kind != ClaimKind::plain) collector.add_one_sided(h);
    if (kind == ClaimKind::wide) collector.add_wide(h);
    std::set<Context> contexts = std::move(collector.contexts);
    if (kind == ClaimKind::composed)
        contexts = composed_contexts(contexts, translated_bodies(subjects, h, budget), budget);
    std::vector<Context> ordered(contexts.begin(), contexts.end());
    std::stable_sort(ordered.begin(), ordered.end(), [](const Context& a, const Context& b) {
        return a.first.size() + a.second.size() < b.first.size() + b.second.size();
    });
    return ordered;
}

/// The nonterminals of H that derive a word. Many claims ask about the same few words.
class Derivers {
public:
    explicit Derivers(const IndexedGrammar& h) : h_(h), parser_(h.size()) {
        for (const auto& rule : h.rules) parser_.add(rule.head, rule.body);
    }

    const Symbols& of(const Symbols& word, Budget& budget) {
        budget.spend(15 + word.size());
        key_.assign(word.begin(), word.end());
        const auto [entry, is_new] = known_.try_emplace(key_);
        if (!is_new) return entry->second;
        budget.spend(60 + h_.size());
        parser_.parse(word, budget);
        for (int symbol = h_.start(); symbol < h_.size(); ++symbol) {
            if (parser_.derives(symbol)) entry->second.push_back(symbol);
        }
        return entry->second;
    }

private:
    const IndexedGrammar& h_;
    FormParser parser_;
    std::u16string key_;
    std::unordered_map<std::u16string, Symbols> known_;
};

/// Tests claims on sample words.
class ClaimTester {
public:
    ClaimTester(const IndexedGrammar& subjects, const IndexedGrammar& h)
        : h_(h), of_subjects_(sample_words(subjects)), of_h_(sample_words(h)), derivers_(h) {}

    [[nodiscard]] bool has_samples(const Context& context) const {
        return !any_of(concatenated(context.first, context.second), [&](int symbol) { return of_h_[symbol].empty(); });
    }

    /// The nonterminals of H that derive the subject's samples in the context. The result lasts until the next call.
    const Symbols& targets(int subject, const Context& context, Budget& budget) {
        targets_.clear();
        if (of_subjects_[subject].empty()) {
            // Nothing speaks against any plain claim.
            if (context != Context{}) return targets_;
            for (int symbol = h_.start(); symbol < h_.size(); ++symbol) targets_.push_back(symbol);
            return targets_;
        }
        for (std::size_t i = 0; i < samples_each; ++i) {
            word_.clear();
            for (const int symbol : context.first) append(word_, of_h_[symbol][i]);
            append(word_, of_subjects_[subject][i]);
            for (const int symbol : context.second) append(word_, of_h_[symbol][i]);
            if (word_.size() > FormParser::longest_form) break;
            const Symbols& found = derivers_.of(word_, budget);
            if (i == 0) targets_ = found;
            std::erase_if(targets_,
                          [&](int symbol) { return !std::binary_search(found.begin(), found.end(), symbol); });
            if (targets_.empty()) break;
        }
        return targets_;
    }

private:
    const IndexedGrammar& h_;
    std::vector<std::vector<Symbols>> of_subjects_, of_h_;
    Derivers derivers_;
    Symbols word_, targets_;
};

}  // namespace

std::vector<Claim> guess_claims(const IndexedGrammar& subjects, const IndexedGrammar& h, ClaimKind kind,
                                Budget& budget) {
    ClaimTester tester(subjects, h);
    std::vector<Claim> claims;
    for (const Context& context : contexts_for(subjects, h, kind, budget)) {
        if (!tester.has_samples(context)) continue;
        for (int subject = subjects.start(); subject < subjects.size(); ++subject) {
            const Symbols& targets = tester.targets(subject, context, budget);
            budget.spend(1 + 300 * targets.size());
            for (const int target : targets) claims.push_back({context.first, subject, context.second, target});
        }
    }
    return claims;
}

}  // namespace cfgrade
