#pragma once

#include "plan/policy.hpp"
#include "plan/recurrent_strategy.hpp"
#include "plan/transient_strategy.hpp"

namespace lcp {

/// The policy that travels until it settles, and then follows the recurrent strategy.
Policy assemble_policy(const Product& product, const StateSpace& space, const EndComponents& accepting,
                       const TransientStrategy& transient, const RecurrentStrategy& recurrent);

/// Lists in the policy, for wandering, the actions that keep to each accepting MEC.
void add_mec_actions(Policy& policy, const Product& product, const EndComponents& accepting);

}  // namespace lcp
