#include "checker/forms/evidence.hpp"
#include "checker/language/parse_tree.hpp"
#include "checker/traces/form_reader.hpp"
#include "checker/traces/trace_check.hpp"
#include "model/containers.hpp"
#include "model/limits.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/notation/headers.hpp"
#include "model/notation/rule_start.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

/// A step as typed: the form that it leads to, or the number of its rule.
struct TypedStep {
    Position at;
    std::optional<Form> form;
    std::size_t number = 0;
};
using TypedDerivation = std::vector<TypedStep>;

class DerivationReader {
public:
    DerivationReader(const TraceTask& task, TraceCheck& check)
        : grammar_(task.grammar()), reader_(task.exercise), check_(check) {
        const LocatedTexts lines = mapped(task.lines, [&](const LocatedText& line) { return without_label(line); });
        const bool has_numbers = all_of(lines, [](const LocatedText& line) {
            return line.chars.find_first_not_of(U"0123456789 ,;.[]()") == Chars::npos;
        });
        for (const LocatedText& line : lines) {
            if (line.empty()) continue;
            if (has_numbers && (derivations.empty() || task.step.task == Task::ambiguity)) derivations.emplace_back();
            has_numbers ? read_numbers(line) : read_forms(line);
            if (steps_ > 2'000) throw InputError("A derivation may have at most 2000 steps.", line.place());
        }
        if (derivations.empty())
            throw InputError(
                "There is no derivation here. Write sentential forms, as in 'S => aSb => ab', or rule numbers.");
    }

    std::vector<TypedDerivation> derivations;

private:
    /// Drops "first:" or "1)" before a derivation, and a line that only names the word.
    LocatedText without_label(const LocatedText& line) {
        const std::optional<Header> header = header_of(line);
        const bool is_label =
            header && !header->key.empty() && !reader_.is_nonterminal(header->key.chars) &&
            !reader_.alphabet().uses(line[header->key.size()]) &&
            all_of(header->key.chars, [](char32_t c) { return is_letter(c) || is_digit(c) || c == U' '; });
        if (is_label && (lower_case(header->key.utf8()).ends_with("word") || header->key.chars == U"w")) {
            check_.notes.push_back({line.place(), "The word is taken from the derivations, not from this line."});
            return {};
        }
        if (is_label) return header->value;
        return rule_start(line) ? line.slice(skip_label(line, 0)) : line;
    }

    void read_numbers(const LocatedText& line) {
        for (std::size_t at = 0; at < line.size(); ++at) {
            if (!is_digit(line[at])) continue;
            const Position place = line.place(at);
            std::size_t number = line[at] - U'0';
            // With at most nine rules, 124 can only be three of them.
            while (grammar_.rules.size() > 9 && is_digit(line[at + 1]) && number < limits::rules)
                number = 10 * number + (line[++at] - U'0');
            derivations.back().push_back({place, std::nullopt, number});
            ++steps_;
        }
    }

    void read_forms(const LocatedText& line) {
        const std::vector<bool> quoted = quoted_places(line.chars);
        for (std::size_t at = 0, from = 0; at <= line.size() && steps_ <= 2'000; ++at) {
            const std::optional<spellings::Arrow> arrow =
                at < line.size() && !quoted[at] ? spellings::arrow_at(line.from(at)) : std::nullopt;
            if (at < line.size() && (!arrow || arrow->kind != spellings::ArrowKind::plain)) continue;
            if (const LocatedText text = line.slice(from, at).trimmed(); !text.empty()) add_form(text, from == 0);
            if (!arrow) break;
            from = at + arrow->text.size();
            for (const Chars tag : {U"_{lm}", U"_{rm}", U"_lm", U"_rm", U"lm ", U"rm "}) {
                if (line.from(from).starts_with(tag) && !reader_.alphabet().uses(U'm')) from += tag.size();
            }
            at = from - 1;
        }
    }

    void add_form(const LocatedText& text, bool begins_line) {
        const Form form =
            reader_.form(reader_.alphabet().uses(U'.') || reader_.alphabet().uses(U',') ? text : text.trimmed(U" .,"));
        const bool is_start = begins_line && form == Form{cfgrade::nonterminal(grammar_.start)};
        const bool begins_anew = derivations.empty() || (is_start && !derivations.back().empty());
        if (begins_anew) derivations.emplace_back();
        if (!is_start) derivations.back().push_back({text.place(), form});
        ++steps_;
    }

    const Grammar& grammar_;
    FormReader reader_;
    TraceCheck& check_;
    std::size_t steps_ = 0;
};

std::optional<int> rule_between(const Grammar& grammar, const Form& from, const Form& to, std::size_t place) {
    if (to.size() + 1 < from.size() || from[place].is_terminal) return std::nullopt;
    const Rule wanted{from[place].name, part(to, place, place + to.size() + 1 - from.size())};
    if (spliced(from, place, 1, wanted.body) != to) return std::nullopt;
    const auto found = std::find(grammar.rules.begin(), grammar.rules.end(), wanted);
    return found == grammar.rules.end() ? std::nullopt : std::optional(static_cast<int>(found - grammar.rules.begin()));
}

/// Follows the steps as far as they are right, and records the first wrong one.
Derivation follow(const Grammar& grammar, const TypedDerivation& typed, bool is_leftmost, TraceCheck& check) {
    Derivation derivation{{{nonterminal(grammar.start)}}, {}};
    const std::string side = is_leftmost ? "leftmost" : "rightmost";
    for (const TypedStep& step : typed) {
        const Form form = derivation.forms.back();
        const std::size_t place = outermost_nonterminal(form, is_leftmost);
        const std::string prefix =
            "Step " + std::to_string(derivation.forms.size()) +
            (step.form ? ", " + shown({form, *step.form}) + ", " : ", rule " + std::to_string(step.number) + ", ");
        const int numbered = step.number <= grammar.rules.size() ? static_cast<int>(step.number) - 1 : -1;
        const int rule =
            place < form.size() && step.form ? rule_between(grammar, form, *step.form, place).value_or(-1) : numbered;
        std::string fault;
        if (place == form.size()) {
            fault = "comes after the last nonterminal is gone.";
        } else if (rule < 0 && !step.form) {
            fault = "does not exist: the rules are numbered from 1 to " + std::to_string(grammar.rules.size()) + ".";
        } else if (rule < 0) {
            fault =
                "does not replace the " + side + " nonterminal, " + form[place].name + ", by one of its right sides.";
        } else if (grammar.rules[rule].head != form[place].name) {
            fault = "is for " + grammar.rules[rule].head + ", but the " + side + " nonterminal of " +
                    shown(std::vector<Form>{form}) + " is " + form[place].name + ".";
        } else if (form.size() > limits::rule_length) {
            fault = "makes the form longer than the limit.";
        } else {
            derivation.forms.push_back(spliced(form, place, 1, grammar.rules[rule].body));
            derivation.rules.push_back(rule);
            continue;
        }
        if (!check.fault) check.fault = {step.at, prefix + fault};
        break;
    }
    check.as_read += shown(derivation.forms) + "\n";
    const Form& last = derivation.forms.back();
    if (!check.fault && outermost_nonterminal(last, true) < last.size()) {
        check.fault = {
            typed.empty() ? Position{} : typed.back().at,
            "The derivation stops at " + shown(std::vector<Form>{last}) + ", which still has a nonterminal."};
    }
    return derivation;
}

/// Whether the terminals that can no longer change are those of the word.
bool fits(const Form& form, const Word& word, bool is_leftmost) {
    const Form symbols = is_leftmost ? form : reversed(form);
    const std::size_t settled = outermost_nonterminal(symbols, true);
    return names_of(part(symbols, 0, settled)) ==
           part(is_leftmost ? word : reversed(word), 0, settled < symbols.size() ? settled : word.size());
}

}  // namespace

TraceCheck check_derivation(const TraceTask& task) {
    TraceCheck check;
    const std::vector<TypedDerivation> typed = DerivationReader(task, check).derivations;
    if (typed.size() > 1) throw InputError("There are several derivations here. Keep the one that should count.");
    const bool is_leftmost = task.step.task == Task::leftmost_derivation;
    const Derivation derivation = follow(task.grammar(), typed[0], is_leftmost, check);
    for (std::size_t i = 1; i < derivation.forms.size(); ++i) {
        if (fits(derivation.forms[i], task.word(), is_leftmost)) continue;
        check.fault = {typed[0][i - 1].at, "After step " + std::to_string(i) + " the form " +
                                               shown(std::vector<Form>{derivation.forms[i]}) +
                                               " can no longer become " + shown(task.word()) + "."};
        break;
    }
    return check;
}

TraceCheck check_ambiguity(const TraceTask& task) {
    TraceCheck check;
    const std::vector<TypedDerivation> typed = DerivationReader(task, check).derivations;
    if (typed.size() != 2)
        throw InputError("Give exactly two leftmost derivations, each beginning on a new line; there " +
                         std::string(typed.size() == 1 ? "is 1." : "are " + std::to_string(typed.size()) + "."));
    const Derivation first = follow(task.grammar(), typed[0], true, check),
                     second = follow(task.grammar(), typed[1], true, check);
    if (check.fault) return check;
    if (first.forms.back() != second.forms.back()) {
        check.fault = {typed[1].back().at, "The derivations lead to different words, " +
                                               shown(names_of(first.forms.back())) + " and " +
                                               shown(names_of(second.forms.back())) + "."};
    } else if (first.rules == second.rules) {
        check.fault = {typed[1].front().at, "The two derivations are the same."};
    }
    return check;
}

}  // namespace cfgrade
