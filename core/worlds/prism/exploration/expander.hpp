#pragma once

#include <exception>

#include "support/scratch_list.hpp"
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
  struct Rewards {
    std::vector<double> by_action;
    std::optional<Diagnostic> fault;
  };

  /// Copies the states, so that more can be numbered meanwhile.
  void begin(IndexRange numbers, const PackedStates& known);

  IndexRange asked = {0, 0};
  std::vector<Word> packed;

  ScratchList<State> states;  ///< Fewer than were asked for, if they took much room or one failed.
  ScratchList<Index> labels;
  ScratchList<Action> actions;
  ScratchList<Weighted<Index>> outcomes;  ///< Their states are left for the caller to number.
  ScratchList<Word> targets;              ///< By outcome, a packed state.
  std::vector<Rewards> rewards;           ///< By measure.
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

  template <class Width>
  void add_states(Width width, Expansion& expansion, Progress& progress);
  template <class Width>
  void add_state(Width width, Expansion& expansion);
  void find_choices();
  void synchronise(Index action);
  void add_choice(Index action, Index name, std::span<const Index> parts);
  /// For all combinations of `dials_`, each of so many parts.
  void require_affordable(Index parts) const;
  template <class Width>
  void add_outcomes(std::span<const Index> parts, double share, Width width, Expansion& expansion);
  template <class Width>
  void split_outcomes(std::size_t first, IndexRange branches, Width width, Expansion& expansion) const;
  [[noreturn]] void refuse_underflow(Index part) const;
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
  std::vector<ScratchList<Index>> ready_;  ///< By action, its enabled commands.
  ScratchList<Index> shared_actions_;
  ScratchList<Choice> choices_;
  ScratchList<Index> parts_;
  ScratchList<IndexRange> dials_;  ///< Ranges from each of which one is to be picked.
  ScratchList<Index> setting_;
  std::vector<double> costs_by_action_;
};

}  // namespace lcp::prism
