#pragma once

#include <cstdint>
#include <optional>

namespace lcp {

enum class Method { paper };

/// The defaults of the tolerances are those of the paper's experiments.
struct LearnOptions {
  Method method = Method::paper;
  /// The most that may be drawn, in all or of each pair of state and action. Without either, the method decides.
  std::optional<std::uint64_t> samples = {};
  std::optional<std::uint64_t> samples_per_pair = {};
  std::uint64_t seed = 1;
  double epsilon_probability = 0.1;
  double epsilon_value = 3;
  double delta = 0.1;
  /// No transition is rarer. Defaults to the world's smallest probability.
  std::optional<double> beta = {};
  /// The paper's V-bar, a bound on J + lambda g. Defaults to an estimate from the samples.
  std::optional<double> value_bound = {};
};

}  // namespace lcp
