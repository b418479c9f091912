#pragma once

#include "learn/certified/proof/interval_mdp.hpp"

namespace lcp {

/// Who gets their way: the agent picks choices, and nature picks distributions within their boxes.
struct Aims {
  Objective agent;
  Objective nature;
};

/// Improves bounds, only ever raising them (`Objective::maximise`) or lowering them, until they move by less than
/// `tolerance` or the work runs out. They are bounds at every moment. States without a choice keep their values. Bounds
/// that are lowered must be on expected prizes: no choice may cost anything.
void tighten(IntervalSolution& solution, Aims aims, Objective direction, double tolerance, Progress& progress);

/// Turns total costs that `tighten` raised from below, with both aims to maximise, into proven upper bounds, or
/// infinity. Runs must end. It tries to add no more than `tolerance`.
void bound_from_above(IntervalSolution& solution, double tolerance, Progress& progress);

}  // namespace lcp
