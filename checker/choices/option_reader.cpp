// An option counts for certain where a line has only its letter or its text, or goes on with a reason. Anywhere else it
// is a guess, since a sentence may as well rule it out.
#include "checker/choices/choice_reader.hpp"
#include "checker/choices/copied_text.hpp"
#include "model/answer/lexicon.hpp"
#include "model/answer/spellings.hpp"
#include "model/containers.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

/// The options that a line names by their letters or spells out.
struct NamedOptions {
    Position at;
    std::set<std::size_t> options;
    bool is_a_guess = false;
    bool is_judged = false;      ///< as right or wrong
    bool ends_the_line = false;  ///< as in "Actually B"
};

std::optional<std::size_t> option_called(const LocatedText& line, Span word, std::size_t count) {
    const std::size_t place = to_small(line[word.begin]) - U'a';
    return word.size() == 1 && place < count ? std::optional(place) : std::nullopt;
}

bool is_of(const LocatedText& line, Span word, WordList list) {
    return is_among(line.from(word.begin).substr(0, word.size()), list);
}

/// "B", "b) regular" and "The answer is B, since …" begin with an option, and "A grammar is …" does not.
std::optional<Span> leading_letter(const LocatedText& line, std::size_t count) {
    const std::vector<Span> words = word_spans(line);
    const Span* first = first_where(words, [&](Span word) {
        return !is_of(line, word, "before-an-option"_words) && !is_of(line, word, "answer"_words) &&
               !is_of(line, word, "attempt"_words);
    });
    if (first == nullptr || !option_called(line, *first, count) || is_one_of(line[first->end], U"^*_'"))
        return std::nullopt;
    const Span* next = first + 1;
    const bool is_set_off = first == &words.back() || line.skip_blanks(first->end) < next->begin ||
                            option_called(line, *next, count) || is_of(line, *next, "after-an-option"_words) ||
                            is_of(line, *next, "between-statements"_words);
    return is_set_off ? std::optional(*first) : std::nullopt;
}

/// A small letter is taken for an option only among other letters, as in "a, b".
void add_letters_in(const LocatedText& text, std::size_t count, NamedOptions& named) {
    const std::vector<Span> words = word_spans(text);
    const bool is_a_list = !text.has_one_of(U"^*{") && all_of(words, [&](Span word) {
        return option_called(text, word, count) || is_of(text, word, "between-statements"_words);
    });
    for (const Span& word : words) {
        const std::optional<std::size_t> option = option_called(text, word, count);
        if (!option || !(is_a_list || is_capital(text[word.begin]))) continue;
        named.options.insert(*option);
        named.ends_the_line = &word == &words.back();
    }
}

NamedOptions options_in(const LocatedText& line, const std::vector<Proposition>& options) {
    NamedOptions named{line.place(), {}};
    const std::optional<Span> letter = leading_letter(line, options.size());
    if (!letter) {
        const std::vector<Span> words = word_spans(line);
        for (std::size_t i = 0; i < options.size(); ++i) {
            const std::optional<Span> copy = copy_of(options[i], line);
            if (copy && copy->begin == words[0].begin && copy->end == words.back().end) named.options.insert(i);
        }
        named.is_a_guess = named.options.empty();
        const bool rules_one_out = words.size() > 1 && is_of(line, words[words.size() - 2], "against-an-option"_words);
        if (named.is_a_guess && !words.empty() && !rules_one_out)
            add_letters_in(line.slice(words[0].end), options.size(), named);
        return named;
    }
    const std::size_t option = option_called(line, *letter, options.size()).value();
    named.options = {option};
    LocatedText rest = line.slice(letter->end);
    if (const std::optional<Span> copy = copy_of(options[option], rest))
        rest.chars.replace(copy->begin, copy->size(), copy->size(), U'.');
    const std::vector<Span> words = word_spans(rest);
    if (words.empty() || is_of(rest, words[0], "after-an-option"_words)) return named;
    named.is_judged = mentions(rest.chars, "true"_words) || mentions(rest.chars, "against-an-option"_words);
    const auto is_plain = [&](Span word) {
        return is_of(rest, word, "before-an-option"_words) || is_of(rest, word, "true"_words) ||
               is_of(rest, word, "answer"_words) || is_of(rest, word, "against-an-option"_words);
    };
    named.is_a_guess = !named.is_judged || !all_of(words, is_plain);
    if (!named.is_a_guess && mentions(rest.chars, "against-an-option"_words)) named.options.clear();
    add_letters_in(rest, options.size(), named);
    return named;
}

/// A copy of the whole list, from A to the last, chooses nothing.
Lines without_the_list(Lines lines, const std::vector<Proposition>& options) {
    std::size_t listed = 0;
    for (std::size_t i = 0; i < lines.size(); ++i) {
        const std::optional<Span> letter = leading_letter(lines[i], options.size());
        const auto option = letter ? option_called(lines[i], *letter, options.size()) : std::nullopt;
        if (option != listed) listed = 0;
        listed = option == listed && !options_in(lines[i], options).is_judged ? listed + 1 : 0;
        if (listed == options.size()) return spliced(lines, i + 1 - listed, listed, {});
    }
    return lines;
}

/// "[x] B" or "☒ B" in a copy of the list.
std::optional<Line> behind_a_tick(const Line& line) {
    const std::size_t box = line.chars.find_first_of(U"[(");
    if (box < 3 && is_one_of(line[box + 1], U"xX*") && is_one_of(line[box + 2], U"])"))
        return line.with_text(line.slice(box + 3).trimmed());
    if (is_one_of(line[0], U"☒☑") || is_one_of(line[0], spellings::ticks))
        return line.with_text(line.slice(1).trimmed());
    return std::nullopt;
}

}  // namespace

std::string option_label(std::size_t place) { return {static_cast<char>('A' + place)}; }

Reading read_chosen_option(const TraceTask& task) {
    Lines ticked;
    for (const Line& line : task.lines) {
        if (const std::optional<Line> own = behind_a_tick(line)) ticked.push_back(*own);
    }
    const Lines lines = ticked.empty() ? without_the_list(task.lines, task.step.propositions) : ticked;
    std::vector<NamedOptions> found =
        mapped(lines, [&](const Line& line) { return options_in(line, task.step.propositions); });
    std::erase_if(found, [](const NamedOptions& each) { return each.options.empty(); });
    const bool is_a_guess = all_of(found, [](const NamedOptions& each) { return each.is_a_guess; });
    std::optional<ChosenOption> chosen;
    for (const NamedOptions& named : found) {
        if (named.is_a_guess && !is_a_guess && !(chosen && named.ends_the_line)) continue;
        if (named.options.size() > 1 || (chosen && chosen->place != *named.options.begin()))
            throw InputError("several-options"_message, named.at);
        chosen = {*named.options.begin(), named.at};
    }
    Reading reading;
    if (!chosen && !all_of(task.lines, [](const Line& line) { return is_a_pass(line.chars); }))
        throw InputError("no-option"_message.with("last", option_label(task.step.propositions.size() - 1)));
    reading.value = chosen.value_or(ChosenOption{});
    reading.echo = {chosen ? "echo"_message.with("text", option_label(chosen->place.value()))
                           : "echo-no-verdict"_message};
    for (const Line& line : task.lines) reading.lines.explained.insert(line.number);
    reading.lines.add(chosen ? chosen->at.line : task.lines[0].number, true);
    const auto is_of_another = [&](const NamedOptions& each) {
        return each.options != std::set{chosen.value().place.value()};
    };
    if (chosen && (is_a_guess || any_of(found, is_of_another)))
        reading.doubt_without_reading(
            chosen->at, "guess-option-in-words"_message.with("text", option_label(chosen->place.value())));
    return reading;
}

}  // namespace cfgrade
