#include "model/libraries/character_data.hpp"

#include <algorithm>

#include "model/text/unicode.hpp"
#include "web/engine/libraries/character_table.hpp"
#include "web/engine/libraries/host.hpp"

namespace cfgrade {
namespace {

const web::CharacterRun& run_of(char32_t c) {
    const auto table = web::character_table();
    const auto is_before = [](char32_t code, const web::CharacterRun& run) { return code < run.first; };
    return *(std::upper_bound(table.begin(), table.end(), c, is_before) - 1);
}

std::string normalised(const std::string& text, web::Service form) {
    return to_utf8(to_code_points(text)) == text ? web::ask_host(form, text) : text;
}

}  // namespace

Category category_of(char32_t c) { return run_of(c).category; }
int columns_of(char32_t c) { return run_of(c).columns; }
char32_t to_small(char32_t c) { return c + run_of(c).to_small; }
char32_t without_styling(char32_t c) { return c + run_of(c).without_styling; }

std::string normal_form_c(const std::string& text) { return normalised(text, web::Service::normal_form_c); }
std::string normal_form_kd(const std::string& text) { return normalised(text, web::Service::normal_form_kd); }

}  // namespace cfgrade
