#pragma once

#include <map>

#include "generator/sheets/markup.hpp"

namespace cfgrade {

/// Values are markup already, so a template cannot forget to escape one.
using Fields = std::map<std::string, std::string>;

/// The Mustache templates from which sheets and solutions are made.
class Templates {
public:
    static const Templates& built_in();

    /// By their names.
    [[nodiscard]] const std::map<std::string, std::string>& files() const { return files_; }
    /// Puts an instructor's text in place of one of the files. Throws InputError.
    void replace(const std::string& name, const std::string& text);

    /// `name` is page, sheet, paper, solution or key.
    [[nodiscard]] std::string render(const std::string& name, SheetFormat format, const Fields& fields) const;

private:
    Templates();

    std::map<std::string, std::string> files_;
};

}  // namespace cfgrade
