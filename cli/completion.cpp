#include "cli/command.hpp"
#include "cli/terminal.hpp"
#include "model/containers.hpp"
#include "model/text/strings.hpp"

namespace cfgrade::cli {
namespace {

std::string completion(const std::vector<Command>& commands) {
    std::string values, flags;
    for (const Command& command : commands) {
        Names names{"--help"};
        for (const Option& option : command.options) {
            if (!option.is_positional()) names.push_back(option.name);
            if (!option.choices.empty())
                values += "    \"" + command.name + " " + (option.is_positional() ? command.name : option.name) +
                          " \"*) words=\"" + join(option.choices, " ") + "\" ;;\n";
        }
        flags += "    \"" + command.name + " \"*\" -\"*) words=\"" + join(names, " ") + "\" ;;\n";
    }
    return "# Completion for bash; zsh can use it after bashcompinit.\n_cfgrade() {\n  local words=\"\" "
           "current=${COMP_WORDS[COMP_CWORD]}\n"
           "  case \"${COMP_WORDS[1]} ${COMP_WORDS[COMP_CWORD - 1]} $current\" in\n" +
           values + flags + "  esac\n  ((COMP_CWORD == 1)) && words=\"" +
           join(mapped(commands, [](const Command& command) { return command.name; }), " ") +
           "\"\n  COMPREPLY=($(compgen -W \"$words\" -- \"$current\"))\n}\ncomplete -o default -F _cfgrade cfgrade\n";
}

}  // namespace

Command completion_command(const std::vector<Command>& all) {
    return {"completion", "Print the shell completion script", "source <(cfgrade completion)", {}, [&all] {
                print(completion(all));
                return success;
            }};
}

}  // namespace cfgrade::cli
