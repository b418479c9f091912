#pragma once

#include <utility>
#include <vector>

#include "solve/bellman.hpp"

namespace lcp {

/// By transition, an interval for its probability. Each choice's box must hold a distribution.
struct Boxes {
  Values lower;
  Values upper;
};

/// The least or the largest expectation over the distributions in a box: the paper's InnerMin, and its mirror image.
class BoxExpectation {
 public:
  BoxExpectation(const Mdp& mdp, const Boxes& boxes, Objective objective)
      : mdp_(mdp), boxes_(boxes), sign_(objective == Objective::minimise ? 1 : -1) {}

  double operator()(Index choice, const Values& values) const {
    const Index first = mdp_.first_transition[choice];
    if (boxes_.lower[first] == 1 && mdp_.transitions(choice).size() == 1) return values[mdp_.target[first]];
    double sum = 0;
    distribute(choice, values, [&](Index transition, double mass) { sum += mass * values[mdp_.target[transition]]; });
    return sum;
  }

  /// Calls `give(transition, mass)` until the extreme distribution is complete: every successor starts at its lower
  /// bound, and they then fill up in order of value. A transition may be given to twice.
  template <class Give>
  void distribute(Index choice, const Values& values, Give give) const {
    double left = 1;
    const IndexRange row = mdp_.transitions(choice);
    for (const Index transition : row) {
      give(transition, boxes_.lower[transition]);
      left -= boxes_.lower[transition];
    }
    if (left <= 0) return;
    const auto fill_up = [&](Index transition) {
      const double mass = std::min(left, boxes_.upper[transition] - boxes_.lower[transition]);
      give(transition, mass);
      left -= mass;
      return left > 0;
    };
    const auto key = [&](Index transition) { return sign_ * values[mdp_.target[transition]]; };
    if (row.size() == 2) {  // The commonest row needs no sorting.
      const Index swapped = key(row.first + 1) < key(row.first) ? 1 : 0;
      if (fill_up(row.first + swapped)) fill_up(row.first + 1 - swapped);
      return;
    }
    if (row.size() <= longest_row_to_search) {
      for (Index left_out = 0; left_out + 1 < 1U << row.size();) {
        Index next = none;
        for (const Index place : indices(row.size())) {
          if ((left_out >> place & 1U) == 0 && (next == none || key(row.first + place) < key(row.first + next)))
            next = place;
        }
        if (!fill_up(row.first + next)) return;
        left_out |= 1U << next;
      }
      return;
    }
    order_.clear();
    for (const Index transition : row) order_.emplace_back(key(transition), transition);
    std::sort(order_.begin(), order_.end());
    for (const auto& [value, transition] : order_) {
      if (!fill_up(transition)) return;
    }
  }

 private:
  /// A few successors mostly take all that is left, so in a short row they are found sooner than all are sorted.
  static constexpr Index longest_row_to_search = 8;

  const Mdp& mdp_;
  const Boxes& boxes_;
  double sign_;
  mutable std::vector<std::pair<double, Index>> order_;
};

}  // namespace lcp
