#include "automata/jumps.hpp"

#include <algorithm>
#include <map>
#include <optional>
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
    const Index key = 2 * index_of(formula) + (beneath_eventuality ? 1 : 0);
    if (const Index known = seen_.find(key); known != none) return rewritten_[known];
    const Formula rewritten = rewrite_node(node, beneath_eventuality);
    seen_.number(key);
    return rewritten_.emplace_back(rewritten);
  }

  std::size_t work() const { return 1 + rewritten_.size(); }
  std::optional<Formula> first_open_question() const { return first_open_question_; }

 private:
  Formula rewrite_node(const FormulaNode& node, bool beneath_eventuality) {
    Operator op = node.op;
    if (beneath_eventuality && node.is_invariant()) {
      if (persists(op == Operator::weak_until ? build_.any_of(node.operands) : node.operands.back())) {
        return Formula::truth;
      }
      if (op == Operator::always) return Formula::falsity;
      op = op == Operator::weak_until ? Operator::until : Operator::strong_release;
    }
    std::vector<Formula> operands;
    for (const Formula operand : node.operands)
      operands.push_back(rewrite(operand, beneath_eventuality || node.is_eventuality()));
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
  Numbering<Index> seen_;
  std::vector<Formula> rewritten_;
  std::optional<Formula> first_open_question_;
};

/// The subformulas that a G, W or R in the remainder can demand again and again.
Numbering<Index> renewable_subformulas(Bdd remainder, const Progression& progression) {
  Numbering<Index> others;
  Numbering<Index> renewable;
  for (const Part part : progression.parts_of(remainder)) others.number(index_of(part.formula));
  for (Numbering<Index>* found : {&others, &renewable}) {
    for (Index next = 0; next < found->size(); ++next) {
      const FormulaNode& node = progression.formulas()[Formula{(*found)[next]}];
      for (const Formula operand : node.operands) (node.is_invariant() ? renewable : *found).number(index_of(operand));
    }
  }
  return renewable;
}

/// A part that is demanded only finitely often goes away by itself, so the jump can wait for that.
Bdd without_passing_parts(Bdd remainder, Progression& progression) {
  const Numbering<Index> renewable = renewable_subformulas(progression.rest_of(remainder), progression);
  return progression.replace_parts(remainder, [&](Part part) {
    const FormulaNode& node = progression.formulas()[part.formula];
    // A bound that has been counted down is no subformula, but what it waits for is.
    const Formula source = node.is_bounded() ? node.operands.back() : part.formula;
    const bool stays = node.op == Operator::label || (node.is_invariant() && part.delay == 0) ||
                       progression.is_persistence_goal(part.formula) || renewable.find(index_of(source)) != none;
    return stays ? part.variable : Bdd::zero;
  });
}

Bdd target_under(const Guess& guess, Rewriter& rewriter, Bdd remainder, Progression& progression) {
  Bdd obligations = Bdd::one;
  for (const auto& [body, persists] : guess) {
    if (!persists) continue;
    const Formula obligation = progression.build().always(rewriter.rewrite(body, false));
    obligations = progression.bdds().both(obligations, progression.encode(obligation));
  }
  const Bdd rest = progression.replace_parts(remainder, [&](Part part) {
    const Formula rewritten = rewriter.rewrite(part.formula, false);
    return rewritten == part.formula ? part.variable : progression.encode(rewritten, part.delay);
  });
  progression.bdds().spend(rewriter.work());
  return progression.bdds().both(obligations, rest);
}

/// Answers one question at a time, and stops asking when the open ones no longer matter.
std::vector<Bdd> targets_of_guesses(Bdd lasting, Progression& progression, Progress& progress) {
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

}  // namespace

// No guess touches a finite part, so the guesses are made once for all values of the counters.
std::vector<Bdd> Jumps::targets_from(Bdd remainder) {
  const Bdd lasting = without_passing_parts(remainder, progression_);
  const Bdd rest = progression_.rest_of(lasting);
  const Index number = rests_.number(index_of(rest));
  if (number == targets_.size()) {
    for (const Bdd target : targets_of_guesses(rest, progression_, progress_)) targets_.add(index_of(target));
    targets_.end_row();
  }
  BddPool& bdds = progression_.bdds();
  const Bdd finite = rest == lasting ? Bdd::one : progression_.replace_parts(lasting, [&](Part part) {
    return Progression::is_finite_variable(bdds.top(part.variable)) ? part.variable : Bdd::one;
  });
  std::vector<Bdd> targets;
  for (const Index target : targets_[number]) {
    const Bdd whole = bdds.both(finite, Bdd{target});
    if (whole != Bdd::zero) targets.push_back(whole);
  }
  return targets;
}

}  // namespace lcp
