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
        for (const int rule : part(grammar.rules_for[symbol], 0, 50)) {
            if (shortest.length_of(grammar.rules[rule].body) <= longest)
                words.push_back(shortest.word_of(grammar, grammar.rules[rule].body));
        }
        if (words.empty()) words.push_back({symbol});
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
    for (const Claim& claim : guess_claims(subjects, h, Reach::plain, budget))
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
        if (!contains(part(body, 1), -1)) rests.emplace(Symbols{}, part(body, 1));
        if (!contains(part(body, 0, body.size() - 1), -1)) rests.emplace(part(body, 0, body.size() - 1), Symbols{});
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

std::vector<Context> contexts_for(const IndexedGrammar& subjects, const IndexedGrammar& h, Reach reach,
                                  Budget& budget) {
    std::set<Context> contexts{{}};
    const auto add = [&](Symbols before, Symbols after) {
        budget.spend(60 + 4 * (before.size() + after.size()));
        contexts.emplace(std::move(before), std::move(after));
    };
    const auto add_either_side = [&](const Symbols& symbols) {
        add(symbols, {});
        add({}, symbols);
    };
    for (int symbol = reach == Reach::wide ? 0 : h.start(); reach != Reach::plain && symbol < h.size(); ++symbol) {
        add_either_side({symbol});
        for (int other = 0; reach == Reach::wide && other < h.size(); ++other) {
            add_either_side({symbol, other});
            add({symbol}, {other});
        }
    }
    for (const auto& rule : h.rules) {
        if (reach != Reach::plain && rule.body.size() <= FormParser::longest_form) add_either_side(rule.body);
        for (std::size_t cut = 1;
             reach != Reach::plain && cut < rule.body.size() && rule.body.size() <= FormParser::longest_form; ++cut) {
            add(part(rule.body, 0, cut), {});
            add({}, part(rule.body, cut));
            for (std::size_t end = cut + 1; reach == Reach::wide && end < rule.body.size(); ++end) {
                add_either_side(part(rule.body, cut, end));
                add(part(rule.body, 0, cut), part(rule.body, end));
            }
        }
    }
    if (reach == Reach::composed)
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

}  // namespace

std::vector<Claim> guess_claims(const IndexedGrammar& subjects, const IndexedGrammar& h, Reach reach, Budget& budget) {
    const auto of_subjects = sample_words(subjects), of_h = sample_words(h);
    Derivers derivers(h);
    std::vector<Claim> claims;
    Symbols word, targets;
    for (const auto& [before, after] : contexts_for(subjects, h, reach, budget)) {
        if (any_of(concatenated(before, after), [&](int symbol) { return of_h[symbol].empty(); })) continue;
        for (int subject = subjects.start(); subject < subjects.size(); ++subject) {
            targets.clear();
            for (int symbol = h.start();
                 of_subjects[subject].empty() && before.empty() && after.empty() && symbol < h.size(); ++symbol)
                targets.push_back(symbol);
            for (std::size_t i = 0; !of_subjects[subject].empty() && i < samples_each && (i == 0 || !targets.empty());
                 ++i) {
                word.clear();
                for (const int symbol : before) append(word, of_h[symbol][i]);
                append(word, of_subjects[subject][i]);
                for (const int symbol : after) append(word, of_h[symbol][i]);
                if (word.size() > FormParser::longest_form) break;
                const Symbols& found = derivers.of(word, budget);
                if (i == 0) targets = found;
                std::erase_if(targets,
                              [&](int symbol) { return !std::binary_search(found.begin(), found.end(), symbol); });
            }
            budget.spend(1 + 300 * targets.size());
            for (const int target : targets) claims.push_back({before, subject, after, target});
        }
    }
    return claims;
}

}  // namespace cfgrade
