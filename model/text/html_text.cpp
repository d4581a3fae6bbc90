#include "model/text/html_text.hpp"

#include <array>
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

bool is_unseen(std::string_view tag) { return tag == "style" || tag == "script" || tag == "title" || tag == "svg"; }

std::string tag_name(std::u32string_view inside) {
    std::u32string name;
    for (const char32_t c : inside.substr(inside.starts_with(U'/') ? 1 : 0)) {
        if (!is_letter(c) && !is_digit(c)) break;
        name += to_small(c);
    }
    return to_utf8(name);
}

/// The classes that a style sheet strikes out, which is how word processors export such text.
Tags struck_classes(std::u32string_view html) {
    Tags classes;
    for (std::size_t at = html.find(U"line-through"); at != std::u32string_view::npos && classes.size() < 100;
         at = html.find(U"line-through", at + 1)) {
        const std::size_t reach = std::min<std::size_t>(at, 500);
        const std::u32string_view before = html.substr(at - reach, reach);
        const std::size_t brace = before.find_last_of(U"{}<>");
        if (brace == std::u32string_view::npos || before[brace] != U'{') continue;
        const std::size_t dot = before.find_last_of(U".}>", brace);
        if (dot != std::u32string_view::npos && before[dot] == U'.')
            classes.insert(trimmed(to_utf8(before.substr(dot + 1, brace - dot - 1))));
    }
    return classes;
}

/// Collects what a browser would show.
class PageText {
public:
    explicit PageText(Tags struck_classes) : struck_classes_(std::move(struck_classes)) {}

    void add_character(char32_t c) {
        if (!is_preformatted_ && (c == U'\n' || c == U'\t')) c = U' ';
        const bool is_indent = c == U' ' && (text.empty() || text.back() == U'\n');
        if (!unseen_until_.empty() || is_indent) return;
        text += c;
        if (!struck_tag_.empty() && c != U'\n') text += long_stroke;
    }

    void add_tag(std::u32string_view inside) {
        const bool closes = inside.starts_with(U'/');
        const std::string tag = tag_name(inside);
        if (unseen_until_.empty() ? is_unseen(tag) : tag == unseen_until_) unseen_until_ = closes ? "" : tag;
        follow_striking(tag, inside, closes);
        if (tag == "pre") is_preformatted_ = !closes;
        if (tag == "sub") {
            for (const char32_t c : std::u32string_view(closes ? U"}" : U"_{")) add_character(c);
        }
        if (tag == "sup" && !closes) add_character(U'^');
        if (tag == "td" || tag == "th") {
            is_in_cell_ = !closes;
            if (closes) text += U'\t';
        }
        // Editors put a paragraph into each cell.
        if (is_in_cell_ && (tag == "p" || tag == "div")) return;
        if (tag == "br" || (is_block(tag) && !text.empty() && text.back() != U'\n')) text += U'\n';
    }

    std::u32string text;

private:
    void follow_striking(const std::string& tag, std::u32string_view inside, bool closes) {
        if (struck_tag_.empty() && !closes && strikes_out(tag, to_utf8(inside))) struck_tag_ = tag;
        if (struck_tag_.empty() || tag != struck_tag_) return;
        struck_depth_ += closes ? -1 : 1;
        if (struck_depth_ == 0) struck_tag_.clear();
    }

    [[nodiscard]] bool strikes_out(const std::string& tag, const std::string& inside) const {
        if (tag == "s" || tag == "del" || tag == "strike" || has_part(inside, "line-through")) return true;
        const std::size_t at = inside.find("class=\"");
        if (at == std::string::npos) return false;
        const std::size_t begin = at + 7;
        return any_of(split(inside.substr(begin, inside.find('"', begin) - begin), ' '),
                      [&](const std::string& name) { return struck_classes_.contains(name); });
    }

    Tags struck_classes_;
    std::string unseen_until_;
    std::string struck_tag_;
    int struck_depth_ = 0;
    bool is_preformatted_ = false;
    bool is_in_cell_ = false;
};

}  // namespace

bool looks_like_html(std::string_view text) {
    const std::string start = lower_case(trimmed(text.substr(0, 200)));
    if (start.starts_with("<!doctype html") || start.starts_with("<html>") || start.starts_with("<html ")) {
        return !has_part(start.substr(0, start.find('\n')), "::=");
    }
    const std::string tag = start.starts_with('<') ? tag_name(to_code_points(start.substr(1))) : "";
    return (is_block(tag) || contains(std::array{"span", "body", "article", "section", "figure"}, tag)) &&
           has_part(text, "</" + tag + ">");
}

std::optional<Entity> entity_at(std::u32string_view text) {
    static const std::map<std::u32string_view, char32_t> named{
        {U"amp", U'&'},     {U"lt", U'<'},     {U"gt", U'>'},         {U"quot", U'"'},   {U"apos", U'\''},
        {U"nbsp", U' '},    {U"emsp", U' '},   {U"ensp", U' '},       {U"rarr", U'→'},   {U"rArr", U'⇒'},
        {U"epsilon", U'ε'}, {U"epsi", U'ε'},   {U"varepsilon", U'ε'}, {U"lambda", U'λ'}, {U"Lambda", U'Λ'},
        {U"delta", U'δ'},   {U"Delta", U'Δ'},  {U"Sigma", U'Σ'},      {U"prime", U'\''}, {U"rsquo", U'\''},
        {U"lsquo", U'\''},  {U"ldquo", U'"'},  {U"rdquo", U'"'},      {U"vert", U'|'},   {U"mid", U'|'},
        {U"ndash", U'–'},   {U"mdash", U'—'},  {U"reg", U'®'},        {U"isin", U'∈'},   {U"empty", U'∅'},
        {U"agrave", U'à'},  {U"Gamma", U'Γ'},  {U"vdash", U'⊢'},      {U"forall", U'∀'}, {U"perp", U'⊥'},
        {U"thinsp", U' '},  {U"hellip", U'…'}, {U"larr", U'←'},       {U"alpha", U'α'},  {U"beta", U'β'}};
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
    PageText page(struck_classes(source));
    bool has_closers = true;
    for (std::u32string_view rest = source; !rest.empty();) {
        const bool opens = has_closers && rest.size() > 1 && rest[0] == U'<' &&
                           (is_letter(rest[1]) || rest[1] == U'/' || rest[1] == U'!');
        const bool is_comment = rest.starts_with(U"<!--");
        const std::size_t end = opens ? rest.find(is_comment ? U"-->" : U">") : 0;
        if (end == std::u32string_view::npos) has_closers = false;
        if (opens && has_closers) {
            page.add_tag(rest.substr(1, end - 1));
            rest.remove_prefix(end + (is_comment ? 3 : 1));
        } else {
            const Entity next = entity_at(rest).value_or(Entity{rest[0], 1});
            page.add_character(next.character);
            rest.remove_prefix(next.length);
        }
    }
    return to_utf8(page.text);
}

}  // namespace cfgrade
