#include "learn/certified/candidate.hpp"
#include "learn/certified/estimate.hpp"
#include "learn/certified/forecast.hpp"
#include "learn/certified/sample_allocation.hpp"
#include "learn/certified/sampling.hpp"
#include "learn/pairs.hpp"
#include "learn/witness.hpp"
#include "plan/planner.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

class CertifiedLearner {
 public:
  CertifiedLearner(const LearningProblem& problem, Progress& progress)
      : problem_(problem),
        space_(problem.simulator.space()),
        progress_(progress),
        confidence_(problem),
        sampling_(problem, progress) {}

  Learned learn() {
    const LearnOptions& options = problem_.options;
    if (!problem_.obstacle.empty()) return learn_without_proof(problem_.obstacle);
    if (!options.beta && problem_.knowledge == nullptr && options.certifies_value()) {
      return learn_without_proof(
          "No beta is known: without a lower bound on the transitions' probabilities, no number of samples can prove "
          "anything about the value.");
    }
    Forecast forecast(problem_, confidence_);
    bool only_value_is_open = false;
    for (Index round = 0;; ++round) {
      // Sample, and see what the samples prove about the policy that they speak for.
      if (problem_.knowledge == nullptr) sampling_.explore(first_draws(round));
      if (const auto found = confidence_.update(problem_.counts); found != Confidence::Contradiction::nothing)
        return learn_without_proof(contradiction_text(found));
      const Candidate candidate = propose_and_prove(problem_, confidence_, leniency(only_value_is_open), progress_);
      const Proof& proof = candidate.proof;
      only_value_is_open = proof.probability_is_proved() && !proof.value_is_proved();
      if (problem_.observe) problem_.observe(so_far(proof.policy, certificate_of(proof, problem_)));
      if (problem_.witness != nullptr) show_to_witness(proof);

      // The bounds hold at all times, so any reason to stop will do.
      if (proof.bounds.met) return conclude(proof, {});
      const std::vector<Index> in_play = distinct_pairs(proof.pair_of_choice);
      // Whoever gives a budget wants the best policy that it buys, with a certificate or without.
      if (sampling_.has_budget()) {
        if (sampling_.samples_left() == 0) return conclude(proof, {});
      } else if (const auto reason = reason_to_stop(forecast, in_play)) {
        return conclude(proof, reason);
      }

      // Go on where the gaps come from.
      const GapAttribution gaps = attribute_gaps(candidate, problem_, confidence_);
      const bool drew = sampling_.draw(
          allocate_samples(gaps, confidence_, in_play, round_budget(round, gaps), sampling_.most_per_pair()));
      if ((!is_exact(confidence_.start()) && sampling_.draw_starts()) || drew) continue;
      if (options.samples_per_pair) return conclude(proof, {});
      return conclude(proof,
                      "Learning stopped early, as more samples would tell nothing new. The bounds stay open because "
                      "runs here are too long, or the tolerances too small, for the precision of the arithmetic.");
    }
  }

 private:
  std::string contradiction_text(Confidence::Contradiction contradiction) const {
    if (contradiction == Confidence::Contradiction::graph)
      return "The samples contradict the graph: they have a transition that the scenario does not allow.";
    if (contradiction == Confidence::Contradiction::rules)
      return "The samples contradict the rules: moves that should be alike are not.";
    return "The samples contradict beta = " + format_number(confidence_.beta()) +
           ": some transition is rarer than that.";
  }

  std::optional<std::string> reason_to_stop(Forecast& forecast, const std::vector<Index>& in_play) const {
    if (sampling_.samples_left() == 0) return "No more samples can be drawn, and the bounds have not closed.";
    if (!sampling_.is_stuck()) return forecast.reason_to_stop(in_play, progress_);
    return "Learning stopped early, as the episodes no longer get to the states whose samples are needed. Are they cut "
           "off too soon? With a budget of samples, it goes on trying.";
  }

  Learned so_far(Policy policy, Certificate certificate) const {
    return {std::move(policy), problem_.counts.total(), std::move(certificate)};
  }

  void show_to_witness(const Proof& proof) const {
    const auto interval_of = [&](Index pair, Index outcome) {
      const Knowledge* const told = problem_.knowledge;
      const WorldState state = problem_.counts.outcomes(pair)[outcome].state;
      return confidence_[pair].seen[told != nullptr ? told->place_of(pair, state) : outcome].probability;
    };
    const MaxProbabilityBounds chance = bound_max_probability(proof.product, proof.model, proof.components.proved,
                                                              proof.options, Tightness::everywhere, progress_);
    const RoundProof shown{
        .intervals = {.seen = interval_of, .unseen = [&](Index pair) { return confidence_[pair].unseen; }},
        .pessimistic_chance = chance.lower.values,
        .optimistic_chance = chance.upper.values,
        .proved = proof.components.proved,
        .possible = proof.components.possible};
    problem_.witness->see_round(so_far(proof.policy, certificate_of(proof, problem_)), problem_.counts, proof.product,
                                &shown);
  }

  Learned conclude(const Proof& proof, const std::optional<std::string>& warning) const {
    Learned learned = so_far(proof.policy, final_certificate_of(proof, problem_, confidence_, progress_));
    if (warning) learned.warnings.push_back({*warning, {"learning"}});
    return learned;
  }

  /// A cheaper policy whose chance only looks lower must get its turn, or it would never be sampled.
  double leniency(bool only_value_is_open) const {
    constexpr double usual_share = 0.25;  // Of epsilon_probability. The rest is for the gap between the bounds.
    return problem_.options.epsilon_probability *
           (only_value_is_open && sampling_.samples_left() > 0 ? 1 : usual_share);
  }

  /// Small rounds draw little past the point of proof, but each costs a proof of its own. So they are large while that
  /// point is far, if their samples mostly fix supports, which have to be paid for anyway. They stay small where draws
  /// are dear: a budget may end long before the proof, and in episodes a pair of no use may take many steps to get to.
  RoundBudget round_budget(Index round, const GapAttribution& gaps) const {
    constexpr double far_excess = 2;
    const bool draws_are_dear = sampling_.has_budget() || problem_.environment != nullptr;
    const bool is_large = gaps.excess > far_excess && problem_.knowledge == nullptr && !draws_are_dear;
    // As shares of the samples so far. Rounds grow if the proof is long in coming.
    const double usual_most = is_large ? 0.5 : 0.12;
    constexpr double usual_least = 0.01;
    constexpr double most_growth = 2;
    constexpr double patient_rounds = 120;
    constexpr double rounds_per_extra_growth = 8;
    // They shrink as the budget ends, so that the last policy has been tested, but not to nothing.
    constexpr double share_of_budget_left = 0.25;
    constexpr double one_in_drawn_at_least = 200;
    constexpr double fewest_samples = 16;
    const auto total = static_cast<double>(problem_.counts.total());
    const double impatience = 1 + std::max(0.0, round - patient_rounds) / rounds_per_extra_growth;
    const double affordable =
        std::max(share_of_budget_left * static_cast<double>(sampling_.samples_left()), total / one_in_drawn_at_least);
    const auto samples_for = [&](double growth) {
      const double wanted = std::min(std::min(most_growth, growth) * total, affordable);
      return std::min(sampling_.samples_left(), static_cast<std::uint64_t>(std::max(fewest_samples, wanted)));
    };
    const std::uint64_t most = samples_for(usual_most * impatience);
    return {.least = std::min(most, samples_for(usual_least * impatience * impatience)),
            .most = most,
            .least_worth = is_large ? 0.05 : 0.3,
            .stage_growth = draws_are_dear ? 3.0 : 12.0};
  }

  /// One draw of a new pair shows one successor, so a long corridor would open by a state or two a round. Pairs that
  /// turn up late get more.
  std::uint64_t first_draws(Index round) const {
    constexpr Index rounds_per_extra_draw = 12;
    const std::uint64_t draws = std::min<std::uint64_t>(1 + round / rounds_per_extra_draw, sampling_.most_per_pair());
    return static_cast<std::uint64_t>(std::min(confidence_.draws_for_support(), static_cast<double>(draws)));
  }

  /// With no bounds to steer by, samples are spread evenly, and the policy is the best for their frequencies.
  Learned learn_without_proof(const std::string& obstacle) {
    const LearnOptions& options = problem_.options;
    const std::uint64_t most =
        options.samples_per_pair.value_or(options.samples ? limit::samples : usual_samples_per_pair);
    for (std::uint64_t level = 2;; level = std::min(limit::samples, level + (level + 1) / 2)) {
      sampling_.explore(1);
      const World estimate = problem_.counts.estimate(space_);
      const Product product =
          build_product(estimate, problem_.automaton, Extent::reachable, problem_.limits, progress_);
      Learned learned = so_far(
          make_plan(estimate, problem_.automaton, {problem_.lambda, problem_.gain_slack}, problem_.limits, progress_)
              .policy,
          {.obstacle = obstacle});
      if (problem_.observe) problem_.observe(learned);
      if (problem_.witness != nullptr) problem_.witness->see_round(learned, problem_.counts, product, nullptr);
      const std::vector<Index> pairs = distinct_pairs(pairs_of_choices(product, space_));
      std::uint64_t left = sampling_.samples_left();
      std::vector<PairRequest> requests;
      for (const Index place : indices_of(pairs)) {
        const std::uint64_t lacking =
            std::min(level, most) - std::min({level, most, problem_.counts.samples(pairs[place])});
        const std::uint64_t still_to_serve = pairs.size() - place;
        requests.push_back({pairs[place], std::min(lacking, (left + still_to_serve - 1) / still_to_serve)});
        left -= requests.back().count;
      }
      if (!sampling_.has_budget() && sampling_.is_stuck()) return learned;
      if (!sampling_.draw(requests) && (level >= most || sampling_.samples_left() == 0 || pairs.empty()))
        return learned;
    }
  }

  const LearningProblem& problem_;
  const StateSpace& space_;
  Progress& progress_;
  Confidence confidence_;
  Sampling sampling_;
};

}  // namespace

Learned learn_certified(const LearningProblem& problem, Progress& progress) {
  return CertifiedLearner(problem, progress).learn();
}

}  // namespace lcp
