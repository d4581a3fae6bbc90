// A node is a set of words: whether it holds ε, and for each letter the node of the rests. Nodes are hash-consed, and
// union and concatenation are the obvious recursions with a memo. Three things make that fast:
//
// - A set holds all the lengths up to a bound, not one. The sum over all cuts, ∪ B[i]·C[n−i], is then a single walk
//   over B that hangs C[n−i] wherever a word of B ends.
// - Most nodes are the only parent of their newest child. That child remembers them, and the hash table, with its
//   cache misses, sees only the others.
// - The memo is a lossy cache. Losing an entry costs time but never changes a result.
#include "checker/language/diagrams.hpp"

#include <sys/mman.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cstdlib>
#include <cstring>
#include <utility>

namespace cfgrade {
namespace {

constexpr std::uint64_t golden = 0x9E3779B97F4A7C15;
constexpr std::uint32_t is_union = 0xFFFFFFFF;
constexpr int any_width = 0;

/// Large blocks ask for huge pages: otherwise page faults take as long as the work.
template <class T>
T* allocate(std::size_t count) {
    constexpr std::size_t huge_page = std::size_t{2} << 20;
    const std::size_t bytes = count * sizeof(T), rounded = (bytes + huge_page - 1) / huge_page * huge_page;
    void* memory = bytes < huge_page / 2 ? std::malloc(bytes) : std::aligned_alloc(huge_page, rounded);
    if (memory == nullptr) throw std::bad_alloc();
#ifdef MADV_HUGEPAGE
    if (bytes >= huge_page / 2) madvise(memory, rounded, MADV_HUGEPAGE);
#endif
    return static_cast<T*>(memory);
}

}  // namespace

/// One set for each letter: on the stack for the usual alphabets.
template <int Width>
class Diagrams::Rests {
public:
    explicit Rests(std::size_t width) {
        if constexpr (Width == any_width) sets.resize(width);
    }
    std::conditional_t<Width == any_width, std::vector<Set>, std::array<Set, Width>> sets{};
};

void Diagrams::Free::operator()(void* memory) const { std::free(memory); }

Diagrams::Diagrams(int letters, std::size_t most_bytes)
    : letters_(letters),
      width_(std::max(letters, 2)),
      stride_(header + width_),
      // Each node also needs its share of the table, the memo, and the old copy while it all grows.
      most_nodes_(std::min<std::size_t>(most_bytes / (6 * stride_ + 24), std::size_t{1} << 31)),
      table_(256) {
    grow_nodes();
    std::fill_n(cells_.get(), 2 * stride_, 0);
    cells_[0] = 0xFFFF;
}

void Diagrams::grow_nodes() {
    if (capacity_ >= most_nodes_) throw BudgetExhausted{};
    const std::size_t old_capacity = capacity_;
    capacity_ = std::min(std::max<std::size_t>(4 * capacity_, 256), most_nodes_);
    Block<Set> cells(allocate<Set>(capacity_ * stride_));
    if (old_capacity > 0) std::copy_n(cells_.get(), count_ * stride_, cells.get());
    cells_ = std::move(cells);

    const std::size_t old_size = old_capacity > 0 ? memo_mask_ + 1 : 0,
                      size = std::bit_floor(capacity_ < 65'536 ? 2 * capacity_ : capacity_);
    if (size <= old_size) return;
    const Block<Memo> old = std::exchange(memos_, Block<Memo>(allocate<Memo>(size)));
    std::memset(memos_.get(), 0, size * sizeof(Memo));
    memo_mask_ = size - 1;
    for (std::size_t i = 0; i < old_size; ++i) {
        if (old[i].a != nothing) memo(old[i].a, old[i].b, old[i].length) = old[i];
    }
}

void Diagrams::grow_table() {
    const std::vector<std::uint64_t> old = std::exchange(table_, std::vector<std::uint64_t>(2 * table_.size()));
    for (const std::uint64_t entry : old) {
        if (entry == 0) continue;
        std::size_t at = entry >> 32;
        while (table_[at &= table_.size() - 1] != 0) ++at;
        table_[at] = entry;
    }
}

inline Diagrams::Memo& Diagrams::memo(Set a, Set b, std::uint32_t length) {
    return memos_[((((std::uint64_t{b} << 32 | a) + length * std::uint64_t{0x632BE5AB}) * golden) >> 32) & memo_mask_];
}

template <int Width>
inline Diagrams::Set Diagrams::find_or_add(bool with_epsilon, const Set* rests) {
    const std::size_t width = Width == any_width ? width_ : Width, stride = header + width;
    const Set newest = *std::max_element(rests, rests + width);
    if (newest == nothing) return with_epsilon ? only_epsilon : nothing;
    const auto is_same = [&](Set set) {
        const Set* cells = &cells_[set * stride];
        Set difference = ((cells[0] & 0xFFFF) == 0) == with_epsilon ? 0 : 1;
        for (std::size_t i = 0; i < width; ++i) difference |= cells[header + i] ^ rests[i];
        return difference == 0;
    };
    const Set parent = cells_[newest * stride + 1];
    if (parent != nothing && is_same(parent)) return parent;
    if (count_ == capacity_) grow_nodes();
    const auto added = static_cast<Set>(count_);
    if (parent == nothing) {
        cells_[newest * stride + 1] = added;
    } else {
        std::uint64_t hash = with_epsilon ? 1 : 0;
        for (std::size_t i = 0; i < width; ++i) hash = (hash + rests[i] + (hash >> 29)) * golden;
        hash >>= 32;
        std::size_t at = hash;
        for (; table_[at &= table_.size() - 1] != 0; ++at) {
            if (table_[at] >> 32 == hash && is_same(static_cast<Set>(table_[at]))) return static_cast<Set>(table_[at]);
        }
        table_[at] = hash << 32 | added;
        if (++table_used_ * 3 > table_.size() * 2) grow_table();
    }
    Set least = 0xFFFF, most = 0;
    Set* cells = &cells_[count_++ * stride];
    for (std::size_t i = 0; i < width; ++i) {
        const Set lengths = cells_[rests[i] * stride];
        least = std::min(least, lengths & 0xFFFF);
        most = std::max(most, lengths >> 16);
        cells[header + i] = rests[i];
    }
    cells[0] = (most + 1) << 16 | (with_epsilon ? 0 : least + 1);
    cells[1] = nothing;
    return added;
}

template <int Width>
Diagrams::Set Diagrams::unite_as(Set a, Set b) {
    if (a > b) std::swap(a, b);
    if (a == nothing || a == b) return b;
    if (const Memo& known = memo(a, b, is_union); known.a == a && known.b == b && known.length == is_union)
        return known.result;
    budget.spend(budgets::node * (Width == any_width ? 1 + width_ / 4 : 1));
    Rests<Width> rests(width_);
    const std::size_t stride = header + rests.sets.size();
    for (std::size_t i = 0; i < rests.sets.size(); ++i) {
        const Set x = cells_[a * stride + header + i], y = cells_[b * stride + header + i];
        rests.sets[i] = x == nothing || x == y ? y : y == nothing ? x : unite_as<Width>(x, y);
    }
    const Set result = find_or_add<Width>(has_epsilon(a) || has_epsilon(b), rests.sets.data());
    memo(a, b, is_union) = {a, b, is_union, result};
    return result;
}

template <int Width>
Diagrams::Set Diagrams::concatenate_as(Set left, const Set* right, int length) {
    if (left == only_epsilon) return right[length];
    // The largest set that can be used determines the smaller ones, and a bound that cuts nothing off is of no account.
    const Set largest = right[length - shortest(left)];
    const auto bound = static_cast<std::uint32_t>(std::min(length, longest(left) + longest(largest)));
    if (const Memo& known = memo(left, largest, bound); known.a == left && known.b == largest && known.length == bound)
        return known.result;
    budget.spend(budgets::node * (Width == any_width ? 1 + width_ / 4 : 1));
    Rests<Width> rests(width_);
    const std::size_t stride = header + rests.sets.size();
    const Set hung = has_epsilon(left) ? largest : nothing;
    for (std::size_t i = 0; i < rests.sets.size(); ++i) {
        const Set rest = cells_[left * stride + header + i];
        const Set x = rest == nothing ? nothing : concatenate_as<Width>(rest, right, length - 1),
                  y = cells_[hung * stride + header + i];
        rests.sets[i] = y == nothing ? x : x == nothing ? y : unite_as<Width>(x, y);
    }
    const Set result = find_or_add<Width>(has_epsilon(hung), rests.sets.data());
    memo(left, largest, bound) = {left, largest, bound, result};
    return result;
}

Diagrams::Set Diagrams::make(bool with_epsilon, const std::vector<Set>& rests) {
    std::vector<Set> padded = rests;
    padded.resize(width_);
    return find_or_add<any_width>(with_epsilon, padded.data());
}

Diagrams::Set Diagrams::with_epsilon(Set set, bool is_included) {
    const Set* rests = &cells_[set * stride_ + header];
    return has_epsilon(set) == is_included ? set : make(is_included, {rests, rests + width_});
}

Diagrams::Set Diagrams::unite(Set a, Set b) {
    switch (width_) {
        case 2: return unite_as<2>(a, b);
        case 3: return unite_as<3>(a, b);
        case 4: return unite_as<4>(a, b);
        case 5: return unite_as<5>(a, b);
        case 6: return unite_as<6>(a, b);
        default: return unite_as<any_width>(a, b);
    }
}

Diagrams::Set Diagrams::concatenate(Set left, const Set* right, int length) {
    if (left == nothing) return nothing;
    switch (width_) {
        case 2: return concatenate_as<2>(left, right, length);
        case 3: return concatenate_as<3>(left, right, length);
        case 4: return concatenate_as<4>(left, right, length);
        case 5: return concatenate_as<5>(left, right, length);
        case 6: return concatenate_as<6>(left, right, length);
        default: return concatenate_as<any_width>(left, right, length);
    }
}

Symbols Diagrams::distinguishing_word(Set a, Set b) const {
    Symbols word;
    while (has_epsilon(a) == has_epsilon(b)) {
        int letter = 0;
        while (after(a, letter) == after(b, letter)) ++letter;
        word.push_back(letter);
        a = after(a, letter);
        b = after(b, letter);
    }
    return word;
}

bool Diagrams::contains(Set set, const Symbols& word) const {
    for (const int letter : word) set = letter < 0 ? nothing : after(set, letter);
    return has_epsilon(set);
}

}  // namespace cfgrade
