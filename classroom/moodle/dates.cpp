#include "classroom/moodle/dates.hpp"

#include <fmt/format.h>

#include "model/containers.hpp"
#include "model/grammar.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

/// From 1, by how the name begins in German, Czech or Slovak.
std::optional<std::size_t> month_called(const std::string& word) {
    static const std::vector<Names> beginnings{{"jan", "led"},
                                               {"feb", "unor"},
                                               {"mar", "brez"},
                                               {"apr", "dub"},
                                               {"mai", "maj", "kvet"},
                                               {"jun", "cervn", "cerven"},
                                               {"jul", "cervenc", "cervenec"},
                                               {"aug", "srp"},
                                               {"sep", "zari"},
                                               {"okt", "rij"},
                                               {"nov", "listopad"},
                                               {"dez", "dec", "prosin"}};
    // From the last, as the Czech July begins like June.
    for (std::size_t month = beginnings.size(); month > 0; --month) {
        if (any_of(beginnings[month - 1], [&](const std::string& each) { return simplified(word).starts_with(each); }))
            return month;
    }
    return std::nullopt;
}

}  // namespace

std::optional<std::string> date_for_import(const std::string& shown) {
    const bool is_english = has_part(shown, "day, "), is_iso = shown.find('-') == 4 && is_number(shown.substr(0, 4));
    if (shown.empty() || shown == "-" || is_english || is_iso) return shown;
    // Such as "Freitag, 25. Dezember 2026, 15:19". The weekday comes before the day, and may begin like a month.
    std::string text = shown;
    for (const char* separator : {",", ".", ":", "\u00A0"}) text = replace_all(text, separator, " ");
    Names words = without(split(text, ' '), {""});
    if (!words.empty() && !is_number(words[0])) words.erase(words.begin());
    if (words.size() != 5) return std::nullopt;
    const std::optional<std::size_t> month = month_called(words[1]);
    if (!month || words[2].size() != 4 || !is_number(words[0] + words[2] + words[3] + words[4])) return std::nullopt;
    return fmt::format("{}-{:02}-{:0>2} {:0>2}:{}", words[2], *month, words[0], words[3], words[4]);
}

}  // namespace cfgrade
