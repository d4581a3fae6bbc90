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

std::string grammar_text(const IndexedGrammar& grammar) { return indented(echo_text(grammar.named()), "  "); }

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

std::string bound_text(std::int64_t bound) {
    return std::abs(bound) < WeightRange::unbounded ? std::to_string(bound) : bound < 0 ? "-∞" : "∞";
}

std::string counting_text(const Counting& counting, const IndexedGrammar& g) {
    const CountingLanguage& language = counting.language;
    Names weights, signs;
    for (int letter = 0; letter < g.letters; ++letter)
        weights.push_back(fmt::format("{} weigh {}", g.names[letter], language.weights[letter]));
    if (language.below) signs.emplace_back("less than");
    if (language.zero) signs.emplace_back("exactly");
    if (language.above) signs.emplace_back("more than");
    std::string text = fmt::format("  Let {}. By induction on trees, the weights of the words stay in these ranges:\n",
                                   join(weights, ", "));
    for (int symbol = g.start(); symbol < g.size(); ++symbol) {
        const WeightRange& range = counting.ranges[symbol];
        const bool has_a_gap = range.never_balances && range.least < -language.offset && -language.offset < range.most;
        text += fmt::format("    {}: {} to {}{}\n", g.names[symbol], bound_text(range.least), bound_text(range.most),
                            has_a_gap ? fmt::format(", but not {}", -language.offset) : "");
    }
    return text + fmt::format("  So each word weighs {} {}. This grammar has all such words but ε:\n",
                              join(signs, " or "), -language.offset);
}

std::string inclusion_text(const Inclusion& inclusion, const IndexedGrammar& g, const IndexedGrammar& h) {
    const StandIn& stand_in = inclusion.stand_in;
    const IndexedGrammar subjects = subjects_of(stand_in, g).value();
    std::string text = fmt::format("\nEvery word of {} is a word of {}:\n", g.names[g.start()], h.names[h.start()]);
    if (stand_in.counting) text += counting_text(*stand_in.counting, g);
    if (stand_in.classes) {
        text += fmt::format("  With its nonterminals split by {}, the grammar is:\n",
                            stand_in.classes == WordClasses::parity ? "the parity of a word's length"
                                                                    : "the order of a word's blocks of letters");
    }
    if (stand_in.counting || stand_in.classes) text += indented(grammar_text(subjects), "  ");
    return text + InductionWriter(inclusion, true, h, h).write() +
           InductionWriter(inclusion, false, subjects, h).write();
}

/// A finite set by its forms, and any other as a right-linear grammar over the symbols, with numbers for its names.
std::string form_set_text(const FormSet& forms, const IndexedGrammar& grammar) {
    constexpr std::size_t most_paths = 40;
    std::vector<std::pair<Symbols, int>> paths(forms.states.empty() ? 0 : 1);
    Names members, states;
    for (std::size_t i = 0; i < paths.size() && paths.size() <= most_paths; ++i) {
        const auto [form, state] = paths[i];
        if (forms.states[state].is_final) members.push_back(form_text(grammar.form(form)));
        for (const auto& [symbol, next] : forms.states[state].edges)
            paths.emplace_back(concatenated(form, {symbol}), next);
    }
    if (paths.size() <= most_paths) return "{" + join(members, ", ") + "}";
    for (const FormSet::State& state : forms.states) {
        Names ways = mapped(state.edges, [&](const auto& edge) {
            return fmt::format("{} ({})", form_text(grammar.form({edge.first})), edge.second);
        });
        if (state.is_final) ways.emplace_back("ε");
        states.push_back(fmt::format("({}) → {}", states.size(), join(ways, " | ")));
    }
    return "{" + join(states, "; ") + "}";
}

std::string both_ends_text(const TwoEndedBisimulation& relation, const IndexedGrammar& g, const IndexedGrammar& h) {
    std::string text =
        "\nLetters are taken off a word at the end that each pair below names, beginning with the start symbols. In "
        "each\npair both sets of forms hold ε or neither does, and each terminal leads to a pair of the list again. So "
        "the\ngrammars agree on every word. A large set is given by rules, and holds the forms that (0) leads to.\n";
    for (const auto& [rests, end] : relation) {
        text += fmt::format("  {}  {} ~ {}\n", end == End::left ? "left: " : "right:", form_set_text(rests.first, g),
                            form_set_text(rests.second, h));
    }
    return text;
}

std::string opening_text(const Frame& frame) {
    const std::string prepared =
        "For the other words, each is first freed of ε-rules, unit rules,\nuseless symbols and some nonterminals with "
        "a single rule.\n";
    if (frame.before.empty() && frame.after.empty()) return "The grammars agree on the empty word. " + prepared;
    return fmt::format(
               "The grammars agree on the empty word, and each of their other words is {} x {}. What follows is about "
               "x.\nThose grammars too agree on the empty word. ",
               word_text(frame.before), word_text(frame.after)) +
           prepared;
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
        opening_text(proof.frame) + "\nThe first:\n" + grammar_text(first) + "The second:\n" + grammar_text(second);
    if (proof.from_both_ends) return text + both_ends_text(*proof.from_both_ends, first, second);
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
