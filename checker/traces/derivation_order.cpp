#include "checker/traces/derivation_order.hpp"

#include "checker/language/parse_tree.hpp"
#include "model/containers.hpp"
#include "model/edit_distance.hpp"

namespace cfgrade {

std::vector<std::size_t> places_to_rewrite(const Form& form, Order order) {
    std::vector<std::size_t> places;
    for (std::size_t place = 0; place < form.size(); ++place) {
        if (!form[place].is_terminal) places.push_back(place);
    }
    return order == Order::any ? places : subrange(order == Order::leftmost ? places : reversed(places), 0, 1);
}

std::size_t distance_from_course(const Form& form, const Word& word, Order order) {
    if (order == Order::rightmost) return distance_from_course(reversed(form), reversed(word), Order::leftmost);
    const std::size_t settled = outermost_nonterminal(form, true);
    const std::size_t at_the_left = edit_distance(names_of(subrange(form, 0, settled)),
                                                  subrange(word, 0, settled < form.size() ? settled : word.size()));
    return order == Order::any ? std::max(at_the_left, distance_from_course(form, word, Order::rightmost))
                               : at_the_left;
}

}  // namespace cfgrade
