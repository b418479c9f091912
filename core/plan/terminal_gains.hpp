#pragma once

#include "model/product.hpp"
#include "solve/gain.hpp"

namespace lcp {

/// Where J ends, and the gain that follows. It may end in an accepting MEC, and does once the task is finished.
struct TerminalGains {
  Mask possible;          ///< By product state.
  double least_gain = 0;  ///< Of all components.
  Values extra_gain;      ///< By state, what g exceeds that by. Empty if all components have the least gain.
  double error = 0;       ///< Relative, of every g.
  /// By finished state, the cheapest way on among those of the least expected gain: `none` where the agent settles.
  /// Empty if it does so in all of them.
  Strategy onward;

  double extra_gain_at(Index state) const { return extra_gain.empty() ? 0 : extra_gain[state]; }
  Index onward_from(Index state) const { return onward.empty() ? none : onward[state]; }
};

/// `gains` are by component.
TerminalGains find_terminal_gains(const Product& product, const EndComponents& accepting, const Estimates& gains,
                                  Progress& progress);

}  // namespace lcp
