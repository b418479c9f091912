#include "explain/route.hpp"

#include <array>

#include "explain/likeliest_paths.hpp"
#include "plan/bottom_sccs.hpp"

namespace lcp {
namespace {

/// `induce_chain` reports its progress after every 125,000 transitions.
constexpr Index most_chain_reports = 4;
constexpr std::size_t most_transitions_in_laps = 1'000'000;

std::optional<InducedChain> small_chain(const World& world, const Controller& controller) {
  Index reports = 0;
  Progress budget([&](std::string_view /*phase*/) { return ++reports < most_chain_reports; });
  try {
    return induce_chain(world, controller, {}, budget);
  } catch (const Cancelled&) {
    return std::nullopt;
  }
}

/// By state, whether all that remains is to avoid some letters for ever.
Mask invariant_states(const Automaton& automaton) {
  Mask invariant(automaton.states.size(), true);
  for (const Index state : indices_of(automaton.states)) {
    for (const Automaton::Edge edge : automaton.states[state].edges) {
      if (edge.target != AutomatonState::violated && edge != Automaton::Edge{AutomatonState{state}, true})
        invariant[state] = false;
    }
  }
  return invariant;
}

}  // namespace

std::vector<Index> likeliest_route(const World& world, const WorldInfo& info, const Automaton& automaton,
                                   const Policy& policy) {
  const std::optional<InducedChain> chain = small_chain(world, Controller(policy, automaton, world.space));
  if (!chain) return {};
  const BottomSccAnalysis bottom_sccs = analyse_bottom_sccs(*chain);
  const Mask invariant = invariant_states(automaton);
  const auto at = [&](Index state) { return chain->configuration[state].product_state; };
  const auto is_done = [&](Index state) {
    return bottom_sccs.can_succeed[state] &&
           (automaton[at(state).automaton].finished ||
            (invariant[index_of(at(state).automaton)] && chain->configuration[state].mode != Mode::travelling));
  };
  const LikeliestPaths::IsLast ends_leg = [&](Index from, Index to) {
    return is_done(to) || (from != none && bottom_sccs.in_accepting_bottom_scc[to] &&
                           automaton.read(at(from).automaton, world.space.letter_at(at(to).world)).accepting);
  };

  LikeliestPaths paths(chain->mdp);
  std::optional<ChainPath> leg = paths.find(chain->initial, ends_leg);
  if (!leg) return {};
  Index state = chain->initial[leg->start].state;
  std::vector<Index> route = {info.location_of(at(state).world)};
  Numbering<std::array<Index, 2>> lap_ends;  // Movers need not be back where they were.
  for (; leg; leg = paths.find({{state, 1}}, ends_leg)) {
    for (const Index transition : leg->transitions) {
      state = chain->mdp.target[transition];
      route.push_back(info.location_of(at(state).world));
    }
    const Index known = lap_ends.size();
    const bool is_closed = lap_ends.number({route.back(), index_of(at(state).automaton)}) < known;
    if (is_done(state) || is_closed || (known > 0 && paths.transitions_seen() > most_transitions_in_laps)) break;
  }
  return route;
}

}  // namespace lcp
