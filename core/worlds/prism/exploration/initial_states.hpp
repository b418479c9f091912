#pragma once

#include "support/limits.hpp"
#include "worlds/prism/packed_states.hpp"

namespace lcp::prism {

/// Numbers the model's initial states. Throws `InputError` if there is none.
void add_initial_states(const Model& model, const Limits& limits, const Packing& packing, PackedStates& states);

}  // namespace lcp::prism
