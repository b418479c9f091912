#pragma once

#include <cstdint>

#include "learn/options.hpp"
#include "model/simulator.hpp"
#include "plan/policy.hpp"
#include "support/error.hpp"

namespace lcp {

/// The samples that the paper's theorem asks for. They may be infinite, meaning beyond 1e308.
struct Schedule {
  /// Of each pair that the step needs.
  double support = 0;
  double recurrent = 0;  ///< The most that any accepting component asks for.
  double transient = 0;
  double total = 0;
  /// Whether all of them were drawn. Until the support's are, the other figures rest on an estimate of the graph.
  bool drawn = false;
  double beta = 0;
  double value_bound = 0;
};

struct Learned {
  Policy policy;
  std::uint64_t samples = 0;
  Schedule schedule;
  Warnings warnings;
};

/// LCP as published: Algorithm 1 of Voloshin, Le, Chaudhuri and Yue, NeurIPS 2022. `options.beta` must be set.
Learned learn_as_published(Simulator& simulator, const Automaton& automaton, double lambda, const LearnOptions& options,
                           const Limits& limits, Progress& progress);

}  // namespace lcp
