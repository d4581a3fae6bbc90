#include "model/notation/headers.hpp"

#include "model/containers.hpp"
#include "model/notation/rule_start.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

using Kind = Header::Kind;

struct HeaderName {
    std::string_view names;  ///< as simplified() gives them, between blanks
    Kind kind;
    Ask ask = Ask::nullable;
};

constexpr std::array<HeaderName, 11> header_names{{
    {" start startsymbol startvariable startingsymbol startnonterminal initial initialsymbol axiom ", Kind::start},
    {" nonterminals nonterminal nonterminalsymbols variables vars vn ", Kind::nonterminals},
    {" terminals terminal terminalsymbols alphabet tokens σ sigma vt ", Kind::terminals},
    {" v n t ", Kind::some_set},
    {" p r g rules productions productionrules grammar cfg answer solution result ", Kind::rules},
    {" marks reversals ", Kind::marks},
    {" nε nλ neps nepsilon ne vε vλ nullable nullables nullablesymbols nullablenonterminals nullableset ", Kind::stated,
     Ask::nullable},
    {" generating generatingsymbols generatingnonterminals productive ngen ", Kind::stated, Ask::generating},
    {" reachable reachablesymbols reachablenonterminals nreach ", Kind::stated, Ask::reachable},
    {" ordering order orderingused usporadani reihenfolge ", Kind::stated, Ask::ordering},
    {" name id group student studentid author date course title email homework exercise task uco skupina ",
     Kind::personal},
}};

}  // namespace

std::optional<Header> header_of(const LocatedText& line) {
    const std::size_t at = Chars(line.chars).substr(0, 60).find_first_of(U":=");
    if (at == Chars::npos || line[0] == U'|' || find_arrow(line.slice(0, at + 3)) <= at ||
        quoted_places(line.chars)[at])
        return std::nullopt;
    Header header{Kind::unknown, Ask::nullable, line.slice(0, at).trimmed(), line.slice(at + 1).trimmed()};
    std::u32string key = header.key.chars;
    std::replace_if(
        key.begin(), key.end(), [](char32_t c) { return is_one_of(c, spellings::empty_signs); }, U'ε');
    std::string name = simplified(to_utf8(key));
    name.erase(name.find_last_not_of("0123456789") + 1);
    if (const HeaderName* row = first_where(
            header_names, [&](const HeaderName& known) { return has_part(known.names, " " + name + " "); })) {
        header.kind = row->kind;
        header.ask = row->ask;
    }
    return header;
}

std::vector<std::u32string> set_items(const LocatedText& value, LocatedText& rest) {
    const bool has_braces = value[0] == U'{';
    const bool is_ordered = is_ordering(value);
    std::vector<std::u32string> items;
    rest = {};
    for (std::size_t at = has_braces ? 1 : 0; at < value.size();) {
        const char32_t c = value[at];
        const bool is_lone_sign = is_one_of(value[at - 1], U"{, ") &&
                                  is_one_of(value[value.skip_blanks(at + 1)], U",}") && !items.empty() && c == U',' &&
                                  value[at - 1] == U' ';
        if (has_braces && c == U'}') {
            rest = value.slice(at + 1).trimmed(U" ,;.");
            break;
        }
        if (c == U' ' || (c == U',' && !is_lone_sign) || (is_ordered && is_one_of(c, U"<≺")) ||
            (!has_braces && at + 1 == value.size() && is_one_of(c, U";."))) {
            ++at;
            continue;
        }
        const std::size_t end = std::max({quote_end(value.chars, at), spellings::name_end(value.chars, at), at + 1});
        items.push_back(value.slice(at, end).chars);
        at = end;
    }
    if (items.size() == 1 && items[0].size() == 1 && is_one_of(items[0][0], spellings::empty_set_signs)) items.clear();
    return items;
}

std::optional<LocatedText> read_tuple_items(LocatedText items, Declarations& declarations) {
    constexpr int most_items = 8;
    for (int count = 0; count < most_items; ++count) {
        items = items.slice(items.chars.find_first_not_of(U" ,;"));
        if (items[0] == U'{' && (items.size() == 1 || rule_start(items, 1))) return items.slice(1).trimmed();
        if (items[0] == U'{') {
            const LocatedText set = items;
            declarations.sets.push_back({Declarations::SetKind::unknown, set_items(set, items), set.place()});
            continue;
        }
        const std::size_t end = spellings::name_end(items.chars, 0);
        if (end > 0) declarations.tuple_names.push_back(items.slice(0, end));
        if (end == 0 || items[items.skip_blanks(end)] == U')') break;
        items = items.slice(end);
    }
    return std::nullopt;
}

bool is_ordering(const LocatedText& line) {
    const std::vector<std::u32string> names = pieces(trim(line.chars, U" ."), U"<≺");
    return names.size() > 1 && line[0] != U'<' && all_of(names, [](const std::u32string& padded) {
               const Chars name = trim(padded);
               return !name.empty() && is_capital(name[0]) && spellings::name_end(name, 0) == name.size();
           });
}

}  // namespace cfgrade
