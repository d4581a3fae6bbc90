// Each nonterminal is split by its role: how many marks it generates, how many come before them, and how many the word
// has in all. Roles are found from the start symbol down, by sharing a role's marks among the symbols of each of its
// rules.
#include "model/transform/reversal_normal_form.hpp"

#include <array>

#include "model/analysis.hpp"
#include "model/budget.hpp"
#include "model/containers.hpp"
#include "model/diagnostic.hpp"
#include "model/limits.hpp"
#include "model/reversal.hpp"
#include "model/transform/fresh_names.hpp"

namespace cfgrade {
namespace {

using Counts = unsigned;  ///< bit n: can generate exactly n marks

bool allows(Counts counts, int marks) { return (counts >> marks & 1) != 0; }

Counts sum(Counts first, Counts second, int marks) {
    Counts total = 0;
    for (int n = 0; n <= marks; ++n) total |= allows(first, n) ? second << n : 0;
    return total & ((2U << marks) - 1);
}

std::vector<Counts> mark_counts(const IndexedGrammar& grammar, int marks) {
    std::vector<Counts> counts(grammar.size());
    for (int letter = 0; letter < grammar.letters; ++letter)
        counts[letter] = grammar.names[letter] == reversal_mark ? 2 : 1;
    for (bool grew = true; grew;) {
        grew = false;
        for (const auto& rule : grammar.rules) {
            Counts body = 1;
            for (const int symbol : rule.body) body = sum(body, counts[symbol], marks);
            grew |= (body & ~counts[rule.head]) != 0;
            counts[rule.head] |= body;
        }
    }
    return counts;
}

/// A symbol in the part of generating `count` marks after `before` others. Without marks, the place is of no account.
struct Role {
    int symbol;
    int count = 0;
    int before = 0;
    int total = 0;

    std::strong_ordering operator<=>(const Role&) const = default;
};

/// Every way to share the marks of `role` among the symbols of `body`.
std::vector<std::vector<Role>> sharings(const Symbols& body, const Role& role, const std::vector<Counts>& counts) {
    std::vector<Counts> from(body.size() + 1, 1);
    for (std::size_t i = body.size(); i-- > 0;) from[i] = sum(counts[body[i]], from[i + 1], role.count);
    if (!allows(from[0], role.count)) return {};
    std::vector<std::pair<std::vector<Role>, int>> partial(1);  // with the marks that they use
    for (std::size_t i = 0; i < body.size(); ++i) {
        for (const auto& [roles, used] : std::exchange(partial, {})) {
            for (int n = 0; used + n <= role.count; ++n) {
                if (!allows(counts[body[i]], n) || !allows(from[i + 1], role.count - used - n)) continue;
                partial.emplace_back(
                    concatenated(roles, {n == 0 ? Role{body[i]} : Role{body[i], n, role.before + used, role.total}}),
                    used + n);
            }
        }
        if (partial.size() * body.size() > limits::grammar_size) throw TooLarge("normal-form-too-large"_message);
    }
    return mapped(partial, [](const auto& sharing) { return sharing.first; });
}

/// A symbol with the numbers of marks to its left and to its right.
struct Surroundings {
    int symbol, before, after;

    std::strong_ordering operator<=>(const Surroundings&) const = default;
};

/// Unlike the ways to share out a rule's marks, there are few of these for each symbol.
std::set<Surroundings> all_surroundings(const IndexedGrammar& grammar, const std::vector<Counts>& counts, int marks) {
    std::vector<Surroundings> open{{grammar.start(), 0, 0}};
    std::set<Surroundings> known(open.begin(), open.end());
    std::vector<std::array<Counts, limits::marks + 1>> seen(grammar.size());
    const auto add = [&](int symbol, Counts before, Counts after) {
        for (int left = 0; left <= marks; ++left) {
            const Counts fresh = allows(before, left) ? after & ~seen[symbol][left] : 0;
            seen[symbol][left] |= fresh;
            for (int right = 0; fresh != 0 && left + right <= marks; ++right) {
                if (allows(fresh, right) && known.insert({symbol, left, right}).second)
                    open.push_back({symbol, left, right});
            }
        }
    };
    while (!open.empty()) {
        const Surroundings head = open.back();
        open.pop_back();
        for (const int number : grammar.rules_for[head.symbol]) {
            const Symbols& body = grammar.rules[number].body;
            WorkMeter::count(100 * (body.size() + 1));
            std::vector<Counts> from(body.size() + 1, 1U << head.after);
            for (std::size_t i = body.size(); i-- > 0;) from[i] = sum(counts[body[i]], from[i + 1], marks);
            Counts before = 1U << head.before;
            for (std::size_t i = 0; i < body.size(); ++i) {
                if (!grammar.is_terminal(body[i])) add(body[i], before, from[i + 1]);
                before = sum(before, counts[body[i]], marks);
            }
        }
    }
    return known;
}

}  // namespace

bool MarkRange::has_the_middle() const { return first <= middle_mark(total) && middle_mark(total) <= last; }

std::map<std::string, std::set<MarkRange>> mark_ranges(const Grammar& grammar, int marks) {
    const IndexedGrammar indexed(grammar);
    const std::vector<Counts> counts = mark_counts(indexed, marks);
    std::map<std::string, std::set<MarkRange>> ranges;
    for (const auto& [symbol, before, after] : all_surroundings(indexed, counts, marks)) {
        for (int own = 0; before + own + after <= marks; ++own) {
            if (!allows(counts[symbol], own)) continue;
            ranges[indexed.names[symbol]].insert(own == 0 ? MarkRange{1, 0, 0}
                                                          : MarkRange{before + 1, before + own, before + own + after});
        }
    }
    return ranges;
}

Names middle_nonterminals(const Grammar& grammar, int marks) {
    auto ranges = mark_ranges(grammar, marks);
    return filtered(grammar.nonterminals, [&](const std::string& name) {
        return any_of(ranges[name], [](const MarkRange& range) { return range.has_the_middle(); });
    });
}

ReversalNormalForm reversal_normal_form(const Grammar& grammar, int marks) {
    const IndexedGrammar indexed(grammar);
    const std::vector<Counts> counts = mark_counts(indexed, marks);
    std::vector<Role> roles;
    for (int total = 0; total <= marks; ++total) {
        if (allows(counts[indexed.start()], total)) roles.push_back({indexed.start(), total, 0, total});
    }
    const std::vector<Role> starts = roles;
    std::set<Role> known(roles.begin(), roles.end());
    std::vector<std::pair<Role, std::vector<Role>>> rules;
    for (std::size_t next = 0, size = 0; next < roles.size(); ++next) {
        const Role role = roles[next];
        for (const int number : indexed.rules_for[role.symbol]) {
            for (const std::vector<Role>& body : sharings(indexed.rules[number].body, role, counts)) {
                rules.emplace_back(role, body);
                size += body.size();
                append(roles, filtered(body, [&](const Role& child) {
                           return !indexed.is_terminal(child.symbol) && known.insert(child).second;
                       }));
            }
            if (rules.size() > limits::rules || size > limits::grammar_size)
                throw TooLarge("normal-form-too-large"_message);
        }
    }

    std::vector<int> parts(indexed.size());
    for (const Role& role : roles) ++parts[role.symbol];
    FreshNames fresh(grammar);
    std::map<Role, std::string> name;
    ReversalNormalForm form;
    for (const Role& role : roles) {
        const MarkRange range{role.before + 1, role.before + role.count, role.total};
        const std::string& plain = indexed.names[role.symbol];
        name[role] = role.count == 0 || parts[role.symbol] == 1
                         ? plain
                         : fresh.like("[" + plain + "," + std::to_string(range.first) + "-" +
                                      std::to_string(range.last) + "/" + std::to_string(range.total) + "]");
        if (role.count == 0) continue;
        form.ranges[name[role]] = range;
        if (range.has_the_middle()) form.middle.push_back(name[role]);
    }
    const auto symbol_of = [&](const Role& role) {
        return indexed.is_terminal(role.symbol) ? terminal(indexed.names[role.symbol]) : nonterminal(name[role]);
    };
    const std::string start = starts.size() == 1 ? name[starts[0]] : fresh.like(grammar.start);
    std::vector<Rule> named;
    if (starts.size() > 1) named = mapped(starts, [&](const Role& role) { return Rule{start, {symbol_of(role)}}; });
    for (const auto& [head, body] : rules) named.push_back({name[head], mapped(body, symbol_of)});
    form.grammar = make_grammar(start, std::move(named));
    return form;
}

void make_reversal_normal_form(Transformation& work, const TransformOptions& options) {
    const Grammar& grammar = work.result();
    work.then({Algorithm::reversal_normal_form,
               {},
               reversal_normal_form(grammar, mark_bound(grammar, options.marks)).grammar});
}

}  // namespace cfgrade
