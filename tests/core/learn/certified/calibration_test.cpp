#include <cstdlib>
#include <iostream>
#include <nlohmann/json.hpp>

#include "helpers/hard_worlds.hpp"
#include "helpers/refereeing.hpp"
#include "helpers/testing.hpp"
#include "support/text.hpp"

namespace lcp::testing {
namespace {

constexpr double delta = 0.01;
constexpr double epsilon_probability = 0.05;
constexpr double epsilon_value = 0.5;

/// A certificate, the policy that it is about, and for the last of a run the score that the user is shown.
struct Claim {
  Certificate proof;
  std::string policy;
  std::optional<Score> shown = {};
};

/// After every round, since the bounds must hold whenever one stops.
std::vector<Claim> claims_of_this_build(Scenario scenario, std::uint64_t budget, std::uint64_t seed) {
  scenario.learning = {.samples = budget,
                       .seed = seed,
                       .epsilon_probability = epsilon_probability,
                       .epsilon_value = epsilon_value,
                       .delta = delta};
  std::vector<Claim> claims;
  Progress progress;
  const Answer answer =
      learn(scenario, {}, progress, [&](const Question& question, const Counts&, const Learned& round) {
        claims.push_back({round.certificate.value(), exported(question, round.policy)});
      });
  REQUIRE(answer.learning->learned.samples <= budget);
  claims.push_back(
      {answer.learning->learned.certificate.value(), exported(answer, answer.policy()), answer.evaluation().score});
  return claims;
}

std::vector<Claim> claims_of(const std::string& program, const std::string& scenario, std::uint64_t budget,
                             std::uint64_t seed) {
  const ScratchFolder folder;
  const std::string command =
      join({program, "learn", folder.write("scenario.json", scenario), "--json --samples", std::to_string(budget),
            "--seed", std::to_string(seed), "--delta", format_number(delta), "--epsilon-probability",
            format_number(epsilon_probability), "--epsilon-value", format_number(epsilon_value), "--save-policy",
            folder.path("policy.json"), ">", folder.path("report.json"), "2>", folder.path("warnings")},
           " ");
  REQUIRE(std::system(command.c_str()) == 0);
  const nlohmann::json report = nlohmann::json::parse(text_of(folder.path("report.json")));
  const auto bounds = [&](const char* key) {
    const nlohmann::json& pair = report["certificate"][key];
    return Interval{pair[0].get<double>(), pair[1].is_null() ? infinity : pair[1].get<double>()};
  };
  const nlohmann::json& policy = report["policy"];
  Score shown{policy["probability"].get<double>(), 0, {}};
  if (!policy["value"].is_null())
    shown.costs = {policy["transient_cost"].get<double>(), policy["gain"].get<double>(), policy["value"].get<double>(),
                   0};
  return {{{report["certificate"]["met"].get<bool>(), bounds("policy_probability"), bounds("max_probability"),
            bounds("policy_value"), bounds("optimal_value"), report["certificate"].value("obstacle", "")},
           text_of(folder.path("policy.json")),
           shown}};
}

bool holds(Interval bounds, double truth) {
  const double referees_error = 1e-9 * truth + 1e-12;
  return bounds.lower <= truth + referees_error && truth - referees_error <= bounds.upper;
}

struct Tallies {
  int runs = 0;
  int missed = 0;
  int certified = 0;
  int wrongly_certified = 0;
  int wrongly_scored = 0;
  int below_optimum = 0;  ///< Policies of the best chance with a value below V*.
};

void judge(const Scenario& scenario, const std::vector<Claim>& claims, Tallies& tallies) {
  Progress progress;
  const referee::World world = for_referee(pose(scenario, {}, progress).built);
  const double lambda = scenario.planning.lambda;
  const referee::Optimum best = referee::optimum(world, claims[0].policy, lambda);
  bool missed = false;
  referee::Score policy;
  for (const Index round : indices_of(claims)) {
    if (round == 0 || claims[round].policy != claims[round - 1].policy)
      policy = referee::score(world, claims[round].policy, lambda);
    const Certificate& proof = claims[round].proof;
    missed = missed || !proof.obstacle.empty() || !holds(proof.max_probability, best.probability) ||
             !holds(proof.optimal_value, best.value) || !holds(proof.policy_probability, policy.probability) ||
             !holds(proof.policy_value, policy.value);
    if (policy.probability >= best.probability * (1 - 1e-12) && !holds({best.value, infinity}, policy.value))
      ++tallies.below_optimum;
  }
  const bool is_good =
      policy.probability >= best.probability - epsilon_probability && policy.value <= best.value + epsilon_value;
  ++tallies.runs;
  tallies.missed += missed ? 1 : 0;
  tallies.certified += claims.back().proof.met ? 1 : 0;
  tallies.wrongly_certified += claims.back().proof.met && !is_good ? 1 : 0;
  tallies.wrongly_scored += agree(claims.back().shown.value(), policy) ? 0 : 1;
}

}  // namespace

// The guarantee is for each world, so it must hold in each family and not just on average.
TEST_CASE("calibration: in every family, the bounds miss the referee's truth in at most a share delta of runs") {
  const char* const wanted = std::getenv("LCP_CALIBRATION_RUNS");
  const char* const program = std::getenv("LCP_CALIBRATION_PROGRAM");
  const Index runs_each = (wanted != nullptr ? std::stoi(wanted) : scaled(200)) / count_of(hard_families());
  std::vector<std::vector<std::string>> table = {
      {"family", "runs", "missed", "certified", "wrongly", "wrong score", "below V*"}};
  for (const Family& family : hard_families()) {
    CAPTURE(family.name);
    Tallies tallies;
    for (const Index seed : indices(runs_each)) {
      Random random(seed);
      const std::string text = family.scenario(random);
      CAPTURE(text);
      const Scenario scenario = scenario_from(text);
      const std::uint64_t budget = std::array<std::uint64_t, 4>{40, 300, 100'000, 100'000'000}[seed % 4];
      judge(scenario,
            program != nullptr ? claims_of(program, text, budget, seed) : claims_of_this_build(scenario, budget, seed),
            tallies);
    }
    CHECK(tallies.missed <= delta * tallies.runs);
    CHECK(tallies.wrongly_certified <= tallies.missed);
    CHECK(tallies.wrongly_scored == 0);
    CHECK(tallies.below_optimum == 0);
    CHECK(tallies.certified > tallies.runs / 4);
    table.push_back({family.name});
    for (const int count : {tallies.runs, tallies.missed, tallies.certified, tallies.wrongly_certified,
                            tallies.wrongly_scored, tallies.below_optimum})
      table.back().push_back(std::to_string(count));
  }
  if (wanted != nullptr) std::cout << aligned(table);
}

}  // namespace lcp::testing
