// The greatest set of guessed claims that support one another, found from the goal outwards. All guesses are assumed
// at first. A claim is examined only once some argument uses it; if it falls, so do the arguments that used it, and
// their claims are examined again. What the goal rests on in the end is the certificate, and it is small.
#include "checker/language/inclusion_search.hpp"

#include <map>

#include "checker/language/form_parser.hpp"
#include "model/containers.hpp"

namespace cfgrade {
namespace {

using Source = Reduction::Source;

class Search {
public:
    Search(const IndexedGrammar& g, const IndexedGrammar& h, ClaimKind kind, Budget& budget)
        : g_(g),
          h_(h),
          deepest_split_(kind == ClaimKind::wide ? 1 : 0),
          budget_(budget),
          parser_(h.size() + std::max(g.size(), h.size())),
          lemma_parser_(2 * h.size()) {
        for (std::size_t i = 0; i < h.rules.size(); ++i)
            add_rule(h.rules[i].head, h.rules[i].body, {Source::rule, i, 0}, true, true);
        for (Claim& claim : guess_claims(g, h, kind, budget)) add_guess(std::move(claim), false);
        if (kind != ClaimKind::wide && kind != ClaimKind::with_units) return;
        const ClaimKind of_lemmas = kind == ClaimKind::wide ? kind : ClaimKind::plain;
        for (Claim& lemma : guess_claims(h, h, of_lemmas, budget)) add_guess(std::move(lemma), true);
    }

    std::optional<Inclusion> run() {
        const auto goal = std::find_if(guesses_.begin(), guesses_.end(), [&](const Guess& guess) {
            return !guess.is_lemma && guess.claim.before.empty() && guess.claim.after.empty() &&
                   guess.claim.subject == g_.start() && guess.claim.target == h_.start();
        });
        if (goal == guesses_.end()) return std::nullopt;
        std::vector<std::size_t> pending{static_cast<std::size_t>(goal - guesses_.begin())};
        while (!pending.empty() && goal->state != State::fallen) {
            const std::size_t number = pending.back();
            pending.pop_back();
            if (guesses_[number].state == State::assumed) examine(number, pending);
        }
        return goal->state == State::fallen ? std::nullopt : std::optional(certificate(goal - guesses_.begin()));
    }

private:
    enum class State { assumed, argued, fallen };
    struct Guess {
        Claim claim;
        bool is_lemma;
        int rule = -1;        ///< in parser_
        int lemma_rule = -1;  ///< in lemma_parser_
        State state = State::assumed;
        std::vector<std::size_t> uses = {};
        std::vector<std::size_t> users = {};
    };

    void add_rule(int head, const Symbols& body, Reduction meaning, bool for_claims, bool for_lemmas) {
        if (for_claims) {
            parser_.add(head, body);
            meanings_.push_back(meaning);
        }
        if (for_lemmas) {
            lemma_parser_.add(head, body);
            lemma_meanings_.push_back(meaning);
        }
    }

    [[nodiscard]] static Symbols form_of(const Claim& claim, const Symbols& middle) {
        return concatenated(concatenated(claim.before, middle), claim.after);
    }

    void add_guess(Claim claim, bool is_lemma) {
        Guess guess{std::move(claim), is_lemma, static_cast<int>(meanings_.size()),
                    static_cast<int>(lemma_meanings_.size())};
        const Claim& c = guess.claim;
        add_rule(c.target, form_of(c, as_subjects({c.subject}, is_lemma ? h_ : g_, h_)),
                 {Source::hypothesis, guesses_.size(), 0}, !is_lemma, is_lemma);
        if (is_lemma) add_rule(c.target, form_of(c, {c.subject}), {Source::lemma, guesses_.size(), 0}, true, false);
        guesses_.push_back(std::move(guess));
    }

    std::optional<Argument> argue(const Symbols& form, const Guess& guess, int splits, std::vector<std::size_t>& uses) {
        FormParser& parser = guess.is_lemma ? lemma_parser_ : parser_;
        parser.parse(form, budget_);
        if (parser.derives(guess.claim.target)) {
            Argument argument;
            for (const FormParser::Step& step : parser.reductions(guess.claim.target)) {
                budget_.spend(100);
                Reduction& reduction =
                    argument.reductions.emplace_back((guess.is_lemma ? lemma_meanings_ : meanings_)[step.rule]);
                reduction.at = step.at;
                if (reduction.source != Source::rule) add_once(uses, reduction.index);
            }
            return argument;
        }
        for (std::size_t at = 0; splits > 0 && at < form.size(); ++at) {
            if (h_.is_terminal(form[at])) continue;
            if (auto cases = argue_cases(form, at, guess, splits - 1, uses)) return Argument{{}, at, std::move(*cases)};
        }
        return std::nullopt;
    }

    std::optional<std::vector<Argument>> argue_cases(const Symbols& form, std::size_t at, const Guess& guess,
                                                     int splits, std::vector<std::size_t>& uses) {
        const std::size_t used_before = uses.size();
        std::vector<Argument> arguments;
        for (const Symbols& body : cases_of(form[at], guess.is_lemma ? h_ : g_, h_)) {
            budget_.spend(50);
            std::optional<Argument> argument = argue(spliced(form, at, 1, body), guess, splits, uses);
            if (!argument) {
                uses.resize(used_before);
                return std::nullopt;
            }
            arguments.push_back(std::move(*argument));
        }
        return arguments;
    }

    void examine(std::size_t number, std::vector<std::size_t>& pending) {
        Guess& guess = guesses_[number];
        Claim& claim = guess.claim;
        guess.uses.clear();
        auto arguments = argue_cases(form_of(claim, as_subjects({claim.subject}, guess.is_lemma ? h_ : g_, h_)),
                                     claim.before.size(), guess, deepest_split_, guess.uses);
        guess.state = arguments ? State::argued : State::fallen;
        if (arguments) {
            claim.arguments = std::move(*arguments);
            for (const std::size_t used : guess.uses) guesses_[used].users.push_back(number);
            append(pending, guess.uses);
            return;
        }
        parser_.switch_off(guess.rule);
        if (guess.is_lemma) lemma_parser_.switch_off(guess.lemma_rule);
        for (const std::size_t user : guess.users) {
            if (guesses_[user].state != State::argued || !contains(guesses_[user].uses, number)) continue;
            guesses_[user].state = State::assumed;
            pending.push_back(user);
        }
    }

    static void renumber(std::vector<Argument>& arguments, const std::map<std::size_t, std::size_t>& place) {
        for (Argument& argument : arguments) {
            renumber(argument.cases, place);
            for (Reduction& reduction : argument.reductions) {
                if (reduction.source != Source::rule) reduction.index = place.at(reduction.index);
            }
        }
    }

    Inclusion certificate(std::size_t goal) {
        Inclusion inclusion;
        std::map<std::size_t, std::size_t> place;
        std::vector<std::size_t> needed{goal};
        for (std::size_t i = 0; i < needed.size(); ++i) {
            Guess& guess = guesses_[needed[i]];
            std::vector<Claim>& list = guess.is_lemma ? inclusion.lemmas : inclusion.claims;
            if (!place.emplace(needed[i], list.size()).second) continue;
            list.push_back(std::move(guess.claim));
            append(needed, guess.uses);
        }
        for (Claim& claim : inclusion.claims) renumber(claim.arguments, place);
        for (Claim& lemma : inclusion.lemmas) renumber(lemma.arguments, place);
        return inclusion;
    }

    const IndexedGrammar& g_;
    const IndexedGrammar& h_;
    int deepest_split_;
    Budget& budget_;
    FormParser parser_, lemma_parser_;
    std::vector<Reduction> meanings_, lemma_meanings_;  ///< by the parsers' rules
    std::vector<Guess> guesses_;
};

}  // namespace

std::optional<Inclusion> search_inclusion(const IndexedGrammar& g, const IndexedGrammar& h, ClaimKind kind,
                                          std::int64_t work) {
    try {
        Budget budget(work);
        return Search(g, h, kind, budget).run();
    } catch (const BudgetExhausted&) {
        return std::nullopt;
    }
}

}  // namespace cfgrade
