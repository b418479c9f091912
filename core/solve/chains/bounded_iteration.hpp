#pragma once

#include "solve/chains/chain_values.hpp"

namespace lcp {

/// Sound value iteration (Quatmann and Katoen, CAV 2018). Up to some stopping time, a run has `earned` so much and has
/// either `left` the SCC or is still `inside`. Every value lies between the least and the most earned per leaving.
class BoundedIteration {
 public:
  BoundedIteration(const Mdp& chain, const Values& rewards)
      : chain_(chain), rewards_(rewards), runs_(chain.state_count()) {
    runs_.back() = {0, 1, 0};
  }

  Index sweeps() const { return sweeps_; }

  [[gnu::noinline]] void sweep() {
    for (const Index state : indices_of(rewards_)) {
      Run sum{rewards_[state], 0, 0};
      for (const Index transition : chain_.transitions(state)) {
        const Run& next = runs_[chain_.target[transition]];
        const double probability = chain_.probability[transition];
        sum = {sum.earned + probability * next.earned, sum.left + probability * next.left,
               sum.inside + probability * next.inside};
      }
      runs_[state] = sum;
    }
    ++sweeps_;
  }

  ChainValues estimate() const {
    double least = infinity;
    double most = 0;
    for (const Index state : indices_of(rewards_)) {
      if (runs_[state].left == 0) return {Values(rewards_.size(), infinity), infinity};
      least = std::min(least, runs_[state].earned / runs_[state].left);
      most = std::max(most, runs_[state].earned / runs_[state].left);
    }
    ChainValues result{{}, 0};
    for (const Index state : indices_of(rewards_)) {
      const Run& run = runs_[state];
      result.value.push_back(run.earned + run.inside * least);
      if (run.inside > 0) result.error = std::max(result.error, run.inside * (most - least) / result.value.back());
    }
    return result;
  }

 private:
  struct Run {
    double earned = 0;
    double left = 0;
    double inside = 1;
  };

  const Mdp& chain_;
  const Values& rewards_;
  std::vector<Run> runs_;
  Index sweeps_ = 0;
};

}  // namespace lcp
