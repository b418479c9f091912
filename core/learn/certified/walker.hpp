#pragma once

#include "learn/learner.hpp"

namespace lcp {

/// Gets samples where they are asked for by resets and steps alone, and counts every step on the way. It only steers.
///
/// It heads for the nearest pair in demand by what the steps so far have shown, and resets when the start is nearer.
/// Actions that it finds untried are in demand too, as long as its episode has not violated the task.
class Walker {
 public:
  /// The problem must have an environment.
  Walker(const LearningProblem& problem, Progress& progress);

  void reset();
  /// Goes on from where it stands, until all is served that can be reached, or for `most_steps`.
  void walk(const std::vector<PairRequest>& requests, std::uint64_t most_steps);

  /// The steps since the last one that was in demand.
  std::uint64_t fruitless_steps() const { return fruitless_steps_; }

 private:
  struct Heading {
    Index pair = none;
    double nearness = 0;
  };

  /// Pairs that share their samples share their demand.
  Index kind_of(Index pair) const { return problem_.knowledge != nullptr ? problem_.knowledge->kind_of(pair) : pair; }
  void demand(PairRequest request);
  template <class Visit>
  void for_each_successor(Index pair, Visit visit) const;
  Heading best_heading(WorldState state) const;
  double nearness_of_start() const;
  bool is_due_to_plan() const;
  void plan();
  void step(Index pair);
  void arrive(Observation observation);

  const LearningProblem& problem_;
  const StateSpace& space_;
  Counts& counts_;
  Progress& progress_;
  std::vector<std::uint64_t> demand_;  ///< By kind.
  std::vector<std::uint64_t> asked_;   ///< What that was at first.
  Index kinds_in_demand_ = 0;
  /// By state, roughly the discounted chance of getting to a pair in demand.
  Values nearness_;
  std::pair<Index, std::uint64_t> planned_for_;  ///< The kinds in demand, and the transitions seen.
  std::uint64_t idle_moves_since_plan_ = 0;
  std::uint64_t fruitless_steps_ = 0;

  WorldState here_{};  ///< A representative.
  AutomatonState task_ = AutomatonState::violated;
  bool must_reset_ = true;
};

}  // namespace lcp
