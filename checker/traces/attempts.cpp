#include "checker/traces/attempts.hpp"

#include "model/limits.hpp"

namespace cfgrade {

TraceCheck check_last_attempt(std::size_t count, const AttemptWording& wording,
                              const std::function<TraceCheck(std::size_t)>& check) {
    TraceCheck last = check(count - 1);
    const Position at{last.taken.empty() ? 0 : *last.taken.begin(), 0};
    if (count > 1) last.doubts.push_back({at, wording.guess, {}, wording.settlement});
    for (std::size_t back = 1; last.fault && !last.right_reading && back < std::min(count, limits::doubts + 1);
         ++back) {
        const TraceCheck earlier = check(count - 1 - back);
        if (earlier.fault || earlier.taken.empty()) continue;
        last.right_reading = {
            {at, wording.guess, "with-lines-as-answer"_message.with("lines", earlier.taken), wording.settlement},
            earlier.as_read};
    }
    return last;
}

}  // namespace cfgrade
