#pragma once

#include "automata/translation.hpp"
#include "model/world.hpp"

namespace lcp {

/// Lets a task that is too large to translate whole get an automaton for the runs of this world alone. Any other run
/// may look like a violation to it, so it is only for those who know where the world's actions can lead.
///
/// The runs begin in `starts`, or if there are none, where the world does. The guide refers to the other arguments.
Guide guide_through(const World& world, const Limits& limits, Progress& progress, std::vector<Index> starts = {});

}  // namespace lcp
