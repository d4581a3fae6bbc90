#include "checker/report/proof_text.hpp"

#include <fmt/format.h>

#include "model/containers.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

/// Both grammars may use one name, so each name carries its grammar's number.
IndexedGrammar tagged(IndexedGrammar grammar, const char* tag) {
    for (int symbol = grammar.start(); symbol < grammar.size(); ++symbol) grammar.names[symbol] += tag;
    return grammar;
}

std::string grammar_text(const IndexedGrammar& grammar) {
    const auto named = [&](const IndexedGrammar::Production& rule) {
        return Rule{grammar.names[rule.head], grammar.form(rule.body)};
    };
    return indented(echo_text(make_grammar(grammar.names[grammar.start()], mapped(grammar.rules, named))), "  ");
}

class InductionWriter {
public:
    InductionWriter(const Inclusion& inclusion, bool is_of_lemmas, const IndexedGrammar& subjects,
                    const IndexedGrammar& h)
        : inclusion_(inclusion),
          claims_(is_of_lemmas ? inclusion.lemmas : inclusion.claims),
          noun_(is_of_lemmas ? "lemma" : "claim"),
          subjects_(subjects),
          h_(h) {}

    [[nodiscard]] std::string write() const {
        std::string out;
        for (std::size_t i = 0; i < claims_.size(); ++i) {
            const Claim& claim = claims_[i];
            const Symbols form =
                concatenated(concatenated(claim.before, as_subjects({claim.subject}, subjects_, h_)), claim.after);
            out += fmt::format("  {} {}: {} ⊆ {}\n", noun_, i + 1, text(form), h_.names[claim.target]) +
                   cases(form, claim.before.size(), claim.arguments, "    ");
        }
        return out;
    }

private:
    [[nodiscard]] std::string text(const Symbols& form) const {
        return form_text(mapped(form, [&](int symbol) {
            return symbol < h_.size()
                       ? h_.form({symbol})[0]
                       : nonterminal("⟨" + subjects_.names[symbol - h_.size() + subjects_.letters] + "⟩");
        }));
    }

    [[nodiscard]] std::string cases(const Symbols& form, std::size_t at, const std::vector<Argument>& arguments,
                                    const std::string& indent) const {
        const std::vector<Symbols> bodies = cases_of(form[at], subjects_, h_);
        std::string out;
        for (std::size_t i = 0; i < bodies.size(); ++i) {
            const Symbols next = spliced(form, at, 1, bodies[i]);
            const Argument& argument = arguments[i];
            out += fmt::format("{}if {} → {}:  {}", indent, text({form[at]}), text(bodies[i]), text(next));
            out += argument.split ? ", by cases\n" + cases(next, *argument.split, argument.cases, indent + "  ")
                                  : chain(next, argument.reductions) + "\n";
        }
        return out;
    }

    [[nodiscard]] std::string chain(Symbols form, const std::vector<Reduction>& steps) const {
        std::string out;
        for (const Reduction& step : steps) {
            if (step.source == Reduction::Source::rule) {
                form = spliced(form, step.at, h_.rules[step.index].body.size(), {h_.rules[step.index].head});
                out += " ⊆ " + text(form);
                continue;
            }
            const bool is_lemma = step.source == Reduction::Source::lemma;
            const Claim& used = (is_lemma ? inclusion_.lemmas : claims_)[step.index];
            form = spliced(form, step.at, used.before.size() + 1 + used.after.size(), {used.target});
            out += fmt::format(" ⊆[{} {}] {}", is_lemma ? "lemma" : noun_, step.index + 1, text(form));
        }
        return out;
    }

    const Inclusion& inclusion_;
    const std::vector<Claim>& claims_;
    const char* noun_;
    const IndexedGrammar& subjects_;
    const IndexedGrammar& h_;
};

std::string inclusion_text(const Inclusion& inclusion, const IndexedGrammar& g, const IndexedGrammar& h) {
    return fmt::format("\nEvery word of {} is a word of {}:\n", g.names[g.start()], h.names[h.start()]) +
           InductionWriter(inclusion, true, h, h).write() + InductionWriter(inclusion, false, g, h).write();
}

std::string residual_text(const Residual& residual, const IndexedGrammar& grammar, bool is_mirrored) {
    return "{" +
           join(mapped(
                    residual,
                    [&](const Symbols& form) { return form_text(grammar.form(is_mirrored ? reversed(form) : form)); }),
                ", ") +
           "}";
}

}  // namespace

std::string proof_text(const Proof& proof) {
    const IndexedGrammar first = tagged(proof.first, "¹"), second = tagged(proof.second, "²");
    std::string text =
        "The grammars agree on the empty word. For the other words, each is first freed of ε-rules, unit "
        "rules,\nuseless symbols and some nonterminals with a single rule.\n\nThe first:\n" +
        grammar_text(first) + "The second:\n" + grammar_text(second);
    if (const auto& relation = proof.bisimulation) {
        text += fmt::format(
            "\nAfter any {} of a word, what is left to derive is one of the pairs below. In each pair both sets hold ε "
            "or\nneither does, and each terminal leads to a pair of the list again. So the grammars agree on every "
            "word.\n",
            relation->is_mirrored ? "suffix" : "prefix");
        for (const auto& [left, right] : relation->pairs)
            text += "  " + residual_text(left, first, relation->is_mirrored) + " ~ " +
                    residual_text(right, second, relation->is_mirrored) + "\n";
        return text;
    }
    text +=
        "\n⟨X⟩ is a word of X. All claims are shown together, by induction on the height of that word's tree: in "
        "each\ncase below, every ⟨Y⟩ has a lower tree, so the claims already hold for it. Lemmas are shown likewise, "
        "beforehand.\nA bare ⊆ applies a rule backwards.\n";
    return text + inclusion_text(proof.first_in_second.value(), first, second) +
           inclusion_text(proof.second_in_first.value(), second, first);
}

}  // namespace cfgrade
