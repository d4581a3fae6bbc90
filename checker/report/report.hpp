#pragma once

#include <map>
#include <string>
#include <vector>

#include "checker/forms/evidence.hpp"
#include "checker/grading/grade.hpp"
#include "checker/phrasing/phrasebook.hpp"

namespace cfgrade {

struct ReportOptions {
    std::string file = "answer.txt";  ///< the answer's name, as the reader knows it
    bool use_colour = false;
    std::map<std::string, std::string> environment =
        {};  ///< the variables that the format lists, as far as they are set
    Phrasebook phrases = Phrasebook();
    bool has_no_score = false;  ///< Gradescope is to record none, since the exercise may not have been the student's
};

struct ReportFormat {
    std::string name;
    std::string (*render)(const Grade&, const ReportOptions&);
    /// A platform's format reports a missing answer too, rather than failing.
    bool is_for_a_platform = false;
    /// The platform throws the report away unless the exit status is 0.
    bool always_succeeds = false;
    Names variables = {};
};

const std::vector<ReportFormat>& report_formats();

std::string text_report(const Grade& grade, const ReportOptions& options);
std::string json_report(const Grade& grade, const ReportOptions& options);
std::string html_report(const Grade& grade, const ReportOptions& options);
std::string markdown_report(const Grade& grade, const ReportOptions& options);
std::string junit_report(const Grade& grade, const ReportOptions& options);
std::string tap_report(const Grade& grade, const ReportOptions& options);
std::string github_report(const Grade& grade, const ReportOptions& options);
std::string vpl_report(const Grade& grade, const ReportOptions& options);
std::string gradescope_report(const Grade& grade, const ReportOptions& options);
std::string prairielearn_report(const Grade& grade, const ReportOptions& options);
std::string classroom50_report(const Grade& grade, const ReportOptions& options);

/// The verdict as one JSON object on a line.
std::string verdict_json(const Verdict& verdict);

/// For each property, whether it holds and why not.
std::string properties_json(const std::vector<std::pair<std::string, Evidence>>& results);
/// A list of the word's terminals, without a line end.
std::string word_json(const Word& word);
/// The styles that reports and the class overview share.
std::string html_page(const std::string& title, const std::string& body, const std::string& locale = "en");

}  // namespace cfgrade
