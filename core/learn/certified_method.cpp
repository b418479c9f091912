#include "learn/candidate.hpp"
#include "learn/learner.hpp"
#include "learn/plausible.hpp"
#include "learn/policy_bounds.hpp"
#include "plan/planner.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

/// A round adds this share to the samples, so that little is drawn past the point of proof.
constexpr double growth = 0.12;

BoundOptions bound_options(const Lesson& lesson) {
  const Values& costs = lesson.simulator.outline().cost;
  const auto [least, largest] = std::minmax_element(costs.begin(), costs.end());
  return {lesson.lambda, lesson.options.epsilon_probability, lesson.options.epsilon_value, *least, *largest};
}

/// Widens bounds by more than rounding can have narrowed them.
Interval rounded_out(Interval interval, double most) {
  constexpr double roundoff = 1e-11;
  return {interval.lower == most ? most : std::min(most, interval.lower * (1 - roundoff)),
          std::min(most, interval.upper * (1 + roundoff))};
}

class CertifiedLearner {
 public:
  CertifiedLearner(const Lesson& lesson, Progress& progress)
      : lesson_(lesson),
        outline_(lesson.simulator.outline()),
        options_(bound_options(lesson)),
        progress_(progress),
        confidence_(outline_, lesson.options.beta.value_or(assumed_beta), lesson.options.delta) {
    budget_ = std::min(lesson.options.samples.value_or(lesson.simulator.most_samples()),
                       limit::samples - lesson.counts.total());
  }

  Learned learn() {
    bool cost_is_the_trouble = false;
    for (Index round = 0;; ++round) {
      // A cheaper policy whose chance only looks lower must get its turn, or it would never be sampled.
      const double leniency = options_.epsilon_probability * (cost_is_the_trouble && budget_ > 0 ? 1 : 0.25);
      const World estimate = explore();
      if (!lesson_.options.beta)
        return learn_without_proof(
            "No beta is known: without a lower bound on the transitions' probabilities, no number of samples can prove "
            "anything.");
      if (!confidence_.update(lesson_.counts))
        return learn_without_proof("The samples contradict beta = " + format_number(confidence_.beta()) +
                                   ": some transition is rarer than that.");
      const Product product = build_product(estimate, lesson_.automaton, Extent::reachable, lesson_.limits, progress_);
      const std::vector<Index> pairs = pairs_of_choices(product, outline_);
      const OptimumBounds optimum(product, lesson_.automaton, with_intervals(product, pairs, confidence_), options_,
                                  progress_);
      Learned learned{propose_policy(product, outline_, pairs, confidence_, optimum.unrefuted(), options_,
                                     lesson_.gain_slack, leniency, progress_),
                      lesson_.counts.total()};
      const PolicyBounds policy(estimate, Controller(learned.policy, lesson_.automaton, outline_), confidence_,
                                options_, lesson_.limits, progress_);

      Certificate proof = certificate_of(optimum, policy);
      const bool chance_is_open =
          proof.max_probability.upper - proof.policy_probability.lower > options_.epsilon_probability;
      const bool value_is_open = !(proof.policy_value.upper - proof.optimal_value.lower <= options_.epsilon_value);
      cost_is_the_trouble = !chance_is_open && value_is_open;
      proof.met = !chance_is_open && !value_is_open;
      learned.certificate = proof;
      if (lesson_.observe) lesson_.observe(learned);

      Attention attention(confidence_, outline_.pair_count());
      if (!proof.met && budget_ > 0) {
        policy.doubt(attention);
        if (chance_is_open) policy.blame_probability(attention);
        if (chance_is_open) optimum.blame_probability(attention);
        if (value_is_open) policy.blame_value(attention);
        if (value_is_open) optimum.blame_value(attention);
        if (draw(attention.allocate(round_budget(round), distinct_pairs(pairs), most_per_pair())) > 0) continue;
      }
      if (!proof.met && budget_ > 0 && !lesson_.options.samples_per_pair) {
        learned.warnings.push_back(
            {"More samples would tell nothing new, but this world mixes too slowly for the bounds to close.",
             {"learning"}});
      }
      if (proof.optimal_value.upper == infinity) {
        const double situations = static_cast<double>(outline_.state_count()) * count_of(lesson_.automaton.states);
        learned.certificate->optimal_value.upper = optimum.most_value(confidence_.beta(), situations) * (1 + 1e-11);
      }
      return learned;
    }
  }

 private:
  std::uint64_t most_per_pair() const { return lesson_.options.samples_per_pair.value_or(limit::samples); }

  /// Rounds grow if the proof is long in coming, and shrink as the budget ends, so that the last policy has been
  /// tested.
  std::uint64_t round_budget(Index round) const {
    const auto total = static_cast<double>(lesson_.counts.total());
    const double share = std::min(2.0, growth * (1 + std::max(0.0, round - 60.0) / 8));
    const double wanted = std::min(share * total, std::max(static_cast<double>(budget_) / 4, total / 200));
    return std::min(budget_, static_cast<std::uint64_t>(std::max(16.0, wanted)));
  }

  std::uint64_t draw(const std::vector<PairRequest>& requests) {
    const std::uint64_t before = lesson_.counts.total();
    draw_into(lesson_.counts, lesson_.simulator, requests, progress_);
    budget_ -= lesson_.counts.total() - before;
    return lesson_.counts.total() - before;
  }

  /// Tries every action once, wherever the samples show that the agent can be with its task still alive.
  World explore() {
    progress_.begin("Sampling");
    SituationNumbering seen;
    const auto arrive = [&](AutomatonState task, WorldState state) {
      const AutomatonState next = lesson_.automaton.read(task, outline_.letter_at(state)).target;
      if (next != AutomatonState::violated) seen.number({state, next});
    };
    for (const auto start : outline_.initial) arrive(AutomatonState::initial, start.state);
    for (IndexRange layer{0, seen.size()}; !layer.empty(); layer = {layer.last, seen.size()}) {
      if (seen.size() > lesson_.limits.states)
        refuse_states("The product of the world and the task's automaton", lesson_.limits);
      std::vector<Index> untried;
      for (const Index number : layer) {
        for (const Index pair : outline_.pairs(seen[number].world))
          untried.push_back(lesson_.counts.samples(pair) == 0 ? pair : none);
      }
      untried = distinct_pairs(std::move(untried));
      untried.resize(static_cast<std::size_t>(std::min<std::uint64_t>(untried.size(), budget_)));
      std::vector<PairRequest> requests;
      requests.reserve(untried.size());
      for (const Index pair : untried) requests.push_back({pair, 1});
      draw(requests);
      for (const Index number : layer) {
        const Situation here = seen[number];
        for (const AutomatonState target : lesson_.automaton[here.task].jumps) seen.number({here.world, target});
        for (const Index pair : outline_.pairs(here.world)) {
          for (const Outcome outcome : lesson_.counts.outcomes(pair)) arrive(here.task, outcome.state);
        }
      }
    }
    return lesson_.counts.estimate(outline_);
  }

  /// With no bounds to steer by, samples are spread evenly, and the policy is the best for their frequencies.
  Learned learn_without_proof(const std::string& obstacle) {
    const LearnOptions& options = lesson_.options;
    const std::uint64_t most =
        options.samples_per_pair.value_or(options.samples ? limit::samples : usual_samples_per_pair);
    for (std::uint64_t level = 2;; level += (level + 1) / 2) {
      const World estimate = explore();
      const Product product = build_product(estimate, lesson_.automaton, Extent::reachable, lesson_.limits, progress_);
      Learned learned{
          make_plan(estimate, lesson_.automaton, {lesson_.lambda, lesson_.gain_slack}, lesson_.limits, progress_)
              .policy,
          lesson_.counts.total(), Certificate{.obstacle = obstacle}};
      if (lesson_.observe) lesson_.observe(learned);
      const std::vector<Index> pairs = distinct_pairs(pairs_of_choices(product, outline_));
      std::uint64_t left = budget_;
      std::vector<PairRequest> requests;
      for (const Index place : indices_of(pairs)) {
        const std::uint64_t lacking =
            std::min(level, most) - std::min({level, most, lesson_.counts.samples(pairs[place])});
        const std::uint64_t still_to_serve = pairs.size() - place;
        requests.push_back({pairs[place], std::min(lacking, (left + still_to_serve - 1) / still_to_serve)});
        left -= requests.back().count;
      }
      if (draw(requests) == 0 && (level >= most || budget_ == 0 || pairs.empty())) return learned;
    }
  }

  static Certificate certificate_of(const OptimumBounds& optimum, const PolicyBounds& policy) {
    Certificate proof{false,
                      rounded_out(policy.probability(), 1),
                      rounded_out(optimum.probability(), 1),
                      rounded_out(policy.value(), infinity),
                      {}};
    proof.max_probability.lower = std::max(proof.max_probability.lower, proof.policy_probability.lower);
    proof.policy_probability.upper = std::min(proof.policy_probability.upper, proof.max_probability.upper);
    // A policy of a lower chance may well have a lower value than the optimum, so only a sure one bounds it.
    proof.optimal_value =
        rounded_out({optimum.least_value(), policy.is_sure() ? policy.value().upper : infinity}, infinity);
    return proof;
  }

  const Lesson& lesson_;
  const Outline& outline_;
  BoundOptions options_;
  Progress& progress_;
  Confidence confidence_;
  std::uint64_t budget_;
};

}  // namespace

Learned learn_certified(const Lesson& lesson, Progress& progress) { return CertifiedLearner(lesson, progress).learn(); }

}  // namespace lcp
