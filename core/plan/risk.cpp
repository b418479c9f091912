#include "plan/risk.hpp"

#include "solve/chains/chain_solver.hpp"
#include "solve/total_cost.hpp"

namespace lcp {
namespace {

/// A smaller share of the cost is no saving, but the error of the solver.
constexpr double least_saving = 1e-9;
/// A corner must lie this share of the cost below the line between its neighbours. It rests on three solves.
constexpr double least_corner_depth = 1e-8;
/// Each costs a solve. Stopping early only leaves the policy safer and dearer.
constexpr Index most_corners_tried = 40;

Mask choices_of_hopeful_states(const Mdp& mdp, const Values& chance) {
  Mask choices(mdp.choice_count(), false);
  for (const Index state : mdp.states()) {
    for (const Index choice : mdp.choices(state)) choices[choice] = chance[state] >= smallest_usable_probability;
  }
  return choices;
}

}  // namespace

// Seen by the runs that can still be won, a choice that loses a share of the chance ends the run with that probability.
RiskSearch::RiskSearch(const Product& product, const TerminalGains& terminal, const Reachability& reachability,
                       const TransientStrategy& optimal, double lambda, Progress& progress)
    : product_(product),
      terminal_(terminal),
      chance_(reachability.probability.value),
      optimal_(optimal),
      progress_(progress) {
  const Mdp& mdp = product.mdp;
  for (const Index state : mdp.states())
    cost_to_finish_.push_back(optimal.transient_cost[state] + lambda * optimal.gain[state]);
  for (const auto [state, probability] : product.initial) best_chance_ += probability * chance_[state];
  const Mask hopeful = choices_of_hopeful_states(mdp, chance_);
  const DerivedMdp unrestricted = stored(condition_on_success(product, terminal, lambda, reachability, hopeful));

  for (const Index state : unrestricted.mdp.states()) {
    for (const Index choice : unrestricted.mdp.choices(state)) {
      const Index origin = unrestricted.origin[choice];
      const double loss = origin == ending_of_j
                              ? 0
                              : std::clamp(-expected_change(mdp, state, origin, chance_) / chance_[state], 0.0, 1.0);
      if (loss < 1) {
        for (const Index transition : unrestricted.mdp.transitions(choice))
          conditioned_.mdp.add_transition(unrestricted.mdp.target[transition],
                                          (1 - loss) * unrestricted.mdp.probability[transition]);
      }
      if (loss > 0) conditioned_.mdp.add_transition(mdp.state_count(), loss);
      const double cost = unrestricted.mdp.cost[choice] + (origin == ending_of_j ? lambda * terminal.least_gain : 0);
      conditioned_.end_choice((1 - loss) * cost + loss * cost_to_finish_[state], origin);
      loss_.push_back(loss);
    }
    conditioned_.mdp.end_state();
  }
}

double RiskSearch::given_success_at_start(const Values& by_state) const {
  double sum = 0;
  for (const auto [state, probability] : product_.initial) sum += probability * chance_[state] * by_state[state];
  return sum / best_chance_;
}

RiskyStrategy RiskSearch::safest() const { return {optimal_, 0, given_success_at_start(cost_to_finish_)}; }

RiskyStrategy RiskSearch::boldest() {
  // Without any penalty, giving up would tie with going on.
  constexpr double share_of_cost = 1e-3;
  constexpr double least_penalty = 1e-9;
  return with_penalty(share_of_cost * given_success_at_start(cost_to_finish_) + least_penalty);
}

RiskyStrategy RiskSearch::with_penalty(double penalty) {
  if (!remembers_) return solve_with_penalty(penalty);
  if (!by_penalty_.contains(penalty)) by_penalty_.emplace(penalty, solve_with_penalty(penalty));
  return by_penalty_.at(penalty);
}

RiskyStrategy RiskSearch::solve_with_penalty(double penalty) const {
  Mdp penalised = conditioned_.mdp;
  for (const Index choice : indices_of(loss_)) penalised.cost.edit()[choice] += penalty * loss_[choice];
  const Strategy strategy = optimise_total_cost(penalised, Objective::minimise, progress_).strategy;
  ChainSolver chain(penalised, strategy, progress_);
  Strategy original = conditioned_.original(strategy);
  original.pop_back();
  return {in_product_choices(std::move(original), terminal_),
          best_chance_ * given_success_at_start(chain.solve(under(strategy, loss_)).value),
          given_success_at_start(chain.solve(under(strategy, conditioned_.mdp.cost)).value)};
}

/// The penalty at which both are equally good finds any corner between them.
std::optional<RiskyStrategy> RiskSearch::between(const RiskyStrategy& safer, const RiskyStrategy& bolder) {
  if (bolder.lost_chance <= safer.lost_chance || bolder.charged_cost >= safer.charged_cost * (1 - least_saving))
    return std::nullopt;
  const double slope = (safer.charged_cost - bolder.charged_cost) / (bolder.lost_chance - safer.lost_chance);
  RiskyStrategy corner = with_penalty(slope * best_chance_);
  const double on_line = safer.charged_cost - slope * (corner.lost_chance - safer.lost_chance);
  const bool is_new = corner.charged_cost < on_line - least_corner_depth * safer.charged_cost &&
                      corner.lost_chance < bolder.lost_chance;
  return is_new ? std::optional(std::move(corner)) : std::nullopt;
}

RiskyStrategy RiskSearch::cheapest_within(double risk) {
  RiskyStrategy safer = safest();
  RiskyStrategy bolder = boldest();
  if (bolder.lost_chance <= risk) return bolder.charged_cost < safer.charged_cost * (1 - least_saving) ? bolder : safer;
  for (Index round = 0; round < most_corners_tried; ++round) {
    std::optional<RiskyStrategy> corner = between(safer, bolder);
    if (!corner) break;
    (corner->lost_chance <= risk ? safer : bolder) = std::move(*corner);
  }
  return safer;
}

std::vector<double> RiskSearch::corners(Index most) {
  remembers_ = true;
  std::vector<RiskyStrategy> found = {safest(), boldest()};
  if (found[1].charged_cost >= found[0].charged_cost * (1 - least_saving)) return {0};
  std::vector<bool> closed = {false};  // By gap.
  while (found.size() < most) {
    // Split the gap that spans the most cost.
    Index widest = none;
    const auto span = [&](Index gap) { return found[gap].charged_cost - found[gap + 1].charged_cost; };
    for (const Index gap : indices_of(closed)) {
      if (!closed[gap] && (widest == none || span(gap) > span(widest))) widest = gap;
    }
    if (widest == none) break;
    std::optional<RiskyStrategy> corner = between(found[widest], found[widest + 1]);
    closed[widest] = !corner;
    if (!corner) continue;
    found.insert(found.begin() + widest + 1, std::move(*corner));
    closed.insert(closed.begin() + widest + 1, false);
  }
  std::vector<double> losses;
  losses.reserve(found.size());
  for (const RiskyStrategy& corner : found) losses.push_back(corner.lost_chance);
  return losses;
}

}  // namespace lcp
