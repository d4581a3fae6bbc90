#pragma once

#include <memory>

#include "checker/phrasing/phrasebook.hpp"
#include "classroom/class_record.hpp"
#include "classroom/dealing.hpp"
#include "classroom/files.hpp"
#include "classroom/roster.hpp"
#include "classroom/system/parallel.hpp"
#include "generator/sheets/markup.hpp"
#include "model/exercise.hpp"

namespace cfgrade {

struct ClassRequest {
    enum class Existing { refuse, replace, update };

    Path spec;
    Path out;  ///< a folder; for an update also a zip of one
    Roster roster;
    std::string seed;  ///< may be empty for an update
    Existing existing = Existing::refuse;
    // Where these four are empty, an update takes the class's own.
    std::vector<SheetFormat> formats = {};  ///< none stands for all
    Path templates = {};
    std::string locale = {};  ///< as LocaleChoice takes it
    Names order = {};
    std::string encoding = {};  ///< of the spec, as in Decoding
    unsigned jobs = 0;
    Progress progress = {};
    Phrasebook phrases = Phrasebook();  ///< the instructor's
};

struct ClassSummary {
    std::vector<VariantRecord> variants;
    std::size_t newcomers = 0;
    Names corrected;  ///< the ids whose rows in the roster changed
    std::vector<Message> warnings;
    Names traits;
    std::vector<Diagnostic> notes;  ///< on the spec
};

/// Draws, solves and grades every variant, and only then moves the folder into place. Throws InputError.
ClassSummary generate_class(const ClassRequest& request);

/// What the files of the whole class need to know of one student's.
struct WrittenStudent {
    VariantRecord record;
    Names sheets;     ///< by format
    Names gaps;       ///< in the solution
    Names keys = {};  ///< by format, if the sheet is for paper
};

/// The stages of generate_class(), for workers that share no memory. Each makes one from the same request and does a
/// portion of the first two stages, and one of them finishes. All throw InputError.
class ClassStages {
public:
    virtual ~ClassStages() = default;

    virtual FirstAttempts draw(Portion portion) = 0;
    /// With the attempts of all portions. The students' own files go into staged().
    virtual std::vector<WrittenStudent> write(Portion portion, const FirstAttempts& attempts) = 0;
    [[nodiscard]] virtual Path staged() const = 0;
    /// With all students in the order of the roster, once all their files are in staged().
    virtual ClassSummary finish(const std::vector<WrittenStudent>& students) = 0;
};

std::unique_ptr<ClassStages> begin_class(ClassRequest request);

}  // namespace cfgrade
