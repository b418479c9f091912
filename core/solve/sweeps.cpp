#include "solve/sweeps.hpp"

#include <cstdint>
#include <type_traits>

namespace lcp {
namespace {

template <Objective objective>
double better_of(double one, double other) {
#ifdef __wasm_simd128__
  // On scalars browsers would branch, which makes a sweep half as slow again.
  using Pair = double __attribute__((vector_size(16)));
  return (objective == Objective::minimise ? __builtin_wasm_pmin_f64x2(Pair{one, one}, Pair{other, other})
                                           : __builtin_wasm_pmax_f64x2(Pair{one, one}, Pair{other, other}))[0];
#else
  return objective == Objective::minimise ? std::min(one, other) : std::max(one, other);
#endif
}

/// `update(backup, choice, value)` gives a state's new value. Returns the largest relative change by a backup. Inlined,
/// a sweep runs far slower in WebAssembly.
template <Objective objective, class States, class Update>
[[gnu::noinline]] double sweep_states(const Mdp& scc, States states, double* __restrict values, Update update) {
  const Index* first_choice = scc.first_choice.data();
  const Index* first_transition = scc.first_transition.data();
  const double* cost = scc.cost.data();
  const Index* target = scc.target.data();
  const double* probability = scc.probability.data();
  std::size_t choice = 0;
  std::size_t transition = 0;
  double change = 0;
  for (const std::size_t state : states) {
    // Consecutive states have consecutive rows, which need no looking up.
    if constexpr (!std::is_same_v<States, IndexRange>) {
      choice = first_choice[state];
      transition = first_transition[choice];
    }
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
    values[state] = update(best, best_choice, before);
    if (std::abs(best - before) > change * best) change = std::abs(best - before) / best;
  }
  return change;
}

template <Objective objective, class Update>
double sweep_in_focus(const Mdp& scc, std::span<const Index> focus, double* values, Update update) {
  return focus.empty() ? sweep_states<objective>(scc, indices(scc.state_count() - 1), values, update)
                       : sweep_states<objective>(scc, focus, values, update);
}

/// `value + change`, rounded towards `side`, which is 1 or -1, and not below 0.
double add_towards(double side, double value, double change) {
  const double sum = std::max(0.0, value + change);
  if (side * (sum - value) >= side * change || sum == 0) return sum;
  // Positive doubles are ordered like their bits. Emscripten 3.1.6 lacks std::bit_cast.
  return __builtin_bit_cast(double, __builtin_bit_cast(std::int64_t, sum) + static_cast<std::int64_t>(side));
}

// Summing differences leaves no rounding at all among equal values, where an agent could linger and pile it up.
template <Objective objective>
[[gnu::noinline]] Index sweep_outwards(const Mdp& scc, double side, double* __restrict values) {
  // Values that followed their backups to the last bit would flutter for ever.
  constexpr double slack = 32 * unit_roundoff;
  Index moved_out = 0;
  for (const Index state : indices(scc.state_count() - 1)) {
    const double own = values[state];
    double best = objective == Objective::minimise ? infinity : -infinity;
    for (const Index choice : scc.choices(state)) {
      double sum = scc.cost[choice];
      double magnitude = sum;
      for (const Index transition : scc.transitions(choice)) {
        const double term = scc.probability[transition] * (values[scc.target[transition]] - own);
        sum += term;
        magnitude += std::abs(term);
      }
      sum += side * (scc.transitions(choice).size() + 3) * unit_roundoff * magnitude;
      best = better_of<objective>(best, sum);
    }
    if (side * best <= 0) {
      values[state] = own + side * std::min(0.0, side * best + slack * own);
    } else {
      values[state] = add_towards(side, own, best);
      ++moved_out;
    }
  }
  return moved_out;
}

}  // namespace

double raising_sweep(const Mdp& scc, double roundoff, Values& values, std::span<const Index> focus) {
  return sweep_in_focus<Objective::maximise>(
      scc, focus, values.data(),
      [kept = 1 - roundoff](double best, std::size_t /*choice*/, double /*before*/) { return best * kept; });
}

double lowering_sweep(const Mdp& scc, const std::vector<float>& overshoot, Values& values,
                      std::span<const Index> focus) {
  return sweep_in_focus<Objective::minimise>(
      scc, focus, values.data(), [shares = overshoot.data()](double best, std::size_t choice, double before) {
        const double overshot = best + shares[choice] * (best - before);
        return std::max(best / 2, overshot);  // A steep fall must not end below 0.
      });
}

Index proving_sweep(const Mdp& scc, Objective objective, Bound bound, Values& values) {
  const double side = outwards(bound);
  return objective == Objective::minimise ? sweep_outwards<Objective::minimise>(scc, side, values.data())
                                          : sweep_outwards<Objective::maximise>(scc, side, values.data());
}

}  // namespace lcp
