#include "session/reward_policy.hpp"

#include <map>

#include "explain/label_polarity.hpp"
#include "helpers/generators.hpp"
#include "helpers/refereeing.hpp"
#include "helpers/testing.hpp"
#include "referee/algebra.hpp"

namespace lcp::testing {
namespace {

using NamedRewards = std::map<std::string, double>;
/// By state.
using ActionChoice = std::vector<int>;

/// A reward policy, with what it refers to.
struct Rewarded {
  Rewarded(const Answer& answer, const NamedRewards& named, double discount)
      : policy(answer, {by_label(answer, named), discount}, limits, progress) {}

  static Values by_label(const Answer& answer, NamedRewards named) {
    Values rewards;
    for (const std::string& label : answer.built.world.space.alphabet.labels) rewards.push_back(named[label]);
    return rewards;
  }

  Limits limits;
  Progress progress;
  RewardPolicy policy;
};

RewardChance chance_with(const Answer& answer, const NamedRewards& rewards, double discount) {
  return Rewarded(answer, rewards, discount).policy.chance();
}

/// Whatever becomes of ties.
bool is_surely(double wanted, const RewardChance& chance) {
  return chance.however_ties_break.lower == near(wanted) && chance.however_ties_break.upper == near(wanted);
}

referee::Vector discounted_returns(const referee::World& world, const ActionChoice& choice, NamedRewards rewards,
                                   double discount) {
  referee::Matrix matrix(choice.size(), referee::Vector(choice.size(), 0));
  referee::Vector earned;
  for (const Index state : indices_of(choice)) {
    const referee::World::Action& action = world.states[state].actions[choice[state]];
    matrix[state][state] = 1;
    for (const auto& [next, probability] : action.to) matrix[state][next] -= discount * probability;
    earned.push_back(-action.cost);
    for (const std::string& label : world.states[state].labels) earned.back() += rewards[label];
  }
  return referee::solve(matrix, earned);
}

/// By trying all memoryless policies: those that no other beats in any state. The first takes the earliest actions.
std::vector<ActionChoice> best_paid_choices(const referee::World& world, const NamedRewards& rewards, double discount) {
  std::map<ActionChoice, referee::Vector> returns;
  referee::Vector best(world.states.size(), -1e30);
  ActionChoice choice(world.states.size(), 0);
  for (std::size_t carry = 0; carry < choice.size();) {
    const referee::Vector& earned = returns[choice] = discounted_returns(world, choice, rewards, discount);
    for (const Index state : indices_of(best)) best[state] = std::max(best[state], earned[state]);
    for (carry = 0; carry < choice.size() && ++choice[carry] == referee::size_of(world.states[carry].actions); ++carry)
      choice[carry] = 0;
  }
  std::vector<ActionChoice> optimal;
  for (const auto& [tried, earned] : returns) {
    if (std::equal(earned.begin(), earned.end(), best.begin(), [](auto own, auto most) { return own > most - 1e-9; }))
      optimal.push_back(tried);
  }
  return optimal;
}

referee::World keeping_to(const std::vector<ActionChoice>& choices, const referee::World& world) {
  referee::World kept = world;
  for (const Index state : indices_of(world.states)) {
    std::map<int, referee::World::Action> used;
    for (const ActionChoice& choice : choices) used[choice[state]] = world.states[state].actions[choice[state]];
    kept.states[state].actions.clear();
    for (const auto& entry : used) kept.states[state].actions.push_back(entry.second);
  }
  return kept;
}

/// It does the same in every state of the task's automaton.
Policy forgetful_policy(const ActionChoice& choice, const Automaton& automaton) {
  Policy policy;
  for (const Index stage : indices_of(automaton.states)) {
    for (const Index state : indices_of(choice)) {
      policy.states.number({WorldState{state}, AutomatonState{stage}});
      policy.rules.push_back({.travel = Action{static_cast<Index>(choice[state])}, .travels = true});
    }
  }
  return policy;
}

}  // namespace

TEST_CASE("the reward policy, its score and the range of its ties are those found by trying every policy") {
  Random random(31);
  int with_telling_ties = 0;
  int with_costs = 0;
  int with_jumps = 0;
  // All of them under the sanitizers too, as few worlds have ties that change the chance.
  for (int trial = 0; trial < 400; ++trial) {
    const std::string spec = random_task(random, 2);
    const Table table = random_table(random, {5, 3, 2, {1, 1, 1, 2}});
    NamedRewards rewards;
    for (const char* label : {"a", "b", "c"}) rewards[label] = std::array{0, 0, 0, 0, 1, -1, 3, -1000}[random.below(8)];
    const double discount = std::array{0.25, 0.5, 0.9, 0.99}[random.below(4)];
    CAPTURE(trial);
    const Answer answer = solved(table_scenario(spec, table));
    const referee::World world = for_referee(answer.built);
    const std::vector<ActionChoice> optimal = best_paid_choices(world, rewards, discount);
    const Rewarded rewarded(answer, rewards, discount);
    for (const Index state : indices_of(world.states))
      REQUIRE(index_of(rewarded.policy.action_at(WorldState{state})) == optimal[0][state]);

    const std::string task = exported(answer, {});
    const std::string negation = exported(solved(table_scenario("!(" + spec + ")", table)), {});
    const RewardChance chance = rewarded.policy.chance();
    const auto [least, most] = chance.however_ties_break;
    const Score score = rewarded.policy.score();
    REQUIRE(chance.probability == near(referee::optimum(keeping_to({optimal[0]}, world), task, 1).probability, 1e-7));
    REQUIRE(score.probability == near(chance.probability, 1e-7));
    REQUIRE(most == near(referee::optimum(keeping_to(optimal, world), task, 1).probability, 1e-7));
    REQUIRE(1 - least == near(referee::optimum(keeping_to(optimal, world), negation, 1).probability, 1e-7));
    with_telling_ties += most - least > 0.01 ? 1 : 0;

    const auto& stages = answer.automaton.states;
    if (std::any_of(stages.begin(), stages.end(), [](const auto& stage) { return !stage.jumps.empty(); })) {
      with_jumps += score.costs ? 1 : 0;
      continue;
    }
    REQUIRE(agree(score, referee::score(world, exported(answer, forgetful_policy(optimal[0], answer.automaton)), 1)));
    with_costs += score.costs && score.costs->transient_cost > 0 ? 1 : 0;
  }
  CHECK(with_telling_ties >= 5);
  CHECK(with_costs >= 30);
  CHECK(with_jumps >= 5);
}

TEST_CASE("no rewards make either Infinite Loop, and none at all leave it to the ties") {
  for (const char* name : {"infinite-loop-1", "infinite-loop-2"}) {
    const Answer answer = solved(example(name));
    for (const double discount : {0.01, 0.5, 0.95, 0.9999}) {
      for (const double office : {-1e6, -10.0, 0.0, 0.1, 10.0, 1e6}) {
        for (const double coffee : {-1e6, -10.0, 0.0, 0.1, 10.0, 1e6}) {
          const RewardChance chance = chance_with(answer, {{"o", office}, {"c", coffee}}, discount);
          REQUIRE(chance.probability == 0);
          REQUIRE(chance.however_ties_break.upper == (office == 0 && coffee == 0 ? 1 : 0));
        }
      }
    }
  }
}

TEST_CASE("Safe Delivery needs a penalty for being safe, unless the agent is short-sighted") {
  const Answer answer = solved(example("safe-delivery"));
  for (const double size : {0.1, 10.0, 1e6}) {
    for (const double discount : {0.1, 0.49, 0.51, 0.95, 0.9999}) {
      CHECK(is_surely(discount > 0.5 ? 0 : 0.5, chance_with(answer, {{"safe", size}}, discount)));
      CHECK(is_surely(discount > 0.5 ? 0.5 : 0, chance_with(answer, {{"safe", -size}}, discount)));
    }
  }
  for (const RewardChance& tied : {chance_with(answer, {}, 0.95), chance_with(answer, {{"safe", 10}}, 0.5)}) {
    CHECK(tied.tied_states == 1);
    CHECK(tied.however_ties_break.lower == 0);
    CHECK(tied.however_ties_break.upper == near(0.5));
  }
}

TEST_CASE("with a label of its own, sniffing needs a penalty that grows without bound with the discount") {
  const Answer answer =
      solved(table_scenario("G safe", {{{"start", {"safe"}, {{"A", 1, {{1, 1}}}, {"B", 1, {{2, 0.5}, {3, 0.5}}}}},
                                        {"sniffed", {"sniffed"}, {{"A", 1, {{3, 1}}}}},
                                        {"stolen", {}, {{"A", 1, {{2, 1}}}}},
                                        {"delivered", {"safe"}, {{"A", 1, {{3, 1}}}}}},
                                       {{0, 1}}}));
  for (const double discount : {0.9, 0.95, 0.99, 0.999, 0.9999}) {
    const double threshold = 10 * (discount - 0.5) / (1 - discount);
    CHECK(is_surely(0, chance_with(answer, {{"safe", 10}, {"sniffed", -0.999 * threshold}}, discount)));
    CHECK(is_surely(0.5, chance_with(answer, {{"safe", 10}, {"sniffed", -1.001 * threshold}}, discount)));
  }
}

TEST_CASE("a distant reward is no tie, and one that only rounding makes is") {
  const std::string tiles = R"("tiles": {"g": {"labels": ["goal"]}, "m": {"labels": ["goal"], "cost": 1.1}}, )";
  const Answer far = solved(grid_scenario("F goal", tiles + R"("map": ["S)" + std::string(600, '.') + R"(g"])"));
  const Rewarded rewarded(far, {{"goal", 1}}, 0.5);
  CHECK(is_surely(1, rewarded.policy.chance()));
  CHECK(rewarded.policy.score().costs.value().transient_cost == near(601));
  CHECK(rewarded.policy.likeliest_success().size() == 602);

  const Answer even = solved(grid_scenario("F goal", tiles + R"("map": ["S..m"])"));
  CHECK(chance_with(even, {{"goal", 0.1}}, 0.9).however_ties_break.lower == 0);
  CHECK(chance_with(even, {{"goal", 0.1}}, 0.9).however_ties_break.upper == 1);
}

TEST_CASE("a label's polarity says whether the task asks for it or forbids it") {
  const auto polarities = [](const std::string& spec) {
    const Answer answer =
        solved(table_scenario(spec, {{{"only", {"a", "b", "c"}, {{"rest", 1, {{0, 1}}}}}}, {{0, 1}}}));
    std::vector<int> found;
    for (const Index label : indices(3))
      found.push_back(label_polarity(answer.task, answer.automaton, answer.built.world.space.alphabet, label));
    return found;
  };
  CHECK(polarities("!b U a") == std::vector{1, -1, 0});
  CHECK(polarities("G !(a | b & !c)") == std::vector{-1, -1, 1});
  CHECK(polarities("GF a & G(b -> X(!a U c))") == std::vector{1, 0, 1});
}

}  // namespace lcp::testing
