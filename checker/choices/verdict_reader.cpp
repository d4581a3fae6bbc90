// True or false is a table with a row for each statement, and a column for the verdict or one each for true and false.
// Lists are first rewritten into its named cells. A student who copies a statement must not be taken to say what it
// says, so copies are blanked out. A misread verdict costs twice, so whatever is less than plain is a doubt.
#include "checker/choices/choice_reader.hpp"
#include "checker/choices/copied_text.hpp"
#include "model/answer/cells.hpp"
#include "model/answer/table.hpp"
#include "model/answer/yes_or_no.hpp"
#include "model/containers.hpp"
#include "model/limits.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

constexpr Predicate truth{"true"_words, "false"_words, false};
constexpr Chars around_a_label = U" ()[].:*";
const Symbol verdict_column = nonterminal("verdict"), true_column = nonterminal("true"),
             false_column = nonterminal("false");

Chars text_at(const LocatedText& line, Span span) { return line.from(span.begin).substr(0, span.size()); }

void blank_out_copies(const std::vector<Proposition>& propositions, LocatedText& text) {
    constexpr std::size_t shortest_copy = 8;
    for (const Proposition& proposition : propositions) {
        const std::optional<Span> copy = copy_of(proposition, text);
        if (copy && copy->size() >= shortest_copy) text.chars.replace(copy->begin, copy->size(), copy->size(), U'.');
    }
}

/// One word or sign. A small a is an article or an "and", and only a capital stands for "ano".
std::optional<bool> bare_verdict(Chars text) {
    text = trim(text, U" .,;:()[]*");
    if (is_a_pass(text) || text == U"a") return std::nullopt;
    if (is_among(text, "true"_words) || is_among(text, "initial-of-true"_words)) return true;
    return is_among(text, "false"_words) ? false : yes_or_no(text);
}

Form column_under(const LocatedText& cell) {
    if (is_among(cell.chars, "verdict-column"_words)) return {verdict_column};
    const std::optional<bool> verdict = all_of(cell.chars, is_letter) ? bare_verdict(cell.chars) : std::nullopt;
    return verdict ? Form{*verdict ? true_column : false_column} : Form{};
}

std::optional<bool> tick_in(const TableEntry& entry, const Symbol& column) {
    if (is_a_pass(trim(entry.text.chars, U"[]☐□○"))) return std::nullopt;
    return column == true_column;
}

Line entry_line(const Line& line, const Symbol& row, const LocatedText& verdict) {
    Line own{.number = line.number};
    own.add(to_code_points(row.name + ": "), verdict.empty() ? line.place() : verdict.place());
    own.add(verdict);
    return own;
}

/// "1T 2F" as "1 T 2 F".
Line with_numbers_apart(const Line& line) {
    LocatedText text;
    for (std::size_t at = 0; at < line.size(); ++at) {
        if (is_digit(line[at - 1]) && is_letter(line[at])) text.add(U" ", line.place(at));
        text.add(line.from(at).substr(0, 1), line.place(at));
    }
    return line.with_text(text);
}

void give_verdicts(const TypedVerdicts& typed, Reading& reading) {
    reading.value = typed;
    for (std::size_t i = 0; i < typed.entries.size(); ++i) {
        const auto& entry = typed.entries[i];
        Message verdict = "echo-no-verdict"_message;
        if (entry) verdict = entry->is_true ? "typed-true"_message : "typed-false"_message;
        reading.echo.push_back(joined({"echo"_message.with("text", statement_label(i)), verdict}, ": "));
    }
}

class VerdictReader {
public:
    explicit VerdictReader(const TraceTask& task) : task_(task), count_(task.step.propositions.size()) {
        for (Line line : task.lines) {
            if (line.size() > limits::table_row) throw InputError("table-row-too-long"_message, line.place());
            blank_out_copies(task.step.propositions, line);
            for (LocatedText& cell : line.cells) blank_out_copies(task.step.propositions, cell);
            has_a_plus_ |= contains(pieces(line.chars, U" :,;|)"), U"+");
            if (!is_a_ruler(line) || line.size() == 1) lines_.push_back(std::move(line));
        }
        if (lines_.size() > limits::trace_rows || lines_.empty()) throw InputError("no-statement-judged"_message);
    }

    [[nodiscard]] Reading read() const {
        if (std::optional<Reading> reading = read_in_order()) return std::move(*reading);
        Lines lines;
        bool is_in_a_grid = false;
        for (const Line& line : lines_) {
            is_in_a_grid = (is_in_a_grid && !line.follows_gap) || names_both_columns(line);
            append(lines, is_in_a_grid ? Lines{line} : as_entries(with_numbers_apart(line)));
        }
        const TableShape shape{.names_in = [&](const LocatedText& line) { return names_in(line); },
                               .rows = [&](const LocatedText& cell) { return row_called(cell.chars); },
                               .columns = column_under,
                               .may_omit_cells = false};
        Reading reading = read_table(lines, shape, task_.reader,
                                     [&](const TableEntries& entries, Reading& own) { interpret(entries, own); });
        doubt_unread_lines(reading);
        return reading;
    }

private:
    /// By its number, or by a small letter with a bracket or the like.
    [[nodiscard]] Form row_called(Chars text) const {
        const Chars label = trim(text, around_a_label);
        for (std::size_t i = 0; i < count_; ++i) {
            const bool is_its_letter = label.size() == 1 && to_small(label[0]) == U'a' + i && text.size() > 1;
            if (to_utf8(label) == statement_label(i) || is_its_letter) return {nonterminal(statement_label(i))};
        }
        return {};
    }

    /// A dash is a pass, unless there is a plus to go with it.
    [[nodiscard]] std::optional<bool> plain_verdict(Chars text) const {
        return has_a_plus_ && trim(text) == U"-" ? false : bare_verdict(text);
    }

    [[nodiscard]] bool names_both_columns(const Line& line) const {
        const LocatedTexts cells =
            cells_of(line, task_.reader.alphabet(),
                     line.has(U"|") || line.cells.size() > 1 ? Separator::borders : Separator::blanks);
        Form columns;
        for (const LocatedText& cell : cells) append(columns, column_under(cell));
        return columns.size() == 2 && contains(columns, true_column) && contains(columns, false_column) &&
               !any_of(line.chars, is_digit) && !line.has_one_of(U":)");
    }

    /// as_entries() has put a colon behind each label.
    [[nodiscard]] std::vector<CellName> names_in(const LocatedText& line) const {
        const std::size_t colon = line.chars.find(U':');
        const Form row = colon != Chars::npos && is_digit(line[0]) ? row_called(line.from(0).substr(0, colon)) : Form{};
        return row.empty() ? std::vector<CellName>{} : std::vector{CellName{{0, colon}, {{row[0], verdict_column}}}};
    }

    /// "true: 1, 3", or "1 and 3 are true". None unless each word is a number, a verdict or a joining word.
    [[nodiscard]] Lines listed_entries(const Line& line) const {
        Lines entries;
        Form waiting;
        std::optional<Span> verdict;
        std::optional<bool> do_verdicts_lead;
        std::size_t end_of_last = 0;
        for (const Span word : word_spans(line)) {
            const Chars text = text_at(line, word);
            const Form row = row_called(text);
            // In "1: - 2: true" and in "1-3 true", the verdict is not simply that of both.
            const bool follows_a_dash = line.slice(std::exchange(end_of_last, word.end), word.begin).has_one_of(U"?-");
            if (!row.empty() && follows_a_dash &&
                (!waiting.empty() ||
                 (do_verdicts_lead == true && is_digit(line[line.chars.find_last_not_of(U" -", word.begin - 1)]))))
                return {};
            const bool is_a_verdict = !is_digit(text[0]) && bare_verdict(text).has_value();
            if (row.empty() && !is_a_verdict) {
                if (is_among(text, "between-statements"_words) || is_among(text, "statement"_words)) continue;
                return {};
            }
            do_verdicts_lead = do_verdicts_lead.value_or(is_a_verdict);
            append(waiting, row);
            if (is_a_verdict && !*do_verdicts_lead && waiting.empty()) return {};
            if (is_a_verdict) verdict = word;
            if (is_a_verdict == *do_verdicts_lead) continue;
            for (const Symbol& each : std::exchange(waiting, {}))
                entries.push_back(entry_line(line, each, line.slice(verdict.value().begin, verdict.value().end)));
        }
        return waiting.empty() ? entries : Lines{};
    }

    /// A line "N: verdict" for each statement that the line judges.
    [[nodiscard]] Lines as_entries(const Line& line) const {
        if (Lines listed = listed_entries(line); !listed.empty()) return listed;
        // "Correction: 2 false"
        const Chars opening = line.from(0).substr(0, line.chars.find(U':'));
        if (opening.size() > 2 && opening.size() < line.size() && all_of(opening, is_letter) &&
            !bare_verdict(opening)) {
            if (Lines listed = listed_entries(line.with_text(line.slice(opening.size() + 1))); !listed.empty())
                return listed;
        }
        const std::vector<Span> words = word_spans(line);
        if (words.empty()) return {line};
        const Span label = words[words.size() > 1 && is_among(text_at(line, words[0]), "statement"_words) ? 1 : 0];
        const Form row =
            row_called(text_at(line, {label.begin, label.end + (is_one_of(line[label.end], U").:") ? 1 : 0)}));
        return {row.empty() ? line : entry_line(line, row[0], line.slice(label.end).trimmed(U" ).:=|>→"))};
    }

    [[nodiscard]] bool is_the_row_of_numbers(const Line& line) const {
        Names numbers;
        for (const Span word : word_spans(line)) {
            if (!is_among(text_at(line, word), "statement"_words)) numbers.push_back(to_utf8(text_at(line, word)));
        }
        for (std::size_t i = 0; i < numbers.size(); ++i) {
            if (numbers[i] != statement_label(i)) return false;
        }
        return count_ > 1 && numbers.size() == count_;
    }

    /// Nothing unless all of the line is verdicts and passes, behind a label or a bullet.
    [[nodiscard]] std::optional<std::vector<std::optional<bool>>> verdicts_in_a_row(const Line& line) const {
        const bool has_a_bullet = lines_.size() > 2 && line.size() > 2 && is_one_of(line[0], U"-*•") && line[1] == U' ';
        std::vector<std::u32string> words = pieces(line.from(has_a_bullet ? 2 : 0), U" ,;|");
        if (words.size() > 1 && is_among(Chars(words[0]), "verdict-column"_words)) words.erase(words.begin());
        const bool is_packed =
            words.size() == 1 && words[0].size() == count_ && !bare_verdict(words[0]) && !is_a_pass(words[0]);
        if (is_packed) words = mapped(std::u32string(words[0]), [](char32_t c) { return std::u32string{c}; });
        std::vector<std::optional<bool>> verdicts;
        for (const std::u32string& word : words) {
            // A 1 beside letters, or with a full stop, is a number.
            const bool is_a_label = word.ends_with(U':') || word.ends_with(U')') ||
                                    (is_digit(word[0]) && (word.size() > 1 || any_of(line.chars, is_letter)));
            if (is_a_label || (!plain_verdict(word) && !is_a_pass(word))) return std::nullopt;
            verdicts.push_back(plain_verdict(word));
        }
        return verdicts;
    }

    /// "T F F T" or "TFFT", perhaps below the numbers, or a verdict on each line.
    [[nodiscard]] std::optional<Reading> read_in_order() const {
        TypedVerdicts typed;
        Reading reading;
        for (const Line& line : lines_) {
            reading.lines.add(line.number, true);
            if (&line == lines_.data() && is_the_row_of_numbers(line)) continue;
            const auto verdicts = verdicts_in_a_row(line);
            if (!verdicts) return std::nullopt;
            for (const std::optional<bool>& verdict : *verdicts)
                typed.entries.push_back(verdict ? std::optional(TypedVerdicts::Entry{*verdict, line.place()})
                                                : std::nullopt);
        }
        if (typed.entries.size() != count_) return std::nullopt;
        give_verdicts(typed, reading);
        return reading;
    }

    /// A word that is set off counts, and so does a letter that stands alone. Anything else is a guess.
    std::optional<bool> verdict_of(const TableEntry& entry, Reading& reading) const {
        const Chars text = trim(entry.text.chars, U" .?");
        const bool is_a_cross = text.size() == 1 && is_one_of(text[0], U"xX×");
        if (const std::optional<bool> verdict = plain_verdict(text); !is_a_cross && (verdict || is_a_pass(text)))
            return verdict;
        const std::optional<StatedVerdict> stated = verdict_in(entry.text, truth);
        std::set<bool> said;
        const std::vector<std::u32string> parts = pieces(text, U".,;:()|-—");
        for (const std::u32string& part : parts) {
            const std::optional<bool> verdict = bare_verdict(part);
            if (verdict && (trim(part).size() > 1 || &part == parts.data())) said.insert(*verdict);
        }
        // "T, sorry F"
        const std::vector<Span> words = word_spans(entry.text);
        const bool has_initials = !words.empty() && words[0].size() == 1 && words.back().size() == 1;
        if (const auto last = has_initials ? bare_verdict(text_at(entry.text, words.back())) : std::nullopt)
            said.insert(*last);
        if (said.size() > 1) throw InputError("verdict-contradicts-itself"_message, entry.at);
        const bool names_another =
            any_of(words, [&](Span word) { return !row_called(text_at(entry.text, word)).empty(); });
        if (said.empty() || is_a_cross || names_another || (stated && stated->holds != *said.begin()))
            reading.doubt_without_reading(entry.at, "guess-verdict-in-words"_message.with("text", text));
        if (!said.empty()) return *said.begin();
        return stated ? std::optional(stated->holds) : std::nullopt;
    }

    /// Of two verdicts on one statement, the later counts.
    void interpret(const TableEntries& entries, Reading& reading) const {
        if (entries.empty()) throw InputError("no-statement-judged"_message);
        TypedVerdicts typed{std::vector<std::optional<TypedVerdicts::Entry>>(count_)};
        for (const auto& [cell, all] : entries) {
            auto& own = typed.entries[std::stoul(cell.first.name) - 1];
            for (const TableEntry& entry : all) {
                const std::optional<bool> verdict =
                    cell.second == verdict_column ? verdict_of(entry, reading) : tick_in(entry, cell.second);
                if (!verdict) continue;
                if (own && own->is_true != *verdict) {
                    const Message twice = "statement-judged-twice"_message.with("number", cell.first.name);
                    if (own->at.line == entry.at.line) throw InputError(twice, entry.at);
                    reading.doubt_without_reading(entry.at, twice);
                }
                if (!own || own->at.line <= entry.at.line) own = {*verdict, entry.at};
            }
        }
        give_verdicts(typed, reading);
    }

    /// A line that was not understood may hold a verdict that is missing, or mend one.
    void doubt_unread_lines(Reading& reading) const {
        const bool lacks_one =
            any_of(reading.value.get<TypedVerdicts>().entries, [](const auto& entry) { return !entry; });
        const Line* unread = first_where(lines_, [&](const Line& line) {
            return !reading.lines.taken.contains(line.number) && !reading.lines.explained.contains(line.number) &&
                   (lacks_one || any_of(line.chars, is_digit));
        });
        if (unread != nullptr)
            reading.doubt_without_reading(unread->place(),
                                          "guess-lines-are-remarks"_message.with("lines", slot::Lines{unread->number}));
    }

    const TraceTask& task_;
    std::size_t count_;
    Lines lines_;
    bool has_a_plus_ = false;
};

}  // namespace

std::string statement_label(std::size_t place) { return std::to_string(place + 1); }

Reading read_true_or_false(const TraceTask& task) { return VerdictReader(task).read(); }

}  // namespace cfgrade
