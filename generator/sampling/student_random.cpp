#include "generator/sampling/student_random.hpp"

#include <archive_blake2.h>

#include <array>

namespace cfgrade {

std::uint64_t keyed_hash(const std::string& secret, const Names& fields) {
    std::string message;
    for (const std::string& field : fields) message += std::to_string(field.size()) + ':' + field;
    // A seed may be longer than a key.
    std::array<std::uint8_t, BLAKE2S_KEYBYTES> key{};
    blake2s(key.data(), key.size(), secret.data(), secret.size(), nullptr, 0);
    std::array<std::uint8_t, BLAKE2S_OUTBYTES> digest{};
    blake2s(digest.data(), digest.size(), message.data(), message.size(), key.data(), key.size());
    std::uint64_t hash = 0;
    for (std::size_t i = 0; i < sizeof hash; ++i) hash = hash << 8 | digest[i];
    return hash;
}

Random random_for(const Exercise& spec, const std::string& seed, const std::string& id, const std::string& purpose) {
    if (spec.generator > 1) return Random(keyed_hash(seed, {spec.salt, id, purpose}));
    return Random(stable_hash((spec.salt.empty() ? seed : seed + '\n' + spec.salt) + '\n' + id + '\n' + purpose));
}

}  // namespace cfgrade
