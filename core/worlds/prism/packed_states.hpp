#pragma once

#include <cstdint>
#include <vector>

#include "model/mdp.hpp"
#include "support/numbering.hpp"
#include "support/prefetch.hpp"
#include "worlds/prism/model.hpp"

namespace lcp::prism {

using Word = std::uint64_t;

/// The high bits of the result depend on all of the word's.
constexpr Word spread(Word word) { return (word ^ (word >> 29U)) * 0x9E3779B97F4A7C15ULL; }

/// Calls `use(width)`, with a constant if it is 1. Nearly all models fit in one word, and loops over it then vanish.
template <class Use>
void with_known_width(Index width, Use use) {
#ifndef __EMSCRIPTEN__  // The second copy is not worth its download.
  if (width == 1) return use(std::integral_constant<Index, 1>());
#endif
  use(width);
}

/// How a state is kept in as few words as its variables' ranges allow.
class Packing {
 public:
  struct Field {
    Index word;
    Index shift;
    Word mask;
    double least;
  };

  explicit Packing(const std::vector<Variable>& variables);

  Index width() const { return width_; }
  Index variable_count() const { return count_of(fields_); }
  const Field& field(Index variable) const { return fields_[variable]; }

  double value(const Word* packed, Index variable) const {
    const Field& field = fields_[variable];
    return field.least +
           static_cast<double>(static_cast<std::int64_t>((packed[field.word] >> field.shift) & field.mask));
  }
  Valuation unpacked(const Word* packed) const;
  std::vector<Word> packed(const Valuation& values) const;

  /// Flips in `packed` the bits in which two values of a variable differ.
  void flip(Word* packed, Index variable, double from, double to) const {
    const Field& field = fields_[variable];
    packed[field.word] ^= (bits_of(from, field) ^ bits_of(to, field)) << field.shift;
  }

 private:
  static Word bits_of(double value, const Field& field) {
    return static_cast<Word>(static_cast<std::int64_t>(value - field.least));
  }

  std::vector<Field> fields_;
  Index width_ = 1;
};

/// Numbers packed states as they are first seen.
class PackedStates {
 public:
  /// Free slots in the hash table spare collisions.
  explicit PackedStates(Index width, double free_slots_per_state = 0.5)
      : width_(width), slots_per_state_(1 + free_slots_per_state) {}

  Index size() const { return size_; }
  Index width() const { return width_; }
  const Word* operator[](Index state) const { return words_.data() + std::size_t{state} * width_; }

  /// `packed` must not point into this object.
  Index number(const Word* packed) { return number(packed, hash(packed, width_), width_); }
  /// Numbers the state of each outcome, which are packed end to end in `targets`.
  void number_all(const Word* targets, std::span<Weighted<Index>> outcomes);

  void clear();
  /// Frees what only `number` needs.
  void seal() { slots_ = std::vector<Slot>(); }

 private:
  /// Holding the hash spares most looks at the states, each of which would miss the cache.
  struct Slot {
    Index state = none;
    Index hash = 0;
  };

  static Index hash(const Word* packed, Index width) {
    Word mixed = 0;
    for (const Index word : indices(width)) mixed = hash_of(hash_of(mixed + packed[word]));
    return static_cast<Index>(mixed);
  }

  template <class Width>
  Index number(const Word* packed, Index hash, Width width) {
    const std::size_t mask = slots_.size() - 1;
    std::size_t at = hash & mask;
    for (; slots_[at].state != none; at = (at + 1) & mask) {
      if (slots_[at].hash != hash) continue;
      const Word* known = words_.data() + std::size_t{slots_[at].state} * width;
      Index word = 0;
      while (word < width && known[word] == packed[word]) ++word;
      if (word == width) return slots_[at].state;
    }
    slots_[at] = {size_, hash};
    for (const Index word : indices(width)) words_.push_back(packed[word]);
    if (++size_ * slots_per_state_ > static_cast<double>(slots_.size())) grow();
    return size_ - 1;
  }

  void grow();

  Index width_;
  double slots_per_state_;
  Index size_ = 0;
  std::vector<Word> words_;
  std::vector<Slot> slots_ = std::vector<Slot>(16);
};

}  // namespace lcp::prism
