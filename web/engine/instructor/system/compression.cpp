#include "classroom/system/compression.hpp"

#include <array>

#include "web/engine/libraries/host.hpp"

namespace cfgrade {

std::string deflated(std::string_view bytes) { return web::ask_host(web::Service::deflate, {}, bytes); }

std::uint32_t checksum_of(std::string_view bytes) {
    static const auto remainders = [] {
        std::array<std::uint32_t, 256> table{};
        for (std::uint32_t byte = 0; byte < table.size(); ++byte) {
            std::uint32_t& rest = table[byte] = byte;
            for (int bit = 0; bit < 8; ++bit) rest = rest >> 1 ^ ((rest & 1) != 0 ? 0xEDB88320 : 0);
        }
        return table;
    }();
    std::uint32_t sum = ~0U;
    for (const char byte : bytes) sum = sum >> 8 ^ remainders[(sum ^ static_cast<unsigned char>(byte)) & 0xFF];
    return ~sum;
}

}  // namespace cfgrade
