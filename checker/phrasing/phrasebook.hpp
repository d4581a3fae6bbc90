#pragma once

#include <map>
#include <memory>
#include <string>
#include <string_view>

namespace cfgrade {

/// The files of phrases/, by their paths. They are compiled in.
const std::map<std::string, std::string_view>& phrase_files();

using Phrases = std::map<std::string, std::string>;

/// The phrase for each key, in one language. phrases/en.yaml explains their syntax. Copies are cheap.
class Phrasebook {
public:
    /// `locale` is one of built_in_locales(), or empty for English.
    explicit Phrasebook(const std::string& locale = {});

    /// With `own` in place of the built-in phrases for the same keys.
    [[nodiscard]] Phrasebook with(std::shared_ptr<const Phrases> own) const;

    /// With the variant KEY--page of each phrase that has one. A page has no options, commands or folders to name.
    [[nodiscard]] Phrasebook for_a_page(bool is_for_one = true) const;

    /// Also one of phrases/instructor/. Throws std::out_of_range for an unknown key.
    [[nodiscard]] const std::string& phrase(const std::string& key) const;
    [[nodiscard]] bool has(const std::string& key) const { return find(key) != nullptr; }
    /// Without the instructor's.
    [[nodiscard]] Phrases all() const;
    /// Such as "cs".
    [[nodiscard]] const std::string& code() const { return phrase("locale-code"); }

    /// A text of a ready spec or of the bank of languages, in this language. Any other text stays as it is.
    [[nodiscard]] std::string translated(const std::string& text) const;

private:
    [[nodiscard]] const std::string* find(const std::string& key) const;

    const Phrases* built_in_;
    std::shared_ptr<const Phrases> own_;
    bool is_for_a_page_ = false;
};

}  // namespace cfgrade
