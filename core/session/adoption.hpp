#pragma once

#include "session/portable_policy.hpp"

namespace lcp {

/// Scores a saved policy in the scenario's world, beside that world's optimum. Throws `InputError` if it does not fit.
///
/// Where the world has a set of labels that the policy's had not, the policy reads it as a known one with the same
/// effect on the task. Failing that it gives up if the task is violated, and else overlooks it.
Answer adopt_policy(const PortablePolicy& saved, const Scenario& scenario, const Limits& limits, Progress& progress);

}  // namespace lcp
