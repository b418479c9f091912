#include <cmath>

#include "helpers/testing.hpp"
#include "support/numbering.hpp"
#include "support/passes.hpp"
#include "support/portable_math.hpp"
#include "support/random.hpp"
#include "support/scc_search.hpp"
#include "support/text.hpp"

namespace lcp::testing {

TEST_CASE("numbering in runs gives the same numbers as plain numbering") {
  Random random(5);
  Numbering<std::uint64_t> plain;
  RunNumbering runs;
  for (int trial = 0; trial < 20'000; ++trial) {
    const std::uint64_t key = (std::uint64_t{random.below(8)} << 61U) + random.below(3000);
    REQUIRE(runs.find(key) == plain.find(key));
    REQUIRE(runs.number(key) == plain.number(key));
    REQUIRE(runs[runs.find(key)] == key);
  }
}

TEST_CASE("splitting keeps empty parts, but for one at the end") {
  CHECK(split_at("a,,bc,", ',') == std::vector<std::string>{"a", "", "bc"});
  CHECK(split_at(",a", ',') == std::vector<std::string>{"", "a"});
  CHECK(split_at("", ',').empty());
}

TEST_CASE("the portable logarithm agrees with the library's") {
  Random random(1);
  for (int trial = 0; trial < 2000; ++trial) {
    const double x = std::ldexp(random.uniform(), static_cast<int>(random.below(400)) - 200);
    CHECK(std::abs(portable_log(x) - std::log(x)) <= 1e-15 * std::abs(std::log(x)));
    CHECK(std::abs(portable_log1p(x) - std::log1p(x)) <= 2e-15 * std::log1p(x));
  }
}

TEST_CASE("binomial draws have the right mean, variance and kurtosis at every size") {
  Random random(2);
  for (const std::uint64_t trials : {20ULL, 1000ULL, 1'000'000'000ULL, 4'000'000'000'000'000ULL}) {
    CAPTURE(trials);
    constexpr double chance = 0.3;
    constexpr int draws = 10'000;
    const auto size = static_cast<double>(trials);
    double mean = 0;
    double variance = 0;
    double kurtosis = 0;
    for (int draw = 0; draw < draws; ++draw) {
      const double z = (static_cast<double>(random.binomial(trials, chance)) - size * chance) /
                       std::sqrt(size * chance * (1 - chance));
      mean += z / draws;
      variance += z * z / draws;
      kurtosis += z * z * z * z / draws;
    }
    CHECK(std::abs(mean) < 0.04);
    CHECK(std::abs(variance - 1) < 0.06);
    CHECK(std::abs(kurtosis - 3) < 0.45);
  }
}

TEST_CASE("a rare event is missed as often as it should be") {
  Random random(3);
  int misses = 0;
  for (int draw = 0; draw < 10'000; ++draw) misses += random.binomial(1'000'000'000, 1e-9) == 0 ? 1 : 0;
  CHECK(std::abs(misses / 10'000.0 - std::exp(-1)) < 0.02);
}

TEST_CASE("components are the classes of mutual reachability, last first") {
  Random random(4);
  for (int trial = 0; trial < 100; ++trial) {
    constexpr Index size = 12;
    Graph graph;
    for (Index node = 0; node < size; ++node) {
      for (Index edges = random.below(4); edges > 0; --edges) graph.add(random.below(size));
      graph.end_row();
    }
    std::vector<Mask> reaches(size, Mask(size, false));
    for (const Index node : indices(size)) {
      reaches[node][node] = true;
      reaches[node] = reachable_from(graph, reaches[node]);
    }
    const Partition components = strongly_connected_components(graph);
    for (const Index from : indices(size)) {
      for (const Index to : indices(size)) {
        REQUIRE((components.of[from] == components.of[to]) == (reaches[from][to] && reaches[to][from]));
        REQUIRE((!reaches[from][to] || components.of[from] >= components.of[to]));
      }
    }
  }
}

TEST_CASE("a mask holds what a list of bools does, across the ends of its words") {
  Random random(5);
  Mask mask;
  std::vector<bool> list;
  for (int step = 0; step < 2000; ++step) {
    const bool value = random.below(2) == 1;
    const Index kind = random.below(4);
    const Index size = random.below(200);
    if (kind == 0) {
      mask.resize(size, value);
      list.resize(size, value);
    } else if (kind == 1) {
      mask.flip();
      list.flip();
    } else if (kind == 2 && size < list.size()) {
      mask[size] = list[size] = value;
    } else {
      mask.push_back(value);
      list.push_back(value);
    }
    Mask copy(list.size());
    for (const Index place : indices_of(list)) copy[place] = list[place];
    const auto ones = static_cast<std::size_t>(std::count(list.begin(), list.end(), true));
    REQUIRE(mask == copy);
    REQUIRE((size >= list.size() || std::as_const(mask)[size] == list[size]));
    REQUIRE(mask.any() == (ones > 0));
    REQUIRE(mask.all() == (ones == list.size()));
  }
}

TEST_CASE("a mask finds a lone bit in just the ranges that hold it, and can have it removed") {
  constexpr Index size = 140;
  for (const Index bit : {0, 1, 63, 64, 127, 128, 139}) {
    Mask lone(size);
    lone[bit] = true;
    for (const Index first : indices(size + 1)) {
      for (const Index last : IndexRange{first, size + 1})
        REQUIRE(lone.any_in({first, last}) == (first <= bit && bit < last));
    }
    Mask others(size, true);
    others.remove(lone);
    others.flip();
    CHECK(others == lone);
  }
}

TEST_CASE("passes tell whether they have settled all that can be") {
  const auto settled_from_node_0 = [](std::vector<Index> open) {
    Mask is_settled(open.size());
    const bool is_exact = settle_in_passes(
        open, [&](Index node) -> bool { return is_settled[node] = node == 0 || (node != 50 && is_settled[node - 1]); });
    return std::pair(is_exact, open.size());
  };
  std::vector<Index> nodes(100);
  std::iota(nodes.begin(), nodes.end(), 0);
  CHECK(settled_from_node_0(nodes) == std::pair(true, std::size_t{50}));
  std::stable_partition(nodes.begin(), nodes.end(), [](Index node) { return node % 2 == 0; });
  CHECK(!settled_from_node_0(nodes).first);
}

TEST_CASE("a long cycle does not overflow the stack") {
  constexpr Index size = 500'000;
  Graph graph;
  for (const Index node : indices(size)) {
    graph.add((node + 1) % size);
    graph.end_row();
  }
  CHECK(strongly_connected_components(graph).size() == 1);
}

TEST_CASE("places count characters, not bytes") {
  const Place place = place_in("é\n¬é x", 8, 9, "spec");
  CHECK(place.line == 2);
  CHECK(place.column == 4);
  CHECK(place.length == 1);
}

TEST_CASE("users' text cannot steer a terminal") {
  CHECK(printable("a\x1b[2J\xC2\x9B\xFF\né") == "a\uFFFD[2J\uFFFD\uFFFD é");
}

}  // namespace lcp::testing
