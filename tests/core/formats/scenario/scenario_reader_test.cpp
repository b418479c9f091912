#include "formats/files/opening.hpp"
#include "helpers/testing.hpp"
#include "support/random.hpp"

namespace lcp::testing {
namespace {

std::string grid_with(const std::string& members) { return R"({"world": {"type": "grid", )" + members + "}}"; }
std::string table_with(const std::string& action) {
  return R"({"world": {"type": "mdp", "initial": "s", "states": {"s": {"actions": {"go": )" + action + "}}}}}";
}

std::string as_utf16(std::u16string_view text, bool big_endian) {
  std::string bytes;
  for (const char16_t unit : text) {
    bytes += static_cast<char>(big_endian ? unit >> 8U : unit & 0xFFU);
    bytes += static_cast<char>(big_endian ? unit & 0xFFU : unit >> 8U);
  }
  return bytes;
}

}  // namespace

TEST_CASE("a bad scenario is refused with its cause and place") {
  for (const auto& bad : std::vector<std::pair<std::string, std::string>>{
           {"", "empty"},
           {"[1]", "seems to be a list"},
           {"{\n  \"spec\": \"F a\"\n  \"lambda\": 1}", "line 3, column 10: The JSON is broken here"},
           {"{\n\"spec\": \"F", "line 2, column 11: The file ends too soon"},
           {R"({"lambda": 1, "lambda": 2})", "column 15: The key 'lambda' occurs twice"},
           {R"({"lambda": "1"})", "lambda (line 1, column 2): This must be a number, not the text '1'"},
           {R"({"lambda": 1e999})", "overflow"},
           {R"({"version": 2})", "newer version"},
           {R"({"wrold": {}})", "'world' is missing. Is 'wrold'"},
           {R"({"world": {"type": "maze"}})", "'maze'"},
           {"{} /* open", "never closed"},
           {grid_with(R"("map": ["S.", "..."])"),
            "world.map[1] (line 1, column 42): This row has 3 cells, but the first has 2"},
           {grid_with(R"("map": ["S.", ".Q"])"), "'Q' at [1, 1]"},
           {grid_with(R"("map": [".."])"), "no start"},
           {grid_with(R"("map": ["S"], "slip": 20)"), "world.slip"},
           {grid_with(R"("map": ["S"], "tiles": {"ab": {}})"), "one character"},
           {grid_with(R"("map": ["S#"], "movers": [{"label": "m", "at": [0, 1]}])"), "wall at [0, 1]"},
           {grid_with(R"("map": ["S"], "movers": [{"label": "m", "at": [0, 9]}])"), "world.movers[0].at[1]"},
           {table_with(R"({"to": {"s": 0.7}})"),
            "world.states.s.actions.go.to (line 1, column 79): These probabilities sum to 0.7"},
           {table_with(R"({"to": {"t": 1}})"), "no state named 't'"},
           {table_with(R"({"cost": -1, "to": "s"})"), "go.cost"}}) {
    const std::string message = to_string(refusal([&] { scenario_from(bad.first); }));
    CAPTURE(message);
    CHECK(mentions(message, bad.second));
  }
  CHECK_THROWS_AS(scenario_from(R"({"world": )" + std::string(100'000, '[')), LimitError);
}

TEST_CASE("an unknown key is named in a warning") {
  Warnings warnings;
  open_scenario(grid_with(R"("map": ["S"], "silp": 0.5)"), warnings);
  REQUIRE(warnings.size() == 1);
  CHECK(warnings[0].place.path == "world.silp");
  CHECK(mentions(warnings[0].message, "Did you mean 'slip'"));
}

TEST_CASE("comments and trailing commas are allowed, but are text within strings") {
  const Scenario scenario = scenario_from(
      "// mine\r\n{\"title\": \"a // b \\\" /* c */ ,]\", /* \"x\" */\n"
      R"("world": {"type": "grid", "map": ["S",], },})");
  CHECK(scenario.title == "a // b \" /* c */ ,]");
}

TEST_CASE("files are read in the encodings that people save") {
  const std::u16string wide = u"{\"title\": \"é€🙂\", \"world\": {\"type\": \"grid\", \"map\": [\"S\"]}}";
  for (const bool big_endian : {false, true}) {
    CHECK(scenario_from(as_utf16(wide, big_endian)).title == "é€🙂");
    CHECK(scenario_from(as_utf16(u"\uFEFF" + wide, big_endian)).title == "é€🙂");
  }
  const std::string rest = R"(", "world": {"type": "grid", "map": ["S"]}})";
  CHECK(scenario_from("\xEF\xBB\xBF{\"title\": \"é" + rest).title == "é");
  Warnings warnings;
  CHECK(open_scenario("{\"title\": \"\xE9\x80" + rest, warnings).title == "é€");
  CHECK(mentions(warnings.at(0).message, "Windows-1252"));
}

TEST_CASE("a damaged scenario is read or refused, and nothing else") {
  Random random(1);
  int refused = 0;
  for (int trial = 0; trial < 2000; ++trial) {
    std::string text = example_text(trial % 2 == 0 ? "pacman" : "safe-delivery");
    const std::string_view replacements = "{}[]\",:0-9.e/*\\ \xFF";
    text[random.below(count_of(text))] = replacements[random.below(count_of(replacements))];
    if (trial % 10 == 0) text.resize(random.below(count_of(text)));
    try {
      Warnings warnings;
      open_scenario(text, warnings);
    } catch (const InputError&) {
      ++refused;
    }
  }
  CHECK(refused > 500);
  CHECK(refused < 2000);
}

}  // namespace lcp::testing
