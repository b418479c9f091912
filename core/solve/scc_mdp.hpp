#pragma once

#include <span>

#include "solve/bellman.hpp"

namespace lcp {

/// Non-negative values, each with a bound on its relative error.
struct Estimates {
  Values value;
  Values error;
};

/// Total costs are solved one strongly connected component at a time, last first. This is such an SCC as an
/// MDP of its own: its members, and then one terminal state that stands for everything outside. Self-loops are divided
/// out, so that a sticky state takes one step.
struct SccMdp {
  std::vector<Index> members;
  DerivedMdp derived;

  /// The state that was `order[i]` becomes i. The terminal one stays last.
  void reorder(const std::vector<Index>& order);
};

/// Adds up a choice's cost and exits, once the values outside its state's SCC are known.
class RowSum {
 public:
  explicit RowSum(double cost) : cost_(cost) {}

  void add_self_loop() { ++terms_; }
  void add_step_inside(double probability) {
    leaving_ += probability;
    ++terms_;
  }
  void add_exit(double probability, double value, double error) {
    add_step_inside(probability);
    exit_ += probability;
    cost_ += probability * value;
    error_ = std::max(error_, error);
  }

  /// The probability of not staying put. If it is 0, the choice is useless.
  double leaving() const { return leaving_; }
  /// Once the state is left, the probability of leaving the SCC.
  double exit() const { return exit_ / leaving_; }
  /// Expected until the state is left, with the value of leaving the SCC.
  double cost() const { return leaving_ > 0 ? cost_ / leaving_ : cost_; }
  double inherited_error() const { return error_ + (terms_ + 1) * unit_roundoff; }

 private:
  double cost_;
  double leaving_ = 0;
  double exit_ = 0;
  double error_ = 0;
  Index terms_ = 0;
};

/// While it lives, an array by state tells the place of each of `members`. Its other entries are `none`.
class Placing {
 public:
  Placing(std::vector<Index>& place, std::span<const Index> members) : place_(place), members_(members) {
    for (const Index number : indices_of(members)) place[members[number]] = number;
  }
  Placing(const Placing&) = delete;
  Placing& operator=(const Placing&) = delete;
  ~Placing() {
    for (const Index member : members_) place_[member] = none;
  }

 private:
  std::vector<Index>& place_;
  std::span<const Index> members_;
};

[[noreturn]] void refuse_unrepresentable();

/// Throws `LimitError` unless the value is finite.
inline void require_representable(double value) {
  if (!std::isfinite(value)) refuse_unrepresentable();
}

}  // namespace lcp
