#include "automata/imported.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <tuple>
#include <utility>

#include "automata/acceptance.hpp"
#include "automata/letter_code.hpp"
#include "automata/reduction.hpp"
#include "automata/universal_states.hpp"
#include "support/scc_search.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

std::vector<char> evaluate(const Circuit& circuit, const std::vector<Index>& inputs) {
  std::vector<char> values;
  values.reserve(circuit.gates.size());
  for (const auto [kind, left, right] : circuit.gates) {
    using Kind = Circuit::Kind;
    const bool value = kind == Kind::input         ? inputs[left] != 0
                       : kind == Kind::negation    ? values[left] == 0
                       : kind == Kind::conjunction ? values[left] != 0 && values[right] != 0
                       : kind == Kind::disjunction ? values[left] != 0 || values[right] != 0
                                                   : kind == Kind::truth;
    values.push_back(static_cast<char>(value));
  }
  return values;
}

template <class Items>
void make_set(Items& items) {
  std::sort(items.begin(), items.end());
  items.erase(std::unique(items.begin(), items.end()), items.end());
}

/// The original over a world's letters. One more state comes last, which starts as all the initial ones do.
class LetterTable {
 public:
  struct Step {
    Index target;
    Index marks;
  };

  LetterTable(const ImportedAutomaton& original, const LetterCode& code, Progress& progress)
      : rows_(code.truths.size()) {
    std::size_t size = original.guards.gates.size();
    for (const auto& state : original.states) size += 1 + state.edges.size();
    require_table_size(size / 8, rows_.size());
    for (const Index letter : indices_of(rows_)) {
      const std::vector<char> admitted = evaluate(original.guards, code.truths[letter]);
      for (const auto& state : original.states) {
        std::vector<Index> row;
        for (const ImportedAutomaton::Edge& edge : state.edges) {
          if (admitted[edge.guard] != 0) row.push_back(steps_.number({edge.target, marks_.number(edge.marks)}));
        }
        end_row(letter, row);
      }
      std::vector<Index> first_steps;
      for (const Index start : original.starts)
        first_steps.insert(first_steps.end(), rows_[letter][start].begin(), rows_[letter][start].end());
      end_row(letter, first_steps);
      progress.advance(size);
    }
  }

  Index letter_count() const { return count_of(rows_); }
  Index state_count() const { return rows_[0].size(); }
  const Marks& marks(Step step) const { return marks_[step.marks]; }

  template <class Visit>
  void for_each_step(Index state, Index letter, Visit visit) const {
    for (const Index step : rows_[letter][state]) visit(Step{steps_[step][0], steps_[step][1]});
  }

  Graph graph() const {
    Graph graph;
    for (const Index state : indices(state_count())) {
      for (const Index letter : indices(letter_count()))
        for_each_step(state, letter, [&](Step step) { graph.add(step.target); });
      graph.end_row();
    }
    return graph;
  }

  bool is_deterministic(const Mask& reachable) const {
    for (const Rows& rows : rows_) {
      for (const Index state : indices(state_count())) {
        if (reachable[state] && rows[state].size() > 1) return false;
      }
    }
    return true;
  }

 private:
  void end_row(Index letter, std::vector<Index>& row) {
    make_set(row);
    for (const Index step : row) rows_[letter].add(step);
    rows_[letter].end_row();
  }

  std::vector<Rows> rows_;  ///< By letter and state.
  Numbering<std::array<Index, 2>> steps_;
  Numbering<Marks> marks_;
};

/// Follows the original, and may at any time jump to commit to one Rabin pair of the present component.
/// A breakpoint construction then checks that pair; for a deterministic original, its sets have one member.
class Adapter {
 public:
  Adapter(const ImportedAutomaton& original, const LetterCode& code, const Limits& limits, Progress& progress)
      : original_(original),
        code_(code),
        limits_(limits),
        progress_(progress),
        table_(original, code, progress),
        start_(original.starts.size() == 1 ? original.starts[0] : table_.state_count() - 1) {
    const Graph graph = table_.graph();
    Mask start(graph.size(), false);
    start[start_] = true;
    const Mask reachable = reachable_from(graph, start);
    is_deterministic_ = table_.is_deterministic(reachable);
    components_ = strongly_connected_components(graph);
    for (const Index component : indices(components_.size()))
      rabin_pairs_.push_back(reachable[components_.members[component][0]]
                                 ? ways_to_accept(original.acceptance, marks_within(component))
                                 : std::vector<RabinPair>());
  }

  bool is_deterministic() const { return is_deterministic_; }

  Ldba build() {
    for (const Index letter : indices(table_.letter_count())) guards_.push_back(code_.guard(letter, result_.bdds));
    number({arriving, 0, start_});
    for (Index state = 0; state < keys_.size(); ++state) {
      const Key key = keys_[state];
      result_.states.push_back(key[0] == checking ? expand_check(key) : expand_follower(key));
      normalise_edges(result_.states.back().edges, result_.bdds);
      progress_.advance(16 * key.size() * guards_.size());
    }
    merge_finished_states(result_, finished_states());
    return std::move(result_);
  }

 private:
  /// A kind, then for `arriving` and `committed` a goal and the states to choose among; for `checking`, a Rabin pair
  /// and triples of a state, a goal, and whether that run has completed a round since the last accepting edge.
  using Key = std::vector<Index>;
  enum Kind : Index { arriving, committed, checking };

  Mask finished_states() const {
    Mask universal = universal_states(original_);
    const auto is_universal = [&](Index state) -> bool { return universal[state]; };
    universal.push_back(std::any_of(original_.starts.begin(), original_.starts.end(), is_universal));
    Mask finished;
    for (const Index state : indices(keys_.size())) {
      const Key& key = keys_[state];
      finished.push_back(key[0] == checking ? is_universal(key[2])
                                            : std::any_of(key.begin() + 2, key.end(), is_universal));
    }
    return finished;
  }

  std::vector<Marks> marks_within(Index component) const {
    std::set<Marks> found;
    for (const Index state : components_.members[component]) {
      for (const Index letter : indices(table_.letter_count())) {
        table_.for_each_step(state, letter, [&](LetterTable::Step step) {
          if (components_.of[step.target] == component) found.insert(table_.marks(step));
        });
      }
    }
    return {found.begin(), found.end()};
  }

  Index number(const Key& key) {
    const Index known = keys_.size();
    const Index state = keys_.number(key);
    if (state == known) stored_ += key.size() + guards_.size();
    if (state < limits_.automaton_states && stored_ <= 4 * limit::automaton_edges) return state;
    throw LimitError({"As a Büchi automaton this has more than " + format_count(known) +
                          " states. On the command line, --max-automaton-states raises the limit.",
                      {"automaton"}});
  }

  /// The Rabin pair that needs no jump, since keeping it forbids nothing; or null.
  const RabinPair* standing_pair(Index state) const {
    for (const RabinPair& rabin_pair : rabin_pairs_[components_.of[state]]) {
      if (is_deterministic_ && rabin_pair.avoided.empty()) return &rabin_pair;
    }
    return nullptr;
  }

  /// The goal after an edge, and whether that completes a round of all goals.
  static std::pair<Index, bool> advance(const RabinPair& rabin_pair, Index goal, const Marks& marks) {
    while (goal < rabin_pair.recurring.size() && counts_for(marks, rabin_pair.recurring[goal])) ++goal;
    return goal == rabin_pair.recurring.size() ? std::pair<Index, bool>(0, true) : std::pair(goal, false);
  }

  std::string name_of(Index state) const {
    return state < original_.states.size() ? original_.states[state].name : "start";
  }

  // No jump may follow a jump, so choosing a state leads to a copy of it that has none.
  Ldba::State expand_follower(const Key& key) {
    const Index here = key[2];
    const RabinPair* standing = standing_pair(here);
    Ldba::State state{{}, {}, name_of(here)};
    for (const Index letter : indices_of(guards_)) {
      Key next = {arriving, 0};
      bool accepting = false;
      table_.for_each_step(here, letter, [&](LetterTable::Step step) {
        if (standing != nullptr && components_.of[step.target] == components_.of[here])
          std::tie(next[1], accepting) = advance(*standing, key[1], table_.marks(step));
        if (std::find(next.begin() + 2, next.end(), step.target) == next.end()) next.push_back(step.target);
      });
      if (next.size() > 2) state.edges.push_back({guards_[letter], number(next), accepting});
    }
    for (std::size_t member = 2; key[0] == arriving && member < key.size(); ++member) {
      if (member > 2) state.jumps.push_back(number({committed, 0, key[member]}));
      const std::vector<RabinPair>& rabin_pairs = rabin_pairs_[components_.of[key[member]]];
      for (const Index rabin_pair : indices_of(rabin_pairs)) {
        if (&rabin_pairs[rabin_pair] != standing)
          state.jumps.push_back(number({checking, rabin_pair, key[member], 0, 0}));
      }
    }
    return state;
  }

  Ldba::State expand_check(const Key& key) {
    const Index component = components_.of[key[2]];
    const RabinPair& rabin_pair = rabin_pairs_[component][key[1]];
    Ldba::State state{{}, {}, name_of(key[2]) + ", committed"};
    for (const Index letter : indices_of(guards_)) {
      std::map<std::pair<Index, Index>, bool> runs;
      for (std::size_t run = 2; run < key.size(); run += 3) {
        table_.for_each_step(key[run], letter, [&](LetterTable::Step step) {
          if (components_.of[step.target] != component || !rabin_pair.allows(table_.marks(step))) return;
          const auto [goal, completes] = advance(rabin_pair, key[run + 1], table_.marks(step));
          runs[{step.target, goal}] |= completes || key[run + 2] != 0;
        });
      }
      if (runs.empty()) continue;
      const bool accepting = std::all_of(runs.begin(), runs.end(), [](const auto& run) { return run.second; });
      Key next = {checking, key[1]};
      for (const auto& [run, has_completed] : runs)
        next.insert(next.end(), {run.first, run.second, has_completed && !accepting ? 1U : 0U});
      state.edges.push_back({guards_[letter], number(next), accepting});
    }
    return state;
  }

  const ImportedAutomaton& original_;
  const LetterCode& code_;
  const Limits& limits_;
  Progress& progress_;
  LetterTable table_;
  Index start_;
  bool is_deterministic_ = true;
  Partition components_;
  std::vector<std::vector<RabinPair>> rabin_pairs_;  ///< By component.
  std::vector<Bdd> guards_;                          ///< By letter.
  Numbering<Key> keys_;
  std::size_t stored_ = 0;
  Ldba result_;
};

}  // namespace

Automaton adapt(const ImportedAutomaton& original, const Alphabet& alphabet, const Limits& limits, Progress& progress,
                Warnings& warnings) {
  const LetterCode code(alphabet, original.atoms);
  Adapter adapter(original, code, limits, progress);
  Ldba automaton = adapter.build();
  if (adapter.is_deterministic()) {
    reduce(automaton, progress);
  } else {
    drop_dead_states(automaton);
    warnings.push_back(
        {"The automaton is nondeterministic, so the chance of success is only a lower bound, unless the automaton is "
         "good for MDPs.",
         {"automaton"}});
  }
  Automaton table = tabulate(automaton, code, progress);
  table.is_good_for_mdps = adapter.is_deterministic();
  return table;
}

}  // namespace lcp
