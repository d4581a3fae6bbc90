// Why accepted claims are true. Show, by induction on n: for each claim α X β ⊆ Z and each tree of X with height at
// most n and word w, L(α) w L(β) ⊆ L(Z). The tree begins with a rule X → γ, and the argument reduces α γ β to Z. Each
// subject in that form stands for a lower tree. A reduction by a rule of H is plainly right, one by a hypothesis
// consumes such a subject, and one by a lemma is right because the lemmas were checked first, without the claims.
// A split only distinguishes the rules with which a subtree can begin. No reduction ever makes a subject.
#include "checker/language/certificate.hpp"

#include "model/containers.hpp"
#include "model/diagnostic.hpp"

namespace cfgrade {
namespace {

class InductionChecker {
public:
    InductionChecker(const std::vector<Claim>& claims, const std::vector<Claim>& lemmas, const IndexedGrammar& subjects,
                     const IndexedGrammar& h)
        : claims_(claims), lemmas_(lemmas), subjects_(subjects), h_(h) {}

    [[nodiscard]] bool holds() const {
        return all_of(claims_, [&](const Claim& claim) { return is_well_formed(claim); }) &&
               all_of(claims_, [&](const Claim& claim) {
                   return holds_in_all_cases(form_of(claim, as_subjects({claim.subject}, subjects_, h_)),
                                             claim.before.size(), claim.arguments, claim.target, 0);
               });
    }

private:
    [[nodiscard]] bool is_well_formed(const Claim& claim) const {
        const auto is_of_h = [&](int symbol) { return symbol >= 0 && symbol < h_.size(); };
        return all_of(claim.before, is_of_h) && all_of(claim.after, is_of_h) && is_of_h(claim.target) &&
               claim.subject >= subjects_.start() && claim.subject < subjects_.size();
    }

    static Symbols form_of(const Claim& claim, const Symbols& middle) {
        return concatenated(concatenated(claim.before, middle), claim.after);
    }

    [[nodiscard]] bool holds_in_all_cases(const Symbols& form, std::size_t at, const std::vector<Argument>& arguments,
                                          int target, int depth) const {
        constexpr int deepest = 4;
        if (depth > deepest || at >= form.size() || h_.is_terminal(form[at])) return false;
        const std::vector<Symbols> cases = cases_of(form[at], subjects_, h_);
        if (cases.size() != arguments.size()) return false;
        for (std::size_t i = 0; i < cases.size(); ++i) {
            const Argument& argument = arguments[i];
            const Symbols next = spliced(form, at, 1, cases[i]);
            if (!(argument.split ? holds_in_all_cases(next, *argument.split, argument.cases, target, depth + 1)
                                 : reduces(next, argument.reductions, target)))
                return false;
        }
        return true;
    }

    [[nodiscard]] std::optional<IndexedGrammar::Production> rule_for(const Reduction& step) const {
        if (step.source == Reduction::Source::rule)
            return step.index < h_.rules.size() ? std::optional(h_.rules[step.index]) : std::nullopt;
        const bool is_lemma = step.source == Reduction::Source::lemma;
        const std::vector<Claim>& from = is_lemma ? lemmas_ : claims_;
        if (step.index >= from.size()) return std::nullopt;
        const Claim& claim = from[step.index];
        return IndexedGrammar::Production{
            claim.target,
            form_of(claim, is_lemma ? Symbols{claim.subject} : as_subjects({claim.subject}, subjects_, h_))};
    }

    [[nodiscard]] bool reduces(Symbols form, const std::vector<Reduction>& steps, int target) const {
        for (const Reduction& step : steps) {
            const auto rule = rule_for(step);
            if (!rule || step.at > form.size() || subrange(form, step.at, step.at + rule->body.size()) != rule->body)
                return false;
            form = spliced(form, step.at, rule->body.size(), {rule->head});
        }
        return form == Symbols{target};
    }

    const std::vector<Claim>& claims_;
    const std::vector<Claim>& lemmas_;
    const IndexedGrammar& subjects_;
    const IndexedGrammar& h_;
};

bool share_alphabet(const IndexedGrammar& g, const IndexedGrammar& h) { return g.alphabet() == h.alphabet(); }

bool is_epsilon_free(const IndexedGrammar& grammar) {
    return all_of(grammar.rules, [](const auto& rule) { return !rule.body.empty(); });
}

/// Without ε-rules, a residual holds the empty word exactly when it holds the empty form.
bool is_bisimulation(const Bisimulation& certificate, const IndexedGrammar& g, const IndexedGrammar& h) {
    const std::set<std::pair<Residual, Residual>> known(certificate.pairs.begin(), certificate.pairs.end());
    if (!share_alphabet(g, h) || !is_epsilon_free(g) || !is_epsilon_free(h) ||
        !known.contains({Residual{Symbols{g.start()}}, Residual{Symbols{h.start()}}}))
        return false;
    try {
        Budget budget(budgets::bisimulation_check);
        for (const auto& [of_g, of_h] : known) {
            if (of_g.contains({}) != of_h.contains({})) return false;
            for (int letter = 0; letter < g.letters; ++letter) {
                if (!known.contains({residual_after(of_g, letter, g, budget), residual_after(of_h, letter, h, budget)}))
                    return false;
            }
        }
    } catch (const BudgetExhausted&) {
        return false;
    }
    return true;
}

/// By induction on the length of a word, both sets of a pair have it or neither has: each step takes off one letter.
bool is_bisimulation(const TwoEndedBisimulation& pairs, const IndexedGrammar& g, const IndexedGrammar& h) {
    if (!share_alphabet(g, h) || !is_epsilon_free(g) || !is_epsilon_free(h) ||
        !pairs.contains({start_form(g), start_form(h)}))
        return false;
    try {
        Budget budget(budgets::bisimulation_check);
        for (const auto& [rests, end] : pairs) {
            if (rests.first.has_epsilon() != rests.second.has_epsilon()) return false;
            const std::vector<FormSet> of_g = rests_by_letter(rests.first, end, g, budget),
                                       of_h = rests_by_letter(rests.second, end, h, budget);
            for (int letter = 0; letter < g.letters; ++letter) {
                if (!pairs.contains({of_g[letter], of_h[letter]})) return false;
            }
        }
    } catch (const BudgetExhausted&) {
        return false;
    }
    return true;
}

}  // namespace

std::optional<IndexedGrammar> subjects_of(const StandIn& stand_in, const IndexedGrammar& g) {
    const auto prepared = [&](const Grammar& grammar) {
        return IndexedGrammar(prepared_for_proof(grammar, Inlining::long_rules), g.alphabet());
    };
    try {
        if (const std::optional<Counting>& counting = stand_in.counting) {
            if (!is_epsilon_free(g) || !proves_within(counting->ranges, g, counting->language)) return std::nullopt;
            const Grammar whole = counting_grammar(counting->language, g.alphabet(), counting->style);
            return prepared(counting->read_from == End::left ? whole : mirrored(whole));
        }
        if (!stand_in.classes) return g;
        return is_epsilon_free(g) ? std::optional(prepared(split_by(*stand_in.classes, g.named()))) : std::nullopt;
    } catch (const TooLarge&) {
        return std::nullopt;
    }
}

Symbols as_subjects(Symbols form, const IndexedGrammar& subjects, const IndexedGrammar& h) {
    for (int& symbol : form) symbol += subjects.is_terminal(symbol) ? 0 : h.size() - subjects.letters;
    return form;
}

std::vector<Symbols> cases_of(int symbol, const IndexedGrammar& subjects, const IndexedGrammar& h) {
    if (symbol < h.size()) return mapped(h.rules_for[symbol], [&](int rule) { return h.rules[rule].body; });
    return mapped(subjects.rules_for[symbol - h.size() + subjects.letters],
                  [&](int rule) { return as_subjects(subjects.rules[rule].body, subjects, h); });
}

Residual residual_after(const Residual& residual, int letter, const IndexedGrammar& grammar, Budget& budget) {
    Residual rests, seen = residual;
    std::vector<Symbols> pending(residual.begin(), residual.end());
    while (!pending.empty()) {
        const Symbols form = std::move(pending.back());
        pending.pop_back();
        budget.spend(20 + form.size());
        if (form.empty() || form[0] < 0 || form[0] >= grammar.size()) continue;
        if (form[0] == letter) rests.insert(subrange(form, 1));
        for (const int rule : grammar.rules_for[form[0]]) {
            budget.spend(20 + form.size() + grammar.rules[rule].body.size());
            if (Symbols next = spliced(form, 0, 1, grammar.rules[rule].body); seen.insert(next).second)
                pending.push_back(std::move(next));
        }
    }
    return rests;
}

IndexedGrammar mirrored(IndexedGrammar grammar) {
    for (auto& rule : grammar.rules) std::reverse(rule.body.begin(), rule.body.end());
    return grammar;
}

bool proves_inclusion(const Inclusion& certificate, const IndexedGrammar& g, const IndexedGrammar& h) {
    const std::optional<IndexedGrammar> subjects = subjects_of(certificate.stand_in, g);
    const auto is_goal = [&](const Claim& claim) {
        return claim.before.empty() && claim.after.empty() && claim.subject == g.start() && claim.target == h.start();
    };
    return subjects && share_alphabet(g, h) && any_of(certificate.claims, is_goal) &&
           InductionChecker(certificate.lemmas, {}, h, h).holds() &&
           InductionChecker(certificate.claims, certificate.lemmas, *subjects, h).holds();
}

bool proves_equality(const Proof& proof) {
    if (!proof.agree_on_epsilon) return false;
    if (proof.from_both_ends) return is_bisimulation(*proof.from_both_ends, proof.first, proof.second);
    if (const auto& pairs = proof.bisimulation) {
        return pairs->is_mirrored ? is_bisimulation(*pairs, mirrored(proof.first), mirrored(proof.second))
                                  : is_bisimulation(*pairs, proof.first, proof.second);
    }
    return proof.first_in_second && proof.second_in_first &&
           proves_inclusion(*proof.first_in_second, proof.first, proof.second) &&
           proves_inclusion(*proof.second_in_first, proof.second, proof.first);
}

}  // namespace cfgrade
