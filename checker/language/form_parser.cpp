// Like Chart, but a form is short enough for one machine word of ends, and the rules stay as they are in a trie, so
// that adding thousands of claims as rules costs next to nothing.
#include "checker/language/form_parser.hpp"

#include <bit>

#include "model/containers.hpp"

namespace cfgrade {

int FormParser::add(int head, const Symbols& body) {
    int node = body[0];
    for (std::size_t i = 1; i < body.size(); ++i) {
        const auto* edge = first_where(trie_[node].edges, [&](const auto& known) { return known.first == body[i]; });
        const int next = edge != nullptr ? edge->second : static_cast<int>(trie_.size());
        if (edge == nullptr) {
            trie_[node].edges.emplace_back(body[i], next);
            trie_.emplace_back();
        }
        node = next;
    }
    const int number = static_cast<int>(rules_.size());
    rules_.push_back({head, body});
    trie_[node].rules.push_back(number);
    rules_for_[head].push_back(number);
    return number;
}

inline FormParser::Places FormParser::ends_after(int symbol, Places from) const {
    Places reached = 0;
    for (from &= starts_[symbol]; from != 0; from &= from - 1)
        reached |= ends_[std::countr_zero(from) * symbols_ + symbol];
    return reached;
}

inline void FormParser::add_ends(int symbol, std::size_t from, Places places) {
    const Places known = ends(symbol, from);
    if ((places & ~known) == 0) return;
    starts_[symbol] |= Places{1} << from;
    ends_[from * symbols_ + symbol] = known | places;
    pending_.emplace_back(symbol, places & ~known);
}

void FormParser::parse(const Symbols& form, Budget& budget) {
    form_ = form;
    std::fill(starts_.begin(), starts_.end(), 0);
    if (form.size() > longest_form) {
        form_.clear();
        return;
    }
    if (ends_.size() < form.size() * symbols_) ends_.resize(form.size() * symbols_);
    std::uint64_t work = 30 + symbols_ / 8;
    for (std::size_t from = form.size(); from-- > 0;) {
        const auto complete = [&](const Node& node, Places places) {
            for (const int rule : node.rules) {
                if (rules_[rule].is_on) add_ends(rules_[rule].head, from, places);
            }
            work += node.rules.size();
        };
        add_ends(form[from], from, Places{2} << from);
        complete(trie_[form[from]], Places{2} << from);
        while (!pending_.empty()) {
            const auto [node, places] = pending_.back();
            pending_.pop_back();
            work += 2 + trie_[node].edges.size();
            for (const auto& [symbol, next] : trie_[node].edges) {
                const Places reached = ends_after(symbol, places);
                if (reached == 0) continue;
                complete(trie_[next], reached);
                if (!trie_[next].edges.empty()) pending_.emplace_back(next, reached);
            }
        }
        budget.spend(std::exchange(work, 0));
    }
}

// Each call goes into a shorter span or ends at a symbol of the form, so the depth is within longest_form.
void FormParser::extract(int symbol, std::size_t from, std::size_t to, std::size_t at, std::vector<Step>& steps) const {
    if (to == from + 1 && form_[from] == symbol) return;
    for (const int number : rules_for_[symbol]) {
        const Symbols& body = rules_[number].body;
        if (!rules_[number].is_on || body.size() > to - from ||
            (body.size() == 1 && (to > from + 1 || form_[from] != body[0])) || ends(body[0], from) == 0)
            continue;
        std::vector<Places> reached{Places{1} << from};
        for (const int part : body) reached.push_back(ends_after(part, reached.back()));
        if ((reached.back() >> to & 1) == 0) continue;
        std::vector<std::size_t> cuts(body.size() + 1, to);
        for (std::size_t i = body.size(); i-- > 0;) {
            // The first place that the symbols before reach, and from which this one reaches the next cut.
            const auto fits = [&](std::size_t cut) {
                return (reached[i] >> cut & 1) != 0 && (ends(body[i], cut) >> cuts[i + 1] & 1) != 0;
            };
            cuts[i] = from;
            while (!fits(cuts[i])) ++cuts[i];
        }
        for (std::size_t i = 0; i < body.size(); ++i) extract(body[i], cuts[i], cuts[i + 1], at + i, steps);
        steps.push_back({number, at});
        return;
    }
}

std::vector<FormParser::Step> FormParser::reductions(int symbol) const {
    std::vector<Step> steps;
    extract(symbol, 0, form_.size(), 0, steps);
    return steps;
}

}  // namespace cfgrade
