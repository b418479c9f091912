#pragma once

#include <string>
#include <vector>

#include "session/draft.hpp"

namespace lcp {

// Two numbers for each location of a slice: the policy's action, and an overlay's value. NaN stands for nothing.

/// `visits` are needed for the overlay of that name only.
std::vector<float> view_layers(const Answer& answer, Configuration focus, const std::string& overlay,
                               const std::vector<double>& visits);

/// The policy at the start of a run, over the samples so far.
std::vector<float> learning_layers(const Question& question, const Policy& policy, const Counts& counts);

/// The actions alone, one number for each location.
std::vector<float> draft_layer(const DraftPicture& picture);

}  // namespace lcp
