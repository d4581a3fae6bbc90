#include "checker/language/words.hpp"

#include "checker/report/report.hpp"
#include "cli/input.hpp"
#include "cli/terminal.hpp"
#include "model/containers.hpp"
#include "model/limits.hpp"
#include "model/notation/grammar_writer.hpp"
#include "model/text/escape.hpp"
#include "model/text/strings.hpp"

namespace cfgrade::cli {
namespace {

struct WordsArguments {
    std::string file;
    std::optional<int> length;
    bool json = false;
    InputOptions input;
};

Exit run(const WordsArguments& args) {
    std::size_t count = 0;
    for_each_word(Input(args.file, args.input).language(), args.length.value(), [&](const Word& word) {
        if (args.json) {
            print((count++ == 0 ? "[" : ", ") + word_json(word));
        } else {
            show(word_text(word) + "\n");
        }
    });
    if (args.json) print(count == 0 ? "[]\n" : "]\n");
    return success;
}

}  // namespace

Command words_command() {
    const auto args = std::make_shared<WordsArguments>();
    return {"words", "List every word up to a length", "cfgrade words grammar.txt --length 6",
            args->input.after(
                {positional("FILE", "A file with a grammar, an automaton, an expression or an exercise", &args->file),
                 {"--length", "The most terminals in a word", &args->length, "N", true, {}, limits::slice_length},
                 {"--json", "Print a JSON list of lists", &args->json}}),
            [args] { return run(*args); }};
}

}  // namespace cfgrade::cli
