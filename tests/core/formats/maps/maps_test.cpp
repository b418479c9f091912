#include "formats/files/opening.hpp"
#include "helpers/testing.hpp"

namespace lcp::testing {
namespace {

/// The scenario's JSON without its spaces, or the error.
std::string converted(const std::string& content, std::vector<std::string> options = {}) {
  options.insert(options.begin(), {"export", "-", "--as", "scenario"});
  Output output = lcp(options, content);
  std::erase_if(output.out, [](char character) { return character == ' ' || character == '\n'; });
  return output.status == 0 ? output.out : output.errors;
}

std::string with_endings(const std::string& text, const std::string& ending) {
  return join(split_at(text, '\n'), ending) + ending;
}

std::string as_utf16(const std::string& ascii) {
  std::string bytes = "\xFF\xFE";
  for (const char character : ascii) bytes += {character, '\0'};
  return bytes;
}

constexpr const char* yard = "type octile\nheight 3\nwidth 4\nmap\n.G@.\nST.W\n....\n";

}  // namespace

TEST_CASE("each kind of map is read by its own rules, however it was saved") {
  for (const auto& entry : {
           std::pair{yard, R"("map":["..#.","s#.#","...."],"tiles":{"s":{"labels":["swamp"]}},"moves":8})"},
           {"%%%%%  \n%P.o%\n% G1% \n%%%%%%\n",
            R"("map":["#####","#Sfo#","#...#","#####"],"tiles":{"f":{"labels":["food"]},"o":{"labels":["capsule"]}},)"
            R"("movers":[{"label":"ghost","at":[2,2]},{"label":"ghost","at":[2,3]}]})"},
           {"SFH\nFFG\n",
            R"("map":["S.H","..G"],"tiles":{"H":{"labels":["hole"],"trap":true},"G":{"labels":["goal"],"trap":true}},)"
            R"("slip":0.6666666666666666,"stay":false,)"},
           {"# mine\ndesc = [\n  \"SFH\",  # top\n  'FFG',\n]\n", R"("map":["S.H","..G"],)"},
           {"\"4x4\": [\"SFH\", \"FFG\"],\n", R"("map":["S.H","..G"],)"},
           {"XXXX\nXAbX\nX  X\nXXXX\n\n", R"("map":["####","#Sb#","#..#","####"],"tiles":{"b":{"labels":["b"]}}})"},
           {"S #\n..g\n", R"("map":["S.#","..g"],"tiles":{"g":{"labels":["g"]}}})"},
       }) {
    CAPTURE(entry.first);
    const std::string text = entry.first;
    for (const std::string& saved : {text, with_endings(text, "\r\n"), with_endings(text, "\r"), "\xEF\xBB\xBF" + text,
                                     as_utf16(text), "Here it is:\n```text\n" + text + "```\nEnjoy."})
      CHECK(mentions(converted(saved), entry.second));
  }
}

TEST_CASE("a map that breaks its format is refused at the place, and a header never becomes cells") {
  for (const auto& entry :
       {std::pair{"type octile\nheight 3\nwidth 2\nmap\n..\n..\n", "line 6, column 1: The height is 3, but 2 rows"},
        {"type octile\nheight 1\nwidth 2\nmap\n..\n..\n", "The height is 1, but 2 rows"},
        {"type octile\nheight 2\nwidth 2\nmap\n..\n...\n", "line 6, column 1: This row has 3 cells"},
        {"type hex\nheight 1\nwidth 1\nmap\n.\n", "'type hex'"},
        {"type octile\nheight 99999\nwidth 1\nmap\n.\n", "at most 4,096"},
        {"%%%%\n%Px%\n%%%%\n", "line 2, column 3: This seems to be a Pacman layout"},
        {"XXXX\nXA?X\nXXXX\n", "line 2, column 3: This seems to be a craft map"},
        {"SFFF\nFHFH\nFFFH\nHFfG\n", "line 4, column 3: This seems to be a Frozen Lake"},
        {"SFFF\nFHF\n", "line 2, column 1: This row has 3 cells"},
        {"height 3\nS.......\n........\n........\n", "line 1, column 1: This line looks like words"},
        {"3 8\nS.......\n........\n........\n", "line 1, column 1: This line looks like words"},
        {"S..\n.\t.\n", "line 2, column 2: The width of a tab"}}) {
    CAPTURE(std::string(entry.first));
    CHECK(mentions(converted(entry.first), entry.second));
  }
  CHECK(lcp({"solve", "-"}, "S" + std::string(5000, '.')).status == 3);
}

TEST_CASE("a start and labels are placed on any grid, and the program says how it read a map") {
  const Output placed =
      lcp({"solve", "-", "--start", "0,0", "--label", "goal=2,1", "--spec", "F goal", "--json"}, yard);
  CHECK(placed.number({"optimum", "transient_cost"}) == 3);
  CHECK(mentions(placed.errors, "note: standard input: Read as a MovingAI map of 3 rows and 4 columns."));
  CHECK(mentions(lcp({"solve", "-", "--spec", "true"}, yard).errors, "--start"));
  CHECK(mentions(
      converted(yard,
                {"--start", "1,0", "--label", "é=1,0", "--label", "goal=0,0", "--spec", "F goal", "--lambda", "2"}),
      R"("é":{"labels":["swamp","é"],"start":true},"g":{"labels":["goal"]}},"moves":8},"spec":"Fgoal","lambda":2})"));
  CHECK(mentions(converted(example_text("csrl-nursery"), {"--start", "0,0"}), R"("map":["S.bd",)"));
  CHECK(lcp({"solve", example_path("csrl-nursery"), "--start", "0,0", "--spec", "!c", "--json"})
            .number({"optimum", "probability"}) == 1);
  for (const auto& entry : {std::pair{"0,2", "wall at [0, 2]"},
                            {"3,0", "3 rows"},
                            {"0,4", "4 columns"},
                            {"1;1", "ROW,COLUMN"},
                            {"-1,0", "ROW,COLUMN"}})
    CHECK(mentions(converted(yard, {"--start", entry.first}), entry.second));
  CHECK(mentions(converted(yard, {"--label", "0,0"}), "goal=3,4"));
  CHECK(mentions(converted(example_text("safe-delivery"), {"--start", "0,0"}), "grids only"));
  CHECK(mentions(converted(yard, {"--cell", "1"}), "ROS maps only"));
}

TEST_CASE("a ROS map's cell is floor only if all its pixels are free") {
  const auto rows = [](const std::string& settings, const std::string& picture, std::optional<double> cell) {
    Warnings warnings;
    const std::string yaml =
        "image: \"maps/a b.pgm\" # it\r\nresolution: 0.05\r\norigin:\r\n  - 0\r\n  - 0\r\n" + settings;
    const auto find = [&](const std::string& name) {
      return name == "maps/a b.pgm" ? std::optional(picture) : std::nullopt;
    };
    JsonValue scenario =
        convert_to_scenario(recognise_file(yaml, warnings), warnings, {.find_beside = find, .cell = cell});
    std::string text;
    for (const JsonValue& row : scenario.member("world").member("map").items) text += row.text + "/";
    return text + format_number(scenario.member("world").member("cost").number) + (warnings.empty() ? "" : "!");
  };
  const std::string usual = "negate: 0\nfree_thresh: 0.196\n";
  const std::string plain = "P2 # grey\n5 2\n255\n254 254 205 254 254\n254 254 254 0 254\n";
  CHECK(rows(usual, plain, {}) == "..#../...#./0.05");
  CHECK(rows(usual, plain, 0.1) == ".#./0.1");
  CHECK(rows(usual, plain, 0.15) == "##/0.15");
  CHECK(rows(usual, plain, 0.075) == ".##./..#./0.075");
  CHECK(rows("negate: 0\nfree_thresh: 0.25\n", plain, {}) == "...../...#./0.05!");
  CHECK(rows("negate: true\nfree_thresh: 0.196\n", plain, {}) == "#####/###.#/0.05");
  CHECK(rows(usual + "mode: raw\n", plain, {}) == "#####/###.#/0.05");
  CHECK(rows(usual, "P5\n3 1\n255\n\n\xFE#", {}) == "#.#/0.05");
  CHECK(rows(usual, std::string("P5 2 1 65535 \xFF\0\0\xFF", 17), {}) == ".#/0.05");

  const auto message = [&](const std::string& settings, const std::string& picture, std::optional<double> cell = {}) {
    return refusal<Error>([&] { rows(settings, picture, cell); }).message;
  };
  CHECK(mentions(message(usual, "P5 90000 90000 255 "), "at most 100,000,000 pixels"));
  CHECK(mentions(message(usual, "P5 9000 9000 255 "), "cut off"));
  CHECK(mentions(message(usual, "P5\r\n2 1\r\n255\r\n\r\n."), "line endings"));
  CHECK(mentions(message(usual, "P5 5000 1 255 " + std::string(5000, '\xFE')), "larger cells"));
  CHECK(mentions(message(usual, "\x89PNG"), "not a PGM"));
  CHECK(mentions(message(usual, plain, 0.01), "smaller than a pixel"));
  CHECK(mentions(message("negate: 0\nfree_thresh: 0,196\n", plain), "'0,196'"));
  CHECK(mentions(message("free_thresh: 0.2\n", plain), "'negate' is missing"));
  CHECK(mentions(message(usual + "negate: 1\n", plain), "twice"));
}

TEST_CASE("the program finds a ROS map's picture beside it, also if it was elsewhere on the robot") {
  const ScratchFolder folder;
  const std::string yaml = folder.write(
      "lab.yaml", "image: " + folder.path("gone/lab.pgm") + "\nresolution: 0.5\nnegate: 0\nfree_thresh: 0.2\n");
  const std::vector<std::string> command = {"solve", yaml,     "--start", "0,0",   "--label",
                                            "g=0,2", "--spec", "F g",     "--json"};
  CHECK(mentions(lcp(command).errors, "was not found"));
  folder.write("lab.pgm", "P2 3 1 1 1 1 1");
  CHECK(lcp(command).number({"optimum", "transient_cost"}) == 1);
}

}  // namespace lcp::testing
