#include "checker/student_key.hpp"

#include <fmt/format.h>

#include "model/random.hpp"
#include "model/text/strings.hpp"
#include "model/text/unicode.hpp"

namespace cfgrade {

std::string student_key(const std::string& id) {
    std::string plain = lower_case(composed(trimmed(id)));
    if (is_number(plain)) plain.erase(0, plain.find_first_not_of('0'));
    return fmt::format("{:016x}", Random(stable_hash(plain)).next());
}

}  // namespace cfgrade
