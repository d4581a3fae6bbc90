// The value of a word with marks.
#include "checker/grading/near_miss.hpp"
#include "checker/tasks/task_checker.hpp"
#include "model/answer/attempts.hpp"
#include "model/answer/form_reader.hpp"
#include "model/containers.hpp"
#include "model/edit_distance.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/reversal.hpp"

namespace cfgrade {
namespace {

/// What a line ends with: the text after its last = or arrow, or the word that a label or a sentence leads up to.
LocatedText value_in(const LocatedText& line, FormReader& reader) {
    std::size_t begin = reader.alphabet().uses(U'=') ? 0 : line.chars.rfind(U'=') + 1;
    if (const std::vector<ArrowPlace> arrows = arrows_in(line);
        !arrows.empty() && !reader.alphabet().split(arrows.back().arrow.text))
        begin = std::max(begin, arrows.back().end());
    const LocatedText text = line.slice(begin).trimmed();
    const LocatedText leading = reader.before_remark(text);
    if (begin > 0 || (reader.is_form(leading) && leading.size() > 1)) return leading;
    return reader.before_remark(reader.after_introduction(text));
}

/// "acb or abc" offers two values, and the second is no remark on the first.
LocatedTexts offered_in(const LocatedText& line, FormReader& reader) {
    for (const Chars sign : {U"|", U"/", U",", U";", U" or ", U" oder ", U" nebo ", U" alebo "}) {
        const std::size_t at = line.chars.rfind(sign);
        if (at == Chars::npos || reader.alphabet().split(trim(sign))) continue;
        const LocatedText first = value_in(line.slice(0, at), reader), second = line.slice(at + sign.size()).trimmed();
        if (first.size() > 1 && second.size() > 1 && reader.is_form(first) && reader.is_form(second))
            return {first, second};
    }
    return {value_in(line, reader)};
}

/// As for a grammar, by the size of the repair. The word with its marks struck out is no nearer than the task.
TraceCredit value_credit(const TraceTask& task, const Word& own, const Word& right) {
    if (own.size() > 2 * right.size()) return {};
    const std::size_t changed = edit_distance(own, right);
    if (changed >= edit_distance(own, without(task.word(), {reversal_mark})) || contains(own, reversal_mark)) return {};
    const double near = nearness(changed, right.size() - std::min(changed, right.size()));
    if (near == 0) return {};
    return {near * task.exercise.near_miss, near == 1 ? "share-near-miss"_message : "share-wider-miss"_message};
}

struct TypedValue {
    Word word;
    Position at;
};

TraceCheck check_value(const TraceTask& task, const Value& value) {
    const auto& [own, at] = value.get<TypedValue>();
    const Word right = evaluate_reversals(task.word(), reversal_mark);
    TraceCheck check;
    const auto differs =
        static_cast<std::size_t>(std::mismatch(own.begin(), own.end(), right.begin(), right.end()).first - own.begin());
    if (own != right) {
        check.fault = {
            at, differs < own.size() ? "value-wrong"_message.with("place", differs + 1) : "value-too-short"_message,
            "right-value"_message.with("word", slot::Word{right})};
        check.credit = value_credit(task, own, right);
    }
    return check;
}

Reading read_evaluation(const TraceTask& task) {
    FormReader& reader = task.reader;
    const auto is_a_word = [&](const LocatedText& text) {
        return reader.is_form(text) &&
               all_of(reader.form(text), [](const Symbol& symbol) { return symbol.is_terminal; });
    };
    LocatedTexts candidates;
    for (const Line& line : task.lines) append(candidates, offered_in(line, reader));
    LocatedTexts values = filtered(candidates, is_a_word);
    // Reading the last line as it is names the fault.
    if (candidates.back().empty()) candidates.back() = task.lines.back().slice(0);
    if (values.empty()) values.push_back(candidates.back());
    return last_attempt(values.size(), {"guess-last-value"_message, "keep-one-value"_message}, [&](std::size_t i) {
        const Word word = names_of(reader.form(values[i]));
        return Reading{.value = TypedValue{word, values[i].place()},
                       .echo = {"echo"_message.with("text", word_text(word))},
                       .lines = {.taken = {values[i].place().line}}};
    });
}

}  // namespace

TaskChecker evaluate_checker() {
    return {{.name = "evaluate", .word = Task::WordKind::with_marks, .symbols = {"ε"}}, {read_evaluation, check_value}};
}

}  // namespace cfgrade
