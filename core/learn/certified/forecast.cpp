#include "learn/certified/forecast.hpp"

#include "learn/certified/candidate.hpp"
#include "learn/certified/estimate.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

/// A forecast costs as much as a round, and a new one says little until the estimate has changed.
constexpr double growth_between_looks = 10;
/// Between the two that real rounds use.
constexpr double leniency_per_epsilon = 0.5;
/// Of each pair. With fewer, noise can make an estimate mix far more slowly than the world does.
constexpr std::uint64_t samples_to_trust = 10'000;

}  // namespace

Counts Forecast::counts_at_the_limit() const {
  const StateSpace& space = problem_.simulator.space();
  const auto [estimated_space, estimate] = plausible_estimate(confidence_, space);
  constexpr double largest_total = 1e19;  // Fits in 64 bits.
  const double each =
      std::min(static_cast<double>(problem_.simulator.most_samples()), largest_total / space.pair_count());
  Counts counts(space.pair_count());
  const auto share = [&](double probability) { return static_cast<std::uint64_t>(std::ceil(each * probability)); };
  for (const Index pair : indices(space.pair_count())) {
    for (const Index transition : estimate.transitions(pair))
      counts.add(pair, {{WorldState{estimate.target[transition]}, share(estimate.probability[transition])}});
  }
  for (const auto [start, probability] : estimated_space.initial) counts.add_start({start, share(probability)});
  return counts;
}

std::optional<std::string> Forecast::reason_to_stop(const std::vector<Index>& pairs_in_play, Progress& progress) {
  const auto samples = static_cast<double>(problem_.counts.total() + problem_.counts.resets());
  const auto is_trusted = [&](Index pair) {
    return is_exact(confidence_[pair]) || confidence_[pair].samples >= samples_to_trust;
  };
  // Episodes may hardly ever get to some pairs.
  const bool has_waited_long =
      problem_.environment != nullptr && samples >= growth_between_looks * samples_to_trust * count_of(pairs_in_play);
  if (samples < growth_between_looks * samples_at_last_look_ ||
      !(has_waited_long || std::all_of(pairs_in_play.begin(), pairs_in_play.end(), is_trusted)))
    return std::nullopt;
  samples_at_last_look_ = samples;

  Confidence confidence(problem_);
  if (confidence.update(counts_at_the_limit()) != Confidence::Contradiction::nothing) return std::nullopt;
  const Proof at_best =
      propose_and_prove(problem_, confidence, leniency_per_epsilon * problem_.options.epsilon_probability, progress)
          .proof;
  const bool is_hopeless = !at_best.bounds.met;
  if (!std::exchange(was_hopeless_, is_hopeless) || !is_hopeless) return std::nullopt;

  const std::string opening = "Learning stopped early, as the bounds will not close: with all the " +
                              format_count(static_cast<double>(problem_.simulator.most_samples())) +
                              " samples that can be drawn, ";
  const std::string advice = " With a budget of samples, it goes on improving the policy.";
  if (confidence.draws_for_support() == infinity) {
    return opening + "a loop could still have a way out that was never seen. State beta, or give the task a deadline." +
           advice;
  }
  if (confidence.draws_for_support() > static_cast<double>(problem_.simulator.most_samples()))
    return opening + "a transition as rare as beta = " + format_number(confidence.beta()) + " could stay unseen." +
           advice;
  const bool on_chance = !at_best.probability_is_proved();
  const double gap = on_chance ? at_best.probability_gap() : at_best.value_gap();
  return opening + "those on the " + (on_chance ? "chance" : "value") + " would stay " +
         (std::isfinite(gap) ? "about " + format_number(gap, 2) : "infinitely far") +
         " apart. Runs here are too long, or costs too large, for so small an " +
         (on_chance ? "epsilon_probability." : "epsilon_value.") + advice;
}

}  // namespace lcp
