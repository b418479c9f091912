#include "formats/hoa/hoa_reader.hpp"

#include "helpers/generators.hpp"
#include "helpers/testing.hpp"
#include "support/text.hpp"

namespace lcp::testing {
namespace {

Scenario with_automaton(const std::string& hoa, Table table) {
  Scenario scenario = table_scenario("", std::move(table));
  Warnings warnings;
  scenario.automaton = read_hoa(hoa, "automaton", warnings);
  return scenario;
}

double best_chance(const Scenario& scenario) {
  const Answer answer = solved(scenario);
  REQUIRE(answer.evaluation().score.probability == near(answer.plan.optimum.probability, 1e-7));
  return answer.plan.optimum.probability;
}

/// An acceptance condition, and the same as a task if mark i stands for the i-th of a, b and c.
std::pair<std::string, std::string> random_condition(Random& random, int depth) {
  if (depth == 0 || random.below(5) == 0) {
    const Index mark = random.below(3);
    const std::string sign = random.below(3) == 0 ? "!" : "";
    const bool finite = random.below(2) == 0;
    return {(finite ? "Fin(" : "Inf(") + sign + std::to_string(mark) + ")",
            (finite ? "!GF" : "GF") + sign + "abc"[mark]};
  }
  const auto left = random_condition(random, depth - 1);
  const auto right = random_condition(random, depth - 1);
  const std::string op = random.below(2) == 0 ? " & " : " | ";
  return {"(" + left.first + op + right.first + ")", "(" + left.second + op + right.second + ")"};
}

const Table coin{{{"toss", {}, {{"on", 1, {{1, 0.5}, {2, 0.5}}}}},
                  {"heads", {"a"}, {{"on", 1, {{1, 1}}}}},
                  {"tails", {"b", "c"}, {{"on", 1, {{2, 1}}}}}},
                 {{0, 1}}};

}  // namespace

TEST_CASE("any acceptance condition gives the chance of the same formula, with marks on edges or on states") {
  Random random(1);
  std::size_t open_chances = 0;
  for (int trial = 0; trial < 400; ++trial) {
    const auto condition = random_condition(random, 3);
    CAPTURE(condition.first);
    const Table table = random_table(random, {8, 2, 2});
    const auto marks = [](Index letter) {
      return std::string(" {") + ((letter & 1U) != 0 ? "0 " : "") + ((letter & 2U) != 0 ? "1 " : "") +
             ((letter & 4U) != 0 ? "2" : "") + "} ";
    };
    std::string on_edges = "State: 0 ";
    std::string on_states;
    for (const Index letter : indices(8)) {
      on_edges += "0" + marks(letter);
      on_states += "State: " + std::to_string(letter) + marks(letter) + "0 1 2 3 4 5 6 7\n";
    }
    const double expected = best_chance(table_scenario(condition.second, table));
    const std::string head = R"(HOA: v1 Start: 0 AP: 3 "a" "b" "c" Acceptance: 3 )" + condition.first + " --BODY-- ";
    for (const std::string& body : {on_edges, on_states})
      REQUIRE(best_chance(with_automaton(head + body + "--END--", table)) == near(expected));
    open_chances += expected > 0 && expected < 1 ? 1 : 0;
  }
  CHECK(open_chances > 10);
}

TEST_CASE("our own automata, printed and read back, give the same chance") {
  Random random(2);
  std::size_t nondeterministic = 0;
  for (int trial = 0; trial < 400; ++trial) {
    const std::string task = random_task(random, 3);
    CAPTURE(task);
    const Table table = random_table(random, {8, 2, 2});
    const Scenario imported = with_automaton(lcp({"automaton", task}).out, table);
    REQUIRE(best_chance(imported) == near(best_chance(table_scenario(task, table))));
    for (const Diagnostic& warning : solved(imported).warnings)
      nondeterministic += mentions(warning.message, "lower bound") ? 1 : 0;
  }
  CHECK(nondeterministic > 5);
}

TEST_CASE("an automaton that must guess the future gives a lower bound, and says so") {
  const Answer answer = solved(with_automaton(R"(HOA: v1 Start: 0 Start: 1 AP: 1 "a" Acceptance: 0 t --BODY--
    State: 0 [t] 2 State: 1 [t] 3 State: 2 [0] 2 State: 3 [!0] 3 --END--)",
                                              coin));
  CHECK(answer.plan.optimum.probability == 0.5);
  CHECK(mentions(answer.warnings.at(0).message, "only a lower bound"));
}

TEST_CASE("an automaton that is not limit-deterministic is still read") {
  CHECK(best_chance(with_automaton(R"(HOA: v1 Start: 0 AP: 1 "a" Acceptance: 1 Inf(0) --BODY--
    State: 0 [t] 0 [0] 1 State: 1 {0} [t] 0 [0] 1 --END--)",
                                   coin)) == 0.5);
}

TEST_CASE("aliases, comments, state labels and unknown remarks are read, and the cost ends where the task does") {
  const Answer answer = solved(
      with_automaton(R"(/* a /* nested */ one */ HOA: v1 Alias: @a 0 & !1 Alias: @not-a !@a tool: "x" "1.0" my-note: 3 t
    Acceptance: 2 Inf(1) | Fin(0) AP: 2 "a" "b" Start: 7 --BODY-- State: 7 "wait" [@a] 900 {0} [@not-a] 7 {0} State: [t] 900 {1} 900 --END--)",
                     coin));
  CHECK(answer.plan.optimum.probability == 0.5);
  CHECK(answer.plan.optimum.costs->transient_cost == 1);
  CHECK(answer.automaton.states.size() == 2);
  CHECK(best_chance(with_automaton("HOA: v1 Acceptance: 0 t --BODY-- --END--", coin)) == 0);
}

TEST_CASE("a faulty automaton's error names the cause and the line") {
  for (const auto& entry : {std::pair{"--BODY-- State: 0 [2] 0 --END--", "no proposition 2"},
                            {"States: 1 --BODY-- State: 0 [t] 1 --END--", "no state 1"},
                            {"--BODY-- State: 0 [t] 0 {1} --END--", "no acceptance set 1"},
                            {"--BODY-- State: 0 [@x] 0 --END--", "'@x'"},
                            {"--BODY-- State: 0 0 0 0 --END--", "2^1 letters"},
                            {"--BODY-- State: 0 0 [t] 0 --END--", "all edges"},
                            {"--BODY-- State: 0 State: 0 --END--", "twice"},
                            {"--BODY-- State: 0 [t] 0&1 --END--", "alternating"},
                            {"--BODY-- State: 0 [t] 0", "ends"},
                            {"--BODY-- --ABORT--", "gave up"},
                            {"--BODY-- --END-- HOA: v1", "one automaton"},
                            {"Strat: 0", "Did you mean 'Start:'"},
                            {"AP: 0", "twice"},
                            {"/* open", "never closed"}}) {
    const Diagnostic error = refusal([&] {
      with_automaton(std::string("HOA: v1 Start: 0 AP: 1 \"a\" Acceptance: 1 Inf(0)\n") + entry.first, coin);
    });
    CHECK_MESSAGE(mentions(error.message, entry.second), error.message);
    CHECK(error.place.line == 2);
  }
  CHECK(mentions(
      refusal([] { solved(with_automaton("HOA: v1 AP: 1 \"aa\" Acceptance: 0 t --BODY-- --END--", coin)); }).message,
      "Did you mean 'a'"));
}

TEST_CASE("models, automata and tasks are read however they were saved") {
  const std::string model =
      "// Café\r\n\r\nmdp\r\nmodule m x : [0..2];\r\n\r\n[] x=0 -> 0.3:(x'=1) + 0.7:(x'=2); endmodule label \"é\" = "
      "x=1;\r\n";
  const std::string hoa =
      "\r\nHOA: v1\r\nStart: 0\r\nAP: 1 \"é\"\r\n\r\nAcceptance: 1 Inf(0)\r\n--BODY--\r\nState: 0\r\n[0] 0 {0}\r\n[!0] "
      "0\r\n--END--\r\n";
  const auto saved = [](const std::string& text, const std::string& form) {
    if (form == "marked") return "\xEF\xBB\xBF" + text;
    std::string bytes = form == "UTF-16" ? "\xFF\xFE" : "";
    for (const std::string_view character : split_characters(text))
      bytes += std::string(character == "é" ? "\xE9" : character) + std::string(form == "UTF-16" ? 1 : 0, '\0');
    return bytes;
  };
  const ScratchFolder folder;
  for (const char* form : {"marked", "UTF-16", "Windows-1252"}) {
    CAPTURE(form);
    const std::string path = folder.write("model", saved(model, form));
    CHECK(lcp({"solve", path, "--json", "--automaton", folder.write("task", saved(hoa, form))})
              .number({"optimum", "probability"}) == near(0.3));
    CHECK(lcp({"solve", path, "--json", "--spec", saved("\r\nF é\r\n", form)}).number({"optimum", "probability"}) ==
          near(0.3));
  }
}

}  // namespace lcp::testing
