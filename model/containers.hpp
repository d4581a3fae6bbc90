#pragma once

#include <algorithm>
#include <iterator>
#include <utility>
#include <vector>

namespace cfgrade {

template <class Range, class T>
bool contains(const Range& range, const T& item) {
    return std::find(std::begin(range), std::end(range), item) != std::end(range);
}

template <class Range, class Predicate>
bool all_of(const Range& range, Predicate holds) {
    return std::all_of(std::begin(range), std::end(range), holds);
}

template <class Range, class Predicate>
bool any_of(const Range& range, Predicate holds) {
    return std::any_of(std::begin(range), std::end(range), holds);
}

template <class Range, class Predicate>
std::size_t count_where(const Range& range, Predicate holds) {
    return static_cast<std::size_t>(std::count_if(std::begin(range), std::end(range), holds));
}

template <class Range, class T>
std::size_t count_of(const Range& range, const T& item) {
    return static_cast<std::size_t>(std::count(std::begin(range), std::end(range), item));
}

/// Keeps the order of items with equal keys.
template <class T, class Key>
void sort_by(std::vector<T>& items, Key key) {
    std::stable_sort(items.begin(), items.end(), [&](const T& a, const T& b) { return key(a) < key(b); });
}

/// The first item for which `holds`, or null.
template <class Range, class Predicate>
auto first_where(Range& range, Predicate holds) {
    const auto found = std::find_if(std::begin(range), std::end(range), holds);
    return found == std::end(range) ? nullptr : &*found;
}

template <class T>
void add_once(std::vector<T>& items, const T& item) {
    if (!contains(items, item)) items.push_back(item);
}

template <class T>
void append(std::vector<T>& items, const std::vector<T>& more) {
    items.insert(items.end(), more.begin(), more.end());
}

template <class T>
std::vector<T> concatenated(std::vector<T> first, const std::vector<T>& second) {
    append(first, second);
    return first;
}

template <class T>
std::vector<T> reversed(std::vector<T> items) {
    std::reverse(items.begin(), items.end());
    return items;
}

template <class T>
std::vector<T> sorted(std::vector<T> items) {
    std::sort(items.begin(), items.end());
    return items;
}

/// The items from index `from` up to, but without, `to`.
template <class T>
std::vector<T> subrange(const std::vector<T>& items, std::size_t from, std::size_t to = static_cast<std::size_t>(-1)) {
    to = std::min(to, items.size());
    return {items.begin() + static_cast<std::ptrdiff_t>(std::min(from, to)),
            items.begin() + static_cast<std::ptrdiff_t>(to)};
}

/// `items` with the `count` items at `at` replaced.
template <class T>
std::vector<T> spliced(const std::vector<T>& items, std::size_t at, std::size_t count, const std::vector<T>& with) {
    return concatenated(concatenated(subrange(items, 0, at), with), subrange(items, at + count));
}

template <class Range, class Function>
auto mapped(const Range& range, Function function) {
    std::vector<std::decay_t<decltype(function(*std::begin(range)))>> out;
    out.reserve(std::size(range));
    for (const auto& item : range) out.push_back(function(item));
    return out;
}

template <class T, class Predicate>
std::vector<T> filtered(const std::vector<T>& items, Predicate keep) {
    std::vector<T> out;
    std::copy_if(items.begin(), items.end(), std::back_inserter(out), keep);
    return out;
}

template <class T>
std::vector<T> without(const std::vector<T>& items, const std::vector<T>& others) {
    return filtered(items, [&](const T& item) { return !contains(others, item); });
}

}  // namespace cfgrade
