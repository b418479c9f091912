#pragma once

#include <cstdint>
#include <limits>
#include <type_traits>

namespace lcp {

using Index = std::uint32_t;
inline constexpr Index none = std::numeric_limits<Index>::max();

/// The number behind a strongly typed index, such as `WorldState`.
template <class Id>
requires std::is_enum_v<Id>
constexpr Index index_of(Id id) { return static_cast<Index>(id); }

template <class Container>
constexpr Index count_of(const Container& container) {
  return static_cast<Index>(container.size());
}

/// The indices from `first` up to, but without, `last`, for range-based loops.
struct IndexRange {
  struct Iterator {
    Index value;
    Index operator*() const { return value; }
    void operator++() { ++value; }
    bool operator==(const Iterator&) const = default;
  };

  Index first;
  Index last;

  Iterator begin() const { return {first}; }
  Iterator end() const { return {last}; }
  Index size() const { return last - first; }
  bool empty() const { return first == last; }
};

constexpr IndexRange indices(Index count) { return {0, count}; }

template <class Container>
constexpr IndexRange indices_of(const Container& container) {
  return {0, count_of(container)};
}

}  // namespace lcp
