#pragma once

#include <optional>
#include <vector>

#include "explain/solution.hpp"

namespace lcp {

// A picture shows one slice of a policy: the agent anywhere, and all else as in one configuration, the *focus*.

/// A configuration in `state`, with the automaton state of `near` if that can occur there.
Configuration configuration_in(const Solution& solution, WorldState state, Configuration near);

/// The policy's likeliest action in `state` with the memory of `focus`. Nothing if that cannot occur, or if the policy
/// sees no way to succeed from there.
std::optional<Action> shown_action(const Solution& solution, WorldState state, Configuration focus);

/// The same for any policy, whether or not the product state can occur.
std::optional<Action> likeliest_action(const Policy& policy, const Automaton& automaton, const StateSpace& space,
                                       WorldState state, Configuration focus);

/// For each location of a slice, the samples of all states in which the agent stands there.
std::vector<double> samples_by_location(const BuiltWorld& built, const std::vector<std::uint64_t>& samples_by_pair);

/// A configuration with the automaton in `automaton_state`, and the movers as in `near` if that can be. Nothing if no
/// run gets there.
std::optional<Configuration> configuration_with(const Solution& solution, AutomatonState automaton_state,
                                                WorldState near);

/// By the plan's product states, the expected visits in the first `steps` steps.
std::vector<double> expected_visits(const Solution& solution, Index steps, const Limits& limits, Progress& progress);

/// For each automaton state and mode in which the policy acts, the first configuration that a run can meet.
std::vector<Configuration> stages_of(const Solution& solution, const Limits& limits, Progress& progress);

}  // namespace lcp
