#include "helpers/brute_force.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <limits>
#include <numeric>
#include <vector>

namespace lcp::testing {
namespace {

using Vector = std::vector<double>;
using Matrix = std::vector<Vector>;
constexpr double never = std::numeric_limits<double>::infinity();

Matrix multiply(const Matrix& left, const Matrix& right) {
  Matrix result(left.size(), Vector(left.size(), 0));
  for (const Index i : indices_of(left)) {
    for (const Index k : indices_of(left)) {
      if (left[i][k] == 0) continue;
      for (const Index j : indices_of(left)) result[i][j] += left[i][k] * right[k][j];
    }
  }
  return result;
}

/// The sum of the first 2^20 powers, by doubling: the expected visits to each transient state.
Matrix visits(Matrix step) {
  Matrix sum(step.size(), Vector(step.size(), 0));
  for (const Index i : indices_of(step)) sum[i][i] = 1;
  for (int doubling = 0; doubling < 20; ++doubling) {
    const Matrix later = multiply(step, sum);
    for (const Index i : indices_of(step))
      std::transform(sum[i].begin(), sum[i].end(), later[i].begin(), sum[i].begin(), std::plus<>());
    step = multiply(step, step);
  }
  return sum;
}

Matrix matrix_of(const Mdp& mdp, const Strategy& strategy) {
  Matrix step(mdp.state_count(), Vector(mdp.state_count(), 0));
  for (const Index state : mdp.states()) {
    if (strategy[state] == none) continue;
    for (const Index transition : mdp.transitions(strategy[state])) {
      step[state][mdp.target[transition]] += mdp.probability[transition];
    }
  }
  return step;
}

template <class Visit>
void for_each_strategy(const std::vector<std::vector<Index>>& options, Visit visit) {
  std::size_t count = 1;
  for (const auto& option : options) count *= option.size();
  for (std::size_t number = 0; number < count; ++number) {
    Strategy strategy;
    std::size_t digits = number;
    for (const auto& option : options) {
      strategy.push_back(option[digits % option.size()]);
      digits /= option.size();
    }
    visit(strategy);
  }
}

/// By state, the choices among `subset`, if they are an accepting MEC; else nothing.
std::vector<std::vector<Index>> as_accepting_component(const Product& product, Index subset) {
  const Mdp& mdp = product.mdp;
  std::vector<std::vector<Index>> options(mdp.state_count());
  std::vector<Index> reaches(mdp.state_count(), 0);
  Index members = 0;
  bool accepts = false;
  for (const Index state : mdp.states()) {
    for (const Index choice : mdp.choices(state)) {
      if (((subset >> choice) & 1U) == 0) continue;
      options[state].push_back(choice);
      members |= 1U << state;
      accepts = accepts || product.accepting.any_in(product.mdp.transitions(choice));
      for (const Index transition : mdp.transitions(choice)) reaches[state] |= 1U << mdp.target[transition];
    }
  }
  for (const Index via : mdp.states()) {
    for (const Index state : mdp.states()) reaches[state] |= ((reaches[state] >> via) & 1U) != 0 ? reaches[via] : 0;
  }
  for (const Index state : mdp.states()) {
    if (!accepts || (!options[state].empty() && reaches[state] != members)) return {};
    if (options[state].empty()) options[state].push_back(none);
  }
  return options;
}

/// By state, the least gain of any strategy within an accepting MEC around it.
Vector settling_gains(const Product& product) {
  const Mdp& mdp = product.mdp;
  Vector gains(mdp.state_count(), never);
  for (const Index subset : indices(1U << mdp.choice_count())) {
    const auto options = as_accepting_component(product, subset);
    if (options.empty()) continue;
    double least = never;
    for_each_strategy(options, [&](const Strategy& strategy) {
      Matrix limit = matrix_of(mdp, strategy);
      for (const Index state : mdp.states()) limit[state][state] += 1;
      for (int doubling = 0; doubling < 24; ++doubling) {
        for (Vector& row : limit) {
          const double sum = std::accumulate(row.begin(), row.end(), 0.0);
          for (double& entry : row) entry /= sum;
        }
        if (doubling < 23) limit = multiply(limit, limit);
      }
      for (const Index start : mdp.states()) {
        double gain = 0;
        for (const Index state : mdp.states())
          gain += strategy[state] == none ? 0 : limit[start][state] * mdp.cost[strategy[state]];
        if (strategy[start] != none) least = std::min(least, gain);
      }
    });
    for (const Index state : mdp.states()) {
      if (options[state][0] != none) gains[state] = std::min(gains[state], least);
    }
  }
  return gains;
}

}  // namespace

BruteForceOptimum try_every_policy(const Product& product, double lambda) {
  const Mdp& mdp = product.mdp;
  const Vector gains = settling_gains(product);
  std::vector<std::vector<Index>> options(mdp.state_count());
  for (const Index state : mdp.states()) {
    for (const Index choice : mdp.choices(state)) options[state].push_back(choice);
    if (gains[state] != never || options[state].empty()) options[state].push_back(none);
  }
  BruteForceOptimum best;
  for_each_strategy(options, [&](const Strategy& strategy) {
    const Matrix visited = visits(matrix_of(mdp, strategy));
    const auto settles = [&](Index state) { return strategy[state] == none && gains[state] != never; };
    Vector chance(mdp.state_count(), 0);
    for (const Index from : mdp.states()) {
      for (const Index state : mdp.states()) chance[from] += settles(state) ? visited[from][state] : 0;
    }
    BruteForceOptimum score;
    for (const auto [start, weight] : product.initial) {
      score.probability += weight * chance[start];
      for (const Index state : mdp.states()) {
        if (chance[state] == 0) continue;
        score.value += weight * visited[start][state] * chance[state] *
                       (settles(state)            ? lambda * gains[state]
                        : product.finished[state] ? 0
                                                  : mdp.cost[strategy[state]]);
      }
    }
    const bool tied = std::abs(score.probability - best.probability) < 1e-10;
    if (tied ? score.value < best.value : score.probability > best.probability) best = score;
  });
  return best;
}

}  // namespace lcp::testing
