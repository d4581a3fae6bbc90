#include <set>

#include "checker/traces/form_reader.hpp"
#include "checker/traces/trace_check.hpp"
#include "model/containers.hpp"
#include "model/notation/automaton_writer.hpp"
#include "model/notation/rule_start.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

/// The configurations as typed, cut at line ends, ⊢, |- and arrows.
LocatedTexts configurations_in(const Lines& lines) {
    LocatedTexts found;
    for (const LocatedText& line : lines) {
        const std::vector<bool> quoted = quoted_places(line.chars);
        std::size_t from = line[0] == U'(' ? 0 : skip_label(line, 0);
        for (std::size_t at = from; at <= line.size(); ++at) {
            const std::optional<spellings::Arrow> arrow = spellings::arrow_at(line.from(at));
            const std::size_t length = at == line.size() || is_one_of(line[at], U"⊢├")       ? 1
                                       : quoted[at]                                          ? 0
                                       : line.from(at).starts_with(U"|-")                    ? 2
                                       : arrow && arrow->kind == spellings::ArrowKind::plain ? arrow->text.size()
                                                                                             : 0;
            if (length == 0) continue;
            if (const LocatedText text = line.slice(from, at).trimmed(U" ,."); !text.empty()) found.push_back(text);
            if (found.size() > 1'000) throw InputError("A run may have at most 1000 configurations.", line.place());
            from = at + length;
            at = from - 1;
        }
    }
    return found;
}

/// As (state, input, stack) with the top on the left, or as stack, state and input in a row with the top on the right.
bool is_typed_as(const Configuration& c, const LocatedText& typed) {
    const auto text = [](const Names& names) { return to_code_points(join(names, "")); };
    std::u32string spaced;
    for (const char32_t sign : typed.chars)
        spaced += is_one_of(sign, U",()") ? std::u32string{U' ', sign, U' '} : std::u32string{sign};
    const std::u32string own = bare(spaced, U"'");
    return own == bare(U"(" + text({c.state}) + U"," + text(c.input) + U"," + text(c.stack) + U")", U"'") ||
           own == bare(text(reversed(c.stack)) + text({c.state}) + text(c.input), U"'");
}

/// Primes were left out above because they look like quotes; but q and q' are different states.
bool has_same_primes(const Configuration& c, const LocatedText& typed) {
    const std::string names = c.state + join(c.input, "") + join(c.stack, "");
    const std::vector<bool> quoted = quoted_places(typed.chars);
    std::ptrdiff_t primes = 0;
    for (std::size_t at = 0; at < typed.size(); ++at) {
        const std::size_t end = quoted[at] ? quote_end(typed.chars, at) : 0;
        const std::string content = end != 0 ? unquoted(typed.slice(at, end).chars) : typed.slice(at, at + 1).utf8();
        primes += std::count(content.begin(), content.end(), '\'');
        at = std::max(at + 1, end) - 1;
    }
    return primes == std::count(names.begin(), names.end(), '\'');
}

}  // namespace

TraceCheck check_run(const TraceTask& task) {
    const Automaton& automaton = task.exercise.automaton.value();
    const LocatedTexts typed = configurations_in(task.lines);
    if (typed.empty())
        throw InputError("There is no configuration here. Write a run such as '(p, ab, Z) |- (q, b, AZ)'.");
    TraceCheck check;
    const auto matches = [](const Configuration& c, const LocatedText& text) {
        return is_typed_as(c, text) && has_same_primes(c, text);
    };
    // A flip and a move can lead to what looks like one configuration, so all readings are followed.
    std::set<Configuration> current{initial_configuration(automaton, task.word())};
    check.as_read = configuration_text(*current.begin()) + "\n";
    if (!matches(*current.begin(), typed[0])) {
        check.fault = {typed[0].place(),
                       "A run on this word begins with " + shortened(configuration_text(*current.begin()), 120) + "."};
        return check;
    }
    for (std::size_t i = 1; i < typed.size(); ++i) {
        std::set<Configuration> next;
        Names possible;
        for (const Configuration& from : current) {
            for (const Move& move : automaton.moves) {
                const std::optional<Configuration> to = after_move(automaton, from, move);
                if (to && possible.size() < 5) add_once(possible, shortened(configuration_text(*to), 60));
                if (to && next.size() < 10 && matches(*to, typed[i])) next.insert(*to);
            }
        }
        if (next.empty()) {
            check.fault = {
                typed[i].place(),
                "Step " + std::to_string(i) + " is wrong: no move leads from " +
                    shortened(configuration_text(*current.begin()), 80) + " to " + shortened(typed[i].utf8(), 80) + ".",
                possible.empty() ? "No move applies there." : "The moves that apply lead to " + listed(possible) + "."};
            return check;
        }
        current = next;
        check.as_read += "⊢ " + shortened(configuration_text(*current.begin()), 100) + "\n";
    }
    if (!any_of(current, [&](const Configuration& c) { return is_accepting(automaton, c); })) {
        check.fault = {typed.back().place(), "Every step is a move, but the run ends in " +
                                                 shortened(configuration_text(*current.begin()), 80) +
                                                 ", which does not accept."};
    }
    return check;
}

}  // namespace cfgrade
