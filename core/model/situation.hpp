#pragma once

#include <vector>

#include "model/world.hpp"

namespace lcp {

/// Where the agent is, and what remains of its task.
struct Situation {
  WorldState world;
  AutomatonState task;
};

/// Numbers situations as they are first seen. A table in pages is as fast as an array and as small as its use.
class SituationNumbering {
 public:
  Index number(Situation situation) {
    const Index known = find(situation);
    return known != none ? known : add(situation);
  }

  /// Gives a situation that has no number the number of another.
  void add_alias(Situation situation, Index number) {
    slot(situation) = number;
    aliases_.push_back(situation);
  }
  const std::vector<Situation>& aliases() const { return aliases_; }

  /// `none` if the situation has no number.
  Index find(Situation situation) const {
    if (index_of(situation.task) >= pages_.size()) return none;
    const std::vector<Index>& pages = pages_[index_of(situation.task)];
    const Index page = index_of(situation.world) / page_size;
    return page < pages.size() ? slots_[std::size_t{pages[page]} * page_size + index_of(situation.world) % page_size]
                               : none;
  }

  /// A number for something that is no situation and is never looked up.
  Index reserve() {
    situations_.push_back({WorldState{none}, AutomatonState::violated});
    return size() - 1;
  }

  Situation operator[](Index number) const { return situations_[number]; }
  Index size() const { return count_of(situations_); }

 private:
  static constexpr Index page_size = 256;

  [[gnu::noinline]] Index add(Situation situation) {
    situations_.push_back(situation);
    return slot(situation) = size() - 1;
  }

  Index& slot(Situation situation) {
    if (index_of(situation.task) >= pages_.size()) pages_.resize(index_of(situation.task) + 1);
    std::vector<Index>& pages = pages_[index_of(situation.task)];
    const Index page = index_of(situation.world) / page_size;
    if (page >= pages.size()) pages.resize(page + 1, 0);
    if (pages[page] == 0) {
      pages[page] = static_cast<Index>(slots_.size() / page_size);
      slots_.resize(slots_.size() + page_size, none);
    }
    return slots_[std::size_t{pages[page]} * page_size + index_of(situation.world) % page_size];
  }

  std::vector<std::vector<Index>> pages_;  ///< By task. Page 0 stays empty.
  std::vector<Index> slots_ = std::vector<Index>(page_size, none);
  std::vector<Situation> situations_;
  std::vector<Situation> aliases_;
};

}  // namespace lcp
