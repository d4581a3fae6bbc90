#include <CLI/CLI.hpp>
#include <cstdio>

#include "checker/report/wording.hpp"
#include "cli/command.hpp"
#include "cli/help.hpp"
#include "cli/terminal.hpp"
#include "model/containers.hpp"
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

int run(int argc, char** argv) {
    std::vector<Command> commands{generate_command(), grade_command(), grade_class_command(), selftest_command(),
                                  export_command(),   new_command(),   equiv_command(),       check_command(),
                                  convert_command(),  words_command(), parse_command()};
    commands.push_back(manual_command(commands));
    commands.push_back(completion_command(commands));
    CLI::App app({}, "cfgrade");
    app.set_version_flag("--version", "cfgrade " CFGRADE_VERSION);
    app.require_subcommand(1);
    for (const Command& command : commands) {
        CLI::App& own = *app.add_subcommand(command.name);
        for (const Option& option : command.options) add_option(own, option);
    }
    const Names names = mapped(commands, [](const Command& command) { return command.name; });
    if (argc > 1 && argv[1][0] != '-' && !contains(names, argv[1]))
        throw SetupError(unknown_word("command", argv[1], names));
    const auto chosen = [&] {
        return first_where(commands, [&](const Command& command) { return app.got_subcommand(command.name); });
    };
    try {
        app.parse(argc, argv);
    } catch (const CLI::CallForHelp&) {
        print(chosen() != nullptr ? command_help(*chosen()) : program_help(commands));
        return success;
    } catch (const CLI::Success& request) {
        return app.exit(request);
    } catch (const CLI::ParseError& error) {
        const std::string command = chosen() != nullptr ? chosen()->name + " " : "";
        throw SetupError(error.what() + ("; see 'cfgrade " + command + "--help'"));
    }
    const Exit status = chosen()->run();
    if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) throw SetupError("cannot write to standard output");
    return status;
}

}  // namespace
}  // namespace cfgrade::cli

int main(int argc, char** argv) {
    using cfgrade::cli::complain;
    try {
        return cfgrade::cli::run(argc, argv);
    } catch (const cfgrade::BudgetExhausted&) {
        complain("error", "this is past the limit on work; try a shorter word or a smaller grammar");
    } catch (const std::bad_alloc&) {
        complain("error", "there is not enough memory");
    } catch (const std::exception& error) {
        complain("error", cfgrade::Wording().error(error));
    }
    return cfgrade::cli::cannot_run;
}
