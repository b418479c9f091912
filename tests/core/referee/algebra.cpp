#include "referee/algebra.hpp"

#include <cmath>

namespace referee {

Relation paths_in(const Chain& chain) {
  Relation paths(chain.size(), std::vector<char>(chain.size(), 0));
  for (int from = 0; from < size_of(chain); ++from) {
    std::vector<int> open = {from};
    paths[from][from] = 1;
    while (!open.empty()) {
      const int state = open.back();
      open.pop_back();
      for (const auto& step : chain[state]) {
        if (!paths[from][step.first]) open.push_back(step.first);
        paths[from][step.first] = 1;
      }
    }
  }
  return paths;
}

bool is_recurrent(const Relation& paths, int state) {
  for (int other = 0; other < size_of(paths); ++other) {
    if (paths[state][other] && !paths[other][state]) return false;
  }
  return true;
}

Vector solve(Matrix matrix, Vector right) {
  const int size = size_of(right);
  for (int column = 0; column < size; ++column) {
    int pivot = column;
    for (int row = column; row < size; ++row) {
      if (std::abs(matrix[row][column]) > std::abs(matrix[pivot][column])) pivot = row;
    }
    std::swap(matrix[pivot], matrix[column]);
    std::swap(right[pivot], right[column]);
    for (int row = 0; row < size; ++row) {
      if (row == column || matrix[row][column] == 0) continue;
      const Real factor = matrix[row][column] / matrix[column][column];
      for (int other = column; other < size; ++other) matrix[row][other] -= factor * matrix[column][other];
      right[row] -= factor * right[column];
    }
  }
  for (int row = 0; row < size; ++row) right[row] /= matrix[row][row];
  return right;
}

Vector total_reward(const Chain& chain, const std::vector<char>& open, const Vector& rewards) {
  Matrix matrix(chain.size(), Vector(chain.size(), 0));
  for (int state = 0; state < size_of(chain); ++state) {
    matrix[state][state] = 1;
    if (!open[state]) continue;
    for (const auto& [next, probability] : chain[state]) matrix[state][next] -= probability;
  }
  return solve(matrix, rewards);
}

// The stationary distribution, with the equation of one state replaced by the sum being 1.
Real mean_reward(const Chain& chain, const Relation& paths, int recurrent, const Vector& rewards) {
  Matrix matrix(chain.size(), Vector(chain.size(), 0));
  for (int state = 0; state < size_of(chain); ++state) {
    matrix[state][state] += 1;
    if (!paths[recurrent][state]) continue;
    for (const auto& [next, probability] : chain[state]) matrix[next][state] -= probability;
  }
  matrix[recurrent].assign(chain.size(), 1);
  Vector right(chain.size(), 0);
  right[recurrent] = 1;
  const Vector shares = solve(matrix, right);
  Real mean = 0;
  for (int state = 0; state < size_of(chain); ++state) mean += shares[state] * rewards[state];
  return mean;
}

Real expectation(const Row& row, const Vector& values) {
  Real sum = 0;
  for (const auto& [next, probability] : row) sum += probability * values[next];
  return sum;
}

}  // namespace referee
