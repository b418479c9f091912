#pragma once

#include <array>
#include <optional>

#include "solve/bellman.hpp"

namespace lcp {

/// An SCC (see scc_mdp.hpp) laid out for vector instructions, if it is like a map: each state has at most four moves to
/// at most four neighbours, and most have the same numbers as many others. A sweep then reads 20 bytes for a state, and
/// backs up its moves side by side without a branch.
class Stencils {
 public:
  /// `overshoot` is empty to maximise. See `lowering_sweep`.
  static std::optional<Stencils> of(const Mdp& scc, Objective objective, const std::vector<float>& overshoot);

  /// As in sweeps.hpp, but for rounding, and that the largest overshoot of equal moves counts.
  double raising_sweep(double roundoff, Values& values, std::span<const Index> focus = {}) const;
  double lowering_sweep(Values& values, std::span<const Index> focus = {}) const;

 private:
  static constexpr std::size_t width = 4;
  using ByMove = std::array<double, width>;

  struct alignas(16) Stencil {
    ByMove cost;
    ByMove overshoot;
    std::array<ByMove, width> probability;  ///< By neighbour.
    double ending;                          ///< The best cost of a choice that surely leaves.
    double padding;
  };
  struct Cell {
    Index stencil;
    std::array<Index, width> neighbours;
  };

  static bool lay_out(const Mdp& scc, Index state, Objective objective, const std::vector<float>& overshoot,
                      Stencil& stencil, Cell& cell);
  template <Objective objective, class States>
  double sweep(States states, double kept, double* values) const;

  std::vector<Stencil> stencils_;
  std::vector<Cell> cells_;
};

}  // namespace lcp
