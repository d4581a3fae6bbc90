#include "checker/report/wording.hpp"

#include "model/containers.hpp"
#include "model/notation/automaton_writer.hpp"
#include "model/notation/formulas.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

std::string short_rule(const Rule& rule) { return shortened(rule_text(rule, "→"), 80); }

std::string short_form(const Form& form, std::size_t most = 60) {
    return shortened(form_text(subrange(form, 0, most + 1)), most);
}

/// The first and the last few steps, with … in place of two or more between them.
template <class Step, class Write>
std::string short_chain(const std::vector<Step>& steps, Write write, const char* sign, std::size_t first,
                        std::size_t last) {
    if (steps.size() <= first + last + 1) return join(mapped(steps, write), sign);
    const Names beginning = mapped(subrange(steps, 0, first), write),
                end = mapped(subrange(steps, steps.size() - last), write);
    return join({join(beginning, sign), "…", join(end, sign)}, sign);
}

std::string place_of_error(const Wording& wording, const std::string& file, Position at) {
    if (at.line == 0) return file;
    if (file.empty()) return wording.say("link-to-line"_message.with("line", at.line));
    return file + ":" + std::to_string(at.line) + (at.column > 0 ? ":" + std::to_string(at.column) : "");
}

}  // namespace

std::string Wording::line(const Message& message) const { return printable(say(message)); }

std::string Wording::word(const Word& word) const {
    constexpr std::size_t longest = 120;
    if (word.empty()) return say("the-empty-word"_message);
    if (word.size() <= longest) return shortened(word_text(word), 3 * longest);
    return say("long-word"_message.with("text", word_text(word)).with("count", word.size()));
}

std::string Wording::title(const std::string& text) const { return without_formulas(phrases().translated(text)); }

std::string Wording::notation(const SlotValue& value, Limit limit) const {
    if (const auto* letters = std::get_if<slot::Word>(&value)) return word(letters->letters);
    if (const auto* set = std::get_if<slot::Set>(&value)) return "{" + join(names_of(set->members), ", ") + "}";
    if (const auto* form = std::get_if<Form>(&value)) return limit ? short_form(*form, *limit) : short_form(*form);
    if (const auto* rule = std::get_if<Rule>(&value)) return short_rule(*rule);
    if (const auto* rules = std::get_if<std::vector<Rule>>(&value))
        return list(mapped(*rules, short_rule), limit.value_or(rules->size()));
    if (const auto* move = std::get_if<Move>(&value)) return shortened(move_text(*move), limit.value_or(80));
    if (const auto* forms = std::get_if<slot::Derivation>(&value))
        return short_chain(
            *forms, [](const Form& form) { return short_form(form); }, " ⇒ ", 10, 3);
    if (const auto* run = std::get_if<slot::Run>(&value))
        return short_chain(
            *run, [](const Configuration& c) { return shortened(configuration_text(c), 50); }, " ⊢ ", 9, 4);
    return shortened(configuration_text(std::get<Configuration>(value)), limit.value_or(std::string::npos));
}

std::string Wording::first_lines(std::string_view text, std::size_t bytes) const {
    if (text.size() <= bytes) return std::string(text);
    const std::size_t end = text.rfind('\n', bytes) + 1;
    const std::size_t more = lines_of(text.substr(end)).size();
    return std::string(text.substr(0, end)) + say("and-more-lines"_message.with("count", more)) + "\n";
}

std::string Wording::error(const std::exception& error) const {
    constexpr std::size_t most_shown = 20;
    if (const auto* too_large = dynamic_cast<const TooLarge*>(&error)) return say(too_large->message());
    const auto* refusal = dynamic_cast<const InputError*>(&error);
    if (refusal == nullptr) return error.what();
    const std::vector<Diagnostic>& problems = refusal->problems();
    std::string text;
    for (const Diagnostic& problem : subrange(problems, 0, most_shown)) {
        const std::string place = place_of_error(*this, refusal->file(), problem.at);
        text += printable((place.empty() ? "" : place + ": ") + shortened(say(problem.message), 600)) + "\n";
        text += source_excerpt(refusal->source(), problem.at);
    }
    if (problems.size() > most_shown) return text + say("and-more"_message.with("count", problems.size() - most_shown));
    text.pop_back();
    return text;
}

std::string source_excerpt(const std::string& source, Position at) {
    if (at.line < 1) return {};
    std::size_t begin = 0;
    for (int line = 1; line < at.line; ++line) {
        begin = source.find('\n', begin);
        if (begin++ == std::string::npos) return {};
    }
    std::u32string text = to_code_points(std::string_view(source).substr(begin, source.find('\n', begin) - begin));
    if (text.empty()) return {};
    std::replace(text.begin(), text.end(), U'\t', U' ');

    constexpr std::size_t width = 100;
    const std::size_t caret = std::min<std::size_t>(std::max(at.column, 1) - 1, text.size());
    const std::size_t from = caret > width - 20 ? caret - width / 2 : 0;
    const std::string before = (from > 0 ? "…" : "") + printable(to_utf8(text.substr(from, caret - from)));
    const std::string after =
        printable(to_utf8(text.substr(caret, from + width - caret))) + (text.size() > from + width ? "…" : "");
    const std::string number = std::to_string(at.line);
    const std::size_t gutter = std::max<std::size_t>(number.size(), 4);
    std::string out = std::string(gutter - number.size(), ' ') + number + " | " + before + after + "\n";
    if (at.column > 0) out += std::string(gutter, ' ') + " | " + std::string(display_width(before), ' ') + "^\n";
    return out;
}

}  // namespace cfgrade
