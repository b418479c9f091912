#include <cstdlib>

#include "explain/prospects.hpp"
#include "formats/json/json.hpp"
#include "formats/policy/policy_code.hpp"
#include "formats/policy/policy_file.hpp"
#include "helpers/generators.hpp"
#include "helpers/testing.hpp"
#include "session/adoption.hpp"
#include "support/text.hpp"

namespace lcp::testing {
namespace {

/// Runs of the core's controller, as input for an exported one, and the actions that it must print.
struct Script {
  std::string python;
  std::string cpp;
  std::string actions;
};

Script script_for(const Answer& answer) {
  const World& world = answer.built.world;
  const Controller controller = answer.controller();
  Random random(1);
  Script script;
  for (int run = 0; run < 6; ++run) {
    script.python += "c = Controller()\n";
    script.cpp += "c = {};\n";
    Configuration here = controller.start(world.space.initial[0].state);
    for (int step = 0; step < 80; ++step) {
      // Luck near 1 is needed to see laps and wandering at all.
      const double luck = random.below(4) == 0 ? 1 - 0.01 * random.uniform() : random.uniform();
      const std::vector<Move> moves = controller.moves(here);
      std::size_t chosen = 0;
      for (double left = luck - moves[0].probability; left >= 0 && chosen + 1 < moves.size();)
        left -= moves[++chosen].probability;
      std::string values;
      for (const VariableValue& value : answer.built.info->values(here.product_state.world)) {
        values += (value.index() == 0 ? std::to_string(std::get<0>(value)) : json_string(std::get<1>(value))) + ",";
      }
      script.python += "print(c.step((" + values + "), " + format_number(luck, 17) + "))\n";
      script.cpp += "std::puts(c.step({" + values + "}, " + format_number(luck, 17) + "));\n";
      script.actions += answer.built.info->action_name(here.product_state.world, moves[chosen].action) + "\n";
      const IndexRange row =
          world.dynamics.transitions(world.space.pair(here.product_state.world, moves[chosen].action));
      here = controller
                 .arrive(here, moves[chosen], WorldState{world.dynamics.target[row.first + random.below(row.size())]})
                 .configuration;
    }
  }
  return script;
}

/// Whether the policy, put in the product state, has a way to settle.
bool can_settle(const Answer& answer, ProductState product_state) {
  const Controller controller = answer.controller();
  const World& world = answer.built.world;
  std::vector<Configuration> open = {controller.resolve(product_state)};
  ProductStateNumbering seen;
  while (!open.empty() && open.back().mode == Mode::travelling) {
    const Configuration here = open.back();
    open.pop_back();
    if (here.violated() || seen.find(here.product_state) != none) continue;
    seen.number(here.product_state);
    const Move move = controller.moves(here)[0];
    for (const Index transition : world.dynamics.transitions(world.space.pair(here.product_state.world, move.action))) {
      open.push_back(controller.arrive(here, move, WorldState{world.dynamics.target[transition]}).configuration);
    }
  }
  return !open.empty();
}

std::vector<Answer> varied_answers() {
  Scenario wandering = example("infinite-loop-1");
  wandering.planning.papers_pace = true;
  const std::string awkward =
      "é \"); exit(1) #\\ ?"
      "?/ */";
  const Table named{{{awkward, {"a"}, {{awkward, 1, {{0, 0.5}, {1, 0.5}}}}},
                     {"plain\n", {}, {{"wait", 1, {{1, 1}}}, {"back", 1, {{0, 1}}}}}},
                    {{0, 1}}};
  return {solved(example("pacman")),      solved(example("patrol")), solved(example("where-to-settle")),
          solved(example("frozen-lake")), solved(wandering),         solved(table_scenario("GF a", named))};
}

}  // namespace

TEST_CASE("the exported Python and C++ controllers take the same actions as the core") {
  const ScratchFolder folder;
  std::string program = "#include <cstdio>\n";
  std::string calls;
  std::string all_actions;
  int number = 0;
  for (const Answer& answer : varied_answers()) {
    const PortablePolicy policy = make_portable(answer);
    const Script script = script_for(answer);
    const std::string name = "policy" + std::to_string(++number);
    folder.write(name + ".py", write_policy_python(policy));
    const std::string driver = folder.write("driver.py", "from " + name + " import Controller\n" + script.python);
    REQUIRE(std::system(("PYTHONUTF8=1 python3 " + driver + " > " + folder.path("python.txt")).c_str()) == 0);
    CHECK(text_of(folder.path("python.txt")) == script.actions);

    folder.write(name + ".hpp", write_policy_cpp(policy));
    program += join({"#define lcp_policy ", name, "\n#include \"", name, ".hpp\"\n#undef lcp_policy\n"}, "");
    calls += "{ " + name + "::Controller c;\n" + script.cpp + "}\n";
    all_actions += script.actions;
  }
  const std::string source = folder.write("main.cpp", program + "int main() {\n" + calls + "}\n");
  const std::string binary = folder.path("main");
  REQUIRE(std::system((LCP_COMPILER " -std=c++17 -Wall -Werror -Wno-trigraphs " + source + " -o " + binary + " && " +
                       binary + " > " + folder.path("cpp.txt"))
                          .c_str()) == 0);
  CHECK(text_of(folder.path("cpp.txt")) == all_actions);
}

TEST_CASE("an exported policy names its variables, moves legally, and succeeds from wherever it could") {
  CHECK(make_portable(solved(example("pacman"))).variables ==
        std::vector<std::string>{"row", "column", "mover1_row", "mover1_column", "collected_2_6"});
  Random random(2);
  Progress progress;
  for (int trial = 0; trial < 100; ++trial) {
    // Free actions invite idling.
    const Scenario scenario = table_scenario(random_task(random, 2), random_table(random, {6, 3, 2, {0, 0, 1}}));
    const Answer original = solved(scenario);
    Warnings warnings;
    // Reading it back resolves every action's name in its state, and throws if one is not legal there.
    const Answer adopted =
        adopt_policy(read_policy_json(write_policy_json(make_portable(original)), warnings), scenario, {}, progress);
    REQUIRE(warnings.empty());
    REQUIRE(adopted.evaluation().score.probability == near(original.plan.optimum.probability));
    for (Index number = 1; number < original.plan.policy.states.size(); ++number) {
      const ProductState product_state = original.plan.policy.states[number];
      if (prospect_of(original.solution(), product_state)->chance > 0) REQUIRE(can_settle(adopted, product_state));
    }
  }
}

TEST_CASE("a policy whose labels are not those of its task is refused") {
  const Scenario lake = example("frozen-lake");
  PortablePolicy policy = make_portable(solved(lake));
  policy.labels[0] = "gold";
  Progress progress;
  CHECK_THROWS_AS(adopt_policy(policy, lake, {}, progress), InputError);
}

TEST_CASE("a saved policy is scored on a changed world, and refused where it does not fit") {
  const ScratchFolder folder;
  const auto world_with = [&](const std::string& slip) {
    return folder.write("world.json",
                        R"({"spec": "F g & G !x", "world": {"type": "grid", "map": ["S.g", ".x."], "slip": )" + slip +
                            R"(, "tiles": {"g": {"labels": ["g"]}, "x": {"labels": ["x"]}}}})");
  };
  const std::string policy = folder.path("policy.json");
  REQUIRE(lcp({"solve", world_with("0"), "--save-policy", policy}).status == 0);
  const Output slippery = lcp({"evaluate", world_with("0.2"), "--policy", policy, "--json"});
  CHECK(slippery.number({"optimum", "probability"}) == 1);
  CHECK(slippery.number({"policy", "probability"}) < 8.0 / 9);
  CHECK(slippery.number({"policy", "probability"}) > 0.8);
  CHECK(mentions(lcp({"evaluate", world_with("0"), "--policy", policy, "--spec", "F x"}).errors, "is for the task"));
  CHECK(mentions(lcp({"evaluate", example_path("pacman"), "--policy", example_path("pacman")}).errors,
                 "'variables' is missing"));
}

TEST_CASE("runs are printed, and as a log that can be learned from") {
  const ScratchFolder folder;
  CHECK(mentions(lcp({"simulate", example_path("safe-delivery"), "--steps", "1"}).out, "0    start {safe} -> B\n"));
  const std::string log =
      folder.write("runs.csv", lcp({"simulate", example_path("pacman"), "--runs", "3", "--steps", "10", "--csv"}).out);
  CHECK(lcp({"learn", example_path("pacman"), "--log", log, "--json"}).number({"samples"}) == 30);
}

TEST_CASE("the table, the chain and the automaton are exported") {
  const auto exported = [](const std::string& format) {
    return lcp({"export", example_path("safe-delivery"), "--as", format}).out;
  };
  CHECK(exported("csv").starts_with("state,automaton_state,mode,action,probability,then\nstart,0,travelling,B,1,\n"));
  CHECK(mentions(exported("chain"), "[] s=1 -> 0.5:(s'=0) + 0.5:(s'=2); // start;"));
  CHECK(mentions(exported("hoa"), "[0] 0 {0}"));
  CHECK(mentions(lcp({"automaton", "FG \"<b>&\"", "--dot"}).out, R"(1 -> 1 [label="✓ \"<b>&amp;\"", style=bold])"));
}

TEST_CASE("the values are exported by state, with no cost where there is no chance") {
  const std::string table = R"({"spec": "F goal", "world": {"type": "mdp", "initial": "s", "states": {
    "s": {"actions": {"go": {"cost": 2, "to": {"=t": 0.25, "pit": 0.75}}}},
    "=t": {"labels": ["goal"], "actions": {"rest": {"to": "=t"}}}, "pit": {"actions": {"rest": {"to": "pit"}}}}}})";
  CHECK(lcp({"export", "-", "--as", "values"}, table).out ==
        "state,automaton_state,probability,cost\ns,0,0.25,3\n'=t,1,1,1\npit,0,0,\n");
}

}  // namespace lcp::testing
