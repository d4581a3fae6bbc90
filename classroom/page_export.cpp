// ci/web builds two shells: pages that are complete but for their data. The one for homework has an engine that only
// checks, so that neither the solver nor the bank of languages reaches the students. The data is JSON, zipped and in
// base64, and so cannot end the element that holds it.
#include "classroom/page_export.hpp"

#include "checker/language/sealing.hpp"
#include "checker/student_key.hpp"
#include "classroom/class_folder.hpp"
#include "classroom/formats/archive_writer.hpp"
#include "classroom/packed_folder.hpp"
#include "generator/documents/page_data.hpp"
#include "model/notation/exercise_file.hpp"
#include "model/text/decode.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"
#include "model/text/xml.hpp"

namespace cfgrade {
namespace {

using nlohmann::json;

std::string base64(std::string_view bytes) {
    constexpr std::string_view digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    std::string text;
    for (std::size_t at = 0; at < bytes.size(); at += 3) {
        const std::string_view group = bytes.substr(at, 3);
        unsigned bits = 0;
        for (std::size_t i = 0; i < 3; ++i)
            bits = bits << 8 | (i < group.size() ? static_cast<unsigned char>(group[i]) : 0);
        for (std::size_t i = 0; i < 4; ++i) text += i <= group.size() ? digits[bits >> (18 - 6 * i) & 63] : '=';
    }
    return text;
}

/// Beside the program in a build, and under share/ once it is installed.
std::string shell_called(const std::string& name, const Path& program) {
    const Path folder = resolved(program).parent_path();
    for (const Path& path : {folder / "web" / name, folder / "../share/cfgrade/web" / name}) {
        if (is_there(path)) return read_bytes(path, std::size_t{64} << 20);
    }
    throw InputError("no-page-beside"_message);
}

std::string page_with(const json& data, const std::string& shell_name, const Path& program) {
    const std::string shell = shell_called(shell_name, program), place = "<!--data-->";
    if (!has_part(shell, place)) throw InputError("shell-damaged"_message.with("name", shell_name));
    return replace_all(shell, place,
                       base64(archive_of({{"data.json", data.dump(-1, ' ', false, json::error_handler_t::replace)}})));
}

/// The files to practise from. None if `path` is a class or one exercise.
std::vector<Path> specs_at(const Path& path) {
    if (is_a_zip_file(path)) return {};
    if (!is_folder(path)) return load_exercise(path).is_a_spec() ? std::vector{path} : std::vector<Path>{};
    if (is_there(path / "roster.csv") && is_there(path / "students")) return {};
    if (is_there(path / "class.json") || is_there(path / "exercise.yaml")) return {};
    std::vector<Path> specs;
    for (const std::string& name : names_in(path)) {
        const Path file = path / name;
        const bool is_hidden = name.starts_with('.');
        if (!is_hidden && (file.extension() == ".yaml" || file.extension() == ".yml")) specs.push_back(file);
    }
    return sorted(specs);
}

/// The built-in languages, and the instructor's own.
std::vector<Phrasebook> languages_to_offer(const LocaleChoice& locale) {
    std::vector<Phrasebook> books =
        mapped(built_in_locales(), [&](const std::string& code) { return locale.phrases_in(code); });
    if (!contains(built_in_locales(), locale.phrases().code())) books.push_back(locale.phrases());
    return books;
}

json practice_data(const std::vector<Path>& specs, const LocaleChoice& locale, std::vector<Message>& warnings) {
    const std::vector<Phrasebook> books = languages_to_offer(locale);
    json topics = json::array();
    NameSet named_locales;
    for (const Path& path : specs) {
        const Exercise spec = load_exercise(path);
        try {
            topics.push_back(topic_json(path.stem().string(), decode(read_bytes(path)).text, spec));
        } catch (const InputError& error) {
            throw error.in_file(path.string());
        }
        for (const Phrasebook& book : books)
            topics.back()["titles"][book.code()] = plain_title(spec, book, path.stem().string());
        named_locales.insert(spec.locale);
        const auto has_own_material = [](const Exercise& problem) {
            return !problem.recipe || !problem.recipe->own.empty() || !problem.recipe->bank.empty();
        };
        const auto has_a_secret = [](const Exercise& problem) {
            return (problem.has_secret_reference() && !problem.key) ||
                   any_of(problem.steps,
                          [](const ExerciseStep& step) { return !step.solution.empty() || !step.explanation.empty(); });
        };
        if (spec.is_a_spec() ? any_of(spec.parts(), has_own_material) : any_of(spec.parts(), has_a_secret))
            warnings.push_back("secrets-in-the-page"_message.with("name", path.filename().string()));
    }
    std::string first_locale = named_locales.size() == 1 ? *named_locales.begin() : "";
    if (locale.is_explicit()) first_locale = locale.phrases().code();
    return {{"kind", "practice"},
            {"topics", topics},
            {"locales", mapped(books, [](const Phrasebook& book) { return locale_json(book, true); })},
            {"firstLocale", first_locale}};
}

class HomeworkData {
public:
    HomeworkData(const ExportRequest& request, const ClassFolder& folder)
        : request_(request), locale_(folder.locale()) {
        if (folder.is_one_for_all()) add_variant(folder.exercise_for({}));
        // In the order of their keys, which says nothing about the roster's.
        Roster roster = folder.roster();
        sort_by(roster, [](const Student& student) { return student_key(student.id); });
        std::map<std::string, std::set<std::size_t>> aliases;
        for (const Student& student : roster) {
            const std::size_t variant = add_variant(folder.exercise_for(student));
            if (!students_.emplace(student_key(student.id), variant).second)
                throw InputError("ids-too-alike"_message.with("id", student.id));
            for (const std::string& alias : {student.login, student.platform_id, student.email}) {
                if (!alias.empty() && request.platform == Platform::scorm) aliases[student_key(alias)].insert(variant);
            }
        }
        for (const auto& [key, variants] : aliases) {
            if (variants.size() == 1) students_.emplace(key, *variants.begin());
        }
    }

    [[nodiscard]] json data() const {
        return {{"kind", request_.platform == Platform::scorm ? "scorm" : "homework"},
                {"onlyReads", request_.only_reads},
                {"students", students_},
                {"variants", variants_},
                {"locales", mapped(locales_, [](const auto& entry) { return locale_json(entry.second, false); })}};
    }

private:
    std::size_t add_variant(Exercise exercise) {
        exercise.student.reset();
        exercise.set_feedback(request_.feedback.value_or(exercise.feedback));
        const auto [known, is_new] = numbers_.emplace(write_exercise(exercise), variants_.size());
        const Phrasebook phrases = locale_.phrases_for(exercise);
        locales_.emplace(phrases.code(), phrases);
        if (is_new) variants_.push_back(variant_json(sealed(exercise), phrases));
        if (is_new && request_.platform == Platform::scorm) variants_.back()["tag"] = sheet_tag(exercise);
        return known->second;
    }

    const ExportRequest& request_;
    const LocaleChoice& locale_;
    std::map<std::string, Phrasebook> locales_;
    std::map<std::string, std::size_t> students_, numbers_;
    json variants_ = json::array();
};

json homework_data(const ExportRequest& request, const LocaleChoice& locale, std::vector<Message>& warnings) {
    const ClassFolder folder(request.exercises, locale);
    const Roster unknown = filtered(folder.roster(), [](const Student& student) { return student.login.empty(); });
    if (request.platform == Platform::scorm && !unknown.empty())
        warnings.push_back("no-login-for-scorm"_message.with(
            "ids", mapped(unknown, [](const Student& student) { return student.id; })));
    return HomeworkData(request, folder).data();
}

/// The identifiers stay the same, so that a platform takes a new upload for an update.
std::string scorm_manifest(const std::string& title) {
    pugi::xml_document manifest;
    manifest.load_string(R"(
        <manifest identifier="cfgrade" version="1" xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
                  xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
          <metadata><schema>ADL SCORM</schema><schemaversion>1.2</schemaversion></metadata>
          <organizations default="course"><organization identifier="course">
            <title/><item identifier="item" identifierref="page"><title/></item>
          </organization></organizations>
          <resources><resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="index.html">
            <file href="index.html"/>
          </resource></resources>
        </manifest>)");
    const XmlNode course = manifest.first_element_by_path("manifest/organizations/organization");
    for (const XmlNode named : {course, course.child("item")})
        named.child("title").text() = printable(shortened(title, 100)).c_str();
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + xml_text(manifest, "  ");
}

}  // namespace

std::vector<Message> write_page(const ExportRequest& request, const Path& out) {
    const bool is_scorm = request.platform == Platform::scorm;
    // The page has a layout of its own, but a folder that is of no use is a mistake here too.
    load_templates(request.templates);
    const LocaleChoice locale(request.locale, request.templates);
    const std::vector<Path> specs = specs_at(request.exercises);
    if (!specs.empty() && is_scorm)
        throw SetupError("SCORM takes a class or one exercise; make a class from a spec with 'cfgrade generate'")
            .in_file(request.exercises.string());
    if (!specs.empty() && (request.feedback || request.only_reads))
        throw SetupError("a page for practice gives all hints, so --feedback does not apply to specs");
    std::vector<Message> warnings = locale.warnings();
    const json data = specs.empty() ? homework_data(request, locale, warnings) : practice_data(specs, locale, warnings);
    const std::string page = page_with(data, specs.empty() ? "homework.html" : "practice.html", request.program);
    if (is_scorm) {
        write_file(out / "scorm.zip",
                   archive_of({{"imsmanifest.xml", scorm_manifest(data["variants"].at(0)["plainTitle"])},
                               {"index.html", page}}));
    } else {
        write_file(out / "index.html", page);
    }
    return warnings;
}

}  // namespace cfgrade
