#pragma once

#include "model/notation/grammars/headers.hpp"
#include "model/notation/grammars/rule_text.hpp"

namespace cfgrade {

/// A line of a text about a grammar, with the lines that continue it.
struct GrammarLine {
    enum class Kind {
        rule,
        possible_rule,  ///< after a label, or with another arrow than the rules have; its neighbours decide
        quoted_rule,    ///< in a sentence or a heading
        header,
        derivation,
        move,  ///< of an automaton
        remark,
        comment,
        struck_out,
        broken,  ///< meant as a rule, but unreadable
    };

    Kind kind = Kind::remark;
    std::vector<int> numbers;
    bool follows_gap = false;
    /// Of a derivation, a quotation or a comment: what they would be if they were rules after all.
    std::vector<RuleText> rules = {};
    spellings::Arrow arrow = {};
    LocatedText words = {};        ///< a remark, a comment, or the label before a rule
    bool has_remark = false;       ///< after its rules
    bool may_be_a_header = false;  ///< like "T = a"; its declarations count only if it is no rule
    /// A rule that counts in spite of an unknown label, or a quotation that would be a whole grammar.
    bool is_a_close_call = false;
    bool opens_braces = false;
    bool closes_braces = false;
    Declarations declarations = {};
    Diagnostic fault = {};               ///< why it is broken, or cannot be a rule
    std::vector<Diagnostic> notes = {};  ///< they matter only if its rules are taken

    void make_derivation(Diagnostic why_no_rule) {
        kind = Kind::derivation;
        fault = std::move(why_no_rule);
    }

    void make_broken(Diagnostic why) {
        kind = Kind::broken;
        fault = std::move(why);
        rules.clear();
    }
};
using GrammarLines = std::vector<GrammarLine>;

/// The reader's first stage: says of each line what it is. `lines` have had their comments taken out.
GrammarLines classify_lines(const Lines& lines, const Survey& survey, const ReadOptions& options);

}  // namespace cfgrade
