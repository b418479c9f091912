#include "worlds/prism/packed_states.hpp"

#include <bit>
#include <utility>

namespace lcp::prism {

Packing::Packing(const std::vector<Variable>& variables) {
  Index shift = 0;
  for (const Variable& variable : variables) {
    const auto bits = static_cast<Index>(std::bit_width(static_cast<Word>(variable.most - variable.least) | 1U));
    if (shift + bits > 64) {
      ++width_;
      shift = 0;
    }
    fields_.push_back({width_ - 1, shift, (Word{1} << bits) - 1, variable.least});
    shift += bits;
  }
}

Valuation Packing::unpacked(const Word* packed) const {
  Valuation values(fields_.size());
  for (const Index variable : indices_of(fields_)) values[variable] = value(packed, variable);
  return values;
}

std::vector<Word> Packing::packed(const Valuation& values) const {
  std::vector<Word> words(width_, 0);
  for (const Index variable : indices_of(fields_))
    flip(words.data(), variable, fields_[variable].least, values[variable]);
  return words;
}

Index PackedStates::add(const Word* packed) {
  for (const Index word : indices(width_)) words_.push_back(packed[word]);
  if (++size_ * slots_per_state_ > static_cast<double>(slots_.size())) grow();
  return size_ - 1;
}

void PackedStates::clear() {
  size_ = 0;
  words_.clear();
  std::fill(slots_.begin(), slots_.end(), Slot());
}

void PackedStates::grow() {
  const std::vector<Slot> old = std::exchange(slots_, std::vector<Slot>(2 * slots_.size()));
  const std::size_t mask = slots_.size() - 1;
  for (const Slot slot : old) {
    if (slot.state == none) continue;
    std::size_t at = slot.hash & mask;
    while (slots_[at].state != none) at = (at + 1) & mask;
    slots_[at] = slot;
  }
}

}  // namespace lcp::prism
