#include "cli/command.hpp"
#include "cli/terminal.hpp"
#include "model/containers.hpp"
#include "model/text/strings.hpp"

namespace cfgrade::cli {
namespace {

std::string roff(const std::string& text) { return "\\&" + replace_all(replace_all(text, "\\", "\\e"), "-", "\\-"); }

std::string manual(const std::vector<Command>& commands) {
    std::string text =
        ".\\\" -*- coding: UTF-8 -*-\n.TH CFGRADE 1 \"\" \"cfgrade " CFGRADE_VERSION
        "\"\n.SH NAME\ncfgrade \\- generate and grade exercises on context-free grammars and pushdown automata\n"
        ".SH SYNOPSIS\n.B cfgrade\n.I command arguments\n.SH COMMANDS\n";
    for (const Command& command : commands) {
        text += ".SS " + roff(command.name) + "\n" + roff(command.summary) + ".\n";
        for (const Option& option : command.options) {
            text += ".TP\n.B " + roff(option.name + " " + option.value_name) + "\n" + roff(option.help_with_choices()) +
                    ".\n";
        }
        text += ".PP\n.EX\n" + roff(command.example) + "\n.EE\n";
    }
    return text +
           ".SH EXIT STATUS\n0 for right, equal or done; 1 for wrong, different, not a member, or an unreadable "
           "answer; 2 if it could not run.\n"
           ".SH ENVIRONMENT\n.B NO_COLOR\nturns colour off.\n.SH SEE ALSO\nThe guides in share/doc/cfgrade.\n";
}

}  // namespace

Command manual_command(const std::vector<Command>& all) {
    return {"manual", "Print the man page", "cfgrade manual | man -l -", {}, [&all] {
                print(manual(all));
                return success;
            }};
}

}  // namespace cfgrade::cli
