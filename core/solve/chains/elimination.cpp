#include "solve/chains/elimination.hpp"

#include <utility>

#include "support/vectorised.hpp"

namespace lcp {
namespace {

/// Keeps the expected visits, its inverse, well within the range of numbers.
constexpr double smallest_pivot = 1e-200;

/// A square of probabilities between a front's states, pivots first, with one more column for the exit.
struct Square {
  double* cells;
  std::size_t size;

  double* operator[](std::size_t row) const { return cells + row * (size + 1); }
};

/// Sends what `row` gives to the first `pivots` states on to where they lead. Four at a time saves loads and stores.
LCP_VECTORISED void pass_on(Square square, double* __restrict row, std::size_t pivots) {
  const std::size_t width = square.size + 1;
  std::size_t via = 0;
  for (; via + 4 <= pivots; via += 4) {
    const double* __restrict first = square[via];
    const double* __restrict second = square[via + 1];
    const double* __restrict third = square[via + 2];
    const double* __restrict fourth = square[via + 3];
    const double a = row[via];
    const double b = row[via + 1] += a * first[via + 1];
    const double c = row[via + 2] += a * first[via + 2] + b * second[via + 2];
    const double d = row[via + 3] += a * first[via + 3] + b * second[via + 3] + c * third[via + 3];
    if (a + b + c + d == 0) continue;
    for (std::size_t column = via + 4; column < width; ++column)
      row[column] += (a * first[column] + b * second[column]) + (c * third[column] + d * fourth[column]);
  }
  for (; via < pivots; ++via) {
    const double* __restrict onward = square[via];
    const double weight = row[via];
    if (weight == 0) continue;
    for (std::size_t column = via + 1; column < width; ++column) row[column] += weight * onward[column];
  }
}

/// Makes a pivot's row say where its state goes once it leaves. Returns whether the pivot had to be raised.
bool normalise(Square square, std::size_t pivot) {
  double* row = square[pivot];
  double leaving = 0;
  for (std::size_t column = pivot + 1; column <= square.size; ++column) leaving += row[column];
  const bool raised = leaving < smallest_pivot;
  if (raised) {
    row[square.size] += smallest_pivot;
    leaving += smallest_pivot;
  }
  for (std::size_t column = pivot + 1; column <= square.size; ++column) row[column] /= leaving;
  row[pivot] = leaving;
  return raised;
}

}  // namespace

/// Gathers a front from the chain's transitions and from what the fronts below it left over.
class Elimination::Workspace {
 public:
  Workspace(const Mdp& chain, const EliminationTree& tree) : chain_(chain), tree_(tree), slot_(tree.size() + 1, none) {
    source_.reserve(chain.target.size());
    for (const Index state : indices(tree.size()))
      source_.insert(source_.end(), chain.transitions(state).size(), tree.position[state]);
    entries_ = Rows::gather(tree.size(), [&](auto visit) {
      for (const Index transition : indices_of(source_))
        visit(std::min(source_[transition], destination(transition)), transition);
    });
  }

  /// Appends the front's border to `borders`.
  Square assemble(const EliminationTree::Front& front, Rows& borders) {
    const std::span<const Leftover> children = std::span(leftovers_).last(front.children);
    find_border(front.pivots, children, borders);
    const Index size = front.pivots.size() + count_of(borders[borders.size() - 1]);
    slot_.back() = size;
    cells_.assign(std::size_t{size} * (size + 1), 0);
    const Square square{cells_.data(), size};
    for (const Index pivot : front.pivots) {
      for (const Index transition : entries_[pivot])
        square[slot_[source_[transition]]][slot_[destination(transition)]] += chain_.probability[transition];
    }
    for (const Leftover& child : children) add(square, borders[child.front], stack_.data() + child.first_cell);
    if (!children.empty()) stack_.resize(children.front().first_cell);
    leftovers_.resize(leftovers_.size() - front.children);
    for (const Index position : borders[borders.size() - 1]) slot_[position] = none;
    return square;
  }

  void leave_over(Index front, Square square, Index pivots) {
    leftovers_.push_back({front, stack_.size()});
    for (std::size_t row = pivots; row < square.size; ++row)
      stack_.insert(stack_.end(), square[row] + pivots, square[row + 1]);
  }

 private:
  struct Leftover {
    Index front;
    std::size_t first_cell;
  };

  Index destination(Index transition) const { return tree_.position[chain_.target[transition]]; }

  void find_border(IndexRange pivots, std::span<const Leftover> children, Rows& borders) {
    for (const Index pivot : pivots) slot_[pivot] = pivot - pivots.first;
    slot_.back() = 0;
    slots_.clear();
    const auto touch = [&](Index position) {
      if (slot_[position] != none) return;
      slot_[position] = pivots.size() + count_of(slots_);
      slots_.push_back(position);
    };
    for (const Leftover& child : children) {
      for (const Index position : borders[child.front]) touch(position);
    }
    for (const Index pivot : pivots) {
      for (const Index transition : entries_[pivot]) touch(std::max(source_[transition], destination(transition)));
    }
    for (const Index position : slots_) borders.add(position);
    borders.end_row();
  }

  void add(Square square, std::span<const Index> border, const double* cells) {
    slots_.clear();
    for (const Index position : border) slots_.push_back(slot_[position]);
    slots_.push_back(slot_.back());
    for (const Index place : indices_of(border)) {
      double* row = square[slots_[place]];
      for (const Index column : slots_) row[column] += *cells++;
    }
  }

  const Mdp& chain_;
  const EliminationTree& tree_;
  std::vector<Index> source_;  ///< By transition, a position.
  Rows entries_;               ///< By position, the transitions whose earlier end it is.
  std::vector<Index> slot_;    ///< By position, its row and column in the square.
  std::vector<Index> slots_;
  Values cells_;
  Values stack_;
  std::vector<Leftover> leftovers_;
};

Elimination::Elimination(const Mdp& chain, EliminationTree tree, Progress& progress) : tree_(std::move(tree)) {
  Workspace workspace(chain, tree_);
  factors_.reserve(tree_.entries);
  for (const Index number : indices_of(tree_.fronts)) {
    const Index pivots = tree_.fronts[number].pivots.size();
    const Square square = workspace.assemble(tree_.fronts[number], borders_);
    for (std::size_t row = 0; row < square.size; ++row) {
      pass_on(square, square[row], std::min<std::size_t>(row, pivots));
      if (row < pivots && normalise(square, row)) cut_short_ = true;
      factors_.insert(factors_.end(), square[row], square[row] + (row < pivots ? square.size : pivots));
      progress.advance(square.size * pivots / 4);
    }
    workspace.leave_over(number, square, pivots);
  }
}

Values Elimination::solve(const Values& rewards) const {
  Values values(tree_.size());
  for (const Index state : indices_of(values)) values[tree_.position[state]] = rewards[state];
  const auto dot = [](const double* weights, const double* known, std::size_t count) {
    return std::inner_product(weights, weights + count, known, 0.0);
  };

  const double* factor = factors_.data();
  for (const Index front : indices_of(tree_.fronts)) {
    const IndexRange pivots = tree_.fronts[front].pivots;
    double* own = values.data() + pivots.first;
    for (const Index row : indices(pivots.size())) {
      own[row] = (own[row] + dot(factor, own, row)) / factor[row];
      factor += pivots.size() + borders_[front].size();
    }
    for (const Index position : borders_[front]) {
      values[position] += dot(factor, own, pivots.size());
      factor += pivots.size();
    }
  }
  for (Index front = count_of(tree_.fronts); front-- > 0;) {
    const IndexRange pivots = tree_.fronts[front].pivots;
    const std::span<const Index> border = borders_[front];
    double* own = values.data() + pivots.first;
    factor -= border.size() * pivots.size();
    for (Index row = pivots.size(); row-- > 0;) {
      factor -= pivots.size() + border.size();
      double sum = 0;
      for (const Index place : indices_of(border)) sum += factor[pivots.size() + place] * values[border[place]];
      own[row] += sum + dot(factor + row + 1, own + row + 1, pivots.size() - row - 1);
    }
  }

  Values by_state(values.size());
  for (const Index state : indices_of(values)) by_state[state] = values[tree_.position[state]];
  return by_state;
}

}  // namespace lcp
