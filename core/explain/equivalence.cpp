#include "explain/equivalence.hpp"

#include <algorithm>
#include <exception>
#include <functional>
#include <utility>

#include "automata/translation.hpp"
#include "model/product_state.hpp"
#include "support/error.hpp"
#include "support/scc_search.hpp"

namespace lcp {
namespace {

/// A Büchi automaton without jumps whose edges each show a step: a world state, or a guard. State 0 is initial, and
/// all states can be reached.
struct StepGraph {
  Graph targets;
  std::vector<Index> first_edge = {0};  ///< By state.
  std::vector<Index> step;              ///< By edge.
  Mask accepting;                       ///< By edge.

  void add_edge(Index target, Index shown, bool accepts) {
    targets.add(target);
    step.push_back(shown);
    accepting.push_back(accepts);
  }
  void end_state() {
    targets.end_row();
    first_edge.push_back(count_of(step));
  }
  IndexRange edges(Index state) const { return {first_edge[state], first_edge[state + 1]}; }
  Index source(Index edge) const { return place_among(first_edge, edge + 1) - 1; }
  Index target(Index state, Index edge) const { return targets[state][edge - first_edge[state]]; }
};

/// A breadth-first search, which ends early if it finds `goal`.
struct SearchTree {
  std::vector<Index> order;
  std::vector<Index> edge_into;  ///< By state.

  SearchTree(const StepGraph& graph, Index root, Index goal, std::size_t& work)
      : order{root}, edge_into(graph.targets.size(), none) {
    work += edge_into.size();
    for (std::size_t next = 0; next < order.size() && order[next] != goal; ++next) {
      for (const Index edge : graph.edges(order[next])) {
        ++work;
        const Index target = graph.target(order[next], edge);
        if (target == root || edge_into[target] != none) continue;
        edge_into[target] = edge;
        order.push_back(target);
      }
    }
  }

  std::vector<Index> steps_to(const StepGraph& graph, Index state) const {
    std::vector<Index> steps;
    for (; edge_into[state] != none; state = graph.source(edge_into[state]))
      steps.push_back(graph.step[edge_into[state]]);
    std::reverse(steps.begin(), steps.end());
    return steps;
  }
};

using StepLasso = Separation<Index>;

/// The same sequence in the fewest steps. The automaton may need several rounds of what the world repeats in one.
void tighten_lasso(StepLasso& lasso) {
  std::vector<Index>& steps = lasso.steps;
  const auto loop = steps.begin() + lasso.loop_start;
  const Index length = count_of(steps) - lasso.loop_start;
  Index period = 1;
  while (length % period != 0 || !std::equal(loop + period, steps.end(), loop)) ++period;
  steps.resize(lasso.loop_start + period);
  for (; lasso.loop_start > 0 && steps[lasso.loop_start - 1] == steps.back(); --lasso.loop_start) steps.pop_back();
}

/// Tries the shortest cycle through each accepting edge, the nearest first, while the work allows.
std::optional<StepLasso> short_lasso(const StepGraph& graph) {
  constexpr std::size_t most_work = 2'000'000;  // More finds a shorter lasso now and then, and never a missing one.
  const Partition components = strongly_connected_components(graph.targets);
  std::size_t work = 0;
  const SearchTree from_start(graph, 0, none, work);
  work = 0;
  std::optional<StepLasso> best;
  for (const Index state : from_start.order) {
    for (const Index edge : graph.edges(state)) {
      const Index target = graph.target(state, edge);
      if (!graph.accepting[edge] || components.of[target] != components.of[state]) continue;
      if (work > most_work) return best;
      StepLasso lasso{from_start.steps_to(graph, state), 0, false};
      lasso.loop_start = count_of(lasso.steps);
      lasso.steps.push_back(graph.step[edge]);
      for (const Index step : SearchTree(graph, target, state, work).steps_to(graph, state))
        lasso.steps.push_back(step);
      tighten_lasso(lasso);
      if (!best || lasso.steps.size() < best->steps.size()) best = std::move(lasso);
    }
  }
  return best;
}

/// `graph_of` gives the graph of the sequences that satisfy a task.
std::optional<StepLasso> separating_lasso(const Syntax& first, const Syntax& second,
                                          const std::function<StepGraph(const Syntax&)>& graph_of) {
  std::optional<StepLasso> best;
  std::exception_ptr refusal;
  for (const bool satisfies_first : {true, false}) {
    Syntax difference{Operator::conjunction, {first, second}};
    Syntax& broken = difference.operands[satisfies_first ? 1 : 0];
    broken = {Operator::negation, {broken}};
    try {
      std::optional<StepLasso> lasso = short_lasso(graph_of(difference));
      if (!lasso || (best && best->steps.size() <= lasso->steps.size())) continue;
      best = std::move(lasso);
      best->satisfies_first = satisfies_first;
    } catch (const LimitError&) {
      refusal = std::current_exception();
    }
  }
  if (!best && refusal) std::rethrow_exception(refusal);
  return best;
}

/// The world in step with the automaton, where the agent picks the outcomes too. A jump is made with the next step.
StepGraph possible_runs(const World& world, const Automaton& automaton, const Limits& limits, Progress& progress) {
  StepGraph graph;
  ProductStateNumbering states;
  states.reserve();  // Before the start.
  std::vector<Index> last_seen_from(world.space.state_count(), none);
  for (Index current = 0; current < states.size(); ++current) {
    const AutomatonState memory = current == 0 ? AutomatonState::initial : states[current].automaton;
    std::vector<AutomatonState> readers = automaton[memory].jumps;
    readers.push_back(memory);
    const auto enter = [&](WorldState next) {
      progress.advance(4);
      if (std::exchange(last_seen_from[index_of(next)], current) == current) return;
      for (const AutomatonState reader : readers) {
        const Automaton::Edge edge = automaton.read(reader, world.space.letter_at(next));
        if (edge.target != AutomatonState::violated)
          graph.add_edge(states.number({next, edge.target}), index_of(next), edge.accepting);
      }
    };
    if (current == 0) {
      for (const auto start : world.space.initial) {
        if (start.probability > 0) enter(start.state);
      }
    } else {
      for (const Index pair : world.space.pairs(states[current].world)) {
        for (const Index transition : world.dynamics.transitions(pair))
          enter(WorldState{world.dynamics.target[transition]});
      }
    }
    graph.end_state();
    if (states.size() > limits.states || graph.step.size() > limits.transitions())
      refuse_states("The comparison", limits);
  }
  return graph;
}

}  // namespace

std::optional<SeparatingWord> separating_word(const Syntax& first, const Syntax& second, const Limits& limits,
                                              Progress& progress) {
  const std::vector<std::string> labels = labels_in({Operator::conjunction, {first, second}});
  Numbering<std::vector<Index>> letters;
  const std::optional<StepLasso> lasso = separating_lasso(first, second, [&](const Syntax& task) {
    Ldba automaton = translate(task, limits, progress);
    fold_jumps(automaton);
    StepGraph graph;
    for (const Ldba::State& state : automaton.states) {
      for (const Ldba::Edge& edge : state.edges)
        graph.add_edge(edge.target, letters.number(automaton.bdds.example(edge.guard)), edge.accepting);
      graph.end_state();
    }
    return graph;
  });
  if (!lasso) return std::nullopt;
  SeparatingWord word{{}, lasso->loop_start, lasso->satisfies_first};
  for (const Index letter : lasso->steps) {
    word.steps.emplace_back();
    for (const Index atom : letters[letter]) word.steps.back().push_back(labels[atom]);
  }
  return word;
}

std::optional<SeparatingRun> separating_run(const Syntax& first, const Syntax& second, const World& world,
                                            const Limits& limits, Progress& progress) {
  const std::optional<StepLasso> lasso = separating_lasso(first, second, [&](const Syntax& task) {
    return possible_runs(world, translate(task, world.space.alphabet, limits, progress), limits, progress);
  });
  if (!lasso) return std::nullopt;
  SeparatingRun run{{}, lasso->loop_start, lasso->satisfies_first};
  for (const Index state : lasso->steps) run.steps.push_back(WorldState{state});
  return run;
}

Action likeliest_way(const World& world, WorldState from, WorldState to) {
  Index best = none;
  double most = 0;
  for (const Index pair : world.space.pairs(from)) {
    for (const Index transition : world.dynamics.transitions(pair)) {
      if (world.dynamics.target[transition] != index_of(to) || world.dynamics.probability[transition] <= most) continue;
      best = pair;
      most = world.dynamics.probability[transition];
    }
  }
  return world.space.action_of(best);
}

}  // namespace lcp
