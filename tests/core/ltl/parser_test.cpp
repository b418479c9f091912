#include "ltl/parser.hpp"

#include <map>

#include "helpers/generators.hpp"
#include "helpers/testing.hpp"
#include "ltl/english.hpp"

namespace lcp::testing {
namespace {

using Cases = std::vector<std::pair<std::string, std::string>>;

std::string reading(const std::string& text, const std::vector<std::string>& labels = {"a", "b", "c", "goal"}) {
  return fully_bracketed(parse_task(text, {labels}));
}

/// With `X X` for each `X[2]`.
Syntax with_single_steps(Syntax task) {
  for (Syntax& operand : task.operands) operand = with_single_steps(std::move(operand));
  if (task.op != Operator::next || !task.window) return task;
  return {Operator::next, {{Operator::next, task.operands}}};
}

}  // namespace

TEST_CASE("operators bind as in Spot") {
  for (const auto& example : Cases{{"F a & b", "(F a) & b"},
                                   {"a | b & c", "a | (b & c)"},
                                   {"a U b U c", "a U (b U c)"},
                                   {"a & b U c", "a & (b U c)"},
                                   {"!a U b", "!a U b"},
                                   {"G a R b", "(G a) R b"},
                                   {"a -> b -> c", "a -> (b -> c)"},
                                   {"a -> b <-> c", "(a -> b) <-> c"},
                                   {"a xor b | c -> a", "(a xor (b | c)) -> a"},
                                   {"a & b & c", "a & b & c"}}) {
    CHECK(reading(example.first) == example.second);
  }
}

TEST_CASE("every spelling is read") {
  for (const auto& example : Cases{{"<>a && []~b", "(F a) & (G !b)"},
                                   {"◇a ∧ □¬b ∨ ○c", "((F a) & (G !b)) | (X c)"},
                                   {"a /\\ b \\/ c => a <=> b", "(((a & b) | c) -> a) <-> b"},
                                   {"a → b ↔ c", "(a -> b) <-> c"},
                                   {"always eventually a and not b until c", "(G (F a)) & (!b U c)"},
                                   {"next a or TRUE implies False", "((X a) | true) -> false"},
                                   {"F “goal”\u00A0&\n'a'", "(F goal) & a"},
                                   {"GFgoal", "G (F goal)"},
                                   {"a UFb", "a U (F b)"},
                                   {"F[]a", "F (G a)"},
                                   {"G<>a", "G (F a)"},
                                   {"X[3]a", "X[3] a"},
                                   {"GF<=5 a", "G (F[0:5] a)"},
                                   {"G [2..4] a", "G[2:4] a"},
                                   {"a U<5 b", "a U[0:4] b"}}) {
    CHECK(reading(example.first) == example.second);
  }
}

TEST_CASE("a word that is a label is that label") {
  CHECK(reading("FGoal & G!Fire", {"Goal", "oal", "Fire"}) == "(F Goal) & (G !Fire)");
  CHECK(reading("F G & G !F", {"F", "G"}) == R"((F "G") & (G !"F"))");
  CHECK(reading("G U F U", {"G", "U"}) == R"("G" U (F "U"))");
  CHECK(reading("F \"charging dock\" & G!café", {"charging dock", "café"}) == "(F \"charging dock\") & (G !café)");
  CHECK(fully_bracketed(parse_task("Goal U F1")) == "(G oal) U F1");
}

TEST_CASE("the bracketed reading parses back to itself") {
  Random random(1);
  for (int trial = 0; trial < 500; ++trial) {
    const std::string once = reading(random_task(random, 4));
    REQUIRE(reading(once) == once);
  }
  for (const std::string label : {"until", "a\"b\\", "GF", "1st", "<b>", "it's"}) {
    CHECK(parse_task("G " + label_in_task(label), {{label}}).operands[0].label == label);
  }
}

TEST_CASE("a bad task is refused with its cause and place") {
  struct Case {
    std::string text;
    std::string cause;
    std::size_t column;
  };
  for (const Case& bad : std::vector<Case>{{"", "empty", 1},
                                           {"F (a", "')' is missing", 5},
                                           {"F a)", "closes no", 4},
                                           {"a b", "operator", 3},
                                           {"a &", "ends after '&'", 3},
                                           {"a & | b", "missing before '|'", 5},
                                           {"◇a $ b", "'$'", 4},
                                           {"F \"a", "never closed", 3},
                                           {"F[3:1] a", "ends before", 2},
                                           {"F[0: a", "whole number", 6},
                                           {"X[1:2] a", "one number", 2},
                                           {"a W<=2 b", "time bound", 4},
                                           {"Fgaol", "no label 'gaol'. Did you mean 'goal'", 2}}) {
    CAPTURE(bad.text);
    const Diagnostic diagnostic = refusal([&] { reading(bad.text); });
    CHECK(mentions(diagnostic.message, bad.cause));
    CHECK(diagnostic.place.column == bad.column);
  }
  CHECK(refusal([] { reading("F Gaol", {"Goal"}); }).replacement == "Goal");
}

TEST_CASE("a task past a limit is refused") {
  std::string chain = "a";
  for (int link = 0; link < 300; ++link) chain += " U a";
  for (const std::string& text : {std::string(5000, '(') + "a", std::string(5000, 'X') + "a", chain,
                                  std::string("F<=99999999999999999999999 a"), std::string(200'000, ' ')}) {
    CHECK_THROWS_AS(reading(text), LimitError);
  }
}

TEST_CASE("any string of tokens is read or refused") {
  const std::vector<std::string> pieces = {"a", "G", "F",  "U", "X",  "(", ")", "[", "]",    "<", "=",   ">",
                                           "3", ":", "\"", "“", "\\", " ", "&", "!", "\xFF", "é", "not", "Goal"};
  Random random(2);
  int read = 0;
  for (int trial = 0; trial < 5000; ++trial) {
    std::string text;
    for (Index left = 1 + random.below(6); left > 0; --left) text += pieces[random.below(count_of(pieces))];
    try {
      reading(text, {"a", "G", "Goal"});
      ++read;
    } catch (const InputError& error) {
      REQUIRE(error.diagnostic().place.line == 1);
    }
  }
  CHECK(read > 50);
}

TEST_CASE("the English reading shows what is read differently") {
  const auto english = [](const std::string& text) { return in_english(parse_task(text)); };
  CHECK(english("F a & b") == "At some point a holds; and b holds at the very start.");
  CHECK(english("F(a & b)") == "At some point (a holds and b holds).");
  CHECK(english("G(a -> F<=3 b) & G !c") == "Whenever a holds, within 3 steps b holds; and c never holds.");
  CHECK(english("F a U b") != english("F(a U b)"));
  CHECK(english("a") == "a holds at the very start.");
  CHECK(english("XXXXXa") == "Five steps later a holds.");
  CHECK(english("X X[11] F a") == "12 steps later at some point a holds.");

  Random random(3);
  std::map<std::string, std::string> meaning_of;
  for (int trial = 0; trial < 20'000; ++trial) {
    const Syntax task = parse_task(random_task(random, 2 + trial % 2));
    const std::string text = fully_bracketed(with_single_steps(task));
    REQUIRE(meaning_of.emplace(in_english(task), text).first->second == text);
  }
}

}  // namespace lcp::testing
