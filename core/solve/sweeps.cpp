#include "solve/sweeps.hpp"

#include <cstdint>
#include <tuple>
#include <type_traits>

#include "solve/lanes.hpp"

namespace lcp {
namespace {

/// As plain pointers, which stay in registers while values are written.
auto arrays_of(const Mdp& scc) {
  return std::tuple(scc.first_choice.data(), scc.first_transition.data(), scc.cost.data(), scc.target.data(),
                    scc.probability.data());
}

/// `update(state, backup, value)` gives a state's new value. Returns the largest relative change by a backup. Inlined,
/// a sweep runs far slower in WebAssembly.
template <Objective objective, class States, class Update>
[[gnu::noinline]] double sweep_states(const Mdp& scc, States states, double* values, Update update) {
  const auto [first_choice, first_transition, cost, target, probability] = arrays_of(scc);
  std::size_t choice = 0;
  std::size_t transition = 0;
  double change = 0;
  for (const std::size_t state : states) {
    // Consecutive states have consecutive rows, which need no looking up.
    if constexpr (!std::is_same_v<States, IndexRange>) {
      choice = first_choice[state];
      transition = first_transition[choice];
    }
    if (choice == first_choice[state + 1]) continue;
    double best = objective == Objective::minimise ? infinity : -infinity;
    std::size_t best_choice = choice;
    for (const std::size_t last_choice = first_choice[state + 1]; choice < last_choice; ++choice) {
      double sum = cost[choice];
      const std::size_t last_transition = first_transition[choice + 1];
      do {
        sum += probability[transition] * values[target[transition]];
      } while (++transition < last_transition);
      best_choice = is_better(objective, sum, best) ? choice : best_choice;
      best = better_of<objective>(best, sum);
    }
    const double before = values[state];
    values[state] = update(state, Backup{best, static_cast<Index>(best_choice)}, before);
    if (std::abs(best - before) > change * best) change = std::abs(best - before) / best;
  }
  return change;
}

template <Objective objective, class Update>
double sweep_in_focus(const Mdp& scc, std::span<const Index> focus, double* values, Update update) {
  return focus.empty() ? sweep_states<objective>(scc, indices(scc.state_count() - 1), values, update)
                       : sweep_states<objective>(scc, focus, values, update);
}

/// The states before `count`, last first.
struct Descending {
  struct Iterator {
    Index after;
    Index operator*() const { return after - 1; }
    void operator++() { --after; }
    bool operator==(const Iterator&) const = default;
  };

  Index count;

  Iterator begin() const { return {count}; }
  static Iterator end() { return {0}; }
};

template <class States, class Update>
void sweep_for(Objective objective, const Mdp& scc, States states, double* values, Update update) {
  objective == Objective::minimise ? sweep_states<Objective::minimise>(scc, states, values, update)
                                   : sweep_states<Objective::maximise>(scc, states, values, update);
}

/// `value + change`, rounded towards `side`, which is 1 or -1, and not below 0.
double add_towards(double side, double value, double change) {
  const double sum = better_of<Objective::maximise>(0.0, value + change);
  const bool falls_short = side * (sum - value) < side * change && sum != 0;
  // Positive doubles are ordered like their bits. Emscripten 3.1.6 lacks std::bit_cast.
  return __builtin_bit_cast(
      double, __builtin_bit_cast(std::int64_t, sum) + (falls_short ? static_cast<std::int64_t>(side) : 0));
}

// Summing differences leaves no rounding at all among equal values, where an agent could linger and pile it up.
template <Objective objective, Bound bound>
[[gnu::noinline]] Index sweep_outwards(const Mdp& scc, double* __restrict values) {
  // Values that followed their backups to the last bit would flutter for ever.
  constexpr double slack = 32 * unit_roundoff;
  constexpr double side = outwards(bound);
  const auto [first_choice, first_transition, cost, target, probability] = arrays_of(scc);
  std::size_t choice = 0;
  std::size_t transition = 0;
  Index moved_out = 0;
  for (const std::size_t state : indices(scc.state_count() - 1)) {
    const double own = values[state];
    double best = objective == Objective::minimise ? infinity : -infinity;
    for (const std::size_t last_choice = first_choice[state + 1]; choice < last_choice; ++choice) {
      double sum = cost[choice];
      double magnitude = sum;
      double roundoff = 3 * unit_roundoff;
      const std::size_t last_transition = first_transition[choice + 1];
      do {
        const double term = probability[transition] * (values[target[transition]] - own);
        sum += term;
        magnitude += std::abs(term);
        roundoff += unit_roundoff;
      } while (++transition < last_transition);
      best = better_of<objective>(best, sum + side * roundoff * magnitude);
    }
    if (side * best <= 0) {
      values[state] = own + side * better_of<Objective::minimise>(0.0, side * best + slack * own);
    } else {
      values[state] = add_towards(side, own, best);
      ++moved_out;
    }
  }
  return moved_out;
}

template <Objective objective>
Index sweep_outwards(const Mdp& scc, Bound bound, double* values) {
  return bound == Bound::upper ? sweep_outwards<objective, Bound::upper>(scc, values)
                               : sweep_outwards<objective, Bound::lower>(scc, values);
}

}  // namespace

double raising_sweep(const Mdp& scc, double roundoff, Values& values, std::span<const Index> focus) {
  return sweep_in_focus<Objective::maximise>(
      scc, focus, values.data(),
      [kept = 1 - roundoff](std::size_t /*state*/, Backup best, double /*before*/) { return best.value * kept; });
}

double lowering_sweep(const Mdp& scc, const std::vector<float>& overshoot, Values& values,
                      std::span<const Index> focus) {
  return sweep_in_focus<Objective::minimise>(
      scc, focus, values.data(), [shares = overshoot.data()](std::size_t /*state*/, Backup best, double before) {
        const double overshot = best.value + shares[best.choice] * (best.value - before);
        return std::max(best.value / 2, overshot);  // A steep fall must not end below 0.
      });
}

Index proving_sweep(const Mdp& scc, Objective objective, Bound bound, Values& values) {
  return objective == Objective::minimise ? sweep_outwards<Objective::minimise>(scc, bound, values.data())
                                          : sweep_outwards<Objective::maximise>(scc, bound, values.data());
}

Improvement improving_sweep(const Mdp& scc, Objective objective, bool is_backwards, Values& values,
                            Strategy& strategy) {
  constexpr double noise = 1e-14;  // Switching for a smaller share could go on for ever.
  Improvement improvement;
  const auto update = [&](std::size_t state, Backup best, double /*before*/) {
    if (best.choice == strategy[state]) return best.value;
    const double current = scc.cost[strategy[state]] + ExactExpectation{scc}(strategy[state], values);
    const double gain = std::abs(best.value - current);
    if (gain <= noise * current) return current;
    strategy[state] = best.choice;
    improvement = {true, std::max(improvement.largest_share, gain / current)};
    return best.value;
  };
  const Index count = scc.state_count() - 1;
  is_backwards ? sweep_for(objective, scc, Descending{count}, values.data(), update)
               : sweep_for(objective, scc, indices(count), values.data(), update);
  return improvement;
}

Strategy greedy_strategy(const Mdp& scc, Objective objective, Values values) {
  Strategy strategy(scc.state_count(), none);
  sweep_for(objective, scc, indices(scc.state_count() - 1), values.data(),
            [&](std::size_t state, Backup best, double before) {
              strategy[state] = best.choice;
              return before;
            });
  return strategy;
}

}  // namespace lcp
