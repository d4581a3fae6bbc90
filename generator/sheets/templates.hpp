#pragma once

#include <map>

#include "checker/phrasing/phrasebook.hpp"
#include "generator/sheets/markup.hpp"

namespace cfgrade {

/// Values are markup already, so a template cannot forget to escape one.
using Fields = std::map<std::string, std::string>;

/// The built-in templates and the phrases of sheets and solutions, by the names of their files.
std::map<std::string, std::string> built_in_templates();

/// The Mustache templates and the phrases from which sheets and solutions are made.
class Templates {
public:
    /// The built-in ones.
    Templates();

    /// Puts an instructor's text in place of a file of built_in_templates(). Throws InputError.
    void replace(const std::string& name, const std::string& text);

    /// `name` is page, sheet or solution.
    [[nodiscard]] std::string render(const std::string& name, SheetFormat format, const Fields& fields) const;
    [[nodiscard]] const Phrasebook& phrases() const { return phrases_; }

private:
    std::map<std::string, std::string> files_;
    Phrasebook phrases_ = Phrasebook::english();
};

}  // namespace cfgrade
