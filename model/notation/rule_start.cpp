#include "model/notation/rule_start.hpp"

#include "model/containers.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

using spellings::ArrowKind;

std::optional<RuleStart> name_and_arrow(const LocatedText& line, std::size_t at) {
    const std::size_t end = spellings::name_end(line.chars, at);
    if (end == at) return std::nullopt;
    std::size_t next = line.skip_blanks(end);
    // CFGAnalyzer labels an alternative: S [name] : …
    if (line[next] == U'[' && next > end) {
        const std::size_t after = line.skip_blanks(spellings::name_end(line.chars, next));
        if (line[after] == U':' && line[after + 1] != U':') next = after;
    }
    const std::optional<spellings::Arrow> arrow = spellings::arrow_at(line.from(next));
    if (!arrow) return std::nullopt;
    return RuleStart{at, end, next + arrow->text.size(), *arrow};
}

}  // namespace

std::size_t skip_label(const LocatedText& line, std::size_t at) {
    if (is_one_of(line[at], spellings::bullets) && (line[at + 1] == U' ' || line[at] >= 0x80))
        return line.skip_blanks(at + 1);
    std::size_t end = at + (is_one_of(line[at], U"([") ? 1 : 0);
    const std::size_t first = end;
    while (end - first < 4 && is_one_of(line[end], U"ivx")) ++end;
    if (end == first && is_letter(line[end])) ++end;
    const bool has_letters = end > first, is_small = is_small_letter(line[first]);
    const std::size_t digits = end;
    while (end - digits < 6 && is_digit(line[end])) ++end;
    if (end == digits && !is_small) return at;
    if (is_one_of(line[end], end == digits ? U")." : U").:]"))
        return line.skip_blanks(end + (line[end + 1] == U')' ? 2 : 1));
    return !has_letters && first == at && line[end] == U' ' ? line.skip_blanks(end) : at;
}

std::optional<RuleStart> rule_start(const LocatedText& line, std::size_t at) {
    at = line.skip_blanks(at);
    const std::optional<RuleStart> bare = name_and_arrow(line, at);
    if (bare && bare->arrow.kind != ArrowKind::weak) return bare;
    std::size_t labelled = at;
    for (int labels = 0; labels < 2; ++labels) {
        labelled = skip_label(line, labelled);
        const std::optional<RuleStart> start = labelled > at ? name_and_arrow(line, labelled) : std::nullopt;
        if (start && (start->arrow.kind != ArrowKind::weak || !bare || is_digit(line[at]))) return start;
    }
    return bare;
}

std::optional<RuleStart> clear_rule_start(const LocatedText& line, std::size_t at) {
    const std::optional<RuleStart> start = rule_start(line, at);
    return start && start->arrow.kind != ArrowKind::weak ? start : std::nullopt;
}

Line with_arrow_after_first_cell(const Line& line) {
    LocatedTexts cells = filtered(line.cells, [](const LocatedText& cell) { return !cell.empty(); });
    if (!cells.empty() && is_digit(cells[0][0])) cells.erase(cells.begin());
    if (cells.size() < 2 || line.names_columns || rule_start(line) || find_arrow(line) != Chars::npos ||
        spellings::name_end(cells[0].chars, 0) != cells[0].size())
        return line;
    LocatedText rule = cells[0];
    for (std::size_t i = 1; i < cells.size(); ++i) {
        const bool is_remark = i > 1 && cells[i].has(U" ") && is_letter(cells[i][1]) && !cells[i].has(U"|");
        rule.add(i == 1 ? U" → " : is_remark ? U"  " : U" | ", cells[i].place());
        rule.add(cells[i]);
    }
    return line.with_text(rule);
}

std::size_t find_arrow(const LocatedText& line) {
    const std::vector<bool> quoted = quoted_places(line.chars);
    for (std::size_t at = 0; at < line.size(); ++at) {
        if (quoted[at] || (line[at] < 0x80 && !is_one_of(line[at], U"-=:"))) continue;
        const std::optional<spellings::Arrow> arrow = spellings::arrow_at(line.from(at));
        if (arrow && arrow->kind == ArrowKind::plain && arrow->text != U"- >") return at;
    }
    return Chars::npos;
}

}  // namespace cfgrade
