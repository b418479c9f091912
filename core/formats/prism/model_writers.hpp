#pragma once

#include <string>

#include "session/answer.hpp"

namespace lcp {

/// The Markov chain of the answer's policy as a PRISM `dtmc`. The task holds on the runs that reach "success".
std::string write_chain_as_prism(const Answer& answer, const Limits& limits, Progress& progress);

/// The world as a PRISM `mdp` with the reward structure "cost". A comment at its top gives the task as a property.
std::string write_world_as_prism(const Question& question);

/// The same in Storm's explicit format.
std::string write_world_as_drn(const Question& question);

}  // namespace lcp
