#include "model/notation/move_styles.hpp"

#include "model/containers.hpp"
#include "model/notation/spellings.hpp"

namespace cfgrade {
namespace {

using Moves = std::vector<MoveText>;
using Text = std::u32string;
constexpr std::size_t nowhere = Chars::npos;

/// The trimmed text before and after the first of `separators` that is not the first character.
std::optional<std::pair<Chars, Chars>> cut(Chars text, Chars separators) {
    text = trim(text);
    std::size_t at = text.find_first_of(separators);
    // A lone separator before another one is itself a symbol, as in δ(p, ,, Z).
    if (at == 0 && trim(text.substr(1)).find_first_of(separators) == 0) at = text.find_first_of(separators, 1);
    if (at == nowhere) return std::nullopt;
    return std::pair{trim(text.substr(0, at)), trim(text.substr(at + 1))};
}

bool is_state(Chars text) { return !text.empty() && text.find_first_of(U" ,()→|") == nowhere; }

/// Where the ) is that `ends_group(rest after it)`.
template <class Predicate>
std::size_t closing(Chars text, Predicate ends_group) {
    for (std::size_t at = text.find(U')'); at != nowhere; at = text.find(U')', at + 1)) {
        if (ends_group(trim(text.substr(at + 1)))) return at;
    }
    return nowhere;
}

/// "{(q, AZ), (r, ε)}", "(q, AZ)" or "q, AZ".
std::optional<Moves> with_targets(MoveText move, Chars targets) {
    if (targets.starts_with(U'{') && targets.ends_with(U'}')) targets = trim(targets.substr(1, targets.size() - 2));
    Moves moves;
    if (targets.size() == 1 && is_one_of(targets[0], spellings::empty_set_signs)) return moves;
    for (const Text& state : move.is_flip ? pieces(targets, U", ") : std::vector<Text>{}) {
        moves.push_back(move);
        moves.back().to = state;
    }
    while (!move.is_flip && !targets.empty()) {
        const bool is_bare = !targets.starts_with(U'(');
        const std::size_t end = is_bare ? targets.size() : closing(targets, [](Chars rest) {
            const auto next = rest.size() > 1 && is_one_of(rest[0], U",|;")
                                  ? cut(trim(rest.substr(1)).substr(0, 80), U",")
                                  : std::nullopt;
            return rest.empty() || (next && next->first.starts_with(U'(') && is_state(trim(next->first.substr(1))));
        });
        const auto fields = end == nowhere ? std::nullopt : cut(is_bare ? targets : targets.substr(1, end - 1), U",");
        if (!fields || !is_state(fields->first)) return std::nullopt;
        move.to = fields->first;
        move.push = fields->second;
        moves.push_back(move);
        targets = trim(targets.substr(std::min(end + 1, targets.size())), U" ,|;");
    }
    return moves;
}

std::optional<Moves> function_style(Chars line) {
    MoveStyle style = MoveStyle::function;
    if (line.starts_with(U'(') && trim(line.substr(1)).starts_with(U'(') && line.ends_with(U')')) {
        line = trim(line.substr(1, line.size() - 2));
        style = MoveStyle::relation;
    }
    const std::size_t open = line.find(U'(');
    const Chars name = trim(line.substr(0, open));
    if (open == nowhere ||
        !contains(std::vector<Chars>{U"", U"δ", U"Δ", U"d", U"delta", U"Delta", U"∂", U"ẟ", U"f", U"t", U"T"}, name))
        return std::nullopt;
    const std::size_t close = closing(line, [&](Chars rest) {
        return rest.size() > 1 && is_one_of(rest[0], style == MoveStyle::relation ? U"," : U"=→∋:⊢");
    });
    if (close == nowhere || close < open) return std::nullopt;
    const Chars arguments = trim(line.substr(open + 1, close - open - 1)),
                targets = trim(trim(line.substr(close + 1)).substr(1));
    if (is_state(arguments) && (name == U"Δ" || name == U"Delta"))
        return with_targets({style, Text(arguments), {}, {}, {}, {}, true}, targets);
    const auto state = cut(arguments, U",");
    const auto rest = state ? cut(state->second, U",") : std::nullopt;
    if (!state || !rest || !is_state(state->first)) return std::nullopt;
    return with_targets({style, Text(state->first), Text(rest->first), Text(rest->second), {}, {}}, targets);
}

/// "a, Z / AZ", "a, Z → AZ" or "a, Z ; AZ", several with bars between.
std::optional<Moves> with_labels(Chars from, Chars labels, Chars to) {
    Moves moves;
    for (const Text& label : pieces(labels, U"|")) {
        const auto read = cut(label, U",");
        const auto stack = read ? cut(read->second, U"→/;") : std::nullopt;
        if (!read || !stack || !is_state(from) || !is_state(to)) return std::nullopt;
        moves.push_back(
            {MoveStyle::edge, Text(from), Text(read->first), Text(stack->first), Text(to), Text(stack->second)});
    }
    return moves.empty() ? std::nullopt : std::optional(moves);
}

std::optional<Moves> edge_style(Chars line) {
    if (const auto label = cut(line, U":")) {
        const std::vector<Text> ends = pieces(label->first, U" ,→()");
        if (ends.size() == 2) return with_labels(ends[0], label->second, ends[1]);
    }
    const std::size_t dash = line.find(U'-'), arrow = line.rfind(U'→');
    if (dash == nowhere || arrow == nowhere || arrow < dash) return std::nullopt;
    Chars label = trim(line.substr(dash, arrow - dash), U" -");
    if (label.size() > 2 && is_one_of(label.front(), U"([") && is_one_of(label.back(), U")]"))
        label = label.substr(1, label.size() - 2);
    return with_labels(trim(line.substr(0, dash)), label, trim(line.substr(arrow + 1)));
}

/// "p → Za | ZA → q": the top, then the input; several labels with commas between.
std::optional<Moves> racso_style(Chars line) {
    const std::vector<Text> parts = pieces(line, U"→");
    if (parts.size() != 3 || !is_state(trim(parts[0])) || !is_state(trim(parts[2]))) return std::nullopt;
    Moves moves;
    for (const Text& label : pieces(parts[1], U",")) {
        const auto sides = cut(label, U"|");
        if (!sides || sides->first.empty()) return std::nullopt;
        moves.push_back({MoveStyle::racso, Text(trim(parts[0])), Text(trim(sides->first.substr(1))),
                         Text(sides->first.substr(0, 1)), Text(trim(parts[2])), Text(sides->second)});
    }
    return moves;
}

std::optional<Moves> bare_styles(Chars line, bool prefers_rules) {
    const std::size_t arrow = line.find(U'→');
    if (arrow == nowhere) {
        const std::vector<Text> f = pieces(line, U" ,");
        return f.size() == 5 ? std::optional(Moves{{MoveStyle::columns, f[0], f[2], f[3], f[1], f[4]}}) : std::nullopt;
    }
    const std::vector<Text> left = pieces(line.substr(0, arrow), U" ,");
    const Chars right = trim(line.substr(arrow + 1));
    if (left.size() == 3 && !prefers_rules && right.find(U'→') == nowhere) {
        const auto target = cut(right, U" ,").value_or(std::pair{right, Chars{}});
        return Moves{
            {MoveStyle::plain, left[0], left[1], left[2], Text(target.first), Text(trim(target.second, U", "))}};
    }
    Moves moves;
    for (const Text& rule : right.find(U'→') == nowhere ? std::vector<Text>{Text(line)} : pieces(line, U",;")) {
        const auto sides = cut(rule, U"→");
        if (!sides || sides->second.empty() || sides->second.find(U'→') != nowhere) return std::nullopt;
        moves.push_back({MoveStyle::rule, {}, {}, Text(sides->first), {}, Text(sides->second)});
    }
    return moves;
}

/// Where the next δ( or (( begins after a separator.
std::size_t next_statement(Chars line) {
    for (std::size_t at = line.find_first_of(U",;"); at != nowhere; at = line.find_first_of(U",;", at + 1)) {
        const Chars rest = trim(line.substr(at + 1, 12)), before = trim(line.substr(0, at));
        const bool opens = rest.starts_with(U"δ(") || rest.starts_with(U"Δ(") || rest.starts_with(U"delta(") ||
                           (rest.starts_with(U"((") && before.ends_with(U"))"));
        if (opens) return at;
    }
    return nowhere;
}

}  // namespace

std::optional<Moves> cut_moves(Chars line, bool prefers_rules) {
    Moves all;
    while (!(line = trim(line, U" ,;.")).empty()) {
        Text statement(trim(line.substr(0, next_statement(line))));
        line.remove_prefix(std::min(next_statement(line), line.size()));
        if (const std::size_t in = statement.find(U") ∈ "); in != nowhere)
            statement = statement.substr(in + 4) + U" = " + statement.substr(0, in + 1);
        std::optional<Moves> moves = function_style(statement);
        if (!moves) moves = edge_style(statement);
        if (!moves) moves = racso_style(statement);
        if (!moves && statement.find(U"δ(") == nowhere) moves = bare_styles(statement, prefers_rules);
        if (!moves) return std::nullopt;
        append(all, *moves);
    }
    return all;
}

}  // namespace cfgrade
