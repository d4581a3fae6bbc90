#include "model/notation/exercises/values.hpp"

#include "model/answer/markup/markup.hpp"
#include "model/containers.hpp"
#include "model/limits.hpp"
#include "model/notation/automaton_reader.hpp"
#include "model/notation/grammar_reader.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/notation/regular/finite_reader.hpp"
#include "model/notation/regular/regex_reader.hpp"
#include "model/regular/constructions.hpp"
#include "model/reversal.hpp"

namespace cfgrade {
namespace {

/// Positions are as they are in the whole file.
Lines given_lines(const Yaml& value, const std::string& source, const ReadOptions& options, Topic topic) {
    const std::string text = value.text();
    const Names source_lines = lines_of(source);
    const Position at = value.at();
    const auto index = static_cast<std::size_t>(at.line - 1);
    const bool is_block =
        index < source_lines.size() &&
        has_part(source_lines[index].substr(std::min<std::size_t>(at.column - 1, source_lines[index].size()), 1), "|");
    Lines lines = plain_lines(text, Alphabet(options.terminals), topic);
    for (Line& line : lines) {
        line.number = is_block ? line.number + at.line : at.line;
        const std::size_t row = index + static_cast<std::size_t>(line.place().line);
        const int indent = is_block && row < source_lines.size()
                               ? static_cast<int>(source_lines[row].find_first_not_of(' ')) + 1 - line.place().column
                               : 0;
        for (Position& place : line.places)
            place =
                is_block ? Position{place.line + at.line, place.column + std::max(indent, 0)} : Position{at.line, 0};
    }
    return lines;
}

Reading read_as(GivenAs kind, const Yaml& value, const std::string& source, const ReadOptions& options) {
    if (kind == GivenAs::grammar)
        return read_grammar(given_lines(value, source, options, Topic::context_free), options);
    ReadOptions without_marks = options;
    if (without_marks.terminals) std::erase(*without_marks.terminals, reversal_mark);
    const Lines lines = given_lines(value, source, without_marks, Topic::regular);
    if (kind == GivenAs::regex) return read_regex(lines, without_marks);
    std::optional<Reading> finite = kind == GivenAs::automaton ? read_if_finite_automaton(lines, without_marks)
                                                               : read_finite_automaton(lines, without_marks);
    if (finite &&
        any_of(finite->errors, [](const Diagnostic& error) { return error.message == "finite-has-a-stack"_message; }))
        finite.reset();
    return finite ? std::move(*finite)
                  : read_automaton(given_lines(value, source, options, Topic::context_free), options);
}

Reading given_in(const Yaml& value, const std::string& source, const ReadOptions& options, GivenAs kind) {
    Reading reading = read_as(kind, value, source, options);
    for (Diagnostic& error : reading.errors) error.at = error.at.line == 0 ? value.at() : error.at;
    if (!reading.errors.empty()) throw InputError(reading.errors);
    return reading;
}

/// In "grammar: S -> aSb | a # b" YAML takes the # for a comment. A real one has a word.
bool seems_cut_at_a_hash(const Yaml& value, const std::string& source) {
    const Names lines = lines_of(source);
    const auto index = static_cast<std::size_t>(value.at().line - 1);
    const std::string start = value.text() + " #";
    const std::size_t at = index < lines.size() ? lines[index].find(start) : std::string::npos;
    return at != std::string::npos && all_of(split(lines[index].substr(at + start.size()), ' '),
                                             [](const std::string& piece) { return piece.size() <= 2; });
}

}  // namespace

Names terminals_in(const Yaml& list) {
    if (!list.is_list()) list.fail("terminals-no-list"_message);
    Names terminals;
    for (const Yaml& item : list.items()) {
        const std::string name = item.text();
        if (name.empty() || name.size() > limits::name_length || contains(terminals, name) ||
            terminals.size() >= limits::terminals) {
            item.fail("terminals-unfit"_message);
        }
        terminals.push_back(name);
    }
    return terminals;
}

Word word_in(const Yaml& value, const Names& terminals) {
    Word word = value.is_list() ? value.texts() : parse_word(value.text(), terminals);
    if (word.size() > limits::word_length) value.fail("word-past-limit"_message.with("limit", limits::word_length));
    for (const std::string& letter : word) {
        if (!contains(terminals, letter)) value.fail("letter-no-terminal"_message.with("text", letter));
    }
    return word;
}

Meanings meanings_in(const Yaml& map) {
    const std::optional<Yaml> meanings = map.find("meanings");
    if (!meanings) return {};
    return mapped(meanings->entries(),
                  [](const auto& entry) { return std::pair(entry.first, trimmed(entry.second.text())); });
}

void read_second(const Yaml& value, bool has_terminals, const SourceFile& file, Exercise& exercise) {
    Exercise alone{.terminals = exercise.terminals, .plus = exercise.plus};
    read_given(value, lines_of(trimmed(value.text())).size() > 1 ? GivenAs::finite_automaton : GivenAs::regex,
               has_terminals, file, alone);
    if (!alone.given.is_regular()) value.fail("second-is-not-regular"_message);
    exercise.second = alone.given;
    if (!has_terminals)
        exercise.terminals = sorted(concatenated(exercise.terminals, without(alone.terminals, exercise.terminals)));
    for (Value* operand : {&exercise.given, &exercise.second}) {
        if (operand->is_finite_automaton()) *operand = over(operand->finite_automaton(), exercise.terminals);
    }
}

void read_given(const Yaml& value, GivenAs kind, bool has_terminals, const SourceFile& file, Exercise& exercise) {
    ReadOptions options{.is_given = true, .plus = exercise.plus};
    if (has_terminals) options.terminals = concatenated(exercise.terminals, {reversal_mark});
    Reading reading = given_in(value, file.text, options, kind);
    if (file.notes != nullptr) append(*file.notes, reading.all_notes());
    if (file.notes != nullptr && seems_cut_at_a_hash(value, file.text))
        file.notes->push_back({value.at(), "yaml-hash"_message});
    const Value& given = exercise.given = std::move(reading.value);
    if (!exercise.marks) exercise.marks = reading.marks;
    // Students do not see how a secret reference was typed.
    if (!exercise.has_secret_reference()) exercise.notation = reading.notation;
    if (!has_terminals) exercise.terminals = terminals_of(given);
    if (given.is_automaton() && can_flip(given.automaton()) && !exercise.marks)
        exercise.marks = given.automaton().flips;
    if (!given.is_grammar()) return;
    std::erase(exercise.terminals, reversal_mark);
    try {
        if (has_marks(given.grammar()))
            exercise.marks = exercise.marks.value_or(mark_bound(given.grammar(), exercise.marks));
    } catch (const InputError& error) {
        throw InputError(error.problems()[0].message, value.at());
    }
}

}  // namespace cfgrade
