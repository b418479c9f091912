#include "helpers/testing.hpp"

namespace lcp::testing {

TEST_CASE("any other file is told what it seems to be, and what can be read") {
  using namespace std::string_literals;
  for (const auto& entry : {std::pair{"\x89PNG\r\n\x1A\n\0\0"s, "a PNG picture"},
                            {"%PDF-1.7\n%\xE2\xE3", "a PDF"},
                            {"PK\x03\x04\0"s, "a ZIP archive"},
                            {"\x01\x02\x03\0\xFF"s, "a binary file"},
                            {"P5 1 1 255 x", "a PGM picture"},
                            {"<?xml version=\"1.0\"?>\n<robot/>", "XML"},
                            {"# train\nimport gymnasium as gym\n", "source"},
                            {"name: lake\nsize: 4\n", "YAML"},
                            {"state,action,next state\na,go,b\n", "a log of steps"},
                            {"0 1 0\n0 0 0\n", "a table of numbers"},
                            {"[[0, 1], [1, 0]]", "a list"},
                            {"G (a -> F b)", "a formula of LTL"},
                            {"version 1\n0\ta.map\t4\t4\t0\t0\t1\t1\t1.4\n", "MovingAI problems"},
                            {"0=\"init\" 1=\"deadlock\"\n0: 0\n", ".tra"},
                            {"const int T;\nPmax=? [ F<=T \"a\" ]", "a PRISM property file"},
                            {"0\n[1]\n(0,1,'a',ConstantRewardFunction(1))", "a reward machine"},
                            {R"({"jani-version": 1, "type": "mdp"})", "JANI"},
                            {R"({"version": 1, "world": "ab", "batches": []})", "saved samples"},
                            {"Dear all. Here is my map.", "text that begins with 'Dear all"}}) {
    CAPTURE(entry.second);
    const Output output = lcp({"solve", "-"}, entry.first);
    CHECK(output.status == 2);
    CHECK(mentions(output.errors, "This seems to be "));
    CHECK(mentions(output.errors, entry.second));
    CHECK_FALSE(mentions(output.errors, "valid JSON"));
  }
  const std::string lake = example_path("frozen-lake");
  CHECK(mentions(lcp({"evaluate", lake, "--policy", "-"}, "row,column,action\n0,0,up\n").errors,
                 "a saved policy is due"));
  CHECK(mentions(lcp({"learn", lake, "--counts", "-"}, "SFFG").errors, "a file of saved samples is due"));
  CHECK(mentions(lcp({"solve", lake, "--automaton", "-"}, "never { true }").errors, "never claim"));
}

TEST_CASE("a scenario opens with its Markdown fence, and its errors keep their lines") {
  const std::string lake = example_text("frozen-lake");
  for (const std::string& text :
       {"```json\n" + lake + "```\n", "Try this:\r\n\r\n  ```\r\n" + lake + "  ```\r\nIt works.",
        "```json " + lake + "```"})
    CHECK(lcp({"solve", "-", "--json"}, text).number({"optimum", "probability"}) == near(14.0 / 17));
  CHECK(mentions(lcp({"solve", "-"}, "Try:\n```json\n{\"lambda\": -1}\n```").errors, "line 3, column 2"));
  CHECK(lcp({"solve", "-"}, "{\"description\": \"```a```\", " + lake.substr(lake.find("\"spec\""))).status == 0);
}

TEST_CASE("a slip of null is not silently 0") {
  for (const char* world : {R"("slip": null)", R"("tiles": {"S": {"slip": null}})"}) {
    const Output output = lcp({"solve", "-", "--json"}, R"({"spec": "true", "world": {"type": "grid", "map": ["S"], )" +
                                                            std::string(world) + "}}");
    CHECK(mentions(output.errors, "slip (line 1"));
    CHECK(mentions(output.out, "This is null"));
  }
}

TEST_CASE("a log may number a grid's cells row by row, and is asked what its actions mean") {
  const ScratchFolder folder;
  const std::string world = folder.write(
      "room.json",
      R"({"spec": "F g", "world": {"type": "grid", "map": ["S.", ".g"], "tiles": {"g": {"labels": ["g"]}}}})");
  const std::string log = "state,action,next_state\n0,2,1\n1.0,1.0,3.0\n";
  const auto learn_from = [&](const std::string& text, const std::string& order) {
    std::vector<std::string> words = {"learn", world, "--log", "-", "--json"};
    if (!order.empty()) words.insert(words.end(), {"--action-order", order});
    return lcp(words, text);
  };
  CHECK(mentions(learn_from(log, "").errors, "Which actions are 0, 1, 2"));
  CHECK(learn_from(log, "left,down,right,up").number({"policy", "transient_cost"}) == 2);
  CHECK(learn_from("state,action,next\n0,right,1\n1,down,3\n", "").number({"policy", "transient_cost"}) == 2);
  CHECK(mentions(learn_from(log, "left,down").errors, "names only 0 to 1"));
  CHECK(mentions(learn_from("state,action,next\n4,up,0\n", "").errors, "are 0 to 3"));
  CHECK(mentions(lcp({"learn", example_path("door-key"), "--log", "-"}, log).errors, "more than a cell"));
}

TEST_CASE("a reward machine takes its first matching edge, from the first step on") {
  const ScratchFolder folder;
  const std::string world = folder.write(
      "row.json",
      R"({"world": {"type": "grid", "map": ["bSxa"], "stay": false, "tiles": {"S": {"labels": ["a"]}, "a": {"labels": ["a"]}, "b": {"labels": ["b"]}, "x": {"labels": ["x"]}}}})");
  const auto answer = [&](const std::string& edges) {
    return lcp({"solve", world, "--automaton", "-", "--json"}, "0 # start\r\n[9, -1] # ends\r\n" + edges);
  };
  const auto edge = [](const std::string& ends, const std::string& condition, const std::string& reward = "0") {
    return "(" + ends + ",'" + condition + "',ConstantRewardFunction(" + reward + "))\r\n";
  };
  const auto steps = [&](const std::string& edges) { return answer(edges).number({"optimum", "transient_cost"}); };
  const auto chance = [&](const std::string& edges) { return answer(edges).number({"optimum", "probability"}); };
  const std::string then_b = edge("1,9", "b", "1") + edge("1,1", "True");
  CHECK(steps(edge("0,1", "a") + edge("0,0", "!a") + then_b) == 2);
  CHECK(steps(edge("0,1", "x&!b|False") + edge("0,0", "True") + then_b) == 3);
  CHECK(chance(edge("0,0", "True") + edge("0,1", "a") + then_b) == 0);
  CHECK(chance(edge("0,-1", "b") + edge("0,9", "b", "1") + edge("0,0", "True")) == 0);
  CHECK(chance(edge("0,1", "x") + edge("1,9", "b", "1") + edge("1,1", "x")) == 0);
  for (const auto& entry : {std::pair{edge("0,1", "a", "0.5") + then_b, "line 3, column 10): A reward on the way"},
                            {edge("0,9", "a", "-1") + then_b, "A negative reward"},
                            {"(0,9,'a',RewardControl())", "'RewardControl'"},
                            {edge("0,9", "a"), "no task to finish"},
                            {edge("0,9", "(a|b)", "1"), "no brackets"},
                            {edge("0,9", "q", "1"), "no label 'q'"},
                            {"0 -> 1", "An edge is written"}})
    CHECK(mentions(answer(entry.first).errors, entry.second));
}

TEST_CASE("Mungojerrie's epsilon edges read no letter, unless the world has such a label") {
  const auto answer = [](const std::string& label, const std::string& guard) {
    const ScratchFolder folder;
    const std::string hoa = R"(HOA: v1 Start: 0 AP: 2 "epsilon" "a" Acceptance: 1 Inf(0) --BODY-- State: 0 [!1] 0 [)" +
                            guard + "] 1 State: 1 [0] 2 State: 2 [1] 2 {0} --END--";
    return lcp(
        {"solve", "-", "--automaton", folder.write("a.hoa", hoa), "--json"},
        R"({"world": {"type": "grid", "map": ["Sa"], "tiles": {"S": {"wind": {"to": "right"}}, "a": {"labels": ["a"]}, "x": {"labels": [")" +
            label + "\"]}}}}");
  };
  CHECK(answer("other", "0").number({"optimum", "probability"}) == 1);
  CHECK(answer("epsilon", "0").number({"optimum", "probability"}) == 0);
  CHECK(mentions(answer("other", "0 & 1").errors, "whole label"));
}

}  // namespace lcp::testing
