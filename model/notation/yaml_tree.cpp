// yaml-cpp does the parsing. It departs from YAML 1.2 in four ways that would lose or change a key in silence, or
// refuse a right file, and each is made up for here: open quotes, text after the first document, ? in brackets, and \_.
#include "model/notation/yaml_tree.hpp"

#include <yaml-cpp/depthguard.h>
#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/parser.h>

#include <map>
#include <sstream>

#include "model/containers.hpp"
#include "model/diagnostic.hpp"
#include "model/limits.hpp"
#include "model/text/encodings.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

/// A byte that no UTF-8 has.
constexpr char hidden_question_mark = '\xFF';

Position position_of(const YAML::Mark& mark) {
    return mark.is_null() ? Position{} : Position{mark.line + 1, mark.column + 1};
}

/// In brackets, the library takes every ? for the start of a key. It also scans all open brackets before its own guard
/// sees them.
std::string prepared_for_the_library(std::string text) {
    int depth = 0, line = 1;
    char last_visible = '\n';
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char c = text[at];
        line += c == '\n' ? 1 : 0;
        if (c == '[' || c == '{') ++depth;
        if ((c == ']' || c == '}') && depth > 0) --depth;
        if (depth > static_cast<int>(limits::rule_length))
            throw InputError("yaml-brackets-too-deep"_message, {line, 0});
        const bool may_begin_a_key =
            contains(std::string_view("\n[{,-"), last_visible) && contains(std::string_view(" \n"), text[at + 1]);
        if (c == '?' && !may_begin_a_key) text[at] = hidden_question_mark;
        if (c != ' ') last_visible = c;
    }
    return text;
}

bool begins_with_a_key(const std::string& line) {
    const std::size_t begin = std::min(line.find_first_not_of(" -{"), line.size());
    const std::size_t end = line.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-", begin);
    return end > begin && end != std::string::npos && (line.substr(end, 2) == ": " || line.substr(end) == ":");
}

/// The library lets a quoted text run on to the next quote or the end of the file, however its lines are indented.
void check_quoted_text(std::string_view source, Position at, int column_of_its_key) {
    const char quote = source[0];
    std::size_t end = 1;
    for (; end < source.size(); ++end) {
        const bool is_escape = quote == '"' ? source[end] == '\\' : source.substr(end, 2) == "''";
        if (!is_escape && source[end] == quote) break;
        end += is_escape ? 1 : 0;
    }
    for (const std::string& line : subrange(lines_of(source.substr(0, end)), 1)) {
        const std::size_t indent = line.find_first_not_of(' ');
        const bool is_outside = indent < static_cast<std::size_t>(column_of_its_key) && line[indent] != '#';
        if (is_outside && (end >= source.size() || begins_with_a_key(line)))
            throw InputError("yaml-open-quote"_message.with("text", trimmed(line)), at);
    }
}

class YamlTreeBuilder : public YAML::EventHandler {
public:
    explicit YamlTreeBuilder(std::string_view source) : source_(source) {}

    void OnDocumentStart(const YAML::Mark& mark) override { start = mark; }
    void OnDocumentEnd() override {}
    void OnNull(const YAML::Mark& mark, YAML::anchor_t anchor) override { add(YamlNode::Kind::null, mark, anchor); }
    void OnAlias(const YAML::Mark& /*mark*/, YAML::anchor_t anchor) override { attach(anchors_.at(anchor)); }
    void OnScalar(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                  const std::string& value) override {
        const bool is_plain = tag == "?";
        const std::size_t opener = is_plain ? std::string::npos : source_.find_first_of("\"'|>\n", mark.pos);
        if (opener != std::string::npos && (source_[opener] == '"' || source_[opener] == '\'') && !open_.empty())
            check_quoted_text(source_.substr(opener), position_of(mark), tree[open_.back()].at.column);
        std::string& text = tree[add(YamlNode::Kind::scalar, mark, anchor)].text = value;
        std::replace(text.begin(), text.end(), hidden_question_mark, '?');
        // For the escapes \_ and \N, the library gives the bytes of Latin-1.
        if (!is_utf8(text)) text = to_utf8(converted(text, "UTF-8"));
    }
    void OnSequenceStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                         YAML::EmitterStyle::value /*style*/) override {
        open_.push_back(add(YamlNode::Kind::list, mark, anchor));
    }
    void OnSequenceEnd() override { open_.pop_back(); }
    void OnMapStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                    YAML::EmitterStyle::value /*style*/) override {
        open_.push_back(add(YamlNode::Kind::map, mark, anchor));
    }
    void OnMapEnd() override { open_.pop_back(); }

    YamlTree tree;
    YAML::Mark start;  ///< of the latest document

private:
    std::size_t add(YamlNode::Kind kind, const YAML::Mark& mark, YAML::anchor_t anchor) {
        const std::size_t place = tree.size();
        tree.push_back({kind, position_of(mark)});
        if (anchor != YAML::NullAnchor) anchors_[anchor] = place;
        attach(place);
        return place;
    }
    void attach(std::size_t place) {
        if (!open_.empty()) tree[open_.back()].children.push_back(place);
    }

    std::string_view source_;
    std::vector<std::size_t> open_;
    std::map<YAML::anchor_t, std::size_t> anchors_;
};

/// To the library, a key that is indented less than the first begins another document. So does a stray comma, for ever.
void refuse_further_documents(YAML::Parser& parser, const std::string& source, int first_column) {
    YamlTreeBuilder rest(source);
    for (int previous = -1; parser.HandleNextDocument(rest); previous = rest.start.pos, rest.tree.clear()) {
        const YamlNode& root = rest.tree.at(0);
        if (root.kind == YamlNode::Kind::null && rest.start.pos != previous) continue;
        if (source.find_first_not_of(", \n", rest.start.pos) == std::string::npos) return;
        throw InputError(root.at.column < first_column && source.compare(rest.start.pos, 3, "---") != 0
                             ? "yaml-indented-less"_message
                             : "yaml-second-document"_message,
                         {root.at.line, 0});
    }
}

Message advice_on(const YAML::Exception& error, const Names& lines) {
    if (has_part(error.msg, "escape")) return "yaml-advice-backslash"_message;
    if (has_part(error.msg, "in scalar")) return "yaml-advice-quote"_message;
    if (any_of(lines, [](const std::string& line) { return line.starts_with('\t'); }))
        return "yaml-advice-tabs"_message;
    const auto number = static_cast<std::size_t>(error.mark.line);
    const std::string line = number < lines.size() ? lines[number] + " " : "";
    const bool has_two_colons =
        line.find(": ") != line.rfind(": ") && line.find_first_of("[{'\"") > line.find(": ") + 2;
    return has_two_colons ? "yaml-advice-colon"_message : Message{};
}

}  // namespace

YamlTree parse_yaml(const std::string& text) {
    const std::string source = prepared_for_the_library(replace_all(text, "\u00A0", " "));
    try {
        std::istringstream stream(source);
        YAML::Parser parser(stream);
        YamlTreeBuilder builder(source);
        if (!parser.HandleNextDocument(builder)) return YamlTree(1);
        refuse_further_documents(parser, source, builder.tree[0].at.column);
        return std::move(builder.tree);
    } catch (const YAML::DeepRecursion& error) {
        throw InputError("yaml-too-deep"_message, position_of(error.mark));
    } catch (const YAML::Exception& error) {
        const std::string cause = replace_all(error.msg, {&hidden_question_mark, 1}, "?");
        throw InputError(joined({"bad-yaml"_message.with("cause", cause), advice_on(error, lines_of(text))}, ". "),
                         position_of(error.mark));
    }
}

}  // namespace cfgrade
