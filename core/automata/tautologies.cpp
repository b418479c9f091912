#include "automata/tautologies.hpp"

#include <unordered_map>

#include "support/error.hpp"
#include "support/scc_search.hpp"

namespace lcp {
namespace {

constexpr std::size_t most_states_to_refute = 5000;
constexpr std::size_t most_steps_to_refute = 5'000'000;

/// Evaluates on 64 words at once, a bit for each, every one of which repeats a single letter. That is quick, and few
/// remainders hold of all of them without being tautologies.
class ConstantWords {
 public:
  using Truths = std::uint64_t;
  static constexpr Truths all = ~Truths{0};

  explicit ConstantWords(Progression& progression) : progression_(progression) {}

  Truths satisfying(Bdd remainder) {
    const BddPool& bdds = progression_.bdds();
    const Index variable = bdds.top(remainder);
    if (variable == none) return remainder == Bdd::one ? all : 0;
    if (const Index known = remainders_.find(index_of(remainder)); known != none) return of_remainder_[known];
    const Truths part = satisfying(progression_.part_of(variable).formula);
    const Truths with = satisfying(bdds.branch(remainder, variable, true));
    const Truths without = satisfying(bdds.branch(remainder, variable, false));
    remainders_.number(index_of(remainder));
    return of_remainder_.emplace_back((part & with) | (~part & without));
  }

 private:
  /// No atom holds in the first word, all do in the second, and the others are scattered.
  static Truths with_atom(Index atom) { return (hash_of(hash_of(std::uint64_t{atom} + 1)) << 2U) | 2U; }

  Truths satisfying(Formula formula) {
    if (const auto known = of_formula_.find(formula); known != of_formula_.end()) return known->second;
    const FormulaNode& node = progression_.formulas()[formula];
    Truths some = 0;
    Truths every = all;
    Truths last = 0;
    for (const Formula operand : node.operands) {
      last = satisfying(operand);
      some |= last;
      every &= last;
    }
    Truths& truths = of_formula_[formula];
    switch (node.op) {
      case Operator::label: return truths = with_atom(node.number);
      case Operator::negation: return truths = ~with_atom(node.number);
      case Operator::truth:
      case Operator::conjunction:
      case Operator::strong_release: return truths = every;
      case Operator::falsity:
      case Operator::disjunction:
      case Operator::weak_until: return truths = some;
      default: return truths = last;
    }
  }

  Progression& progression_;
  Numbering<Index> remainders_;
  std::vector<Truths> of_remainder_;
  std::unordered_map<Formula, Truths> of_formula_;
};

/// Looks for a word that breaks a remainder, by translating its negation over all sets of the atoms.
class Refuter {
 public:
  Refuter(Progression& progression, const std::vector<std::string>& atom_names, Progress& progress)
      : progression_(progression),
        atom_names_(atom_names),
        progress_(progress),
        unrestricted_(progression.build(), negation_.bdds, free_atoms(), progression.bounds()) {
    negation_.bdds.set_budget(most_steps_to_refute);
  }

  bool is_tautology(Bdd remainder) {
    if (states_left_ == 0) return false;
    try {
      const Bdd broken = negation_.bdds.negate(translated(remainder));
      negation_.states = construct_states(broken, unrestricted_, {}, states_left_, progress_).states;
    } catch (const LimitError&) {
      states_left_ = 0;
      return false;
    }
    states_left_ -= negation_.states.size();
    const Mask accepts = components_with_accepting_cycle(negation_, strongly_connected_components(graph_of(negation_)));
    return !accepts.any();
  }

 private:
  std::vector<Bdd> free_atoms() {
    std::vector<Bdd> atoms;
    for (const Index atom : indices_of(atom_names_)) atoms.push_back(negation_.bdds.variable(atom));
    return atoms;
  }

  Formula negated(Formula formula) {
    if (const auto known = negations_.find(formula); known != negations_.end()) return known->second;
    const FormulaNode& node = progression_.formulas()[formula];
    std::vector<Formula> operands;
    for (const Formula operand : node.operands) operands.push_back(negated(operand));
    return negations_[formula] = progression_.build().make(dual_of(node.op), std::move(operands), node.number);
  }

  /// The same remainder in terms of its parts' negations, so that its own negation is monotone in them.
  Bdd translated(Bdd remainder) {
    const BddPool& from = progression_.bdds();
    const Index variable = from.top(remainder);
    if (variable == none) return remainder;
    if (const auto known = translations_.find(remainder)) return *known;
    const Part part = progression_.part_of(variable);
    const Bdd fails = unrestricted_.encode(negated(part.formula), part.delay);
    const Bdd without = translated(from.branch(remainder, variable, false));
    const Bdd with = translated(from.branch(remainder, variable, true));
    return translations_.add(remainder, negation_.bdds.choose(fails, without, with));
  }

  Progression& progression_;
  const std::vector<std::string>& atom_names_;
  Progress& progress_;
  Ldba negation_;
  Progression unrestricted_;
  std::size_t states_left_ = most_states_to_refute;
  std::unordered_map<Formula, Formula> negations_;
  BddPool::Memo translations_;
};

}  // namespace

Mask tautologies(const Ldba& automaton, const std::vector<Construction::Origin>& origins, Progression& progression,
                 const std::vector<std::string>& atom_names, Progress& progress) {
  ConstantWords constant_words(progression);
  Mask refuted;
  Graph steps;
  for (const Index state : indices_of(origins)) {
    refuted.push_back(constant_words.satisfying(origins[state].remainder) != ConstantWords::all);
    for (const Ldba::Edge& edge : automaton.states[state].edges) steps.add(edge.target);
    steps.end_row();
  }
  // Only tautologies follow a tautology.
  refuted = reachable_from(reversed(steps), std::move(refuted));

  std::optional<Refuter> refuter;
  Mask holds(origins.size(), false);
  for (const Index state : indices_of(origins)) {
    if (origins[state].remainder == Bdd::one) holds[state] = true;
    if (holds[state] || refuted[state]) continue;
    if (!refuter) refuter.emplace(progression, atom_names, progress);
    if (!refuter->is_tautology(origins[state].remainder)) continue;
    holds[state] = true;
    holds = reachable_from(steps, std::move(holds));
  }
  return holds;
}

}  // namespace lcp
