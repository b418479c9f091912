#pragma once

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
    const Index page = index_of(product_state.world) / page_size;
    return page < pages.size()
               ? slots_[std::size_t{pages[page]} * page_size + index_of(product_state.world) % page_size]
               : none;
  }

  /// A number for something that is no product state and is never looked up.
  Index reserve() {
    states_.push_back({WorldState{none}, AutomatonState::violated});
    return size() - 1;
  }

  ProductState operator[](Index number) const { return states_[number]; }
  Index size() const { return count_of(states_); }

 private:
  static constexpr Index page_size = 256;

  [[gnu::noinline]] Index add(ProductState product_state) {
    states_.push_back(product_state);
    return slot(product_state) = size() - 1;
  }

  Index& slot(ProductState product_state) {
    if (index_of(product_state.automaton) >= pages_.size()) pages_.resize(index_of(product_state.automaton) + 1);
    std::vector<Index>& pages = pages_[index_of(product_state.automaton)];
    const Index page = index_of(product_state.world) / page_size;
    if (page >= pages.size()) pages.resize(page + 1, 0);
    if (pages[page] == 0) {
      pages[page] = static_cast<Index>(slots_.size() / page_size);
      slots_.resize(slots_.size() + page_size, none);
    }
    return slots_[std::size_t{pages[page]} * page_size + index_of(product_state.world) % page_size];
  }

  std::vector<std::vector<Index>> pages_;  ///< By automaton state. Page 0 stays empty.
  std::vector<Index> slots_ = std::vector<Index>(page_size, none);
  std::vector<ProductState> states_;
  std::vector<ProductState> aliases_;
};

}  // namespace lcp
