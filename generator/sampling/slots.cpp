#include "generator/sampling/slots.hpp"

#include <optional>

#include "model/containers.hpp"
#include "model/notation/formulas.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

std::string slot_text(char slot) { return {'{', slot, '}'}; }

/// The factor of each variable, in the order in which they were met. The constant has no name.
using Exponent = std::vector<std::pair<std::string, int>>;

void add_term(Exponent& sum, const std::string& variable, int factor) {
    auto* known = first_where(sum, [&](const auto& term) { return term.first == variable; });
    (known != nullptr ? *known : sum.emplace_back(variable, 0)).second += factor;
}

/// A sum such as 2n+m+1. Any other exponent is one variable.
Exponent exponent_of(const std::string& text) {
    Exponent sum;
    for (const std::string& term : split(text, '+')) {
        const std::size_t digits = std::min(term.find_first_not_of("0123456789"), term.size());
        if (term.empty() || digits > 2 || term.size() > digits + 1) return {{"(" + text + ")", 1}};
        add_term(sum, term.substr(digits), digits > 0 ? std::stoi(term) : 1);
    }
    return sum;
}

struct Power {
    Word root;
    Exponent exponent;

    [[nodiscard]] bool is_constant() const { return exponent.size() == 1 && exponent[0].first.empty(); }
};

std::string power_text(Power power) {
    if (power.is_constant()) {
        Word word;
        for (int i = 0; i < power.exponent[0].second; ++i) append(word, power.root);
        return word_in_a_formula(word);
    }
    std::stable_partition(power.exponent.begin(), power.exponent.end(),
                          [](const auto& term) { return !term.first.empty(); });
    const Names terms = mapped(power.exponent, [](const auto& term) {
        return (term.second == 1 && !term.first.empty() ? "" : std::to_string(term.second)) + term.first;
    });
    const std::string base = word_in_a_formula(power.root);
    return (word_text(power.root).size() == 1 ? base : "(" + base + ")") + "^{" + join(terms, "+") + "}";
}

/// A dot keeps abb from running into bⁿ.
std::string product_text(const std::vector<Power>& powers) {
    std::string text = power_text(powers[0]);
    for (std::size_t i = 1; i < powers.size(); ++i) {
        const Power &before = powers[i - 1], &next = powers[i];
        const bool runs_into_it = before.is_constant() && !next.is_constant() && next.root == Word{before.root.back()};
        const bool are_one_word =
            before.is_constant() && next.is_constant() && word_text(before.root).size() == before.root.size();
        if (!are_one_word) text += runs_into_it ? "\\cdot{}" : "\\,";
        text += power_text(next);
    }
    return text;
}

/// The slot at `at` with its exponent, and moves past them.
std::optional<Power> power_at(const std::string& text, std::size_t& at, const SlotWords& words) {
    if (at + 2 >= text.size() || text[at] != '{' || text[at + 2] != '}' || !words.contains(text[at + 1]))
        return std::nullopt;
    const Word& word = words.at(text[at + 1]);
    at += 3;
    std::string exponent = "1";
    if (at + 1 < text.size() && text[at] == '^' && text[at + 1] != '\\') {
        const bool is_a_group = text[at + 1] == '{';
        const std::size_t end = is_a_group ? std::min(text.find('}', at), text.size() - 1) + 1 : at + 2;
        exponent = is_a_group ? text.substr(at + 2, end - at - 3) : text.substr(at + 1, 1);
        at = end;
    }
    // A star or an R is no number, so it stays with the whole word.
    const bool is_a_number = exponent.find_first_of("*R") == std::string::npos && exponent != "+";
    Power power{is_a_number ? primitive_root(word) : word,
                is_a_number ? exponent_of(exponent) : Exponent{{exponent, 1}}};
    for (auto& term : power.exponent) term.second *= static_cast<int>(word.size() / power.root.size());
    return power;
}

std::string filled_in_formula(const std::string& text, const SlotWords& words) {
    std::string result;
    for (std::size_t at = 0; at < text.size();) {
        std::vector<Power> powers;
        for (std::size_t next = at; const std::optional<Power> power = power_at(text, next, words);) {
            const auto is_a_sum = [](const Power& each) {
                return each.exponent[0].first.find_first_of("*+R") == std::string::npos;
            };
            const bool joins =
                !powers.empty() && powers.back().root == power->root && is_a_sum(*power) && is_a_sum(powers.back());
            if (!joins) powers.push_back({power->root, {}});
            for (const auto& [variable, factor] : power->exponent) add_term(powers.back().exponent, variable, factor);
            at = next;
            next = std::min(text.find_first_not_of(' ', next), text.size());
        }
        // The braces keep the first letter from joining a command before it.
        if (!powers.empty()) result += "{" + product_text(powers) + "}";
        if (powers.empty()) result += text[at++];
    }
    return result;
}

}  // namespace

std::string filled_in_rules(std::string text, const SlotWords& words) {
    for (const auto& [slot, word] : words)
        text = replace_all(text, slot_text(slot), " " + form_text(form_of(word)) + " ");
    return text;
}

std::string filled_in_text(const std::string& text, const SlotWords& words) {
    Names parts = split(text, '$');
    for (std::size_t i = 0; i < parts.size(); ++i) {
        if (i % 2 == 1 && i + 1 < parts.size()) {
            parts[i] = filled_in_formula(parts[i], words);
            continue;
        }
        for (const auto& [slot, word] : words) {
            // Parentheses before an exponent are needed only around a longer word.
            if (word.size() == 1) parts[i] = replace_all(parts[i], "(" + slot_text(slot) + ")", slot_text(slot));
            parts[i] = replace_all(parts[i], slot_text(slot), word_text(word));
        }
    }
    return join(parts, "$");
}

Word primitive_root(const Word& word) {
    for (std::size_t length = 1; length < word.size(); ++length) {
        if (word.size() % length == 0 && subrange(word, length) == subrange(word, 0, word.size() - length))
            return subrange(word, 0, length);
    }
    return word;
}

}  // namespace cfgrade
