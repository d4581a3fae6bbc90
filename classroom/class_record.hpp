#pragma once

#include "classroom/files.hpp"
#include "model/grammar.hpp"

namespace cfgrade {

struct Draw {
    int attempt = 0;
    std::uint64_t fingerprint = 0;
};

/// With the spec and the seed, this is enough to make a variant again.
struct VariantRecord {
    std::string id;
    std::vector<Draw> draws;  ///< by problem
    std::size_t given = 0;    ///< rules or moves on the sheet
    std::size_t size = 0;
    std::size_t work = 0;
    std::string group = {};  ///< for which it was drawn, if not for the student
};

/// What class.json holds.
struct ClassRecord {
    std::string seed;
    Names order;
    std::vector<VariantRecord> variants;
    int generator = 1;
};

/// Throws InputError.
ClassRecord load_class_record(const Path& folder);
std::string class_json(const ClassRecord& record);
std::string summary_csv(const ClassRecord& record);

/// All that `generate` can have written for this class, apart from copies of templates.
Names files_of_class(const ClassRecord& record);

}  // namespace cfgrade
