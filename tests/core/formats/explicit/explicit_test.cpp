#include "formats/prism/model_writers.hpp"
#include "helpers/generators.hpp"
#include "helpers/testing.hpp"

namespace lcp::testing {
namespace {

constexpr const char* listed_transitions =
    "4 4 6\n0 0 2 0.9 dash\n0 0 3 1/10 dash\n0 1 2 0.4 care\n0 1 1 0.6 care\n1 0 0 1\n2 0 2 1\n";

std::string with_change(std::string text, const std::string& old_part, const std::string& new_part) {
  return text.replace(text.find(old_part), old_part.size(), new_part);
}

std::string complaint_about(const std::string& model) { return lcp({"solve", "-", "--spec", "true"}, model).errors; }

}  // namespace

TEST_CASE("PRISM's explicit files are read together, and mean the same in a scenario") {
  const ScratchFolder folder;
  const std::string model = folder.write("courier.tra", listed_transitions);
  folder.write("courier.lab", "0=\"init\" 1=\"deadlock\" 2=\"the goal\"\r\n0: 0\r\n2: 2\r\n");
  folder.write("courier.sta", "# States\n(s,lost)\n0:(0,false)\n1:(-1,false)\n2:(2,false)\n3:(2,true)\n");
  folder.write("courier1.srew", "4 1\n1 2\n");
  folder.write("courier1.trew", "4 4 2\n0 0 2 10\n0 0 3 10\n");
  folder.write("courier2.srew", "# Reward structure \"debt\"\n# State rewards\n4 1\n0 -1\n");
  const std::string properties = folder.write(
      "courier.props",
      R"(Pmin=? [ F "the goal" ]; Pmax=? [ F lost & "deadlock" ]; Pmax=? [ X s<0 ]; Rmin=? [ F s=2 ]; Rmax=? [ F s=2 ])");
  const Output checked = lcp({"check", model, properties});
  std::string results;
  for (const std::string& line : split_at(checked.out, '\n'))
    results += line.starts_with("  ") ? line.substr(1, line.find(' ', 2) - 1) : "";
  CHECK(results == " 0.9 0.1 0.6 3 10");
  CHECK(mentions(checked.errors, "with courier.lab, courier.sta, courier1.srew, courier1.trew, courier2.srew."));
  CHECK(mentions(checked.errors, "One state is a deadlock: s=2,lost=true"));
  CHECK(lcp({"check", "-", properties}, lcp({"export", model, "--as", "scenario"}).out).out == checked.out);
  CHECK(mentions(lcp({"solve", model, "--spec", "true", "--cost", "debt"}).errors, "negative"));
  CHECK(mentions(lcp({"solve", model, "--spec", "F lost"}).out, "dash"));

  folder.write("courier.lab", "0=\"init\"\n0: 0\n7: 0\n");
  CHECK(mentions(lcp({"check", model, properties}).errors,
                 "error: courier.lab (line 3, column 1): Expected a state from 0 to 3"));
}

TEST_CASE("Storm's own .tra and .lab are read too, and a state without variables is x") {
  const std::string chain =
      "dtmc\n0 0 0.5\n0 1 0.25\n0 2 0.25\n1 1 1\n2 2 1\n# Labels\n#DECLARATION\ninit goal\n#END\n0 init\n1 goal\n";
  CHECK(lcp({"solve", "-", "--spec", R"(P=? [ x=0 U "goal" ])", "--json"}, chain).number({"optimum", "probability"}) ==
        near(0.5));
}

TEST_CASE("damaged transitions are refused at their line") {
  const std::string good = listed_transitions;
  for (const auto& entry :
       {std::pair{with_change(good, "2 0 2 1\n", ""), "line 1, column 1: This line announces 6 transitions"},
        {with_change(good, "0.9", "0.8"),
         "line 2, column 1: The probabilities of the choice that begins here sum to 0.9"},
        {with_change(good, "0.9", "0,9"), "line 2, column 7: Expected a number"},
        {with_change(good, "1 0 0 1", "1 1 0 1"), "line 6, column 1: A state's choices must come in order"},
        {with_change(good, "2 0 2 1", "0 0 2 1"), "line 7, column 1: The states must come in ascending order"},
        {with_change(good, "2 0 2 1", "2 0 4 1"), "from 0 to 3"},
        {with_change(good, "4 4 6", "999999999 4 6"), "too short"},
        {"# Transitions (CTMC)\n1 1\n0 0 3\n", "'CTMC'"},
        {good + "# States\n(s)\n0:(1)\n1:(1)\n2:(2)\n3:(3)\n", "no two states the same values"},
        {good + "# Transition rewards\n4 4 1\n1 0 3 5\n", "no such transition"}}) {
    CAPTURE(entry.first);
    CHECK(mentions(complaint_about(entry.first), entry.second));
  }
}

TEST_CASE("DRN is read with its rewards, labels, placeholders and the variables in its comments") {
  const std::string drn = text_of(LCP_FUZZ_SEEDS "/drn/plain");
  const auto result = [&](const std::string& property) {
    return lcp({"solve", "-", "--spec", property, "--json"}, drn).number({"property", "result"});
  };
  CHECK(result(R"(R{"time"}min=? [ F on & s=1 ])") == near(2));
  CHECK(result(R"(R{"fuel"}min=? [ F !"at home" ])") == near(4));
  for (const auto& entry :
       {std::pair{with_change(drn, "MDP", "CTMC"), "line 2, column 8: This is a model of type 'CTMC'"},
        {with_change(drn, "@parameters\n", "@parameters\np q"), "parameters cannot be read"},
        {with_change(drn, "1 : 0.5", "1 : [0.4, 0.6]"), "Intervals"},
        {with_change(drn, "state 1", "state 0"), "1 is due here"},
        {with_change(drn, "[0, 2]", "[2]"), "each of the 2 reward models"},
        {drn.substr(0, drn.find("state 1")), "announces 2 states, but there are 1"},
        {drn.substr(0, drn.find("\taction 0")), "has no action"}})
    CHECK(mentions(complaint_about(entry.first), entry.second));
}

TEST_CASE("a random world exported as DRN and read back gives the same answer") {
  Random random(1);
  for (int trial = 0; trial < scaled(100); ++trial) {
    const Scenario scenario = table_scenario(random_task(random, 3), random_table(random, {6, 3, 3, {0, 1, 2.5}}));
    CAPTURE(scenario.spec);
    const Answer original = solved(scenario);
    Scenario copy = scenario_from(write_world_as_drn(original));
    copy.spec = scenario.spec;
    copy.parameters.cost = "cost";
    const Score again = solved(copy).plan.optimum;
    REQUIRE(again.probability == near(original.plan.optimum.probability));
    if (again.costs) REQUIRE(again.costs->value == near(original.plan.optimum.costs->value, 1e-7));
  }
}

}  // namespace lcp::testing
