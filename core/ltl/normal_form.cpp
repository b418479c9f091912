#include "ltl/normal_form.hpp"

#include <algorithm>
#include <utility>

#include "ltl/parser.hpp"
#include "support/limits.hpp"

namespace lcp {
namespace {

/// A formula beside its negation. Building both at once keeps nested equivalences linear.
struct Pair {
  Formula holds;
  Formula fails;

  Pair operator!() const { return {fails, holds}; }
};

class Lowering {
 public:
  Lowering(const std::vector<std::string>& atoms, Bounds bounds, Simplifier& build)
      : atoms_(atoms), bounds_(bounds), build_(build) {}

  std::vector<NormalForm::Until> untils;

  Pair lower(const Syntax& task) {
    if (task.window && task.window->last > limit::time_bound) refuse_time_bound({"spec"});
    std::vector<Pair> parts;
    for (const Syntax& operand : task.operands) parts.push_back(lower(operand));
    switch (task.op) {
      case Operator::label: return make(task.op, {}, atom_of(task.label));
      case Operator::negation: return !parts[0];
      case Operator::implication: return make(Operator::disjunction, {!parts[0], parts[1]});
      case Operator::equivalence: return equivalence(parts[0], parts[1]);
      case Operator::exclusive_or: return equivalence(parts[0], !parts[1]);
      case Operator::next: return after(task.window ? task.window->first : 1, parts[0]);
      default: break;
    }
    if (!task.window) return make(task.op, parts);
    if (bounds_ == Bounds::counted) return counted(task.op, parts, *task.window);
    if (task.op == Operator::until) {
      const Pair until = bounded_until(parts[0], parts[1], *task.window);
      note_until(parts[0], parts[1], task.window->last - task.window->first);
      return until;
    }
    return over(task.op == Operator::always ? Operator::conjunction : Operator::disjunction, parts[0], *task.window);
  }

 private:
  Index atom_of(const std::string& label) const {
    return static_cast<Index>(std::find(atoms_.begin(), atoms_.end(), label) - atoms_.begin());
  }

  Pair make(Operator op, const std::vector<Pair>& parts, Index number = 0) {
    std::vector<Formula> holds;
    std::vector<Formula> fails;
    for (const Pair& part : parts) {
      holds.push_back(part.holds);
      fails.push_back(part.fails);
    }
    return {build_.make(op, holds, number), build_.make(dual_of(op), fails, number)};
  }

  Pair after(Index steps, Pair operand) { return make(Operator::next, {operand}, steps); }

  Pair equivalence(Pair left, Pair right) {
    return make(Operator::disjunction,
                {make(Operator::conjunction, {left, right}), make(Operator::conjunction, {!left, !right})});
  }

  Pair counted(Operator op, const std::vector<Pair>& parts, TimeWindow window) {
    const Index bound = window.last - window.first;
    const Pair late = after(window.first, bound == 0 ? parts.back() : make(op, parts, bound));
    if (op != Operator::until || window.first == 0) return late;
    return make(Operator::conjunction, {counted(Operator::always, {parts[0]}, {0, window.first - 1}), late});
  }

  Pair over(Operator list, Pair operand, TimeWindow window) {
    std::vector<Pair> steps;
    for (Index step = window.first; step <= window.last; ++step) steps.push_back(after(step, operand));
    return make(list, steps);
  }

  /// Halves the window, so that the formula's depth is logarithmic in it.
  Pair bounded_until(Pair left, Pair right, TimeWindow window) {
    if (window.last == 0) return right;
    const Index split = window.first > 0 ? window.first : (window.last + 1) / 2;
    const Pair late = make(Operator::conjunction, {over(Operator::conjunction, left, {0, split - 1}),
                                                   after(split, bounded_until(left, right, {0, window.last - split}))});
    if (window.first > 0) return late;
    return make(Operator::disjunction, {bounded_until(left, right, {0, split - 1}), late});
  }

  void note_until(Pair left, Pair right, Index bound) {
    if (bound == 0) return;
    const Pair spelt_out = bounded_until(left, right, {0, bound});
    untils.push_back({spelt_out.holds, build_.pool().intern(Operator::until, {left.holds, right.holds}, bound)});
    untils.push_back({spelt_out.fails, build_.pool().intern(Operator::release, {left.fails, right.fails}, bound)});
  }

  const std::vector<std::string>& atoms_;
  Bounds bounds_;
  Simplifier& build_;
};

}  // namespace

NormalForm normal_form(const Syntax& task, const std::vector<std::string>& atoms, Bounds bounds, Simplifier& build) {
  Lowering lowering(atoms, bounds, build);
  const Formula formula = lowering.lower(task).holds;
  return {formula, std::move(lowering.untils)};
}

}  // namespace lcp
