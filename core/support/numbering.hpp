#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <vector>

#include "support/index.hpp"

namespace lcp {

constexpr std::uint64_t hash_of(std::uint64_t value) {
  value = (value ^ (value >> 32U)) * 0x9E3779B97F4A7C15ULL;
  return value ^ (value >> 32U);
}

template <class Sequence>
requires requires(Sequence sequence) { sequence.begin(); }
constexpr std::uint64_t hash_of(const Sequence& sequence) {
  std::uint64_t hash = 1;
  for (const auto item : sequence) hash = hash_of(hash * 31 + static_cast<std::uint64_t>(item));
  return hash;
}

/// Numbers keys 0, 1, 2, ... as they are first seen. A search uses it as both its visited set and its queue.
/// A key is an integer or a sequence of integers.
template <class Key>
class Numbering {
 public:
  Index number(const Key& key) {
    if (2 * keys_.size() >= slots_.size()) grow();
    Index& slot = slots_[slot_of(key)];
    if (slot == none) {
      slot = size();
      keys_.push_back(key);
    }
    return slot;
  }

  /// `none` if the key has no number.
  Index find(const Key& key) const { return slots_.empty() ? none : slots_[slot_of(key)]; }

  /// The reference lasts until the next call of `number`.
  const Key& operator[](Index number) const { return keys_[number]; }
  Index size() const { return count_of(keys_); }

 private:
  std::size_t slot_of(const Key& key) const {
    const std::size_t mask = slots_.size() - 1;
    std::size_t slot = static_cast<std::size_t>(hash_of(key)) & mask;
    while (slots_[slot] != none && keys_[slots_[slot]] != key) slot = (slot + 1) & mask;
    return slot;
  }

  void grow() {
    slots_.assign(std::max<std::size_t>(16, 2 * slots_.size()), none);
    for (const Index number : indices_of(keys_)) slots_[slot_of(keys_[number])] = number;
  }

  std::vector<Key> keys_;
  std::vector<Index> slots_;
};

/// A `Numbering` of integers that come in runs, as packed states do. Neighbours share a cache line, and one entry in a
/// hash table that is then small enough to stay in the cache.
class RunNumbering {
 public:
  Index number(std::uint64_t key) {
    const std::size_t run = runs_.number(key / run_length);
    if (run == slots_.size()) slots_.emplace_back().fill(none);
    Index& slot = slots_[run][key % run_length];
    if (slot == none) {
      slot = size();
      keys_.push_back(key);
    }
    return slot;
  }

  Index find(std::uint64_t key) const {
    const Index run = runs_.find(key / run_length);
    return run == none ? none : slots_[run][key % run_length];
  }

  std::uint64_t operator[](Index number) const { return keys_[number]; }
  const std::vector<std::uint64_t>& keys() const { return keys_; }
  Index size() const { return count_of(keys_); }

 private:
  static constexpr std::size_t run_length = 16;

  Numbering<std::uint64_t> runs_;
  std::vector<std::array<Index, run_length>> slots_;
  std::vector<std::uint64_t> keys_;
};

}  // namespace lcp
