#pragma once

#include "explain/losses.hpp"
#include "explain/task_diagnosis.hpp"

namespace lcp {

/// The answer to "why?".
struct Explanation {
  std::optional<Impossibility> impossibility;
  std::optional<Losses> losses;
  Warnings trivialities;
};

/// Explaining solves related questions, so beyond this many product states it waits to be asked.
inline constexpr Index most_states_explained_unasked = 20'000;

Explanation explain(const Solution& solution, const Limits& limits, Progress& progress);

}  // namespace lcp
