#include "helpers/testing.hpp"
#include "ltl/parser.hpp"
#include "support/text.hpp"

namespace lcp::testing {
namespace {

const char* const every_kind_of_cell = R"("map": ["S.kDg", "*#.l>", "c...."], "tiles": {
  "k": {"labels": ["key"], "pickup": true}, "D": {"door": "key"}, "g": {"labels": ["goal"]}, "*": {"slip": 0.2},
  "l": {"labels": ["lava"], "trap": true}, ">": {"wind": {"to": "up"}}, "c": {"labels": ["charging dock"]}})";

std::string read_in(Scenario scenario, const std::string& text) {
  scenario.spec = text;
  return read_task(scenario).reading;
}

/// The reading after every replacement that is offered. The text must be ASCII.
std::string mended(const Scenario& scenario, std::string text) {
  for (int round = 0; round < 6; ++round) {
    try {
      return read_in(scenario, text);
    } catch (const InputError& error) {
      const Diagnostic& fault = error.diagnostic();
      if (fault.replacement.empty()) return fault.message;
      text.replace(fault.place.column - 1, fault.place.length, fault.replacement);
    }
  }
  return "endless replacements";
}

using Mistakes = std::vector<std::pair<std::string, std::string>>;

}  // namespace

TEST_CASE("what people write for an operator is mended to what they mean") {
  const Scenario scenario = grid_scenario("true", every_kind_of_cell);
  for (const auto& mistake : Mistakes{{"F goal & never lava", "F goal & G !lava"},
                                      {"reach goal but avoid (lava | key)", "F goal & G !(lava | key)"},
                                      {"Never lava and finally goal.", "G !lava & F goal"},
                                      {"eventually reach the goal", "F goal"},
                                      {"!lava until reach goal", "!lava U goal"},
                                      {"globally !lava;", "G !lava"},
                                      {"infinitely often goal", "GF goal"},
                                      {"key iff goal", "key <-> goal"},
                                      {"F key==F goal", "F key <-> F goal"},
                                      {"key ==> goal", "key -> goal"},
                                      {"key!=goal", "key xor goal"},
                                      {"F goal = true & G lava == false", "F goal & G !lava"},
                                      {"G(lava != 1)", "G !lava"},
                                      {"!lava unless goal", "!lava W goal"},
                                      {"if key then F goal", "key -> F goal"},
                                      {"F key & if key, then goal & key", "F key & (key -> goal & key)"},
                                      {"G(if key -> lava then goal) & key", "G((key -> lava) -> goal) & key"},
                                      {"(whenever key, F goal) & F key", "G(key -> F goal) & F key"},
                                      {"g -lava u goal", "G !lava U goal"},
                                      {"\\Diamond goal \\land \\Box\\neg lava", "F goal & G !lava"},
                                      {"alway evenutally goal", "GF goal"},
                                      {"key untill Fgoals", "key U F goal"},
                                      {"F charging dock", "F \"charging dock\""},
                                      {"F g & G !trap", "F goal & G !lava"}}) {
    CAPTURE(mistake.first);
    CHECK_THROWS_AS(read_in(scenario, mistake.first), InputError);
    CHECK(mended(scenario, mistake.first) == read_in(scenario, mistake.second));
  }
  const Scenario model = example("retransmission");
  CHECK(mended(model, "F (battery == 0) & start") == read_in(model, "F battery=0 & init"));
}

TEST_CASE("words with several readings, and things that are no labels, are explained and not replaced") {
  const Scenario scenario = grid_scenario("true", every_kind_of_cell);
  for (const auto& mistake : Mistakes{{"key before goal", "'!b U a'"},
                                      {"key then goal", "F(a & XF b)"},
                                      {"never lava or key", "G !(a | b)"},
                                      {"avoid lava until goal", "'!a U b'"},
                                      {"reach key and goal", "'F a & F b'"},
                                      {"always visit goal", "Leave it out"},
                                      {"if key then goal else lava", "(!a -> c)"},
                                      {"key <> goal", "xor"},
                                      {"key = 3", "number"},
                                      {"F goal within 5 steps", "F<=5"},
                                      {"F5 goal", "F<=5"},
                                      {"G !lava forever", "goes first"},
                                      {"G[key -> goal]", "round brackets"},
                                      {"AG !lava", "no A or E"},
                                      {"F goal quickly", "no operator"},
                                      {"F door", "opens once the agent has 'key'"},
                                      {"G !walls", "never enter a wall"},
                                      {"G !ice", "paint a label"},
                                      {"Fstart", "paint a label"},
                                      {"F left", "an action"},
                                      {"F never", "It has 'key', 'goal', 'lava', 'charging dock'."}}) {
    CAPTURE(mistake.first);
    const Diagnostic fault = refusal([&] { read_in(scenario, mistake.first); });
    CAPTURE(fault.message);
    CHECK(mentions(fault.message, mistake.second));
    CHECK(fault.replacement.empty());
  }
  CHECK(mentions(mended(example("safe-delivery"), "F stolen"), "is a state"));
}

TEST_CASE("a label keeps its meaning when it is named like something that gets advice") {
  for (const std::string name : {"never", "iff", "if", "then", "door", "finally", "the", "f", "u", "F5"}) {
    const Vocabulary vocabulary{{name, "a"}};
    const Syntax task = parse_task(join({name, " U (a & F ", name, ")"}, ""), vocabulary);
    CHECK(fully_bracketed(task) == join({name, " U (a & (F ", name, "))"}, ""));
  }
  CHECK(refusal([] { parse_task("never never", {{"never"}}); }).replacement == "G !");
  CHECK(refusal([] { parse_task("iff iff iff", {{"iff"}}); }).replacement == "<->");
}

TEST_CASE("advice on any string of words has a place within it") {
  const Scenario scenario = grid_scenario("true", every_kind_of_cell);
  const auto generator = scenario.world->generator({});
  const Vocabulary vocabulary = generator->vocabulary();
  const std::vector<std::string> pieces = {"if", "then", "else", "never", "reach", "the", "key", "F", "G",    "(", ")",
                                           "\"", "=",    "!",    ",",     ".",     "5",   "or",  "≠", "\xFF", "\\"};
  Random random(4);
  for (int trial = 0; trial < scaled(4000); ++trial) {
    std::string text;
    for (Index left = 1 + random.below(7); left > 0; --left)
      text.append(pieces[random.below(count_of(pieces))]).append(random.below(4) == 0 ? 0 : 1, ' ');
    CAPTURE(text);
    try {
      parse_task(text, vocabulary);
    } catch (const InputError& error) {
      const Place& place = error.diagnostic().place;
      REQUIRE(place.column + place.length <= split_characters(text).size() + 1);
    }
  }
}

TEST_CASE("only a word that is near is suggested") {
  const std::vector<std::string> words = {"key", "goal", "food", "treasure", "a"};
  for (const auto& mistake : Mistakes{{"gaol", "goal"}, {"KEYS", "key"}, {"tresuer", "treasure"}, {"trea", "treasure"}})
    CHECK(near_word(mistake.first, words) == mistake.second);
  for (const char* far : {"never", "door", "gold", "b", "", "tree"}) CHECK(did_you_mean(far, words).empty());
}

TEST_CASE("the command line's help is cut from a message, but never a user's words") {
  CHECK(without_command_line_help("Too many. On the command line, --max-states helps.") == "Too many.");
  const std::string quoting = "No label 'a. On the command line'. It has 'b'.";
  CHECK(without_command_line_help(quoting) == quoting);
}

}  // namespace lcp::testing
