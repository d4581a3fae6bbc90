#include "checker/phrasing/phrasebook.hpp"

#include "model/text/strings.hpp"

namespace cfgrade {

const Phrasebook& Phrasebook::english() {
    static const Phrasebook book(phrase_files().at("phrases/en.yaml"));
    return book;
}

// The YAML library would take about as long over this file as a whole grading does. So the built-in files keep to one
// line for each phrase, with \" as their only escape, and a test shows that the library reads them alike.
Phrasebook::Phrasebook(std::string_view file) {
    for (const std::string& line : lines_of(file)) {
        if (line.empty() || line.starts_with('#')) continue;
        const std::size_t colon = line.find(": ");
        std::string phrase = line.substr(colon + 2);
        if (phrase.starts_with('"')) phrase = replace_all(phrase.substr(1, phrase.size() - 2), "\\\"", "\"");
        phrases_.emplace(line.substr(0, colon), std::move(phrase));
    }
}

}  // namespace cfgrade
