#pragma once

#include "plan/patrol.hpp"
#include "plan/policy.hpp"
#include "plan/travel.hpp"

namespace lcp {

/// The policy that travels until it settles, and then patrols.
Policy assemble_policy(const Product& product, const Outline& outline, const EndComponents& accepting,
                       const Travel& travel, const Patrol& patrol);

}  // namespace lcp
