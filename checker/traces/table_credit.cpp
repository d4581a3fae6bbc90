#include "checker/traces/table_credit.hpp"

namespace cfgrade {

void TableTally::add(Entry entry, const std::vector<bool>& is_guessed) {
    all_.count += entry != Entry::rightly_empty ? 1 : 0;
    all_.right += entry == Entry::right ? 1 : 0;
    beyond_fillings_.resize(is_guessed.size());
    for (std::size_t i = 0; i < is_guessed.size(); ++i) {
        beyond_fillings_[i].count += is_guessed[i] ? 0 : 1;
        beyond_fillings_[i].right += !is_guessed[i] && entry != Entry::wrong ? 1 : 0;
    }
}

TraceCredit TableTally::credit(const Message& remark, std::size_t few_slips) const {
    constexpr double weight_of_all = 0.1, least_for_one_slip = 0.5;
    const double plain = all_.share();
    double by_thought = plain;
    for (const Count& beyond : beyond_fillings_) by_thought = std::min(by_thought, beyond.share());
    if (all_.right + few_slips < all_.count && beyond_fillings_.at(0).share() == 0) return {};
    double share = by_thought + weight_of_all * (plain - by_thought);
    if (all_.right + 1 == all_.count) share = std::max(share, std::min(plain, least_for_one_slip));
    const Message counted = remark.with("right", all_.right).with("count", all_.count);
    return {share, share < plain ? "share-by-thought"_message.with("share", counted) : counted};
}

}  // namespace cfgrade
