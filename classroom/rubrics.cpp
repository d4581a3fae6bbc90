#include "classroom/rubrics.hpp"

#include "classroom/loading.hpp"
#include "model/containers.hpp"
#include "model/edit_distance.hpp"
#include "model/limits.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {
namespace {

/// The item whose name `rest` begins with. It is the longest, since a name may have a semicolon of its own.
const Rubrics::Item* item_at(const std::string& rest, const std::vector<Rubrics::Item>& items) {
    const Rubrics::Item* found = nullptr;
    for (const Rubrics::Item& item : items) {
        const std::string key = key_of_item(item.name);
        const bool is_there = rest.starts_with(key) && trimmed(rest.substr(key.size()) + ";").starts_with(';');
        if (is_there && (found == nullptr || item.name.size() > found->name.size())) found = &item;
    }
    return found;
}

}  // namespace

std::string key_of_item(const std::string& name) {
    std::u32string key;
    for (const char32_t c : to_code_points(lower_case(composed(name)))) {
        if (!is_blank(c) || !key.ends_with(U' ')) key += is_blank(c) ? U' ' : c;
    }
    return trimmed(to_utf8(key));
}

Rubrics::Rubrics(const Path& path, const std::string& encoding, const Exercise& exercise,
                 std::vector<Message>& warnings) {
    const std::vector<ExerciseStep> steps = exercise.all_steps();
    with_table_file(path, encoding, [&](const TableFile& file) {
        const std::optional<CsvTable> table = file.table(columns[0]);
        if (!table || !table->column(columns[1]) || !table->column(columns[2]))
            throw InputError("wrong-header"_message.with("text", "step, item, points, wording"), {1, 0});
        for (const CsvRow& line : table->rows) {
            const auto cell = [&](std::size_t column) {
                return without_formula_guard(line.cell(table->column(columns[column])));
            };
            const auto fail = [&](const Message& message) { throw InputError(message, {line.line, 0}); };
            const Row row{simplified(cell(0)), cell(1), points_in_cell(cell(2)), cell(3)};
            const ExerciseStep* step =
                first_where(steps, [&](const ExerciseStep& each) { return simplified(each.id) == row.step; });
            if (step == nullptr) {
                add_once(warnings, "rubric-of-no-step"_message.with("file", path.string()).with("id", cell(0)));
                continue;
            }
            const auto is_it = [&](const std::string& name) { return key_of_item(name) == key_of_item(row.item); };
            if (row.item.empty() || has_part(row.item, "\n") ||
                any_of(rows_, [&](const Row& other) { return other.step == row.step && is_it(other.item); }))
                fail("unfit-rubric-item"_message);
            const bool keeps_its_points =
                cell(2).empty() && any_of(step->rubric, [&](const RubricItem& item) { return is_it(item.name); });
            if (!row.points && !keeps_its_points) fail("unfit-points-of-item"_message);
            // "0,5" between commas would be 0 points with the wording "5".
            if (table->is_too_wide(line) || is_number(row.wording)) fail("marks-row-too-wide"_message);
            const RubricItem* alike = first_where(step->rubric, [&](const RubricItem& item) {
                return !is_it(item.name) && edit_distance(simplified(item.name), simplified(row.item)) < 2;
            });
            if (alike != nullptr && !any_of(step->rubric, [&](const RubricItem& item) { return is_it(item.name); }))
                warnings.push_back("item-like-another"_message.with("word", row.item).with("text", alike->name));
            rows_.push_back(row);
            if (of(*step).size() > limits::rubric_items)
                fail("too-many-items"_message.with("limit", limits::rubric_items));
        }
    });
}

std::vector<Rubrics::Item> Rubrics::of(const ExerciseStep& step) const {
    std::vector<Item> items = mapped(step.rubric, [](const RubricItem& item) {
        return Item{item.name, item.points, item.name, true};
    });
    for (const Row& row : rows_) {
        if (row.step != simplified(step.id)) continue;
        Item* known =
            first_where(items, [&](const Item& item) { return key_of_item(item.name) == key_of_item(row.item); });
        Item& item = known != nullptr ? *known : items.emplace_back(Item{row.item, 0, row.item, false});
        item.points = rounded_score(row.points.value_or(item.points));
        if (!row.wording.empty()) item.wording = replace_all(row.wording, "\n", " ");
    }
    return items;
}

Rubrics::Selection Rubrics::selected(const ExerciseStep& step, const std::string& cell) const {
    const std::vector<Item> all = cell.empty() ? std::vector<Item>{} : of(step);
    NameSet named;
    for (std::string rest = key_of_item(replace_all(cell, "\n", ";")); !rest.empty(); rest = trimmed(rest)) {
        if (rest[0] == ';') {
            rest.erase(0, 1);
            continue;
        }
        const Item* item = item_at(rest, all);
        if (item == nullptr) {
            const Message unknown = "no-such-item"_message.with("id", step.id);
            const std::string name = trimmed(rest.substr(0, rest.find(';')));
            return {{},
                    all.empty() ? unknown.with("word", name)
                                : with_a_guess(unknown, name, mapped(all, [](const Item& each) { return each.name; }))};
        }
        named.insert(item->name);
        rest.erase(0, key_of_item(item->name).size());
    }
    return {filtered(all, [&](const Item& item) { return named.contains(item.name); }), {}};
}

}  // namespace cfgrade
