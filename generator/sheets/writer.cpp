#include "generator/sheets/writer.hpp"

#include "checker/phrasing/phraser.hpp"
#include "model/containers.hpp"
#include "model/notation/automaton_writer.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

class SheetPhraser : public Phraser {
public:
    explicit SheetPhraser(const Writer& out) : Phraser(out.phrases()), out_(out) {}

private:
    [[nodiscard]] std::string literal(const std::string& plain) const override {
        return out_.text(with_tuple_names(plain));
    }
    [[nodiscard]] std::string typeset(const std::string& text) const override { return out_.typeset(text); }
    [[nodiscard]] std::string code(const std::string& plain) const override { return out_.code(plain); }

    [[nodiscard]] std::string notation(const SlotValue& value, Limit /*limit*/) const override {
        if (const auto* set = std::get_if<slot::Set>(&value)) return out_.set(set->members);
        if (const auto* word = std::get_if<slot::Word>(&value)) return out_.form(form_of(word->letters));
        if (const auto* rule = std::get_if<Rule>(&value)) return out_.rules({*rule});
        if (const auto* rules = std::get_if<std::vector<Rule>>(&value)) return out_.rules(*rules);
        if (const auto* move = std::get_if<Move>(&value)) return out_.code(move_text(*move, out_.notation));
        if (const auto* order = std::get_if<slot::Ordering>(&value))
            return join(mapped(order->nonterminals, [&](const std::string& name) { return out_.name(name); }),
                        out_.text(" < "));
        if (const auto* forms = std::get_if<slot::Derivation>(&value))
            return join(mapped(*forms, [&](const Form& form) { return out_.form(form); }), out_.text(" ⇒ "));
        if (const auto* run = std::get_if<slot::Run>(&value))
            return join(
                mapped(*run,
                       [&](const Configuration& each) { return out_.code(configuration_text(each, out_.notation)); }),
                out_.text(" ⊢ "));
        return out_.form(std::get<Form>(value));
    }

    /// M[A, a] is a cell of a table.
    [[nodiscard]] std::string with_tuple_names(const std::string& plain) const {
        if (out_.tuple_names.empty()) return plain;
        const std::u32string chars = U" " + to_code_points(plain) + U" ";
        std::string text;
        for (std::size_t at = 1; at + 1 < chars.size(); ++at) {
            const bool is_a_name = out_.tuple_names.contains(chars[at]) && !is_letter(chars[at - 1]) &&
                                   !is_letter(chars[at + 1]) && !is_digit(chars[at + 1]) && chars[at + 1] != U'[';
            text += is_a_name ? out_.tuple_names.at(chars[at]) : to_utf8(chars.substr(at, 1));
        }
        return text;
    }

    const Writer& out_;
};

}  // namespace

Writer Writer::for_problem(const Exercise& problem) const {
    Writer own = *this;
    own.notation = problem.notation;
    own.tuple_names.clear();
    Names taken = problem.terminals;
    std::map<char32_t, Names> others;
    if (const auto* grammar = problem.shown<Grammar>()) {
        append(taken, grammar->nonterminals);
        others = {{U'G', {"H", "K"}}, {U'P', {"R", "Q"}}};
    } else if (const auto* automaton = problem.shown<Automaton>()) {
        append(taken, concatenated(states_of(*automaton), stack_symbols_of(*automaton)));
        others = {{U'M', {"N", "K"}}};
    }
    for (const auto& [usual, names] : others) {
        std::string name = to_utf8({&usual, 1});
        if (!contains(taken, name)) continue;
        const Names free = without(names, taken);
        while (free.empty() && contains(taken, name)) name += "'";
        own.tuple_names[usual] = free.empty() ? name : free[0];
    }
    return own;
}

std::string Writer::say(const Message& message) const { return SheetPhraser(*this).say(message); }

std::string Writer::operation(const std::string& english) const {
    const std::string name = english.substr(0, english.find(' '));
    return code(phrases().phrase("typed-" + name) + english.substr(name.size()));
}

}  // namespace cfgrade
