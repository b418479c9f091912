#pragma once

#include <cstdint>
#include <vector>

#include "worlds/prism/model.hpp"

namespace lcp::prism {

using Word = std::uint64_t;

/// Numbers states as they are first seen, and keeps each in as few words as its variables' ranges allow.
class PackedStates {
 public:
  explicit PackedStates(const std::vector<Variable>& variables);

  Index size() const { return size_; }
  Index width() const { return width_; }
  const Word* operator[](Index state) const { return &words_[std::size_t{state} * width_]; }

  /// `packed` must not point into this object.
  Index number(const Word* packed);
  Index number(const Valuation& values);
  void unpack(Index state, Valuation& values) const;

  /// Flips in `packed` the bits in which two values of a variable differ.
  void flip(Word* packed, Index variable, double from, double to) const {
    const Field& field = fields_[variable];
    packed[field.word] ^= (bits_of(from, field) ^ bits_of(to, field)) << field.shift;
  }

  /// Frees what only `number` needs.
  void seal() { slots_ = std::vector<Slot>(); }

 private:
  struct Field {
    Index word;
    Index shift;
    Word mask;
    double least;
  };

  /// Holding the hash spares most looks at the states, each of which would miss the cache.
  struct Slot {
    Index state = none;
    Index hash = 0;
  };

  static Word bits_of(double value, const Field& field) {
    return static_cast<Word>(static_cast<std::int64_t>(value - field.least));
  }
  void grow();

  std::vector<Field> fields_;
  Index width_ = 1;
  Index size_ = 0;
  std::vector<Word> words_;
  std::vector<Slot> slots_;
};

}  // namespace lcp::prism
