#pragma once

#include "checker/phrasing/own_phrases.hpp"
#include "classroom/files.hpp"
#include "model/exercise.hpp"

namespace cfgrade {

/// Where a class keeps the templates and the phrases that it was made with.
constexpr const char* stored_templates = "sheet-templates/";
constexpr const char* phrases_file = "phrases.yaml";

/// In which words a command speaks to students: in the exercise's locale unless an option names another, and with the
/// instructor's own phrases unless these are in another language than that.
class LocaleChoice {
public:
    LocaleChoice() = default;
    /// `option` is empty, a built-in locale or a file of phrases. `templates` is empty or a folder, which may hold such
    /// a file too. Throws InputError.
    explicit LocaleChoice(const std::string& option, const Path& templates = {});

    /// Takes the phrases that a class was made with, unless others were given. Throws InputError.
    void inherit(const std::string& bytes, const Path& name);

    /// Gives the exercise the locale that was asked for.
    void apply(Exercise& exercise) const;
    /// For an exercise to which that was applied.
    [[nodiscard]] Phrasebook phrases_for(const Exercise& exercise) const { return phrases_in(exercise.locale); }
    [[nodiscard]] Phrasebook phrases_in(const std::string& locale) const;
    /// Where there is no exercise.
    [[nodiscard]] Phrasebook phrases() const { return phrases_in(locale_.value_or("")); }
    /// Whether the option or a given file names a language.
    [[nodiscard]] bool is_explicit() const { return locale_.has_value(); }

    /// The bytes of the instructor's file, or null.
    [[nodiscard]] const std::string* own_file() const { return own_ ? &own_bytes_ : nullptr; }
    /// On a file that was given, each with its place.
    [[nodiscard]] const std::vector<Message>& warnings() const { return warnings_; }

private:
    OwnPhrases take(const std::string& bytes, const Path& name, OwnPhrases::Source source);

    std::optional<std::string> locale_;  ///< empty for a language that is not built in
    std::shared_ptr<const Phrases> own_;
    std::string own_code_, own_bytes_;
    std::vector<Message> warnings_;
};

}  // namespace cfgrade
