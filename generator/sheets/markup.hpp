#pragma once

#include <string>

#include "checker/language/parse_tree.hpp"
#include "checker/phrasing/phrasebook.hpp"
#include "model/automaton.hpp"
#include "model/value.hpp"

namespace cfgrade {

enum class SheetFormat { markdown, html, latex, text };

/// Also the files' extensions.
inline std::vector<std::string> keywords(SheetFormat) { return {"md", "html", "tex"}; }

/// By its name on the command line: text, markdown, html or latex.
std::optional<SheetFormat> format_called(const std::string& name);

/// The pieces of a document in one format. Parameters called `markup` are in that format already; all else is escaped.
class Markup {
public:
    explicit Markup(SheetFormat format, Phrasebook phrases = Phrasebook())
        : format_(format), phrases_(std::move(phrases)) {}

    [[nodiscard]] SheetFormat format() const { return format_; }
    [[nodiscard]] const Phrasebook& phrases() const { return phrases_; }
    [[nodiscard]] const char* choose(const char* markdown, const char* html, const char* latex, const char* text) const;

    // Inline.
    [[nodiscard]] std::string text(const std::string& plain) const;
    /// A text of the exercise, in which $…$ is mathematics. That of a ready spec or of the bank is translated.
    [[nodiscard]] std::string typeset(const std::string& plain) const;
    [[nodiscard]] std::string code(const std::string& plain) const;
    [[nodiscard]] std::string form(const Form& form) const;
    [[nodiscard]] std::string name(const std::string& nonterminal) const;
    [[nodiscard]] std::string set(const Form& members) const;
    /// Rules with one head share it: A → α | β.
    [[nodiscard]] std::string rules(const std::vector<Rule>& rules) const;

    // Blocks.
    [[nodiscard]] std::string heading(int level, const std::string& markup) const;
    [[nodiscard]] std::string paragraph(const std::string& markup) const;
    [[nodiscard]] std::string list(const Names& markup) const;
    /// Indented, without bullets.
    [[nodiscard]] std::string lines(const Names& markup) const;
    /// The first row is the header.
    [[nodiscard]] std::string table(const std::vector<Names>& markup) const;
    [[nodiscard]] std::string verbatim(const std::string& plain) const;
    /// Against `before`, if given, new rules are marked and removed ones struck out.
    [[nodiscard]] std::string grammar(const Grammar& grammar, const Grammar* before = nullptr) const;
    [[nodiscard]] std::string numbered_rules(const Grammar& grammar) const;
    [[nodiscard]] std::string tree(const ParseTree& tree) const;
    /// A line for each group of moves with one left side.
    [[nodiscard]] std::string transitions(const std::vector<std::vector<Move>>& groups) const;
    /// Empty in a format without pictures, and for an automaton that is too large for one.
    [[nodiscard]] std::string diagram(const Value& automaton) const;

private:
    /// A form without the wrapping that makes it mathematics.
    [[nodiscard]] std::string unframed(const Form& form) const;
    [[nodiscard]] std::string math(const std::string& content) const;

    SheetFormat format_;
    Phrasebook phrases_;
};

}  // namespace cfgrade
