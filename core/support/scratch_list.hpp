#pragma once

#include <span>
#include <vector>

#include "support/index.hpp"

namespace lcp {

/// A list that an inner loop fills and clears again and again. Unlike a vector, it grows by several items at one check,
/// leaves them to be set, and builds them in place.
template <class Item>
class ScratchList {
 public:
  std::size_t size() const { return size_; }
  bool empty() const { return size_ == 0; }
  Item* begin() { return room_.data(); }
  Item* end() { return begin() + size_; }
  const Item* begin() const { return room_.data(); }
  const Item* end() const { return begin() + size_; }
  Item& operator[](std::size_t place) { return room_[place]; }
  const Item& operator[](std::size_t place) const { return room_[place]; }
  std::span<Item> slice(IndexRange places) { return {begin() + places.first, places.size()}; }
  std::span<const Item> slice(IndexRange places) const { return {begin() + places.first, places.size()}; }
  std::span<const Item> all() const { return {begin(), size_}; }

  void clear() { size_ = 0; }
  void resize(std::size_t size) {
    if (size > capacity_) grow(size);
    size_ = size;
  }
  /// Returns the first of the new items.
  Item* extend(std::size_t count) {
    resize(size_ + count);
    return end() - count;
  }
  void push_back(Item item) { *extend(1) = item; }

 private:
  [[gnu::noinline]] void grow(std::size_t size) { room_.resize(capacity_ = size + size / 2); }

  std::vector<Item> room_;
  std::size_t size_ = 0;
  std::size_t capacity_ = 0;
};

}  // namespace lcp
