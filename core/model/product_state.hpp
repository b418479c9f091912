#pragma once

#include <bit>
#include <vector>

#include "model/world.hpp"

namespace lcp {

/// Where the agent is, and what remains of its task.
struct ProductState {
  WorldState world;
  AutomatonState automaton;
};

/// Numbers product states as they are first seen. A table in pages is as fast as an array and as small as its use.
class ProductStateNumbering {
 public:
  ProductStateNumbering() : ProductStateNumbering(0) {}
  /// Pages grow with the world, so that neither they nor their directories waste much room.
  explicit ProductStateNumbering(Index world_states)
      : page_bits_(std::clamp(static_cast<Index>(std::bit_width(world_states)) / 2, least_page_bits, most_page_bits)) {}

  Index number(ProductState product_state) {
    const Index known = find(product_state);
    return known != none ? known : add(product_state);
  }

  /// Gives a product state that has no number the number of another.
  void add_alias(ProductState product_state, Index number) {
    slot(product_state) = number;
    aliases_.push_back(product_state);
  }
  std::vector<ProductState> with_aliases() const {
    std::vector<ProductState> all = states_;
    all.insert(all.end(), aliases_.begin(), aliases_.end());
    return all;
  }

  /// `none` if the product state has no number.
  Index find(ProductState product_state) const {
    if (index_of(product_state.automaton) >= pages_.size()) return none;
    const std::vector<Index>& pages = pages_[index_of(product_state.automaton)];
    const Index page = index_of(product_state.world) >> page_bits_;
    return page < pages.size() ? slots_[place_in(pages[page], product_state.world)] : none;
  }

  /// A number for something that is no product state and is never looked up.
  Index reserve() {
    states_.push_back({WorldState{none}, AutomatonState::violated});
    return size() - 1;
  }

  ProductState operator[](Index number) const { return states_[number]; }
  Index size() const { return count_of(states_); }

 private:
  static constexpr Index least_page_bits = 3;
  static constexpr Index most_page_bits = 8;

  Index page_size() const { return Index{1} << page_bits_; }
  std::size_t place_in(Index page, WorldState state) const {
    return (std::size_t{page} << page_bits_) + (index_of(state) & (page_size() - 1));
  }

  [[gnu::noinline]] Index add(ProductState product_state) {
    states_.push_back(product_state);
    return slot(product_state) = size() - 1;
  }

  Index& slot(ProductState product_state) {
    if (index_of(product_state.automaton) >= pages_.size()) pages_.resize(index_of(product_state.automaton) + 1);
    std::vector<Index>& pages = pages_[index_of(product_state.automaton)];
    const Index page = index_of(product_state.world) >> page_bits_;
    if (page >= pages.size()) pages.resize(page + 1, 0);
    if (pages[page] == 0) {
      pages[page] = static_cast<Index>(slots_.size() >> page_bits_);
      slots_.resize(slots_.size() + page_size(), none);
    }
    return slots_[place_in(pages[page], product_state.world)];
  }

  Index page_bits_;
  std::vector<std::vector<Index>> pages_;  ///< By automaton state. Page 0 stays empty.
  std::vector<Index> slots_ = std::vector<Index>(page_size(), none);
  std::vector<ProductState> states_;
  std::vector<ProductState> aliases_;
};

}  // namespace lcp
