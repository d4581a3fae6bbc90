#pragma once

#include "model/notation/grammars/survey.hpp"

namespace cfgrade {

/// One left side with its alternatives, continuation lines joined, and not yet split into symbols.
struct RuleText {
    LocatedText head;
    LocatedText body;
    Position arrow;
    /// The alternatives as read with the left sides of the whole text, which is enough to see what uses what.
    std::vector<Rule> sketch = {};
    std::string name = {};  ///< of the left side, as the sketches spell it
};

/// A line's rules, apart from what follows them.
struct CutLine {
    enum class Ending {
        clean,       ///< nothing follows, or a remark that is set off
        tag,         ///< a few words follow
        sentence,    ///< the rules are the beginning of a sentence
        derivation,  ///< a further arrow follows; `forms` has the steps
        unclear,     ///< words stand between alternatives
    };

    std::vector<RuleText> rules;  ///< in a continuation line the first has no head
    LocatedTexts forms;
    LocatedText rest;
    Ending ending = Ending::clean;
    bool closes_braces = false;
    std::vector<Diagnostic> notes;
};

/// What the lines before have left open.
struct RuleContext {
    spellings::Arrow arrow;
    bool is_in_braces = false;
    bool more_rules_follow = false;
    bool has_remarks = true;
};

/// Cuts what follows an arrow, and begins a new rule wherever a separator, a name and an arrow follow.
CutLine cut_rules(const RuleText& first, const RuleContext& context, const Survey& survey);

/// Past an arrow without a left side, which adds an alternative to a rule with the arrow `own`; 0 if there is none.
std::size_t alternative_arrow_end(const LocatedText& text, std::size_t at, const spellings::Arrow& own);

}  // namespace cfgrade
