#include "cli/input.hpp"

#include "checker/grader.hpp"
#include "checker/report/wording.hpp"
#include "classroom/formats/documents.hpp"
#include "classroom/loading.hpp"
#include "cli/terminal.hpp"
#include "model/containers.hpp"
#include "model/notation/document.hpp"
#include "model/notation/keywords.hpp"
#include "model/text/decode.hpp"
#include "model/text/encodings.hpp"

namespace cfgrade::cli {

std::vector<Option> InputOptions::after(std::vector<Option> options) {
    options.push_back({"--accept", "How an automaton accepts, if its file does not say", &accept, "MODE", false,
                       keywords(Acceptance{})});
    options.push_back(
        {"--marks", "Count only words with at most this many marks ®", &marks, "K", false, {}, limits::marks});
    options.push_back(encoding_option("the input", &encoding));
    return options;
}

Input::Input(const std::string& file, const InputOptions& options) : path(file) {
    const std::string encoding = known_encoding(options.encoding);
    Decoded decoded;
    Reading reading;
    try {
        std::string bytes = read_bytes(file == "-" ? "/dev/stdin" : file, limits::packed_bytes);
        if (std::optional<DocumentText> document = document_text(bytes)) bytes = std::move(document->text);
        decoded = decode(bytes, {encoding});
        if (kind_of(decoded.text) == DocumentKind::exercise) {
            Exercise exercise =
                parse_exercise(encoding.empty() ? bytes : decoded.text, file, &reading.notes, Steps::unchecked);
            if (!exercise.problems.empty())
                throw SetupError("this has several problems; put the one that you mean into a file of its own");
            if (exercise.given.empty())
                throw SetupError(exercise.key ? "this exercise keeps its grammar secret"
                                              : "this is a spec, which has no grammar yet");
            reading.value = exercise.given;
            reading.marks = exercise.marks;
            conventions = exercise.conventions;
        } else {
            reading = read_document(decoded.text, {.acceptance = from_keyword<Acceptance>(options.accept)});
            if (!decoded.guess.empty()) reading.note({}, decoded.guess);
        }
    } catch (const InputError& error) {
        throw error.in_file(file, decoded.text);
    }
    given = std::move(reading.value);
    marks = options.marks ? options.marks : reading.marks;
    const auto* automaton = given.as<Automaton>();
    if (automaton != nullptr && !options.accept.empty() && keyword(automaton->acceptance) != options.accept)
        reading.note({}, untranslated("The file says 'accept: " + keyword(automaton->acceptance) +
                                      "', so --accept does not apply."));
    show_notes(file, reading.all_notes());
}

Language Input::language() const {
    try {
        return language_of(given, marks);
    } catch (const InputError& error) {
        throw error.in_file(path);
    } catch (const TooLarge& error) {
        throw InputError(error.message()).in_file(path);
    }
}

RosterFile announced_roster(const std::string& file, const std::string& id_column, const std::string& encoding,
                            std::optional<int> code_page) {
    RosterFile roster = load_roster(file, id_column,
                                    code_page.value_or(0) != 0 ? known_encoding(std::to_string(*code_page)) : encoding);
    if (!roster.guess.empty()) show_notes(file, {{{}, joined({roster.guess, "try-another-encoding"_message})}});
    show(own_wording().say(roster.columns) + "\n");
    return roster;
}

}  // namespace cfgrade::cli
