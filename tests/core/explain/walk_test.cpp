#include "session/walk.hpp"

#include <set>

#include "explain/walk/learning_films.hpp"
#include "explain/walk/sheets.hpp"
#include "helpers/generators.hpp"
#include "helpers/testing.hpp"

namespace lcp::testing {
namespace {

Walk planning_walk(const Scenario& scenario, const SweepLimits& sweeps = {}) {
  Progress progress;
  return walk_through_planning(scenario, {}, sweeps, progress);
}

Walk learning_walk(const Scenario& scenario) {
  Progress progress;
  return walk_through_learning(scenario, {}, progress);
}

Sheets sheets_of(const Walk& walk, SheetRequest request = {}) {
  return lay_out_sheets(walk.answer.built, walk.dynamics(), walk.answer.automaton, walk.recording.states, request);
}

Index planned_number(const Walk& walk, Index state) {
  return walk.answer.plan.policy.states.find(walk.recording.states[state]);
}

Index bits_in(const Frame::Actions& actions, Index state) { return static_cast<Index>(actions.layer[state]); }

void check_pruning(const Walk& walk) {
  const std::vector<Frame>& film = walk.recording[Film::pruning];
  for (const Index state : indices(walk.recording.states.size())) {
    for (Index frame = 1; frame < film.size(); ++frame) {
      const Index left = bits_in(film[frame].actions, state);
      REQUIRE((left | bits_in(film[frame].other_actions, state)) == bits_in(film[frame - 1].actions, state));
      REQUIRE((left != 0) == (film[frame].first.layer[state] > 0));
    }
    const bool accepts = walk.answer.plan.policy.rules[planned_number(walk, state)].component != none;
    REQUIRE((film.back().first.layer[state] > 0) == accepts);
  }
}

/// Against the plan, and not against the films' last frames, which are copied from the planner.
void check_sweeps(const Walk& walk, double lambda) {
  const Recording& recording = walk.recording;
  const Plan& plan = walk.answer.plan;
  const Frame& chances = recording[Film::chance].end()[-2];
  const Frame& costs = recording[Film::cost].end()[-2];
  const double gain_left_out = recording.costs_include_gain || !plan.optimum.costs ? 0 : plan.optimum.costs->gain;
  for (const Index state : indices(recording.states.size())) {
    const Index number = planned_number(walk, state);
    REQUIRE(std::abs(chances.first.layer[state] - plan.chance[number]) < 1e-5);
    REQUIRE(std::isnan(costs.first.layer[state]) == (plan.chance[number] == 0));
    if (plan.chance[number] > 0)
      REQUIRE(costs.first.layer[state] + lambda * gain_left_out == near(plan.cost_to_go[number], 1e-4));
  }
  REQUIRE(recording[Film::chance].back().first.at_start == near(plan.evaluation.score.probability, 1e-7));
  if (const std::optional<Costs>& best = plan.optimum.costs) {
    REQUIRE(recording[Film::cost].back().first.at_start ==
            near(best->transient_cost + (recording.costs_include_gain ? lambda * best->gain : 0), 1e-6));
  }
}

void check_policy_keeps_chance(const Walk& walk) {
  const Frame& policy = walk.recording[Film::policy][0];
  for (const Index state : indices(walk.recording.states.size())) {
    if (std::isnan(policy.actions.layer[state])) continue;
    REQUIRE((bits_in(policy.actions, state) & bits_in(walk.recording[Film::keeping][0].actions, state)) != 0);
  }
}

Scenario slippery_ledge(Method method) {
  Scenario scenario = grid_scenario("F goal & G !hole", R"("map": [".h..", "S..g"], "slip": 0.3,
      "tiles": {"g": {"labels": ["goal"], "trap": true}, "h": {"labels": ["hole"], "trap": true}})");
  scenario.learning.method = method;
  if (method != Method::certified) scenario.learning.samples_per_pair = 400;
  return scenario;
}

std::uint64_t recorded_samples(const Recording& recording, Index pair, Index round) {
  std::uint64_t samples = 0;
  for (const TransitionRecord& record : recording.transitions(pair, round)) samples += record.outcome.count;
  return samples;
}

}  // namespace

TEST_CASE("a walk's pruning ends in the planner's components, and its plain sweeps reach the planner's figures") {
  Random random(41);
  int with_open_chance = 0;
  int with_later_rounds = 0;
  int with_gains = 0;
  for (int trial = 0; trial < scaled(400); ++trial) {
    const std::string task = random_task(random, 2);
    CAPTURE(task);
    const double lambda = trial % 3;
    const Walk walk = planning_walk(table_scenario(task, random_table(random, {8, 3, 3, {0, 1, 3}}), lambda), {1e-6});
    check_pruning(walk);
    check_sweeps(walk, lambda);
    check_policy_keeps_chance(walk);
    with_open_chance += walk.recording[Film::chance].size() > 6 ? 1 : 0;
    with_later_rounds += walk.recording[Film::pruning].size() > 5 ? 1 : 0;
    with_gains += walk.recording.costs_include_gain ? 1 : 0;
  }
  CHECK(std::min({with_open_chance, with_later_rounds, with_gains}) >= scaled(15));
}

TEST_CASE("a walk's sweeps reach the planner's figures past movers and pickups, and leave the plan as it is") {
  const Scenario scenario = grid_scenario("F food & G !ghost", R"("map": ["S...", ".#.f", "...."],
      "tiles": {"f": {"labels": ["food"], "pickup": true}}, "movers": [{"label": "ghost", "at": [2, 3], "chase": 0.4}])");
  const Walk walk = planning_walk(scenario, {1e-6});
  check_pruning(walk);
  check_sweeps(walk, 1);
  CHECK(walk.answer.plan.chance == solved(scenario).plan.chance);
  CHECK(walk.answer.plan.cost_to_go == solved(scenario).plan.cost_to_go);

  std::set<Index> seen;
  for (const Index placing : indices(sheets_of(walk).placings)) {
    for (const Sheet& sheet : sheets_of(walk, {.placing = placing}).shown) {
      for (const Index spot : indices_of(sheet.states)) {
        if (sheet.states[spot] == none) continue;
        const ProductState state = walk.recording.states[sheet.states[spot]];
        REQUIRE(state.automaton == sheet.automaton);
        REQUIRE(walk.answer.built.info->location_of(state.world) == spot);
        REQUIRE(walk.answer.built.info->scenery(state.world).movers == sheet.scenery.movers);
        seen.insert(sheet.states[spot]);
      }
    }
  }
  CHECK(seen.size() == walk.answer.plan.product_state_count);
}

TEST_CASE("sweep k has the best chance within k moves") {
  const Walk walk =
      planning_walk(scenario_from(R"({"spec": "F goal", "world": {"type": "mdp", "initial": "s", "states": {
      "s": {"actions": {"try": {"to": {"s": 0.5, "g": 0.5}}}}, "g": {"labels": ["goal"], "actions": {"rest": {"to": "g"}}}}}})"));
  const std::vector<Frame>& film = walk.recording[Film::chance];
  REQUIRE(film.size() == 13);
  for (const Index sweeps : indices(12)) CHECK(film[sweeps].first.at_start == 1 - std::pow(0.5, sweeps));
  CHECK(film.back().number == none);
  CHECK(film.back().first.at_start == 1);
  CHECK(planning_walk(example("frozen-lake"), {.sweeps = 5}).recording[Film::chance].end()[-2].number == 5);
}

TEST_CASE("a pickup has sheets of its own, and crossings lie where the automaton or the holdings change") {
  const Walk walk =
      planning_walk(grid_scenario("F goal & G !lava", R"("map": ["lkSDg"], "tiles": {"l": {"labels": ["lava"]},
      "k": {"labels": ["key"], "pickup": true}, "D": {"door": "key"}, "g": {"labels": ["goal"]}})"));
  const Sheets sheets = sheets_of(walk);
  REQUIRE(sheets.shown.size() == 3);
  CHECK(sheets.shown[1].scenery.collected == std::vector<Index>{1});
  CHECK(sheets.shown[1].violates == Mask{true, false, false, false, false});
  CHECK(sheets.shown[1].accepts[2] != sheets.shown[2].accepts[2]);
  std::vector<std::array<Index, 3>> crossings;
  for (const Crossing& crossing : sheets.crossings) crossings.push_back({crossing.from, crossing.to, crossing.spot});
  CHECK(crossings == std::vector<std::array<Index, 3>>{{0, 1, 1}, {1, 2, 4}});
  CHECK(sheets_of(walk, {.first = 2, .most = 5}).shown.size() == 1);
}

TEST_CASE("each state of a PRISM model has a tile of its own, in the column of its widest variable") {
  const Walk walk = planning_walk(example("retransmission"));
  const Sheets sheets = sheets_of(walk);
  REQUIRE(walk.answer.built.info->variables()[sheets.across] == "battery");
  Index tiles = 0;
  for (const Sheet& sheet : sheets.shown) {
    for (const Index spot : indices_of(sheet.states)) {
      if (sheet.states[spot] == none) continue;
      ++tiles;
      const auto values = walk.answer.built.info->values(walk.recording.states[sheet.states[spot]].world);
      REQUIRE(std::get<std::int64_t>(values[sheets.across]) == spot % sheets.columns);
    }
  }
  CHECK(tiles == walk.recording.states.size());
}

TEST_CASE("a witness changes no learner's result, and has all of its counts") {
  for (const Method method : {Method::certified, Method::paper, Method::lcrl}) {
    const Walk walk = learning_walk(slippery_ledge(method));
    const Answer unwatched = learned(slippery_ledge(method));
    REQUIRE(walk.answer.learning->samples_by_pair == unwatched.learning->samples_by_pair);
    CHECK(walk.answer.evaluation().score.probability == unwatched.evaluation().score.probability);
    for (const Index pair : indices_of(unwatched.learning->samples_by_pair)) {
      REQUIRE(recorded_samples(walk.recording, pair, count_of(walk.recording.rounds) - 1) ==
              unwatched.learning->samples_by_pair[pair]);
    }
  }
}

TEST_CASE("the recorded rounds are the learner's, and the truth lies in their intervals and between their worlds") {
  const Scenario scenario = slippery_ledge(Method::certified);
  std::vector<Counts> counts;
  Progress progress;
  learn(scenario, {}, progress, [&](const Question&, const Counts& now, const Learned&) { counts.push_back(now); });
  const Walk walk = learning_walk(scenario);
  const Recording& recording = walk.recording;
  const Dynamics& truth = walk.answer.built.world.dynamics;
  REQUIRE(recording.rounds.size() == counts.size());
  for (const Index round : indices_of(counts)) {
    for (const Index pair : indices(counts[round].pair_count())) {
      REQUIRE(recorded_samples(recording, pair, round) == counts[round].samples(pair));
      for (const TransitionRecord& record : recording.transitions(pair, round)) {
        Index transition = truth.transitions(pair).first;
        while (truth.target[transition] != index_of(record.outcome.state)) ++transition;
        REQUIRE(record.interval.lower <= truth.probability[transition] + 1e-12);
        REQUIRE(record.interval.upper >= truth.probability[transition] - 1e-12);
      }
    }
    const Frame& worlds = recording[Film::worlds][round];
    for (const Index state : indices_of(worlds.first.layer)) {
      REQUIRE(worlds.first.layer[state] <= walk.answer.plan.chance[planned_number(walk, state)] + 1e-6);
      REQUIRE(worlds.second.layer[state] >= walk.answer.plan.chance[planned_number(walk, state)] - 1e-6);
    }
  }
  const auto gap = [](const Frame& worlds) { return worlds.second.at_start - worlds.first.at_start; };
  CHECK(gap(recording[Film::worlds].front()) == 1);
  CHECK(gap(recording[Film::worlds].back()) <= 0.1);
}

TEST_CASE("where rounds are skipped, each that is kept has its own counts, and the last is kept") {
  const Answer answer = solved(slippery_ledge(Method::certified));
  Progress progress;
  const Limits limits;
  Recording recording;
  LearningFilmer filmer(answer.built, answer.automaton, limits, recording, progress);
  constexpr Index pairs = 7;
  constexpr Index rounds = 1001;
  Counts counts(answer.built.world.space.pair_count());
  for (const Index round : indices(rounds)) {
    counts.add(round % pairs, {{WorldState{0}, 1}});
    filmer.see_samples(counts, {});
  }
  CHECK(recording.rounds.size() < 600);
  CHECK(recording.rounds.back().number == rounds);
  REQUIRE(recording[Film::samples].size() == recording.rounds.size());
  for (const Index kept : indices_of(recording.rounds)) {
    const Index number = recording.rounds[kept].number;
    REQUIRE(recording[Film::samples][kept].number == number);
    for (const Index pair : indices(pairs))
      REQUIRE(recorded_samples(recording, pair, kept) == (number + pairs - 1 - pair) / pairs);
  }
}

TEST_CASE("the paper's last sweep is that of the subset of components which won") {
  // The near dock is an AMEC that can be passed through, and the far one is cheaper.
  Scenario scenario =
      scenario_from(R"({"spec": "GF dock", "lambda": 10, "world": {"type": "mdp", "initial": "s", "states": {
      "s": {"actions": {"go": {"to": "near"}}},
      "near": {"labels": ["dock"], "actions": {"rest": {"cost": 3, "to": "near"}, "go": {"to": "far"}}},
      "far": {"labels": ["dock"], "actions": {"rest": {"to": "far"}}}}},
      "learning": {"method": "paper", "samples_per_pair": 20}})");
  const Recording recording = learning_walk(scenario).recording;
  CHECK(recording.rounds.size() == 1);
  CHECK(recording[Film::pruning].back().parts == 2);
  CHECK(recording[Film::recurrent][0].first.layer[1] == near(3, 1e-6));
  CHECK(recording[Film::transient].front().first.at_start == recording[Film::transient].front().second.at_start);
  CHECK(recording[Film::transient].back().first.at_start == near(2 + 10));
}

TEST_CASE("frames are kept ever more rarely, and the more so the more states there are") {
  const auto frames_kept = [](Index states) {
    FrameSchedule schedule(32);
    Index kept = 0;
    for (const Index number : indices(20'000)) kept += schedule.is_due(number, states) ? 1 : 0;
    return kept;
  };
  CHECK(frames_kept(100) < 250);
  CHECK(frames_kept(300'000) < 45);
}

}  // namespace lcp::testing
