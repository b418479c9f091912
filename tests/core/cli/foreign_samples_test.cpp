#include "helpers/testing.hpp"
#include "lcp/lcp.hpp"

namespace lcp::testing {
namespace {

/// Its table says that the goal is sure, and never leads to the pit.
const char* const hopeful = R"({"spec": "F goal", "world": {"type": "mdp", "initial": "s", "states": {
  "s": {"actions": {"go": {"to": "goal"}}}, "goal": {"labels": ["goal"], "actions": {"wait": {"to": "goal"}}},
  "pit": {"actions": {"wait": {"to": "pit"}}}}}})";

const char* const slippery_program = R"(python3 -c '
import collections, json, os, random, sys
random.seed(os.environ["LCP_SEED"])
step = lambda state: state if state != "s" else "pit" if random.random() < 0.3 else "goal"
for line in sys.stdin:
    print(json.dumps([collections.Counter(step(s) for _ in range(n)) for s, _, n in json.loads(line)]), flush=True)')";

struct Workplace : ScratchFolder {
  Output learn(std::vector<std::string> options, const std::string& scenario = hopeful) const {
    options.insert(options.begin(), {"learn", write("scenario.json", scenario)});
    return lcp(options);
  }
};

}  // namespace

TEST_CASE("the scenario's own table gives neither beta nor the states for an outside simulator, also when resumed") {
  const Workplace place;
  const std::string saved = place.path("saved.json");
  CHECK(mentions(place.learn({"--simulator", slippery_program, "--save-counts", saved}).out, "State beta"));
  CHECK(mentions(place.learn({"--counts", saved}).out, "State beta"));
  const Output stated = place.learn({"--simulator", slippery_program, "--beta", "0.25", "--delta", "0.001"});
  CHECK(mentions(stated.out, "Certified"));
  CHECK(mentions(stated.out, "Chance of success   0.6"));
  CHECK(mentions(place.learn({"--counts", saved, "--beta", "0.25", "--samples", "50"}).out, "not be of one world"));
}

TEST_CASE("nor for a log, a scenario's counts, or saved samples that it rules out") {
  const Workplace place;
  CHECK(mentions(place.learn({"--log", place.write("log.csv", "s,go,goal\ngoal,wait,goal\n")}).out, "State beta"));
  const std::string with_counts = R"({"counts": {"s": {"go": {"goal": 2, "pit": 1}}},)" + std::string(hopeful + 1);
  CHECK(mentions(place.learn({}, with_counts).out, "Learned from 3 samples"));
  CHECK(mentions(api::learn(with_counts), R"("samples": 3,)"));
  CHECK(mentions(api::learn(with_counts), R"("beta": null)"));

  const std::string saved = place.path("saved.json");
  place.learn({"--save-counts", saved});
  std::string text = text_of(saved);
  text.replace(text.find(R"(,"source":"world")"), 17, "");
  CHECK(mentions(place.learn({"--counts", place.write("unmarked.json", text)}).out, "Certified"));
  text.replace(text.find(R"("go":{"goal")"), 12, R"("go":{"s")");
  CHECK(mentions(place.learn({"--counts", place.write("unmarked.json", text)}).out, "State beta"));
}

TEST_CASE("a log may lead anywhere on a grid, and a model that it leaves is named as the cause") {
  const Workplace place;
  const std::string conveyor = R"({"spec": "!lava U goal", "world": {"type": "grid", "map": ["Sg", "x#"], "tiles": {
    "S": {"start": true, "wind": {"to": "right"}}, "g": {"labels": ["goal"], "trap": true}, "x": {"labels": ["lava"]}}}})";
  const std::string saved = place.path("saved.json");
  place.learn({"--save-counts", saved}, conveyor);
  const Output result =
      place.learn({"--json", "--counts", saved, "--log", place.write("log.csv", "0,0;right;1,0\n")}, conveyor);
  CHECK(result.number({"model", "states"}) == 3);

  const std::string model = "mdp module m x : [0..2]; [go] x=0 -> (x'=1); [rest] x>0 -> true; endmodule";
  const auto from_log = [&](const std::string& rows) {
    return place.learn({"--spec", "G x<2", "--beta", "0.5", "--log", place.write("log.csv", rows)}, model);
  };
  CHECK(mentions(from_log("x=0,go,x=2\n").errors, "own rules do not lead to a state 'x=2'"));
  // A state that the model lacks could be free, or as dear as one likes.
  CHECK(mentions(from_log("x=0,go,x=1\n").out, "0 to unbounded"));
  // It could also have a label that none of the model's has.
  const Output unlisted =
      place.learn({"--spec", "F x=2", "--beta", "0.5", "--log", place.write("log.csv", "x=0,go,x=1\n")}, model);
  CHECK(mentions(unlisted.out, "Not certified"));
}

TEST_CASE("equal logs all count, and a growing one that is resumed counts once") {
  const Workplace place;
  std::vector<std::string> options = {"--json"};
  for (int run = 0; run < 60; ++run)
    options.insert(options.end(), {"--log", place.write(std::to_string(run) + ".csv", "s,go,goal\n")});
  options.insert(options.end(), {"--log", place.path("./0.csv")});
  CHECK(place.learn(options).number({"samples"}) == 60);

  const std::string saved = place.path("saved.json");
  std::string rows = "s,go,pit\n";
  place.learn({"--log", place.write("steps.csv", rows), "--save-counts", saved});
  for (int day = 2; day <= 4; ++day) {
    rows += "s,go,goal\n";
    CHECK(place.learn({"--json", "--log", place.write("steps.csv", rows), "--counts", saved, "--save-counts", saved})
              .number({"samples"}) == day);
  }
}

TEST_CASE("the report carries what it was made with") {
  const Output result = lcp({"learn", example_path("safe-delivery"), "--json", "--epsilon-value", "0.25"});
  for (const char* claim : {"certificate", "schedule"}) {
    CHECK(result.number({claim, "epsilon_probability"}) == 0.1);
    CHECK(result.number({claim, "epsilon_value"}) == 0.25);
    CHECK(result.number({claim, "delta"}) == 0.1);
    CHECK(result.number({claim, "beta"}) == 0.5);
  }
}

}  // namespace lcp::testing
