#pragma once

#include <utility>

#include "model/notation/rule_start.hpp"
#include "model/notation/statements.hpp"
#include "model/notation/survey.hpp"

namespace cfgrade {

/// Gathers the text of each rule, which may share a line with others or span several.
class RuleCollector {
public:
    /// `next` is kept up to date by the caller: the index in `lines` of the line after the present one.
    RuleCollector(const Lines& lines, const std::size_t& next, const Alphabet& alphabet, const Survey& survey,
                  Statements& found, Reading& reading)
        : lines_(lines), next_(next), alphabet_(alphabet), survey_(survey), found_(found), reading_(reading) {}

    void open_braces() { is_in_braces_ = true; }
    /// Whether the last line ended in a backslash. Asking resets it.
    bool was_continued() { return std::exchange(is_continued_, false); }

    void begin_rule(const LocatedText& line, const RuleStart& start);
    [[nodiscard]] bool continues_rule(const LocatedText& line) const;
    /// Past an arrow without a left side, which adds an alternative; 0 if there is none at `at`.
    [[nodiscard]] std::size_t alternative_arrow_end(const LocatedText& text, std::size_t at) const;
    /// Adds text to the last rule, and begins a new rule wherever a separator, a name and an arrow follow.
    void add_to_rule(const LocatedText& whole, bool is_first_line = false);
    /// A closing , ; or . goes, unless it is a terminal. Without declared terminals, it must close nearly every rule.
    void drop_closers();

private:
    /// Removes the brace that closes the rules, with the rest of a tuple after it.
    LocatedText without_closing_brace(const LocatedText& text);
    /// Prepares the last rule for a continuation line, whose content begins at `from`.
    void join_lines(const LocatedText& text, std::size_t& from);

    const Lines& lines_;
    const std::size_t& next_;
    const Alphabet& alphabet_;
    const Survey& survey_;
    Statements& found_;
    Reading& reading_;
    spellings::ArrowKind arrow_kind_ = spellings::ArrowKind::plain;
    bool is_in_braces_ = false;
    bool is_continued_ = false;
};

}  // namespace cfgrade
