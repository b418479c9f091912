#pragma once

#include "model/product_state.hpp"
#include "worlds/world_info.hpp"

namespace lcp {

/// A small map of the product states with one automaton state, one set of pickups, one heading and one placing of the
/// movers.
struct Sheet {
  AutomatonState automaton;
  Scenery scenery;
  std::vector<Index> states;  ///< By spot: the recorded state, or `none`.
  /// By spot, whether a step onto it from this sheet can violate the task, and whether it can take an accepting edge.
  Mask violates;
  Mask accepts;
};

/// A step onto `spot`, or a jump there, that leads to another sheet. Sheets are numbered among all.
struct Crossing {
  Index from;
  Index to;
  Index spot;
  bool is_jump;
};

struct SheetRequest {
  Index first = 0;
  Index most = 12;
  Index placing = 0;  ///< Of the movers. A sheet on which it cannot occur shows another.
};

/// A product, laid out for a picture.
struct Sheets {
  static constexpr Index most_placings = 200;
  /// Of a world that is listed, and along each side of one that has variables.
  static constexpr Index most_listed = 16'384;
  static constexpr Index longest_side = 96;

  Index sheet_count = 0;
  Index first = 0;
  std::vector<Sheet> shown;
  std::vector<Crossing> crossings;  ///< From the sheets shown.
  Index placings = 0;
  bool has_more_placings = false;
  Index spot_count = 0;
  Index states_without_spot = 0;  ///< Of the world.
  /// For a world with variables: a column for each value of this one, and a row for each valuation of the others.
  Index across = none;
  Index columns = 0;
};

/// `dynamics` are those of which `states` are the reachable product states.
Sheets lay_out_sheets(const BuiltWorld& built, const Dynamics& dynamics, const Automaton& automaton,
                      const ProductStateNumbering& states, SheetRequest request);

}  // namespace lcp
