#include "model/text/html_text.hpp"

#include <charconv>
#include <map>
#include <set>

#include "model/containers.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

using Tags = std::set<std::string, std::less<>>;

bool is_block(std::string_view tag) {
    static const Tags blocks{"p",  "div", "br", "li", "tr", "pre", "ul", "ol",        "table",
                             "hr", "h1",  "h2", "h3", "h4", "h5",  "h6", "blockquote"};
    return blocks.contains(tag);
}

bool is_unseen(std::string_view tag) { return tag == "style" || tag == "script" || tag == "title"; }

std::string tag_name(std::u32string_view inside) {
    std::u32string name;
    for (const char32_t c : inside.substr(inside.starts_with(U'/') ? 1 : 0)) {
        if (!is_letter(c) && !is_digit(c)) break;
        name += to_small(c);
    }
    return to_utf8(name);
}

}  // namespace

bool looks_like_html(std::string_view text) {
    const std::string start = lower_case(trimmed(text.substr(0, 200)));
    if (start.starts_with("<!doctype html") || start.starts_with("<html>") || start.starts_with("<html ")) {
        return !has_part(start.substr(0, start.find('\n')), "::=");
    }
    const std::string tag = start.starts_with('<') ? tag_name(to_code_points(start.substr(1))) : "";
    return (is_block(tag) || tag == "span" || tag == "body") && has_part(text, "</" + tag + ">");
}

std::optional<Entity> entity_at(std::u32string_view text) {
    static const std::map<std::u32string_view, char32_t> named{
        {U"amp", U'&'},     {U"lt", U'<'},    {U"gt", U'>'},         {U"quot", U'"'},   {U"apos", U'\''},
        {U"nbsp", U' '},    {U"emsp", U' '},  {U"ensp", U' '},       {U"rarr", U'→'},   {U"rArr", U'⇒'},
        {U"epsilon", U'ε'}, {U"epsi", U'ε'},  {U"varepsilon", U'ε'}, {U"lambda", U'λ'}, {U"Lambda", U'Λ'},
        {U"delta", U'δ'},   {U"Delta", U'Δ'}, {U"Sigma", U'Σ'},      {U"prime", U'\''}, {U"rsquo", U'\''},
        {U"lsquo", U'\''},  {U"ldquo", U'"'}, {U"rdquo", U'"'},      {U"vert", U'|'},   {U"mid", U'|'},
        {U"ndash", U'–'},   {U"mdash", U'—'}, {U"reg", U'®'},        {U"isin", U'∈'},   {U"empty", U'∅'},
        {U"agrave", U'à'}};
    const std::size_t end = text.substr(0, 12).find(U';');
    if (!text.starts_with(U'&') || end == std::u32string_view::npos) return std::nullopt;
    const std::u32string_view name = text.substr(1, end - 1);
    if (const auto found = named.find(name); found != named.end()) return Entity{found->second, end + 1};
    if (!name.starts_with(U'#')) return std::nullopt;
    const bool is_hex = name.starts_with(U"#x") || name.starts_with(U"#X");
    const std::string digits = to_utf8(name.substr(is_hex ? 2 : 1));
    unsigned code = 0;
    const char* stop = std::from_chars(digits.data(), digits.data() + digits.size(), code, is_hex ? 16 : 10).ptr;
    if (stop != digits.data() + digits.size() || code == 0 || code > 0x10FFFF) return std::nullopt;
    return Entity{code, end + 1};
}

std::string html_to_text(std::string_view html) {
    const std::u32string source = to_code_points(html);
    std::u32string text;
    std::string unseen_until;
    bool is_preformatted = false, has_closers = true;
    for (std::u32string_view rest = source; !rest.empty();) {
        const bool opens = has_closers && rest.size() > 1 && rest[0] == U'<' &&
                           (is_letter(rest[1]) || rest[1] == U'/' || rest[1] == U'!');
        const std::size_t end = opens ? rest.find(rest.starts_with(U"<!--") ? U"-->" : U">") : 0;
        if (end == std::u32string_view::npos) has_closers = false;
        if (!opens || !has_closers) {
            const Entity next =
                entity_at(rest).value_or(Entity{rest[0] == U'\n' && !is_preformatted ? U' ' : rest[0], 1});
            const bool is_indent = next.character == U' ' && (text.empty() || text.back() == U'\n');
            if (unseen_until.empty() && !is_indent) text += next.character;
            rest.remove_prefix(next.length);
            continue;
        }
        const bool closes = rest[1] == U'/';
        const std::string tag = tag_name(rest.substr(1, end - 1));
        rest.remove_prefix(end + (rest.starts_with(U"<!--") ? 3 : 1));
        if (is_unseen(tag)) unseen_until = closes ? "" : tag;
        if (tag == "pre") is_preformatted = !closes;
        if (tag == "sub") text += closes ? U"}" : U"_{";
        if (tag == "td" && closes) text += U' ';
        if (tag == "br" || (is_block(tag) && !text.empty() && text.back() != U'\n')) text += U'\n';
    }
    return to_utf8(text);
}

}  // namespace cfgrade
