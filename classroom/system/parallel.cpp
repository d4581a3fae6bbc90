#include "classroom/system/parallel.hpp"

#include <algorithm>
#include <exception>
#include <mutex>
#include <thread>
#include <vector>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace cfgrade {

void keep_no_free_memory() {
#ifdef __GLIBC__
    // Left alone, glibc raises both bounds to the largest block that was ever freed, and each thread keeps that much.
    mallopt(M_MMAP_THRESHOLD, 1 << 20);
    mallopt(M_TRIM_THRESHOLD, 4 << 20);
    malloc_trim(0);
#endif
}

void parallel_for(std::size_t count, unsigned jobs, const std::function<void(std::size_t)>& work,
                  const Progress& progress) {
    std::mutex mutex;
    std::size_t next = 0, done = 0, failed_at = count;
    std::exception_ptr failure;
    const auto run = [&] {
        std::unique_lock lock(mutex);
        while (next < count && !failure) {
            const std::size_t index = next++;
            lock.unlock();
            std::exception_ptr thrown;
            try {
                work(index);
            } catch (...) {
                thrown = std::current_exception();
            }
            lock.lock();
            if (thrown && index < failed_at) {
                failed_at = index;
                failure = thrown;
            }
            if (progress) progress(++done, count);
        }
    };
    {
        std::vector<std::jthread> helpers;
        while (helpers.size() + 1 <
               std::min<std::size_t>(jobs != 0 ? jobs : std::thread::hardware_concurrency(), count))
            helpers.emplace_back(run);
        run();
    }
    if (failure) std::rethrow_exception(failure);
}

}  // namespace cfgrade
