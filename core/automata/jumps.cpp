#include "automata/jumps.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <set>
#include <utility>

#include "support/error.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

/// For some formulas b: whether G b holds from now on (true), or b fails again and again (false).
using Guess = std::map<Formula, bool>;

/// Applies a guess, taking whatever it leaves open as `assumed`.
class Rewriter {
 public:
  Rewriter(Simplifier& build, const Guess& guess, bool assumed) : build_(build), guess_(guess), assumed_(assumed) {}

  Formula rewrite(Formula formula, bool beneath_eventuality) {
    const FormulaNode& node = build_.pool()[formula];
    if (beneath_eventuality ? node.cosafety : node.recurrence) return formula;
    const std::pair key{formula, beneath_eventuality};
    if (!rewritten_.contains(key)) rewritten_.emplace(key, rewrite_node(node, beneath_eventuality));
    return rewritten_.at(key);
  }

  std::optional<Formula> first_open_question() const { return first_open_question_; }

 private:
  Formula rewrite_node(const FormulaNode& node, bool beneath_eventuality) {
    Operator op = node.op;
    if (beneath_eventuality && is_invariant(op)) {
      if (persists(op == Operator::weak_until ? build_.any_of(node.operands) : node.operands.back())) {
        return Formula::truth;
      }
      if (op == Operator::always) return Formula::falsity;
      op = op == Operator::weak_until ? Operator::until : Operator::strong_release;
    }
    std::vector<Formula> operands;
    for (const Formula operand : node.operands)
      operands.push_back(rewrite(operand, beneath_eventuality || is_eventuality(op)));
    return build_.make(op, operands, node.number);
  }

  bool persists(Formula body) {
    if (const auto found = guess_.find(body); found != guess_.end()) return found->second;
    if (!first_open_question_) first_open_question_ = body;
    return assumed_;
  }

  Simplifier& build_;
  const Guess& guess_;
  bool assumed_;
  std::map<std::pair<Formula, bool>, Formula> rewritten_;
  std::optional<Formula> first_open_question_;
};

/// The subformulas that a G, W or R in the remainder can demand again and again.
std::set<Formula> renewable_subformulas(Bdd remainder, const Progression& progression) {
  std::set<std::pair<Formula, bool>> seen;
  std::vector<std::pair<Formula, bool>> open;
  for (const Part part : progression.parts_of(remainder)) open.emplace_back(part.formula, false);
  std::set<Formula> renewable;
  while (!open.empty()) {
    const auto [formula, beneath_invariant] = open.back();
    open.pop_back();
    if (!seen.emplace(formula, beneath_invariant).second) continue;
    if (beneath_invariant) renewable.insert(formula);
    const FormulaNode& node = progression.formulas()[formula];
    for (const Formula operand : node.operands) open.emplace_back(operand, beneath_invariant || is_invariant(node.op));
  }
  return renewable;
}

/// A part that is demanded only finitely often goes away by itself, so the jump can wait for that.
Bdd without_passing_parts(Bdd remainder, Progression& progression) {
  const std::set<Formula> renewable = renewable_subformulas(remainder, progression);
  return progression.replace_parts(remainder, [&](Part part) {
    const Operator op = progression.formulas()[part.formula].op;
    const bool stays = op == Operator::label || (is_invariant(op) && part.delay == 0) ||
                       progression.is_persistence_goal(part.formula) || renewable.contains(part.formula);
    return stays ? progression.encode(part.formula, part.delay) : Bdd::zero;
  });
}

Bdd target_under(const Guess& guess, Rewriter& rewriter, Bdd remainder, Progression& progression) {
  Bdd obligations = Bdd::one;
  for (const auto& [body, persists] : guess) {
    if (!persists) continue;
    const Formula obligation = progression.build().always(rewriter.rewrite(body, false));
    obligations = progression.bdds().both(obligations, progression.encode(obligation));
  }
  const Bdd rest = progression.replace_parts(
      remainder, [&](Part part) { return progression.encode(rewriter.rewrite(part.formula, false), part.delay); });
  return progression.bdds().both(obligations, rest);
}

}  // namespace

// Answers one question at a time, and stops asking when the open ones no longer matter.
std::vector<Bdd> jump_targets(Bdd remainder, Progression& progression, Progress& progress) {
  const Bdd lasting = without_passing_parts(remainder, progression);
  std::vector<Bdd> targets;
  std::vector<Guess> open = {{}};
  for (std::size_t tried = 0; !open.empty(); ++tried) {
    if (tried > 4 * limit::jumps_per_state) {
      throw LimitError({"The task has too many ways to end: its automaton needs more than " +
                            format_count(limit::jumps_per_state) + " jumps from one state.",
                        {"spec"}});
    }
    progress.advance(1000);
    Guess guess = std::move(open.back());
    open.pop_back();
    Rewriter hopeful(progression.build(), guess, true);
    const Bdd at_best = target_under(guess, hopeful, lasting, progression);
    if (at_best == Bdd::zero) continue;
    const std::optional<Formula> question = hopeful.first_open_question();
    Rewriter wary(progression.build(), guess, false);
    if (!question || target_under(guess, wary, lasting, progression) == at_best) {
      if (std::find(targets.begin(), targets.end(), at_best) == targets.end()) targets.push_back(at_best);
      continue;
    }
    for (const bool answer : {false, true}) {
      guess[*question] = answer;
      open.push_back(guess);
    }
  }
  return targets;
}

}  // namespace lcp
