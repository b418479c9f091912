#pragma once

#include <exception>

#include "worlds/prism/exploration/local_behaviour.hpp"

namespace lcp::prism {

/// The actions of some consecutive states, with successors that have no numbers yet.
struct Expansion {
  struct State {
    Index actions;
    Index labels;  ///< How many. They lack "init" and "deadlock".
    bool is_deadlock;
  };
  struct Action {
    Index name;
    Index outcomes;
    double cost;
  };
  struct Outcome {
    double probability;
    Index hash;
  };
  struct Rewards {
    std::vector<double> by_action;
    std::optional<Diagnostic> fault;
  };

  /// Copies the states, so that more can be numbered meanwhile.
  void begin(IndexRange numbers, const PackedStates& known);

  IndexRange asked = {0, 0};
  std::vector<Word> packed;

  std::vector<State> states;  ///< Fewer than were asked for, if they took much room or one failed.
  std::vector<Index> labels;
  std::vector<Action> actions;
  std::vector<Outcome> outcomes;
  std::vector<Word> targets;     ///< By outcome, a packed state.
  std::vector<Rewards> rewards;  ///< By measure.
  std::optional<Diagnostic> warning;
  std::exception_ptr failure;  ///< In the state after the last.
};

/// Finds states' choices by synchronising the modules. It refers to its arguments, and each thread needs its own.
class Expander {
 public:
  Expander(const Program& program, const PrismInfo& info, const Limits& limits);

  void expand(Expansion& expansion, Progress& progress);

 private:
  struct Choice {
    Index action;
    Index name;
    IndexRange parts;
  };

  void add_state(Expansion& expansion);
  void find_choices();
  void synchronise(Index action);
  template <class Visit>
  void for_each_setting(Visit visit);
  void add_outcomes(const Choice& choice, double share, Expansion& expansion);
  void measure(Program::Measure& measure, std::vector<double>& rewards);

  const Program& program_;
  Index width_;
  Limits limits_;
  LocalBehaviour local_;
  std::optional<Program::Measure> costs_;
  std::vector<Program::Measure> measures_;

  // Of the state in hand. The lists are kept to spare their allocation.
  const Word* packed_ = nullptr;
  std::vector<IndexRange> offers_;         ///< By module, its enabled commands.
  std::vector<std::vector<Index>> ready_;  ///< By action, its enabled commands.
  std::vector<Index> shared_actions_;
  std::vector<Choice> choices_;
  std::vector<Index> parts_;
  std::vector<IndexRange> dials_;
  std::vector<Index> setting_;
  std::vector<double> costs_by_action_;
};

}  // namespace lcp::prism
