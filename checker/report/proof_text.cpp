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

std::string paragraph_of(const Wording& wording, const std::vector<Message>& sentences) {
    constexpr std::size_t width = 116;
    return wrapped_lines(join(mapped(sentences, [&](const Message& each) { return wording.say(each); }), " "), width);
}

class InductionWriter {
public:
    InductionWriter(const Inclusion& inclusion, bool is_of_lemmas, const IndexedGrammar& subjects,
                    const IndexedGrammar& h, const Wording& wording)
        : inclusion_(inclusion),
          claims_(is_of_lemmas ? inclusion.lemmas : inclusion.claims),
          is_of_lemmas_(is_of_lemmas),
          subjects_(subjects),
          h_(h),
          wording_(wording) {}

    [[nodiscard]] std::string write() const {
        std::string out;
        for (std::size_t i = 0; i < claims_.size(); ++i) {
            const Claim& claim = claims_[i];
            const Symbols form =
                concatenated(concatenated(claim.before, as_subjects({claim.subject}, subjects_, h_)), claim.after);
            out += fmt::format("  {}: {} ⊆ {}\n", name_of(is_of_lemmas_, i), text(form), h_.names[claim.target]) +
                   cases(form, claim.before.size(), claim.arguments, "    ");
        }
        return out;
    }

private:
    [[nodiscard]] std::string name_of(bool is_lemma, std::size_t index) const {
        return wording_.say((is_lemma ? "proof-lemma"_message : "proof-claim"_message).with("number", index + 1));
    }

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
            const std::string rule = text({form[at]}) + " → " + text(bodies[i]);
            out += indent + wording_.say("proof-case"_message.with("rule", rule)) + "  " + text(next);
            out += argument.split ? ", " + wording_.say("proof-by-cases"_message) + "\n" +
                                        cases(next, *argument.split, argument.cases, indent + "  ")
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
            out += fmt::format(" ⊆[{}] {}", name_of(is_lemma || is_of_lemmas_, step.index), text(form));
        }
        return out;
    }

    const Inclusion& inclusion_;
    const std::vector<Claim>& claims_;
    bool is_of_lemmas_;
    const IndexedGrammar& subjects_;
    const IndexedGrammar& h_;
    const Wording& wording_;
};

std::string bound_text(std::int64_t bound) {
    return std::abs(bound) < WeightRange::unbounded ? std::to_string(bound) : bound < 0 ? "-∞" : "∞";
}

std::string counting_text(const Counting& counting, const IndexedGrammar& g, const Wording& wording) {
    const CountingLanguage& language = counting.language;
    slot::Series weights{{}, ", "}, signs{{}, " " + wording.say("proof-or"_message) + " "};
    for (int letter = 0; letter < g.letters; ++letter)
        weights.items.push_back(
            "proof-weight"_message.with("terminal", g.names[letter]).with("weight", language.weights[letter]));
    if (language.below) signs.items.push_back("proof-less"_message);
    if (language.zero) signs.items.push_back("proof-exactly"_message);
    if (language.above) signs.items.push_back("proof-more"_message);
    std::string text = "  " + wording.say("proof-weights"_message.with("weights", weights)) + "\n";
    for (int symbol = g.start(); symbol < g.size(); ++symbol) {
        const WeightRange& range = counting.ranges[symbol];
        const bool has_a_gap = range.never_balances && range.least < -language.offset && -language.offset < range.most;
        const Message line =
            has_a_gap ? "proof-range-with-gap"_message.with("gap", -language.offset) : "proof-range"_message;
        text += "    " +
                wording.say(line.with("name", g.names[symbol])
                                .with("least", bound_text(range.least))
                                .with("most", bound_text(range.most))) +
                "\n";
    }
    const Message conclusion = "proof-all-such-words"_message.with("signs", signs).with("weight", -language.offset);
    return text + "  " + wording.say(conclusion) + "\n";
}

std::string inclusion_text(const Inclusion& inclusion, const IndexedGrammar& g, const IndexedGrammar& h,
                           const Wording& wording) {
    const StandIn& stand_in = inclusion.stand_in;
    const IndexedGrammar subjects = subjects_of(stand_in, g).value();
    const Message claim =
        "proof-inclusion"_message.with("first", g.names[g.start()]).with("second", h.names[h.start()]);
    std::string text = "\n" + wording.say(claim) + "\n";
    if (stand_in.counting) text += counting_text(*stand_in.counting, g, wording);
    if (stand_in.classes) {
        const bool is_by_parity = stand_in.classes == WordClasses::parity;
        text +=
            "  " + wording.say(is_by_parity ? "proof-split-by-parity"_message : "proof-split-by-blocks"_message) + "\n";
    }
    if (stand_in.counting || stand_in.classes) text += indented(grammar_text(subjects), "  ");
    return text + InductionWriter(inclusion, true, h, h, wording).write() +
           InductionWriter(inclusion, false, subjects, h, wording).write();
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

std::string both_ends_text(const TwoEndedBisimulation& relation, const IndexedGrammar& g, const IndexedGrammar& h,
                           const Wording& wording) {
    std::vector<Names> rows;
    for (const auto& [rests, end] : relation) {
        rows.push_back({wording.say(end == End::left ? "proof-left"_message : "proof-right"_message),
                        form_set_text(rests.first, g) + " ~ " + form_set_text(rests.second, h)});
    }
    return paragraph_of(wording, {"proof-from-both-ends"_message, "proof-pairs"_message, "proof-large-sets"_message}) +
           indented(aligned(rows), "  ");
}

Message opening_of(const Frame& frame) {
    if (frame.before.empty() && frame.after.empty()) return "proof-agree-on-epsilon"_message;
    return "proof-frame"_message.with("before", word_text(frame.before)).with("after", word_text(frame.after));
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

std::string proof_text(const Proof& proof, const Wording& wording) {
    const IndexedGrammar first = tagged(proof.first, "¹"), second = tagged(proof.second, "²");
    std::string text = paragraph_of(wording, {opening_of(proof.frame), "proof-prepared"_message}) + "\n" +
                       wording.say("proof-first"_message) + "\n" + grammar_text(first) +
                       wording.say("proof-second"_message) + "\n" + grammar_text(second) + "\n";
    if (proof.from_both_ends) return text + both_ends_text(*proof.from_both_ends, first, second, wording);
    if (const auto& relation = proof.bisimulation) {
        text += paragraph_of(
            wording,
            {relation->is_mirrored ? "proof-by-suffixes"_message : "proof-by-prefixes"_message, "proof-pairs"_message});
        for (const auto& [left, right] : relation->pairs)
            text += "  " + residual_text(left, first, relation->is_mirrored) + " ~ " +
                    residual_text(right, second, relation->is_mirrored) + "\n";
        return text;
    }
    return text + paragraph_of(wording, {"proof-by-induction"_message}) +
           inclusion_text(proof.first_in_second.value(), first, second, wording) +
           inclusion_text(proof.second_in_first.value(), second, first, wording);
}

}  // namespace cfgrade
