#include "automata/progression.hpp"

#include <utility>

#include "ltl/tidying.hpp"
#include "support/error.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

// A variable is its delay and then its formula. With parts that are due together side by side, time bounds give
// diagrams of linear size.
constexpr Index formula_bits = 20;
constexpr Index longest_delay = 2046;
static_assert(limit::formula_nodes <= (1U << formula_bits));

}  // namespace

Progression::Progression(Simplifier& build, BddPool& bdds, std::vector<Bdd> atoms)
    : build_(build), bdds_(bdds), atoms_(std::move(atoms)) {}

Part Progression::part_of(Index variable) {
  return {Formula{variable & ((1U << formula_bits) - 1)}, (variable - first_part_variable) >> formula_bits};
}

Bdd Progression::variable_for(Part part) {
  if (part.delay > longest_delay) {
    throw LimitError({"Nested time bounds may add up to at most " + format_count(longest_delay) + " steps.", {"spec"}});
  }
  const Index variable = first_part_variable | (part.delay << formula_bits) | index_of(part.formula);
  variables_in_use_.insert(variable);
  if (variables_in_use_.size() > limit::task_parts) {
    throw LimitError({"With its time bounds spelt out step by step, the task has more than " +
                          format_count(limit::task_parts) + " parts.",
                      {"spec"}});
  }
  return bdds_.variable(variable);
}

bool Progression::is_recurrence_goal(Formula formula) const {
  return formulas().is_nested(formula, Operator::always, Operator::eventually);
}

bool Progression::is_persistence_goal(Formula formula) const {
  return formulas().is_nested(formula, Operator::eventually, Operator::always);
}

Bdd Progression::combine(Operator list, const std::vector<Bdd>& operands) {
  const bool conjunction = list == Operator::conjunction;
  Bdd result = conjunction ? Bdd::one : Bdd::zero;
  // From the back, each step usually adds one node on top.
  for (std::size_t at = operands.size(); at-- > 0;) {
    result = conjunction ? bdds_.both(operands[at], result) : bdds_.either(operands[at], result);
  }
  return result;
}

Bdd Progression::encode(Formula formula, Index delay) {
  const FormulaNode& node = formulas()[formula];
  switch (node.op) {
    case Operator::falsity: return Bdd::zero;
    case Operator::truth: return Bdd::one;
    case Operator::negation: return bdds_.negate(encode(build_.make(Operator::label, {}, node.number), delay));
    case Operator::next: return encode(node.operands[0], delay + node.number);
    case Operator::conjunction:
    case Operator::disjunction: break;
    default: return variable_for({formula, node.prefix_independent() ? 0 : delay});
  }
  const std::uint64_t key = (std::uint64_t{delay} << 32U) | index_of(formula);
  if (const auto found = encoded_.find(key); found != encoded_.end()) return found->second;
  std::vector<Bdd> operands;
  for (const Formula operand : node.operands) operands.push_back(encode(operand, delay));
  return encoded_[key] = combine(node.op, operands);
}

Bdd Progression::expand(Formula formula) {
  if (const auto found = expanded_.find(formula); found != expanded_.end()) return found->second;
  return expanded_[formula] = expand_node(formula);
}

Bdd Progression::expand_node(Formula formula) {
  const FormulaNode& node = formulas()[formula];
  if (is_recurrence_goal(formula) || is_persistence_goal(formula)) return encode(formula);
  if (node.op == Operator::next) return encode(node.operands[0], node.number - 1);
  std::vector<Bdd> now;
  for (const Formula operand : node.operands) now.push_back(expand(operand));
  switch (node.op) {
    case Operator::label: return atoms_[node.number];
    case Operator::negation: return bdds_.negate(atoms_[node.number]);
    case Operator::conjunction:
    case Operator::disjunction: return combine(node.op, now);
    case Operator::eventually: return bdds_.either(now[0], encode(formula));
    case Operator::always: return bdds_.both(now[0], encode(formula));
    case Operator::until:
    case Operator::weak_until: return bdds_.either(now[1], bdds_.both(now[0], encode(formula)));
    case Operator::release:
    case Operator::strong_release: return bdds_.both(now[1], bdds_.either(now[0], encode(formula)));
    default: return encode(formula);
  }
}

Bdd Progression::unfold(Bdd remainder) {
  const auto one_step_on = [&](Index variable) {
    const Part part = part_of(variable);
    return part.delay > 0 ? variable_for({part.formula, part.delay - 1}) : expand(part.formula);
  };
  return bdds_.substitute(remainder, one_step_on, unfolded_);
}

std::vector<Part> Progression::parts_of(Bdd remainder) const {
  std::vector<Part> parts;
  for (const Index variable : bdds_.support(remainder)) parts.push_back(part_of(variable));
  return parts;
}

std::optional<Formula> Progression::decode(Bdd remainder) {
  constexpr std::size_t most_cubes = 64;
  const auto cubes = bdds_.cover(remainder, most_cubes);
  if (!cubes) return std::nullopt;
  std::vector<std::vector<Formula>> alternatives;
  for (const Cube& cube : *cubes) {
    std::vector<Formula> demands;
    for (const Literal literal : cube) {
      const Part part = part_of(literal.variable);
      // Remainders are monotone in temporal parts, so only labels are ever negated.
      const Formula due =
          literal.positive ? part.formula : build_.make(Operator::negation, {}, formulas()[part.formula].number);
      demands.push_back(build_.next(part.delay, due));
    }
    alternatives.push_back(demands);
  }
  return tidy_sum(alternatives, build_);
}

Mask Progression::letter_in(Bdd guard) const {
  const std::vector<Index> set_variables = bdds_.example(guard);
  Mask letter;
  for (Bdd atom : atoms_) {
    for (Index variable = bdds_.top(atom); variable != none; variable = bdds_.top(atom))
      atom = bdds_.branch(atom, variable, std::binary_search(set_variables.begin(), set_variables.end(), variable));
    letter.push_back(atom == Bdd::one);
  }
  return letter;
}

}  // namespace lcp
