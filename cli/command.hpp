#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "model/exercise.hpp"
#include "model/text/strings.hpp"

namespace cfgrade::cli {

enum Exit { success = 0, negative = 1, cannot_run = 2 };

/// Commands describe their options in this form, so that only main.cpp has to compile CLI11, and the manual and the
/// completion come from the same source as --help.
struct Option {
    std::string name;  ///< --flag, or capitals for a positional argument
    std::string help;
    std::variant<std::string*, std::optional<int>*, bool*, std::vector<std::string>*> target;
    std::string value_name = {};
    bool is_required = false;
    std::vector<std::string> choices = {};
    int most = 1'000'000;

    [[nodiscard]] bool is_positional() const { return name[0] != '-'; }
    [[nodiscard]] std::string help_with_choices() const {
        return choices.empty() ? help : help + ": " + join(choices, ", ");
    }
};

inline Option positional(std::string name, std::string help, std::string* target) {
    return {std::move(name), std::move(help), target, {}, true};
}

inline Option jobs_option(std::optional<int>* target) {
    return {"--jobs", "How many threads to use; all cores by default", target, "N", false, {}, 256};
}

inline Option templates_option(std::string* target) {
    return {"--templates", "A folder with your own templates and phrases, as 'new --templates' writes it", target,
            "DIR"};
}

inline Option locale_option(std::string* target) {
    return {"--locale", "The language that students read: en, cs, sk, de, or a file of your own phrases", target,
            "LOCALE"};
}

/// main.cpp acts on it.
inline Option my_locale_option(std::string* target) {
    return {"--my-locale", "The language of your errors, warnings and overview, if not that of --locale",
            target,        "LOCALE",
            false,         built_in_locales()};
}

inline Option id_column_option(std::string* target) {
    return {"--id-column", "The roster's column of ids, if it is not 'id'", target, "NAME"};
}

inline Option encoding_option(const std::string& files, std::string* target) {
    return {"--encoding", "The encoding of " + files + ", such as windows-1250, if it is not Unicode", target, "NAME"};
}

inline Option moodle_columns_option(std::vector<std::string>* target) {
    return {"--moodle-columns",
            "The worksheet's headers in another language, such as identifier=Identificador,grade=Nota", target, "LIST"};
}

inline Option code_page_option(std::optional<int>* target) {
    return {"--code-page", "The same for the roster alone, as the number of a Windows code page", target, "N"};
}

inline Option pdf_option(bool* target) {
    return {"--pdf", "Read PDF answers with pdftotext; any below full marks is held for review", target};
}

struct Command {
    std::string name;
    std::string summary;
    std::string example;
    std::vector<Option> options;
    std::function<Exit()> run;  ///< owns what the options point to
};

Command generate_command();
Command grade_command();
Command grade_class_command();
Command selftest_command();
Command export_command();
Command new_command();
Command equiv_command();
Command check_command();
Command convert_command();
Command words_command();
Command parse_command();
Command manual_command(const std::vector<Command>& all);
Command completion_command(const std::vector<Command>& all);

}  // namespace cfgrade::cli
