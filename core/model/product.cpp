#include "model/product.hpp"

#include <utility>

namespace lcp {
namespace {

/// Finds all states first and fills in their rows afterwards. Arrays that grew on the way would need three times the
/// room.
class ProductBuilder {
 public:
  ProductBuilder(const World& world, const Automaton& automaton, const Limits& limits, Progress& progress)
      : outline_(world.outline),
        dynamics_(world.dynamics),
        automaton_(automaton),
        limits_(limits),
        progress_(progress) {}

  Product build(Extent extent) && {
    situations_.reserve();
    for (const auto [start, probability] : outline_.initial) {
      const AutomatonState task = automaton_.read(AutomatonState::initial, outline_.letter_at(start)).target;
      product_.initial.push_back({number(start, task), probability});
    }
    for (const Index task : extent == Extent::every_situation ? indices_of(automaton_.states) : indices(0)) {
      for (const Index place : indices(outline_.state_count())) number(WorldState{place}, AutomatonState{task});
    }
    for (Index state = 1; state < situations_.size(); ++state) explore(situations_[state]);

    mdp_.reserve(situations_.size() + afterstates_.size(), choices_, transitions_);
    product_.accepting.resize(transitions_);
    product_.can_recur.push_back(false);
    product_.finished.push_back(false);
    mdp_.end_state();
    for (Index state = 1; state < situations_.size(); ++state) add_situation(situations_[state]);
    for (const Index afterstate : indices(afterstates_.size())) {
      const auto [row, task] = afterstates_[afterstate];
      add_row(index_of(row), task);
      mdp_.end_choice(0);
      end_state(task);
    }
    return std::move(product_);
  }

 private:
  Index number(WorldState place, AutomatonState task) {
    if (task == AutomatonState::violated) return Product::violated;
    const Index known = situations_.find({place, task});
    return known != none ? known : add(place, task);
  }

  [[gnu::noinline]] Index add(WorldState place, AutomatonState task) {
    const Index state = situations_.number({outline_.stand_in(place), task});
    if (outline_.stand_in(place) == place) return state;
    situations_.add_alias({place, task}, state);
    for (const AutomatonState target : automaton_[task].jumps) number(place, target);
    return state;
  }

  bool has_afterstate(Index row) const { return dynamics_.is_shared[row] && dynamics_.row(row).size() > 2; }

  void explore(Situation here) {
    const Automaton::State& task = automaton_[here.task];
    for (const Index pair : outline_.pairs(here.world)) {
      const Index row = dynamics_.row_of[pair];
      if (has_afterstate(row)) {
        ++choices_;
        ++transitions_;
        const Index known = afterstates_.size();
        if (afterstates_.number({WorldState{row}, here.task}) < known) continue;
      }
      for (const Index transition : dynamics_.row(row)) {
        const WorldState next{dynamics_.target[transition]};
        number(next, task.edges[index_of(outline_.letter_at(next))].target);
      }
      ++choices_;
      transitions_ += std::max<Index>(1, dynamics_.row(row).size());
    }
    for (const AutomatonState target : task.jumps) number(here.world, target);
    choices_ += task.jumps.size();
    transitions_ += task.jumps.size();
    progress_.advance(32);
    const char* const what = "The product of the world and the task's automaton";
    if (situations_.size() > limits_.states + 1) refuse_states(what, limits_);
    if (transitions_ > limits_.transitions()) refuse_transitions(what, limits_);
  }

  void add_situation(Situation here) {
    for (const Index pair : outline_.pairs(here.world)) {
      const Index row = dynamics_.row_of[pair];
      if (has_afterstate(row)) {
        mdp_.add_transition(situations_.size() + afterstates_.find({WorldState{row}, here.task}), 1);
      } else if (dynamics_.row(row).empty()) {
        const bool finished = automaton_[here.task].finished;
        product_.accepting[mdp_.target.size()] = finished;
        mdp_.add_transition(finished ? mdp_.state_count() : Product::violated, 1);
      } else {
        add_row(row, here.task);
      }
      mdp_.end_choice(outline_.cost[pair]);
    }
    for (const AutomatonState target : automaton_[here.task].jumps) {
      mdp_.add_transition(number(here.world, target), 1);
      mdp_.end_choice(0);
    }
    end_state(here.task);
  }

  void add_row(Index row, AutomatonState task) {
    const Automaton::Edge* edges = automaton_[task].edges.data();
    for (const Index transition : dynamics_.row(row)) {
      const WorldState next{dynamics_.target[transition]};
      const Automaton::Edge edge = edges[index_of(outline_.letter_at(next))];
      if (edge.accepting) product_.accepting[mdp_.target.size()] = true;
      mdp_.add_transition(number(next, edge.target), dynamics_.probability[transition]);
    }
  }

  void end_state(AutomatonState task) {
    mdp_.end_state();
    product_.can_recur.push_back(automaton_[task].on_accepting_cycle);
    product_.finished.push_back(automaton_[task].finished);
    progress_.advance(32);
  }

  const Outline& outline_;
  const Dynamics& dynamics_;
  const Automaton& automaton_;
  const Limits& limits_;
  Progress& progress_;
  Product product_;
  Mdp& mdp_ = product_.mdp;
  SituationNumbering& situations_ = product_.situations;
  SituationNumbering afterstates_;  ///< With a row in place of the world state.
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
