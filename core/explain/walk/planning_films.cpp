#include "explain/walk/planning_films.hpp"

#include "explain/walk/pruning_film.hpp"
#include "model/quotient.hpp"

namespace lcp {
namespace {

class PlanningFilmer {
 public:
  PlanningFilmer(const PlannerWorkings& workings, const Camera& camera, const SweepLimits& limits, Progress& progress)
      : workings_(workings),
        product_(workings.product),
        chance_(workings.reachability.probability.value),
        camera_(camera),
        limits_(limits),
        progress_(progress) {}

  std::vector<Frame> chance() const {
    const Mask goal = workings_.accepting.member_mask();
    Mdp free = product_.mdp;
    free.cost = Numbers::repeated(free.choice_count(), 0);
    const auto is_near = [&](const Values& values, Index state) {
      return chance_[state] - values[state] <= limits_.distance;
    };
    // Sums of probabilities may pass 1 by a rounding.
    const auto picture = [&](const Values& values) {
      return camera_.numbers([&](Index state) { return std::min(values[state], chance_[state] < 1 ? below_one : 1); });
    };
    std::vector<Frame> film = sweeps(free, Objective::maximise, indicator(goal), goal, is_near, picture);
    film.push_back({.number = none, .first = camera_.numbers(chance_)});
    return film;
  }

  Frame keeping() const {
    const Mask& preserving = workings_.preserving;
    return {.number = none,
            .first = camera_.numbers(chance_),
            .actions = camera_.actions([&](Index /*state*/, Index choice) { return preserving[choice]; }),
            .other_actions =
                camera_.actions([&](Index state, Index choice) { return has_cost(state) && !preserving[choice]; })};
  }

  std::vector<Frame> cost(bool includes_gain) const {
    const double lambda = workings_.lambda;
    const Mdp conditioned =
        stored(condition_on_success(product_, workings_.terminal, lambda, workings_.reachability, workings_.preserving))
            .mdp;
    // From below, sweeps would stall in a free cycle.
    Mask is_free(conditioned.choice_count());
    for (const Index choice : indices_of(is_free)) is_free[choice] = conditioned.cost[choice] == 0;
    const Quotient merged = merge_states(conditioned, maximal_end_components(conditioned, is_free, progress_).states);

    const double least_gain = workings_.terminal.least_gain;
    const auto planned = [&](Index state) {
      return workings_.transient.transient_cost[state] + lambda * (workings_.transient.gain[state] - least_gain);
    };
    const auto is_near = [&](const Values& values, Index state) {
      return !has_cost(state) || values[merged.representative[state]] >= planned(state) * (1 - limits_.distance);
    };
    const double offset = includes_gain ? lambda * least_gain : 0;
    const auto picture = [&](const Values& values) {
      return given_success([&](Index state) { return offset + values[merged.representative[state]]; });
    };
    const Mdp& mdp = merged.derived.mdp;
    std::vector<Frame> film =
        sweeps(mdp, Objective::minimise, Values(mdp.state_count(), 0), Mask(mdp.state_count()), is_near, picture);
    film.push_back({.number = none, .first = given_success([&](Index state) { return offset + planned(state); })});
    return film;
  }

 private:
  static constexpr double below_one = 1 - unit_roundoff;

  bool has_cost(Index state) const { return chance_[state] >= smallest_usable_probability; }

  Frame::Numbers given_success(const std::function<double(Index)>& cost_of) const {
    Frame::Numbers costs = camera_.numbers([&](Index state) { return has_cost(state) ? cost_of(state) : blank; });
    double successes = 0;
    double weighted = 0;
    for (const auto [state, probability] : product_.initial) {
      if (!has_cost(state)) continue;
      successes += probability * chance_[state];
      weighted += probability * chance_[state] * cost_of(state);
    }
    costs.at_start = successes > 0 ? weighted / successes : blank;
    return costs;
  }

  std::vector<Frame> sweeps(const Mdp& mdp, Objective objective, Values values, const Mask& is_fixed,
                            const std::function<bool(const Values&, Index)>& is_near,
                            const std::function<Frame::Numbers(const Values&)>& picture) const {
    const auto backed_up = [&](Index state) {
      if (is_fixed[state] || mdp.choices(state).empty()) return values[state];
      return backup(mdp, state, objective, ExactExpectation{mdp}, values).value;
    };
    const Index deciding = product_.states.size();
    const std::size_t most = std::min<std::size_t>(limits_.sweeps, limits_.transitions / (mdp.target.size() + 1));
    std::vector<Frame> film;
    FrameSchedule schedule(32);
    Values next = values;
    for (Index number = 0;; ++number) {
      Index near = 0;
      while (near < deciding && is_near(values, near)) ++near;
      const bool is_last = near == deciding || number >= most;
      if (schedule.is_due(number, deciding) || is_last) film.push_back({.number = number, .first = picture(values)});
      if (is_last) return film;
      // Afterstates take no time, so they take no sweep.
      for (Index state = deciding; state < mdp.state_count(); ++state) values[state] = backed_up(state);
      for (const Index state : indices(deciding)) next[state] = backed_up(state);
      std::swap(values, next);
      progress_.advance(mdp.target.size());
    }
  }

  const PlannerWorkings& workings_;
  const Product& product_;
  const Values& chance_;
  const Camera& camera_;
  const SweepLimits& limits_;
  Progress& progress_;
};

}  // namespace

void film_planning(const PlannerWorkings& workings, const BuiltWorld& built, const SweepLimits& limits,
                   Recording& recording, Progress& progress) {
  const Camera camera(workings.product, built, recording);
  const PlanningFilmer filmer(workings, camera, limits, progress);
  recording.costs_include_gain = workings.lambda > 0 && !workings.terminal.extra_gain.empty();
  recording[Film::pruning] = film_pruning(camera, progress);
  recording[Film::chance] = filmer.chance();
  recording[Film::keeping].push_back(filmer.keeping());
  recording[Film::cost] = filmer.cost(recording.costs_include_gain);
}

}  // namespace lcp
