#pragma once

#include "plan/patrol.hpp"
#include "plan/policy.hpp"
#include "plan/travel.hpp"

namespace lcp {

/// The policy that travels until it settles, and then patrols.
Policy assemble_policy(const Product& product, const Outline& outline, const EndComponents& accepting,
                       const Travel& travel, const Patrol& patrol);

/// Lists in the policy, for wandering, the actions that keep to each accepting component.
void add_component_actions(Policy& policy, const Product& product, const EndComponents& accepting);

}  // namespace lcp
