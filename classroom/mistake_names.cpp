#include "classroom/mistake_names.hpp"

#include <map>

#include "checker/phrasing/phrasebook.hpp"
#include "model/containers.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

/// By the names of classic mistakes, the kinds of findings and the keys of messages.
const std::map<std::string, Message>& descriptions() {
    static const std::map<std::string, Message> by_name = [] {
        const std::vector<std::pair<const char*, Message>> rows{
            {"language", "fault-language"_message},
            {"syntax", "fault-syntax"_message},
            {"lost-epsilon", "fault-lost-epsilon"_message},
            {"nullable-combination", "fault-nullable-combination"_message},
            {"useless-order", "fault-useless-order"_message},
            {"recursion-beta", "fault-recursion-beta"_message},
            {"recursion-alpha", "fault-recursion-alpha"_message},
            {"recursion-tail", "fault-recursion-tail"_message},
            {"substitution", "fault-substitution"_message},
            {"unit-chain", "fault-unit-chain"_message},
            {"conventions", "fault-conventions"_message},
            {"cancelled", "fault-cancelled"_message},
            {"pasted", "fault-pasted"_message},
            {"helper-rules", "fault-helper-rules"_message},
            {"closure-forgotten mistake-closure-forgotten closure-finals", "fault-closure-forgotten"_message},
            {"subset-finals mistake-subset-finals product-finals concatenation-keeps-finals reversal-keeps-ends "
             "star-without-epsilon star-without-new-start",
             "fault-finals-to-blame"_message},
            {"complement-without-sink product-without-sinks move-is-missing", "fault-sink-forgotten"_message},
            {"complement-of-nondeterministic", "fault-complement-of-nondeterministic"_message},
            {"refinement-stopped states-differ", "fault-states-differ"_message},
            {"states-equivalent", "fault-states-equivalent"_message},
            {"regex-part-to-blame", "fault-regex-part"_message},
            {"rule-to-blame likeliest-rule-to-blame", "fault-rule-to-blame"_message},
            {"rules-fall-short shortfall shortfall-of-namesake", "fault-rules-fall-short"_message},
            {"never-finish", "fault-never-finish"_message},
            {"move-to-blame likeliest-move-to-blame", "fault-move-to-blame"_message},
            {"moves-fall-short", "fault-moves-fall-short"_message},
            {"finals-to-blame likeliest-finals-to-blame", "fault-finals-to-blame"_message},
            {"grammar-extra-word automaton-extra-word regex-extra-word", "fault-grammar-extra-word"_message},
            {"grammar-missing-word automaton-missing-word regex-missing-word", "fault-grammar-missing-word"_message},
            {"start-on-right-side epsilon-rule-of-used-start", "fault-start-on-right-side"_message},
            {"unit-rule", "fault-unit-rule"_message},
            {"too-long-for-cnf", "fault-too-long-for-cnf"_message},
            {"terminal-not-alone", "fault-terminal-not-alone"_message},
            {"no-leading-terminal", "fault-no-leading-terminal"_message},
            {"inner-terminal", "fault-inner-terminal"_message},
            {"inner-nonterminal", "fault-inner-nonterminal"_message},
            {"epsilon-rule epsilon-rule-forbidden", "fault-epsilon-rule"_message},
            {"useless-without-rule non-generating", "fault-useless-without-rule"_message},
            {"unreachable late-unreachable", "fault-unreachable"_message},
            {"cycle", "fault-cycle"_message},
            {"left-recursion direct-left-recursion", "fault-left-recursion"_message},
            {"common-prefix", "fault-common-prefix"_message},
            {"ll1-conflict ll1-conflict-at-end", "fault-ll1-conflict"_message},
            {"two-trees more-trees", "fault-two-trees"_message},
            {"rival-moves several-targets", "fault-rival-moves"_message},
            {"other-acceptance", "fault-other-acceptance"_message},
            {"cell-has-stranger other-cell-has-stranger", "fault-cell-has-stranger"_message},
            {"cell-incomplete other-cell-incomplete", "fault-cell-incomplete"_message},
            {"set-left-out", "fault-set-left-out"_message},
            {"set-lacks-a-member", "fault-set-lacks-a-member"_message},
            {"stranger-in-first end-in-first", "fault-stranger-in-first"_message},
            {"epsilon-in-first", "fault-epsilon-in-first"_message},
            {"stranger-in-follow end-in-follow", "fault-stranger-in-follow"_message},
            {"epsilon-in-follow", "fault-epsilon-in-follow"_message},
            {"cell-by-first", "fault-cell-by-first"_message},
            {"cell-by-follow", "fault-cell-by-follow"_message},
            {"cell-lacks-a-rule", "fault-cell-lacks-a-rule"_message},
            {"cell-has-rule-outside-first", "fault-cell-has-rule-outside-first"_message},
            {"cell-has-rule-outside-follow", "fault-cell-has-rule-outside-follow"_message},
            {"column-for-epsilon", "fault-column-for-epsilon"_message},
            {"step-not-leftmost rule-not-leftmost", "fault-step-not-leftmost"_message},
            {"step-not-rightmost rule-not-rightmost", "fault-step-not-rightmost"_message},
            {"step-by-no-rule node-by-no-rule row-with-foreign-rule cell-has-foreign-rule",
             "fault-step-by-no-rule"_message},
            {"derivation-unfinished tree-unfinished trace-stops-early trace-does-not-accept run-does-not-accept",
             "fault-derivation-unfinished"_message},
            {"derivation-goes-astray tree-of-another-word", "fault-derivation-goes-astray"_message},
            {"derivations-alike trees-alike", "fault-derivations-alike"_message},
            {"row-shows-other-state row-shows-other-configuration", "fault-row-shows-other-state"_message},
            {"row-impossible row-has-other-action", "fault-row-impossible"_message},
            {"word-is-a-member", "fault-word-is-a-member"_message},
            {"word-is-no-member", "fault-word-is-no-member"_message},
            {"verdict-should-be-yes", "fault-verdict-should-be-yes"_message},
            {"verdict-should-be-no", "fault-verdict-should-be-no"_message},
            {"evidence-missing", "fault-evidence-missing"_message},
            {"cell-has-no-conflict", "fault-cell-has-no-conflict"_message},
            {"ordering-contradicted", "fault-ordering-contradicted"_message},
            {"stranger-in-set-nullable", "fault-stranger-in-set-nullable"_message},
            {"incomplete-set-nullable", "fault-incomplete-set-nullable"_message},
            {"stranger-in-set-generating", "fault-stranger-in-set-generating"_message},
            {"incomplete-set-generating", "fault-incomplete-set-generating"_message},
            {"stranger-in-set-reachable", "fault-stranger-in-set-reachable"_message},
            {"incomplete-set-reachable", "fault-incomplete-set-reachable"_message}};
        std::map<std::string, Message> all;
        for (const auto& [names, description] : rows) {
            for (const std::string& name : split(names, ' ')) all[name] = description;
        }
        return all;
    }();
    return by_name;
}

}  // namespace

std::string name_of_mistake(const Finding& finding) {
    if (!finding.mistake.empty()) return finding.mistake;
    if (finding.kind == "syntax") return finding.kind;
    // The first detail is the cause, where one is known. A set's fault may come with the right set.
    const SlotValue* inner = finding.message.find("fault");
    const Message& headline =
        inner != nullptr && std::holds_alternative<Message>(*inner) ? std::get<Message>(*inner) : finding.message;
    for (const Message& message : concatenated(subrange(finding.details, 0, 1), {headline})) {
        if (descriptions().contains(message.key())) return message.key();
    }
    return finding.kind;
}

Message description_of_mistake(const std::string& name) {
    if (descriptions().contains(name)) return descriptions().at(name);
    return "another-fault"_message.with("name",
                                        Phrasebook().has("part-" + name) ? part_named(name) : untranslated(name));
}

}  // namespace cfgrade
