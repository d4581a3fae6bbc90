#include "model/answer/reading.hpp"

#include "model/containers.hpp"
#include "model/limits.hpp"

namespace cfgrade {
namespace {

void add_remark(std::vector<Diagnostic>& list, Position at, Message message) {
    const bool is_repeat = !list.empty() && list.back().at.line == at.line && list.back().message == message;
    if (!is_repeat && list.size() < limits::lines) list.push_back({at, std::move(message)});
}

bool is_same(const Automaton& first, const Automaton& second) {
    return first.start == second.start && first.bottom == second.bottom && first.finals == second.finals &&
           first.acceptance == second.acceptance && first.moves == second.moves;
}

/// Other values are never the same, and take no time to grade.
bool is_same(const Value& first, const Value& second) {
    if (first.is_regex() && second.is_regex()) return first.regex().nodes == second.regex().nodes;
    if (first.is_automaton() && second.is_automaton()) return is_same(first.automaton(), second.automaton());
    return first.is_grammar() && second.is_grammar() && first.grammar().start == second.grammar().start &&
           have_same_rules(first.grammar(), second.grammar());
}

}  // namespace

void LineUse::add(int line, bool is_taken) {
    if (is_taken) {
        taken.insert(line);
        passed_over.erase(line);
    } else if (!taken.contains(line)) {
        passed_over.insert(line);
    }
}

Message LineUse::summary() const {
    const Message note = taken.empty() ? "all-passed-over"_message : "some-passed-over"_message;
    return note.with("taken", taken).with("passed", passed_over);
}

void Reading::note(Position at, Message message) { add_remark(notes, at, std::move(message)); }

void Reading::error(Position at, Message message) { add_remark(errors, at, std::move(message)); }

void Reading::sort_by_line() {
    const auto by_line = [](const Diagnostic& a, const Diagnostic& b) { return a.at.line < b.at.line; };
    std::stable_sort(errors.begin(), errors.end(), by_line);
    std::stable_sort(notes.begin(), notes.end(), by_line);
}

bool Reading::has_room_for_a_doubt() const { return doubts.size() < limits::doubts; }

void Reading::doubt(Doubt doubt) {
    const auto repeats = [&](const auto& known) { return is_same(known.value, doubt.value); };
    if (!doubt.value.empty() && has_room_for_a_doubt() && !repeats(*this) && !any_of(doubts, repeats))
        doubts.push_back(std::move(doubt));
}

void Reading::doubt(Doubt doubt, Reading other) {
    doubt.value = std::move(other.value);
    doubt.echo = std::move(other.echo);
    this->doubt(std::move(doubt));
}

void Reading::doubt_without_reading(Position at, Message guess) {
    if (!any_of(doubts, [&](const Doubt& known) { return known.guess == guess; }))
        doubts.push_back({.at = at, .guess = std::move(guess), .kind = Doubt::Kind::unread});
}

std::vector<Diagnostic> Reading::all_notes() const {
    std::vector<Diagnostic> all;
    if (!lines.passed_over.empty()) all.push_back({{}, lines.summary()});
    append(all, notes);
    std::vector<Message> guesses;
    for (const Doubt& doubt : doubts) {
        if (!errors.empty() || !doubt.is_worth_a_note() || contains(guesses, doubt.guess)) continue;
        guesses.push_back(doubt.guess);
        const Message choice =
            "doubt"_message.with("guess", doubt.guess).with("other", doubt.other).with("settlement", doubt.settlement);
        all.push_back({doubt.at, doubt.kind == Doubt::Kind::unread ? doubt.guess : choice});
    }
    return all;
}

}  // namespace cfgrade
