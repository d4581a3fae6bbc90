#include "model/answer/states.hpp"

#include "model/answer/lexicon.hpp"
#include "model/answer/spellings.hpp"
#include "model/containers.hpp"
#include "model/limits.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

constexpr Chars group_openers = U"{[(<", group_closers = U"}])>";
constexpr std::size_t longest_state = 2'000;
constexpr int deepest_state = 5;

bool is_in_a_state_name(char32_t c) {
    if (c < 0x80) return (c | 0x20) - U'a' < 26 || is_digit(c);
    return is_letter(c) || without_subscript(c) != c;
}

std::size_t group_of_states_end(Chars text, std::size_t at) {
    int depth = 0;
    for (std::size_t end = at; end < text.size() && end - at < longest_state && depth <= deepest_state; ++end) {
        const char32_t c = text[end];
        if (is_one_of(c, group_openers)) {
            ++depth;
        } else if (is_one_of(c, group_closers)) {
            if (--depth == 0) return c == group_closers[group_openers.find(text[at])] ? end + 1 : at;
        } else if (!is_in_a_state_name(c) && !is_one_of(c, U" ,;_'∅")) {
            break;
        }
    }
    return at;
}

std::string plain_state_name(Chars spelling) {
    if (all_of(spelling, [](char32_t c) { return c < 0x80 && is_in_a_state_name(c); })) return to_utf8(spelling);
    std::u32string name;
    for (std::size_t i = 0; i < spelling.size(); ++i) {
        const Chars index = trim(spelling.substr(i + 1, 2), U"{");
        const bool lowers_a_number =
            spelling[i] == U'_' && i > 0 && is_letter(spelling[i - 1]) && !index.empty() && is_digit(index[0]);
        if (!lowers_a_number && !is_one_of(spelling[i], U"{} "))
            name += spelling[i] == U',' ? U'_' : without_subscript(spelling[i]);
    }
    return name.size() == 1 && is_one_of(name[0], spellings::empty_set_signs) ? "∅" : to_utf8(name);
}

/// q2 comes before q10.
std::string set_of_states(Names members) {
    sort_by(members, [](const std::string& name) { return std::tuple(without_final_digits(name), name.size(), name); });
    members.erase(std::unique(members.begin(), members.end()), members.end());
    return members.empty() ? "∅" : "{" + join(members, ",") + "}";
}

/// Returns the length of the sign.
std::size_t read_state_mark(Chars text, MarkedState& state) {
    static constexpr std::array<Chars, 5> for_both{U"<-->", U"<->", U"↔", U"⇄", U"⇆"};
    static constexpr std::array<Chars, 6> for_finals{U"<--", U"<-", U"←", U"^*", U"*", U"★"};
    if (text.empty() || text[0] == U' ' || is_in_a_state_name(text[0])) return 0;
    const auto opens_the_text = [&](Chars sign) { return text.starts_with(sign); };
    if (const Chars* sign = first_where(for_both, opens_the_text)) {
        state.is_start = state.is_final = true;
        return sign->size();
    }
    if (const Chars* sign = first_where(for_finals, opens_the_text)) {
        state.is_final = true;
        return sign->size();
    }
    const std::optional<spellings::Arrow> arrow = spellings::arrow_at(text);
    if (!arrow || is_one_of(text[0], U":®") || arrow->text == U"=") return 0;
    state.is_start = true;
    return arrow->text.size();
}

/// "start", "(final)", "(S, F)". Returns whether it is one.
bool read_word_as_mark(const std::string& name, bool is_bracketed, MarkedState& state) {
    MarkedState marked = state;
    for (const std::string& word : members_of(name)) {
        const std::u32string chars = to_code_points(word);
        if (is_among(chars, "start-part"_words) || (is_bracketed && (word == "S" || word == "I"))) {
            marked.is_start = true;
        } else if (is_among(chars, "final-or-accepting"_words) || (is_bracketed && word == "F")) {
            marked.is_final = true;
        } else if (!is_among(chars, "state"_words) && !is_among(chars, "or"_words)) {
            return false;
        }
    }
    state = marked;
    return name != "∅";
}

}  // namespace

std::size_t state_end(Chars text, std::size_t at) {
    if (at >= text.size()) return at;
    if (text[at] == U'∅' || text[at] == U'⌀') return at + 1;
    if (!is_in_a_state_name(text[at])) return is_one_of(text[at], group_openers) ? group_of_states_end(text, at) : at;
    std::size_t end = at;
    while (end < text.size() && (is_in_a_state_name(text[end]) || text[end] == U'_' || text[end] == U'\'')) {
        const bool opens_an_index = text[end] == U'_' && text.substr(end + 1).starts_with(U'{');
        ++end;
        if (opens_an_index) end = group_of_states_end(text, end);
    }
    return end;
}

std::vector<NamedState> states_named_in(Chars text) {
    std::vector<NamedState> found;
    for (std::size_t at = 0; at < text.size();) {
        const std::size_t end = state_end(text, at);
        if (end > at) found.push_back({state_name(text.substr(at, end - at)), at, end});
        at = std::max(end, at + 1);
    }
    return found;
}

// It recurses, but no deeper than state_end() lets a name be.
std::string state_name(Chars spelling) {
    if (spelling.empty() || !is_one_of(spelling[0], group_openers)) return plain_state_name(spelling);
    const Names members = mapped(states_named_in(spelling.substr(1, spelling.size() - 2)),
                                 [](const NamedState& each) { return each.name; });
    if (spelling[0] == U'{' || members.empty()) return set_of_states(members);
    if (members.size() == 1 && spelling[0] != U'[') return members[0];
    return spelling[0] == U'[' ? "[" + join(members, ",") + "]" : "(" + join(members, ",") + ")";
}

Names members_of(const std::string& name) {
    if (name == "∅") return {};
    if (name.empty() || !has_part("{[(", name.substr(0, 1))) return {name};
    return mapped(arguments_in(to_code_points(name.substr(1, name.size() - 2))), to_utf8);
}

std::string state_key(const std::string& name) {
    if (!name.starts_with('{')) return name;
    const Names members = members_of(name);
    if (members.size() == 1 && !is_a_set_of_states(members[0])) return members[0];
    return name == "{∅}" ? "∅" : set_of_states(members);
}

std::vector<Chars> arguments_in(Chars text) {
    std::vector<Chars> arguments;
    int depth = 0;
    for (std::size_t at = 0, begin = 0; at <= text.size(); ++at) {
        if (at == text.size() || (depth == 0 && text[at] == U',')) {
            arguments.push_back(trim(text.substr(begin, at - begin)));
            begin = at + 1;
        } else if (const std::size_t quote = at == 0 || is_one_of(text[at - 1], U" ,") ? quote_end(text, at) : 0) {
            at = quote - 1;
        } else {
            depth += is_one_of(text[at], U"{[(") ? 1 : is_one_of(text[at], U"}])") ? -1 : 0;
        }
    }
    return arguments;
}

std::size_t marks_end(Chars text, std::size_t at) {
    MarkedState ignored;
    while (const std::size_t length = read_state_mark(text.substr(std::min(at, text.size())), ignored))
        at = std::min(text.find_first_not_of(U' ', at + length), text.size());
    return at;
}

std::optional<MarkedState> marked_state(Chars text) {
    if (!text.empty() && all_of(text, is_in_a_state_name)) return MarkedState{plain_state_name(text)};
    MarkedState state;
    Names names;
    std::vector<bool> are_bracketed;
    for (std::size_t at = 0; at < text.size();) {
        const std::size_t mark = read_state_mark(text.substr(at), state), end = mark > 0 ? at : state_end(text, at);
        // An arrow between two names is a move.
        if (mark > 0 && !names.empty() && text[at + mark - 1] != U'*') return std::nullopt;
        if (mark == 0 && end == at && !is_one_of(text[at], U" ,;|=:")) return std::nullopt;
        if (end > at) {
            names.push_back(state_name(text.substr(at, end - at)));
            are_bracketed.push_back(text[at] == U'(');
            state.is_final |= text.substr(at).starts_with(U"((") && !has_part(names.back(), ",");
        }
        at = std::max(end, at + std::max<std::size_t>(mark, 1));
    }
    const bool is_a_list = any_of(subrange(arguments_in(text), 1), [](Chars rest) { return !rest.empty(); });
    for (std::size_t i = names.size(); i-- > 0 && names.size() > 1 && !is_a_list;) {
        if (read_word_as_mark(names[i], are_bracketed[i] && i > 0, state))
            names.erase(names.begin() + static_cast<std::ptrdiff_t>(i));
    }
    const auto is_a_group = [](const std::string& name) { return members_of(name) != Names{name}; };
    if (names.size() == 2 && !is_a_list && is_a_group(names[0]) != is_a_group(names[1])) {
        if (is_a_group(names[0])) std::swap(names[0], names[1]);
        state.subset = names[1];
        names.pop_back();
    }
    if (names.empty() || (names.size() > 1 && is_one_of(U'=', text))) return std::nullopt;
    state.name = names.size() == 1 ? names[0] : set_of_states(names);
    return state;
}

Line with_marks_attached(const Line& line) {
    if (line.cells.size() > 1 || line.chars.find_first_of(U"*>←→↔-★⇒⇄⇆") == Chars::npos) return line;
    LocatedText attached;
    for (std::size_t at = 0; at < line.size();) {
        const std::size_t end = at == 0 || is_one_of(line[at - 1], U" |") ? marks_end(line.chars, at) : at;
        for (const std::size_t last = std::max(end, at + 1); at < last; ++at) {
            if (at >= end || line[at] != U' ') attached.add(line.from(at).substr(0, 1), line.place(at));
        }
    }
    return line.with_text(attached);
}

KnownStates::KnownStates(const FiniteAutomaton& automaton) {
    for (int state = 0; state < automaton.size(); ++state) numbers_.emplace(state_key(automaton.name(state)), state);
    // Word capitalises the first letter of a cell.
    for (int state = 0; state < automaton.size(); ++state) {
        std::string name = automaton.name(state);
        if (name.size() > 1 && name[0] >= 'a' && name[0] <= 'z')
            numbers_.emplace(name.replace(0, 1, 1, name[0] + 'A' - 'a'), state);
    }
}

std::optional<int> KnownStates::state(const std::string& name) const {
    const auto known = numbers_.find(state_key(name));
    return known == numbers_.end() ? std::nullopt : std::optional(known->second);
}

std::optional<StateSet> KnownStates::in_a_row(std::string_view name, const std::string& stem) const {
    StateSet states;
    while (!name.empty()) {
        std::size_t length = std::min(name.size(), limits::name_length);
        while (length > 0 && !numbers_.contains(stem + std::string(name.substr(0, length)))) --length;
        if (length == 0 && name[0] != '_') return std::nullopt;
        if (length > 0) states.push_back(numbers_.at(stem + std::string(name.substr(0, length))));
        name.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return states;
}

std::optional<StateSet> KnownStates::subset(const std::string& name) const {
    std::set<int> found;
    const Names members = members_of(name);
    for (const std::string& member : members) {
        std::optional<StateSet> some = member == "∅" && !state(member) ? StateSet{} : in_a_row(state_key(member), "");
        // q01 for {q0,q1}, 01 for the same, and q12 or q_pr for {1,2} or {p,r}.
        if (!some) some = in_a_row(member.substr(1), member.substr(0, 1));
        if (!some) some = in_a_row(member, "q");
        if (!some && member[0] == 'q') some = in_a_row(member.substr(1), "");
        if (!some || (some->empty() && member != "∅"))
            return state(name) ? std::optional(StateSet{state(name).value_or(0)}) : std::nullopt;
        found.insert(some->begin(), some->end());
    }
    return StateSet(found.begin(), found.end());
}

}  // namespace cfgrade
