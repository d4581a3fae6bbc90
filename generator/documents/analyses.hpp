#pragma once

#include "generator/sheets/writer.hpp"

/// The tables of top-down parsing, outside any exercise. These functions throw InputError and TooLarge.
namespace cfgrade {

/// first-follow and ll1-table.
Names analysis_names();

/// As a student would type it, or as json. In markdown, html and latex it is a table.
std::string analysis_as(const std::string& name, const Grammar& grammar, const std::string& notation,
                        const Phrasebook& phrases = Phrasebook());
/// With the way to it.
std::string worked_analysis(const std::string& name, const Grammar& grammar, const Writer& out);

}  // namespace cfgrade
