#include "classroom/mistake_names.hpp"

#include <map>

#include "model/containers.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

/// By the names of classic mistakes, the kinds of findings and the keys of messages.
const std::map<std::string, std::string>& descriptions() {
    static const std::map<std::string, std::string> by_name = [] {
        const std::vector<std::pair<const char*, const char*>> rows{
            {"language", "a wrong language, by no classic mistake"},
            {"syntax", "an answer that cannot be read"},
            {"lost-epsilon", "the empty word lost"},
            {"nullable-combination", "a combination of nullable symbols forgotten"},
            {"useless-order", "useless symbols removed in the wrong order"},
            {"recursion-beta", "A → β forgotten"},
            {"recursion-alpha", "A' → α forgotten"},
            {"recursion-tail", "A → βA' or A' → αA' forgotten"},
            {"substitution", "an alternative skipped in a substitution"},
            {"unit-chain", "a unit chain not followed to its end"},
            {"conventions", "another way of accepting, or the stack upside down"},
            {"cancelled", "a right yes cancelled by a wrong one"},
            {"pasted", "the final grammar under every heading"},
            {"helper-rules", "a helper rule such as Xa → a forgotten"},
            {"rule-to-blame likeliest-rule-to-blame", "a slip in a rule"},
            {"rules-fall-short shortfall shortfall-of-namesake", "a rule missing"},
            {"never-finish", "a nonterminal that can never finish"},
            {"move-to-blame likeliest-move-to-blame", "a slip in a move"},
            {"moves-fall-short", "a move missing"},
            {"finals-to-blame", "wrong final states"},
            {"grammar-extra-word automaton-extra-word", "words too many, by no small slip"},
            {"grammar-missing-word automaton-missing-word", "words missing, by no small slip"},
            {"start-on-right-side epsilon-rule-of-used-start", "S → ε with S on a right side"},
            {"unit-rule", "a unit rule left"},
            {"too-long-for-cnf", "a right side of more than two symbols in CNF"},
            {"terminal-not-alone", "a terminal beside another symbol in CNF"},
            {"no-leading-terminal", "a right side that does not begin with a terminal"},
            {"inner-terminal", "a terminal after the first symbol in GNF"},
            {"inner-nonterminal", "a nonterminal before the end of a right-linear rule"},
            {"epsilon-rule epsilon-rule-forbidden", "an ε-rule left"},
            {"useless-without-rule non-generating", "a non-generating symbol left"},
            {"unreachable late-unreachable", "an unreachable symbol left"},
            {"cycle", "a cycle left"},
            {"left-recursion direct-left-recursion", "left recursion left"},
            {"common-prefix", "a common prefix left"},
            {"ll1-conflict ll1-conflict-at-end", "an LL(1) conflict left"},
            {"two-trees more-trees", "a word with two trees"},
            {"rival-moves", "two moves that compete"},
            {"other-acceptance", "another way of accepting than was asked for"},
            {"cell-has-stranger other-cell-has-stranger", "a nonterminal too many in a CYK cell"},
            {"cell-incomplete other-cell-incomplete", "a nonterminal missing from a CYK cell"},
            {"set-left-out", "a FIRST or FOLLOW set left out"},
            {"set-lacks-a-member", "a member missing from a FIRST or FOLLOW set"},
            {"stranger-in-first end-in-first", "a symbol too many in a FIRST set"},
            {"epsilon-in-first", "ε in FIRST of a nonterminal that is not nullable"},
            {"stranger-in-follow end-in-follow", "a symbol too many in a FOLLOW set"},
            {"epsilon-in-follow", "ε in a FOLLOW set"},
            {"cell-by-first", "a rule missing under a terminal of its FIRST set"},
            {"cell-by-follow", "a nullable rule missing under a symbol of FOLLOW"},
            {"cell-lacks-a-rule", "a rule missing from the LL(1) table"},
            {"cell-has-rule-outside-first", "a rule under a terminal outside its FIRST set"},
            {"cell-has-rule-outside-follow", "a nullable rule under a symbol outside FOLLOW"},
            {"column-for-epsilon", "a column for ε in the LL(1) table"},
            {"step-not-leftmost rule-not-leftmost", "a step that is no leftmost step"},
            {"step-not-rightmost rule-not-rightmost", "a step that is no rightmost step"},
            {"step-by-no-rule node-by-no-rule row-with-foreign-rule cell-has-foreign-rule",
             "a rule that the grammar does not have"},
            {"derivation-unfinished tree-unfinished trace-stops-early trace-does-not-accept run-does-not-accept",
             "a derivation, tree, trace or run left unfinished"},
            {"derivation-goes-astray tree-of-another-word", "a derivation or tree of another word"},
            {"derivations-alike trees-alike", "the same tree twice"},
            {"row-shows-other-state row-shows-other-configuration", "a row with a wrong stack or input"},
            {"row-impossible row-has-other-action", "a wrong action of the parser"},
            {"word-is-a-member", "a word of the language rejected"},
            {"word-is-no-member", "a word outside the language accepted"},
            {"verdict-should-be-yes", "no for yes"},
            {"verdict-should-be-no", "yes for no"},
            {"evidence-missing", "a no without evidence"},
            {"cell-has-no-conflict", "a conflict claimed for a cell without one"},
            {"ordering-contradicted", "an ordering that the rules contradict"},
            {"stranger-in-set-nullable", "a nonterminal wrongly called nullable"},
            {"incomplete-set-nullable", "a nullable nonterminal overlooked"},
            {"stranger-in-set-generating", "a nonterminal wrongly called generating"},
            {"incomplete-set-generating", "a generating nonterminal overlooked"},
            {"stranger-in-set-reachable", "a nonterminal wrongly called reachable"},
            {"incomplete-set-reachable", "a reachable nonterminal overlooked"}};
        std::map<std::string, std::string> all;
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

std::string description_of_mistake(const std::string& name) {
    return descriptions().contains(name) ? descriptions().at(name) : "another fault in '" + name + "'";
}

}  // namespace cfgrade
