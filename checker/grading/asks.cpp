#include "checker/grading/asks.hpp"

#include "checker/feedback/blame.hpp"
#include "checker/forms/evidence.hpp"
#include "model/analysis.hpp"
#include "model/containers.hpp"
#include "model/limits.hpp"
#include "model/notation/keywords.hpp"
#include "model/text/strings.hpp"
#include "model/transform/fresh_names.hpp"
#include "model/transform/normal_forms.hpp"

namespace cfgrade {
namespace {

NameSet folded(const Names& names) {
    const Names keys = mapped(names, folded_name);
    return {keys.begin(), keys.end()};
}

/// Some courses count the terminals among the generating and the reachable symbols.
Names stated_nonterminals(Ask ask, Names stated, const Grammar& source) {
    const Names terminals = terminals_of(source);
    if (ask != Ask::nullable) std::erase_if(stated, [&](const std::string& name) { return contains(terminals, name); });
    return stated;
}

/// The reachable set may be taken before or after the non-generating symbols go. A name that is only in the former
/// shows which was meant.
Names meant_set(Ask ask, const Names& stated, const Grammar& source) {
    const Names asked = asked_set(ask, source);
    if (ask != Ask::reachable) return asked;
    const NameSet reached = reachable(source), stated_keys = folded(stated);
    const Names all = filtered(source.nonterminals, [&](const std::string& name) { return reached.contains(name); });
    const bool means_all = any_of(all, [&](const std::string& name) {
        return !contains(asked, name) && stated_keys.contains(folded_name(name));
    });
    return means_all ? all : asked;
}

struct Checked {
    std::vector<Message> faults;
    double share = faults.empty() ? 1 : 0;
    Message remark = {};
};

/// The share of the members that are named, less that of the others. So naming all or none earns nothing.
Checked check_set(Ask ask, const Names& as_written, const Grammar& source, Feedback level) {
    const Names stated = stated_nonterminals(ask, as_written, source), right = meant_set(ask, stated, source);
    const NameSet keys = folded(right), own_keys = folded(stated);
    if (own_keys == keys) return {};
    const Names strangers =
        filtered(stated, [&](const std::string& name) { return !keys.contains(folded_name(name)); });
    const auto found = count_where(keys, [&](const std::string& key) { return own_keys.contains(key); });
    const auto ratio = [](auto part, std::size_t all) { return static_cast<double>(part) / static_cast<double>(all); };
    const std::size_t others = source.nonterminals.size() - right.size(), wrong = folded(strangers).size();
    Checked checked{
        {},
        keys.empty() ? 0 : std::max(0.0, ratio(found, keys.size()) - ratio(wrong, others > 0 ? others : keys.size())),
        "share-of-members"_message.with("right", found).with("count", keys.size()).with("wrong", wrong)};
    for (const std::string& name : subrange(strangers, 0, limits::named_faults))
        add_once(checked.faults, Message::of_family("stranger-in-set", keyword(ask)).with("name", name));
    if (std::cmp_less(found, keys.size())) checked.faults.push_back(Message::of_family("incomplete-set", keyword(ask)));
    if (level == Feedback::verdict) return {{Message::of_family("wrong-set", keyword(ask))}, checked.share};
    if (level == Feedback::repair)
        checked.faults.back() =
            "right-set"_message.with("fault", checked.faults.back()).with("set", slot::Set{mapped(right, nonterminal)});
    return checked;
}

/// Empty if the algorithm, run on `source` with this ordering, could have led to the answer. `known` are the names that
/// it may hold.
Message fault_against(const Names& stated, const Grammar& source, const Grammar& answer, const NameSet& known) {
    const Names order = mapped(stated, folded_name);
    if (folded(stated).size() < stated.size()) return "ordering-repeats"_message;
    const auto rank = [&](const std::string& name) {
        return std::find(order.begin(), order.end(), folded_name(name)) - order.begin();
    };
    for (const std::string& name : stated) {
        if (!known.contains(folded_name(name))) return "ordering-stranger"_message.with("name", name);
    }
    for (const Names& group : recursive_groups(source, Recursion::left)) {
        for (const std::string& name : subrange(group, 0, 100)) {
            if (!contains(order, folded_name(name))) return "ordering-incomplete"_message.with("name", name);
        }
        const NameSet members(group.begin(), group.end());
        for (const Rule& rule : answer.rules) {
            if (rule.body.empty() || rule.body[0].is_terminal || !members.contains(rule.head) ||
                !members.contains(rule.body[0].name) || rank(rule.body[0].name) >= rank(rule.head))
                continue;
            return "ordering-contradicted"_message.with("rule", rule)
                .with("earlier", rule.body[0].name)
                .with("later", rule.head);
        }
    }
    return {};
}

/// The algorithm wants a proper grammar, so the ordering may be that of the source after any usual clean-up.
std::vector<Grammar> cleaned_up(const Grammar& source, const Grammar& answer, const Conventions& conventions) {
    std::vector<Grammar> versions{without_useless(source)};
    // A cycle is merged into whichever of its members the student kept.
    for (const Names& cycle : subrange(recursive_groups(versions[0], Recursion::cycle), 0, 20)) {
        const NameSet members(cycle.begin(), cycle.end());
        const std::string* kept = first_where(answer.nonterminals, [&](auto& name) { return members.contains(name); });
        if (kept == nullptr) continue;
        Counterparts survivor;
        for (const std::string& name : cycle) survivor[name] = *kept;
        Grammar merged = renamed(versions.back(), survivor);
        std::erase_if(merged.rules, [](const Rule& rule) { return rule.body == Form{nonterminal(rule.head)}; });
        versions.push_back(make_grammar(merged.start, merged.rules));
    }
    try {
        Transformation work{source};
        for (const auto clean : {make_epsilon_free, make_unit_free, make_reduced}) {
            clean(work, {.conventions = conventions});
            versions.push_back(work.result());
        }
        Transformation proper{source};
        make_proper(proper, {.conventions = conventions});
        versions.push_back(proper.result());
    } catch (const TooLarge&) {
        // Nobody did that by hand.
    }
    return versions;
}

Message ordering_fault(const Names& stated, const Grammar& source, const Grammar& answer,
                       const Conventions& conventions) {
    const NameSet known = folded(concatenated(source.nonterminals, answer.nonterminals));
    if (fault_against(stated, source, answer, known).empty()) return {};
    const std::vector<Grammar> versions = cleaned_up(source, answer, conventions);
    const auto fits = [&](const Grammar& version) { return fault_against(stated, version, answer, known).empty(); };
    return any_of(versions, fits) ? Message{} : fault_against(stated, versions[0], answer, known);
}

}  // namespace

Names asked_set(Ask ask, const Grammar& source) {
    NameSet set = ask == Ask::nullable ? nullable(source) : generating(source);
    if (ask == Ask::reachable) set = reachable(restricted_to(source, set));
    return filtered(source.nonterminals, [&](const std::string& name) { return set.contains(name); });
}

void grade_asks(const ExerciseStep& step, const Reading& reading, const std::vector<const Grammar*>& sources,
                bool has_credit, const Exercise& exercise, StepGrade& grade) {
    const Feedback level = exercise.feedback;
    for (const Ask ask : step.ask) {
        const std::string name = keyword(ask);
        const auto entry = reading.stated.find(ask);
        Checked checked;
        if (entry == reading.stated.end()) {
            checked = {{Message::of_family("missing", name)}};
        } else if (ask == Ask::ordering) {
            const Message fault = has_credit && reading.value.is_grammar()
                                      ? ordering_fault(subrange(entry->second.names, 0, 500), *sources.back(),
                                                       reading.value.grammar(), exercise.conventions)
                                      : "ordering-without-grammar"_message;
            if (!fault.empty()) checked = {{level == Feedback::verdict ? "ordering-wrong"_message : fault}};
        } else {
            checked = check_set(ask, entry->second.names, *sources.back(), level);
            if (sources.size() > 1 && checked.share < 1) {
                const Checked in_the_task = check_set(ask, entry->second.names, *sources.front(), level);
                if (in_the_task.share > checked.share) checked = in_the_task;
            }
        }
        const bool earns = checked.faults.empty() || (exercise.near_miss > 0 && checked.share > 0);
        grade.parts.push_back({name, step.weight(name), earns ? checked.share : 0, earns ? checked.remark : Message{}});
        for (const Message& fault : checked.faults)
            grade.findings.push_back({name, fault, entry == reading.stated.end() ? Position{} : entry->second.at});
    }
}

}  // namespace cfgrade
