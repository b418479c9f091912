#include "learn/certified/forecast.hpp"
#include "learn/paper/plausible_boxes.hpp"
#include "plan/planner.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

/// A round adds this share to the samples, so that little is drawn past the point of proof.
constexpr double growth = 0.12;

/// With an automaton that is not good for MDPs, a policy may do better than the product shows, and by any amount.
Certificate lower_bounds_on_chance_only(const Certificate& bounds) {
  Certificate weakened;
  weakened.policy_probability.lower = bounds.policy_probability.lower;
  weakened.max_probability.lower = bounds.max_probability.lower;
  weakened.obstacle =
      "The automaton is nondeterministic and may not be good for MDPs, so nothing is known about the best chance. Give "
      "the task as a formula, or as a deterministic automaton.";
  return weakened;
}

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
    bool cost_is_the_trouble = false;
    for (Index round = 0;; ++round) {
      // A cheaper policy whose chance only looks lower must get its turn, or it would never be sampled.
      const double leniency = options.epsilon_probability * (cost_is_the_trouble && budget_ > 0 ? 1 : 0.25);
      explore(first_draws(round));
      if (!confidence_.update(problem_.counts)) {
        return learn_without_proof("The samples contradict beta = " + format_number(confidence_.beta()) +
                                   ": some transition is rarer than that.");
      }
      const Assessment now(problem_, problem_.counts, confidence_, leniency, progress_);
      cost_is_the_trouble = !now.chance_is_open() && now.value_is_open();
      if (problem_.observe) problem_.observe(result_of(now, now.bounds()));
      if (now.bounds().met || (budget_ == 0 && has_budget())) return conclude(now, {});
      if (budget_ == 0) return conclude(now, "No more samples can be drawn, and the bounds have not closed.");

      const std::vector<Index> in_play = now.pairs_in_play();
      // Whoever gives a budget wants the best policy that it buys, with a certificate or without.
      if (const auto reason = has_budget() ? std::nullopt : forecast.reason_to_stop(in_play, progress_))
        return conclude(now, reason);
      if (draw(now.attention().allocate(round_budget(round), in_play, most_per_pair())) > 0) continue;
      if (options.samples_per_pair) return conclude(now, {});
      return conclude(now,
                      "Learning stopped early, as more samples would tell nothing new. The bounds stay open because "
                      "runs here are too long, or the tolerances too small, for the precision of the arithmetic.");
    }
  }

 private:
  Learned result_of(const Assessment& now, const Certificate& bounds) const {
    return {now.policy(), problem_.counts.total(),
            problem_.automaton.is_good_for_mdps ? bounds : lower_bounds_on_chance_only(bounds)};
  }

  Learned conclude(const Assessment& last, const std::optional<std::string>& warning) const {
    Certificate bounds = last.bounds();
    if (bounds.optimal_value.upper == infinity) bounds.optimal_value.upper = last.most_optimal_value();
    Learned learned = result_of(last, bounds);
    if (warning) learned.warnings.push_back({*warning, {"learning"}});
    return learned;
  }

  bool has_budget() const { return problem_.options.samples || problem_.options.samples_per_pair; }
  std::uint64_t most_per_pair() const { return problem_.options.samples_per_pair.value_or(limit::samples); }

  /// Rounds grow if the proof is long in coming, and shrink as the budget ends, so that the last policy has been
  /// tested.
  std::uint64_t round_budget(Index round) const {
    const auto total = static_cast<double>(problem_.counts.total());
    const double share = std::min(2.0, growth * (1 + std::max(0.0, round - 60.0) / 8));
    const double wanted = std::min(share * total, std::max(static_cast<double>(budget_) / 4, total / 200));
    return std::min(budget_, static_cast<std::uint64_t>(std::max(16.0, wanted)));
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
