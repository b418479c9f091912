#include "plan/elimination.hpp"

#include <Eigen/OrderingMethods>
#include <Eigen/SparseCore>
#include <functional>
#include <queue>

namespace lcp {
namespace {

constexpr std::size_t most_factor_entries = 50'000'000;
constexpr double smallest_pivot = 1e-200;

std::vector<Index> fill_reducing_order(const Mdp& chain) {
  const Index size = chain.state_count() - 1;
  std::vector<Eigen::Triplet<float>> entries;
  for (const Index state : indices(size)) {
    entries.emplace_back(state, state, 1);
    for (const Index transition : chain.transitions(state)) {
      if (chain.target[transition] < size) entries.emplace_back(state, chain.target[transition], 1);
    }
  }
  Eigen::SparseMatrix<float> pattern(static_cast<int>(size), static_cast<int>(size));
  pattern.setFromTriplets(entries.begin(), entries.end());
  Eigen::AMDOrdering<int>::PermutationType permutation;
  Eigen::AMDOrdering<int>()(pattern, permutation);
  return {permutation.indices().begin(), permutation.indices().end()};
}

}  // namespace

void Elimination::Factor::add(Index at, double value) {
  column.push_back(at);
  weight.push_back(value);
}

double Elimination::Factor::dot(Index row, const Values& values) const {
  double sum = 0;
  for (std::size_t entry = starts[row]; entry < starts[row + 1]; ++entry) sum += weight[entry] * values[column[entry]];
  return sum;
}

Elimination::Elimination(const Mdp& chain)
    : chain_(chain),
      order_(fill_reducing_order(chain)),
      position_(order_.size()),
      row_(order_.size(), 0),
      seen_in_row_(order_.size(), none) {
  for (const Index position : indices_of(order_)) position_[order_[position]] = position;
}

void Elimination::advance(std::size_t work, Progress& progress) {
  for (std::size_t done = 0; done < work && !finished() && !abandoned_;) {
    const std::size_t row_work = eliminate_next_row();
    done += row_work;
    progress.advance(row_work);
    if (lower_.column.size() + upper_.column.size() > most_factor_entries) {
      abandoned_ = true;
      lower_ = upper_ = {};
    }
  }
}

// Rewrites the row so that it leads only to later states. A row of `upper_` is where its state goes once it leaves.
[[gnu::noinline]] std::size_t Elimination::eliminate_next_row() {
  const Index current = count_of(pivot_);
  std::priority_queue<Index, std::vector<Index>, std::greater<>> earlier;
  std::vector<Index> later;
  const auto add = [&](Index column, double weight) {
    if (seen_in_row_[column] == current) {
      row_[column] += weight;
      return;
    }
    seen_in_row_[column] = current;
    row_[column] = weight;
    if (column < current) earlier.push(column);
    if (column > current) later.push_back(column);
  };

  double exit = 0;
  for (const Index transition : chain_.transitions(order_[current])) {
    if (chain_.target[transition] == order_.size()) {
      exit += chain_.probability[transition];
    } else {
      add(position_[chain_.target[transition]], chain_.probability[transition]);
    }
  }
  std::size_t work = 1;
  for (; !earlier.empty(); earlier.pop()) {
    const Index via = earlier.top();
    const double weight = row_[via];
    lower_.add(via, weight);
    exit += weight * exit_[via];
    const std::size_t end = upper_.starts[via + 1];
    for (std::size_t entry = upper_.starts[via]; entry < end; ++entry)
      add(upper_.column[entry], weight * upper_.weight[entry]);
    work += 8 + end - upper_.starts[via];
  }
  double leaving = exit;
  for (const Index column : later) leaving += row_[column];
  if (leaving < smallest_pivot) {
    cut_short_ = true;
    exit += smallest_pivot;
    leaving += smallest_pivot;
  }
  for (const Index column : later) upper_.add(column, row_[column] / leaving);
  lower_.starts.push_back(lower_.column.size());
  upper_.starts.push_back(upper_.column.size());
  exit_.push_back(exit / leaving);
  pivot_.push_back(leaving);
  return work;
}

Values Elimination::solve(const Values& rewards) const {
  Values values(order_.size());
  for (const Index row : indices_of(order_))
    values[row] = (rewards[order_[row]] + lower_.dot(row, values)) / pivot_[row];
  for (Index row = count_of(order_); row-- > 0;) values[row] += upper_.dot(row, values);
  Values in_chain_order(order_.size());
  for (const Index row : indices_of(order_)) in_chain_order[order_[row]] = values[row];
  return in_chain_order;
}

}  // namespace lcp
