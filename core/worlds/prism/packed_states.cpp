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

void PackedStates::number_all(const Word* targets, std::span<Weighted<Index>> outcomes) {
  constexpr std::size_t lookahead = 24;  // Outcomes. Each would otherwise wait for memory.
  with_known_width(width_, [&](auto width) {
    // On the way, an outcome holds its hash.
    for (std::size_t ahead = 0; ahead < outcomes.size() + lookahead; ++ahead) {
      if (ahead < outcomes.size()) {
        outcomes[ahead].state = hash(targets + ahead * width, width);
        prefetch(&slots_[outcomes[ahead].state & (slots_.size() - 1)]);
      }
      if (ahead < lookahead) continue;
      Index& state = outcomes[ahead - lookahead].state;
      state = number(targets + (ahead - lookahead) * width, state, width);
    }
  });
}

void PackedStates::clear() {
  size_ = 0;
  words_.clear();
  std::fill(slots_.begin(), slots_.end(), Slot());
}

void PackedStates::grow() {
  std::vector<Slot> old = std::exchange(slots_, std::vector<Slot>(2 * slots_.size()));
  const std::size_t mask = slots_.size() - 1;
  // Closing the gaps first spares a branch that no processor can foresee.
  std::size_t used = 0;
  for (const Slot slot : old) {
    old[used] = slot;
    used += slot.state != none ? 1 : 0;
  }
  for (const Slot slot : std::span(old).first(used)) {
    std::size_t at = slot.hash & mask;
    while (slots_[at].state != none) at = (at + 1) & mask;
    slots_[at] = slot;
  }
}

}  // namespace lcp::prism
