#pragma once

#include <map>
#include <string>
#include <string_view>

namespace cfgrade {

/// The files of phrases/, by their paths. They are compiled in.
const std::map<std::string, std::string_view>& phrase_files();

/// The phrase for each key. phrases/en.yaml explains their syntax.
class Phrasebook {
public:
    static const Phrasebook& english();

    /// Throws std::out_of_range for an unknown key.
    [[nodiscard]] const std::string& phrase(const std::string& key) const { return phrases_.at(key); }
    [[nodiscard]] const std::map<std::string, std::string>& all() const { return phrases_; }
    void replace(const std::string& key, std::string phrase) { phrases_.at(key) = std::move(phrase); }

private:
    explicit Phrasebook(std::string_view file);

    std::map<std::string, std::string> phrases_;
};

}  // namespace cfgrade
