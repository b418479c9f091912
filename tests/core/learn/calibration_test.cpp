#include <cstdlib>

#include "helpers/generators.hpp"
#include "helpers/testing.hpp"

namespace lcp::testing {
namespace {

/// Gives some actions a transition as rare as `rare`, and some a cheaper twin whose probabilities differ by a hair.
Table with_rare_transitions_and_near_ties(Table table, double rare, Random& random) {
  const Index states = count_of(table.states) - 1;
  for (Table::State& state : table.states) {
    Table::Action& action = state.actions[0];
    if (action.name == "rest") continue;
    if (random.below(3) == 0) {
      for (auto& outcome : action.outcomes) outcome.probability *= 1 - rare;
      action.outcomes.push_back({random.below(states), rare});
    }
    if (action.outcomes.size() < 2 || random.below(2) == 0) continue;
    Table::Action twin{"twin", action.cost / 2, action.outcomes};
    const double hair = std::vector{0.0, 1e-6, 1e-3, 1e-2}[random.below(4)];
    twin.outcomes[0].probability -= hair;
    twin.outcomes[1].probability += hair;
    state.actions.push_back(twin);
  }
  return table;
}

bool holds(Interval bounds, double truth) {
  return bounds.lower <= truth * (1 + 1e-9) && truth * (1 - 1e-9) <= bounds.upper;
}
double value_of(const Score& score) { return score.costs ? score.costs->value : 0; }

struct Tally {
  int runs = 0;
  int misses = 0;
  int certified = 0;
  int broken_promises = 0;
  int below_one = 0;
};

void calibrate(int run, double delta, Tally& tally) {
  Random random(run);
  const std::vector<std::string> tasks = {"F a & G b",          "GF a & GF b", "FG a | FG b", "a U b",
                                          "G(a -> F b) & GF c", "F(a & X b)",  "GF a & G !c"};
  const Index states = 4 + random.below(6);
  Table table = random_table(random, {states, 2, 3, {0, 1, 1, 2, 5}});
  if (run % 4 != 0) {
    // A haven and a pit make chances between 0 and 1 common.
    table.states[0].labels = {"b"};
    table.states[states - 2] = {"haven", {"a", "b", "c"}, {{"rest", 1, {{states - 2, 1}}}}};
    table.states[states - 1] = {"pit", {}, {{"rest", 1, {{states - 1, 1}}}}};
  }
  Scenario scenario =
      table_scenario(tasks[run % tasks.size()],
                     with_rare_transitions_and_near_ties(table, run % 2 == 0 ? 0.01 : 0.05, random), run % 3);
  scenario.learning = {.samples = std::vector<std::uint64_t>{300, 100'000, 100'000'000}[random.below(3)],
                       .seed = static_cast<std::uint64_t>(run),
                       .epsilon_probability = 0.05,
                       .epsilon_value = 0.5,
                       .delta = delta};
  const Score best = solved(scenario).plan.optimum;

  // The bounds must hold after every round, not just the last.
  bool missed = false;
  Progress progress;
  const auto check = [&](const Certificate& proof, const Score& policy) {
    missed = missed || !proof.obstacle.empty() || !holds(proof.max_probability, best.probability) ||
             !holds(proof.optimal_value, value_of(best)) || !holds(proof.policy_probability, policy.probability) ||
             !holds(proof.policy_value, value_of(policy));
  };
  const Answer answer =
      learn(scenario, {}, progress, [&](const Question& question, const Counts& /*counts*/, const Learned& round) {
        check(*round.certificate, evaluate_policy(question.built.world, question.automaton, round.policy,
                                                  {scenario.planning.lambda}, {}, progress)
                                      .score);
      });
  const Certificate& proof = *answer.learning->learned.certificate;
  const Score& policy = answer.evaluation().score;
  check(proof, policy);
  REQUIRE(answer.learning->learned.samples <= *scenario.learning.samples);
  if (missed) MESSAGE("the bounds missed in run ", run);
  ++tally.runs;
  tally.misses += missed ? 1 : 0;
  tally.certified += proof.met ? 1 : 0;
  tally.broken_promises +=
      proof.met && (policy.probability < best.probability - 0.05 || value_of(policy) > value_of(best) + 0.5) ? 1 : 0;
  tally.below_one += best.probability > 0 && best.probability < 1 ? 1 : 0;
}

}  // namespace

TEST_CASE("calibration: the certificate's bounds miss the truth in at most a share delta of runs") {
  const char* const wanted = std::getenv("LCP_CALIBRATION_RUNS");
  const int runs = wanted != nullptr ? std::stoi(wanted) : 120;
  constexpr double delta = 0.05;
  Tally tally;
  for (int run = 1; run <= runs; ++run) calibrate(run, delta, tally);
  if (wanted != nullptr) {
    MESSAGE(tally.runs, " runs: ", tally.misses, " missed, ", tally.certified, " certified, ", tally.broken_promises,
            " of those wrongly, ", tally.below_one, " with 0 < p* < 1");
  }
  CHECK(tally.misses <= delta * runs);
  CHECK(tally.broken_promises <= tally.misses);
  CHECK(tally.certified > runs / 2);
  CHECK(tally.below_one > runs / 8);
}

}  // namespace lcp::testing
