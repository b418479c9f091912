#include "worlds/prism/packed_states.hpp"

#include <bit>
#include <utility>

#include "support/numbering.hpp"

namespace lcp::prism {

PackedStates::PackedStates(const std::vector<Variable>& variables) : slots_(1024) {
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

Index PackedStates::number(const Word* packed) {
  Word mixed = 0;
  for (const Index word : indices(width_)) mixed = hash_of(hash_of(mixed + packed[word]));
  const auto hash = static_cast<Index>(mixed);
  const std::size_t mask = slots_.size() - 1;
  std::size_t at = hash & mask;
  for (; slots_[at].state != none; at = (at + 1) & mask) {
    if (slots_[at].hash != hash) continue;
    const Word* known = (*this)[slots_[at].state];
    Index word = 0;
    while (word < width_ && known[word] == packed[word]) ++word;
    if (word == width_) return slots_[at].state;
  }
  slots_[at] = {size_, hash};
  words_.insert(words_.end(), packed, packed + width_);
  if (2 * std::size_t{++size_} > slots_.size()) grow();
  return size_ - 1;
}

Index PackedStates::number(const Valuation& values) {
  std::vector<Word> packed(width_, 0);
  for (const Index variable : indices_of(fields_))
    flip(packed.data(), variable, fields_[variable].least, values[variable]);
  return number(packed.data());
}

void PackedStates::unpack(Index state, Valuation& values) const {
  const Word* packed = (*this)[state];
  values.resize(fields_.size());
  for (const Index variable : indices_of(fields_)) {
    const Field& field = fields_[variable];
    values[variable] =
        field.least + static_cast<double>(static_cast<std::int64_t>((packed[field.word] >> field.shift) & field.mask));
  }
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
