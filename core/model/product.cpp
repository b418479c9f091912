#include "model/product.hpp"

#include <utility>

namespace lcp {
namespace {

class ProductBuilder {
 public:
  ProductBuilder(const World& world, const Automaton& automaton, const Limits& limits, Progress& progress)
      : outline_(world.outline),
        dynamics_(world.dynamics),
        automaton_(automaton),
        limits_(limits),
        progress_(progress) {}

  Product build(Extent extent) && {
    // Most tasks keep the agent's options open, so the product is at least the size of the world.
    mdp_.reserve(outline_.state_count(), outline_.pair_count(), dynamics_.target.size());
    product_.situations.reserve();
    product_.can_recur.push_back(false);
    mdp_.end_state();
    for (const auto [start, probability] : outline_.initial) {
      const AutomatonState task = automaton_.read(AutomatonState::initial, outline_.letter_at(start)).target;
      product_.initial.push_back({number(start, task), probability});
    }
    for (const Index task : extent == Extent::every_situation ? indices_of(automaton_.states) : indices(0)) {
      for (const Index place : indices(outline_.state_count())) number(WorldState{place}, AutomatonState{task});
    }
    for (Index state = 1; state < product_.situations.size(); ++state) add_situation(product_.situations[state]);
    add_afterstates();
    product_.accepting.resize(mdp_.target.size());
    return std::move(product_);
  }

 private:
  static constexpr const char* subject = "The product of the world and the task's automaton";
  static constexpr Index shortest_shared_row = 3;
  /// Afterstates are numbered last. Until the situations are counted, a transition holds this less their place.
  static constexpr Index provisional = none;

  Index number(WorldState place, AutomatonState task) {
    return task == AutomatonState::violated ? Product::violated : product_.situations.number({place, task});
  }

  void add_situation(Situation here) {
    for (const Index pair : outline_.pairs(here.world)) {
      const Index row = dynamics_.row_of[pair];
      if (dynamics_.is_shared[row] && dynamics_.row(row).size() >= shortest_shared_row) {
        mdp_.add_transition(provisional - afterstate_for(row, here.task), 1);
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

  Index afterstate_for(Index row, AutomatonState task) {
    const Index known = afterstates_.size();
    const Index afterstate = afterstates_.number({WorldState{row}, task});
    for (const Index transition : afterstate == known ? dynamics_.row(row) : indices(0)) {
      const WorldState next{dynamics_.target[transition]};
      number(next, automaton_.read(task, outline_.letter_at(next)).target);
      ++transitions_to_come_;
    }
    return afterstate;
  }

  void add_afterstates() {
    if (afterstates_.size() == 0) return;
    const Index first = product_.situations.size();
    for (Index& target : mdp_.target) {
      if (target >= first) target = first + (provisional - target);
    }
    mdp_.reserve(first + afterstates_.size(), mdp_.choice_count() + afterstates_.size(),
                 mdp_.target.size() + std::exchange(transitions_to_come_, 0));
    for (const Index afterstate : indices(afterstates_.size())) {
      const auto [row, task] = afterstates_[afterstate];
      add_row(index_of(row), task);
      mdp_.end_choice(0);
      end_state(task);
    }
  }

  void add_row(Index row, AutomatonState task) {
    const std::vector<Automaton::Edge>& edges = automaton_[task].edges;
    for (const Index transition : dynamics_.row(row)) {
      const WorldState next{dynamics_.target[transition]};
      const Automaton::Edge edge = edges[index_of(outline_.letter_at(next))];
      if (edge.accepting) mark_next_transition_accepting();
      mdp_.add_transition(number(next, edge.target), dynamics_.probability[transition]);
    }
    if (dynamics_.row(row).empty()) mdp_.add_transition(Product::violated, 1);
    progress_.advance(4 * std::size_t{dynamics_.row(row).size()});
  }

  void mark_next_transition_accepting() {
    if (product_.accepting.size() <= mdp_.target.size()) product_.accepting.resize(2 * mdp_.target.size() + 1);
    product_.accepting[mdp_.target.size()] = true;
  }

  void end_state(AutomatonState task) {
    mdp_.end_state();
    product_.can_recur.push_back(automaton_[task].on_accepting_cycle);
    if (product_.situations.size() > limits_.states + 1) refuse_states(subject, limits_);
    if (mdp_.target.size() + transitions_to_come_ > limits_.transitions()) refuse_transitions(subject, limits_);
  }

  const Outline& outline_;
  const Dynamics& dynamics_;
  const Automaton& automaton_;
  const Limits& limits_;
  Progress& progress_;
  Product product_;
  Mdp& mdp_ = product_.mdp;
  SituationNumbering afterstates_;  ///< With a row in place of the world state.
  std::size_t transitions_to_come_ = 0;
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
