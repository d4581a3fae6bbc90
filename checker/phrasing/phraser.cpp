#include "checker/phrasing/phraser.hpp"

#include "checker/phrasing/plurals.hpp"
#include "model/containers.hpp"
#include "model/notation/formulas.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

constexpr std::size_t usual_items = 8;

/// A number, or the size of a list.
double plural_count(const SlotValue& value) {
    if (const auto* number = std::get_if<double>(&value)) return *number;
    if (const auto* lines = std::get_if<slot::Lines>(&value)) return static_cast<double>(lines->size());
    if (const auto* names = std::get_if<Names>(&value)) return static_cast<double>(names->size());
    if (const auto* messages = std::get_if<std::vector<Message>>(&value)) return static_cast<double>(messages->size());
    if (const auto* rules = std::get_if<std::vector<Rule>>(&value)) return static_cast<double>(rules->size());
    return 1;
}

}  // namespace

bool is_limit_of_a_slot(const std::string& text) { return is_number(text) && text.size() <= 4 && text[0] != '0'; }

std::vector<std::pair<int, int>> line_ranges(const std::set<int>& numbers) {
    std::vector<std::pair<int, int>> ranges;
    for (const int number : numbers) {
        if (ranges.empty() || ranges.back().second + 1 < number) ranges.emplace_back(number, number);
        ranges.back().second = number;
    }
    return ranges;
}

std::string Phraser::typeset(const std::string& text) const { return literal(without_formulas(text)); }

std::string Phraser::say(const Message& message) const {
    if (message.empty()) return {};
    const std::string& phrase = phrases_.phrase(message.key());
    std::string text;
    std::size_t done = 0;
    std::size_t open = phrase.find_first_of("{`");
    while (open != std::string::npos) {
        const bool is_code = phrase[open] == '`';
        const std::size_t close = phrase.find(is_code ? '`' : '}', open + 1);
        if (close != std::string::npos) {
            const std::string inside = phrase.substr(open + 1, close - open - 1);
            if (const std::optional<std::string> filled = is_code ? code(inside) : slot_text(message, inside)) {
                text += literal(phrase.substr(done, open - done)) + *filled;
                done = close + 1;
            }
        }
        open = phrase.find_first_of("{`", std::max(done, open + 1));
    }
    return text + literal(phrase.substr(done));
}

std::optional<std::string> Phraser::slot_text(const Message& message, const std::string& inside) const {
    const std::size_t sign = inside.find_first_of(":|");
    const SlotValue* value = message.find(inside.substr(0, sign));
    if (value == nullptr) return std::nullopt;
    if (sign == std::string::npos) return value_text(*value, std::nullopt);
    const std::string rest = inside.substr(sign + 1);
    if (inside[sign] == '|') return literal(plural_form(split(rest, '|'), plural_count(*value), phrases_.code()));
    return is_limit_of_a_slot(rest) ? std::optional(value_text(*value, std::stoul(rest))) : std::nullopt;
}

std::string Phraser::value_text(const SlotValue& value, Limit limit) const {
    const auto cut = [&](const std::string& text) { return limit ? shortened(text, *limit) : text; };
    const auto say_one = [&](const Message& message) { return say(message); };
    if (const auto* text = std::get_if<std::string>(&value)) return literal(cut(*text));
    if (const auto* number = std::get_if<double>(&value))
        return replace_all(number_text(*number), ".", phrases_.phrase("locale-decimal-sign"));
    if (const auto* typed = std::get_if<slot::Code>(&value)) return code(cut(typed->text));
    if (const auto* own = std::get_if<slot::Typeset>(&value)) return typeset(own->text);
    if (const auto* message = std::get_if<Message>(&value)) return cut(say(*message));
    if (const auto* messages = std::get_if<std::vector<Message>>(&value)) {
        const auto is_a_lone_slot = [&](const Message& message) {
            const std::string& phrase = phrases_.phrase(message.key());
            return phrase.starts_with('{') && phrase.find('}') + 1 == phrase.size();
        };
        return list(mapped(*messages, say_one), limit.value_or(messages->size()),
                    all_of(*messages, is_a_lone_slot) ? Items::notation : Items::prose);
    }
    if (const auto* series = std::get_if<slot::Series>(&value))
        return join(mapped(series->items, say_one), literal(series->separator));
    if (const auto* names = std::get_if<Names>(&value))
        return list(mapped(*names, [&](const std::string& name) { return literal(name); }),
                    limit.value_or(usual_items));
    if (const auto* lines = std::get_if<slot::Lines>(&value)) {
        const auto range_text = [&](const std::pair<int, int>& range) {
            if (range.first == range.second) return std::to_string(range.first);
            return say("line-range"_message.with("first", range.first).with("last", range.second));
        };
        return list(mapped(line_ranges(*lines), range_text), limit.value_or(usual_items), Items::prose);
    }
    return notation(value, limit);
}

std::string Phraser::list(const Names& items, std::size_t most, Items kind) const {
    if (items.size() > most)
        return join(subrange(items, 0, most), ", ") + " " + say("and-more"_message.with("count", items.size() - most));
    const std::string conjunction = say("and"_message);
    // The Czech for "and" is "a", which among symbols would read as one of them.
    if (items.size() < 2 || (kind == Items::notation && conjunction.size() == 1)) return join(items, ", ");
    return join(subrange(items, 0, items.size() - 1), ", ") + " " + conjunction + " " + items.back();
}

}  // namespace cfgrade
