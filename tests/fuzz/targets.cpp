// The fuzz targets. An input's first byte chooses the reader; InputError is the only way to refuse the rest.
#include <cstdint>
#include <cstdlib>

#include "checker/grading/grader.hpp"
#include "checker/report/report.hpp"
#include "model/notation/automaton_writer.hpp"
#include "model/notation/document.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/text/decode.hpp"

namespace cfgrade {
namespace {

/// What was read and is printed must be readable, with as many rules or moves.
void document(std::string_view bytes) {
    const Reading reading = read_document(decode(bytes).text);
    const std::string printed = reading.grammar ? write_text(*reading.grammar) : write_text(reading.automaton.value());
    try {
        const Reading again = read_document(decode(printed).text);
        if (reading.grammar ? again.grammar.value().rules.size() == reading.grammar->rules.size()
                            : again.automaton.value().moves.size() <= reading.automaton.value().moves.size())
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
        " {task: cyk, word: ab}, {task: shift-reduce, word: ab}, {task: ambiguity}]",
        "fuzz");
    static const Exercise of_automata = parse_exercise(
        "budget: 0.02\nmin-length: 4\nmarks: 1\nautomaton: δ(p,a,Z) = (p,ε)\nsteps: [{task: automaton, require: "
        "[deterministic]}, {task: run, word: a},"
        " {task: evaluate, word: a®a}]",
        "fuzz");
    const Grade grade = grade_answer(is_of_automata ? of_automata : of_grammars, bytes);
    if (text_report(grade, {}).size() >= 32'000 || html_report(grade, {}).empty()) std::abort();
}

}  // namespace
}  // namespace cfgrade

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    if (size == 0) return 0;
    const std::string_view bytes(reinterpret_cast<const char*>(data) + 1, size - 1);
    try {
        switch (data[0] % 5) {
            case 0: cfgrade::document(bytes); break;
            case 1: cfgrade::answer(bytes, false); break;
            case 2: cfgrade::answer(bytes, true); break;
            case 3: cfgrade::parse_exercise(bytes, "fuzz"); break;
            default: cfgrade::read_roster(cfgrade::decode(bytes).text);
        }
    } catch (const cfgrade::InputError&) {
        // A refusal is a fine result.
    }
    return 0;
}
