#include "formats/prism/model_writers.hpp"
#include "helpers/refereeing.hpp"
#include "helpers/testing.hpp"

namespace lcp::testing {

TEST_CASE("the field's benchmarks have the optima that the manual gives") {
  struct Optimum {
    const char* name;
    double probability;
    std::optional<double> cost;
  };
  const std::string manual = text_of(LCP_EXAMPLES "/../docs/benchmarks.md");
  for (const Optimum& known : {Optimum{"office-coffee", 1, 15},
                               {"office-mail", 1, 29},
                               {"office-both", 1, 29},
                               {"office-round", 1, 30},
                               {"cliff-walking", 1, 13},
                               {"cliff-walking-slippery", 1, 64.70917591},
                               {"frozen-lake-100", 0.74419029, {}},
                               {"csrl-absorbing", 1, {}},
                               {"csrl-nursery", 1, {}},
                               {"lcrl-slippery-grid", 1, 22.23804349},
                               {"letter-world", 1, 8},
                               {"door-key", 1, 22}}) {
    CAPTURE(known.name);
    const Answer answer = solved(example(known.name));
    for (const Score& score : {answer.plan.optimum, answer.evaluation().score}) {
      CHECK(score.probability == near(known.probability, 1e-8));
      if (known.cost) CHECK(score.costs->transient_cost == near(*known.cost));
    }
    const std::size_t row = manual.find("`" + std::string(known.name) + "`");
    REQUIRE(row != std::string::npos);
    CHECK(mentions(
        manual.substr(row, manual.find('\n', row) - row),
        "| " + format_number(known.probability) + " | " + (known.cost ? format_number(*known.cost) + " |" : "")));
  }
}

TEST_CASE("in CSRL's first grid the best chance is 1 from every safe cell but two") {
  for (const auto& entry :
       {std::pair{"0,3", 1.0}, {"1,2", 0.8}, {"2,1", 1.0}, {"4,0", 1.0}, {"4,2", 0.8}, {"0,2", 0.0}}) {
    const Output output = lcp({"solve", example_path("csrl-absorbing"), "--start", entry.first, "--json"});
    CHECK(output.number({"optimum", "probability"}) == near(entry.second));
  }
}

TEST_CASE("every kind of grid is scored as the referee scores it, survives its exports, and can be learned") {
  const std::string room =
      R"("map": ["S.t", ".x.", "..g"], "slip": 0.2, "tiles": {"x": {"labels": ["lava"]}, "g": {"labels": ["goal"]}, )";
  for (const char* rules :
       {R"("t": {}}, "fences": [[[0, 1], [1, 1]], [[1, 2], [2, 2]]])", R"("t": {"teleport": [2, 1]}})",
        R"("t": {}}, "wrap": true)", R"("t": {}}, "moves": 8)", R"("t": {}}, "moves": "heading", "facing": "down")",
        R"("t": {}}, "drift": "none")", R"("t": {}}, "drift": "any")",
        R"("t": {"teleport": [1, 0]}}, "wrap": true, "moves": "heading", "drift": "any", "stay": false)"}) {
    CAPTURE(rules);
    Scenario scenario = grid_scenario("!lava U goal", room + rules);
    const Answer answer = solved(scenario);
    const Score& best = answer.plan.optimum;
    const referee::World world = for_referee(answer.built);
    CHECK(agree(answer.evaluation().score, referee::score(world, exported(answer, answer.policy()), 1)));
    CHECK(referee::optimum(world, exported(answer, answer.policy()), 1).value == near(best.costs->value, 1e-7));

    for (const std::string& model : {write_world_as_prism(answer), write_world_as_drn(answer)}) {
      const Output copy = lcp({"solve", "-", "--spec", scenario.spec, "--cost", "cost", "--json"}, model);
      CHECK(copy.number({"optimum", "probability"}) == near(best.probability));
      CHECK(copy.number({"optimum", "value"}) == near(best.costs->value, 1e-7));
    }

    scenario.learning.samples = 100'000'000;
    const Answer learner = learned(scenario);
    CHECK(learner.learning->learned.certificate->met);
    CHECK(learner.evaluation().score.probability >= best.probability - scenario.learning.epsilon_probability);
    CHECK(learner.evaluation().score.costs->value <= best.costs->value + scenario.learning.epsilon_value);
  }
}

TEST_CASE("a policy for an agent with a heading can be saved and scored again") {
  const ScratchFolder folder;
  const std::string policy = folder.path("policy.json");
  REQUIRE(lcp({"solve", example_path("door-key"), "--save-policy", policy}).status == 0);
  CHECK(
      lcp({"evaluate", example_path("door-key"), "--policy", policy, "--json"}).number({"policy", "transient_cost"}) ==
      22);
  CHECK(mentions(lcp({"export", example_path("door-key"), "--as", "csv"}).out, "row,column,facing"));
}

}  // namespace lcp::testing
