#include "model/product.hpp"

#include <utility>

namespace lcp {
namespace {

/// Finds all states first and fills in their rows afterwards. Arrays that grew on the way would need three times the
/// room.
class ProductBuilder {
 public:
  ProductBuilder(const World& world, const Automaton& automaton, const Limits& limits, Progress& progress)
      : space_(world.space), dynamics_(world.dynamics), automaton_(automaton), limits_(limits), progress_(progress) {}

  Product build(Extent extent) && {
    states_.reserve();
    for (const auto [start, probability] : space_.initial) {
      const AutomatonState automaton_state = automaton_.read(AutomatonState::initial, space_.letter_at(start)).target;
      product_.initial.push_back({number(start, automaton_state), probability});
    }
    if (extent == Extent::every_product_state) number_all();
    for (Index state = 1; state < states_.size(); ++state) explore(states_[state]);

    mdp_.reserve(states_.size() + afterstates_.size(), choices_, transitions_);
    product_.accepting.resize(transitions_);
    product_.can_recur.push_back(false);
    product_.finished.push_back(false);
    mdp_.end_state();
    for (Index state = 1; state < states_.size(); ++state) add_product_state(states_[state]);
    for (const Index afterstate : indices(afterstates_.size())) {
      const auto [row, automaton_state] = afterstates_[afterstate];
      add_row(index_of(row), automaton_state);
      mdp_.end_choice(0);
      end_state(automaton_state);
    }
    return std::move(product_);
  }

 private:
  Index number(WorldState world_state, AutomatonState automaton_state) {
    if (automaton_state == AutomatonState::violated) return Product::violated;
    const Index known = states_.find({world_state, automaton_state});
    return known != none ? known : add(world_state, automaton_state);
  }

  [[gnu::noinline]] Index add(WorldState world_state, AutomatonState automaton_state) {
    const Index state = states_.number({space_.representative(world_state), automaton_state});
    if (space_.representative(world_state) == world_state) return state;
    states_.add_alias({world_state, automaton_state}, state);
    for (const AutomatonState target : automaton_[automaton_state].jumps) number(world_state, target);
    return state;
  }

  void number_all() {
    for (const Index automaton_state : indices_of(automaton_.states)) {
      for (const Index world_state : indices(space_.state_count()))
        number(WorldState{world_state}, AutomatonState{automaton_state});
    }
  }

  /// With fewer outcomes, an afterstate would save nothing.
  bool has_afterstate(Index row) const { return dynamics_.is_shared[row] && dynamics_.row(row).size() > 2; }

  void explore(ProductState here) {
    const Automaton::State& automaton_state = automaton_[here.automaton];
    for (const Index pair : space_.pairs(here.world)) {
      const Index row = dynamics_.row_of[pair];
      if (has_afterstate(row)) {
        ++choices_;
        ++transitions_;
        const Index known = afterstates_.size();
        if (afterstates_.number({WorldState{row}, here.automaton}) < known) continue;
      }
      for (const Index transition : dynamics_.row(row)) {
        const WorldState next{dynamics_.target[transition]};
        number(next, automaton_state.edges[index_of(space_.letter_at(next))].target);
      }
      ++choices_;
      transitions_ += std::max<Index>(1, dynamics_.row(row).size());
    }
    for (const AutomatonState target : automaton_state.jumps) number(here.world, target);
    choices_ += automaton_state.jumps.size();
    transitions_ += automaton_state.jumps.size();
    progress_.advance(32);
    const char* const what = "The product of the world and the task's automaton";
    if (states_.size() > limits_.states + 1) refuse_states(what, limits_);
    if (transitions_ > limits_.transitions()) refuse_transitions(what, limits_);
  }

  void add_product_state(ProductState here) {
    for (const Index pair : space_.pairs(here.world)) {
      const Index row = dynamics_.row_of[pair];
      if (has_afterstate(row)) {
        mdp_.add_transition(states_.size() + afterstates_.find({WorldState{row}, here.automaton}), 1);
      } else if (dynamics_.row(row).empty()) {
        const bool finished = automaton_[here.automaton].finished;
        product_.accepting[mdp_.target.size()] = finished;
        mdp_.add_transition(finished ? mdp_.state_count() : Product::violated, 1);
      } else {
        add_row(row, here.automaton);
      }
      mdp_.end_choice(space_.cost[pair]);
    }
    for (const AutomatonState target : automaton_[here.automaton].jumps) {
      mdp_.add_transition(number(here.world, target), 1);
      mdp_.end_choice(0);
    }
    end_state(here.automaton);
  }

  void add_row(Index row, AutomatonState automaton_state) {
    const Automaton::Edge* edges = automaton_[automaton_state].edges.data();
    for (const Index transition : dynamics_.row(row)) {
      const WorldState next{dynamics_.target[transition]};
      const Automaton::Edge edge = edges[index_of(space_.letter_at(next))];
      if (edge.accepting) product_.accepting[mdp_.target.size()] = true;
      mdp_.add_transition(number(next, edge.target), dynamics_.probability[transition]);
    }
  }

  void end_state(AutomatonState automaton_state) {
    mdp_.end_state();
    product_.can_recur.push_back(automaton_[automaton_state].on_accepting_cycle);
    product_.finished.push_back(automaton_[automaton_state].finished);
    progress_.advance(32);
  }

  const StateSpace& space_;
  const Dynamics& dynamics_;
  const Automaton& automaton_;
  const Limits& limits_;
  Progress& progress_;
  Product product_;
  Mdp& mdp_ = product_.mdp;
  ProductStateNumbering& states_ = product_.states;
  ProductStateNumbering afterstates_;  ///< With a row in place of the world state.
  std::size_t choices_ = 0;
  std::size_t transitions_ = 0;
};

}  // namespace

bool Product::can_accept(Index choice) const {
  for (Index transition = mdp.first_transition[choice]; transition < mdp.first_transition[choice + 1]; ++transition) {
    if (accepting[transition]) return true;
  }
  return false;
}

Product build_product(const World& world, const Automaton& automaton, Extent extent, const Limits& limits,
                      Progress& progress) {
  return ProductBuilder(world, automaton, limits, progress).build(extent);
}

}  // namespace lcp
