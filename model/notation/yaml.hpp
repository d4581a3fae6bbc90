#pragma once

#include <memory>
#include <string>

#include "model/diagnostic.hpp"
#include "model/grammar.hpp"
#include "model/notation/keywords.hpp"
#include "model/notation/yaml_tree.hpp"
#include "model/text/strings.hpp"

/// Typed access to YAML whose failures are InputErrors with a position.
namespace cfgrade {

class Yaml {
public:
    /// The one document in `text`.
    static Yaml parse(const std::string& text);

    /// This mapping, with the keys of `base` that it lacks. Errors in `base` are placed at `at`.
    [[nodiscard]] Yaml over(Yaml base, Position at) const;

    [[nodiscard]] Position at() const;
    [[noreturn]] void fail(const Message& message) const { throw InputError(message, at()); }

    /// Requires a mapping in which each key is one of `keys`, and occurs once.
    void allow(const Names& keys) const;
    [[nodiscard]] std::vector<std::pair<std::string, Yaml>> entries() const;
    /// Nothing if the key is missing or has no value.
    [[nodiscard]] std::optional<Yaml> find(const std::string& key) const;
    /// Trimmed, and empty if the key is missing.
    [[nodiscard]] std::string text_of(const std::string& key) const;
    /// None if the key is missing.
    [[nodiscard]] std::vector<Yaml> items_of(const std::string& key) const;
    /// A list's items; a lone value counts as a list of one.
    [[nodiscard]] std::vector<Yaml> items() const;
    [[nodiscard]] bool is_map() const { return node().kind == YamlNode::Kind::map; }
    [[nodiscard]] bool is_list() const { return node().kind == YamlNode::Kind::list; }

    [[nodiscard]] std::string text() const;
    [[nodiscard]] Names texts() const;
    [[nodiscard]] double number(double least, double most) const;
    [[nodiscard]] int whole_number(int least, int most) const;
    [[nodiscard]] bool boolean() const;
    /// `unknown` is for any other, as with_a_guess() takes it.
    [[nodiscard]] std::string one_of(const Names& choices, const Message& unknown = "no-such-value"_message) const;

    template <class Enum>
    [[nodiscard]] Enum choice() const {
        return from_keyword<Enum>(one_of(keywords(Enum{}))).value_or(Enum{});
    }

private:
    Yaml(std::shared_ptr<const YamlTree> tree, std::size_t number, Message name, std::optional<Position> place = {})
        : tree_(std::move(tree)), number_(number), name_(std::move(name)), place_(place) {}

    [[nodiscard]] const YamlNode& node() const { return (*tree_)[number_]; }
    [[nodiscard]] bool is_scalar() const { return node().kind == YamlNode::Kind::scalar; }

    std::shared_ptr<const YamlTree> tree_;
    std::size_t number_;
    Message name_;  ///< what errors call it
    std::shared_ptr<const Yaml> base_;
    std::optional<Position> place_;  ///< for what comes from another file
};

}  // namespace cfgrade
