#pragma once

#include "checker/phrasing/phrasebook.hpp"
#include "model/diagnostic.hpp"

namespace cfgrade {

/// An instructor's file of phrases: another language, or other words in a built-in one.
struct OwnPhrases {
    /// A file among templates that names no language may be from a release that checked no slots. It still opens.
    enum class Source { locale_file, templates };

    /// Throws InputError, with the line of each fault.
    OwnPhrases(const std::string& text, Source source);

    /// Without those that are as in English, so that an unedited copy of the English file suits any locale.
    Phrases phrases;
    /// The file's locale-code; empty if it has none but English's.
    std::string code;
    std::vector<Diagnostic> warnings;
};

}  // namespace cfgrade
