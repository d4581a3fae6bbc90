#include "model/notation/document.hpp"

#include "model/containers.hpp"
#include "model/notation/automaton_reader.hpp"
#include "model/notation/grammar_reader.hpp"
#include "model/notation/jflap.hpp"
#include "model/notation/json.hpp"
#include "model/notation/markup.hpp"
#include "model/notation/sections.hpp"
#include "model/text/html_text.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {

DocumentKind kind_of(const std::string& text) {
    std::string start = trimmed(std::string_view(text).substr(0, 2'000));
    while (start.starts_with("//") && has_part(start, "\n")) start = trimmed(start.substr(start.find('\n')));
    const auto has_key = [&](const std::string& key) {
        return start.starts_with(key + ":") || has_part(text, "\n" + key + ":") || has_part(text, "\"" + key + "\":");
    };
    if (has_key("steps") && (has_key("format") || has_key("grammar") || has_key("generate") || has_key("automaton")) &&
        !has_part(text, "\"rules\""))
        return DocumentKind::exercise;
    if (start.starts_with("format:") && has_key("grammar")) return DocumentKind::exercise;
    if (start.starts_with('{') && trimmed(start.substr(1)).starts_with('"')) return DocumentKind::json;
    if (looks_like_html(text)) return DocumentKind::html;
    const bool is_xml = start.starts_with("<?xml") || start.starts_with("<!") ||
                        (start.starts_with("<structure") && has_part(text, "</structure>"));
    return is_xml ? DocumentKind::jflap : DocumentKind::text;
}

Reading read_document(const std::string& text, const ReadOptions& options) {
    const DocumentKind kind = kind_of(text);
    if (kind == DocumentKind::json) return read_json(text, options);
    if (kind == DocumentKind::jflap) return read_jflap(text, options);
    if (kind == DocumentKind::exercise)
        throw InputError("this is an exercise, where a grammar or an automaton is expected");
    Sections sections = split_sections(
        plain_lines(kind == DocumentKind::html ? html_to_text(text) : text, Alphabet(options.terminals)), {"G1"});
    const Section& only = sections.of_step[0];
    if (!only.errors.empty()) throw InputError(only.errors);
    if (sections.has_unclaimed_rules)
        throw InputError("this file holds several sections, so it is unclear which is meant. Keep one",
                         sections.notes.back().at);
    Reading reading =
        looks_like_automaton(only.lines) ? read_automaton(only.lines, options) : read_grammar(only.lines, options);
    if (!reading.errors.empty()) throw InputError(reading.errors);
    return reading;
}

}  // namespace cfgrade
