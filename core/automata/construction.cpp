#include "automata/construction.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <tuple>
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
  std::vector<Formula> recurring_conjuncts;  ///< Its GF conjuncts that take turns, in that order.
  Bdd opening_goal = Bdd::one;               ///< All else that it asks for.
};

class Constructor final : GrowingAutomaton {
  using State = Construction::Origin;

 public:
  Constructor(Progression& progression, const RoundPlan& rounds, std::size_t most_states, Progress& progress)
      : progression_(progression),
        bdds_(progression.bdds()),
        rounds_(rounds),
        most_states_(most_states),
        progress_(progress),
        jumps_(progression, progress) {}

  Construction explore(Bdd task) && {
    number(start_of(task));
    add_new_states();
    return std::move(built_);
  }

  Construction explore(Bdd task, const LetterCode& code, const WorldSearch& search) && {
    code_ = &code;
    for (const Index letter : indices(code.truths.size())) guards_.push_back(code.guard(letter, bdds_));
    number(start_of(task));
    add_new_states();
    search(*this);
    return std::move(built_);
  }

 private:
  AutomatonState read(AutomatonState state, Letter letter) override {
    const Index coded = code_->of_letter[index_of(letter)];
    std::vector<Ldba::Edge>& edges = built_.states[index_of(state)].edges;
    for (const Ldba::Edge& edge : edges) {
      if (edge.guard == guards_[coded]) return AutomatonState{edge.target};
    }
    bdds_.spend(1);
    const Ldba::Edge edge = edge_of(state_at(index_of(state)), coded, guards_[coded]);
    if (edge.target != none) {
      edges.push_back(edge);
      if (++edge_count_ > limit::automaton_edges) refuse_edges();
      add_new_states();
      require_table_size(numbering_.size(), code_->of_letter.size());
    }
    progress_.advance(200);
    return AutomatonState{edge.target};
  }

  std::span<const Index> jumps(AutomatonState state) const override { return built_.states[index_of(state)].jumps; }

  void add_new_states() {
    std::vector<Ldba::State>& states = built_.states;
    while (states.size() < numbering_.size()) {
      const State state = built_.origins.emplace_back(state_at(count_of(states)));
      states.push_back({code_ != nullptr ? std::vector<Ldba::Edge>() : edges_of(state), jumps_of(state), {}});
      edge_count_ += states.back().edges.size() + states.back().jumps.size();
      if (edge_count_ > limit::automaton_edges) refuse_edges();
    }
  }

  [[noreturn]] static void refuse_edges() {
    throw LimitError(
        {"The task's automaton has more than " + format_count(limit::automaton_edges) + " edges.", {"spec"}});
  }

  Index number(State state) {
    const Index index = numbering_.number({index_of(state.remainder), index_of(state.goal), index_of(state.stage)});
    if (index >= most_states_)
      refuse_automaton_states(most_states_, code_ != nullptr ? " that this world can reach" : "",
                              progression_.bounds());
    return index;
  }

  State state_at(Index index) const {
    const auto& key = numbering_[index];
    return {Bdd{key[0]}, Bdd{key[1]}, Formula{key[2]}};
  }

  Bdd next_visit(Formula recurrence_goal) {
    return progression_.encode(progression_.formulas()[recurrence_goal].operands[0]);
  }

  /// Finite conjuncts need no checking: if they fail, nothing remains. The reference lasts until the next call.
  const Obligations& obligations_of(Bdd whole_remainder) {
    const Bdd remainder = progression_.rest_of(whole_remainder);
    const Index number = remainders_.number(index_of(remainder));
    if (number < obligations_.size()) return obligations_[number];
    Obligations& obligations = obligations_.emplace_back();
    bool has_more_eventualities = false;
    for (const Part part : progression_.parts_of(remainder)) {
      const FormulaNode& node = progression_.formulas()[part.formula];
      obligations.deterministic = obligations.deterministic && node.recurrence;
      obligations.safety = obligations.safety && node.safety;
      if (progression_.is_recurrence_goal(part.formula) && bdds_.implies(remainder, part.variable)) {
        obligations.recurring_conjuncts.push_back(part.formula);
      } else if (!node.safety) {
        has_more_eventualities = true;
      }
    }
    if (!obligations.deterministic) return obligations;
    std::vector<Formula>& in_turn = obligations.recurring_conjuncts;
    if (in_turn.size() > 1 && in_turn.size() <= rounds_.most_in_any_order) {
      in_turn = {in_turn.back()};
    } else {
      if (in_turn.size() > 2 && rounds_.find_order) in_turn = in_good_order(in_turn, remainder);
      if (!has_more_eventualities) return obligations;
    }
    obligations.opening_goal = progression_.replace_parts(remainder, [&](Part part) {
      if (progression_.formulas()[part.formula].cosafety) return part.variable;
      const bool has_turn = std::find(in_turn.begin(), in_turn.end(), part.formula) != in_turn.end();
      return progression_.is_recurrence_goal(part.formula) && !has_turn ? next_visit(part.formula) : Bdd::one;
    });
    return obligations;
  }

  /// The letters after which what remains `is_wanted`.
  Bdd letters_where(Bdd unfolded, const std::function<bool(Bdd)>& is_wanted) {
    const Index variable = bdds_.top(unfolded);
    if (!Progression::is_letter_variable(variable)) return is_wanted(unfolded) ? Bdd::one : Bdd::zero;
    return bdds_.choose(bdds_.variable(variable), letters_where(bdds_.branch(unfolded, variable, true), is_wanted),
                        letters_where(bdds_.branch(unfolded, variable, false), is_wanted));
  }

  /// A task's GF conjuncts only ever grow in number, so from some round on this order stays the same.
  const std::vector<Formula>& in_good_order(const std::vector<Formula>& conjuncts, Bdd remainder) {
    const auto [entry, is_new] = orders_.try_emplace(conjuncts);
    if (!is_new) return entry->second;
    std::vector<Bdd> places;
    for (const Formula conjunct : conjuncts) {
      const Bdd waiting = next_visit(conjunct);
      places.push_back(letters_where(progression_.unfold(waiting), [&](Bdd next) { return next != waiting; }));
    }
    const Bdd fatal = letters_where(progression_.unfold(remainder), [](Bdd next) { return next == Bdd::zero; });
    for (const Index place : rounds_.find_order(places, fatal)) entry->second.push_back(conjuncts[place]);
    return entry->second;
  }

  /// The conjunct whose turn follows a stage; nothing at the end of the round.
  std::optional<Formula> turn_after(Formula stage, Bdd remainder) {
    const std::vector<Formula>& turns = obligations_of(remainder).recurring_conjuncts;
    auto next = stage == opening_stage ? turns.begin() : std::find(turns.begin(), turns.end(), stage);
    if (stage != opening_stage && next != turns.end()) ++next;
    return next == turns.end() ? std::nullopt : std::optional(*next);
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

  /// The edge on the letters that leave this remainder and this goal.
  Ldba::Edge edge_to(const State& left, bool before_jump, Bdd guard) {
    if (before_jump) return {guard, number(start_of(left.remainder)), false};
    if (left.goal != Bdd::one && !obligations_of(left.remainder).safety) return {guard, number(left), false};
    const std::optional<Formula> turn = turn_after(left.stage, left.remainder);
    if (!turn) return {guard, number(start_of(left.remainder)), true};
    return {guard, number({left.remainder, next_visit(*turn), *turn}), false};
  }

  /// Splits the letters one variable at a time, gathering those that lead the same way.
  std::vector<Ldba::Edge> edges_of(const State& source) {
    const bool before_jump = source.goal == Bdd::zero;
    // By the next variable, and the unfolded remainder and goal with the stage.
    std::map<std::tuple<Index, Bdd, Bdd, Formula>, Bdd> open;
    const auto add = [&](State branch, Bdd guard) {
      if (guard == Bdd::zero || branch.remainder == Bdd::zero || (branch.goal == Bdd::zero && !before_jump)) return;
      const Index variable = std::min(bdds_.top(branch.remainder), bdds_.top(branch.goal));
      Bdd& known = open[{variable, branch.remainder, branch.goal, branch.stage}];
      known = bdds_.either(known, guard);
    };
    const Bdd unfolded = progression_.unfold(source.remainder);
    add({unfolded, progression_.unfold(source.goal), source.stage}, Bdd::one);

    std::vector<Ldba::Edge> edges;
    while (!open.empty()) {
      if (open.size() > limit::automaton_edges) refuse_edges();
      progress_.advance(100);
      bdds_.spend(1);
      const auto entry = open.extract(open.begin());
      const auto [variable, remainder, goal, stage] = entry.key();
      if (Progression::is_letter_variable(variable)) {
        const Bdd holds = bdds_.variable(variable);
        for (const bool value : {false, true}) {
          add({bdds_.branch(remainder, variable, value), bdds_.branch(goal, variable, value), stage},
              bdds_.both(entry.mapped(), value ? holds : bdds_.negate(holds)));
        }
        continue;
      }
      const auto turn = rounds_.turns_overlap && goal == Bdd::one ? turn_after(stage, remainder) : std::nullopt;
      if (turn) {
        add({remainder, progression_.unfold(next_visit(*turn)), *turn}, entry.mapped());
      } else {
        edges.push_back(edge_to({remainder, goal, stage}, before_jump, entry.mapped()));
      }
    }
    normalise_edges(edges, bdds_);
    return edges;
  }

  /// The same for one letter. Its target is `none` if the letter breaks the task.
  Ldba::Edge edge_of(const State& source, Index letter, Bdd guard) {
    const bool before_jump = source.goal == Bdd::zero;
    State left{progression_.after(source.remainder, letter), progression_.after(source.goal, letter), source.stage};
    while (rounds_.turns_overlap && left.remainder != Bdd::zero && left.goal == Bdd::one) {
      const std::optional<Formula> turn = turn_after(left.stage, left.remainder);
      if (!turn) break;
      left = {left.remainder, progression_.after(next_visit(*turn), letter), *turn};
    }
    if (left.remainder == Bdd::zero || (left.goal == Bdd::zero && !before_jump)) return {guard, none, false};
    return edge_to(left, before_jump, guard);
  }

  std::vector<Index> jumps_of(const State& source) {
    std::vector<Index> jumps;
    if (source.goal != Bdd::zero) return jumps;
    for (const Bdd target : jumps_.targets_from(source.remainder)) {
      jumps.push_back(number(start_of(target)));
    }
    return jumps;
  }

  Progression& progression_;
  BddPool& bdds_;
  const RoundPlan& rounds_;
  std::size_t most_states_;
  Progress& progress_;
  Jumps jumps_;
  Construction built_;
  std::size_t edge_count_ = 0;
  const LetterCode* code_ = nullptr;  ///< Only if a world guides the construction.
  std::vector<Bdd> guards_;           ///< By the code's number.
  Numbering<std::array<Index, 3>> numbering_;
  Numbering<Index> remainders_;
  std::vector<Obligations> obligations_;  ///< By number in `remainders_`.
  std::map<std::vector<Formula>, std::vector<Formula>> orders_;
};

}  // namespace

Construction construct_states(Bdd task, Progression& progression, const RoundPlan& rounds, std::size_t most_states,
                              Progress& progress) {
  return Constructor(progression, rounds, most_states, progress).explore(task);
}

Construction construct_reached_states(Bdd task, Progression& progression, const RoundPlan& rounds,
                                      const LetterCode& code, const WorldSearch& search, std::size_t most_states,
                                      Progress& progress) {
  return Constructor(progression, rounds, most_states, progress).explore(task, code, search);
}

std::string advice_on_size(Bounds bounds) {
  return std::string(bounds == Bounds::counted ? " Shorten its time bounds" : " Nest it less deeply") +
         ", or give it fewer goals to keep track of at once. On the command line, --max-automaton-states raises the "
         "limit.";
}

void refuse_automaton_states(std::size_t most_states, const std::string& where, Bounds bounds) {
  throw LimitError({"The task's automaton has more than " + format_count(static_cast<double>(most_states)) + " states" +
                        where + "." + advice_on_size(bounds),
                    {"spec"}});
}

}  // namespace lcp
