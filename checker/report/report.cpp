#include "checker/report/report.hpp"

namespace cfgrade {

const std::vector<ReportFormat>& report_formats() {
    static const std::vector<ReportFormat> table{
        {"text", text_report},
        {"json", json_report},
        {"html", html_report},
        {"markdown", markdown_report, true},
        {"junit", junit_report, true},
        {"tap", tap_report, true},
        {"github", github_report, true},
        {"gradescope", gradescope_report, true, true},
        {"prairielearn", prairielearn_report, true, true},
        {"classroom50",
         classroom50_report,
         true,
         true,
         {"CLASSROOM", "ASSIGNMENT", "ASSIGNMENT_TYPE", "OWNER", "SUBMISSION_TAG", "COMMIT_URL", "RELEASE_URL",
          "REVIEW_URL"}},
        {"vpl", vpl_report, true, true, {"VPL_GRADEMIN", "VPL_GRADEMAX"}},
    };
    return table;
}

}  // namespace cfgrade
