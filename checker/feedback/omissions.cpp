// Each of the course's algorithms makes rules in families: all versions of a rule, each β with and without A', all
// right sides of a substituted nonterminal. A classic mistake leaves a family incomplete, in one place or in all.
#include "checker/feedback/omissions.hpp"

#include <map>

#include "model/analysis.hpp"
#include "model/containers.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

bool ends_in(const Form& body, const std::string& name) { return !body.empty() && body.back() == nonterminal(name); }
Form without_last(const Form& body) { return subrange(body, 0, body.size() - 1); }

class OmissionFinder {
public:
    OmissionFinder(const Grammar& source, const Grammar& answer, Budget& budget)
        : source_(source), answer_(answer), budget_(budget), present_(answer.rules.begin(), answer.rules.end()) {
        for (const Names& group : recursive_groups(source, Recursion::left)) append(recursive_, group);
        for (const Rule& rule : answer.rules) bodies_[rule.head].push_back(rule.body);
        if (!recursive_.empty()) helpers_ = filtered(answer.nonterminals, [&](auto& name) { return is_helper(name); });
    }

    std::vector<Omission> all() {
        add_family(&OmissionFinder::add_helper_rules);
        add_family(&OmissionFinder::add_stops);
        add_family(&OmissionFinder::add_betas);
        add_family(&OmissionFinder::add_tails);
        const std::vector<Omission> in_recursion = found_;
        add_family(&OmissionFinder::add_versions);
        add_family(&OmissionFinder::add_inherited);
        const std::vector<Rule> substituted = add_family(&OmissionFinder::add_substitutes);
        // What a nonterminal lacks is also lacking wherever it was substituted afterwards.
        for (const Omission& omission : substituted.empty() ? std::vector<Omission>{} : in_recursion)
            found_.push_back({omission.mistake, concatenated(omission.rules, substituted)});
        return found_;
    }

private:
    /// The mistake may have been made in one place, or everywhere. Returns the rules for the latter.
    std::vector<Rule> add_family(void (OmissionFinder::*add_members)()) {
        family_.clear();
        (this->*add_members)();
        std::vector<Rule> everywhere;
        for (const Omission& omission : family_) append(everywhere, omission.rules);
        append(found_, family_);
        if (family_.size() > 1) found_.push_back({family_[0].mistake, everywhere});
        return everywhere;
    }

    void add(const char* name, const Message& hint, const std::string& head, const std::vector<Form>& bodies) {
        std::vector<Rule> lacking;
        for (const Form& body : bodies) {
            budget_.spend(100 + (50 + 2 * answer_.nonterminals.size()) * body.size());
            const bool is_in_its_names = all_of(body, [&](const Symbol& symbol) {
                return symbol.is_terminal || contains(answer_.nonterminals, symbol.name);
            });
            if (is_in_its_names && body != Form{nonterminal(head)} && !present_.contains({head, body}))
                lacking.push_back({head, body});
        }
        if (!lacking.empty() && contains(answer_.nonterminals, head)) family_.push_back({{name, hint}, lacking});
    }

    /// The right sides of `head` that end in `helper`, without it.
    std::vector<Form> stems(const std::string& head, const std::string& helper) {
        budget_.spend(50 + 50 * bodies_[head].size());
        return mapped(filtered(bodies_[head], [&](const Form& body) { return ends_in(body, helper); }), without_last);
    }

    /// Whether it looks like an A': new, and at the end of a rule of its own or of a rule that also stands without it.
    bool is_helper(const std::string& name) {
        const auto has_it_as_a_tail = [&](const std::string& head) {
            return any_of(stems(head, name), [&](const Form& stem) { return present_.contains({head, stem}); });
        };
        return name != answer_.start && !contains(source_.nonterminals, name) &&
               (!stems(name, name).empty() || any_of(recursive_, has_it_as_a_tail) ||
                any_of(recursive_, [&](const std::string& head) { return is_tail_of_all(head, name); }));
    }

    bool is_tail_of_all(const std::string& head, const std::string& name) {
        return present_.contains({name, {}}) && stems(head, name).size() == bodies_[head].size();
    }

    /// The name of a terminal's helper tells which it is: Xa, X_a, <a>, a' or A.
    void add_helper_rules() {
        for (const std::string& name : answer_.nonterminals) {
            if (!bodies_[name].empty() || contains(source_.nonterminals, name)) continue;
            const std::string bare = name.substr(0, name.find_last_not_of("'>}]") + 1);
            for (const std::string& letter : terminals_of(source_)) {
                if (bare.ends_with(letter) || lower_case(bare) == letter)
                    add("helper-rules", "mistake-helper-rules"_message, name, {{terminal(letter)}});
            }
        }
    }

    void add_stops() {
        for (const std::string& helper : helpers_) {
            if (present_.contains({helper, {}})) continue;
            const std::vector<Form> alphas = stems(helper, helper);
            // With no way to stop and no β by itself, the student meant the variant with A' → ε.
            const bool needs_epsilon =
                alphas.size() == bodies_[helper].size() && any_of(recursive_, [&](auto& head) {
                    return !bodies_[head].empty() && stems(head, helper).size() == bodies_[head].size();
                });
            add("recursion-alpha", "mistake-recursion-alpha"_message.with("name", helper), helper,
                needs_epsilon ? std::vector<Form>(1) : alphas);
        }
    }

    void add_betas() {
        for (const std::string& helper : helpers_) {
            for (const std::string& head : present_.contains({helper, {}}) ? Names{} : recursive_) {
                add("recursion-beta", "mistake-recursion-beta"_message.with("name", head).with("helper", helper), head,
                    stems(head, helper));
            }
        }
    }

    void add_tails() {
        for (const std::string& helper : helpers_) {
            const Names owners = filtered(recursive_, [&](auto& head) { return !stems(head, helper).empty(); });
            for (const std::string& head : concatenated(owners.empty() ? recursive_ : owners, {helper})) {
                const auto lacks_it = [&](const Form& body) { return !ends_in(body, helper) && !body.empty(); };
                add("recursion-tail", "mistake-recursion-tail"_message.with("name", head).with("helper", helper), head,
                    mapped(filtered(bodies_[head], lacks_it),
                           [&](const Form& body) { return concatenated(body, {nonterminal(helper)}); }));
            }
        }
    }

    void add_versions() {
        const NameSet vanishing = nullable(source_), still_vanishing = nullable(answer_);
        const auto is_gone = [&](const Rule& rule) { return !present_.contains(rule); };
        for (const Rule& rule : concatenated(answer_.rules, filtered(source_.rules, is_gone))) {
            std::vector<Form> versions(1);
            for (const Symbol& symbol : rule.body) {
                budget_.spend(versions.size() * (20 + 20 * rule.body.size()));
                const bool must_be_optional = !symbol.is_terminal && vanishing.contains(symbol.name) &&
                                              (!still_vanishing.contains(symbol.name) || symbol.name == answer_.start);
                const std::vector<Form> lacking_it = must_be_optional ? versions : std::vector<Form>{};
                for (Form& version : versions) version.push_back(symbol);
                append(versions, lacking_it);
            }
            std::erase_if(versions, [&](const Form& version) { return version.empty() || version == rule.body; });
            add("nullable-combination", "mistake-nullable-combination"_message.with("rule", rule), rule.head, versions);
        }
    }

    void add_inherited() {
        const IndexedGrammar indexed(source_);
        const Graph chains = recursion_graph(indexed, Recursion::cycle);
        const auto is_unit = [](const Form& body) { return Rule{"", body}.is_unit(); };
        for (int from = indexed.start(); from < indexed.size(); ++from) {
            const std::string& head = indexed.names[from];
            if (any_of(bodies_[head], is_unit)) continue;
            for (const int to : subrange(reached_from(chains, from), 1)) {
                std::vector<Form> bodies = bodies_[indexed.names[to]];
                if (bodies.empty())
                    bodies = mapped(indexed.rules_for[to], [&](int n) { return source_.rules[n].body; });
                std::erase_if(bodies, [&](const Form& body) { return body.empty() || is_unit(body); });
                add("unit-chain", "mistake-unit-chain"_message.with("from", head).with("to", indexed.names[to]), head,
                    bodies);
            }
        }
    }

    /// Where a leading nonterminal was replaced, the rule that it stood in holds all that is missing.
    void add_substitutes() {
        for (const Rule& rule : source_.rules) {
            const Form& body = rule.body;
            if (body.size() < 2 || body[0].is_terminal) continue;
            const bool is_direct = body[0].name == rule.head;
            const Form replaced = is_direct ? subrange(body, 1) : body;
            if (replaced[0].is_terminal) continue;
            const Names tails = filtered(helpers_, [&](auto& helper) { return !stems(rule.head, helper).empty(); });
            for (const std::string& head : is_direct ? tails : Names{rule.head}) {
                if (!contains(answer_.nonterminals, replaced[0].name) && !is_direct) {
                    add_substitutes_of(head, replaced, rules_of(source_, replaced[0].name), tails);
                } else {
                    add_substitutes_of(head, replaced, {{"", {replaced[0]}}}, tails);
                }
            }
        }
    }

    void add_substitutes_of(const std::string& head, const Form& body, const std::vector<Rule>& firsts,
                            const Names& tails) {
        const auto stands_unreplaced = [&](const Form& own) { return subrange(own, 0, body.size()) == body; };
        if (any_of(bodies_[head], stands_unreplaced)) return;
        std::vector<Form> bodies;
        for (const Rule& first : firsts) {
            const Form stem = spliced(body, 0, 1, first.body);
            if (tails.empty() || !present_.contains({tails[0], {}})) bodies.push_back(stem);
            for (const std::string& tail : tails) bodies.push_back(concatenated(stem, {nonterminal(tail)}));
        }
        add("substitution", "mistake-substitution"_message.with("replaced", body[0].name).with("name", head), head,
            bodies);
    }

    const Grammar& source_;
    const Grammar& answer_;
    Budget& budget_;
    std::set<Rule> present_;
    std::map<std::string, std::vector<Form>> bodies_;  ///< of the answer
    Names recursive_;                                  ///< on the left, in the source
    Names helpers_;
    std::vector<Omission> family_, found_;
};

}  // namespace

std::vector<Omission> possible_omissions(const Grammar& source, const Grammar& answer, Budget& budget) {
    return OmissionFinder(source, answer, budget).all();
}

}  // namespace cfgrade
