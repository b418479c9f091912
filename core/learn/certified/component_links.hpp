#pragma once

#include "learn/certified/proof/proof.hpp"

namespace lcp {

/// The policy pays for its steps in a component until that is proved, and the proof needs pairs that it never takes:
/// those that lead back to where it was. Given what is paid by product state, this gives by pair what its support would
/// save.
Values worth_of_component_links(const Proof& proof, const Confidence& confidence, const Values& paid);

}  // namespace lcp
