#pragma once

#include <string>

#include "checker/report/wording.hpp"
#include "classroom/system/parallel.hpp"
#include "model/budget.hpp"
#include "model/diagnostic.hpp"
#include "model/grammar.hpp"

namespace cfgrade::cli {

/// To standard output, as it is.
void print(const std::string& text);
/// To standard output, with control characters made visible and nothing that a CI log would obey.
void show(const std::string& text);
/// To standard error, likewise.
void complain(const char* severity, const std::string& message);
void show_notes(const std::string& file, const std::vector<Diagnostic>& notes);

/// Only on a terminal, and never under NO_COLOR.
bool wants_colour();
/// A bar on standard error, if that is a terminal.
Progress progress_bar(const std::string& label);

/// The language of errors, warnings and the overview. The options set it, before a command runs.
void speak(const std::string& locale);
const Wording& own_wording();
void warn(const std::vector<Message>& warnings);

}  // namespace cfgrade::cli
