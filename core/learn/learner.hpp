#pragma once

#include <functional>
#include <optional>
#include <string>

#include "learn/counts.hpp"
#include "learn/knowledge.hpp"
#include "learn/options.hpp"
#include "model/environment.hpp"
#include "plan/policy.hpp"
#include "solve/bellman.hpp"
#include "support/error.hpp"
#include "support/interval.hpp"

namespace lcp {

/// The samples that the paper's theorem asks for. They may be infinite, meaning beyond 1e308.
struct Schedule {
  /// Of each pair that the step needs.
  double support = 0;
  double recurrent = 0;  ///< The most that any accepting MEC asks for.
  double transient = 0;
  double total = 0;
  /// Whether all of them were drawn. Until the support's are, the other figures rest on an estimate of the graph.
  bool drawn = false;
  double beta = 0;
  double value_bound = 0;
};

/// Bounds that all hold with probability 1 - delta, at whatever moment learning stopped.
struct Certificate {
  /// Whether they prove the policy within both tolerances of the best.
  bool met = false;
  Interval policy_probability{0, 1};
  Interval max_probability{0, 1};
  Interval policy_value{0, infinity};
  Interval optimal_value{0, infinity};
  /// If not empty, why it cannot be met however many samples are drawn. No upper bound then says anything.
  std::string obstacle = {};
};

struct Learned {
  Policy policy;
  std::uint64_t samples = 0;  ///< All that it rests on, those at hand beforehand included.
  std::optional<Certificate> certificate = {};
  std::optional<Schedule> schedule = {};
  Warnings warnings = {};
};

class LearningWitness;

/// What a learner is asked, and all that it is given. It has no way to the true probabilities.
struct LearningProblem {
  Simulator& simulator;
  const Automaton& automaton;
  /// Those at hand. The learner adds all that it draws, so they outlast a simulator that fails.
  Counts& counts;
  LearnOptions options = {};  ///< Without `beta`, no transition is known to be too rare to occur.
  double lambda = 1;
  std::optional<double> gain_slack = {};
  Limits limits = {};
  /// Called by the certified method after each round.
  std::function<void(const Learned&)> observe = {};
  /// If not empty, why these samples can prove nothing.
  std::string obstacle = {};
  LearningWitness* witness = nullptr;
  const Knowledge* knowledge = nullptr;  ///< Null if only beta is known.
  /// In episodes, all samples come from this, and `simulator` only tells the space, which may grow.
  Environment* environment = nullptr;
};

/// Samples where the bounds are widest, and stops as soon as they prove the policy good enough.
Learned learn_certified(const LearningProblem& problem, Progress& progress);

/// LCP as published: Algorithm 1 of Voloshin, Le, Chaudhuri and Yue, NeurIPS 2022.
Learned learn_as_published(const LearningProblem& problem, Progress& progress);

/// What the paper's theorem would ask for in the world that the counts show. It draws nothing.
Schedule theorems_schedule(LearningProblem problem, Progress& progress);

/// The paper's baselines: Q-learning on the product, after Hasanbeig, Abate and Kroening's LCRL. Costs play no part.
Learned learn_by_q_learning(const LearningProblem& problem, Progress& progress);

}  // namespace lcp
