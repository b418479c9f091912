#include <cmath>
#include <limits>

#include "referee/arena.hpp"

// Howard's policy iteration, three times over: for the chance, for the gains, and for the value.
namespace referee {
namespace {

using Options = std::vector<std::vector<Arena::Option>>;
/// By node, an option, or -1 for none.
using Choices = std::vector<int>;

constexpr Real tie = 1e-13L;

Chain chain_of(const Options& options, const Choices& choices) {
  Chain chain(options.size());
  for (int node = 0; node < size_of(options); ++node) {
    if (choices[node] >= 0) chain[node] = options[node][choices[node]].to;
  }
  return chain;
}

Vector costs_of(const Options& options, const Choices& choices) {
  Vector costs(options.size(), 0);
  for (int node = 0; node < size_of(options); ++node) {
    if (choices[node] >= 0) costs[node] = options[node][choices[node]].cost;
  }
  return costs;
}

/// Gives each node that has not `arrived` an option that leads towards those that have, if there is one.
void lead_towards(const Options& options, std::vector<char> arrived, Choices& choices) {
  for (int round = 0; round < size_of(options); ++round) {
    for (int node = 0; node < size_of(options); ++node) {
      for (int option = 0; option < size_of(options[node]) && !arrived[node]; ++option) {
        for (const auto& step : options[node][option].to) arrived[node] = arrived[node] || arrived[step.first] ? 1 : 0;
        if (arrived[node]) choices[node] = option;
      }
    }
  }
}

/// Switches wherever an option's cost plus the values after it is clearly less. Returns whether any did.
bool improve(const Options& options, const Vector& values, Choices& choices) {
  Real largest = 1;
  for (const Real value : values) largest = std::max(largest, std::abs(value));
  bool switched = false;
  for (int node = 0; node < size_of(options); ++node) {
    const auto worth = [&](int option) {
      return options[node][option].cost + expectation(options[node][option].to, values);
    };
    for (int option = 0; option < size_of(options[node]) && choices[node] >= 0; ++option) {
      if (worth(option) >= worth(choices[node]) - tie * largest) continue;
      choices[node] = option;
      switched = true;
    }
  }
  return switched;
}

/// The least total cost until a node without options, plus that node's entry of `ends`. It starts from choices that
/// get there, and strict improvements keep to such. A node that cannot get there counts as one.
Vector least_total(const Options& options, const Vector& ends) {
  std::vector<char> is_end;
  for (const auto& of_node : options) is_end.push_back(of_node.empty() ? 1 : 0);
  Choices choices(options.size(), -1);
  lead_towards(options, is_end, choices);
  std::vector<char> open;
  for (const int choice : choices) open.push_back(choice >= 0 ? 1 : 0);
  while (true) {
    Vector costs = costs_of(options, choices);
    for (int node = 0; node < size_of(options); ++node) costs[node] += ends[node];
    Vector values = total_reward(chain_of(options, choices), open, costs);
    if (!improve(options, values, choices)) return values;
  }
}

Vector best_chances(const Arena& arena) {
  Chain all_steps(arena.nodes.size());
  for (int node = 0; node < size_of(all_steps); ++node) {
    for (const Arena::Option& option : arena.nodes[node].options)
      all_steps[node].insert(option.to.begin(), option.to.end());
  }
  const Relation paths = paths_in(all_steps);
  Options options(arena.nodes.size());
  Vector ends(arena.nodes.size(), 0);
  std::vector<char> hopeful(arena.nodes.size(), 0);
  for (int node = 0; node < size_of(options); ++node) {
    for (int other = 0; other < size_of(options); ++other) {
      if (paths[node][other] && arena.nodes[other].component >= 0) hopeful[node] = 1;
    }
    if (arena.nodes[node].component >= 0) {
      ends[node] = -1;
    } else if (hopeful[node]) {
      for (const Arena::Option& option : arena.nodes[node].options) options[node].push_back({0, option.to});
    }
  }
  Vector chances = least_total(options, ends);
  for (int node = 0; node < size_of(options); ++node) chances[node] = hopeful[node] ? -chances[node] : 0;
  return chances;
}

/// After each improvement, all is led to the cheapest recurrent class, so that there is one gain and one bias.
Real least_gain(const Arena& arena, int component) {
  Options options(arena.nodes.size());
  Choices choices(arena.nodes.size(), -1);
  for (int node = 0; node < size_of(options); ++node) {
    if (arena.nodes[node].component != component) continue;
    for (const Arena::Option& option : arena.nodes[node].options) {
      if (option.stays) options[node].push_back(option);
    }
    choices[node] = 0;
  }
  int anchor = -1;
  while (true) {
    const Chain chain = chain_of(options, choices);
    const Relation paths = paths_in(chain);
    Real gain = std::numeric_limits<Real>::infinity();
    const int earlier_anchor = anchor;
    for (int node = 0; node < size_of(options); ++node) {
      if (choices[node] < 0 || !is_recurrent(paths, node)) continue;
      const Real mean = mean_reward(chain, paths, node, costs_of(options, choices));
      // Among equals the anchor stays, or the bias would be measured from ever new places.
      if (mean < gain * (1 - tie) || (node == earlier_anchor && mean <= gain * (1 + tie))) {
        gain = mean;
        anchor = node;
      }
    }
    std::vector<char> arrives(options.size());
    for (int node = 0; node < size_of(options); ++node) arrives[node] = paths[node][anchor];
    lead_towards(options, arrives, choices);

    Vector excess = costs_of(options, choices);
    std::vector<char> open;
    for (int node = 0; node < size_of(options); ++node) {
      open.push_back(choices[node] >= 0 && node != anchor ? 1 : 0);
      excess[node] = open[node] ? excess[node] - gain : 0;
    }
    if (!improve(options, total_reward(chain_of(options, choices), open, excess), choices)) return gain;
  }
}

}  // namespace

Optimum optimum(const World& world, const std::string& policy, double lambda) {
  const Controller controller(world, policy);
  const Arena arena(world, controller);
  const Vector chance = best_chances(arena);

  // Only options that keep the chance remain, each at its cost times that chance. Settling ends the run in node 0.
  Options options(arena.nodes.size());
  std::map<int, Real> gains;
  for (int number = 1; number < size_of(options); ++number) {
    const Arena::Node& node = arena.nodes[number];
    if (chance[number] == 0) continue;
    if (node.component >= 0) {
      if (!gains.contains(node.component)) gains[node.component] = least_gain(arena, node.component);
      options[number].push_back({lambda * gains[node.component], {{0, 1}}});
    }
    for (const Arena::Option& option : node.options) {
      if (expectation(option.to, chance) < chance[number] * (1 - 10 * tie)) continue;
      options[number].push_back({controller.stages[node.stage].finished ? 0 : option.cost * chance[number], option.to});
    }
  }
  return {static_cast<double>(expectation(arena.start, chance)),
          static_cast<double>(expectation(arena.start, least_total(options, Vector(options.size(), 0))))};
}

}  // namespace referee
