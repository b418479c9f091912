#include "session/exercise.hpp"

#include <set>

#include "helpers/generators.hpp"
#include "helpers/lasso.hpp"
#include "helpers/testing.hpp"
#include "ltl/parser.hpp"
#include "support/text.hpp"

namespace lcp::testing {
namespace {

using Likeness = Comparison::Verdict;

Comparison comparison_in(Scenario scenario, const std::string& own, const std::string& intended,
                         const Limits& limits = {}) {
  Progress progress;
  scenario.spec = own;
  return compare_with_intended(scenario, intended, limits, progress);
}

Index letter_bits(const std::vector<std::string>& labels) {
  Index letter = 0;
  for (const std::string& label : labels) {
    if (label.size() == 1) letter |= 1U << (label[0] - 'a');
  }
  return letter;
}

/// What can follow what, and the letter of each state.
struct Possibilities {
  std::set<Index> starts;
  std::vector<std::set<Index>> successors;
  std::vector<Index> letters;

  Lasso word_of(const std::vector<Index>& path, Index loop_start) const {
    Lasso word{{}, loop_start};
    for (const Index state : path) word.letters.push_back(letters[state]);
    return word;
  }

  /// The words of all lassos of up to `length` states.
  void collect(std::vector<Index>& path, std::size_t length,
               std::set<std::pair<std::vector<Index>, Index>>& words) const {
    for (const Index place : indices_of(path)) {
      if (successors[path.back()].contains(path[place])) words.emplace(word_of(path, place).letters, place);
    }
    if (path.size() == length) return;
    for (const Index next : path.empty() ? starts : successors[path.back()]) {
      path.push_back(next);
      collect(path, length, words);
      path.pop_back();
    }
  }

  std::vector<Lasso> short_words(std::size_t length) const {
    std::vector<Index> path;
    std::set<std::pair<std::vector<Index>, Index>> found;
    collect(path, length, found);
    std::vector<Lasso> words;
    words.reserve(found.size());
    for (const auto& word : found) words.push_back({word.first, word.second});
    return words;
  }
};

Possibilities possibilities_of(const World& world) {
  Possibilities all;
  for (const auto start : world.space.initial) all.starts.insert(index_of(start.state));
  for (const Index state : indices(world.space.state_count())) {
    std::vector<std::string> labels;
    for (const Index label : world.space.labels_at(WorldState{state}))
      labels.push_back(world.space.alphabet.labels[label]);
    all.letters.push_back(letter_bits(labels));
    all.successors.emplace_back();
    for (const Index pair : world.space.pairs(WorldState{state})) {
      for (const Index transition : world.dynamics.transitions(pair)) {
        if (world.dynamics.probability[transition] > 0) all.successors.back().insert(world.dynamics.target[transition]);
      }
    }
  }
  return all;
}

/// Often a small change of `task`, so that all verdicts occur.
std::string rival_of(const std::string& task, Random& random) {
  std::string other = random_task(random, 2);
  switch (random.below(4)) {
    case 0: return other;
    case 1: return join({"(", task, ") & (", other, ")"}, "");
    case 2: return join({"(", task, ") | F(a & b & (", other, "))"}, "");
    default: return join({"(", task, ") W ((", task, ") & (", other, "))"}, "");
  }
}

/// Holds the verdict to LTL's definitions, which know nothing of automata.
Likeness checked_verdict(Scenario scenario, const std::string& own, const std::string& intended, Random& random) {
  CAPTURE(own);
  CAPTURE(intended);
  const Comparison comparison = comparison_in(scenario, own, intended);
  const Syntax first = parse_task(own);
  const Syntax second = parse_task(intended);
  const auto separates = [&](const Lasso& word, bool satisfies_first) {
    return satisfies(word, first) == satisfies_first && satisfies(word, second) != satisfies_first;
  };
  const auto agree = [&](const Lasso& word) { return satisfies(word, first) == satisfies(word, second); };
  Progress progress;
  scenario.spec = "true";
  const Possibilities world = possibilities_of(pose(scenario, {}, progress).built.world);
  if (comparison.verdict == Likeness::different) {
    std::vector<Index> path;
    for (const WorldState state : comparison.run.value().steps) path.push_back(index_of(state));
    const Lasso word = world.word_of(path, comparison.run->loop_start);
    REQUIRE(word.loop_start < path.size());
    REQUIRE(world.starts.contains(path[0]));
    for (const Index step : indices_of(path)) REQUIRE(world.successors[path[step]].contains(path[word.next(step)]));
    REQUIRE(separates(word, comparison.run->satisfies_first));
    return comparison.verdict;
  }
  for (const Lasso& word : world.short_words(4)) REQUIRE(agree(word));
  if (comparison.verdict == Likeness::same_here) {
    Lasso word{{}, comparison.word.value().loop_start};
    for (const auto& labels : comparison.word->steps) word.letters.push_back(letter_bits(labels));
    REQUIRE(separates(word, comparison.word->satisfies_first));
    return comparison.verdict;
  }
  REQUIRE(comparison.verdict == Likeness::same);
  for (const Index letter : indices(8)) REQUIRE(agree({{letter}, 0}));
  for (int sample = 0; sample < 20; ++sample) REQUIRE(agree(random_lasso(random)));
  return comparison.verdict;
}

Scenario trapped_corridor() {
  return grid_scenario("true", R"("map": ["bS.a"], "tiles": {"a": {"labels": ["a"], "trap": true},
                                  "b": {"labels": ["b"], "trap": true}})");
}

Scenario counter_model() {
  return scenario_from(R"({"world": {"type": "prism", "source": "mdp module m x : [0..3]; )"
                       R"([] x<3 -> 0.5:(x'=x+1) + 0.5:(x'=0); [] x>1 -> true; endmodule )"
                       R"(label \"a\" = x=1; label \"b\" = x>=2; label \"c\" = x=3;"}})");
}

}  // namespace

TEST_CASE("every verdict on two formulas agrees with their semantics, and every separating run is possible") {
  const Scenario haunted =
      grid_scenario("true", R"("map": ["Sa", "b#"], "slip": 0.1, "movers": [{"label": "c", "at": [1, 0]}],
    "tiles": {"a": {"labels": ["a"], "pickup": true}, "b": {"labels": ["b"]}})");
  Random random(5);
  std::multiset<Likeness> verdicts;
  for (int trial = 0; trial < scaled(400); ++trial) {
    const Scenario scenario = trial % 5 == 0   ? haunted
                              : trial % 5 == 1 ? counter_model()
                                               : table_scenario("true", random_table(random, {5, 2, 2}));
    std::string own = random_task(random, 2);
    std::string intended = rival_of(own, random);
    if (trial % 2 == 0) std::swap(own, intended);
    verdicts.insert(checked_verdict(scenario, own, intended, random));
  }
  for (const Likeness verdict : {Likeness::same, Likeness::same_here, Likeness::different})
    CHECK(verdicts.count(verdict) > scaled(40));
}

TEST_CASE("a separating run is short, and may be one that has no chance of going on for ever") {
  const SeparatingRun run = comparison_in(trapped_corridor(), "G !b", "G !b & G !a").run.value();
  CHECK(run.steps.size() == 3);
  CHECK(run.loop_start == 2);
  CHECK(run.satisfies_first);
  CHECK(comparison_in(trapped_corridor(), "F a", "F a & G !b").verdict == Likeness::same_here);
  CHECK(comparison_in(counter_model(), "F b", "true").verdict == Likeness::different);
}

TEST_CASE("a comparison that cannot be made says why") {
  CHECK(comparison_in(trapped_corridor(), "F a", "F (a").verdict == Likeness::unreadable_intended);
  CHECK(comparison_in(trapped_corridor(), "", "F z").verdict == Likeness::unreadable_intended);
  CHECK(comparison_in(counter_model(), "F a", "F mod(1, x)=0").verdict == Likeness::unreadable_intended);
  CHECK_THROWS_AS(comparison_in(counter_model(), "F mod(1, x)=0", "F a"), InputError);
  CHECK_THROWS_AS(comparison_in(trapped_corridor(), "F (a", "F a"), InputError);
  CHECK(comparison_in(trapped_corridor(), "F<=30 a", "F<=31 a", {.automaton_states = 10}).verdict ==
        Likeness::too_large);
  CHECK(comparison_in(trapped_corridor(), "F<=30 a", "F<=31 a", {.states = 10}).verdict == Likeness::too_large);
  CHECK(comparison_in(example("mountain-car"), "F goal", "!G !goal").verdict == Likeness::same);
  CHECK(comparison_in(example("mountain-car"), "F goal", "FG goal").verdict == Likeness::no_dynamics);
}

TEST_CASE("a run does not show the conditions that only the intended formula has") {
  const std::vector<std::string> shown = comparison_in(counter_model(), "F x=1", "F x=3").public_labels;
  CHECK(std::count(shown.begin(), shown.end(), "x=1") == 1);
  CHECK(std::count(shown.begin(), shown.end(), "x=3") == 0);
}

}  // namespace lcp::testing
