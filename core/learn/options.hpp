#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <limits>
#include <optional>
#include <string_view>

#include "model/world.hpp"

namespace lcp {

enum class Method : Index { certified, paper, lcrl, lcrl_shaped };

inline constexpr std::array<std::string_view, 4> method_names = {"certified", "paper", "lcrl", "lcrl-shaped"};

/// Where the learner may draw: anywhere, or only from where its own steps since a reset have led.
enum class Access : Index { any_state, episodes };

inline constexpr std::array<std::string_view, 2> access_names = {"any-state", "episodes"};

/// What the learner is told of the transitions: a bound on the rarest, which are possible, or also which are alike.
enum class Known : Index { beta, graph, rules };

inline constexpr std::array<std::string_view, 3> known_names = {"beta", "graph", "rules"};

/// The budget where none is given and the method has no point at which to stop.
inline constexpr std::uint64_t usual_samples_per_pair = 100;

/// Where no beta is known, the methods steer as if it were this, and promise nothing.
inline constexpr double assumed_beta = 0.1;

/// The defaults are those of the paper's Pacman.
struct QLearningOptions {
  double discount = 0.99;
  double learning_rate = 0.95;
  Index episode_steps = 100;
  /// When shaped, what a step that makes progress costs in place of 1. The saving is its reward.
  double shaped_cost = 0.1;
  /// What counts as progress, given the action and where it led. By default, any move of the automaton does.
  std::function<bool(Action, WorldState)> makes_progress = {};
};

/// The defaults of the tolerances are those of the paper's experiments.
struct LearnOptions {
  Method method = Method::certified;
  /// The most that may be drawn, or that a pair of state and action may have. Without either, the method decides.
  std::optional<std::uint64_t> samples = {};
  std::optional<std::uint64_t> samples_per_pair = {};
  std::uint64_t seed = 1;
  double epsilon_probability = 0.1;
  double epsilon_value = 3;  ///< Infinite to certify the chance alone.
  double delta = 0.1;
  /// No transition is rarer.
  std::optional<double> beta = {};
  /// The paper's V-bar, a bound on J + lambda g. Defaults to an estimate from the samples.
  std::optional<double> value_bound = {};
  QLearningOptions q_learning = {};
  /// Without one, episodes for a world that is only a simulator, and else any state.
  std::optional<Access> access = {};
  Known known = Known::beta;

  bool certifies_value() const { return epsilon_value < std::numeric_limits<double>::infinity(); }
};

}  // namespace lcp
