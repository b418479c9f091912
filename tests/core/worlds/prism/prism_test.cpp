#include <filesystem>

#include "formats/exports.hpp"
#include "formats/prism/model_writers.hpp"
#include "formats/prism/property_writer.hpp"
#include "helpers/generators.hpp"
#include "helpers/testing.hpp"
#include "lcp/lcp.hpp"
#include "support/text.hpp"
#include "worlds/prism/prism_world.hpp"

namespace lcp::testing {
namespace {

Scenario model(const std::string& source, const std::string& spec = "true", std::optional<std::string> cost = {}) {
  return {.spec = spec, .world = std::make_shared<PrismWorld>(source), .parameters = {.cost = std::move(cost)}};
}

double chance_in(const std::string& source, const std::string& spec) {
  return solved(model(source, spec)).plan.optimum.probability;
}

std::vector<std::string> first_actions(const std::string& source) {
  const BuiltWorld built = solved(model(source)).built;
  std::vector<std::string> names;
  for (const Index action : indices(built.world.space.pairs(WorldState{}).size()))
    names.push_back(built.info->action_name(WorldState{}, Action{action}));
  return names;
}

const char* const walk = R"(module m x : [0..3]; on : bool; [] x<3 -> (x'=x+1) & (on'=!on); [] x=3 -> true; endmodule
  const k = 2; formula far = x>=k; label "a" = x=1; label "b" = x=3; label "on" = x=0;)";

std::string read_in_walk(const std::string& spec) { return read_task(model(walk, spec)).reading; }

/// Through PRISM's language and back, with the property that the export's comment gives.
Score exported_optimum(const Scenario& scenario) {
  Progress progress;
  const std::string source = find_export("prism", {}).of_question(pose(scenario, {}, progress), {}, progress);
  const std::size_t property = source.find("Pmax");
  Scenario copy = model(source, source.substr(property, source.find('\n', property) - property), "cost");
  copy.planning.lambda = scenario.planning.lambda;
  return solved(copy).plan.optimum;
}

}  // namespace

TEST_CASE("expressions follow PRISM's manual") {
  for (const char* truth : {"22/7>3.14",
                            "2+3*4=14",
                            "7-2-1=4",
                            "-2^2=4",
                            "8/4/2=1",
                            "!1=2",
                            "(true | false & false)",
                            "(false => false => false)",
                            "(false => false <=> false)",
                            "(false ? 1 : true ? 2 : 3)=2",
                            "round(-1.5)=-1",
                            "round(2.5)=3",
                            "floor(-0.5)=-1",
                            "ceil(1.1)=2",
                            "mod(-1,3)=2",
                            "pow(2,10)=1024",
                            "pow(9.0,0.5)=3",
                            "floor(log(8,2)+0.5)=3",
                            "min(3,1,2)=1",
                            "max(1,2.5)=2.5",
                            "func(floor,13.5)=13",
                            "x<0.5",
                            "!(x>0)",
                            "!(x=0.5)",
                            "x>=-0.5",
                            "1e-1=.1",
                            "(x=0)=true",
                            "(x=0 ? 1 : mod(1,x))=1",
                            "(true ? x : 0.5)<1"}) {
    CAPTURE(truth);
    CHECK(chance_in(std::string("module m x : [0..1]; endmodule label \"l\" = ") + truth + ";", "l") == 1);
  }
}

TEST_CASE("modules synchronise on the actions that they share, and multiply their probabilities") {
  const std::string source = R"(
    module a x : [0..2]; [go] x=0 -> 0.5:(x'=1) + 0.5:(x'=2); [go] x=0 -> (x'=2); [blocked] true -> (x'=9); [] x=0 -> true; endmodule
    module b y : bool; [go] !y -> 0.2:(y'=true) + 0.8:true; [blocked] false -> true; [alone] true -> true; endmodule)";
  CHECK(first_actions(source) == std::vector<std::string>{"a.4", "alone", "go", "go#2"});
  CHECK(chance_in(source, "X (x=1 & y)") == near(0.1));
}

TEST_CASE("formulas are expanded before renaming, and renamings swap") {
  const std::string source = R"(const one = 1; const two = 2; formula mine = x; global moves : [0..9];
    module a x : [0..2]; [] mine=0 & y=0 -> (x'=one) & (moves'=moves+1); endmodule
    module b = a[x=y, y=x, one=two] endmodule)";
  CHECK(chance_in(source, "F y=2") == 1);
  CHECK(chance_in(source, "F moves=2") == 0);
}

TEST_CASE("a dtmc takes each enabled command with equal probability, and averages their rewards") {
  const std::string source =
      R"(dtmc module m x : [0..2]; [a] x=0 -> (x'=1); [b] x=0 -> (x'=2); [c] x=0 -> (x'=2); endmodule
    rewards [a] true : 3; x=0 : 10; endrewards)";
  CHECK(chance_in(source, "P=? [ F x=1 ]") == near(1.0 / 3));
  CHECK(solved(model(source, "F x>0", "1")).plan.optimum.costs->transient_cost == near(11));
}

TEST_CASE("a deadlock loops, earns its state reward alone, and is warned of") {
  const Answer answer =
      solved(model(R"(module m x : [0..1]; [] x=0 -> (x'=1); endmodule rewards "r" [] true : 5; true : 2; endrewards)",
                   "init & F deadlock", "r"));
  CHECK(answer.plan.optimum.costs->transient_cost == 7);
  CHECK(answer.plan.optimum.costs->gain == 2);
  CHECK(mentions(answer.warnings.at(0).message, "deadlock: x=1"));
}

TEST_CASE("initial states are equally likely, and are found without trying every valuation") {
  std::string variables;
  std::string zeros;
  for (int number = 0; number < 70; ++number) {
    variables += "v" + std::to_string(number) + " : [0..9];";
    zeros += " & v" + std::to_string(number) + "*2=" + std::to_string(number % 10 * 2);
  }
  CHECK(chance_in("module m x : [0..3]; y : int; " + variables + " endmodule init x>0 & y=-7" + zeros + " endinit",
                  "x=1 & v69=9") == near(1.0 / 3));
}

TEST_CASE("a faulty model's error names the line, and the state if there is one") {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"[] true -> (x'=x+1); endmodule", "sets x to 3, outside its range [0..2], in the state x=2"},
      {"[] true -> x/2:(x'=1) + 0.5:true; endmodule", "sum to 0.5, not 1, in the state x=0"},
      {"[] true -> -1:true + 2:true; endmodule", "is -1, in the state x=0"},
      {"[] mod(1,x)=0 -> true; endmodule", "divisor above 0, in the state x=0"},
      {"endmodule rewards true : x-1; endrewards", "negative"},
      {"[] true -> (x'=x/2); endmodule", "floor"},
      {"[] x -> true; endmodule", "true or false is due"},
      {"[] xx=1 -> true; endmodule", "'xx'"},
      {"[] true -> (x'=1) & (x'=2); endmodule", "twice"},
      {"[] true -> (x'=1) endmodule", "';' is missing"},
      {"[a] true -> (g'=true); endmodule global g : bool;", "global"},
      {"endmodule module n [] true -> (x'=1); endmodule", "Only the module 'm'"},
      {"endmodule module n = m[a=b] endmodule", "a new name"},
      {"endmodule formula f = g; formula g = f; label \"l\" = f;", "in terms of itself"},
      {"endmodule const x = 1; global x : bool;", "declared twice"},
      {"y : [0..N]; endmodule const N; const double p;", "--const N=...,p=..."},
      {"y : [0..1] init 2; endmodule", "outside its range"},
      {"endmodule init x=3 endinit", "no initial state"},
      {"[] 2^2^2>0 -> true; endmodule", "brackets"},
      {"endmodule ctmc", "'ctmc'"},
      {"c : clock; endmodule", "'pta'"},
      {"endmodule system m endsystem", "system"}};
  for (const auto& entry : cases) {
    CAPTURE(entry.first);
    const Diagnostic error = refusal([&] {
      solved(model("module m x : [0..2];\n" + entry.first, "true",
                   mentions(entry.first, "rewards") ? std::optional("1") : std::nullopt));
    });
    CHECK_MESSAGE(mentions(error.message, entry.second), error.message);
    CHECK(error.place.line == 2);
  }
}

TEST_CASE("models past a limit are refused") {
  std::string doubling = "formula f0 = x;";
  for (int level = 1; level < 60; ++level)
    doubling += "formula f" + std::to_string(level) + " = f" + std::to_string(level - 1) + " + f" +
                std::to_string(level - 1) + ";";
  for (const std::string& label :
       {std::string(9999, '(') + "x=1;", std::string(9999, '!') + "true;", "f59=1;" + doubling})
    CHECK(mentions(
        refusal<LimitError>([&] { solved(model("module m x : [0..1]; endmodule label \"l\" = " + label)); }).message,
        "No option"));
  const Output result =
      lcp({"solve", "-", "--spec", "true", "--max-states", "99"}, "module m x : int; [] true -> (x'=x+1); endmodule");
  CHECK(result.status == 3);
  CHECK(mentions(result.errors, "--max-states"));
  CHECK(mentions(lcp({"solve", "-", "--max-file-size", "1"}, std::string(2'000'000, ' ')).errors, "--max-file-size"));
}

TEST_CASE("constants come from the scenario or the command line, and are checked") {
  const std::string source =
      "const N; const double p; const bool on; const fixed = 1; module m x : [0..N]; [] on & x=0 -> p:(x'=N) + "
      "1-p:(x'=1); endmodule";
  const auto with = [&](const std::string& constants) {
    return lcp({"solve", "-", "--json", "--spec", "F x=4", "--const", constants}, source);
  };
  CHECK(with("N=4, p=1/4,on=true").number({"optimum", "probability"}) == 0.25);
  for (const auto& [constants, word] : {std::pair{"N=4.5", "whole number"},
                                        {"on=1", "true or false"},
                                        {"M=1", "no constant 'M'"},
                                        {"fixed=2", "itself defines"},
                                        {"N=1,N=2", "twice"},
                                        {"N=1:5", "one number"},
                                        {"N", "N=4"}})
    CHECK(mentions(with(constants).errors, word));
  CHECK(mentions(lcp({"solve", example_path("retransmission"), "--cost", "time"}).errors, "It has 'energy'"));
  CHECK(mentions(lcp({"solve", example_path("guard"), "--const", "N=1"}).errors, "PRISM models only"));
}

TEST_CASE("a task's atoms may be conditions, and its reading parses back") {
  for (const auto& [spec, expected] : {std::pair{"F (x = 3&on)", "F \"x=3 & on\""},
                                       {"Fx=1 -> G(x+1)*2>k", "(F \"x=1\") -> (G \"(x+1)*2>k\")"},
                                       {"!x=1 U<=2 far", "!\"x=1\" U[0:2] far"},
                                       {"GF<=2 (x=1 & a)", "G (F[0:2] (\"x=1\" & a))"},
                                       {"x=1 <-> <>b", "\"x=1\" <-> (F b)"}}) {
    CHECK(read_in_walk(spec) == expected);
    CHECK(read_in_walk(expected) == expected);
  }
  CHECK(chance_in(walk, "on") == 1);
  CHECK(chance_in(walk, "Pmax=? [ on ]") == 0);
  CHECK(mentions(refusal([] { read_in_walk("F (z=1)"); }).message, "'z'"));
  CHECK(refusal([] { read_in_walk("F x=true"); }).place.column == 5);
}

TEST_CASE("a pasted property is read with PRISM's precedence") {
  CHECK(read_in_walk(R"(Pmax=? [ F "a" & "b" ])") == "F (a & b)");
  CHECK(read_in_walk(R"("name": Pmax=?[ "a" | "b" U G x=k ]; // remark)") == "(a | b) U (G \"x=k\")");
  CHECK(read_in_walk(R"(Pmax=? [ (F<=k ("a")) => (G[1,k+1] !"b") ])") == "(F[0:2] a) -> (G[1:3] !b)");
  CHECK(chance_in(walk, R"(Pmax=? [ false R<3 x<3 ])") == 1);
  CHECK(chance_in(walk, R"(Pmax=? [ F>1 "a" ])") == 0);
  CHECK(chance_in(walk, R"(Pmax=? [ x<3 U>=3 "b" ])") == 1);
  CHECK(solved(grid_scenario(R"(Pmax=? [ F "g" ])", R"("map": ["Sg"], "tiles": {"g": {"labels": ["g"]}})"))
            .plan.optimum.probability == 1);
  for (const auto& entry : {std::pair{R"(P=? [ F "a" ])", "Pmax"},
                            {R"(Pmax=? [ F "a" & G "b" ])", "brackets"},
                            {R"(Pmax=? [ F "aa" ])", "Did you mean 'a'"}})
    CHECK(mentions(refusal([&] { read_in_walk(entry.first); }).message, entry.second));
}

TEST_CASE("every example, exported to PRISM and read back, gives the same answer") {
  std::size_t exported = 0;
  for (const auto& file : std::filesystem::directory_iterator(LCP_EXAMPLES)) {
    const std::string name = file.path().stem();
    if (file.is_directory() || name == "mountain-car") continue;
    CAPTURE(name);
    const Score original = solved(example(name)).plan.optimum;
    const Score copy = exported_optimum(example(name));
    CHECK(copy.probability == near(original.probability));
    // A model cannot say that two states are one but for a label, so its J may end a step after the last pickup.
    const double extra_step = name == "pacman" || name == "mars-rover" ? 1 : 0;
    CHECK(copy.costs->value == near(original.costs->value + extra_step, 1e-7));
    ++exported;
  }
  CHECK(exported >= 18);
  CHECK(mentions(lcp({"export", example_path("mountain-car"), "--as", "prism"}).errors, "no table"));
}

TEST_CASE("so do random tables with random tasks, awkward names and several starts") {
  Random random(1);
  for (int trial = 0; trial < 150; ++trial) {
    Table table = random_table(random, {6, 3, 3, {0, 1, 2.5}});
    table.states[0].actions[0].name = trial % 2 == 0 ? "A" : "1\n] x";
    if (trial % 3 > 0) table.initial = {{0, trial % 3 == 1 ? 0.5 : 0.25}, {1, trial % 3 == 1 ? 0.5 : 0.75}};
    const Scenario scenario = table_scenario(random_task(random, 3), table);
    CAPTURE(scenario.spec);
    REQUIRE(exported_optimum(scenario).probability == near(solved(scenario).plan.optimum.probability));
  }
}

TEST_CASE("a world is exported in Storm's explicit format") {
  CHECK(api::export_as(R"({"spec": "F \"the end\"", "world": {"type": "mdp", "initial": "s", "states": {
    "s": {"actions": {"go": {"cost": 2, "to": {"s": 0.1, "t": 0.9}}}}, "t": {"labels": ["the end"], "actions": {"rest": {"to": "t"}}}}}})",
                       "drn") ==
        "// Pmax=? [ F \"the_end\" ]\n@type: "
        "MDP\n@parameters\n\n@reward_models\ncost\n@nr_states\n2\n@nr_choices\n2\n@model\n"
        "state 0 [0] init\n\taction go [2]\n\t\t0 : 0.1\n\t\t1 : 0.9\nstate 1 [0] the_end\n\taction rest [1]\n\t\t1 : "
        "1\n");
}

TEST_CASE("the property in a DRN export keeps to Storm's operators, and means the task") {
  Random random(2);
  for (int trial = 0; trial < 200; ++trial) {
    const Scenario scenario = table_scenario(random_task(random, 3), random_table(random, {6, 2, 3}));
    CAPTURE(scenario.spec);
    Progress progress;
    const Question question = pose(scenario, {}, progress);
    const std::string drn = write_world_as_drn(question);
    const std::string property = drn.substr(3, drn.find('\n') - 3);
    for (const char* missing : {"=>", " W ", " R ", "G<", "G[", "U[", "true", "false"})
      REQUIRE_FALSE(mentions(property, missing));
    const Scenario copy{.spec = property, .world = std::make_shared<PrismWorld>(write_world_as_prism(question))};
    REQUIRE(solved(copy).plan.optimum.probability == near(solved(scenario).plan.optimum.probability));
  }
}

TEST_CASE("exports keep a label that holds nowhere, escape keywords, and spell out the bounds that PRISM refuses") {
  const auto exported = [](const std::string& spec, const std::string& format) {
    return api::export_as(R"({"spec": ")" + spec + R"(", "world": {"type": "grid", "map": ["Sm#x"],
      "tiles": {"m": {"labels": ["minmax"]}, "x": {"labels": ["lava"]}}}})",
                          format);
  };
  const std::string drn = exported("!lava U minmax", "drn");
  CHECK(mentions(drn, "@nr_states\n3\n@nr_choices\n11\n"));
  CHECK(drn.ends_with("state 2 [0] lava\n\taction 0 [0]\n\t\t2 : 1\n"));
  CHECK(mentions(exported("F<=2 minmax", "prism"), R"([ F<=2 "minmax_2" ])"));
  CHECK(mentions(exported("G F<=1 lava", "prism"), R"([ G (("lava" | ((X "lava")))) ])"));
  std::string doubling = "lava";
  for (int depth = 0; depth < 25; ++depth) doubling = join({"minmax W (", doubling, ")"}, "");
  const Scenario nested = grid_scenario(doubling, R"("map": ["Sm"], "tiles": {"m": {"labels": ["minmax", "lava"]}})");
  CHECK_FALSE(as_path_formula(*read_task(nested).formula, {{"minmax", "a"}, {"lava", "b"}}, Checker::storm));
}

}  // namespace lcp::testing
