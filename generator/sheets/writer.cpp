#include "generator/sheets/writer.hpp"

#include "checker/phrasing/phraser.hpp"
#include "model/containers.hpp"
#include "model/notation/automaton_writer.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

class SheetPhraser : public Phraser {
public:
    explicit SheetPhraser(const Writer& out) : Phraser(out.phrases()), out_(out) {}

private:
    [[nodiscard]] std::string literal(const std::string& plain) const override { return out_.text(plain); }
    [[nodiscard]] std::string typeset(const std::string& text) const override { return out_.typeset(text); }
    [[nodiscard]] std::string code(const std::string& plain) const override { return out_.code(plain); }

    [[nodiscard]] std::string notation(const SlotValue& value, Limit /*limit*/) const override {
        if (const auto* set = std::get_if<slot::Set>(&value)) return out_.set(set->members);
        if (const auto* word = std::get_if<slot::Word>(&value)) return out_.form(form_of(word->letters));
        if (const auto* rule = std::get_if<Rule>(&value)) return out_.rules({*rule});
        if (const auto* rules = std::get_if<std::vector<Rule>>(&value)) return out_.rules(*rules);
        if (const auto* move = std::get_if<Move>(&value)) return out_.code(move_text(*move));
        if (const auto* order = std::get_if<slot::Ordering>(&value))
            return join(mapped(order->nonterminals, [&](const std::string& name) { return out_.name(name); }),
                        out_.text(" < "));
        if (const auto* forms = std::get_if<slot::Derivation>(&value))
            return join(mapped(*forms, [&](const Form& form) { return out_.form(form); }), out_.text(" ⇒ "));
        if (const auto* run = std::get_if<slot::Run>(&value))
            return join(mapped(*run, [&](const Configuration& each) { return out_.code(configuration_text(each)); }),
                        out_.text(" ⊢ "));
        return out_.form(std::get<Form>(value));
    }

    const Writer& out_;
};

}  // namespace

std::string Writer::say(const Message& message) const { return SheetPhraser(*this).say(message); }

std::string Writer::operation(const std::string& english) const {
    const std::string name = english.substr(0, english.find(' '));
    return code(phrases().phrase("typed-" + name) + english.substr(name.size()));
}

}  // namespace cfgrade
