#include "tests/fuzz/targets.hpp"

#include <cstdint>
#include <cstdlib>

#include "checker/grader.hpp"
#include "checker/report/report.hpp"
#include "classroom/formats/archive_writer.hpp"
#include "classroom/formats/documents.hpp"
#include "classroom/formats/zip.hpp"
#include "classroom/hand_ins/scorm_report.hpp"
#include "classroom/roster.hpp"
#include "model/answer/markup/markup.hpp"
#include "model/containers.hpp"
#include "model/limits.hpp"
#include "model/notation/automaton_reader.hpp"
#include "model/notation/automaton_writer.hpp"
#include "model/notation/document.hpp"
#include "model/notation/grammar_reader.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/regular/equivalence.hpp"
#include "model/regular/operations.hpp"
#include "model/text/decode.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

void require(bool holds, const char* claim) {
    if (!holds) throw std::logic_error(std::string("it is not so that ") + claim);
}

void check_lines(const LineUse& lines) {
    require(!any_of(lines.taken, [&](int line) { return lines.passed_over.contains(line); }),
            "no line is both taken and passed over");
}

/// Markup, lines, blocks and doubts, with terminals that are also punctuation. Nothing is graded, so it runs fast.
void stages(std::string_view bytes, decltype(read_grammar)* read) {
    const Names terminals{"a", "b", "0", "+", "*", "(", ")", ";", "id"};
    const Reading reading = read(plain_lines(decode(bytes).text, Alphabet(terminals)), {terminals, true});
    require(reading.errors.empty() != reading.value.empty(), "there is either a result or an error");
    require(reading.doubts.size() <= limits::doubts, "the doubts are few");
    require(all_of(reading.doubts, [](const Doubt& doubt) { return !doubt.value.empty(); }),
            "each doubt has a reading");
    check_lines(reading.lines);
}

void check_grade(const Grade& grade) {
    require(text_report(grade, {}).size() < 32'000 && !html_report(grade, {}).empty(), "the reports are short");
    for (const StepGrade& step : grade.steps) {
        check_lines(step.lines);
        require(!step.other_reading || (step.status == Status::review && step.other_reading->score >= step.score),
                "a step that is held for a reading has the lower score");
    }
}

/// The same text as each kind of trace.
void traces(std::string_view bytes) {
    static const std::vector<Exercise> exercises = mapped(
        Names{"grammar: S -> aSb | SS | ε\nsteps: [{task: leftmost-derivation, word: aabb}]",
              "grammar: S -> S+S | (S) | a | 1\nsteps: [{task: ambiguity}]",
              "grammar: S -> AB | AS; A -> a; B -> b\nsteps: [{task: cyk, word: aab, verdict: true}]",
              "grammar: S -> (S) | S,a | ε\nsteps: [{task: tree, word: '(),a'}]",
              "grammar: S -> aSb | SS | ε\nsteps: [{task: derivation, word: abab}]",
              "grammar: S -> aSb | 0 | ε\nsteps: [{task: membership, words: [ab, a, '0', ε]}]",
              "grammar: S -> aSb | A; A -> (A | ε\nsteps: [{task: first-follow}]",
              "grammar: S -> aSb | Ab; A -> 1A | b | ε\nsteps: [{task: ll1-table}]",
              "grammar: S -> aSb | ε\nsteps: [{task: predictive-parse, word: ab}]",
              "grammar: S -> aSb | SS | ε\nsteps: [{task: decide, property: ll1}]",
              "grammar: S -> aSb | SS | ε\nsteps: [{task: decide, property: unambiguous}]",
              "grammar: S -> aSb | ε\nsteps: [{task: decide, property: empty}]",
              "grammar: S -> aSb | ε\nsteps: [{task: decide, property: finite}]",
              "automaton: δ(p,a,Z) = (p,Z), δ(p,ε,Z) = (p,ε)\nsteps: [{task: decide, property: deterministic}]",
              "grammar: S -> aSb | ab\nsteps: [{task: shift-reduce, word: aabb}]",
              "automaton: δ(p,a,Z) = (p,AZ), δ(p,b,A) = (p,ε), δ(p,ε,Z) = (p,ε)\nsteps: [{task: run, word: ab}]"},
        [](const std::string& text) { return parse_exercise(text, "fuzz"); });
    // Evidence is read only after a no.
    for (const Exercise& exercise : exercises)
        check_grade(grade_answer(exercise, (exercise.steps[0].property.empty() ? "" : "no\n") + std::string(bytes)));
}

/// What was read and is printed must be readable, with as many rules or moves.
void document(std::string_view bytes) {
    const Reading reading = read_document(decode(bytes).text);
    const std::string printed = write_document(reading.value);
    try {
        const Reading again = read_document(decode(printed).text);
        if (reading.value.is_regular()) {
            const RegularDifference difference = difference_between(finite_automaton_of(reading.value).value(),
                                                                    finite_automaton_of(again.value).value());
            require(!difference.is_decided || difference.is_none(), "what is printed has the language that was read");
            return;
        }
        if (reading.value.is_grammar() ? again.value.grammar().rules.size() == reading.value.grammar().rules.size()
                                       : again.value.automaton().moves.size() <= reading.value.automaton().moves.size())
            return;
    } catch (const InputError& error) {
        throw std::logic_error(printed + error.what());
    }
    throw std::logic_error(printed + "reads back as something else");
}

void answer(std::string_view bytes, bool is_of_automata) {
    static const Exercise of_grammars = parse_exercise(
        "budget: 0.02\nmin-length: 4\ngrammar: S -> aSb | SS | ε\nsteps: [{require: [gnf], ask: [nullable, ordering]}, "
        "{task: leftmost-derivation, word: ab},"
        " {task: tree, word: ab, of: G1}, {task: cyk, word: ab}, {task: shift-reduce, word: ab}, {task: ambiguity}]",
        "fuzz");
    static const Exercise of_automata = parse_exercise(
        "budget: 0.02\nmin-length: 4\nmarks: 1\nautomaton: δ(p,a,Z) = (p,ε)\nsteps: [{task: automaton, require: "
        "[deterministic]}, {task: run, word: a},"
        " {task: evaluate, word: a®a}]",
        "fuzz");
    check_grade(grade_answer(is_of_automata ? of_automata : of_grammars, bytes));
}

/// The same text as the answer to each task on regular languages.
void regular_answer(std::string_view bytes) {
    static const std::vector<Exercise> exercises = mapped(
        Names{"finite-automaton, require: [minimal, total]", "regex", "subset-construction", "epsilon-closures",
              "state-classes", "pair-table", "run, word: ab", "decide, property: equivalent"},
        [](const std::string& task) {
            const std::string more = task.starts_with("sub") || task.starts_with("eps") || task.starts_with("run")
                                         ? "  p -a-> r\n  q -ε-> p\n"
                                         : "";
            return parse_exercise(
                "budget: 0.02\nautomaton: |\n  final: r\n  p -a-> q\n  q -b-> r\n  r -a-> s\n  s -b-> r\n" + more +
                    (task.starts_with("dec") ? "second: (ab)*\n" : "") + "steps: [{task: " + task + "}]",
                "fuzz");
        });
    for (const Exercise& exercise : exercises) check_grade(grade_answer(exercise, bytes));
}

/// Form feeds divide `bytes` among the parts. Damage to the zip itself would only ever fail its checksums.
std::string packed(const Names& names, std::string_view bytes, std::vector<PackedFile> files = {}) {
    const Names parts = split(bytes, '\f');
    for (std::size_t i = 0; i < std::min(names.size(), parts.size()); ++i) files.push_back({names[i], parts[i]});
    return archive_of(files);
}

void office_document(const std::string& zip) {
    const std::string text = document_text(zip).value().text;
    require(is_utf8(text) && (text.empty() || text.ends_with('\n')), "a document's text is whole lines of UTF-8");
    document(text);
}

/// Each pair of bytes changes one of a zip.
void damaged_zip(std::string_view changes) {
    const std::vector<PackedFile> files{{"ž/a.txt", "S -> aSb | ab"}, {"b", std::string(999, 'b')}};
    std::string bytes = archive_of(files);
    for (std::size_t at = 0; at + 1 < changes.size(); at += 2)
        bytes[(static_cast<unsigned char>(changes[at]) * 251U + at) % bytes.size()] = changes[at + 1];
    for (ZipReader zip = ZipReader::of_bytes(bytes); const std::optional<FileEntry> entry = zip.next();)
        require(is_utf8(entry->name) && zip.read(500).size() <= 501, "an entry has a name, and keeps to its limit");
}

void table(const TableFile& file) {
    if (!is_a_scorm_report(file)) {
        read_roster(file);
        return;
    }
    for (const ReportedAnswer& answer : answers_in_scorm_report(file))
        require(count_of(answer.name, '/') == 2, "a learner's text makes no folders");
}

}  // namespace

void run_fuzz_target(char name, std::string_view bytes) {
    switch (name) {
        case '0': return document(bytes);
        case '1': return answer(bytes, false);
        case '2': return answer(bytes, true);
        case '3': parse_exercise(bytes, "fuzz"); return;
        case '4': return table(TableFile(bytes));
        case '5': return stages(bytes, read_grammar);
        case '6': return stages(bytes, read_automaton);
        case '7': return traces(bytes);
        case '8': return regular_answer(bytes);
        case 'w': return office_document(packed({"word/document.xml", "word/styles.xml", "_rels/.rels"}, bytes));
        case 'o':
            return office_document(packed({"content.xml", "styles.xml", "f/content.xml"}, bytes,
                                          {{"mimetype", "application/vnd.oasis.opendocument.text"}}));
        case 's':
            read_roster(TableFile(packed(
                {"xl/workbook.xml", "xl/_rels/workbook.xml.rels", "xl/s.xml", "xl/sharedStrings.xml", "xl/styles.xml"},
                bytes)));
            return;
        case 'S':
            return table(TableFile(
                packed({"content.xml"}, bytes, {{"mimetype", "application/vnd.oasis.opendocument.spreadsheet"}})));
        case 'z': return damaged_zip(bytes);
        default: return run_fuzz_target(fuzz_targets[static_cast<unsigned char>(name) % fuzz_targets.size()], bytes);
    }
}

}  // namespace cfgrade

/// For libFuzzer. CFGRADE_FUZZ_TARGET keeps it to one target.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const char* const chosen = std::getenv("CFGRADE_FUZZ_TARGET");
    const std::string_view input(reinterpret_cast<const char*>(data), size);
    try {
        if (size > 0) cfgrade::run_fuzz_target(chosen != nullptr ? *chosen : input[0], input.substr(1));
    } catch (const cfgrade::InputError&) {
        // A refusal is a fine result.
    }
    return 0;
}
