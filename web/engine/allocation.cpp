// Emscripten's malloc merges and splits its blocks at every call, which takes a sixth of a run. So some small blocks
// of each size are kept at hand, as the program's C library does. An engine has one thread.
#include <malloc.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <new>

namespace {

struct Spare {
    Spare* next;
};

struct Shelf {
    Spare* first = nullptr;
    std::size_t count = 0;
};

constexpr std::size_t granule = 8, shelf_count = 64, most_spares = 512;

/// The blocks on shelf n hold at least n granules and a half, since malloc takes the other half for its header.
std::array<Shelf, shelf_count>& shelves() {
    static std::array<Shelf, shelf_count> all;
    return all;
}

}  // namespace

void* operator new(std::size_t bytes) {
    if (bytes < (shelf_count - 1) * granule) {
        Shelf& shelf = shelves()[(std::max(bytes, granule) + granule / 2 - 1) / granule];
        if (Spare* spare = shelf.first) {
            shelf = {spare->next, shelf.count - 1};
            return spare;
        }
    }
    void* block = std::malloc(std::max(bytes, granule));
    if (block == nullptr) throw std::bad_alloc();
    return block;
}

void operator delete(void* block) noexcept {
    if (block == nullptr) return;
    const std::size_t size = (malloc_usable_size(block) - granule / 2) / granule;
    if (size >= shelf_count || shelves()[size].count == most_spares) return std::free(block);
    Shelf& shelf = shelves()[size];
    shelf = {new (block) Spare{shelf.first}, shelf.count + 1};
}

void operator delete(void* block, std::size_t /*bytes*/) noexcept { operator delete(block); }
