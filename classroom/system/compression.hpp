#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace cfgrade {

/// Raw deflate, with the very bytes that zlib makes at its default level.
std::string deflated(std::string_view bytes);
/// The CRC-32 of zip files.
std::uint32_t checksum_of(std::string_view bytes);

}  // namespace cfgrade
