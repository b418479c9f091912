#include "helpers/testing.hpp"
#include "support/threads.hpp"

namespace lcp::testing {
namespace {

/// What the program prints on one thread, after checking that it prints the same on more.
Output on_any_threads(const std::vector<std::string>& words) {
  const auto on = [&](Index threads) {
    const ThreadLimit limit(threads);
    return lcp(words);
  };
  Output alone = on(1);
  for (const Index threads : {2, 5}) {
    const Output together = on(threads);
    CHECK((together.out == alone.out));
    CHECK(together.errors == alone.errors);
  }
  return alone;
}

/// One step fans out into 22,500 states, which is enough for several threads.
std::string fanning_model(const std::string& last_update) {
  std::string fan;
  for (const Index value : indices(150))
    fan += (value == 0 ? "1/150:(x'=" : " + 1/150:(x'=") + std::to_string(value) + ")&(p'=1)";
  return "mdp module a x:[0..149]; p:[0..2]; [fan] p=0 -> " + fan + "; endmodule module b=a[x=y,p=q] endmodule\n" +
         "module c z:[0..2]; [] p=1 & z=0 & x>y -> 0.3:(z'=1) + 0.7:(z'=2); [] p=1 & z=0 -> " + last_update +
         "; endmodule label \"won\" = z=1;";
}

}  // namespace

TEST_CASE("a grid with independent components has the same answer and policy on any number of threads") {
  constexpr Index side = 64;
  std::string rows;
  for (const Index row : indices(side)) {
    std::string cells(side, '.');
    if (row % 5 == 2) cells[row * 7 % side] = 'o';
    if (row == 0 || row == side - 1) {
      cells.front() = row == 0 ? 'S' : 'a';
      cells.back() = row == 0 ? 'b' : 'c';
    }
    rows += (row == 0 ? "\"" : ",\"") + cells + "\"";
  }
  const ScratchFolder folder;
  const std::string path = folder.write("goals.json", R"({"spec": "F a & F b & F c & G !o", "world": {"type": "grid",
    "slip": 0.1, "tiles": {"a": {"labels": ["a"]}, "b": {"labels": ["b"]}, "c": {"labels": ["c"]},
    "o": {"labels": ["o"]}}, "map": [)" + rows + "]}}");
  CHECK(on_any_threads({"solve", path, "--json"}).status == 0);
  CHECK(on_any_threads({"export", path, "--as", "csv"}).status == 0);
}

TEST_CASE("a PRISM model has the same states, in the same order, or the same fault, on any number of threads") {
  const ScratchFolder folder;
  const auto on_model = [&](const std::string& last_update) {
    return on_any_threads(
        {"export", folder.write("fan.prism", fanning_model(last_update)), "--spec", "F won", "--as", "csv"});
  };
  CHECK(on_model("x/200:(z'=1) + 1-x/200:(z'=2)").status == 0);
  CHECK(mentions(on_model("(z'=x>100 & y>x-20 ? y : 1)").errors, "range"));
}

}  // namespace lcp::testing
