#include "checker/phrasing/plurals.hpp"

#include <cmath>

#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

const PluralRule& rule_for(const std::string& language) {
    const std::string tag = lower_case(language);
    for (const std::string& name : Names{tag, tag.substr(0, tag.find('-')), "en"}) {
        for (const PluralRule& rule : plural_rules()) {
            if (has_part(rule.languages, " " + name + " ")) return rule;
        }
    }
    return plural_rules().front();
}

}  // namespace

const std::string& plural_form(const Names& forms, double count, const std::string& language) {
    constexpr std::size_t all_categories = 6;
    constexpr double most = 1e15;
    if (count != std::floor(count) || std::abs(count) > most) return forms.back();
    const PluralRule& rule = rule_for(language);
    const Plural category = rule.category_of(static_cast<std::uint64_t>(std::abs(count)));
    if (forms.size() == all_categories) return forms[static_cast<std::size_t>(category)];
    if (count == 1 || category == Plural::one) return forms.front();
    if (forms.size() <= 2) return forms.back();
    // Up to 1.1.0 the second form was for 2 to 4 in any language, and a file may rely on that.
    const bool is_few = rule.has_few ? category == Plural::two || category == Plural::few : count >= 2 && count <= 4;
    return forms[is_few ? 1 : 2];
}

}  // namespace cfgrade
