#pragma once

#include <functional>
#include <span>
#include <vector>

#include "automata/letter_code.hpp"
#include "automata/progression.hpp"
#include "support/limits.hpp"
#include "support/progress.hpp"

namespace lcp {

struct Construction {
  /// What a state is made of.
  struct Origin {
    Bdd remainder;
    Bdd goal;       ///< What must happen to end the stage; `zero` before the jump.
    Formula stage;  ///< The GF conjunct whose turn it is, or `falsity` before the first.
  };

  std::vector<Ldba::State> states;
  std::vector<Origin> origins;  ///< By state.
};

/// How the GF conjuncts of a task share a round. By default they take turns: n states in place of 2^n.
struct RoundPlan {
  /// Of up to so many, all but the last may come in any order, which takes 2^(n-1) states. A planner then finds the
  /// best round by itself. The last one closes the round, or else a shuttle there and back would count as two.
  Index most_in_any_order = 0;
  /// For more, the order of their turns. It is given the letters that bring each on, and those that break the task.
  std::function<std::vector<Index>(const std::vector<Bdd>& places, Bdd fatal)> find_order = {};
  /// Whether the letter that ends one turn also counts for the next.
  bool turns_overlap = false;
};

/// The states of an automaton for the remainder `task` that is good for MDPs, before any reduction.
///
/// Each state holds what remains of the task. While that has a G, W or R beneath an F, U or M, the state offers
/// jumps. Once it has not, a breakpoint construction checks it: the state also holds one finite goal, and an accepting
/// edge ends each round in which every goal was met.
Construction construct_states(Bdd task, Progression& progression, const RoundPlan& rounds, std::size_t most_states,
                              Progress& progress);

/// An automaton whose states and edges are made when they are first asked for.
class GrowingAutomaton {
 public:
  virtual AutomatonState read(AutomatonState state, Letter letter) = 0;
  /// They last until the next call of `read`.
  virtual std::span<const Index> jumps(AutomatonState state) const = 0;

 protected:
  ~GrowingAutomaton() = default;
};

/// Reads all that one world's runs can make an automaton read, before and after every jump.
using WorldSearch = std::function<void(GrowingAutomaton&)>;

/// The same, with only the edges that `search` asks for. It accepts no word that breaks the task, and on that world's
/// runs it does just what the whole automaton does. Its atoms are in terms of `code`.
Construction construct_reached_states(Bdd task, Progression& progression, const RoundPlan& rounds,
                                      const LetterCode& code, const WorldSearch& search, std::size_t most_states,
                                      Progress& progress);

/// What to do about a task that is too large: sentences that end a message. Bounds are blamed if they are counted.
std::string advice_on_size(Bounds bounds);

/// `where` follows the word "states" in the message.
[[noreturn]] void refuse_automaton_states(std::size_t most_states, const std::string& where, Bounds bounds);

}  // namespace lcp
