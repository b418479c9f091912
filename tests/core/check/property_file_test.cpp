#include "helpers/testing.hpp"
#include "session/properties.hpp"

namespace lcp::testing {
namespace {

constexpr const char* courier = R"(mdp
  module courier
    s : [0..3];
    [dash] s=0 -> 0.9:(s'=2) + 0.1:(s'=3);
    [care] s=0 -> 0.4:(s'=2) + 0.6:(s'=1);
    [care] s=1 -> (s'=0);
    [] s>1 -> true;
  endmodule
  rewards "time" [dash] true : 1; [care] true : 2; endrewards
  rewards "debt" s=1 : -1; endrewards
  label "goal" = s=2;)";

constexpr const char* two_starts = R"(dtmc
  module m
    s : [0..3];
    [] s<2 -> (s+1)/4:(s'=2) + 1-(s+1)/4:(s'=3);
    [] s>1 -> true;
  endmodule
  init s<2 endinit)";

/// Each result as text: a number, true, false, or the refusal.
std::vector<std::string> results_of(const std::string& model, const std::string& properties) {
  Scenario scenario = scenario_from(model);
  scenario.properties = {properties};
  Progress progress;
  std::vector<std::string> results;
  for (const Verdict& verdict : check_properties(scenario, {}, progress).verdicts) {
    const auto* refused = std::get_if<Diagnostic>(&verdict.result);
    const auto* number = std::get_if<Verdict::Number>(&verdict.result);
    results.push_back(refused != nullptr               ? refused->message
                      : number != nullptr              ? format_number(number->value)
                      : std::get<bool>(verdict.result) ? "true"
                                                       : "false");
  }
  return results;
}

using Results = std::vector<std::string>;

}  // namespace

TEST_CASE("a property file has comments, names, constants and labels, with or without semicolons") {
  CHECK(results_of(courier, R"(// How soon?
    const T = K + 1; const int K = 2; formula late = s=1;
    label "over" = "goal" | "lost"; label "lost" = s=3;
    "soon": Pmax=? [ F<=T "goal" ]
    "longest":
      R{"time"}max=? [ F "over" ];;
    Pmin=? [ F
      "goal" ] // at worst
    R{1}min=?[F"goal"]; Rmax=? [ F "goal" ]; P<=0.7 [ X late ])") == Results{"0.94", "8", "0.9", "8", "inf", "true"});
}

TEST_CASE("filters make one result of several states, and a range is never passed off as a number") {
  const std::string query = "P=? [ F s=2 ]";
  for (const auto& entry : {std::pair{"filter(min, " + query + ", \"init\")", "0.25"},
                            {"filter(max, " + query + ", \"init\")", "0.5"},
                            {"filter(avg, " + query + ", \"init\")", "0.375"},
                            {"filter(sum, " + query + ")", "1.75"},
                            {"filter(state, " + query + ", \"init\" & s>0)", "0.5"},
                            {"P=? [ F s=2 {\"init\"}{max} ]", "0.5"},
                            {"filter(count, P>0.3 [ F s=2 ])", "2"},
                            {"filter(exists, P>0.3 [ F s=2 ], \"init\")", "true"},
                            {"P>0.3 [ F s=2 ]", "false"},
                            {"P=? [ F s>1 ]", "1"},
                            {query, "ranges from 0.25 to 0.5"},
                            {"filter(state, " + query + ", \"init\")", "just one state"},
                            {"filter(max, " + query + ", s>3)", "No reachable state"},
                            {"filter(forall, " + query + ")", "needs a threshold"}}) {
    CAPTURE(entry.first);
    const std::string result = results_of(two_starts, entry.first).at(0);
    CHECK((result == entry.second || (result.size() > 20 && mentions(result, entry.second))));
  }
}

TEST_CASE("what is not answered is refused by its name, and the rest of the file is answered") {
  for (const auto& entry : {std::pair{R"(multi(Pmax=? [ F "goal" ], P>=0.5 [ G s<3 ]))", "'multi'"},
                            {R"(Pmax=? [ F P>0.5 [ X "goal" ] ])", "nested 'P'"},
                            {R"(Pmax=? [ F (Rmin=? [ F "goal" ] < 3) ])", "nested 'Rmin'"},
                            {R"("init" => P>=1 [ F "goal" ])", "nested"},
                            {R"(1 - Pmax=? [ F "goal" ])", "nested"},
                            {R"(Pmax=? [ F "goal" ] * 2)", "nested"},
                            {R"(LRAmax=? [ "goal" ])", "'LRAmax'"},
                            {R"(S=? [ "goal" ])", "long-run"},
                            {R"(R{"time"}min=? [ LRA ])", "cost per step afterwards"},
                            {R"(Rmax=? [ C<=5 ])", "cumulative"},
                            {R"(Rmax=? [ I=5 ])", "instantaneous"},
                            {R"(Rmin=? [ F<=5 "goal" ])", "until a goal"},
                            {R"(R{"debt"}min=? [ F "goal" ])", "negative reward"},
                            {R"(R{"tiem"}min=? [ F "goal" ])", "'time', 'debt'"},
                            {R"(R=? [ F "goal" ])", "Rmin=? or Rmax=?"},
                            {R"(Pmax=? [ F{"time"}<=3 "goal" ])", "bound on a reward"},
                            {R"(E [ F "goal" ])", "CTL"},
                            {R"(P>=1.5 [ F "goal" ])", "from 0 to 1"},
                            {R"(P>=0.9 [ F "goal" ])", "too close"},
                            {R"(Pmax=? [ G F<=2000 "goal" ])", "at most 1,000"},
                            {R"(const N; Pmax=? [ F<=N "goal" ])", "needs a value"},
                            {R"(label "x" = "y"; label "y" = !"x"; Pmax=? [ F "x" ])", "in terms of itself"},
                            {R"(Pmax=? [ F "gaol" ])", "Did you mean 'goal'"}}) {
    CAPTURE(entry.first);
    const Results results = results_of(courier, entry.first + std::string("\nR{\"time\"}min=? [ F s>1 ]"));
    REQUIRE(results.size() == 2);
    CHECK(mentions(results[0], entry.second));
    CHECK(results[1] == "1");
  }
  CHECK_FALSE(mentions(results_of(courier, R"(R{"time"}max=? [ S ])")[0], "least"));
}

TEST_CASE("labels that double with each definition, and files that are too long, are refused quickly") {
  std::string doubling = R"(label "l0" = s=0;)";
  for (int level = 1; level < 60; ++level) {
    const std::string earlier = "\"l" + std::to_string(level - 1) + "\"";
    doubling += join({"label \"l", std::to_string(level), "\" = ", earlier, " & ", earlier, ";"}, "");
  }
  CHECK(mentions(results_of(courier, doubling + R"(Pmax=? [ F "l59" ])")[0], "written out"));
  std::string many;
  for (int property = 0; property < 1001; ++property) many += "P>0 [ F s=2 ];";
  CHECK_THROWS_AS(results_of(courier, many), LimitError);
}

TEST_CASE("the model is built once for all properties") {
  Scenario scenario = scenario_from(courier);
  scenario.properties = {R"(Pmax=? [ F s=3 ]; R{"time"}max=? [ F s>1 ]; R{"debt"}max=? [ F s>1 ])"};
  int builds = 0;
  Progress progress([&](std::string_view phase) {
    builds += phase == "Building the world" ? 1 : 0;
    return true;
  });
  CHECK(check_properties(scenario, {}, progress).verdicts.size() == 3);
  CHECK(builds == 1);
}

TEST_CASE("lcp check prints every result, and its exit status tells of a refusal") {
  const ScratchFolder folder;
  const std::string model = folder.write("courier.nm", courier);
  const Output good = lcp({"check", model, "-", "--const", "T=5", "--json"},
                          "const int T;\r\n\"soon\": Pmax=? [ F<=T \"goal\" ]\r\nRmax=? [ F \"goal\" ]");
  CHECK(good.status == 0);
  for (const char* part : {R"("name": "soon")", R"("property": "Pmax=? [ F<=T \"goal\" ]")", R"("result": 0.964)",
                           R"("result": "Infinity")"})
    CHECK(mentions(good.out, part));
  const Output mixed = lcp({"check", model, folder.write("mixed.props", "P>0 [ F s=2 ]\n\nLRA=? [ s=2 ]")});
  CHECK(mixed.status == 2);
  CHECK(mentions(mixed.out, "true"));
  CHECK(mentions(mixed.errors, "error: " + folder.path("mixed.props") + " (line 3, column 1)"));
  CHECK(mentions(lcp({"check", model, model}).errors, "seems to be a PRISM model"));
  CHECK(mentions(lcp({"check", example_path("frozen-lake"), "-"}, R"(Pmax=? [ F<=100 "goal" ])").out, "0.7441903"));
}

TEST_CASE("lcp solve takes any one property, and gives its result with the policy behind it") {
  const ScratchFolder folder;
  const std::string declarations = folder.write("names.props", R"(label "over" = s>1;)");
  const auto answer = [&](const std::string& spec) {
    return lcp({"solve", "-", "--spec", spec, "--properties", declarations, "--json"}, courier);
  };
  const Output longest = answer(R"("longest": R{"time"}max=? [ F "over" ];)");
  CHECK(longest.number({"property", "result"}) == near(8));
  CHECK(longest.number({"policy", "transient_cost"}) == near(8));
  CHECK(longest.number({"optimum", "transient_cost"}) == near(1));
  const Output worst = answer(R"(const T=1; Pmin=? [ F<=T "goal" ])");
  CHECK(worst.number({"property", "result"}) == near(0.4));
  CHECK(worst.number({"policy", "probability"}) == near(0.6));
  CHECK(mentions(answer(R"(P>0.8 [ F "goal" ])").out, R"("result": true)"));
  CHECK(mentions(answer(R"(multi(Pmax=? [ F "goal" ], P>0 [ F s=3 ]))").errors, "several objectives"));
  CHECK(mentions(answer(R"(P>0 [ F s=2 ]; P>0 [ F s=3 ])").errors, "lcp check"));
  CHECK(mentions(lcp({"learn", "-", "--spec", "Rmax=? [ F s>1 ]"}, courier).errors, "not learned"));
}

TEST_CASE("a variable or a label that is named like a query is no query") {
  const std::string model = "module m T : [0..9]; P : [0..1]; [] T<9 -> (T'=T+1); endmodule";
  CHECK(
      lcp({"solve", "-", "--spec", "(T<5) U[0:9] (P=0 & T>=4)", "--json"}, model).number({"optimum", "probability"}) ==
      1);
  CHECK(results_of(model, "Pmax=? [ P=0 U<=3 T>=(1+2) ]") == Results{"1"});
}

}  // namespace lcp::testing
