#pragma once

#include "model/world.hpp"

namespace lcp {

/// The paper's empirical Bernstein bounds. With probability 1 - delta they hold for every transition at every count.
class Bernstein {
 public:
  Bernstein(const StateSpace& space, double delta);

  /// psi_sas'(n): how far a probability can be from its observed `frequency`. Infinite below 2 samples.
  double radius(double frequency, double samples) const;
  /// psi(n): the same for any frequency.
  double largest_radius(double samples) const { return radius(0.5, samples); }
  /// The inverse of psi: samples that bring `largest_radius` below `radius`.
  double samples_for(double radius) const;
  /// phi_FindAMEC: samples after which every successor of probability at least `beta` has been seen.
  double samples_for_support(double beta) const;

 private:
  double events_over_delta_;  ///< |S|^2 |A| / delta
};

}  // namespace lcp
