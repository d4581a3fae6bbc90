#pragma once

#include "cli/command.hpp"

/// The text of --help, within 80 columns.
namespace cfgrade::cli {

std::string program_help(const std::vector<Command>& commands);
std::string command_help(const Command& command);

}  // namespace cfgrade::cli
