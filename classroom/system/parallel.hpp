#pragma once

#include <cstddef>
#include <functional>

namespace cfgrade {

/// Told how many of how many are done. Calls never overlap.
using Progress = std::function<void(std::size_t done, std::size_t total)>;

/// Calls `work(0)` … `work(count − 1)` on `jobs` threads, or on all cores if that is 0.
/// If calls throw, the exception of the lowest index is rethrown, so that it is the same with any number of threads.
void parallel_for(std::size_t count, unsigned jobs, const std::function<void(std::size_t)>& work,
                  const Progress& progress = {});

/// From now on the process hands large blocks back to the system, so that one hard answer does not leave it larger.
void keep_no_free_memory();

}  // namespace cfgrade
