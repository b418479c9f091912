#include "formats/exports.hpp"
#include "formats/files/opening.hpp"
#include "formats/policy/policy_file.hpp"
#include "formats/report/json_report.hpp"
#include "formats/samples/simulator_protocol.hpp"
#include "lcp/lcp.hpp"
#include "session/learning_job.hpp"

namespace lcp {
namespace {

class NamedSimulator final : public Simulator {
 public:
  NamedSimulator(const BuiltWorld& built, api::Simulator& outside) : built_(built), names_(built), outside_(outside) {}

  const StateSpace& space() const override { return built_.world.space; }

  std::vector<std::vector<Outcome>> draw(const std::vector<Request>& requests) override {
    std::vector<std::vector<Outcome>> replies;
    for (const Request request : requests) {
      replies.emplace_back();
      double total = 0;
      const WorldInfo& info = *built_.info;
      for (const auto& [name, count] : outside_.draw(info.state_name(request.state),
                                                     info.action_name(request.state, request.action), request.count)) {
        if (count > 0) replies.back().push_back({names_.state(name, {"simulator"}), count});
        total += static_cast<double>(count);
      }
      require_all_drawn(total, request, {"simulator"});
    }
    return replies;
  }

 private:
  const BuiltWorld& built_;
  NameIndex names_;
  api::Simulator& outside_;
};

/// A call of the public interface, once its scenario is read.
struct Call {
  Warnings warnings;
  Scenario scenario;
  Limits limits;
  Progress progress;

  std::string report(Answer& answer) const {
    answer.warnings.insert(answer.warnings.begin(), warnings.begin(), warnings.end());
    return write_json_report(answer, {}, {});
  }
};

template <class Work>
auto make_call(std::string_view scenario, const api::Options& options, Work work) {
  try {
    Call call;
    call.scenario = open_scenario(scenario, call.warnings);
    if (options.max_states > 0) call.limits.states = std::min(options.max_states, limit::highest_limit);
    if (options.max_automaton_states > 0) {
      call.limits.automaton_states = std::min(options.max_automaton_states, limit::highest_limit);
      call.limits.reached_automaton_states = call.limits.automaton_states;
    }
    return work(call);
  } catch (const InputError& error) {
    throw api::Error(error.what(), false);
  } catch (const LimitError& error) {
    throw api::Error(error.what(), true);
  }
}

}  // namespace

std::string api::solve(std::string_view scenario, const Options& options) {
  return make_call(scenario, options, [](Call& call) {
    Answer answer = lcp::solve(call.scenario, call.limits, call.progress);
    return call.report(answer);
  });
}

std::string api::learn(std::string_view scenario, const Options& options) {
  return make_call(scenario, options, [](Call& call) {
    Answer answer = lcp::learn(call.scenario, call.limits, call.progress);
    return call.report(answer);
  });
}

api::Learned api::learn(std::string_view scenario, Simulator& simulator, const Options& options) {
  return make_call(scenario, options, [&](Call& call) {
    LearningJob job(call.scenario, SampleSource::simulator, call.limits, call.progress);
    NamedSimulator named(job.question().built, simulator);
    Answer answer = job.learn(named);
    return Learned{call.report(answer), write_policy_json(make_portable(answer))};
  });
}

std::string api::export_as(std::string_view scenario, const std::string& format, const Options& options) {
  return make_call(scenario, options, [&](Call& call) {
    const Export& wanted = find_export(format, {});
    return wanted.of_question != nullptr
               ? wanted.of_question(pose(call.scenario, call.limits, call.progress), call.limits, call.progress)
               : wanted.of_answer(lcp::solve(call.scenario, call.limits, call.progress), call.limits, call.progress);
  });
}

}  // namespace lcp
