#include "explain/explanation.hpp"

#include "helpers/generators.hpp"
#include "helpers/testing.hpp"

namespace lcp::testing {
namespace {

Explanation explained(const Answer& answer) {
  Progress progress;
  return explain(answer.solution(), {}, progress);
}

Explanation in_corridor(const std::string& spec) {
  return explained(solved(grid_scenario(
      spec,
      R"("map": ["cSab#z"], "tiles": {"a": {"labels": ["a"]}, "b": {"labels": ["b"]}, "c": {"labels": ["c"]}, "z": {"labels": ["z"]}})")));
}

}  // namespace

TEST_CASE("a task that fails at the start is told so") {
  const auto why = [](const std::string& spec) { return in_corridor(spec).impossibility.value().message; };
  CHECK(mentions(why("a & F b"), "'a' cannot hold at the start"));
  CHECK(mentions(why("a & F b"), "write 'F a'"));
  CHECK(mentions(why("a & G !a"), "'a' at the start and 'G !a'"));
  for (const char* spec : {"G a", "a U b"}) CHECK(mentions(why(spec), "fails at the start"));
  for (const char* spec : {"X b", "F(a & b)", "F z"}) CHECK(!mentions(why(spec), "start"));
}

TEST_CASE("an impossible task is traced to itself, to a label, or to a smallest conflict") {
  using Cause = Impossibility::Cause;
  using Parts = std::vector<std::string>;
  const Impossibility itself = in_corridor("F c & GF a & FG !a").impossibility.value();
  CHECK(itself.cause == Cause::unsatisfiable);
  CHECK(itself.conjuncts == Parts{"G (F a)", "F (G !a)"});
  CHECK(in_corridor("F a & F z").impossibility->cause == Cause::unreachable_label);
  const Impossibility conflict = in_corridor("F c & F b & G(!z & !a)").impossibility.value();
  CHECK(conflict.cause == Cause::conflict);
  CHECK(conflict.conjuncts == Parts{"F b", "G !a"});
  // Dropping conjuncts one by one would stop at the first two.
  CHECK(in_corridor("F b & G !a & X b").impossibility->conjuncts == Parts{"X b"});
  CHECK_FALSE(in_corridor("F b").impossibility);
}

TEST_CASE("a task that asks for less than it seems to gets a warning") {
  CHECK(mentions(in_corridor("F a | G !a").trivialities.at(0).message, "every world"));
  CHECK(mentions(in_corridor("G !z").trivialities.at(0).message, "whatever the agent does"));
  CHECK(mentions(in_corridor("F c & G(a -> F b)").trivialities.at(0).message, "avoiding 'a'"));
  CHECK(mentions(in_corridor("G(!a | F b)").trivialities.at(0).message, "avoiding 'a'"));
  CHECK(in_corridor("F b & G(a -> F c)").trivialities.empty());
}

TEST_CASE("the losses add up to the chance of failure, and the failing run is a real one") {
  Random random(1);
  int explained_count = 0;
  for (int trial = 0; trial < 600; ++trial) {
    const Answer answer =
        solved(table_scenario(trial % 2 == 0 ? "a U (b & c)" : "FG a & G(b | c)", random_table(random, {6, 2, 3})));
    const std::optional<Losses> losses = explained(answer).losses;
    if (!losses) continue;
    double lost = losses->at_start;
    for (const Loss& loss : losses->moves) lost += loss.probability;
    REQUIRE(lost == near(1 - answer.evaluation().score.probability));
    const std::vector<RunStep>& run = losses->likeliest_failure;
    const World& world = answer.built.world;
    double probability = 1;
    for (std::size_t step = 0; step + 1 < run.size(); ++step) {
      double chance = 0;
      for (const Index transition : world.dynamics.transitions(
               world.space.pair(run[step].configuration.product_state.world, *run[step].action))) {
        if (WorldState{world.dynamics.target[transition]} == run[step + 1].configuration.product_state.world)
          chance = world.dynamics.probability[transition];
      }
      probability *= chance;
    }
    REQUIRE(probability == near(losses->likeliest_failure_probability));
    REQUIRE(probability <= lost + 1e-12);
    ++explained_count;
  }
  CHECK(explained_count > 30);
}

}  // namespace lcp::testing
