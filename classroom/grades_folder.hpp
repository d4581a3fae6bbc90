#pragma once

#include "classroom/class_run.hpp"
#include "classroom/output_folder.hpp"

namespace cfgrade {

/// Collects the results of a run, and writes the gradebook, the overview and the imports. Nothing in the folder changes
/// until all is ready, and the instructor's own files never do. Failures are InputErrors.
class GradesFolder {
public:
    explicit GradesFolder(const ClassRun& run);

    /// Where the reports are to be written.
    [[nodiscard]] Path staged() const { return out_.staged(""); }
    [[nodiscard]] Path scratch(const Path& name) const { return out_.scratch(name); }

    void add(std::size_t student, GradedStudent graded);
    /// Once every student is added.
    ClassResult publish() &&;

private:
    void compare_with_the_earlier_run();
    void write_imports();

    const ClassRun& run_;
    OutputFolder out_;
    ClassResult result_;
};

}  // namespace cfgrade
