#include "formats/report/json_report.hpp"

#include <nlohmann/json.hpp>

#include "formats/report/json_parts.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

Json score_json(const Score& score) {
  const auto cost = [&](double Costs::*figure) { return score.costs ? Json((*score.costs).*figure) : Json(); };
  return {{"probability", score.probability},
          {"transient_cost", cost(&Costs::transient_cost)},
          {"gain", cost(&Costs::gain)},
          {"value", cost(&Costs::value)},
          {"probability_error", score.probability_error},
          {"value_error", cost(&Costs::value_error)}};
}

Json policy_json(const Evaluation& evaluation, const std::vector<std::string>& labels) {
  Json json = score_json(evaluation.score);
  Json& frequency = json["label_frequency"];
  if (evaluation.score.costs) frequency = Json::object();
  for (const Index label : indices_of(evaluation.label_frequency))
    frequency[labels[label]] = evaluation.label_frequency[label];
  json["steps_per_lap"] = evaluation.steps_per_lap ? Json(*evaluation.steps_per_lap) : Json();
  if (evaluation.success_within_horizon) json["success_within_horizon"] = *evaluation.success_within_horizon;
  return json;
}

Json interval_json(Interval interval) { return {interval.lower, interval.upper}; }

Json rollouts_json(const std::optional<Rollouts>& rollouts) {
  if (!rollouts) return Json::object();
  return {{"success_within_horizon", rollouts->success},
          {"rollouts",
           {{"runs", rollouts->runs}, {"horizon", rollouts->horizon}, {"bounds", interval_json(rollouts->bounds)}}}};
}

// nlohmann writes infinity as null.
Json schedule_json(const Schedule& schedule) {
  return {{"drawn", schedule.drawn},
          {"total", schedule.total},
          {"per_pair",
           {{"support", schedule.support}, {"recurrent", schedule.recurrent}, {"transient", schedule.transient}}},
          {"beta", schedule.beta},
          {"value_bound", schedule.value_bound}};
}

}  // namespace

Json diagnostic_json(const Diagnostic& diagnostic) {
  Json json = {{"message", without_command_line_help(diagnostic.message)}};
  const Place& place = diagnostic.place;
  if (!place.path.empty()) json["path"] = place.path;
  if (place.line > 0) json.update({{"line", place.line}, {"column", place.column}, {"length", place.length}});
  if (!diagnostic.replacement.empty()) json["replacement"] = diagnostic.replacement;
  return json;
}

Json warnings_json(const Warnings& warnings) {
  Json json = Json::array();
  for (const Diagnostic& warning : warnings) json.push_back(diagnostic_json(warning));
  return json;
}

Json certificate_json(const Certificate& certificate) {
  Json json = {{"met", certificate.met},
               {"policy_probability", interval_json(certificate.policy_probability)},
               {"max_probability", interval_json(certificate.max_probability)},
               {"policy_value", interval_json(certificate.policy_value)},
               {"optimal_value", interval_json(certificate.optimal_value)}};
  if (!certificate.obstacle.empty()) json["obstacle"] = certificate.obstacle;
  return json;
}

Json tolerances_json(const LearnOptions& options) {
  return {{"epsilon_probability", options.epsilon_probability},
          {"epsilon_value", options.epsilon_value},
          {"delta", options.delta},
          {"beta", options.beta ? Json(*options.beta) : Json()}};
}

Json report_json(const Answer& answer) {
  const StateSpace& space = answer.built.world.space;
  Json json = {{"spec", answer.task.reading},
               {"model", {{"states", space.state_count()}}},
               {"automaton", {{"states", answer.automaton.states.size()}}},
               {"product", {{"states", answer.plan.product_state_count}}}};
  if (answer.dynamics_are_true) {
    json["optimum"] = score_json(answer.plan.optimum);
    json["policy"] = policy_json(answer.evaluation(), space.alphabet.labels);
  }
  if (answer.learning) {
    const Learned& learned = answer.learning->learned;
    if (!answer.dynamics_are_true) json["policy"] = rollouts_json(answer.learning->rollouts);
    json["method"] = method_names[index_of(answer.learning->options.method)];
    json["access"] = access_names[index_of(answer.learning->options.access.value_or(Access::any_state))];
    json["known"] = known_names[index_of(answer.learning->options.known)];
    json["samples"] = learned.samples;
    if (learned.certificate) json["certificate"] = certificate_json(*learned.certificate);
    if (learned.schedule) json["schedule"] = schedule_json(*learned.schedule);
    for (const char* claim : {"certificate", "schedule"}) {
      if (json.contains(claim)) json[claim].update(tolerances_json(answer.learning->options));
    }
  }
  if (answer.verdict) json["property"] = verdict_json(*answer.verdict);
  json["warnings"] = warnings_json(answer.warnings);
  return json;
}

std::string dump(const Json& json, int indent) { return json.dump(indent, ' ', false, Json::error_handler_t::replace); }

std::string write_json_report(const Answer& answer, const std::optional<Explanation>& why,
                              const std::optional<TradeOffs>& curves) {
  Json json = report_json(answer);
  if (why) json["why"] = explanation_json(answer, *why);
  if (curves) json["trade_offs"] = trade_offs_json(*curves);
  return dump(json, 2) + "\n";
}

std::string write_automaton_report(const Syntax& task, const std::string& hoa, std::size_t states) {
  return dump({{"spec", fully_bracketed(task)}, {"automaton", {{"states", states}, {"hoa", hoa}}}}, 2) + "\n";
}

}  // namespace lcp
