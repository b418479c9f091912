#include "explain/task_diagnosis.hpp"

#include <functional>

#include "automata/translation.hpp"
#include "model/accepting_mecs.hpp"
#include "solve/reachability.hpp"
#include "support/text.hpp"
#include "worlds/guide.hpp"

namespace lcp {
namespace {

// Each subset and each rule costs a translation and a product. Past these limits an explanation says less.
constexpr std::size_t most_subsets_tried = 300;
constexpr std::size_t most_rules_tried = 8;
constexpr std::size_t most_states_for_satisfiability = 2000;
constexpr std::size_t most_further_states = 200'000;
/// Chances within this share of each other count as equal.
constexpr double chance_tie = 1e-9;

class TaskChecker {
 public:
  TaskChecker(const Solution& solution, const Limits& limits, Progress& progress)
      : world_(solution.built.world), limits_(limits), progress_(progress) {
    // A part of a task can reach far more states than all of it, which ends more runs.
    limits_.reached_automaton_states =
        std::min(limits.reached_automaton_states, most_further_states + solution.automaton.states.size());
  }

  bool is_possible(const Syntax& task) const { return accepting_mecs(product_with(task), progress_).size() > 0; }

  double best_chance(const Syntax& task) const {
    const Product product = product_with(task);
    const Reachability best =
        maximise_reachability(product.mdp, product.sccs, accepting_mecs(product, progress_).member_mask(), progress_);
    double chance = 0;
    for (const auto [state, probability] : product.initial) chance += probability * best.probability.value[state];
    return chance;
  }

  /// In any world at all. If that is too much work to find out, it is taken to be.
  bool is_satisfiable(const Syntax& task) const {
    try {
      const Ldba automaton = translate(task, {.automaton_states = most_states_for_satisfiability}, progress_);
      return !automaton.states[0].edges.empty() || !automaton.states[0].jumps.empty();
    } catch (const LimitError&) {
      return true;
    }
  }

 private:
  Product product_with(const Syntax& task) const {
    const Automaton automaton =
        translate(task, world_.space.alphabet, limits_, progress_, {}, guide_through(world_, limits_, progress_));
    return build_product(world_, automaton, Extent::reachable, limits_, progress_);
  }

  const World& world_;
  Limits limits_;
  Progress& progress_;
};

std::vector<Syntax> conjuncts_of(const Syntax& task) {
  std::vector<Syntax> conjuncts;
  if (task.op == Operator::conjunction) {
    for (const Syntax& operand : task.operands) {
      for (Syntax& conjunct : conjuncts_of(operand)) conjuncts.push_back(std::move(conjunct));
    }
  } else if (task.op == Operator::always) {
    for (Syntax& conjunct : conjuncts_of(task.operands[0]))
      conjuncts.push_back({task.op, {std::move(conjunct)}, {}, task.window});
  } else {
    conjuncts.push_back(task);
  }
  return conjuncts;
}

Syntax all_of(const std::vector<Syntax>& conjuncts) {
  return conjuncts.size() == 1 ? conjuncts[0] : Syntax{Operator::conjunction, conjuncts};
}

struct Conflict {
  std::vector<Syntax> conjuncts;
  const char* economy = "";  ///< A sentence on what is known of fewer.
};

/// Drops conjuncts one by one, and then looks for a smaller set among all of them while the budget lasts.
Conflict smallest_conflict(const std::vector<Syntax>& conjuncts, const std::function<bool(const Syntax&)>& can_hold) {
  const char* const smallest = " No fewer of the task's parts conflict.";
  Conflict conflict{conjuncts};
  try {
    for (std::size_t at = conjuncts.size(); at-- > 0 && conflict.conjuncts.size() > 1;) {
      std::vector<Syntax> fewer = conflict.conjuncts;
      fewer.erase(fewer.begin() + static_cast<std::ptrdiff_t>(at));
      if (!can_hold(all_of(fewer))) conflict.conjuncts = std::move(fewer);
    }
    conflict.economy = " Without any one of them, the others can.";
  } catch (const LimitError&) {  // NOLINT(bugprone-empty-catch): small sets may still be within the limits.
  }
  std::size_t tried = 0;
  for (std::size_t size = 1; size < conflict.conjuncts.size(); ++size) {
    std::vector<char> chosen(conjuncts.size(), 0);
    std::fill_n(chosen.begin(), size, 1);
    do {
      if (++tried > most_subsets_tried) return conflict;
      std::vector<Syntax> subset;
      for (const Index at : indices_of(chosen)) {
        if (chosen[at] != 0) subset.push_back(conjuncts[at]);
      }
      try {
        if (!can_hold(all_of(subset))) return {subset, smallest};
      } catch (const LimitError&) {
        return conflict;
      }
    } while (std::prev_permutation(chosen.begin(), chosen.end()));
  }
  return {conflict.conjuncts, smallest};
}

/// Whether the labels of every start state break the task, whatever might follow them.
bool fails_at_start(const Syntax& task, const StateSpace& space, const TaskChecker& checker) {
  Syntax some_start{Operator::disjunction};
  Numbering<Index> letters;
  for (const auto start : space.initial) {
    if (letters.number(index_of(space.letter_at(start.state))) < some_start.operands.size()) continue;
    Syntax& exactly = some_start.operands.emplace_back(Syntax{Operator::conjunction});
    for (const std::string& name : labels_in(task)) {
      const std::vector<Index>& labels = space.labels_at(start.state);
      const bool holds =
          std::any_of(labels.begin(), labels.end(), [&](Index label) { return space.alphabet.labels[label] == name; });
      const Syntax label{Operator::label, {}, name};
      exactly.operands.push_back(holds ? label : Syntax{Operator::negation, {label}});
    }
  }
  return !checker.is_satisfiable(all_of({task, some_start}));
}

/// Calls `visit` with each `trigger -> response`, or `!trigger | response`, that the task wants to hold.
void for_each_rule(Syntax& task, const std::function<void(Syntax& rule, const Syntax& trigger)>& visit) {
  if (task.op == Operator::negation || task.op == Operator::equivalence || task.op == Operator::exclusive_or) return;
  const bool is_implication = task.op == Operator::implication;
  if (is_implication) visit(task, Syntax(task.operands[0]));
  if (task.op == Operator::disjunction && task.operands[0].op == Operator::negation &&
      is_propositional(task.operands[0]) && !is_propositional(task)) {
    visit(task, Syntax(task.operands[0].operands[0]));
  }
  for (std::size_t operand = is_implication ? 1 : 0; operand < task.operands.size(); ++operand)
    for_each_rule(task.operands[operand], visit);
}

}  // namespace

Impossibility explain_impossibility(const Solution& solution, const Limits& limits, Progress& progress) {
  progress.begin("Finding out why");
  const TaskChecker checker(solution, limits, progress);
  const Syntax& task = solution.task.formula.value();
  const bool satisfiable = checker.is_satisfiable(task);
  const Conflict conflict = smallest_conflict(conjuncts_of(task), [&](const Syntax& part) {
    return satisfiable ? checker.is_possible(part) : checker.is_satisfiable(part);
  });
  Impossibility result{satisfiable ? Impossibility::Cause::conflict : Impossibility::Cause::unsatisfiable, {}, {}};
  std::vector<std::string> quoted;
  const bool is_alone = conflict.conjuncts.size() == 1;
  const bool is_about_start = satisfiable && is_alone && is_propositional(conflict.conjuncts[0]);
  for (const Syntax& conjunct : conflict.conjuncts) {
    result.conjuncts.push_back(fully_bracketed(conjunct));
    quoted.push_back(in_quotes(result.conjuncts.back()) +
                     (!is_alone && is_propositional(conjunct) ? " at the start" : ""));
  }
  const std::string claim = join(quoted, " and ") + (!is_alone        ? " cannot hold together"
                                                     : is_about_start ? " cannot hold at the start"
                                                                      : " cannot hold");
  const std::string economy = is_alone ? "" : conflict.economy;
  result.message =
      (satisfiable ? "In this world, " + claim + "." : "The task contradicts itself: " + claim + " in any world.") +
      economy;
  if (!satisfiable) return result;

  // An absent label is the cause if merely being without it rules the conflict's parts out.
  for (const std::string& label :
       solution.built.world.space.alphabet.absent_labels(labels_in(all_of(conflict.conjuncts)))) {
    std::vector<Syntax> without = conflict.conjuncts;
    without.push_back({Operator::always, {{Operator::negation, {{Operator::label, {}, label}}}}});
    if (checker.is_satisfiable(all_of(without))) continue;
    result.cause = Impossibility::Cause::unreachable_label;
    result.message = "The label " + in_quotes(label) + " cannot be reached, so " + claim + ".";
    return result;
  }
  if (is_about_start) {
    const Syntax later{Operator::eventually, conflict.conjuncts};
    result.message += " Outside F, G, X and U, a label speaks of the start alone. For 'at some point', write " +
                      in_quotes(fully_bracketed(later)) + ".";
  } else if (is_alone && fails_at_start(conflict.conjuncts[0], solution.built.world.space, checker)) {
    result.message += " It fails at the start, whose labels count too.";
  }
  return result;
}

Warnings find_trivialities(const Solution& solution, const Limits& limits, Progress& progress) {
  const TaskChecker checker(solution, limits, progress);
  const double best = solution.plan.optimum.probability;
  Warnings warnings;
  if (best == 0) return warnings;
  try {
    Syntax task = solution.task.formula.value();
    const Syntax negated{Operator::negation, {task}};
    if (best == 1 && !checker.is_possible(negated)) {
      return {{checker.is_satisfiable(negated)
                   ? "In this world the task holds whatever the agent does, so only the costs matter."
                   : "The task is true of every run in every world, so it asks for nothing.",
               {"spec"}}};
    }
    std::size_t rules = 0;
    for_each_rule(task, [&](Syntax& rule, const Syntax& trigger) {
      if (++rules > most_rules_tried) return;
      Syntax original = std::exchange(rule, {Operator::negation, {trigger}});
      const bool avoidable = checker.best_chance(task) >= best * (1 - chance_tie);
      rule = std::move(original);
      if (!avoidable) return;
      warnings.push_back({"The rule " + in_quotes(fully_bracketed(rule)) + " can be kept by simply avoiding " +
                              in_quotes(fully_bracketed(trigger)) + ". If that must happen, say so with F or GF.",
                          {"spec"}});
    });
  } catch (const LimitError&) {
    warnings.push_back({"The task is too large to check whether it is trivially true.", {"spec"}});
  }
  return warnings;
}

}  // namespace lcp
