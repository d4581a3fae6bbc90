#pragma once

#include <string>

#include "checker/language/certificate.hpp"
#include "checker/report/wording.hpp"

namespace cfgrade {

/// The proof, step by step, for a person to follow.
std::string proof_text(const Proof& proof, const Wording& wording = Wording());

}  // namespace cfgrade
