#include "automata/construction.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "automata/jumps.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

/// The stage of a round that comes before the first GF conjunct.
constexpr Formula opening_stage = Formula::falsity;

/// What the construction needs to know about a remainder.
struct Obligations {
  bool deterministic = true;
  bool safety = true;
  std::vector<Formula> recurring_conjuncts;  ///< Its GF conjuncts. They take turns: n states in place of 2^n.
  Bdd opening_goal = Bdd::one;               ///< All else that it asks for.
};

class Constructor {
  using State = Construction::Origin;

 public:
  Constructor(Progression& progression, const Limits& limits, Progress& progress)
      : progression_(progression), bdds_(progression.bdds()), limits_(limits), progress_(progress) {}

  Construction explore(Bdd task) {
    number(start_of(task));
    Construction built;
    std::vector<Ldba::State>& states = built.states;
    std::size_t edge_count = 0;
    for (Index current = 0; current < numbering_.size(); ++current) {
      states.push_back({edges_of(state_at(current)), jumps_of(state_at(current)), {}});
      built.origins.push_back(state_at(current));
      edge_count += states.back().edges.size() + states.back().jumps.size();
      if (edge_count > limit::automaton_edges) refuse_edges();
    }
    return built;
  }

 private:
  [[noreturn]] static void refuse_edges() {
    throw LimitError(
        {"The task's automaton has more than " + format_count(limit::automaton_edges) + " edges.", {"spec"}});
  }

  Index number(State state) {
    const Index index = numbering_.number({index_of(state.remainder), index_of(state.goal), index_of(state.stage)});
    if (index >= limits_.automaton_states) {
      throw LimitError(
          {"The task's automaton has more than " + format_count(static_cast<double>(limits_.automaton_states)) +
               " states. Shorten its time bounds. On the command line, --max-automaton-states raises the limit.",
           {"spec"}});
    }
    return index;
  }

  State state_at(Index index) const {
    const auto& key = numbering_[index];
    return {Bdd{key[0]}, Bdd{key[1]}, Formula{key[2]}};
  }

  Bdd next_visit(Formula recurrence_goal) {
    return progression_.encode(progression_.formulas()[recurrence_goal].operands[0]);
  }

  const Obligations& obligations_of(Bdd remainder) {
    if (const auto found = obligations_.find(remainder); found != obligations_.end()) return found->second;
    Obligations& obligations = obligations_[remainder];
    bool has_more_eventualities = false;
    for (const Part part : progression_.parts_of(remainder)) {
      const FormulaNode& node = progression_.formulas()[part.formula];
      obligations.deterministic = obligations.deterministic && node.recurrence;
      obligations.safety = obligations.safety && node.safety;
      if (progression_.is_recurrence_goal(part.formula) &&
          bdds_.implies(remainder, progression_.encode(part.formula))) {
        obligations.recurring_conjuncts.push_back(part.formula);
      } else if (!node.safety) {
        has_more_eventualities = true;
      }
    }
    if (!obligations.deterministic || !has_more_eventualities) return obligations;
    const std::vector<Formula>& in_turn = obligations.recurring_conjuncts;
    obligations.opening_goal = progression_.replace_parts(remainder, [&](Part part) {
      if (progression_.formulas()[part.formula].cosafety) return progression_.encode(part.formula, part.delay);
      const bool has_turn = std::binary_search(in_turn.begin(), in_turn.end(), part.formula);
      return progression_.is_recurrence_goal(part.formula) && !has_turn ? next_visit(part.formula) : Bdd::one;
    });
    return obligations;
  }

  /// The state that begins a round.
  State start_of(Bdd remainder) {
    const Obligations& obligations = obligations_of(remainder);
    if (!obligations.deterministic) return {remainder, Bdd::zero, opening_stage};
    if (obligations.opening_goal != Bdd::one || obligations.recurring_conjuncts.empty()) {
      return {remainder, obligations.opening_goal, opening_stage};
    }
    return {remainder, next_visit(obligations.recurring_conjuncts[0]), obligations.recurring_conjuncts[0]};
  }

  /// The edge from `source` on the letters that leave this remainder and this goal.
  Ldba::Edge edge_to(const State& source, Bdd remainder, Bdd goal, Bdd guard) {
    const Obligations& obligations = obligations_of(remainder);
    if (source.goal == Bdd::zero) return {guard, number(start_of(remainder)), false};
    if (goal != Bdd::one && !obligations.safety) return {guard, number({remainder, goal, source.stage}), false};
    const std::vector<Formula>& stages = obligations.recurring_conjuncts;
    const auto stage = std::upper_bound(stages.begin(), stages.end(), source.stage);
    if (stage == stages.end()) return {guard, number(start_of(remainder)), true};
    return {guard, number({remainder, next_visit(*stage), *stage}), false};
  }

  /// Splits the letters one variable at a time, gathering those that lead the same way.
  std::vector<Ldba::Edge> edges_of(const State& source) {
    using Branch = std::pair<Bdd, Bdd>;  // The unfolded remainder and goal.
    const auto first_variable = [&](Branch branch) {
      return std::min(bdds_.top(branch.first), bdds_.top(branch.second));
    };
    std::map<std::pair<Index, Branch>, Bdd> open;
    const auto add = [&](Branch branch, Bdd guard) {
      if (branch.first == Bdd::zero || (branch.second == Bdd::zero && source.goal != Bdd::zero)) return;
      Bdd& known = open[{first_variable(branch), branch}];
      known = bdds_.either(known, guard);
    };
    const Bdd remainder = progression_.unfold(source.remainder);
    add({remainder, progression_.unfold(source.goal)}, Bdd::one);

    std::vector<Ldba::Edge> edges;
    while (!open.empty()) {
      if (open.size() > limit::automaton_edges) refuse_edges();
      progress_.advance(100);
      const auto entry = open.extract(open.begin());
      const auto [variable, branch] = entry.key();
      if (!Progression::is_letter_variable(variable)) {
        edges.push_back(edge_to(source, branch.first, branch.second, entry.mapped()));
        continue;
      }
      const Bdd holds = bdds_.variable(variable);
      for (const bool value : {false, true}) {
        add({bdds_.branch(branch.first, variable, value), bdds_.branch(branch.second, variable, value)},
            bdds_.both(entry.mapped(), value ? holds : bdds_.negate(holds)));
      }
    }
    normalise_edges(edges, bdds_);
    return edges;
  }

  std::vector<Index> jumps_of(const State& source) {
    std::vector<Index> jumps;
    if (source.goal != Bdd::zero) return jumps;
    for (const Bdd target : jump_targets(source.remainder, progression_, progress_)) {
      jumps.push_back(number(start_of(target)));
    }
    return jumps;
  }

  Progression& progression_;
  BddPool& bdds_;
  const Limits& limits_;
  Progress& progress_;
  Numbering<std::array<Index, 3>> numbering_;
  std::unordered_map<Bdd, Obligations> obligations_;
};

}  // namespace

Construction construct_states(Bdd task, Progression& progression, const Limits& limits, Progress& progress) {
  return Constructor(progression, limits, progress).explore(task);
}

}  // namespace lcp
