// An engine has one thread. The page shares out a class's answers among several engines.
#include "classroom/system/parallel.hpp"

namespace cfgrade {

void parallel_for(std::size_t count, unsigned /*jobs*/, const std::function<void(std::size_t)>& work,
                  const Progress& progress) {
    for (std::size_t index = 0; index < count; ++index) {
        work(index);
        if (progress) progress(index + 1, count);
    }
}

}  // namespace cfgrade
