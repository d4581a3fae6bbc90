#include "classroom/run_record.hpp"

#include <fmt/format.h>

#include "classroom/loading.hpp"
#include "classroom/output_folder.hpp"
#include "classroom/row_json.hpp"
#include "model/containers.hpp"
#include "model/notation/keywords.hpp"
#include "model/random.hpp"
#include "model/text/escape.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

constexpr int record_format = 2;

Status status_named(const std::string& word) { return from_keyword<Status>(word).value_or(Status::missing); }

EarlierResults results_in_gradebook(const Path& path) {
    EarlierResults results;
    try {
        with_table_file(path, {}, [&](const TableFile& file) {
            const std::optional<CsvTable> table = file.table({"max_score"});
            if (!table ||
                subrange(table->header.cells, 0, 6) != Names{"id", "name", "group", "score", "max_score", "status"})
                return;
            for (const CsvRow& row : table->rows) {
                const std::string id = without_formula_guard(row.cell(0));
                results[lower_case(id)] = {.id = id,
                                           .name = without_formula_guard(row.cell(1)),
                                           .score = parse_number(row.cell(3)).value_or(0),
                                           .status = status_named(row.cell(5)),
                                           .maxima = {{"", parse_number(row.cell(4)).value_or(0)}}};
            }
        });
    } catch (const InputError&) {
        // Then it is somebody else's file, and will be left alone.
    }
    return results;
}

/// It knows no more of a file's sender than that the student had it, and whether with a doubt.
void migrate_origin_of_format_1(const nlohmann::json& stored, EarlierResult& result) {
    GradeOrigin& origin = result.origin = {.file = stored.at("file"),
                                           .number = stored.at("number"),
                                           .layout = stored.at("layout"),
                                           .answer = stored.at("answer"),
                                           .given = stored.at("given")};
    result.all_decisions = {stored.at("overrides"), stored.at("overridden_answer")};
    if (origin.answer == 0) return;
    const auto keep = [&](const nlohmann::json& file, std::uint64_t hash) {
        origin.files.push_back(
            {.file = file.at("file"),
             .own_part = file.at("own_part"),
             .version = file.value("version", std::uint64_t{0}),
             .hash = hash,
             .senders = {result.id},
             .doubt = stored.value("doubt", "").empty() ? "" : "file-doubted-earlier"_message.key()});
    };
    keep(stored, origin.answer);
    for (const nlohmann::json& file : stored.value("alternatives", nlohmann::json::array()))
        keep(file, file.at("hash"));
}

/// For the maximum. Where version 1.1.0 was cut off, the gradebook also has the grades that were last seen.
void complete_from_the_gradebook(const Path& folder, EarlierResults& results) {
    const Path files = folder / name_of_record("grades");
    const bool was_cut_off =
        is_there(files) && contains(names_being_replaced(read_bytes(files, limits::output_bytes)), "gradebook.csv");
    for (const auto& [key, row] : results_in_gradebook(folder / "gradebook.csv")) {
        if (!results.contains(key)) continue;
        EarlierResult& result = results[key];
        result.maxima = row.maxima;
        if (was_cut_off) std::tie(result.score, result.status) = std::tie(row.score, row.status);
    }
}

/// Returns the line's format.
int read_line(const nlohmann::json& line, RunRecord& record) {
    const int format = line.value("format", 1);
    if (format > record_format) throw InputError("grades-too-new"_message);
    if (!line.contains("id")) {
        static_cast<ClassFacts&>(record) = {line.at("title"), line.at("files"), line.at("senders")};
        return format;
    }
    EarlierResult result{line.at("id"), line.at("name"), line.at("score"), status_named(line.at("status")),
                         line.at("comment")};
    if (format == 1) {
        migrate_origin_of_format_1(line.at("origin"), result);
    } else {
        line.at("origin").get_to(result.origin);
        line.at("maxima").get_to(result.maxima);
    }
    record.results[lower_case(result.id)] = result;
    return format;
}

std::string extension_for_a_copy(const std::string& file) {
    const std::string extension = lower_case(Path(file).extension().string());
    const bool is_usual =
        extension.size() > 1 && extension.size() <= 5 && safe_file_name(extension.substr(1)) == extension.substr(1);
    return is_usual ? extension : ".txt";
}

}  // namespace

RunRecord load_run_record(const Path& folder) {
    const Path file = folder / run_record_name;
    RunRecord record;
    if (!is_there(file)) {
        record.results = results_in_gradebook(folder / "gradebook.csv");
        return record;
    }
    int format = record_format;
    try {
        for (const std::string& line : lines_of(read_bytes(file, limits::output_bytes)))
            format = read_line(nlohmann::json::parse(line), record);
    } catch (const nlohmann::json::exception&) {
        throw InputError("record-damaged"_message).in_file(file.string());
    } catch (const InputError& error) {
        throw error.in_file(file.string());
    }
    if (format == 1) complete_from_the_gradebook(folder, record.results);
    return record;
}

void write_run_record(const Path& file, const ClassFacts& facts, const Gradebook& book) {
    std::string text =
        json_line(
            {{"format", record_format}, {"title", facts.title}, {"files", facts.files}, {"senders", facts.senders}}) +
        "\n";
    for (std::size_t i = 0; i < book.rows.size(); ++i) {
        const GradebookRow& row = book.rows[i];
        nlohmann::json json{{"format", record_format},       {"id", book.roster[i].id},
                            {"name", book.roster[i].name},   {"score", row.score},
                            {"status", keyword(row.status)}, {"comment", hash_of_comment(row.comment)},
                            {"origin", row.origin}};
        auto maxima =
            mapped(row.steps, [](const auto& step) { return std::pair(simplified(step.id), step.max_score); });
        maxima.emplace_back("", row.max_score);
        json["maxima"] = maxima;
        text += json_line(json) + "\n";
    }
    write_file(file, text);
}

std::string name_of_copy(const std::string& id, const std::string& file, std::size_t place) {
    // A safe name has no ~.
    const std::string number = place > 0 ? "~" + std::to_string(place) : "";
    return "graded-files/" + safe_file_name(id) + number + extension_for_a_copy(file);
}

std::string name_of_other_copy(const KeptFile& file, const std::string& id) {
    constexpr std::size_t longest_stem = 16;
    const std::string stem = id.empty() ? shortened(Path(file.file).stem().string(), longest_stem) : id;
    return fmt::format("{}{}~{:012x}{}", other_files, safe_file_name(stem), file.hash >> 16,
                       extension_for_a_copy(file.file));
}

Names files_of_grades(const EarlierResults& results) {
    if (results.empty()) return {};
    Names names{"gradebook.csv", "overview.html", "leftovers.csv", "moodle.csv", "canvas.csv"};
    for (const auto& [key, result] : results) {
        for (const char* extension : {".txt", ".html"})
            names.push_back("reports/" + safe_file_name(result.id) + extension);
    }
    return names;
}

std::uint64_t hash_of_comment(const std::string& comment) { return stable_hash(simplified(comment)); }

}  // namespace cfgrade
