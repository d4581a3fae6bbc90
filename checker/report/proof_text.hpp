#pragma once

#include <string>

#include "checker/language/certificate.hpp"

namespace cfgrade {

/// The proof, step by step, for an instructor to follow.
std::string proof_text(const Proof& proof);

}  // namespace cfgrade
