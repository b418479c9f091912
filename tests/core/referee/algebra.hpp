#pragma once

#include <map>
#include <vector>

namespace referee {

using Real = long double;
using Vector = std::vector<Real>;
using Matrix = std::vector<Vector>;
using Row = std::map<int, Real>;
/// By state, its successors. A state without any ends the run.
using Chain = std::vector<Row>;
using Relation = std::vector<std::vector<char>>;

template <class Items>
int size_of(const Items& items) {
  return static_cast<int>(items.size());
}

/// Whether one state leads to another, in no steps or more.
Relation paths_in(const Chain& chain);
/// Whether the state can always come back.
bool is_recurrent(const Relation& paths, int state);

/// The x with `matrix` x = `right`.
Vector solve(Matrix matrix, Vector right);
/// The expected sum of the rewards on the way, up to and with the first state that is not `open`. That must come.
Vector total_reward(const Chain& chain, const std::vector<char>& open, const Vector& rewards);
/// The long-run mean of the rewards in the class of a recurrent state.
Real mean_reward(const Chain& chain, const Relation& paths, int recurrent, const Vector& rewards);
Real expectation(const Row& row, const Vector& values);

}  // namespace referee
