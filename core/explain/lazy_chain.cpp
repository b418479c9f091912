#include "explain/lazy_chain.hpp"

#include "plan/bottom_sccs.hpp"

namespace lcp {

LazyChain::LazyChain(const World& world, const Controller& controller, std::size_t most_transitions)
    : world_(world), controller_(controller), most_transitions_(most_transitions) {
  // State 0 stands for all violated runs, and has no transitions.
  numbering_.reserve();
  states_.push_back({{{WorldState{}, AutomatonState::violated}, Mode::travelling}, Outlook::fails, 0});
  rows_.end_choice(0);
  for (const auto [start, probability] : world.space.initial)
    initial_.push_back({number(controller.start(start)), probability});
}

Index LazyChain::number(Configuration configuration) {
  constexpr Index modes = 3;
  if (configuration.violated()) return 0;
  const AutomatonState memory{modes * index_of(configuration.product_state.automaton) + index_of(configuration.mode)};
  const Index state = numbering_.number({configuration.product_state.world, memory});
  if (state == states_.size()) states_.push_back({configuration});
  return state;
}

IndexRange LazyChain::transitions(Index state) {
  if (states_[state].row == none) {
    const Configuration here = configuration(state);
    controller_.list_moves(here, moves_);
    for (const Move& move : moves_) {
      for (const Index transition :
           world_.dynamics.transitions(world_.space.pair(here.product_state.world, move.action))) {
        const Arrival arrival = controller_.arrive(here, move, WorldState{world_.dynamics.target[transition]});
        const double probability = move.probability * world_.dynamics.probability[transition];
        rows_.add_transition(number(arrival.configuration), probability);
        if (arrival.accepting && probability > 0) states_[state].can_accept = true;
      }
    }
    if (rows_.target.size() > most_transitions_) throw TooLarge();
    states_[state].row = rows_.choice_count();
    rows_.end_choice(0);
  }
  return rows_.transitions(states_[state].row);
}

LazyChain::Outlook LazyChain::outlook(Index state) {
  if (states_[state].outlook == Outlook::unknown) find_outlooks(state);
  return states_[state].outlook;
}

/// No way leads back from the states with a known outlook, so two terminal states stand for them.
void LazyChain::find_outlooks(Index first) {
  constexpr Index failure = 0;
  constexpr Index success = 1;
  constexpr Index terminals = 2;
  Mdp part;
  Mask can_accept;
  for (const Index terminal : indices(terminals)) {
    part.end_state();
    can_accept.push_back(terminal == success);
  }
  std::vector<Index> members;
  const auto place_of = [&](Index state) {
    State& met = states_[state];
    if (met.outlook != Outlook::unknown) return met.outlook == Outlook::fails ? failure : success;
    if (met.place == none) {
      met.place = terminals + count_of(members);
      members.push_back(state);
    }
    return met.place;
  };
  place_of(first);
  while (part.state_count() < terminals + members.size()) {
    const Index member = members[part.state_count() - terminals];
    for (const Index transition : transitions(member))
      part.add_transition(place_of(rows_.target[transition]), rows_.probability[transition]);
    part.end_choice(0);
    part.end_state();
    can_accept.push_back(states_[member].can_accept);
  }

  const BottomSccAnalysis analysis = analyse_bottom_sccs({part}, sccs_of(part), can_accept);
  for (const Index member : members) {
    State& state = states_[member];
    state.outlook = analysis.in_accepting_bottom_scc[state.place] ? Outlook::in_accepting_bottom_scc
                    : analysis.can_succeed[state.place]           ? Outlook::can_succeed
                                                                  : Outlook::fails;
  }
}

}  // namespace lcp
