#pragma once

#include <cstddef>
#include <cstdint>

namespace lcp {

/// The limits that a caller may change. They guard time and memory.
struct Limits {
  std::size_t states = 10'000'000;  ///< Of the world, and of its product with the automaton.
  std::size_t automaton_states = 100'000;
  std::size_t file_mebibytes = 256;
  /// Of an automaton that has only the states that one world reaches. They are far cheaper to make.
  std::size_t reached_automaton_states = 1'000'000;

  /// A few movers give each state thousands of successors, so states alone do not bound memory.
  std::size_t transitions() const {
    constexpr std::uint64_t least = 10'000'000;
    constexpr std::uint64_t most = 4'000'000'000;
    const std::uint64_t scaled = std::uint64_t{states} * 15;
    return static_cast<std::size_t>(scaled < least ? least : scaled > most ? most : scaled);
  }
};

/// Fixed limits. Those on nesting keep recursion within the small stack of a Web Worker.
namespace limit {

/// Indices have 32 bits.
inline constexpr std::size_t highest_limit = 1'000'000'000;
inline constexpr std::size_t json_nesting = 64;
inline constexpr std::size_t task_bytes = 100'000;
inline constexpr std::size_t task_nesting = 200;
inline constexpr std::size_t task_labels = 256;
/// Of a task in a world whose states are not all known: its automaton must read every set of them.
inline constexpr std::size_t labels_of_unknown_states = 12;
inline constexpr std::size_t time_bound = 1000;
inline constexpr std::size_t property_file_bytes = 1'000'000;
inline constexpr std::size_t properties = 1000;
/// Of labels, and of reward structures.
inline constexpr std::size_t explicit_names = 1000;
inline constexpr std::size_t picture_pixels = 100'000'000;
inline constexpr std::size_t reward_machine_bytes = 1'000'000;
inline constexpr std::size_t expression_nesting = 500;
inline constexpr std::size_t expression_work = 1'000'000;
inline constexpr std::size_t renamed_bytes = 64'000'000;
inline constexpr std::size_t acceptance_sets = 256;
inline constexpr std::size_t task_parts = 2400;
inline constexpr std::size_t running_bounds = 1200;
inline constexpr std::size_t formula_nodes = 1'000'000;
inline constexpr std::size_t decision_nodes = 12'000'000;
inline constexpr std::size_t automaton_edges = 8'000'000;
inline constexpr std::size_t jumps_per_state = 4096;
inline constexpr std::size_t grid_side = 4096;
inline constexpr std::size_t movers = 32;
inline constexpr std::size_t horizon = 1'000'000;
/// Larger counts are not exact in JSON or JavaScript.
inline constexpr std::uint64_t samples = (std::uint64_t{1} << 53U) - 1;
inline constexpr auto whole_number = static_cast<double>(samples);
/// Of samples that are drawn one at a time.
inline constexpr std::uint64_t single_draws = 2'000'000'000;
/// Of a cost and of lambda: their sums and products must stay far from overflow.
inline constexpr double cost = 1e15;
}  // namespace limit

}  // namespace lcp
