#include "model/notation/document.hpp"

#include "model/answer/markup/markup.hpp"
#include "model/answer/sections.hpp"
#include "model/containers.hpp"
#include "model/notation/automaton_reader.hpp"
#include "model/notation/automaton_writer.hpp"
#include "model/notation/foreign_files.hpp"
#include "model/notation/grammar_reader.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/notation/jflap.hpp"
#include "model/notation/json.hpp"
#include "model/notation/regular/finite_lists.hpp"
#include "model/notation/regular/finite_reader.hpp"
#include "model/notation/regular/regex_reader.hpp"
#include "model/notation/regular/regular_writer.hpp"
#include "model/text/html_text.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {

namespace {

/// An answer may have a step with the id "steps", but no list follows that.
bool has_list_of_steps(const std::string& text) {
    for (const std::string_view key : {"\nsteps:", "\"steps\":"}) {
        const std::size_t at = ("\n" + text).find(key);
        if (at == std::string::npos) continue;
        const Names lines = lines_of(std::string_view(text).substr(at + key.size() - 1, 2'000));
        const std::string* next = first_where(
            lines, [](const std::string& line) { return !trimmed(line).empty() && trimmed(line)[0] != '#'; });
        if (next == nullptr) return true;
        const std::string value = trimmed(*next);
        if (has_part("[{&*", value.substr(0, 1)) || (value[0] == '-' && !has_part(value, ">")) ||
            value.starts_with("- {") || value.starts_with("id:") || value.starts_with("require:") ||
            value.starts_with("task:"))
            return true;
    }
    return false;
}

}  // namespace

DocumentKind kind_of(const std::string& text) {
    std::string start = trimmed(std::string_view(text).substr(0, 2'000));
    while (start.starts_with("//") && has_part(start, "\n")) start = trimmed(start.substr(start.find('\n')));
    const auto has_key = [&](const std::string& key) {
        return start.starts_with(key + ":") || has_part(text, "\n" + key + ":") || has_part(text, "\"" + key + "\":");
    };
    if (has_list_of_steps(text) &&
        (has_key("format") || has_key("grammar") || has_key("generate") || has_key("automaton") || has_key("regex")) &&
        !has_part(text, "\"rules\""))
        return DocumentKind::exercise;
    if (has_key("problems") && (has_part(text, "steps:") || has_part(text, "from:"))) return DocumentKind::exercise;
    if (start.starts_with("format:") && has_key("grammar")) return DocumentKind::exercise;
    if (start.starts_with('{') && trimmed(start.substr(1)).starts_with('"')) return DocumentKind::json;
    if (looks_like_html(text)) return DocumentKind::html;
    while (start.starts_with("<!--") && has_part(start, "-->")) start = trimmed(start.substr(start.find("-->") + 3));
    const bool is_xml = start.starts_with("<?xml") || start.starts_with("<!") ||
                        (start.starts_with("<structure") && has_part(text, "</structure>"));
    return is_xml ? DocumentKind::jflap : DocumentKind::text;
}

Reading read_document(const std::string& text, const ReadOptions& options) {
    const DocumentKind kind = kind_of(text);
    if (kind == DocumentKind::json) return read_json(text, options);
    if (kind == DocumentKind::jflap) return read_jflap(text, options);
    if (kind == DocumentKind::exercise) throw InputError("exercise-as-grammar"_message);
    if (std::optional<Reading> listed = options.is_answer ? std::nullopt : read_if_list_of_moves(text, options))
        return std::move(*listed);
    const std::string plain = kind == DocumentKind::html ? html_to_text(text) : text;
    const Lines as_regular = plain_lines(plain, Alphabet(options.terminals), Topic::regular);
    std::optional<Reading> regular = read_if_regex(as_regular, options);
    if (!regular) regular = read_if_finite_automaton(as_regular, options);
    if (regular && !regular->errors.empty()) throw InputError(regular->errors);
    if (regular) return std::move(*regular);
    refuse_foreign_text(text);
    Sections sections = split_sections(plain_lines(plain, Alphabet(options.terminals)), {"G1"});
    const Section& only = sections.of_step[0];
    if (!only.errors.empty()) throw InputError(only.errors);
    if (!only.sequel.empty()) throw InputError("several-sections"_message, only.sequel[0].place());
    Reading reading =
        looks_like_automaton(only.lines) ? read_automaton(only.lines, options) : read_grammar(only.lines, options);
    if (!reading.errors.empty()) {
        // "p a q" is taken for a move only as a last resort.
        Reading finite = read_finite_automaton(as_regular, options);
        if (finite.errors.empty() && finite.doubts.empty()) return finite;
        throw InputError(reading.errors);
    }
    append(reading.notes, sections.notes);
    return reading;
}

std::string write_document(const Value& value) {
    if (value.is_regex()) return "regex: " + regex_text(value.regex()) + "\n";
    if (value.is_finite_automaton()) return write_text(value.finite_automaton());
    return value.is_grammar() ? write_text(value.grammar()) : write_text(value.automaton());
}

}  // namespace cfgrade
