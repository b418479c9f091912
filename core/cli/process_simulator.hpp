#pragma once

#include "cli/simulator_process.hpp"
#include "formats/samples/simulator_protocol.hpp"
#include "session/learning_job.hpp"

namespace lcp {

/// Asks a process for batches of draws from any state.
class ProcessSimulator final : public Simulator {
 public:
  ProcessSimulator(SimulatorProcess& process, const BuiltWorld& built)
      : process_(process), built_(built), names_(built) {}

  const StateSpace& space() const override { return built_.world.space; }
  std::vector<std::vector<Outcome>> draw(const std::vector<Request>& requests) override {
    return process_.ask(write_requests(requests, *built_.info),
                        [&](const std::string& reply) { return read_replies(reply, requests, names_); });
  }

 private:
  SimulatorProcess& process_;
  const BuiltWorld& built_;
  NameIndex names_;
};

/// Asks a process to reset and to step.
class ProcessEnvironment final : public Environment {
 public:
  ProcessEnvironment(SimulatorProcess& process, LearningJob& job) : process_(process), job_(job) {}

  Observation reset() override { return observe(reset_request, true); }
  Observation step(Action action) override {
    return observe(write_step_request(job_.question().built.info->action_name(here_, action)), false);
  }

 private:
  Observation observe(std::string_view request, bool is_reset) {
    const bool needs_facts = job_.question().built.world.space.is_discovered;
    const EpisodeReply reply =
        process_.ask(request, [&](const std::string& line) { return read_episode_reply(line, needs_facts); });
    here_ = job_.meet(reply.state, reply.facts, is_reset, {"--simulator"});
    // An episode that is cut off before its first step could never take one.
    return {here_, reply.is_truncated && !is_reset};
  }

  SimulatorProcess& process_;
  LearningJob& job_;
  WorldState here_{};
};

}  // namespace lcp
