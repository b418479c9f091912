#include "helpers/testing.hpp"

namespace lcp::testing {

TEST_CASE("solve prints the figures and the map with arrows") {
  const Output result =
      lcp({"solve", "-"},
          R"({"spec": "F g", "world": {"type": "grid", "map": ["S.", "#g"], "tiles": {"g": {"labels": ["g"]}}}})");
  CHECK(result.status == 0);
  CHECK(mentions(result.out, "Cost to get there (J)           2"));
  CHECK(mentions(result.out, "  S→  ↓\n  ## g\n"));
}

TEST_CASE("options replace what the file says") {
  const Output result =
      lcp({"solve", example_path("frozen-lake"), "--json", "--spec", "F hole", "--lambda=0", "--horizon", "0"});
  CHECK(result.number({"optimum", "probability"}) == 1);
  CHECK(result.number({"optimum", "value"}) == near(result.number({"policy", "transient_cost"})));
  CHECK(result.number({"policy", "success_within_horizon"}) == 0);
  CHECK(result.number({"policy", "label_frequency", "hole"}) == 1);
  CHECK(lcp({"learn", example_path("frozen-lake"), "--json", "--method", "paper", "--samples", "1e3"})
            .number({"samples"}) == 1000);
}

TEST_CASE("learn reports the theorem's schedule") {
  CHECK(mentions(lcp({"learn", example_path("safe-delivery"), "--method", "paper", "--samples", "99"}).out,
                 "does not apply"));
  CHECK(lcp({"learn", example_path("safe-delivery"), "--json"}).number({"schedule", "per_pair", "support"}) == 118);
}

TEST_CASE("automaton prints HOA in which users' text stays text") {
  CHECK(lcp({"automaton", "FG a"})
            .out.ends_with("State: 0 \"FG a\"\n[t] 0\n[0] 1\nState: 1 \"G a\"\n[0] 1 {0}\n--END--\n"));
  CHECK(mentions(lcp({"automaton", "G \"x\\\"\nState: 9\""}).out, "AP: 1 \"x\\\" State: 9\"\n"));
  CHECK(lcp({"automaton", "F a & F b", "--json"}).number({"automaton", "states"}) == 4);
}

TEST_CASE("help lists a command's own options") {
  CHECK(mentions(lcp({"--help"}).out, "lcp automaton LTL"));
  CHECK(mentions(lcp({"learn", "--help"}).out, "--samples-per-pair N"));
  CHECK_FALSE(mentions(lcp({"solve", "-h"}).out, "--samples"));
}

TEST_CASE("mistakes end with status 2 and limits with 3, and print no answer") {
  const std::string lake = example_path("frozen-lake");
  struct Case {
    std::vector<std::string> words;
    int status;
    std::string message;
  };
  for (const Case& bad :
       std::vector<Case>{{{}, 2, "command is missing"},
                         {{"slove"}, 2, "Did you mean 'solve'"},
                         {{"solve"}, 2, "needs FILE"},
                         {{"solve", "no-such-file"}, 2, "no-such-file: The file cannot be read"},
                         {{"solve", LCP_EXAMPLES}, 2, "folder"},
                         {{"solve", lake, "--lamda", "1"}, 2, "Did you mean '--lambda'"},
                         {{"solve", lake, "--lambda"}, 2, "needs a value"},
                         {{"solve", lake, "--lambda", "1,5"}, 2, "--lambda: This must be a number"},
                         {{"solve", lake, "--lambda", "nan"}, 2, "--lambda"},
                         {{"solve", lake, "--lambda", "1", "--lambda", "2"}, 2, "twice"},
                         {{"solve", lake, "--spec", "F gaol"}, 2, "  F gaol\n    ^^^^\n"},
                         {{"learn", lake, "--samples", "5", "--samples-per-pair", "5"}, 2, "not both"},
                         {{"solve", lake, "--max-states", "5"}, 3, "--max-states"},
                         {{"automaton", "F<=5000 a"}, 3, "at most 1,000"}}) {
    const Output result = lcp(bad.words);
    CAPTURE(result.errors);
    CHECK(result.status == bad.status);
    CHECK(mentions(result.errors, bad.message));
    CHECK(result.out.empty());
  }
}

}  // namespace lcp::testing
