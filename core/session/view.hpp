#pragma once

#include <optional>
#include <vector>

#include "session/answer.hpp"
#include "worlds/grid_legend.hpp"
#include "worlds/prism/prism_legend.hpp"

namespace lcp {

// A picture shows one slice of a policy: the agent anywhere, and all else as in one position, the *focus*.

/// Null unless the world is a grid.
const GridLegend* grid_of(const Question& question);

/// Null unless the world is a PRISM model.
const prism::PrismLegend* model_of(const Question& question);

/// In a PRISM model, a position with these values, and with the task of `near` if that can be. Nothing if no run gets
/// there.
std::optional<Position> position_with_values(const Answer& answer, const prism::Valuation& values, Position near);

/// The world states of the slice: for a grid by cell, with nothing for a cell that cannot occur; else all of them.
std::vector<std::optional<WorldState>> slice_through(const Question& question, WorldState focus);

/// The policy's likeliest action in `state` with the memory of `focus`. Nothing if that cannot occur, or if the policy
/// sees no way to succeed from there.
std::optional<Action> shown_action(const Answer& answer, WorldState state, Position focus);

/// The same for any policy, whether or not the situation can occur.
std::optional<Action> likeliest_action(const Question& question, const Policy& policy, WorldState state,
                                       Position focus);

/// For each spot of a slice, the samples of all states in which the agent stands there.
std::vector<double> samples_by_spot(const Question& question, const std::vector<std::uint64_t>& samples_by_pair);

/// A position with the automaton in `task`, and the movers as in `near` if that can be. Nothing if no run gets there.
std::optional<Position> position_with(const Answer& answer, AutomatonState task, WorldState near);

/// By the plan's situations, the expected visits in the first `steps` steps.
std::vector<double> expected_visits(const Answer& answer, Index steps, const Limits& limits, Progress& progress);

/// For each automaton state and mode in which the policy acts, the first position that a run can meet.
std::vector<Position> stages_of(const Answer& answer, const Limits& limits, Progress& progress);

}  // namespace lcp
