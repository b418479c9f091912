#pragma once

#include "worlds/prism/packed_states.hpp"

namespace lcp::prism {

/// Collects what some part of a model reads.
struct Reading {
  std::vector<Term> terms;
  std::vector<Index> variables;

  void add(const Guard& guard);
  void add(const Command& command);
  /// In ascending order.
  std::vector<Index> all_variables(const Code& code) const;
};

/// Numbers states by the values of some variables alone. A module reads few of them, so what its commands do in one
/// state, they do in many.
class LocalStates {
 public:
  LocalStates(std::vector<Index> variables, const Packing& packing);

  const std::vector<Index>& variables() const { return variables_; }

  Index number(const Word* packed) {
    if (recent_.empty()) return look_up(packed);
    const Word key = packed[masks_[0].word] & masks_[0].bits;
    Recent& recent = recent_[spread(key) >> (64 - bits_of_recent)];
    if (recent.key != key || recent.number == none) recent = {key, look_up(packed)};
    return recent.number;
  }
  void clear();

 private:
  struct WordMask {
    Index word;
    Word bits;
  };

  struct Recent {
    Word key = 0;
    Index number = none;
  };

  static constexpr unsigned bits_of_recent = 10;

  Index look_up(const Word* packed);

  std::vector<Index> variables_;
  std::vector<WordMask> masks_;
  std::vector<Word> key_;
  PackedStates seen_{0};
  std::vector<Recent> recent_;  ///< By hash, if the variables lie in one word. Unlike `seen_`, it stays in the cache.
  /// With all variables, no local state comes twice, so they are only counted.
  bool has_all_variables_;
  Index count_ = 0;
};

}  // namespace lcp::prism
