// The nonterminals that generate the middle mark of a word.
#include "checker/forms/known_marks.hpp"
#include "checker/tasks/task_checker.hpp"
#include "model/answer/attempts.hpp"
#include "model/answer/set.hpp"
#include "model/containers.hpp"
#include "model/reversal.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

struct NamedNonterminals {
    Names names;
    Position at;
    bool is_in_a_sentence = false;
};

/// Unlike the set in "N \ {B}", and the first in "{C}, {A, C}".
bool is_all_of_the_line(const Line& line, std::size_t brace) {
    const Chars label = trim(line.from(0).substr(0, brace));
    return count_of(line.chars, U'{') == 1 && (label.empty() || is_one_of(label.back(), U":="));
}

/// "{S, B}" or "S, B", perhaps behind a label. A line about one nonterminal, such as "A: mark 1", is working.
std::optional<NamedNonterminals> nonterminals_in(const Line& line, const FormReader& reader) {
    if (find_arrow(line) != Chars::npos) return std::nullopt;
    const std::size_t brace = line.chars.find(U'{');
    const LocatedText text = line.slice(brace != Chars::npos ? brace : line.chars.find_last_of(U":=") + 1).trimmed();
    const auto is_a_name = [&](const Symbol& symbol) { return contains(reader.grammar().nonterminals, symbol.name); };
    const Tokens tokens = reader.tokens(text.chars);
    const Form named = filtered(mapped(tokens, [](const Token& token) { return token.symbol; }), is_a_name);
    const std::optional<Form> set = text.empty() ? std::nullopt : set_in(text, reader);
    if (set && !any_of(*set, [](const Symbol& symbol) { return symbol.is_terminal; }) &&
        (brace != Chars::npos || set->size() == named.size()))
        return NamedNonterminals{names_of(*set), line.place(),
                                 brace != Chars::npos && !is_all_of_the_line(line, brace)};
    if (named.empty() || any_of(tokens, [](const Token& token) { return token.kind == Token::Kind::number; }))
        return std::nullopt;
    return NamedNonterminals{names_of(named), line.place(), true};
}

Reading read_nonterminals(const TraceTask& task) {
    std::vector<NamedNonterminals> found;
    for (const Line& line : task.lines) {
        const std::optional<NamedNonterminals> named = nonterminals_in(line, task.reader);
        if (named) found.push_back(*named);
    }
    const auto is_in_a_sentence = [](const NamedNonterminals& named) { return named.is_in_a_sentence; };
    if (!all_of(found, is_in_a_sentence)) std::erase_if(found, is_in_a_sentence);
    if (found.empty()) throw InputError("no-nonterminals-named"_message);
    // A list with a name on each line.
    if (all_of(found, [](const NamedNonterminals& named) { return named.names.size() == 1; }) &&
        !any_of(task.lines, [](const Line& line) { return line.has(U"{"); })) {
        for (const NamedNonterminals& named : subrange(found, 1)) add_once(found[0].names, named.names[0]);
        found.resize(1);
    }
    return last_attempt(found.size(), {}, [&](std::size_t i) {
        Reading reading{found[i], {"echo"_message.with("text", "{" + join(found[i].names, ", ") + "}")}};
        reading.lines.add(found[i].at.line, true);
        if (found[i].is_in_a_sentence) reading.doubt_without_reading(found[i].at, "guess-names-in-a-sentence"_message);
        return reading;
    });
}

int marks_of(const Exercise& exercise) { return mark_bound(exercise.given.grammar(), exercise.marks); }

/// The start is always one of them, so it earns nothing. Naming all or none earns nothing either.
TraceCredit credit_for(const Names& typed, const Names& right, const Grammar& grammar) {
    const Names sought = without(right, {grammar.start});
    const std::size_t found = sought.size() - without(sought, typed).size(), wrong = without(typed, right).size(),
                      others = std::max<std::size_t>(1, grammar.nonterminals.size() - right.size());
    const double share =
        static_cast<double>(found) /
            static_cast<double>(sought.size() + (contains(typed, grammar.start) && !sought.empty() ? 0 : 1)) -
        static_cast<double>(wrong) / static_cast<double>(others);
    if (share <= 0) return {};
    return {share, "share-of-members"_message.with("right", right.size() - without(right, typed).size())
                       .with("count", right.size())
                       .with("wrong", wrong)};
}

TraceCheck check_middle(const TraceTask& task, const Value& value) {
    const auto& typed = value.get<NamedNonterminals>();
    const int marks = marks_of(task.exercise);
    const Names right = middle_nonterminals(task.grammar(), marks);
    auto ranges = mark_ranges(task.grammar(), marks);
    const Message correction = "middle-mark"_message.with("names", join(right, ", "));
    TraceCheck check;
    for (const std::string& name : without(typed.names, right)) {
        TraceCheck::Fault fault{typed.at, "not-a-middle-nonterminal"_message.with("name", name), correction};
        if (!ranges[name].empty())
            fault.hints = {
                "it-generates"_message.with("name", name).with("range", range_message(*ranges[name].rbegin()))};
        check.add(std::move(fault));
    }
    if (!without(right, typed.names).empty())
        check.add({typed.at, "middle-nonterminal-missing"_message, correction, {"middle-is-inherited"_message}});
    if (check.fault) check.credit = credit_for(typed.names, right, task.grammar());
    return check;
}

void require_marks(const Exercise& exercise, const ExerciseStep& /*step*/) {
    const Grammar& grammar = exercise.given.grammar();
    if (!has_marks(grammar) || middle_nonterminals(grammar, marks_of(exercise)).empty())
        throw InputError("no-word-has-a-mark"_message);
}

}  // namespace

TaskChecker middle_reversal_checker() {
    return {{.name = "middle-reversal",
             .needs = Task::Needs::grammar,
             .symbols = {"{", "}", ", "},
             .symbols_for_marks = {}},
            {read_nonterminals, check_middle, true},
            require_marks,
            "reversal-normal-form"};
}

}  // namespace cfgrade
