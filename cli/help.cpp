#include "cli/help.hpp"

#include "model/containers.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade::cli {
namespace {

constexpr std::size_t help_width = 80;

std::string wrapped(const std::string& text, const std::string& lead = {}) {
    return wrapped_lines(text, help_width, lead);
}

using HelpRows = std::vector<std::pair<std::string, std::string>>;

std::string help_section(const std::string& heading, const HelpRows& rows) {
    std::size_t width = 0;
    for (const auto& [name, help] : rows) width = std::max(width, display_width(name));
    std::string text = rows.empty() ? "" : "\n" + heading + ":\n";
    for (const auto& [name, help] : rows)
        text += wrapped(help, "  " + name + std::string(width + 2 - display_width(name), ' '));
    return text;
}

}  // namespace

std::string program_help(const std::vector<Command>& commands) {
    const HelpRows rows = mapped(commands, [](const Command& command) {
        return std::pair{command.name, command.summary};
    });
    return "Generates and grades exercises on context-free grammars and pushdown automata.\n\n"
           "A first step, which makes three exercises with their sheets and solutions:\n"
           "  cfgrade new homework.yaml\n"
           "  cfgrade generate homework.yaml --seed my-secret --count 3 --out class\n\n"
           "Usage: cfgrade COMMAND [ARGUMENTS]\n" +
           help_section("Commands", rows) +
           help_section("Options", {{"-h, --help", "Show this help, or after a command its own"},
                                    {"--version", "Show the version"}}) +
           "\n" +
           wrapped("0 for right, equal or done; 1 for a wrong, different or unreadable answer; 2 if it could not run.",
                   "Exit status: ");
}

std::string command_help(const Command& command) {
    std::string usage;
    HelpRows arguments, options;
    for (const Option& option : command.options) {
        const std::string name = trimmed(option.name + " " + option.value_name);
        if (option.is_required) usage += name + " ";
        if (!option.is_required && option.is_positional()) usage += "[" + name + "] ";
        (option.is_positional() ? arguments : options).emplace_back(name, option.help_with_choices());
    }
    options.emplace_back("-h, --help", "Show this help");
    return wrapped(command.summary + ".") + "\n" +
           wrapped(usage + "[OPTIONS]", "Usage: cfgrade " + command.name + " ") + help_section("Arguments", arguments) +
           help_section("Options", options) + "\nExample:\n  " + command.example + "\n";
}

}  // namespace cfgrade::cli
