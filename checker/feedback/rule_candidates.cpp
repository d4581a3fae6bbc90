// A gap is a split w = u x v of the missing word such that the grammar derives u Z v. Any rule Z → γ in which γ derives
// x brings w in. That misses rules which w needs twice, so near copies of removed rules, and short rules for
// nonterminals without any word, are offered as well.
#include "checker/feedback/rule_candidates.hpp"

#include <bit>
#include <map>

#include "checker/language/probes.hpp"
#include "model/containers.hpp"

namespace cfgrade {
namespace {

using Production = IndexedGrammar::Production;
using Places = std::uint64_t;
constexpr std::size_t longest_missing = 62;

/// Tries a rule on a few short words, in a few contexts.
class SampleTest {
public:
    explicit SampleTest(const CandidateQuery& query)
        : query_(query), words_(query.parser.grammar().size()), contexts_(words_.size()) {
        const IndexedGrammar& grammar = query.parser.grammar();
        const ProbeMaker maker(grammar);
        const ShortestWords shortest(grammar);
        Random random(1);
        for (int symbol = 0; symbol < grammar.size(); ++symbol) {
            if (shortest.length[symbol] > 100) continue;
            for (const int extra : {0, 2, 4, 7})
                words_[symbol].push_back(
                    maker.random_word(symbol, static_cast<int>(shortest.length[symbol]) + extra, random)
                        .value_or(Symbols{}));
        }
        contexts_[grammar.start()].emplace_back();
        for (const ProbeMaker::Probe& probe : maker.rule_probes()) {
            const Production& rule = grammar.rules[probe.rule];
            const auto around = probe.length <= 100 ? maker.context(rule.head) : std::nullopt;
            for (std::size_t i = 0; around && i < rule.body.size(); ++i) {
                if (grammar.is_terminal(rule.body[i]) || contexts_[rule.body[i]].size() >= 4) continue;
                add_once(contexts_[rule.body[i]],
                         {concatenated(around->first, shortest.word_of(grammar, subrange(rule.body, 0, i))),
                          concatenated(shortest.word_of(grammar, subrange(rule.body, i + 1)), around->second)});
            }
        }
    }

    [[nodiscard]] bool is_barren(int symbol) const { return words_[symbol].empty(); }

    bool passes(const Production& rule) {
        const auto& contexts = contexts_[rule.head];
        if (contexts.empty() || any_of(rule.body, [&](int symbol) { return is_barren(symbol); })) return true;
        for (std::size_t round = 0; round < 7; ++round) {
            const auto& [before, after] = contexts[round % contexts.size()];
            word_ = before;
            for (std::size_t i = 0; i < rule.body.size(); ++i)
                append(word_, words_[rule.body[i]][round < 4 ? round : (round + i) % 4]);
            append(word_, after);
            if (!query_.is_in_target(word_)) return false;
        }
        return true;
    }

private:
    const CandidateQuery& query_;
    std::vector<std::vector<Symbols>> words_;
    std::vector<std::vector<std::pair<Symbols, Symbols>>> contexts_;
    Symbols word_;
};

class Gaps {
public:
    Gaps(const Parser& parser, const Symbols& word, Budget& budget)
        : grammar_(parser.grammar()),
          size_(static_cast<int>(word.size())),
          ends_(grammar_.size(), std::vector<Places>(size_ + 1)),
          gaps_(ends_) {
        const Chart chart = parser.chart(word, budget);
        for (int symbol = 0; symbol < grammar_.size(); ++symbol) {
            for (int from = 0; from <= size_; ++from) {
                for (const int to : chart.ends(symbol, from, size_)) ends_[symbol][from] |= Places{1} << to;
            }
        }
        const Places at_the_end = Places{1} << size_;
        gaps_[grammar_.start()][0] = at_the_end;
        std::vector<std::tuple<int, int, Places>> pending{{grammar_.start(), 0, at_the_end}};
        while (!pending.empty()) {
            const auto [head, from, tos] = pending.back();
            pending.pop_back();
            for (const int rule : grammar_.rules_for[head]) {
                budget.spend(10 + 2 * grammar_.rules[rule].body.size() * size_);
                descend(grammar_.rules[rule].body, from, tos, pending);
            }
        }
    }

    [[nodiscard]] int size() const { return size_; }
    /// Where the gaps for `symbol` that begin at `from` end.
    [[nodiscard]] Places gap_ends(int symbol, int from) const { return gaps_[symbol][from]; }
    [[nodiscard]] Places after(int symbol, Places from) const {
        Places reached = 0;
        for (; from != 0; from &= from - 1) reached |= ends_[symbol][std::countr_zero(from)];
        return reached;
    }

private:
    void descend(const Symbols& body, int from, Places tos, std::vector<std::tuple<int, int, Places>>& pending) {
        std::vector<Places> begins{Places{1} << from};
        for (const int symbol : body) begins.push_back(after(symbol, begins.back()));
        for (std::size_t i = body.size(); i-- > 0 && tos != 0;) {
            for (Places rest = grammar_.is_terminal(body[i]) ? 0 : begins[i]; rest != 0; rest &= rest - 1) {
                const int begin = std::countr_zero(rest);
                const Places news = tos >> begin << begin & ~gaps_[body[i]][begin];
                gaps_[body[i]][begin] |= news;
                if (news != 0) pending.emplace_back(body[i], begin, news);
            }
            Places earlier = 0;
            for (int begin = from; begin <= size_; ++begin)
                earlier |= (ends_[body[i]][begin] & tos) != 0 ? Places{1} << begin : 0;
            tos = earlier;
        }
    }

    const IndexedGrammar& grammar_;
    int size_;
    std::vector<std::vector<Places>> ends_;
    std::vector<std::vector<Places>> gaps_;
};

class Candidates {
public:
    Candidates(const CandidateQuery& query, Budget& budget, const std::function<bool(const Production&)>& visit)
        : query_(query), grammar_(query.parser.grammar()), budget_(budget), visit_(visit), test_(query) {
        budget.spend(3'000 * grammar_.size());
        for (const Production& rule : concatenated(grammar_.rules, query.removed)) {
            seen_.emplace(rule.head, rule.body);
            longest_ = std::max(longest_, std::min<std::size_t>(rule.body.size() + 1, 9));
        }
    }

    void run() {
        for (const Production& rule : query_.removed) offer_near_copies(rule);
        if (query_.missing.empty()) return;
        for (const Symbols& word : query_.missing) {
            if (word.size() <= longest_missing && is_wanted_) fill_gaps_in(word);
        }
        for (int head = grammar_.start(); head < grammar_.size(); ++head) {
            if (!test_.is_barren(head)) continue;
            for (int first = 0; first < grammar_.size(); ++first) offer({head, {first}});
            for (int first = 0; first < grammar_.size(); ++first) {
                for (int second = 0; second < grammar_.size(); ++second) offer({head, {first, second}});
            }
        }
    }

private:
    void fill_gaps_in(const Symbols& word) {
        const Gaps gaps(query_.parser, word, budget_);
        // An ε-rule is the last resort for an answer that has done without them.
        const bool has_epsilon_rules = any_of(
            grammar_.rules, [&](const Production& rule) { return rule.body.empty() && rule.head != grammar_.start(); });
        for (std::size_t turn = 0; turn <= longest_; ++turn) {
            const std::size_t length = has_epsilon_rules || word.empty() ? turn : (turn + 1) % (longest_ + 1);
            for (int from = 0; from <= gaps.size(); ++from) fill(gaps, from, Places{1} << from, length);
        }
    }

    /// A shape is a 1, then a bit for each symbol: 1 for a terminal.
    [[nodiscard]] std::uint64_t shape_of(const Symbols& body) const {
        std::uint64_t shape = 1;
        for (const int symbol : subrange(body, 0, 60)) shape = 2 * shape + (grammar_.is_terminal(symbol) ? 1 : 0);
        return shape;
    }

    /// Whether `more` symbols can complete the shape to one of the required form.
    bool can_complete(std::uint64_t shape, std::size_t more) {
        const auto [entry, is_new] = completable_.try_emplace({shape, more});
        if (!is_new) return entry->second;
        if (more > 0) return entry->second = can_complete(2 * shape, more - 1) || can_complete(2 * shape + 1, more - 1);
        Form form;
        for (; shape > 1; shape /= 2) form.push_back({"", shape % 2 == 1});
        return entry->second = form.empty() || query_.has_form(reversed(form));
    }

    void offer(const Production& rule) {
        budget_.spend(40 + 4 * rule.body.size());
        if (!is_wanted_ || !can_complete(shape_of(rule.body), 0) || !test_.passes(rule) ||
            !seen_.emplace(rule.head, rule.body).second)
            return;
        is_wanted_ = visit_(rule);
    }

    void offer_near_copies(const Production& rule) {
        const Symbols& body = rule.body;
        for (std::size_t at = 0; at <= body.size() && is_wanted_; ++at) {
            if (at < body.size()) offer({rule.head, spliced(body, at, 1, {})});
            if (at + 1 < body.size()) offer({rule.head, spliced(body, at, 2, {body[at + 1], body[at]})});
            for (int symbol = 0; symbol < grammar_.size(); ++symbol) {
                offer({rule.head, spliced(body, at, 0, {symbol})});
                if (at < body.size()) offer({rule.head, spliced(body, at, 1, {symbol})});
            }
        }
    }

    /// Extends body_, which derives the word from `from` to each of `reached`, by `more` symbols.
    void fill(const Gaps& gaps, int from, Places reached, std::size_t more) {
        Places wanted = 0;
        for (int head = grammar_.start(); head < grammar_.size(); ++head) wanted |= gaps.gap_ends(head, from);
        if (!is_wanted_ || wanted >> std::countr_zero(reached) == 0 || ++steps_ > 60'000) return;
        budget_.spend(4 * static_cast<std::uint64_t>(grammar_.size()));
        if (more == 0) {
            for (int head = grammar_.start(); head < grammar_.size(); ++head) {
                if ((gaps.gap_ends(head, from) & reached) != 0) offer({head, body_});
            }
            return;
        }
        const std::uint64_t shape = shape_of(body_);
        const bool may_be_nonterminal = can_complete(2 * shape, more - 1),
                   may_be_terminal = can_complete(2 * shape + 1, more - 1);
        // Nonterminals come first, because the more general rule is the likelier one.
        for (int symbol = grammar_.size() - 1; symbol >= 0; --symbol) {
            const Places next =
                (grammar_.is_terminal(symbol) ? may_be_terminal : may_be_nonterminal) ? gaps.after(symbol, reached) : 0;
            if (next == 0) continue;
            body_.push_back(symbol);
            fill(gaps, from, next, more - 1);
            body_.pop_back();
        }
    }

    const CandidateQuery& query_;
    const IndexedGrammar& grammar_;
    Budget& budget_;
    const std::function<bool(const Production&)>& visit_;
    SampleTest test_;
    std::set<std::pair<int, Symbols>> seen_;
    std::map<std::pair<std::uint64_t, std::size_t>, bool> completable_;
    std::size_t longest_ = 3;
    std::size_t steps_ = 0;
    Symbols body_;
    bool is_wanted_ = true;
};

}  // namespace

void for_each_candidate(const CandidateQuery& query, Budget& budget,
                        const std::function<bool(const Production&)>& visit) {
    Candidates(query, budget, visit).run();
}

}  // namespace cfgrade
