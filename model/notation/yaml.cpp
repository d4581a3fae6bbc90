#include "model/notation/yaml.hpp"

#include <yaml-cpp/depthguard.h>

#include "model/containers.hpp"
#include "model/limits.hpp"

namespace cfgrade {
namespace {

Position position_of(const YAML::Mark& mark) {
    return mark.is_null() ? Position{} : Position{mark.line + 1, mark.column + 1};
}

/// The library scans all open brackets before its own guard sees them.
void check_nesting(const std::string& text) {
    int depth = 0, line = 1;
    for (const char c : text) {
        line += c == '\n' ? 1 : 0;
        if (c == '[' || c == '{') ++depth;
        if ((c == ']' || c == '}') && depth > 0) --depth;
        if (depth > static_cast<int>(limits::rule_length))
            throw SetupError("the brackets are nested too deeply", {line, 0});
    }
}

}  // namespace

Yaml Yaml::parse(const std::string& text) {
    check_nesting(text);
    try {
        // A stray comma makes the library return empty documents for ever, so further ones are looked for by hand.
        const YAML::Node root = YAML::Load(replace_all(text, "\u00A0", " "));
        const Names lines = lines_of(text);
        bool has_content = false, has_ended = false;
        for (std::size_t i = 0; i < lines.size(); ++i) {
            const bool is_marker = lines[i].starts_with("---") || lines[i].starts_with("...");
            const bool is_content = !is_marker && !trimmed(lines[i]).empty() && !trimmed(lines[i]).starts_with('#') &&
                                    !lines[i].starts_with('%');
            if (is_content && has_ended)
                throw SetupError("a second YAML document begins here; keep one in a file",
                                 {static_cast<int>(i) + 1, 0});
            has_ended |= is_marker && has_content;
            has_content |= is_content;
        }
        return {root, "the file"};
    } catch (const YAML::DeepRecursion& error) {
        throw SetupError("the YAML is nested too deeply", position_of(error.mark));
    } catch (const YAML::Exception& error) {
        std::string advice = has_part(text, "\n\t") ? ". Indent with blanks, not tabs" : "";
        if (has_part(error.msg, "escape")) advice = ". Put text with backslashes in single quotes";
        throw SetupError("this is not valid YAML: " + error.msg + advice, position_of(error.mark));
    }
}

Yaml Yaml::over(Yaml base, Position at) const {
    base.place_ = at;
    Yaml both = *this;
    both.base_ = std::make_shared<const Yaml>(std::move(base));
    return both;
}

Position Yaml::at() const { return place_.value_or(position_of(node_.Mark())); }

std::vector<std::pair<std::string, Yaml>> Yaml::entries() const {
    if (!node_.IsMap()) fail(key_ + " must hold keys with values, such as 'key: value'");
    std::vector<std::pair<std::string, Yaml>> all;
    NameSet seen;
    for (const auto& entry : node_) {
        const Yaml key(entry.first, "a key");
        if (!seen.insert(key.text()).second) key.fail("the key '" + key.text() + "' occurs twice");
        all.emplace_back(key.text(), Yaml(entry.second, "'" + key.text() + "'", place_));
    }
    return all;
}

void Yaml::allow(const Names& keys) const {
    static_cast<void>(entries());
    for (const auto& entry : node_) static_cast<void>(Yaml(entry.first, "a key").one_of(keys, "key"));
}

std::optional<Yaml> Yaml::find(const std::string& key) const {
    const YAML::Node value = node_[key];
    std::optional<Yaml> inherited = base_ ? base_->find(key) : std::nullopt;
    if (!value.IsDefined() || value.IsNull()) return inherited;
    const Yaml own(value, "'" + key + "'", place_);
    return inherited && inherited->is_map() && own.is_map() ? own.over(*inherited, inherited->at()) : own;
}

std::string Yaml::text_of(const std::string& key) const {
    const std::optional<Yaml> value = find(key);
    return value ? trimmed(value->text()) : "";
}

std::vector<Yaml> Yaml::items_of(const std::string& key) const {
    const std::optional<Yaml> value = find(key);
    return value ? value->items() : std::vector<Yaml>{};
}

std::vector<Yaml> Yaml::items() const {
    if (!node_.IsSequence()) return {*this};
    std::vector<Yaml> all;
    for (const YAML::Node& item : node_) all.push_back({item, "each item of " + key_, place_});
    return all;
}

std::string Yaml::text() const {
    if (!node_.IsScalar()) fail(key_ + " must be text; put quotation marks around it, or begin several lines with |");
    return node_.Scalar();
}

Names Yaml::texts() const {
    return mapped(items(), [](const Yaml& item) { return item.text(); });
}

double Yaml::number(double least, double most) const {
    const std::optional<double> value = node_.IsScalar() ? parse_number(node_.Scalar()) : std::nullopt;
    if (!value || *value < least || *value > most)
        fail(key_ + " must be a number from " + number_text(least) + " to " + number_text(most));
    return *value;
}

int Yaml::whole_number(int least, int most) const {
    const double value = number(least, most);
    if (value != static_cast<int>(value)) fail(key_ + " must be a whole number");
    return static_cast<int>(value);
}

bool Yaml::boolean() const {
    bool value = false;
    return YAML::convert<bool>::decode(node_, value) ? value : one_of({"true", "false"}, "value") == "true";
}

std::string Yaml::one_of(const Names& choices, const std::string& what) const {
    if (!contains(choices, text())) fail(unknown_word(what, text(), choices));
    return text();
}

}  // namespace cfgrade
