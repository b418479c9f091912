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
    for (const Index part : indices_of(masks_)) key_[part] = packed[masks_[part].word] & masks_[part].bits;
    return seen_.number(key_.data());
  }
  void clear() { seen_.clear(); }

 private:
  struct WordMask {
    Index word;
    Word bits;
  };

  std::vector<Index> variables_;
  std::vector<WordMask> masks_;
  std::vector<Word> key_;
  PackedStates seen_{0};
};

}  // namespace lcp::prism
