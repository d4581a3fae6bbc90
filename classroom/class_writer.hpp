#pragma once

#include "classroom/files.hpp"
#include "classroom/parallel.hpp"
#include "generator/sheets/markup.hpp"
#include "model/exercise.hpp"

namespace cfgrade {

struct ClassRequest {
    enum class Existing { refuse, replace, update };

    Path spec;
    Path out;
    Roster roster;
    std::string seed;  ///< may be empty for an update
    Existing existing = Existing::refuse;
    std::vector<SheetFormat> formats = {SheetFormat::markdown, SheetFormat::html, SheetFormat::latex};
    Path templates = {};
    Names order = {};
    unsigned jobs = 0;
    Progress progress = {};
};

/// A row of class.json: with the spec and the seed, it is enough to make the variant again.
struct VariantRecord {
    std::string id;
    int attempt = 0;
    std::uint64_t fingerprint = 0;
    std::size_t given = 0;  ///< rules or moves on the sheet
    std::size_t size = 0;
    std::size_t work = 0;
};

struct ClassSummary {
    std::vector<VariantRecord> variants;
    std::size_t newcomers = 0;
    Names traits;
    std::vector<Diagnostic> notes;  ///< on the spec
};

/// Draws, solves and grades every variant, and only then moves the folder into place. Throws InputError.
ClassSummary generate_class(const ClassRequest& request);

}  // namespace cfgrade
