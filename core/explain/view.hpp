#pragma once

#include <optional>
#include <vector>

#include "session/answer.hpp"
#include "worlds/grid/grid_info.hpp"
#include "worlds/prism/prism_info.hpp"

namespace lcp {

// A picture shows one slice of a policy: the agent anywhere, and all else as in one configuration, the *focus*.

/// Null unless the world is a grid.
const GridInfo* grid_of(const Question& question);

/// Null unless the world is a PRISM model.
const prism::PrismInfo* model_of(const Question& question);

/// In a PRISM model, a configuration with these values, and with the task of `near` if that can be. Nothing if no run
/// gets there.
std::optional<Configuration> configuration_with_values(const Answer& answer, const prism::Valuation& values,
                                                       Configuration near);

/// The world states of the slice: for a grid by cell, with nothing for a cell that cannot occur; else all of them.
std::vector<std::optional<WorldState>> slice_through(const Question& question, WorldState focus);

/// The policy's likeliest action in `state` with the memory of `focus`. Nothing if that cannot occur, or if the policy
/// sees no way to succeed from there.
std::optional<Action> shown_action(const Answer& answer, WorldState state, Configuration focus);

/// The same for any policy, whether or not the product state can occur.
std::optional<Action> likeliest_action(const Question& question, const Policy& policy, WorldState state,
                                       Configuration focus);

/// For each location of a slice, the samples of all states in which the agent stands there.
std::vector<double> samples_by_location(const Question& question, const std::vector<std::uint64_t>& samples_by_pair);

/// A configuration with the automaton in `automaton_state`, and the movers as in `near` if that can be. Nothing if no
/// run gets there.
std::optional<Configuration> configuration_with(const Answer& answer, AutomatonState automaton_state, WorldState near);

/// By the plan's product states, the expected visits in the first `steps` steps.
std::vector<double> expected_visits(const Answer& answer, Index steps, const Limits& limits, Progress& progress);

/// For each automaton state and mode in which the policy acts, the first configuration that a run can meet.
std::vector<Configuration> stages_of(const Answer& answer, const Limits& limits, Progress& progress);

}  // namespace lcp
