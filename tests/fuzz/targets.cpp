#include "targets.hpp"

#include <map>

#include "formats/decoding.hpp"
#include "formats/explicit/drn_reader.hpp"
#include "formats/explicit/tra_reader.hpp"
#include "formats/files/opening.hpp"
#include "formats/hoa/hoa_reader.hpp"
#include "formats/policy/policy_file.hpp"
#include "formats/reward_machine_reader.hpp"
#include "formats/samples/counts_file.hpp"
#include "formats/samples/log_reader.hpp"
#include "formats/samples/simulator_protocol.hpp"
#include "formats/scenario/world_readers.hpp"
#include "session/adoption.hpp"
#include "session/learning_job.hpp"
#include "session/properties.hpp"
#include "worlds/prism/prism_world.hpp"

namespace lcp::testing {
namespace {

constexpr Limits small{200, 50};

constexpr std::string_view small_model = R"(
  module m
    x : [0..2]; on : bool;
    [go] x<2 -> 0.5:(x'=x+1) + 0.5:(on'=!on);
    [back] true -> (x'=0);
  endmodule
  formula far = x>1; const k = 2; label "a" = x=1; label "b" = on;
  rewards "time" true : 1; [go] on : 2; endrewards rewards "debt" x=2 : -1; endrewards)";

constexpr std::string_view small_table = R"({"spec": "F goal", "world": {"type": "mdp", "initial": "s", "states": {
  "s": {"actions": {"go": {"to": {"s": 0.5, "t": 0.5}}, "wait": {"to": "s"}}},
  "t": {"labels": ["goal"], "actions": {"wait": {"to": "t"}}}}}})";

/// Gives up on long work, which is no fault.
Progress impatience() {
  return Progress([reports = 0](std::string_view /*phase*/) mutable { return ++reports < 14; });
}

Scenario scenario_of(std::string_view bytes) {
  Warnings warnings;
  return open_scenario(bytes, warnings);
}

void plan(const Scenario& scenario) {
  Progress progress = impatience();
  const Question question = pose(scenario, small, progress);
  if (question.built.world.has_dynamics()) solve(question, scenario, small, progress);
}

const BuiltWorld& table_world() {
  static Progress progress;
  static const BuiltWorld built = pose(scenario_of(small_table), small, progress).built;
  return built;
}

void count(const std::vector<NamedCount>& named) {
  Counts counts(table_world().world.space.pair_count());
  add_named_counts(counts, named, NameIndex(table_world()));
}

void try_task(std::string_view bytes, Warnings& warnings) {
  Scenario scenario = scenario_of(small_model);
  scenario.spec = decode_text(bytes, warnings);
  plan(scenario);
}

void try_scenario(std::string_view bytes, Warnings& /*warnings*/) { plan(scenario_of(bytes)); }

void try_prism(std::string_view bytes, Warnings& warnings) {
  const std::string source = decode_text(bytes, warnings);
  Scenario scenario{.spec = "GF init", .world = std::make_shared<PrismWorld>(source)};
  if (source.find("\"cost\"") != std::string::npos) scenario.parameters.cost = "cost";
  plan(scenario);
}

void try_hoa(std::string_view bytes, Warnings& warnings) {
  Scenario scenario = scenario_of(small_model);
  scenario.automaton = read_hoa(decode_text(bytes, warnings), "", warnings);
  plan(scenario);
}

void plan_world(std::string_view bytes, Warnings& warnings, const Opening& opening) {
  Scenario scenario = open_scenario(bytes, warnings, opening);
  scenario.spec = "true";
  plan(scenario);
}

void try_map(std::string_view bytes, Warnings& warnings) {
  Opening opening;
  if (bytes.size() % 2 == 1) opening.edits = {{"0,0"}, {"goal=0,1"}};
  write_json(convert_to_scenario(recognise_file(bytes, warnings), warnings, opening));
  plan_world(bytes, warnings, opening);
}

/// The YAML file, a line of four tildes, and the picture.
void try_ros(std::string_view bytes, Warnings& warnings) {
  constexpr std::string_view separator = "~~~~\n";
  const std::size_t split = std::min(bytes.find(separator), bytes.size());
  Opening opening{.edits = {{"0,0"}}};
  opening.find_beside = [&](const std::string& /*name*/) {
    return std::string(bytes.substr(std::min(split + separator.size(), bytes.size())));
  };
  if (bytes.size() % 2 == 1) opening.cell = 0.13;
  plan_world(bytes.substr(0, split), warnings, opening);
}

CheckedProperties check(const Scenario& scenario) {
  Progress progress = impatience();
  return check_properties(scenario, small, progress);
}

void check_explicit(ExplicitModel model) {
  check({.world = explicit_world(std::move(model)),
         .properties =
             NamedText{R"(Pmin=? [ F "deadlock" ]; Rmax=? [ F !"init" ]; Rmin=? [ F x=1 ]; P>0 [ F<=3 s>0 ])"}});
}

void try_drn(std::string_view bytes, Warnings& warnings) {
  check_explicit(read_drn(decode_text(bytes, warnings), "", warnings));
}

void try_tra(std::string_view bytes, Warnings& warnings) {
  check_explicit(read_explicit_files({{ExplicitFile::Part::transitions, {decode_text(bytes, warnings)}}}, warnings));
}

void try_reward_machine(std::string_view bytes, Warnings& warnings) {
  Scenario scenario = scenario_of(small_model);
  scenario.automaton = read_reward_machine(decode_text(bytes, warnings), "");
  plan(scenario);
}

void try_properties(std::string_view bytes, Warnings& warnings) {
  Scenario scenario = scenario_of(small_model);
  scenario.properties = {decode_text(bytes, warnings)};
  const CheckedProperties checked = check(scenario);
  for (const Verdict& verdict : checked.verdicts) {
    if (const auto* refusal = std::get_if<Diagnostic>(&verdict.result)) throw InputError(*refusal);
  }
}

void try_log(std::string_view bytes, Warnings& warnings) {
  Ledger ledger;
  ledger.add_log(read_log("s,go,t", warnings), "steps.csv", "", warnings);
  ledger.add_log(read_log(bytes, warnings), "steps.csv", "", warnings);
  for (const Batch& batch : ledger.batches()) count(batch.counts);
}

constexpr std::string_view unknown_world =
    R"({"spec": "F goal", "learning": {"beta": 0.1, "samples": 50}, "world": {"type": "simulator"}})";

void discover_from(Ledger ledger) {
  Scenario scenario = scenario_of(unknown_world);
  scenario.samples = std::move(ledger);
  Progress progress = impatience();
  learn(scenario, small, progress);
}

void try_episode_log(std::string_view bytes, Warnings& warnings) {
  Ledger ledger;
  ledger.add_log(read_log(bytes, warnings, true), "steps.csv", "", warnings);
  discover_from(std::move(ledger));
}

/// Answers whatever is asked with the next line, and after the last with the first again.
class ScriptedEnvironment final : public Environment {
 public:
  ScriptedEnvironment(std::string_view script, LearningJob& job) : script_(script), job_(job) {}

  Observation reset() override { return next(true); }
  Observation step(Action /*action*/) override { return next(false); }

 private:
  Observation next(bool is_reset) {
    if (place_ >= script_.size()) place_ = 0;
    const std::string line(script_.substr(place_, script_.find('\n', place_) - place_));
    place_ += line.size() + 1;
    const EpisodeReply reply = read_episode_reply(line, true);
    return {job_.meet(reply.state, reply.facts, is_reset, {}), reply.is_truncated && !is_reset};
  }

  std::string_view script_;
  LearningJob& job_;
  std::size_t place_ = 0;
};

void try_episode_replies(std::string_view bytes, Warnings& /*warnings*/) {
  Progress progress = impatience();
  LearningJob job(scenario_of(unknown_world), SampleSource::simulator, small, progress);
  ScriptedEnvironment environment(bytes, job);
  job.learn(environment);
}

void try_counts(std::string_view bytes, Warnings& warnings) {
  Ledger ledger;
  for (const Batch& batch : read_counts_file(bytes, warnings).batches) ledger.add(batch, warnings);
  if (!ledger.survey().states.empty()) return discover_from(std::move(ledger));
  for (const Batch& batch : ledger.batches()) count(batch.counts);
}

void try_policy(std::string_view bytes, Warnings& warnings) {
  Progress progress = impatience();
  adopt_policy(read_policy_json(bytes, warnings), scenario_of(small_table), small, progress);
}

void try_reply(std::string_view bytes, Warnings& /*warnings*/) {
  read_replies(std::string(bytes), {{WorldState{0}, Action{0}, 3}, {WorldState{1}, Action{0}, 1}},
               NameIndex(table_world()));
}

}  // namespace

bool try_input(const std::string& target, std::string_view bytes) {
  static const std::map<std::string, void (*)(std::string_view, Warnings&)> targets = {
      {"task", try_task},
      {"scenario", try_scenario},
      {"prism", try_prism},
      {"hoa", try_hoa},
      {"log", try_log},
      {"episode-log", try_episode_log},
      {"episode-replies", try_episode_replies},
      {"counts", try_counts},
      {"policy", try_policy},
      {"reply", try_reply},
      {"map", try_map},
      {"ros", try_ros},
      {"drn", try_drn},
      {"tra", try_tra},
      {"reward-machine", try_reward_machine},
      {"properties", try_properties}};
  Warnings warnings;
  try {
    targets.at(target)(bytes, warnings);
  } catch (const Error&) {
    return false;
  } catch (const Cancelled&) {
    return true;
  }
  return true;
}

}  // namespace lcp::testing
