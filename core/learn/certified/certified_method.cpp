#include "learn/certified/candidate.hpp"
#include "learn/certified/forecast.hpp"
#include "learn/certified/sample_allocation.hpp"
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
        confidence_(space_, problem.options.beta.value_or(assumed_beta), problem.options.delta) {
    budget_ = std::min(problem.options.samples.value_or(problem.simulator.most_samples()),
                       limit::samples - problem.counts.total());
  }

  Learned learn() {
    const LearnOptions& options = problem_.options;
    if (!problem_.obstacle.empty()) return learn_without_proof(problem_.obstacle);
    if (!options.beta) {
      return learn_without_proof(
          "No beta is known: without a lower bound on the transitions' probabilities, no number of samples can prove "
          "anything.");
    }
    Forecast forecast(problem_, confidence_);
    bool only_value_is_open = false;
    for (Index round = 0;; ++round) {
      // Sample, and see what the samples prove about the policy that they speak for.
      explore(first_draws(round));
      if (!confidence_.update(problem_.counts)) {
        return learn_without_proof("The samples contradict beta = " + format_number(confidence_.beta()) +
                                   ": some transition is rarer than that.");
      }
      const Proof proof =
          propose_and_prove(problem_, problem_.counts, confidence_, leniency(only_value_is_open), progress_);
      only_value_is_open = proof.probability_is_proved() && !proof.value_is_proved();
      if (problem_.observe) problem_.observe({proof.policy, problem_.counts.total(), certificate_of(proof, problem_)});
      if (problem_.witness != nullptr) show_to_witness(proof);

      // The bounds hold at all times, so any reason to stop will do.
      if (proof.bounds.met || (budget_ == 0 && has_budget())) return conclude(proof, {});
      if (budget_ == 0) return conclude(proof, "No more samples can be drawn, and the bounds have not closed.");
      const std::vector<Index> in_play = distinct_pairs(proof.pair_of_choice);
      // Whoever gives a budget wants the best policy that it buys, with a certificate or without.
      if (const auto reason = has_budget() ? std::nullopt : forecast.reason_to_stop(in_play, progress_))
        return conclude(proof, reason);

      // Go on where the gaps come from.
      const GapAttribution gaps = attribute_gaps(proof, problem_.automaton, confidence_);
      if (draw(allocate_samples(gaps, confidence_, in_play, round_budget(round), most_per_pair())) > 0) continue;
      if (options.samples_per_pair) return conclude(proof, {});
      return conclude(proof,
                      "Learning stopped early, as more samples would tell nothing new. The bounds stay open because "
                      "runs here are too long, or the tolerances too small, for the precision of the arithmetic.");
    }
  }

 private:
  void show_to_witness(const Proof& proof) const {
    const RoundProof shown{
        .intervals = {.seen = [&](Index pair, Index outcome) { return confidence_[pair].seen[outcome]; },
                      .unseen = [&](Index pair) { return confidence_[pair].unseen; }},
        .pessimistic_chance = proof.max_probability.lower.values,
        .optimistic_chance = proof.max_probability.upper.values,
        .proved = proof.components.proved,
        .possible = proof.components.possible};
    problem_.witness->see_round({proof.policy, problem_.counts.total(), certificate_of(proof, problem_)},
                                problem_.counts, proof.product, &shown);
  }

  Learned conclude(const Proof& proof, const std::optional<std::string>& warning) const {
    Learned learned{proof.policy, problem_.counts.total(),
                    final_certificate_of(proof, problem_, confidence_, progress_)};
    if (warning) learned.warnings.push_back({*warning, {"learning"}});
    return learned;
  }

  /// A cheaper policy whose chance only looks lower must get its turn, or it would never be sampled.
  double leniency(bool only_value_is_open) const {
    constexpr double usual_share = 0.25;  // Of epsilon_probability. The rest is for the gap between the bounds.
    return problem_.options.epsilon_probability * (only_value_is_open && budget_ > 0 ? 1 : usual_share);
  }

  bool has_budget() const { return problem_.options.samples || problem_.options.samples_per_pair; }
  std::uint64_t most_per_pair() const { return problem_.options.samples_per_pair.value_or(limit::samples); }

  /// Small rounds draw little past the point of proof, but each costs a proof of its own.
  std::uint64_t round_budget(Index round) const {
    // As shares of the samples so far. Rounds grow if the proof is long in coming.
    constexpr double usual_growth = 0.12;
    constexpr double most_growth = 2;
    constexpr double patient_rounds = 60;
    constexpr double rounds_per_extra_growth = 8;
    // They shrink as the budget ends, so that the last policy has been tested, but not to nothing.
    constexpr double share_of_budget_left = 0.25;
    constexpr double one_in_drawn_at_least = 200;
    constexpr double fewest_samples = 16;
    const auto total = static_cast<double>(problem_.counts.total());
    const double growth =
        std::min(most_growth, usual_growth * (1 + std::max(0.0, round - patient_rounds) / rounds_per_extra_growth));
    const double affordable =
        std::max(share_of_budget_left * static_cast<double>(budget_), total / one_in_drawn_at_least);
    return std::min(budget_,
                    static_cast<std::uint64_t>(std::max(fewest_samples, std::min(growth * total, affordable))));
  }

  std::uint64_t draw(const std::vector<PairRequest>& requests) {
    const std::uint64_t before = problem_.counts.total();
    draw_into(problem_.counts, problem_.simulator, requests, progress_);
    budget_ -= problem_.counts.total() - before;
    return problem_.counts.total() - before;
  }

  /// One draw of a new pair shows one successor, so a long corridor would open by a state or two a round. Pairs that
  /// turn up late get more.
  std::uint64_t first_draws(Index round) const {
    constexpr Index rounds_per_extra_draw = 12;
    const std::uint64_t draws = std::min<std::uint64_t>(1 + round / rounds_per_extra_draw, most_per_pair());
    return static_cast<std::uint64_t>(std::min(confidence_.draws_for_support(), static_cast<double>(draws)));
  }

  /// Tries every untried action, wherever the samples show that the agent can be with its task still alive.
  void explore(std::uint64_t draws) {
    progress_.begin("Sampling");
    ProductStateNumbering seen;
    const auto arrive = [&](AutomatonState automaton_state, WorldState state) {
      const AutomatonState next = problem_.automaton.read(automaton_state, space_.letter_at(state)).target;
      if (next != AutomatonState::violated) seen.number({space_.representative(state), next});
    };
    for (const auto start : space_.initial) arrive(AutomatonState::initial, start.state);
    for (IndexRange layer{0, seen.size()}; !layer.empty(); layer = {layer.last, seen.size()}) {
      if (seen.size() > problem_.limits.states)
        refuse_states("The product of the world and the task's automaton", problem_.limits);
      std::vector<Index> untried;
      for (const Index number : layer) {
        for (const Index pair : space_.pairs(seen[number].world))
          untried.push_back(problem_.counts.samples(pair) == 0 ? pair : none);
      }
      std::uint64_t left = budget_;
      std::vector<PairRequest> requests;
      for (const Index pair : distinct_pairs(std::move(untried))) {
        requests.push_back({pair, std::min(draws, left)});
        left -= requests.back().count;
      }
      draw(requests);
      for (const Index number : layer) {
        const ProductState here = seen[number];
        for (const AutomatonState target : problem_.automaton[here.automaton].jumps) seen.number({here.world, target});
        for (const Index pair : space_.pairs(here.world)) {
          for (const Outcome outcome : problem_.counts.outcomes(pair)) arrive(here.automaton, outcome.state);
        }
      }
    }
  }

  /// With no bounds to steer by, samples are spread evenly, and the policy is the best for their frequencies.
  Learned learn_without_proof(const std::string& obstacle) {
    const LearnOptions& options = problem_.options;
    const std::uint64_t most =
        options.samples_per_pair.value_or(options.samples ? limit::samples : usual_samples_per_pair);
    for (std::uint64_t level = 2;; level += (level + 1) / 2) {
      explore(1);
      const World estimate = problem_.counts.estimate(space_);
      const Product product =
          build_product(estimate, problem_.automaton, Extent::reachable, problem_.limits, progress_);
      Learned learned{
          make_plan(estimate, problem_.automaton, {problem_.lambda, problem_.gain_slack}, problem_.limits, progress_)
              .policy,
          problem_.counts.total(), Certificate{.obstacle = obstacle}};
      if (problem_.observe) problem_.observe(learned);
      if (problem_.witness != nullptr) problem_.witness->see_round(learned, problem_.counts, product, nullptr);
      const std::vector<Index> pairs = distinct_pairs(pairs_of_choices(product, space_));
      std::uint64_t left = budget_;
      std::vector<PairRequest> requests;
      for (const Index place : indices_of(pairs)) {
        const std::uint64_t lacking =
            std::min(level, most) - std::min({level, most, problem_.counts.samples(pairs[place])});
        const std::uint64_t still_to_serve = pairs.size() - place;
        requests.push_back({pairs[place], std::min(lacking, (left + still_to_serve - 1) / still_to_serve)});
        left -= requests.back().count;
      }
      if (draw(requests) == 0 && (level >= most || budget_ == 0 || pairs.empty())) return learned;
    }
  }

  const LearningProblem& problem_;
  const StateSpace& space_;
  Progress& progress_;
  Confidence confidence_;
  std::uint64_t budget_;
};

}  // namespace

Learned learn_certified(const LearningProblem& problem, Progress& progress) {
  return CertifiedLearner(problem, progress).learn();
}

}  // namespace lcp
