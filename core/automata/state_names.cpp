#include "automata/state_names.hpp"

#include "ltl/shorthand.hpp"

namespace lcp {
namespace {

constexpr std::size_t most_states_named = 2000;
constexpr std::size_t most_name_bytes = 200;
/// A longer formula is not carried on to the next state, so that none grows without end.
constexpr std::size_t most_carried_bytes = 1000;

/// A state has two ways to a name, and takes the shorter. Its decision diagram gives a sum of products, which knows
/// all of Boolean logic but has every bound spelt out. Reading a letter in its predecessor's name keeps the bounds.
class StateNamer {
 public:
  StateNamer(Construction& built, const NormalForm& task, Progression& progression,
             const std::vector<std::string>& atom_names)
      : built_(built),
        progression_(progression),
        atom_names_(atom_names),
        shorthand_(progression.build(), task),
        names_(built.states.size()) {
    names_[0].remainder = task.formula;
    reach(0);
  }

  void name_all() {
    // A jump hands no name on, so it is followed only when no edge leads anywhere new.
    for (std::size_t named = 0, jumped = 0; jumped < order_.size();) {
      if (named < order_.size()) {
        name(order_[named++]);
      } else {
        const std::vector<Index>& jumps = built_.states[order_[jumped]].jumps;
        if (std::none_of(jumps.begin(), jumps.end(), [&](Index target) { return reach(target); })) ++jumped;
      }
    }
  }

 private:
  struct Name {
    bool is_reached = false;
    std::optional<Formula> remainder = {};
    std::optional<Formula> goal = {};
  };

  bool reach(Index state) {
    if (names_[state].is_reached) return false;
    order_.push_back(state);
    return names_[state].is_reached = true;
  }

  /// Replaces `inherited` by the shortest formula for `meaning`, and gives its text.
  std::string settle(Bdd meaning, std::optional<Formula>& inherited) {
    std::optional<Formula> best;
    std::size_t least = 0;
    for (const std::optional<Formula> candidate : {progression_.decode(meaning), inherited}) {
      if (!candidate) continue;
      const Formula formula = shorthand_.shorten(*candidate);
      const std::size_t bytes = shorthand_.text(formula, atom_names_, most_carried_bytes).size();
      if (best && bytes >= least) continue;
      best = formula;
      least = bytes;
    }
    inherited = least <= most_carried_bytes ? best : std::nullopt;
    return best ? shorthand_.text(*best, atom_names_, most_name_bytes) : "...";
  }

  void name(Index number) {
    Ldba::State& state = built_.states[number];
    const Construction::Origin& origin = built_.origins[number];
    Name& own = names_[number];
    state.remaining = settle(origin.remainder, own.remainder);
    if (origin.goal != Bdd::zero && !progression_.bdds().implies(origin.remainder, origin.goal))
      state.remaining += ", next " + settle(origin.goal, own.goal);
    else
      own.goal.reset();
    for (const Ldba::Edge& edge : state.edges) {
      if (!reach(edge.target)) continue;
      const Mask letter = progression_.letter_in(edge.guard);
      if (own.remainder) names_[edge.target].remainder = shorthand_.after(*own.remainder, letter);
      const bool keeps_goal = !edge.accepting && built_.origins[edge.target].stage == origin.stage;
      if (own.goal && keeps_goal) names_[edge.target].goal = shorthand_.after(*own.goal, letter);
    }
  }

  Construction& built_;
  Progression& progression_;
  const std::vector<std::string>& atom_names_;
  Shorthand shorthand_;
  std::vector<Name> names_;
  std::vector<Index> order_;
};

}  // namespace

void name_states(Construction& built, const NormalForm& task, Progression& progression,
                 const std::vector<std::string>& atom_names) {
  if (built.states.size() <= most_states_named) StateNamer(built, task, progression, atom_names).name_all();
}

}  // namespace lcp
