#include "model/notation/yaml.hpp"

#include "model/containers.hpp"

namespace cfgrade {

Yaml Yaml::parse(const std::string& text) {
    return {std::make_shared<const YamlTree>(parse_yaml(text)), 0, "yaml-file"_message};
}

Yaml Yaml::over(Yaml base, Position at) const {
    base.place_ = at;
    Yaml both = *this;
    both.base_ = std::make_shared<const Yaml>(std::move(base));
    return both;
}

Position Yaml::at() const { return place_.value_or(node().at); }

std::vector<std::pair<std::string, Yaml>> Yaml::entries() const {
    if (!is_map()) fail("must-be-a-map"_message.with("place", name_));
    std::vector<std::pair<std::string, Yaml>> all;
    NameSet seen;
    const std::vector<std::size_t>& children = node().children;
    for (std::size_t i = 0; i < children.size(); i += 2) {
        const Yaml key(tree_, children[i], "yaml-key"_message);
        if (!seen.insert(key.text()).second) key.fail("key-twice"_message.with("key", key.text()));
        all.emplace_back(key.text(), Yaml(tree_, children[i + 1], "quoted"_message.with("text", key.text()), place_));
    }
    return all;
}

void Yaml::allow(const Names& keys) const {
    static_cast<void>(entries());
    for (std::size_t i = 0; i < node().children.size(); i += 2)
        static_cast<void>(Yaml(tree_, node().children[i], "yaml-key"_message).one_of(keys, "no-such-key"_message));
}

std::optional<Yaml> Yaml::find(const std::string& key) const {
    std::optional<Yaml> inherited = base_ ? base_->find(key) : std::nullopt;
    if (!is_map()) return inherited;
    const std::vector<std::size_t>& children = node().children;
    std::size_t i = 0;
    while (i < children.size() && (*tree_)[children[i]].text != key) i += 2;
    if (i == children.size() || (*tree_)[children[i + 1]].kind == YamlNode::Kind::null) return inherited;
    const Yaml own(tree_, children[i + 1], "quoted"_message.with("text", key), place_);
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
    if (!is_list()) return {*this};
    std::vector<Yaml> all;
    for (const std::size_t item : node().children)
        all.push_back({tree_, item, "yaml-item"_message.with("place", name_), place_});
    return all;
}

std::string Yaml::text() const {
    if (!is_scalar()) fail("must-be-text"_message.with("place", name_));
    return node().text;
}

Names Yaml::texts() const {
    return mapped(items(), [](const Yaml& item) { return item.text(); });
}

double Yaml::number(double least, double most) const {
    const std::optional<double> value = is_scalar() ? parse_number(node().text) : std::nullopt;
    if (!value || *value < least || *value > most)
        fail("must-be-in-range"_message.with("place", name_).with("least", least).with("most", most));
    return *value;
}

int Yaml::whole_number(int least, int most) const {
    const double value = number(least, most);
    if (value != static_cast<int>(value)) fail("must-be-whole"_message.with("place", name_));
    return static_cast<int>(value);
}

bool Yaml::boolean() const {
    const std::string word = lower_case(node().text);
    if (contains(Names{"y", "yes", "true", "on"}, word)) return true;
    return !contains(Names{"n", "no", "false", "off"}, word) && one_of({"true", "false"}) == "true";
}

std::string Yaml::one_of(const Names& choices, const Message& unknown) const {
    if (!contains(choices, text())) fail(with_a_guess(unknown, text(), choices));
    return text();
}

}  // namespace cfgrade
