#include "learn/certified/component_links.hpp"

#include <queue>

namespace lcp {
namespace {

class ComponentLinks {
 public:
  ComponentLinks(const Proof& proof, const Confidence& confidence)
      : proof_(proof),
        confidence_(confidence),
        mdp_(proof.product.mdp),
        rules_(proof.policy.rules),
        is_closed_(proof.max_probability.almost_sure),
        worth_(confidence.pair_count(), 0) {}

  Values worth(const Values& paid) && {
    spread_evenly(paid);
    follow_cheapest_ways(paid);
    return std::move(worth_);
  }

 private:
  /// How a state is best got to from a proved component.
  struct Way {
    double lacking = infinity;  ///< Roughly the supports that it takes.
    Index from = none;
    Index choice = none;
  };

  bool lacks_support(Index choice) const {
    const Index pair = proof_.pair_of_choice[choice];
    return pair != none && !confidence_.has_known_support(pair);
  }

  bool stays(Index state, Index choice) const {
    const Index component = rules_[state].component;
    return component != none &&
           mdp_.all_targets(choice, [&](Index next) { return rules_[next].component == component; });
  }

  /// Finds whatever the cheapest ways overlook, such as a link between two proved components.
  void spread_evenly(const Values& paid) {
    constexpr double share = 0.1;
    Values in_component(rules_.size(), 0);
    std::vector<std::vector<Index>> unknown(rules_.size());
    for (const Index state : proof_.product.decision_states()) {
      if (rules_[state].component == none) continue;
      in_component[rules_[state].component] += paid[state];
      for (const Index choice : mdp_.choices(state)) {
        if (lacks_support(choice) && stays(state, choice))
          unknown[rules_[state].component].push_back(proof_.pair_of_choice[choice]);
      }
    }
    for (const Index component : indices_of(unknown)) {
      for (const Index pair : unknown[component])
        worth_[pair] += share * in_component[component] / count_of(unknown[component]);
    }
  }

  /// Returns the states in order of what their ways lack.
  std::vector<Index> find_ways(std::vector<Way>& ways) const {
    std::priority_queue<std::pair<double, Index>> queue;
    for (const Index state : proof_.product.decision_states()) {
      if (proof_.components.proved.contains(state)) queue.emplace(ways[state].lacking = 0, state);
    }
    std::vector<Index> order;
    while (!queue.empty()) {
      const auto [negated, state] = queue.top();
      queue.pop();
      if (-negated > ways[state].lacking) continue;
      order.push_back(state);
      for (const Index choice : mdp_.choices(state)) {
        if (!stays(state, choice)) continue;
        double lacking = ways[state].lacking + (lacks_support(choice) ? 1 : 0);
        for (const Index transition : mdp_.transitions(choice)) lacking += is_closed_[mdp_.target[transition]] ? 0 : 1;
        for (const Index transition : mdp_.transitions(choice)) {
          const Index next = mdp_.target[transition];
          if (lacking >= ways[next].lacking) continue;
          ways[next] = {lacking, state, choice};
          queue.emplace(-lacking, next);
        }
      }
    }
    return order;
  }

  /// The choice must be known, and so must the policy's way back from each of its successors.
  void ask_for(Index first_choice, double worth) {
    for (std::vector<Index> open = {first_choice}; !open.empty();) {
      const Index choice = open.back();
      open.pop_back();
      if (lacks_support(choice)) worth_[proof_.pair_of_choice[choice]] += worth;
      for (const Index transition : mdp_.transitions(choice)) {
        const Index next = mdp_.target[transition];
        if (is_closed_[next]) continue;
        is_closed_[next] = true;
        open.push_back(mdp_.first_choice[next] + index_of(rules_[next].rest));
      }
    }
  }

  void follow_cheapest_ways(Values paid) {
    std::vector<Way> ways(mdp_.state_count());
    for (std::vector<Index> order = find_ways(ways); !order.empty(); order.pop_back()) {
      const Index state = order.back();
      const auto [lacking, from, choice] = ways[state];
      if (from == none || paid[state] == 0) continue;
      ask_for(choice, paid[state] / std::max(1.0, lacking));
      paid[from] += paid[state];
    }
  }

  const Proof& proof_;
  const Confidence& confidence_;
  const Mdp& mdp_;
  const Rules& rules_;
  Mask is_closed_;  ///< By state, whether its way to a proved component is known, or has been asked for.
  Values worth_;
};

}  // namespace

Values worth_of_component_links(const Proof& proof, const Confidence& confidence, const Values& paid) {
  return ComponentLinks(proof, confidence).worth(paid);
}

}  // namespace lcp
