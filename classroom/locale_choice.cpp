#include "classroom/locale_choice.hpp"

#include "model/containers.hpp"
#include "model/text/decode.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

std::string if_built_in(const std::string& code) { return contains(built_in_locales(), code) ? code : ""; }

}  // namespace

LocaleChoice::LocaleChoice(const std::string& option, const Path& templates) {
    const bool is_a_file = if_built_in(option).empty() && !option.empty();
    if (is_a_file && (!is_there(option) || is_folder(option)))
        throw SetupError("--locale takes " + listed(concatenated(built_in_locales(), {"a file of phrases"}), 8, "or") +
                         ", and '" + shortened(option, 100) + "' is none of these");
    const Path file = is_a_file ? Path(option) : templates / phrases_file;
    if (is_a_file || (!templates.empty() && is_there(file))) {
        const auto source = is_a_file ? OwnPhrases::Source::locale_file : OwnPhrases::Source::templates;
        warnings_ = mapped(take(read_bytes(file), file, source).warnings, [&](const Diagnostic& warning) {
            return joined({untranslated(file.string() + ":" + std::to_string(warning.at.line)), warning.message}, ": ");
        });
        if (!own_code_.empty()) locale_ = if_built_in(own_code_);
    }
    if (!is_a_file && !option.empty()) locale_ = option;
}

void LocaleChoice::inherit(const std::string& bytes, const Path& name) {
    if (!own_) take(bytes, name, OwnPhrases::Source::templates);
}

OwnPhrases LocaleChoice::take(const std::string& bytes, const Path& name, OwnPhrases::Source source) {
    std::string text;
    try {
        text = decode(bytes).text;
        OwnPhrases file(text, source);
        own_ = std::make_shared<const Phrases>(file.phrases);
        own_code_ = file.code;
        own_bytes_ = bytes;
        return file;
    } catch (const InputError& error) {
        throw error.in_file(name.string(), text);
    }
}

void LocaleChoice::apply(Exercise& exercise) const { exercise.locale = locale_.value_or(exercise.locale); }

Phrasebook LocaleChoice::phrases_in(const std::string& locale) const {
    if (own_code_.empty()) return Phrasebook(locale).with(own_);
    const bool is_another = !locale.empty() && locale != own_code_;
    return is_another ? Phrasebook(locale) : Phrasebook(if_built_in(own_code_)).with(own_);
}

}  // namespace cfgrade
