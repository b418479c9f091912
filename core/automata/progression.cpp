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

static_assert(limit::time_bound < BddPool::chain_length);

[[noreturn]] void refuse_parts() {
  throw LimitError({"The task has more than " + format_count(limit::task_parts) + " temporal parts.", {"spec"}});
}

}  // namespace

Progression::Progression(Simplifier& build, BddPool& bdds, std::vector<Bdd> atoms, Bounds bounds)
    : build_(build), bdds_(bdds), atoms_(std::move(atoms)), bounds_(bounds) {}

Bdd Progression::declare(Index variable, Formula formula, Index delay) {
  const Bdd function = bdds_.variable(variable);
  if (variables_.number(variable) < parts_.size()) return function;
  parts_.push_back({formula, delay, function});
  if (variable >= first_plain_variable && ++plain_variables_ > limit::task_parts) refuse_parts();
  return function;
}

Bdd Progression::variable_for(Formula formula, Index delay) {
  if (delay > longest_delay) {
    throw LimitError({"Nested time bounds may add up to at most " + format_count(longest_delay) + " steps.", {"spec"}});
  }
  const FormulaNode& node = formulas()[formula];
  if (node.is_bounded()) return counter_for(formula, node.number, delay);
  if (node.op == Operator::label && bounds_ == Bounds::counted) return counter_for(formula, 0, delay);
  return declare(first_plain_variable | (delay << formula_bits) | index_of(formula), formula, delay);
}

// A label is a chain of its own.
Bdd Progression::counter_for(Formula formula, Index bound, Index delay) {
  const FormulaNode& node = formulas()[formula];
  const auto within = [&](Index steps) {
    if (node.operands.empty()) return formula;
    return steps == 0 ? node.operands.back() : build_.pool().intern(node.op, node.operands, steps);
  };
  const Index offset = chains_.number((std::uint64_t{delay} << 32U) | index_of(within(1))) * BddPool::chain_length;
  if (offset >= first_plain_variable - first_open_chain) refuse_parts();
  const Index chain = (node.safety && node.cosafety ? BddPool::first_chained : first_open_chain) + offset;
  const bool longer_is_stronger = node.op == Operator::always || node.op == Operator::release;
  return declare(chain + (longer_is_stronger ? BddPool::chain_length - 1 - bound : bound), within(bound), delay);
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
    default: return variable_for(formula, node.prefix_independent() ? 0 : delay);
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
  const auto later = [&] { return node.is_bounded() ? counter_for(formula, node.number - 1, 0) : encode(formula); };
  switch (node.op) {
    case Operator::label: return atoms_[node.number];
    case Operator::negation: return bdds_.negate(atoms_[node.number]);
    case Operator::conjunction:
    case Operator::disjunction: return combine(node.op, now);
    case Operator::eventually: return bdds_.either(now[0], later());
    case Operator::always: return bdds_.both(now[0], later());
    case Operator::until:
    case Operator::weak_until: return bdds_.either(now[1], bdds_.both(now[0], later()));
    case Operator::release:
    case Operator::strong_release: return bdds_.both(now[1], bdds_.either(now[0], later()));
    default: return encode(formula);
  }
}

Bdd Progression::unfold_variable(Index variable) {
  const Part part = part_of(variable);
  return part.delay > 0 ? variable_for(part.formula, part.delay - 1) : expand(part.formula);
}

Bdd Progression::unfold(Bdd remainder) {
  return bdds_.substitute(
      remainder, [&](Index variable) { return unfold_variable(variable); }, unfolded_);
}

Bdd Progression::after(Bdd remainder, Index letter) {
  if (letter >= after_.size()) after_.resize(letter + 1);
  const auto read = [&](Index variable) {
    Bdd next = unfold(part_of(variable).variable);
    for (Index digit = bdds_.top(next); is_letter_variable(digit); digit = bdds_.top(next))
      next = bdds_.branch(next, digit, ((letter >> digit) & 1U) != 0);
    return next;
  };
  return bdds_.substitute(remainder, read, after_[letter]);
}

Bdd Progression::rest_of(Bdd remainder) {
  const Index variable = bdds_.top(remainder);
  if (!is_finite_variable(variable)) return remainder;
  if (index_of(remainder) >= rests_.size()) rests_.resize(index_of(remainder) + 1, Bdd::zero);
  if (rests_[index_of(remainder)] == Bdd::zero) {
    const Bdd low = rest_of(bdds_.branch(remainder, variable, false));
    const Bdd high = rest_of(bdds_.branch(remainder, variable, true));
    const Bdd rest = low == Bdd::zero ? high : low;
    const bool is_shared = (high == rest || high == Bdd::zero) && !is_finite_variable(bdds_.top(rest));
    rests_[index_of(remainder)] = is_shared ? rest : remainder;
  }
  return rests_[index_of(remainder)];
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
