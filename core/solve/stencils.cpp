#include "solve/stencils.hpp"

#include <bit>
#include <cstring>

#include "solve/lanes.hpp"
#include "support/numbering.hpp"
#include "support/vectorised.hpp"

namespace lcp {
namespace {

/// A number for each move, read in place. It is one register with AVX2, and two otherwise.
using MoveLanes = double __attribute__((vector_size(32), aligned(8), may_alias));

Lanes lanes_at(const double* numbers) {
  Lanes lanes;
  std::memcpy(&lanes, numbers, sizeof(lanes));
  return lanes;
}

}  // namespace

bool Stencils::lay_out(const Mdp& scc, Index state, Objective objective, const std::vector<float>& overshoot,
                       Stencil& stencil, Cell& cell) {
  const Index exit = scc.state_count() - 1;
  const double* const cost = scc.cost.data();
  const double* const probability = scc.probability.data();
  const double worst = objective == Objective::minimise ? infinity : -infinity;
  stencil = {{worst, worst, worst, worst}, {}, {}, worst, 0};
  cell.neighbours.fill(exit);  // Its value is 0.
  std::size_t moves = 0;
  std::size_t neighbours = 0;
  for (const Index choice : scc.choices(state)) {
    if (scc.all_targets(choice, [&](Index next) { return next == exit; })) {
      if (is_better(objective, cost[choice], stencil.ending)) stencil.ending = cost[choice];
      continue;
    }
    if (moves == width) return false;
    stencil.cost[moves] = cost[choice];
    if (!overshoot.empty()) stencil.overshoot[moves] = overshoot[choice];
    for (const Index transition : scc.transitions(choice)) {
      const Index next = scc.target[transition];
      if (next == exit) continue;
      std::size_t place = neighbours;
      for (std::size_t known = 0; known < width; ++known) place = cell.neighbours[known] == next ? known : place;
      if (place == width) return false;
      neighbours = std::max(neighbours, place + 1);
      cell.neighbours[place] = next;
      stencil.probability[place][moves] += probability[transition];
    }
    ++moves;
  }
  return true;
}

std::optional<Stencils> Stencils::of(const Mdp& scc, Objective objective, const std::vector<float>& overshoot) {
  using Words = std::array<std::uint64_t, sizeof(Stencil) / sizeof(std::uint64_t)>;
  constexpr Index least_states = 256;
  constexpr std::size_t least_transitions_per_state = 8;
  constexpr Index states_per_stencil = 8;
  const Index size = scc.state_count() - 1;
  if (size < least_states || scc.target.size() < least_transitions_per_state * size) return std::nullopt;
  Stencils laid_out;
  laid_out.cells_.resize(size);
  laid_out.stencils_.resize(1);
  std::vector<Index> recent(4096, 0);  // By hash. One that it has forgotten is only kept twice.
  Stencil stencil;
  for (const Index state : indices(size)) {
    Cell& cell = laid_out.cells_[state];
    if (!lay_out(scc, state, objective, overshoot, stencil, cell)) return std::nullopt;
    const auto words = __builtin_bit_cast(Words, stencil);
    std::uint64_t hash = 0;
    for (const std::uint64_t word : words) hash = std::rotl(hash, 7) + word;
    Index& known = recent[hash_of(hash) % recent.size()];
    if (__builtin_bit_cast(Words, laid_out.stencils_[known]) != words) {
      known = count_of(laid_out.stencils_);
      laid_out.stencils_.push_back(stencil);
      if (known > least_states + state / states_per_stencil) return std::nullopt;
    }
    cell.stencil = known;
  }
  return laid_out;
}

// Inlined, a sweep runs far slower in WebAssembly.
template <Objective objective, class States>
LCP_VECTORISED double Stencils::sweep(States states, double kept, double* values) const {
  const Stencil* const stencils = stencils_.data();
  const Cell* const cells = cells_.data();
  double change = 0;
  for (const std::size_t state : states) {
    const Stencil& stencil = stencils[cells[state].stencil];
    const double before = values[state];
    const auto at = [&](std::size_t place) { return values[cells[state].neighbours[place]]; };
    const auto* const cost = reinterpret_cast<const MoveLanes*>(stencil.cost.data());
    const auto* const chance = reinterpret_cast<const MoveLanes*>(stencil.probability.data());
    const MoveLanes moves = (*cost + chance[0] * at(0)) + chance[1] * at(1) + (chance[2] * at(2) + chance[3] * at(3));
    const Lanes first_moves{moves[0], moves[1]};
    const Lanes last_moves{moves[2], moves[3]};
    const Lanes pair = better_of<objective>(first_moves, last_moves);
    const double best = better_of<objective>(better_of<objective>(pair[0], stencil.ending), pair[1]);
    if constexpr (objective == Objective::maximise) {
      values[state] = best * kept;
    } else {
      const Lanes shares = better_of<Objective::maximise>(first_moves == best ? lanes_at(stencil.overshoot.data()) : 0,
                                                          last_moves == best ? lanes_at(&stencil.overshoot[2]) : 0);
      const double overshot = best + better_of<Objective::maximise>(shares[0], shares[1]) * (best - before);
      values[state] = better_of<Objective::maximise>(best / 2, overshot);
    }
    if (std::abs(best - before) > change * best) change = std::abs(best - before) / best;
  }
  return change;
}

double Stencils::raising_sweep(double roundoff, Values& values, std::span<const Index> focus) const {
  return focus.empty() ? sweep<Objective::maximise>(indices_of(cells_), 1 - roundoff, values.data())
                       : sweep<Objective::maximise>(focus, 1 - roundoff, values.data());
}

double Stencils::lowering_sweep(Values& values, std::span<const Index> focus) const {
  return focus.empty() ? sweep<Objective::minimise>(indices_of(cells_), 1, values.data())
                       : sweep<Objective::minimise>(focus, 1, values.data());
}

}  // namespace lcp
