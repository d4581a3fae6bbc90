// Damaging small samples never makes a chain of a thousand rules. So these cases are built from a few shapes, each of a
// drawn size, where one shape ends in the next. Over the letter a alone they are often right, which takes them through
// all stages of a comparison.
#include "tests/fuzz/large_answers.hpp"

#include <fmt/format.h>

#include <array>
#include "model/containers.hpp"
#include "model/grammar.hpp"
#include "model/random.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

std::string repeated(const std::string& text, std::size_t count) { return join(Names(count, text), ""); }

class CaseBuilder {
public:
    explicit CaseBuilder(std::string_view seed) : random_(stable_hash(std::string(seed))) {}

    LargeCase build() {
        const std::size_t kind = random_.below(15);
        if (kind >= 12) return regular_case();
        if (kind >= 10) return table_case();
        if (kind < 6) return grammar_case();
        return kind < 8 ? automaton_case() : trace_case();
    }

private:
    std::size_t size_up_to(std::size_t most) { return std::max<std::size_t>(1, most >> random_.below(7)); }
    std::string letter() { return is_unary_ || random_.percent(50) ? "a" : "b"; }

    /// Rules for `name`0 that end in `next`. In a pattern, @ is a member of the family, + the one after it, and ? any.
    std::string rules(const std::string& name, const std::string& next) {
        static const Names patterns{
            "+",         "+ | a",         "+ | ε", "+ | ?",           "+ +",     "a +",     "+ a | @ a",     "+ ? | a",
            "a + a | ?", "? ? ? | + | a", "E + E", "a ? ? | a + | a", "+ + | ε", "@ @ | +", "a @ a | + | ε", "? a | +"};
        const std::size_t shape = random_.below(patterns.size() + 3);
        if (shape == patterns.size()) return name + "0 -> " + repeated(next + " ", size_up_to(490)) + "\n";
        if (shape == patterns.size() + 1) return name + "0 -> " + repeated("E ", size_up_to(490)) + next + "\n";
        const std::string pattern = shape < patterns.size() ? patterns[shape] : "";
        const std::size_t count = size_up_to(1'500);
        std::string text;
        for (std::size_t i = 0; i < count; ++i) {
            if (pattern.empty()) text += fmt::format("{}0 -> {}{}\n", name, word(12), next);
            if (pattern.empty()) continue;
            text += fmt::format("{}{} ->", name, i);
            for (const std::string& symbol : split(pattern, ' ')) {
                const std::size_t other = symbol == "?" ? random_.below(count) : symbol == "+" ? i + 1 : i;
                if (!has_part("?+@", symbol)) text += " " + (symbol == "a" ? letter() : symbol);
                if (has_part("?+@", symbol)) text += " " + (other < count ? name + std::to_string(other) : next);
            }
            text += "\n";
        }
        return text;
    }

    std::string word(std::size_t longest) {
        std::string text;
        for (std::size_t left = 1 + random_.below(longest); left > 0; --left) text += letter() + " ";
        return text;
    }

    std::string large_grammar(const std::string& start_rules) {
        const Names names = subrange(Names{"K", "L", "M"}, 0, 1 + random_.below(3));
        const std::size_t lead = random_.percent(50) ? random_.below(40) : 0;
        std::string text = start_rules + " | " + repeated(letter() + " ", lead) + "K0\n";
        for (std::size_t i = 0; i < names.size(); ++i)
            text += rules(names[i], i + 1 < names.size() ? names[i + 1] + "0" : "T");
        return text + "T -> a\nE -> ε" + (random_.percent(50) ? " | a\n" : "\n");
    }

    std::string some_of(const Names& all) {
        return join(filtered(all, [&](const std::string& /*name*/) { return random_.percent(25); }), ", ");
    }

    std::string small_grammar() {
        is_unary_ = random_.percent(50);
        return is_unary_ ? "S -> a S | a"
                         : random_.pick(Names{"S -> a S b | S S | ε", "S -> a S a | b S b | a | b | ε",
                                              "S -> S a | S b | a | b"});
    }

    LargeCase grammar_case() {
        const std::string given = small_grammar();
        const std::string required =
            some_of({"reduced", "no-epsilon", "no-unit", "proper", "no-left-recursion", "gnf", "ll1", "unambiguous"});
        const std::string asked = some_of({"nullable", "reachable", "ordering"});
        const std::string task = random_.percent(20) ? large_grammar(given) : given;
        const std::string answer = random_.percent(10) ? task : large_grammar(given);
        // Earlier grammars are doubts, each of which is graded.
        const std::string working = repeated("Then:\n" + answer, random_.percent(15) ? 3 : 0);
        return {
            fmt::format("feedback: repair\nterminals: [a, b]\ngrammar: |\n{}steps: [{{require: [{}], ask: [{}]}}]\n",
                        indented(task, "  "), required, asked),
            "ordering: S\n" + answer + working};
    }

    std::string large_automaton() {
        const std::size_t states = size_up_to(400), symbols = size_up_to(400), moves = size_up_to(3'000),
                          longest = size_up_to(12), shape = random_.below(3);
        const auto stack = [&](std::size_t most) {
            std::string text = " ";
            for (std::size_t left = random_.below(most + 1); left > 0; --left)
                text += fmt::format("X{} ", random_.below(symbols));
            return text == " " ? "ε" : text;
        };
        std::string text = "start: q0\nstack: X0\nfinal: q0\nδ(q0, a, X0) = (q0, X0)\n";
        text += "accept: " + random_.pick(Names{"final-state", "empty-stack", "both"}) + "\n";
        for (std::size_t i = 0; i < moves; ++i) {
            const std::size_t from = shape == 0 ? i % states : random_.below(states);
            const std::size_t to = shape == 0 ? (i + 1) % states : random_.below(states);
            const std::string read = random_.percent(40) ? "ε" : letter();
            const std::string pop = shape == 1 ? stack(2) : fmt::format("X{}", random_.below(symbols));
            text += fmt::format("δ(q{}, {}, {}) = (q{}, {})\n", from, read, pop, to, stack(longest));
        }
        return random_.percent(15) ? text + "Δ(q0) = {q0}\nflips: 2\n" : text;
    }

    LargeCase automaton_case() {
        const std::string given = small_grammar(), required = some_of({"deterministic", "ordinary"});
        const std::string answer = large_automaton();
        return {fmt::format(
                    "feedback: repair\n{}terminals: [a, b]\ngrammar: {}\nsteps: [{{task: automaton, require: [{}]}}]\n",
                    has_part(answer, "flips") ? "marks: 2\n" : "", given, required),
                answer};
    }

    /// Right in most rows.
    LargeCase trace_case() {
        is_unary_ = true;
        const std::string task = random_.pick(Names{"leftmost-derivation", "shift-reduce", "run", "cyk", "ambiguity"});
        const std::size_t length = size_up_to(task == "cyk" ? 40 : 400), slips = random_.below(50);
        const std::string grammar = random_.percent(50) ? large_grammar("S -> a S | a | S S") : "S -> a S | a | S S\n";
        std::string answer = task == "run" || task == "shift-reduce" || task == "cyk" ? "" : "S";
        for (std::size_t i = 1; i <= length; ++i) {
            const std::size_t done = random_.below(100) < slips ? random_.below(length) : i;
            const std::string read = repeated("a", done), unread = repeated("a", length - done);
            if (task == "run")
                answer +=
                    fmt::format("(p, {}a, {}Z) |-\n", unread, repeated("A", done - std::min<std::size_t>(done, 1)));
            if (task == "shift-reduce")
                answer += fmt::format("{} | {}a | shift\n", read.substr(std::min<std::size_t>(done, 1)), unread);
            for (std::size_t to = i; task == "cyk" && to <= length; ++to)
                answer += fmt::format("V[{},{}] = {{{}}}\n", i, to, done == i ? "S" : "");
            if (has_part("leftmost-derivation ambiguity", task)) answer += "\n=> " + read + (i < length ? "S" : "");
        }
        if (task == "run") answer += "(p, ε, Z)";
        if (task == "shift-reduce") answer += "reduce 2\n" + repeated("reduce 1\n", length - 1);
        if (task == "ambiguity") answer += "\n" + answer;
        const std::string given =
            task == "run" ? "automaton: |\n  final: p\n  δ(p,a,ε) = (p,A), δ(p,ε,A) = (p,ε), δ(p,ε,Z) = (p,AZ)\n"
                          : "grammar: |\n" + indented(grammar, "  ");
        return {fmt::format("{}steps: [{{task: {}{}}}]\n", given, task,
                            task == "ambiguity" ? "" : ", word: " + repeated("a", length)),
                answer};
    }

    /// Trees, sets, tables and evidence, each of many lines or of long ones.
    /// A ring with chords. Unless it `is_deterministic`, some are ε-moves or second targets.
    std::string finite_automaton(std::size_t states, bool is_deterministic) {
        std::string text = fmt::format("start: q0\nfinal: q{}, q{}\n", random_.below(states), random_.below(states));
        for (std::size_t i = 0; i < states; ++i) {
            text += fmt::format("q{} -a-> q{}\nq{} -b-> q{}\n", i, (i + 1) % states, i, random_.below(states));
            if (!is_deterministic)
                text +=
                    fmt::format("δ(q{}, {}) = q{}\n", i, random_.percent(10) ? "ε" : letter(), random_.below(states));
        }
        return text;
    }

    LargeCase regular_case() {
        const std::size_t states = size_up_to(490) + 1, times = size_up_to(900);
        const std::string given = finite_automaton(states, true), other = finite_automaton(size_up_to(490), false);
        const std::string blow_up = "(a|b)*a" + repeated("(a|b)", size_up_to(200));
        std::string pairs, closures;
        for (std::size_t i = 0; i < states; ++i) {
            pairs += repeated(fmt::format("(q{}, q{}): X  ", i % 40, (i + 1) % 40), 9) + "\n";
            closures += fmt::format("E(q{}) = {{{}q0}}\n", i, repeated("q1, ", times / 9));
        }
        const std::vector<std::array<std::string, 3>> cases{
            {given, "finite-automaton, require: [minimal]", given + "q1 -b-> q0\n"},
            {given, "finite-automaton, operation: reversal", other},
            {other, "finite-automaton", given},
            {other, "regex", blow_up},
            {given, "regex", repeated("(", times) + "a" + repeated(")*b", times)},
            {finite_automaton(8, false), "subset-construction", given},
            {other, "epsilon-closures", closures},
            {given, "state-classes", repeated(repeated("{q0, q1} ", times / 9 + 1) + "\n", states)},
            {finite_automaton(40, true), "pair-table", pairs},
            {given, "run, word: " + repeated("a", 200), repeated("(q0, " + repeated("a", 200) + ") |-\n", times)}};
        const auto& [automaton, step, answer] = random_.pick(cases);
        return {"automaton: |\n" + indented(automaton, "  ") + "steps: [{task: " + step + "}]\n", answer};
    }

    LargeCase table_case() {
        const std::size_t names = size_up_to(150), length = size_up_to(240), times = size_up_to(900),
                          width = size_up_to(300);
        std::string grammar = "S -> a S | b K0\n", sets, cells;
        for (std::size_t i = 0; i < names; ++i) {
            const std::string next = i + 1 < names ? fmt::format("K{}", i + 1) : "a";
            grammar += fmt::format("K{} -> {} | b K{}\n", i, next, i);
            sets += fmt::format("FIRST(K{}) = {{a}}, FOLLOW(K{}) = FOLLOW({})\n", i, i, next);
            cells += fmt::format("M[K{}, b] = {}\n", i, repeated(fmt::format("K{} -> {}; ", i, next), width));
        }
        const std::string word = repeated("a", length) + "ba";
        const std::vector<std::pair<std::string, std::string>> cases{
            {"task: tree, word: " + word,
             repeated(repeated("S(a ", length) + "S(b K0(a" + repeated(")", length + 2) + "\n", times / 8 + 1)},
            {"task: derivation, word: " + word, "S" + repeated("\n=> " + repeated("a", length / 2) + "S", times)},
            {"task: membership, words: [" + word + ", b]",
             repeated(repeated("b and ", width) + "b is not in L\n", times / 2 + 1)},
            {"task: first-follow", repeated(sets, times / 20 + 1)},
            {"task: ll1-table", cells},
            {"task: decide, property: ll1", "no\n" + cells},
            {"task: decide, property: empty", "no\n" + repeated(repeated("ab, ", width) + "\n", times / 2 + 1)},
            {"task: decide, property: finite", "no\n" + repeated("S => " + repeated("a", length) + "S\n", times)}};
        const auto [step, answer] = random_.pick(cases);
        if (random_.percent(12))
            return {"grammar: S -> a S | b a\nsteps: [{task: predictive-parse, word: " + word + "}]",
                    repeated("S $  " + word + " $  S -> a S\n", times)};
        return {fmt::format("grammar: |\n{}steps: [{{{}}}]\n", indented(grammar, "  "), step), answer};
    }

    Random random_;
    bool is_unary_ = false;
};

/// Three shapes at their greatest, which few seeds draw together.
LargeCase long_words_over_a_chain() {
    constexpr int chain = 1'500;
    std::string answer = "S -> a S | a | " + repeated("B ", 490) + "\nB -> " + repeated("N0 ", 8) + "\n";
    for (int i = 0; i < chain; ++i) answer += fmt::format("N{} -> N{}\n", i, i + 1);
    return {"grammar: S -> a S | a\nsteps: [{}]\n", answer + fmt::format("N{} -> a\n", chain)};
}

}  // namespace

LargeCase large_case(std::uint64_t number) {
    return number == 0 ? long_words_over_a_chain() : CaseBuilder(std::to_string(number)).build();
}

}  // namespace cfgrade
