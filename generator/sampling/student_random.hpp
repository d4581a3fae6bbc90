#pragma once

#include "model/exercise.hpp"
#include "model/random.hpp"

namespace cfgrade {

/// The first 64 bits of BLAKE2s-256, whose key is the BLAKE2s-256 of `secret`. Each field is hashed behind its length.
std::uint64_t keyed_hash(const std::string& secret, const Names& fields);

/// A student's random numbers for one purpose. From generator 2 on, they tell nothing of the seed or of another
/// student's.
Random random_for(const Exercise& spec, const std::string& seed, const std::string& id, const std::string& purpose);

}  // namespace cfgrade
