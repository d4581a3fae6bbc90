// The words of each family, as its English says them, against the automaton that is made for it.
#include "generator/sampling/regular_bank.hpp"

#include "checker/grader.hpp"
#include "model/limits.hpp"
#include "model/text/strings.hpp"
#include "tests/support/word_lists.hpp"

namespace cfgrade {
namespace {

using Text = const std::string&;

int number(Text digits) { return std::stoi(digits); }
int length(Text word) { return static_cast<int>(word.size()); }
int times(Text letter, Text word) { return static_cast<int>(count_of(word, letter[0])); }
int numeral(Text word) { return word.empty() ? 0 : std::stoi(word, nullptr, 2); }
bool has_in_order(Text word, Text first, Text second) {
    return has_part(word, first) && has_part(word.substr(word.find(first) + first.size()), second);
}

/// Whether the word `w` is in the language whose phrase has the formulas `x` and `y`, by family.
std::map<std::string, bool> verdicts_on_words(Text w, Text x, Text y) {
    return {{"begins-with", w.starts_with(x)},
            {"does-not-begin-with", !w.starts_with(x)},
            {"ends-with", w.ends_with(x)},
            {"ends-with-long", w.ends_with(x)},
            {"does-not-end-with", !w.ends_with(x)},
            {"ends-with-either", w.ends_with(x) || w.ends_with(y)},
            {"has-factor", has_part(w, x)},
            {"has-long-factor", has_part(w, x)},
            {"lacks-factor", !has_part(w, x)},
            {"factor-twice", has_in_order(w, x, x)},
            {"factors-in-order", has_in_order(w, x, y)},
            {"either-factor", has_part(w, x) || has_part(w, y)},
            {"both-factors", has_part(w, x) && has_part(w, y)},
            {"one-factor-only", has_part(w, x) && !has_part(w, y)},
            {"begins-and-ends", w.starts_with(x) && w.ends_with(y)},
            {"begins-and-has", w.starts_with(x) && has_part(w, y)},
            {"begins-and-lacks", w.starts_with(x) && !has_part(w, y)},
            {"begins-or-ends", w.starts_with(x) || w.ends_with(y)},
            {"even-and-ends", times(x, w) % 2 == 0 && w.ends_with(y)},
            {"odd-and-has", times(x, w) % 2 == 1 && has_part(w, y)},
            {"even-length-and-lacks", length(w) % 2 == 0 && !has_part(w, x)}};
}

bool is_meant(Text family, Text w, Text x, Text y, Text z) {
    if (family == "letter-from-the-start") return length(w) >= number(x) && w[number(x) - 1] == y[0];
    if (family == "letter-from-the-end") return length(w) >= number(x) && w[length(w) - number(x)] == y[0];
    if (family == "exact-count") return times(x, w) == number(y);
    if (family == "least-count") return times(x, w) >= number(y);
    if (family == "greatest-count") return times(x, w) <= number(y);
    if (family == "count-is-multiple") return times(x, w) % number(y) == 0;
    if (family == "count-has-remainder") return times(x, w) % number(z) == number(y);
    if (family == "length-has-remainder") return length(w) % number(y) == number(x);
    if (family == "numeral-is-multiple") return numeral(w) % number(x) == 0;
    if (family == "numeral-has-remainder") return numeral(w) % number(y) == number(x);
    if (family == "odd-length-and-multiple") return length(w) % 2 == 1 && times(x, w) % number(y) == 0;
    return verdicts_on_words(w, x, y).at(family);
}

}  // namespace

TEST_CASE("each regular family has the words that its text describes", "[generator]") {
    CHECK(regular_families().size() >= 25);
    for (const RegularFamily& family : regular_families()) {
        for (std::uint64_t seed = 0; seed < 6; ++seed) {
            Exercise drawn = exercise_with("S -> a | b", "{task: regex}");
            Random random(seed);
            instantiate(family, drawn, random);
            INFO(drawn.language);
            Names parts = split(replace_all(drawn.language, "$", "$ "), '$');
            parts.resize(6);
            const auto formula = [&](std::size_t i) { return replace_all(parts[2 * i + 1], " ", ""); };
            Names wrong;
            for (Text listed : listed_words()) {
                const Word word = mapped(listed, [&](char letter) { return drawn.terminals[letter - 'a']; });
                if (accepts(drawn.given.finite_automaton(), word) !=
                    is_meant(family.name, join(word, ""), formula(0), formula(1), formula(2)))
                    wrong.push_back(listed);
            }
            CAPTURE(wrong);
            CHECK(wrong.empty());
            if (!drawn.steps[0].solution.empty()) CHECK(grade_answer(drawn, drawn.steps[0].solution).is_right());
        }
    }
}

}  // namespace cfgrade
