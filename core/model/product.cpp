#include "model/product.hpp"

#include <utility>

namespace lcp {
namespace {

class ProductBuilder {
 public:
  ProductBuilder(const World& world, const Automaton& automaton, const Limits& limits, Progress& progress)
      : space_(world.space), dynamics_(world.dynamics), automaton_(automaton), limits_(limits), progress_(progress) {
    states_ = ProductStateNumbering(space_.state_count());
    // Most products are at least as large as their world.
    mdp_.reserve(space_.state_count(), space_.pair_count(), dynamics_.target.size());
  }

  Product build(Extent extent) && {
    states_.reserve();
    for (const auto [start, probability] : space_.initial) {
      const AutomatonState automaton_state = automaton_.read(AutomatonState::initial, space_.letter_at(start)).target;
      product_.initial.push_back({number(start, automaton_state), probability});
    }
    if (extent == Extent::every_product_state) number_all();
    mdp_.end_state();
    for (Index state = 1; state < states_.size(); ++state) add_product_state(states_[state]);
    add_afterstates();
    costs_.flush();
    probabilities_.flush();
    product_.accepting.resize(mdp_.target.size());
    mark_by_automaton_state();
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
  bool has_afterstate(Index row) const { return dynamics_.is_shared(row) && dynamics_.row(row).size() > 2; }

  void add_product_state(ProductState here) {
    const Automaton::State& automaton_state = automaton_[here.automaton];
    const IndexRange pairs = space_.pairs(here.world);
    for (const Index pair : pairs) {
      const Index row = dynamics_.row_of(pair);
      if (has_afterstate(row)) {
        lead_to_afterstate(row, here.automaton);
      } else if (dynamics_.row(row).empty()) {
        if (automaton_state.finished) mark_accepting();
        add_certain(automaton_state.finished ? mdp_.state_count() : Product::violated);
      } else {
        add_row(row, automaton_state);
      }
      mdp_.first_transition.push_back(count_of(mdp_.target));
    }
    costs_.append(pairs);
    for (const AutomatonState target : automaton_state.jumps) {
      add_certain(number(here.world, target));
      end_free_choice();
    }
    end_state();
  }

  void lead_to_afterstate(Index row, AutomatonState automaton_state) {
    const Index known = afterstates_.size();
    const Index afterstate = afterstates_.number({WorldState{row}, automaton_state});
    into_afterstates_.push_back(count_of(mdp_.target));
    add_certain(afterstate);
    if (afterstate < known) return;
    for (const Index transition : dynamics_.row(row)) {
      const WorldState next{dynamics_.target[transition]};
      number(next, automaton_.read(automaton_state, space_.letter_at(next)).target);
    }
    transitions_to_come_ += dynamics_.row(row).size();
  }

  void add_afterstates() {
    for (const Index transition : into_afterstates_) mdp_.target[transition] += states_.size();
    mdp_.reserve(states_.size() + afterstates_.size(), mdp_.choice_count() + afterstates_.size(),
                 mdp_.target.size() + std::exchange(transitions_to_come_, 0));
    for (const Index afterstate : indices(afterstates_.size())) {
      const auto [row, automaton_state] = afterstates_[afterstate];
      add_row(index_of(row), automaton_[automaton_state]);
      end_free_choice();
      end_state();
    }
  }

  void add_row(Index row, const Automaton::State& automaton_state) {
    const Automaton::Edge* edges = automaton_state.edges.data();
    for (const Index transition : dynamics_.row(row)) {
      const WorldState next{dynamics_.target[transition]};
      const Automaton::Edge edge = edges[index_of(space_.letter_at(next))];
      if (edge.accepting) mark_accepting();
      mdp_.target.push_back(number(next, edge.target));
    }
    probabilities_.append(dynamics_.row(row));
  }

  void add_certain(Index target) {
    mdp_.target.push_back(target);
    probabilities_.push_back(1);
  }

  void end_free_choice() {
    mdp_.first_transition.push_back(count_of(mdp_.target));
    costs_.push_back(0);
  }

  /// The transition that is added next.
  void mark_accepting() {
    const std::size_t transition = mdp_.target.size();
    if (transition >= product_.accepting.size()) product_.accepting.resize(2 * transition + 1);
    product_.accepting[transition] = true;
  }

  void end_state() {
    mdp_.end_state();
    progress_.advance(64);
    const char* const what = "The product of the world and the task's automaton";
    if (states_.size() > limits_.states + 1) refuse_states(what, limits_);
    if (mdp_.target.size() + transitions_to_come_ > most_transitions_) refuse_transitions(what, limits_);
  }

  void mark_by_automaton_state() {
    product_.can_recur.resize(mdp_.state_count());
    product_.finished.resize(mdp_.state_count());
    for (Index state = 1; state < mdp_.state_count(); ++state) {
      const ProductState here = state < states_.size() ? states_[state] : afterstates_[state - states_.size()];
      if (automaton_[here.automaton].on_accepting_cycle) product_.can_recur[state] = true;
      if (automaton_[here.automaton].finished) product_.finished[state] = true;
    }
  }

  const StateSpace& space_;
  const Dynamics& dynamics_;
  const Automaton& automaton_;
  const Limits& limits_;
  Progress& progress_;
  Product product_;
  Mdp& mdp_ = product_.mdp;
  NumberCopier costs_{space_.cost, mdp_.cost};
  NumberCopier probabilities_{dynamics_.probability, mdp_.probability};
  ProductStateNumbering& states_ = product_.states;
  std::size_t most_transitions_ = limits_.transitions();
  ProductStateNumbering afterstates_{dynamics_.row_count()};  ///< With a row in place of the world state.
  /// Until all product states are known, these transitions lead to an afterstate's place among the others.
  std::vector<Index> into_afterstates_;
  std::size_t transitions_to_come_ = 0;  ///< Of afterstates.
};

}  // namespace

Product build_product(const World& world, const Automaton& automaton, Extent extent, const Limits& limits,
                      Progress& progress) {
  Product product = ProductBuilder(world, automaton, limits, progress).build(extent);
  product.sccs = sccs_of(product.mdp);
  return product;
}

}  // namespace lcp
