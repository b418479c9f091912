#pragma once

#include "solve/box_expectation.hpp"

namespace lcp {

struct BoxGame {
  Objective agent;       ///< Picks choices.
  Objective nature;      ///< Picks distributions within their boxes.
  double ending;         ///< The probability that a step cuts the run short, which makes every strategy's total finite.
  double ending_reward;  ///< What the run then gets.
};

/// Policy iteration for both players at once, from `values`. States without a choice keep theirs. It need not converge,
/// so its result is a guess until it has been checked.
void guess_values(const Mdp& mdp, const Boxes& boxes, BoxGame game, Values& values, Strategy& greedy,
                  Progress& progress);

}  // namespace lcp
