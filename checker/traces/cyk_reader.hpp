#pragma once

#include <map>

#include "checker/traces/trace_check.hpp"

namespace cfgrade {

using CykCell = std::pair<std::size_t, std::size_t>;  ///< the length less 1, and where it begins from 0

struct TypedTable {
    struct Entry {
        NameSet names;
        Position at;
    };

    std::map<CykCell, Entry> cells;  ///< a missing one is empty
    std::set<int> lines;
    Message layout = {};  ///< how a grid was read, unless it has a row for each length

    [[nodiscard]] const NameSet& at(const CykCell& cell) const {
        static const NameSet none;
        const auto entry = cells.find(cell);
        return entry == cells.end() ? none : entry->second.names;
    }
};

/// The table in an answer: one reading if its cells are named, and one for each layout that fits if it is a grid.
/// Throws InputError.
std::vector<TypedTable> read_cyk_table(const TraceTask& task);

}  // namespace cfgrade
