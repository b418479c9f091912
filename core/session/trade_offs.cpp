#include "session/trade_offs.hpp"

#include <array>

#include "support/text.hpp"

namespace lcp {
namespace {

constexpr Index most_risk_points = 12;
/// A bargain gives up at most the one share of the chance, and saves at least the other of the cost.
constexpr double sliver = 0.05;
constexpr double large_saving = 0.1;
/// A corner's own loss, solved for again, may come out a little higher, so its risk is this much above it.
constexpr double risk_margin = 1e-6;
/// Smaller shares are rounding.
constexpr double least_difference = 1e-9;
/// A point of the pace curve must be this share faster than the one before.
constexpr double least_speedup = 1e-6;
/// Of the range of gains, the slacks that are tried. Lap time falls fastest at the small end.
constexpr std::array slack_shares = {0.01, 0.02, 0.05, 0.1, 0.2, 0.35, 0.5, 0.75, 1.001};

double cost_given_success(const TradeOff& point) {
  return point.evaluation.score.costs->value / point.evaluation.score.probability;
}

std::optional<Index> find_bargain(const std::vector<TradeOff>& points) {
  std::optional<Index> bargain;
  for (const Index point : indices_of(points)) {
    const bool loses_a_sliver =
        points[point].evaluation.score.probability >= points[0].evaluation.score.probability * (1 - sliver);
    if (loses_a_sliver && cost_given_success(points[point]) <= cost_given_success(points[0]) * (1 - large_saving))
      bargain = point;
  }
  return bargain;
}

}  // namespace

TradeOffs trace_trade_offs(const Question& question, const PlanOptions& options, const Limits& limits,
                           Progress& progress) {
  Planner planner(question.built.world, question.automaton, options.lambda, limits, progress);
  const auto point_at = [&](const PlanOptions& changed) { return TradeOff{changed, planner.plan(changed).evaluation}; };
  TradeOffs curves;
  PlanOptions changed = options;
  changed.horizon.reset();
  for (const double loss : planner.risk_corners(most_risk_points)) {
    changed.risk = std::min(1.0, loss * (1 + risk_margin));
    if (TradeOff point = point_at(changed); point.evaluation.score.costs) curves.risk.push_back(std::move(point));
  }
  if (curves.risk.empty()) return curves;
  curves.bargain = find_bargain(curves.risk);
  if (curves.risk.size() == 1) curves.risk.clear();

  changed = {options.lambda, limit::cost, {}, options.risk};
  const TradeOff fastest = point_at(changed);
  changed.gain_slack.reset();
  const TradeOff usual = point_at(changed);
  if (usual.evaluation.steps_per_lap.value_or(1) < 1 + least_difference) return curves;
  changed.gain_slack = 0;
  const double range = fastest.evaluation.score.costs->gain - point_at(changed).evaluation.score.costs->gain;
  curves.pace = {usual};
  for (const double share : slack_shares) {
    if (range <= least_difference * fastest.evaluation.score.costs->gain) break;
    changed.gain_slack = std::stod(format_number(share * range, share > 1 ? 4 : 2));
    TradeOff point = point_at(changed);
    if (*point.evaluation.steps_per_lap < *curves.pace.back().evaluation.steps_per_lap * (1 - least_speedup))
      curves.pace.push_back(std::move(point));
  }
  curves.papers_pace = point_at({options.lambda, {}, {}, options.risk, true});
  return curves;
}

}  // namespace lcp
