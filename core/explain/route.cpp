#include "explain/route.hpp"

#include <array>

#include "explain/lazy_chain.hpp"
#include "explain/likeliest_paths.hpp"

namespace lcp {
namespace {

constexpr std::size_t most_transitions_built = 500'000;
constexpr std::size_t most_transitions_in_laps = 1'000'000;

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

std::vector<Index> route_in(LazyChain& chain, const StateSpace& space, const WorldInfo& info,
                            const Automaton& automaton) {
  using Outlook = LazyChain::Outlook;
  const Mask invariant = invariant_states(automaton);
  const auto at = [&](Index state) { return chain.configuration(state).product_state; };
  // An outlook is dear, so it is asked for last.
  const auto is_done = [&](Index state) {
    const Configuration here = chain.configuration(state);
    const AutomatonState task = here.product_state.automaton;
    return !here.violated() &&
           (automaton[task].finished || (invariant[index_of(task)] && here.mode != Mode::travelling)) &&
           chain.outlook(state) != Outlook::fails;
  };
  const LikeliestPaths::IsLast ends_leg = [&](Index from, Index to) {
    return is_done(to) || (from != none && !chain.configuration(to).violated() &&
                           automaton.read(at(from).automaton, space.letter_at(at(to).world)).accepting &&
                           chain.outlook(to) == Outlook::in_accepting_bottom_scc);
  };

  LikeliestPaths paths(chain.rows(), [&](Index state) { return chain.transitions(state); });
  std::optional<ChainPath> leg = paths.find(chain.initial(), ends_leg);
  if (!leg) return {};
  Index state = chain.initial()[leg->start].state;
  std::vector<Index> route = {info.location_of(at(state).world)};
  Numbering<std::array<Index, 2>> lap_ends;  // Movers need not be back where they were.
  for (; leg; leg = paths.find({{state, 1}}, ends_leg)) {
    for (const Index transition : leg->transitions) {
      state = chain.rows().target[transition];
      route.push_back(info.location_of(at(state).world));
    }
    const Index known = lap_ends.size();
    const bool is_closed = lap_ends.number({route.back(), index_of(at(state).automaton)}) < known;
    if (is_done(state) || is_closed || (known > 0 && paths.transitions_seen() > most_transitions_in_laps)) break;
  }
  return route;
}

}  // namespace

std::vector<Index> likeliest_route(const World& world, const WorldInfo& info, const Automaton& automaton,
                                   const Policy& policy) {
  const Controller controller(policy, automaton, world.space);
  LazyChain chain(world, controller, most_transitions_built);
  try {
    return route_in(chain, world.space, info, automaton);
  } catch (const LazyChain::TooLarge&) {
    return {};
  }
}

}  // namespace lcp
