#include "checker/forms/evidence.hpp"

#include "model/containers.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {

std::string shown(const Rule& rule) { return shortened(rule_text(rule, "→"), 80); }

std::string shown(const std::vector<Form>& derivation) {
    constexpr std::size_t first = 10, last = 3;
    const auto texts = [](const std::vector<Form>& forms) {
        return mapped(forms, [](const Form& form) { return shortened(form_text(part(form, 0, 61)), 60); });
    };
    if (derivation.size() <= first + last + 1) return join(texts(derivation), " ⇒ ");
    return join(texts(part(derivation, 0, first)), " ⇒ ") + " ⇒ … ⇒ " +
           join(texts(part(derivation, derivation.size() - last)), " ⇒ ");
}

std::string shown(const Word& word) {
    constexpr std::size_t longest = 120;
    const std::string text = word_text(word);
    return word.empty()             ? "the empty word ε"
           : word.size() <= longest ? shortened(text, 3 * longest)
                                    : shortened(text, longest) + " (" + counted(word.size(), "terminal") + ")";
}

}  // namespace cfgrade
