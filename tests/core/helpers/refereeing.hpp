#pragma once

#include "referee/referee.hpp"
#include "session/answer.hpp"

namespace lcp::testing {

referee::World for_referee(const BuiltWorld& built);

/// As a JSON controller.
std::string exported(const Question& question, const Policy& policy);

/// Whether the core's evaluation and the referee's agree in p, J, g and V.
bool agree(const Score& evaluated, const referee::Score& refereed);

}  // namespace lcp::testing
