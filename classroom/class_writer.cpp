// Each variant depends only on the spec, the seed and the student's id, so all are drawn at once and the few collisions
// are settled afterwards. Each is then read back from its text, solved and graded. The folder is moved into place only
// when every solution has got full points.
#include "classroom/class_writer.hpp"

#include <nlohmann/json.hpp>
#include <numeric>

#include "checker/grader.hpp"
#include "checker/language/sealing.hpp"
#include "classroom/class_folder.hpp"
#include "classroom/csv.hpp"
#include "generator/documents/sheets.hpp"
#include "generator/sampling/generator.hpp"
#include "generator/tasks/solution.hpp"
#include "model/containers.hpp"
#include "model/notation/exercise_file.hpp"
#include "model/notation/keywords.hpp"
#include "model/text/decode.hpp"
#include "model/text/escape.hpp"
#include "model/text/strings.hpp"

namespace cfgrade {
namespace {

namespace fs = std::filesystem;
using Json = nlohmann::ordered_json;
using Existing = ClassRequest::Existing;

Generator make_generator(const Path& path, const std::string& bytes, std::vector<Diagnostic>& notes) {
    try {
        return Generator(parse_exercise(bytes, path.string(), &notes));
    } catch (const InputError& error) {
        throw error.in_file(path.string(), error.problems()[0].at.line > 0 ? decode(bytes).text : "");
    }
}

/// Throws, with the first step that lost points and why.
void require_full_points(const Grade& grade, const Student& student) {
    if (grade.is_right()) return;
    const StepGrade& step = *first_where(grade.steps, [](const StepGrade& each) { return !each.is_right(); });
    std::vector<Diagnostic> problems{
        {{},
         untranslated("the solution for " + student.id + " does not get full marks in step " + step.id +
                      ", so nothing was written")}};
    if (!step.findings.empty()) problems.push_back({{}, step.findings[0].message});
    if (step.status == Status::review) problems.push_back({{}, untranslated("raise 'budget', or lower 'min-length'")});
    throw InputError(problems);
}

class ClassWriter {
public:
    explicit ClassWriter(const ClassRequest& request)
        : request_(request),
          spec_bytes_(read_bytes(request.spec)),
          generator_(make_generator(request.spec, spec_bytes_, summary_.notes)),
          templates_(load_templates(request.templates)),
          seed_(request.seed) {}

    ClassSummary run() {
        const bool is_update = check_destination();
        old_count_ = roster_.size();
        NameSet known;
        for (const Student& student : roster_) known.insert(lower_case(student.id));
        append(roster_, filtered(request_.roster,
                                 [&](const Student& student) { return !known.contains(lower_case(student.id)); }));
        summary_.newcomers = roster_.size() - old_count_;
        summary_.traits = generator_.common_traits();
        try {
            draw();
            const StagingFolder staging(staging_beside(request_.out));
            write(staging / "class");
            if (is_update) {
                publish_additions(staging);
            } else {
                staging.publish("class", request_.out);
            }
        } catch (const InputError& error) {
            throw error.in_file(request_.spec.string());
        }
        return std::move(summary_);
    }

private:
    /// Returns whether there is a class to add to.
    bool check_destination() {
        const auto refuse = [&](const std::string& message) {
            throw SetupError(message).in_file(request_.out.string());
        };
        const bool is_update = !is_vacant(request_.out) && request_.existing == Existing::update;
        if (seed_.empty() && !is_update) throw SetupError("a new class needs --seed. Keep the seed from the students");
        if (is_vacant(request_.out)) return false;
        if (!fs::exists(request_.out / "class.json"))
            refuse("this exists and is not a generated class; choose another --out");
        if (request_.existing == Existing::refuse)
            refuse("this class exists already. Use --update to add students, or --force to replace it");
        if (!is_update) return false;
        try {
            const Json record = Json::parse(read_bytes(request_.out / "class.json", limits::table_bytes));
            if (record.at("format") != 1) refuse("this class was made by a newer cfgrade");
            if (!seed_.empty() && record.at("seed") != seed_)
                refuse("this class was made with another --seed; leave the option out");
            seed_ = record.at("seed").get<std::string>();
            for (const Json& row : record.at("variants")) {
                summary_.variants.push_back({row.at("id"), row.at("attempt"),
                                             std::stoull(row.at("fingerprint").get<std::string>()), row.at("given"),
                                             row.at("size"), row.at("work")});
            }
        } catch (const Json::exception& error) {
            refuse(std::string("its class.json is damaged: ") + error.what());
        }
        if (trimmed(decode(read_bytes(request_.out / "spec.yaml")).text) != trimmed(decode(spec_bytes_).text))
            refuse("this class was made from another spec; pass its spec.yaml, so that newcomers get the same task");
        std::map<std::string, Student> students;
        for (const Student& student : load_roster(request_.out / "roster.csv")) students[student.id] = student;
        for (const VariantRecord& variant : summary_.variants)
            roster_.push_back(students.contains(variant.id) ? students[variant.id] : Student{variant.id});
        return true;
    }

    /// Where two newcomers collide, the later id draws again, whatever the roster's order.
    void draw() {
        constexpr int most_attempts = 300;
        std::vector<Variant> drawn(summary_.newcomers);
        parallel_for(
            drawn.size(), request_.jobs,
            [&](std::size_t i) { drawn[i] = generator_.variant(seed_, roster_[old_count_ + i]); }, half_of_progress(0));
        std::set<std::uint64_t> taken;
        for (const VariantRecord& variant : summary_.variants) taken.insert(variant.fingerprint);
        summary_.variants.resize(roster_.size());
        std::vector<std::size_t> by_id(drawn.size());
        std::iota(by_id.begin(), by_id.end(), 0);
        std::sort(by_id.begin(), by_id.end(), [&](std::size_t a, std::size_t b) {
            return roster_[old_count_ + a].id < roster_[old_count_ + b].id;
        });
        for (const std::size_t i : by_id) {
            const Student& student = roster_[old_count_ + i];
            int attempt = 0;
            while (!taken.insert(drawn[i].fingerprint).second) {
                if (++attempt > most_attempts)
                    throw SetupError("this spec has only about " + std::to_string(taken.size()) +
                                     " different variants; allow more 'terminals' or 'nonterminals'");
                drawn[i] = generator_.variant(seed_, student, attempt);
            }
            const Exercise& exercise = drawn[i].exercise;
            const std::size_t given =
                exercise.grammar ? exercise.grammar->rules.size() : exercise.automaton.value().moves.size();
            summary_.variants[old_count_ + i] = {student.id, attempt,       drawn[i].fingerprint,
                                                 given,      drawn[i].size, drawn[i].work};
        }
        exercises_ = mapped(drawn, [](const Variant& variant) { return write_exercise(variant.exercise); });
    }

    [[nodiscard]] Progress half_of_progress(std::size_t half) const {
        if (!request_.progress) return {};
        return
            [this, half](std::size_t done, std::size_t total) { request_.progress((half * total + done) / 2, total); };
    }

    /// Returns the sheet in each format. The exercise is read back from its text, so that what is checked is what is
    /// stored.
    Names write_student(const Path& folder, const Student& student, const std::string& stored) const {
        const Exercise exercise = parse_exercise(stored, "the exercise for " + student.id);
        const Solution solution = solve(exercise, {.order = request_.order});
        const std::string answer = answer_text(exercise, solution);
        require_full_points(grade_answer(exercise, answer), student);
        const Path own = folder / "students" / safe_file_name(student.id),
                   secret = folder / "solutions" / safe_file_name(student.id);
        write_file(own / "exercise.yaml", exercise.has_secret_reference() ? write_exercise(sealed(exercise)) : stored);
        write_file(own / "answer.txt", blank_answer(templates_, exercise));
        write_file(secret / "answer.txt", answer);
        if (exercise.has_secret_reference()) write_file(secret / "exercise.yaml", stored);
        return mapped(request_.formats, [&](SheetFormat format) {
            const Writer out(format, templates_);
            std::string page = sheet(out, exercise);
            write_file(own / ("handout." + keyword(format)), document(out, exercise.title, {page}));
            write_file(secret / ("solution." + keyword(format)),
                       document(out, exercise.title, {worked_solution(out, exercise, solution)}));
            return page;
        });
    }

    void write(const Path& folder) {
        std::vector<Names> pages(roster_.size());
        const std::optional<ClassFolder> existing =
            old_count_ > 0 ? std::optional(ClassFolder(request_.out)) : std::nullopt;
        parallel_for(
            roster_.size(), request_.jobs,
            [&](std::size_t i) {
                if (i >= old_count_) {
                    pages[i] = write_student(folder, roster_[i], exercises_[i - old_count_]);
                } else {
                    const Exercise handed_out = existing.value().exercise_for(roster_[i]);
                    pages[i] = mapped(request_.formats, [&](SheetFormat format) {
                        return sheet({format, templates_}, handed_out);
                    });
                }
            },
            half_of_progress(1));
        const std::string title = parse_exercise(spec_bytes_, request_.spec.string()).title;
        for (std::size_t f = 0; f < request_.formats.size(); ++f) {
            write_file(folder / ("sheets." + keyword(request_.formats[f])),
                       document({request_.formats[f], templates_}, title,
                                mapped(pages, [&](const Names& own) { return own[f]; })));
        }
        std::string table = "id,given,last step,all steps\r\n";
        Json rows = Json::array();
        for (const VariantRecord& v : summary_.variants) {
            table += csv_text(v.id) + "," + std::to_string(v.given) + "," + std::to_string(v.size) + "," +
                     std::to_string(v.work) + "\r\n";
            rows.push_back({{"id", v.id},
                            {"attempt", v.attempt},
                            {"fingerprint", std::to_string(v.fingerprint)},
                            {"given", v.given},
                            {"size", v.size},
                            {"work", v.work}});
        }
        write_file(folder / "summary.csv", table);
        write_file(folder / "roster.csv", write_roster(roster_));
        write_file(folder / "spec.yaml", spec_bytes_);
        const Json record{{"format", 1}, {"generator", generator_version}, {"seed", seed_}, {"variants", rows}};
        write_file(folder / "class.json", record.dump(1, ' ', false, Json::error_handler_t::replace) + "\n");
    }

    /// The record goes last: until then an interrupted update has handed nothing out, and can be run again.
    void publish_additions(const StagingFolder& staging) const {
        Names names =
            concatenated(mapped(request_.formats, [](SheetFormat format) { return "sheets." + keyword(format); }),
                         {"summary.csv", "roster.csv", "class.json"});
        for (const Student& student : subrange(roster_, old_count_))
            names.insert(names.begin(),
                         {"students/" + safe_file_name(student.id), "solutions/" + safe_file_name(student.id)});
        for (const std::string& name : names) staging.publish("class/" + name, request_.out / name);
    }

    const ClassRequest& request_;
    ClassSummary summary_;
    std::string spec_bytes_;
    Generator generator_;
    Templates templates_;
    std::string seed_;
    Roster roster_;  ///< those who have a sheet already, then the newcomers
    std::size_t old_count_ = 0;
    Names exercises_;  ///< the newcomers'
};

}  // namespace

ClassSummary generate_class(const ClassRequest& request) { return ClassWriter(request).run(); }

}  // namespace cfgrade
