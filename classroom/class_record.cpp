#include "classroom/class_record.hpp"

#include <nlohmann/json.hpp>

#include "classroom/formats/csv.hpp"
#include "generator/sheets/markup.hpp"
#include "model/containers.hpp"
#include "model/diagnostic.hpp"
#include "model/text/escape.hpp"

namespace cfgrade {

ClassRecord load_class_record(const Path& folder) {
    try {
        const auto json = nlohmann::ordered_json::parse(read_bytes(folder / "class.json", limits::table_bytes));
        if (json.at("format") != 1) throw InputError("class-too-new"_message).in_file(folder.string());
        ClassRecord record{json.at("seed"), json.value("order", Names{}), {}, json.value("generator", 1)};
        const auto draw_in = [](const nlohmann::ordered_json& row) {
            return Draw{row.at("attempt"),
                        std::strtoull(row.at("fingerprint").get<std::string>().c_str(), nullptr, 10)};
        };
        for (const auto& row : json.at("variants")) {
            record.variants.push_back(
                {row.at("id"),
                 row.contains("problems") ? mapped(row.at("problems"), draw_in) : std::vector{draw_in(row)},
                 row.at("given"), row.at("size"), row.at("work"), row.value("group", "")});
        }
        return record;
    } catch (const nlohmann::ordered_json::exception& error) {
        throw InputError("class-damaged"_message.with("cause", error.what())).in_file(folder.string());
    }
}

std::string class_json(const ClassRecord& record) {
    using Json = nlohmann::ordered_json;
    Json json{{"format", 1}, {"generator", record.generator}, {"seed", record.seed}};
    if (!record.order.empty()) json["order"] = record.order;
    const auto draw_json = [](const Draw& draw) {
        return Json{{"attempt", draw.attempt}, {"fingerprint", std::to_string(draw.fingerprint)}};
    };
    json["variants"] = mapped(record.variants, [&](const VariantRecord& v) {
        Json row{{"id", v.id}};
        row.update(draw_json(v.draws[0]));
        row.update(Json{{"given", v.given}, {"size", v.size}, {"work", v.work}});
        if (!v.group.empty()) row["group"] = v.group;
        if (v.draws.size() > 1) row["problems"] = mapped(v.draws, draw_json);
        return row;
    });
    return json.dump(1, ' ', false, Json::error_handler_t::replace) + "\n";
}

std::string summary_csv(const ClassRecord& record) {
    std::string table = "id,given,last step,all steps\r\n";
    for (const VariantRecord& v : record.variants) {
        table += csv_text(v.id) + "," + std::to_string(v.given) + "," + std::to_string(v.size) + "," +
                 std::to_string(v.work) + "\r\n";
    }
    return table;
}

Names files_of_class(const ClassRecord& record) {
    const Names formats = keywords(SheetFormat{});
    Names names{"class.json", "spec.yaml", "roster.csv", "summary.csv"};
    for (const std::string& format : formats) names.push_back("sheets." + format);
    for (const VariantRecord& variant : record.variants) {
        const std::string own = "students/" + safe_file_name(variant.id),
                          secret = "solutions/" + safe_file_name(variant.id);
        append(names, {own + "/exercise.yaml", own + "/answer.txt", secret + "/exercise.yaml", secret + "/answer.txt"});
        for (const std::string& format : formats)
            append(names, {own + "/handout." + format, secret + "/solution." + format});
    }
    return names;
}

}  // namespace cfgrade
