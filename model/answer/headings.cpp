// A heading is a step's id, with whatever decoration and leading words people put around it.
#include "model/answer/headings.hpp"

#include "model/answer/remarks.hpp"
#include "model/answer/rule_start.hpp"
#include "model/containers.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

constexpr Chars decoration = U" #*=-_[(>/%$";

/// The label at `at` in small letters without subscript signs, and where it ends: G_{1} and g 1 give g1.
std::pair<std::string, std::size_t> label_at(const LocatedText& line, std::size_t at) {
    std::u32string label;
    for (std::size_t i = at; i < line.size() && label.size() < 80; ++i) {
        const char32_t c = without_subscript(line[i]), next = without_subscript(line[i + 1]);
        if (is_letter(c) || is_digit(c)) {
            label += to_small(c);
            at = i + 1;
        } else if (c == U'}' && at == i) {
            at = i + 1;
        } else if (!is_one_of(c, U"_{") && !(c == U'-' && (is_letter(next) || is_digit(next))) &&
                   !(c == U' ' && label.size() == 1 && is_letter(label[0]) && is_digit(next))) {
            break;
        }
    }
    return {simplified(to_utf8(label)), at};
}

std::optional<Heading> heading_of(const LocatedText& line, const Names& labels) {
    std::size_t at = line.chars.find_first_not_of(decoration);
    if (const std::size_t after = at < line.size() ? skip_label(line, at) : at;
        after < line.size() && !contains(labels, label_at(line, at).first))
        at = after;
    bool has_lead = false;
    for (; at < line.size(); has_lead = true) {
        const auto [word, end] = label_at(line, at);
        if (contains(labels, word) || !is_among(word, "before-a-heading"_words)) break;
        at = line.skip_blanks(end);
    }
    if (at >= line.size()) return std::nullopt;
    const auto [label, end] = label_at(line, at);
    const std::size_t next = line.skip_blanks(end);
    const std::optional<spellings::Arrow> arrow = spellings::arrow_at(line.from(next));
    if (label.empty() || line[end] == U'\'' ||
        (arrow && arrow->kind != spellings::ArrowKind::weak && arrow->text != U":="))
        return std::nullopt;

    LocatedText rest = line.slice(std::min(line.chars.find_first_not_of(U" *_$#=:.)]-", end), line.size()));
    const bool has_separator = is_one_of(line[line.chars.find_first_not_of(U" *_$", end)], U":=.)]-(");
    const bool is_rule = clear_rule_start(rest).has_value();
    if (line[next] == U'=' && is_one_of(rest[0], U"(<{")) rest = line.slice(at);
    if (const auto own = std::find(labels.begin(), labels.end(), label); own != labels.end()) {
        // With ids such as 1 or a, numbered rules and rules that begin with the letter must stay rules.
        const bool could_be_other = without_final_digits(label).empty() || label.size() == 1;
        if (could_be_other && !rest.empty() && !has_lead && line[0] != U'#') {
            const bool opens_an_answer = is_letter(line[at]) && is_one_of(line[end], U":)") && labels.size() > 1 &&
                                         (find_arrow(rest) != Chars::npos || rest.has_one_of(U"=([") ||
                                          (pieces(rest.chars, U" ").size() > 2 && !rest.has(U"|")));
            if (!opens_an_answer) return std::nullopt;
            return Heading{.step = static_cast<std::size_t>(own - labels.begin()),
                           .is_clear = false,
                           .rest = rest,
                           .opens_the_answer = true};
        }
        return Heading{.step = static_cast<std::size_t>(own - labels.begin()),
                       .is_clear = rest.empty() || has_separator || is_rule || line.chars.starts_with(U"##"),
                       .rest = rest,
                       .has_a_colon = line[line.chars.find_first_not_of(U" *_$", end)] == U':'};
    }
    if (is_number(label) && (has_lead || (rest.empty() && has_separator))) {
        const auto numbered = std::find_if(labels.begin(), labels.end(), [&, number = label](const std::string& known) {
            return known == without_final_digits(known) + number;
        });
        if (numbered != labels.end() && labels.size() > 1)
            return Heading{static_cast<std::size_t>(numbered - labels.begin()), false, rest};
    }
    const bool is_like_the_others = without_final_digits(label) != label && !without_final_digits(label).empty() &&
                                    any_of(labels, [&, own = without_final_digits(label)](const std::string& known) {
                                        return without_final_digits(known) == own;
                                    });
    if (is_like_the_others && (rest.empty() || (has_separator && (is_rule || rest.chars.find(U'|') == Chars::npos))))
        return Heading{Heading::foreign, true, rest};
    return std::nullopt;
}

/// "Problem 2", "Aufgabe 2: CYK". The id of a step may follow.
std::optional<Heading> problem_heading_of(const LocatedText& line, const std::vector<std::size_t>& first_steps,
                                          const Names& labels) {
    const std::size_t at = line.chars.find_first_not_of(decoration);
    if (at == Chars::npos) return std::nullopt;
    const auto [word, word_end] = label_at(line, at);
    const auto [number, end] = label_at(line, line.skip_blanks(word_end));
    if (!is_among(word, "problem"_words) || !is_number(number) || number.size() > 2 ||
        std::stoul(number) - 1 >= first_steps.size())
        return std::nullopt;
    const LocatedText rest = line.slice(std::min(line.chars.find_first_not_of(U" *_$#=:.,)]-", end), line.size()));
    const std::string id = label_at(rest, is_one_of(rest[0], U"([") ? 1 : 0).first;
    if (std::optional<Heading> own = heading_of(rest, labels); own && contains(labels, id)) return own;
    return Heading{first_steps[std::stoul(number) - 1], false, rest, true};
}

/// "a)", "(b)" or "2a)": the parts in the order of the sheet, as on paper. `problem` is the first step of the present
/// one.
std::optional<Heading> lettered_heading_of(const LocatedText& line, std::size_t problem,
                                           const std::vector<std::size_t>& first_steps, std::size_t steps) {
    std::size_t at = line.chars.find_first_not_of(decoration);
    if (is_digit(line[at])) {
        const std::size_t number = line[at] - U'1';
        if (!first_steps.empty() && number >= first_steps.size()) return std::nullopt;
        problem = first_steps.empty() ? 0 : first_steps[number];
        at = line.chars.find_first_not_of(U" .(", at + 1);
    }
    const std::size_t step = problem + (line[at] - U'a');
    const bool is_closed = line[at + 1] == U')' || (line[at + 1] == U'.' && is_one_of(line[at + 2], Chars(U" \0", 2)));
    if (line[at] < U'a' || line[at] > U'l' || !is_closed || step >= steps) return std::nullopt;
    return Heading{step, false, line.slice(at + 2).trimmed(U" *_:")};
}

}  // namespace

StepIds step_ids_of(const Exercise& exercise) {
    StepIds steps;
    for (const Exercise& problem : exercise.parts()) {
        if (!exercise.problems.empty()) steps.first_steps.push_back(steps.ids.size());
        for (const ExerciseStep& step : problem.steps) steps.ids.push_back(step.id);
    }
    return steps;
}

Headings named_headings(const Lines& lines, const StepIds& steps) {
    const Names labels = mapped(steps.ids, simplified);
    return mapped(lines, [&](const LocatedText& line) {
        const std::optional<Heading> of_a_problem = problem_heading_of(line, steps.first_steps, labels);
        return of_a_problem ? of_a_problem : heading_of(line, labels);
    });
}

void add_lettered_headings(const Lines& lines, const StepIds& steps, Headings& headings) {
    if (steps.ids.size() < 2 || any_of(headings, [](const auto& heading) {
            return heading && !heading->is_of_a_problem && heading->step != Heading::foreign;
        }))
        return;
    Headings lettered = headings;
    std::size_t problem = 0, next = 0;
    for (std::size_t i = 0; i < lines.size(); ++i) {
        if (headings[i] && headings[i]->is_of_a_problem) problem = headings[i]->step;
        std::optional<Heading> heading =
            headings[i] ? std::nullopt : lettered_heading_of(lines[i], problem, steps.first_steps, steps.ids.size());
        if (!heading) continue;
        if (std::exchange(next, heading->step + 1) > heading->step) return;
        heading->is_clear = heading->is_a_letter = true;
        heading->opens_the_answer = heading->rest.has(U",") && heading->rest[0] == U'(';
        heading->is_a_guess = clear_rule_start(heading->rest).has_value();
        lettered[i] = std::move(heading);
    }
    headings = std::move(lettered);
}

}  // namespace cfgrade
