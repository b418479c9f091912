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
    if (index_of(situation.task) >= pages_.size()) pages_.resize(index_of(situation.task) + 1);
    auto& pages = pages_[index_of(situation.task)];
    const Index page = index_of(situation.world) / page_size;
    if (page >= pages.size()) pages.resize(page + 1);
    if (pages[page].empty()) pages[page].assign(page_size, none);
    Index& slot = pages[page][index_of(situation.world) % page_size];
    if (slot == none) {
      slot = size();
      situations_.push_back(situation);
    }
    return slot;
  }

  /// `none` if the situation has no number.
  Index find(Situation situation) const {
    if (index_of(situation.task) >= pages_.size()) return none;
    const auto& pages = pages_[index_of(situation.task)];
    const Index page = index_of(situation.world) / page_size;
    return page < pages.size() && !pages[page].empty() ? pages[page][index_of(situation.world) % page_size] : none;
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

  std::vector<std::vector<std::vector<Index>>> pages_;
  std::vector<Situation> situations_;
};

}  // namespace lcp
