#include "helpers/testing.hpp"
#include "learn/certified/proof/confidence.hpp"

namespace lcp::testing {
namespace {

/// Nothing unless the certificate is met.
std::optional<std::uint64_t> samples_to_certify(Scenario scenario, const LearnOptions& options) {
  scenario.learning = options;
  const Learned result = learned(scenario).learning->learned;
  return result.certificate.value().met ? std::optional(result.samples) : std::nullopt;
}

/// Tries until it gets to the goal, or very rarely to a pit.
Scenario rare_pit(const std::string& spec) {
  return table_scenario(spec, {{{"s", {}, {{"try", 1, {{0, 0.5 - 1e-9}, {1, 0.5}, {2, 1e-9}}}}},
                                {"goal", {"goal"}, {{"rest", 1, {{1, 1}}}}},
                                {"pit", {}, {{"rest", 1, {{2, 1}}}}}},
                               {{0, 1}}});
}

}  // namespace

TEST_CASE("the more is known, the fewer samples certify Pacman") {
  const Scenario pacman = example("pacman");
  CHECK(samples_to_certify(pacman, {.samples = 20'000, .known = Known::rules}));
  CHECK(samples_to_certify(pacman, {.samples = 20'000, .access = Access::episodes, .known = Known::rules}));
  if (LCP_SANITIZE != 0) return;
  CHECK(samples_to_certify(pacman, {}).value() < 200'000);
  CHECK(samples_to_certify(pacman, {.known = Known::graph}).value() < 150'000);
  CHECK(samples_to_certify(pacman, {.epsilon_value = infinity}).value() < 70'000);
  CHECK(success_in_trial(pacman, {Method::certified, 30'000, 1, Access::episodes}) > 0.9);
}

TEST_CASE("with the graph, or for the chance alone, a rare transition need never be seen") {
  CHECK(samples_to_certify(rare_pit("F goal"), {.samples = 10'000, .known = Known::graph}));
  CHECK_FALSE(samples_to_certify(rare_pit("F goal"), {.samples = 10'000}));
  CHECK(samples_to_certify(rare_pit("F goal"), {.epsilon_value = infinity}).value() < 10'000);
}

TEST_CASE("the chance of a task with a deadline is certified without beta, and that of an endless one is not") {
  const auto proof_without_beta = [](Scenario scenario) {
    scenario.learning = {.samples = 100'000, .epsilon_value = infinity};
    Progress progress;
    LearningJob job(scenario, SampleSource::simulator, {}, progress);
    return job.learn(*simulator_of(job.question().built, 1)).learning->learned.certificate.value();
  };
  const Certificate deadline = proof_without_beta(rare_pit("F<=2 goal"));
  CHECK(deadline.met);
  CHECK(deadline.policy_probability.lower <= 0.75);
  CHECK(deadline.max_probability.upper >= 0.75);
  CHECK(deadline.policy_value.upper == infinity);
  CHECK(proof_without_beta(rare_pit("GF goal")).policy_probability.lower == 0);
}

TEST_CASE("in episodes, a pair that needs few samples does not starve beside those that need many") {
  for (const Index seed : indices(scaled(3))) {
    CHECK(samples_to_certify(example("frozen-lake"), {.samples = 1'000'000,
                                                      .seed = seed,
                                                      .epsilon_value = infinity,
                                                      .access = Access::episodes,
                                                      .known = Known::graph}));
  }
}

TEST_CASE("however many successors a pair has, its support is wrongly taken for known within its share of delta") {
  for (const double beta : {0.5, 0.2, 0.01}) {
    const Answer answer = solved(rare_pit("F goal"));
    StateSpace space = answer.built.world.space;
    space.is_complete = false;
    NoSimulator simulator(space);
    Counts counts(space.pair_count());
    const LearnOptions options{.delta = 0.9, .beta = beta};
    const Confidence confidence({simulator, answer.automaton, counts, options, 1, {}, {}});
    for (Index all = 2; all * beta <= 1; ++all) {
      double failure = 0;
      double sets = 1;
      for (Index missed = 1; missed < all; ++missed) {
        sets *= static_cast<double>(all - missed + 1) / missed;
        failure += sets * std::pow(1 - missed * beta, confidence.draws_for_support(all - missed));
      }
      CHECK(failure <= options.delta / (2 * space.pair_count()));
    }
  }
}

TEST_CASE("bounds on the mountain car say that they are of its bins") {
  Scenario car = example("mountain-car");
  car.learning = {.samples = 100, .epsilon_value = infinity};
  CHECK(mentions(learned(car).warnings.back().message, "anywhere in its bin"));
}

}  // namespace lcp::testing
