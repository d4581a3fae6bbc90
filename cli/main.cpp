#include <CLI/CLI.hpp>
#include <cstdio>

#include "checker/report/wording.hpp"
#include "cli/command.hpp"
#include "cli/help.hpp"
#include "cli/terminal.hpp"
#include "model/containers.hpp"
#include "model/exercise.hpp"
#include "model/text/strings.hpp"

namespace cfgrade::cli {
namespace {

void add_option(CLI::App& app, const Option& option) {
    CLI::Option* added = nullptr;
    if (bool* const* flag = std::get_if<bool*>(&option.target)) {
        added = app.add_flag(option.name, **flag, option.help);
    } else if (std::string* const* text = std::get_if<std::string*>(&option.target)) {
        added = app.add_option(option.name, **text, option.help);
    } else if (Names* const* list = std::get_if<Names*>(&option.target)) {
        added = app.add_option(option.name, **list, option.help)->delimiter(',')->allow_extra_args(false);
    } else {
        // CLI11 would read 010 as octal.
        added = app.add_option_function<std::string>(
            option.name,
            [&option](const std::string& digits) {
                if (!is_number(digits) || digits.size() > 9 || std::stoi(digits) > option.most)
                    throw CLI::ValidationError(option.name,
                                               "must be a whole number from 0 to " + std::to_string(option.most));
                *std::get<std::optional<int>*>(option.target) = std::stoi(digits);
            },
            option.help);
    }
    added->type_name(option.value_name)->required(option.is_required);
    if (option.choices.empty()) return;

    added->check([&option](const std::string& value) {
        return contains(option.choices, value) ? "" : unknown_word("value", value, option.choices);
    });
}

/// CLI11 would take the next option for the value of `--seed=`, or of a bare `--seed`.
void require_values(const Command& command, const Names& words) {
    const auto option_in = [&](const std::string& word) {
        const std::string name = word.substr(0, word.find('='));
        return first_where(command.options,
                           [&](const Option& option) { return !option.is_positional() && option.name == name; });
    };
    for (std::size_t i = 0; i < words.size() && words[i] != "--"; ++i) {
        const Option* option = option_in(words[i]);
        if (option == nullptr || std::holds_alternative<bool*>(option->target)) continue;
        const bool is_before_an_option = i + 1 < words.size() && option_in(words[i + 1]) != nullptr;
        if (words[i] == option->name + "=" || (words[i] == option->name && is_before_an_option))
            throw CLI::ValidationError(option->name + " needs a value");
    }
}

/// A command is no subcommand of CLI11's, since ++ would end that, and could not be a word.
Exit run_command(const Command& command, const Names& words) {
    CLI::App app({}, command.name);
    for (const Option& option : command.options) add_option(app, option);
    try {
        require_values(command, words);
        app.parse(reversed(words));
    } catch (const CLI::CallForHelp&) {
        print(command_help(command));
        return success;
    } catch (const CLI::ParseError& error) {
        throw SetupError(error.what() + ("; see 'cfgrade " + command.name + " --help'"));
    }
    for (const char* name : {"--locale", "--my-locale"}) {
        const CLI::Option* option = app.get_option_no_throw(name);
        if (option != nullptr && option->count() > 0 && contains(built_in_locales(), option->results()[0]))
            speak(option->results()[0]);
    }
    return command.run();
}

Exit run(const Names& words) {
    std::vector<Command> commands{generate_command(), grade_command(), grade_class_command(), selftest_command(),
                                  export_command(),   new_command(),   equiv_command(),       check_command(),
                                  convert_command(),  words_command(), parse_command()};
    commands.push_back(manual_command(commands));
    commands.push_back(completion_command(commands));
    const auto command_at = [&](std::size_t place) {
        return first_where(
            commands, [&](const Command& command) { return place < words.size() && command.name == words[place]; });
    };
    if (words.empty()) throw SetupError("a command is required; see 'cfgrade --help'");
    Exit status = success;
    if (words[0] == "--version") {
        print("cfgrade " CFGRADE_VERSION "\n");
    } else if (words[0] == "--help" || words[0] == "-h") {
        print(command_at(1) != nullptr ? command_help(*command_at(1)) : program_help(commands));
    } else if (command_at(0) != nullptr) {
        status = run_command(*command_at(0), subrange(words, 1));
    } else {
        throw SetupError(
            unknown_word("command", words[0], mapped(commands, [](const Command& command) { return command.name; })));
    }
    if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) throw SetupError("cannot write to standard output");
    return status;
}

}  // namespace
}  // namespace cfgrade::cli

int main(int argc, char** argv) {
    using cfgrade::cli::complain;
    try {
        return cfgrade::cli::run({argv + 1, argv + argc});
    } catch (const cfgrade::BudgetExhausted&) {
        complain("error", "this is past the limit on work; try a shorter word or a smaller grammar");
    } catch (const std::bad_alloc&) {
        complain("error", "there is not enough memory");
    } catch (const std::exception& error) {
        complain("error", cfgrade::cli::own_wording().error(error));
    }
    return cfgrade::cli::cannot_run;
}
