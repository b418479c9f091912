#pragma once

#include <array>
#include <optional>
#include <unordered_map>
#include <vector>

#include "support/index.hpp"
#include "support/numbering.hpp"

namespace lcp {

/// A Boolean function, owned by a `BddPool`. Equal functions have equal handles.
enum class Bdd : Index { zero, one };

struct Literal {
  Index variable;
  bool positive;
};
using Cube = std::vector<Literal>;

/// Reduced ordered binary decision diagrams. Any number but `none` is a variable, and smaller ones are tested first.
/// Recursion is as deep as the number of variables in use, which callers limit.
class BddPool {
 public:
  using Memo = std::unordered_map<Bdd, Bdd>;

  BddPool();

  Bdd variable(Index variable) { return node(variable, Bdd::zero, Bdd::one); }
  Bdd choose(Bdd condition, Bdd then, Bdd otherwise);
  Bdd both(Bdd left, Bdd right) { return choose(left, right, Bdd::zero); }
  Bdd either(Bdd left, Bdd right) { return choose(left, Bdd::one, right); }
  Bdd negate(Bdd function) { return choose(function, Bdd::zero, Bdd::one); }
  bool implies(Bdd premise, Bdd conclusion) { return both(premise, conclusion) == premise; }

  /// The first variable tested; `none` for a constant.
  Index top(Bdd function) const { return nodes_[index_of(function)][0]; }
  /// The function with `variable` fixed, which must not come after its top variable.
  Bdd branch(Bdd function, Index variable, bool value) const {
    return top(function) == variable ? Bdd{nodes_[index_of(function)][value ? 2 : 1]} : function;
  }

  /// Replaces every variable at once. `memo` may be shared among calls with the same replacement.
  template <class Replacement>
  Bdd substitute(Bdd function, const Replacement& replacement, Memo& memo) {
    const Index variable = top(function);
    if (variable == none) return function;
    if (const auto found = memo.find(function); found != memo.end()) return found->second;
    const Bdd condition = replacement(variable);
    const Bdd high = substitute(branch(function, variable, true), replacement, memo);
    const Bdd low = substitute(branch(function, variable, false), replacement, memo);
    return memo[function] = choose(condition, high, low);
  }

  template <class Replacement>
  Bdd substitute(Bdd function, const Replacement& replacement) {
    Memo memo;
    return substitute(function, replacement, memo);
  }

  /// The true variables, in order, of an assignment that satisfies the function. None of them could be false instead,
  /// given those before it. The function must not be zero.
  std::vector<Index> example(Bdd function) const;

  /// The variables that matter, in order.
  std::vector<Index> support(Bdd function) const;

  /// An irredundant sum of products, or nothing if it has more than `most_cubes`.
  std::optional<std::vector<Cube>> cover(Bdd function, std::size_t most_cubes) {
    return cover(function, function, most_cubes);
  }
  /// The same for any function that `lower` implies and that implies `upper`.
  std::optional<std::vector<Cube>> cover(Bdd lower, Bdd upper, std::size_t most_cubes);

 private:
  struct Cover;

  Bdd node(Index variable, Bdd low, Bdd high);
  Bdd cover_between(Bdd lower, Bdd upper, Cover& cover);

  Numbering<std::array<Index, 3>> nodes_;
  std::vector<std::array<Bdd, 4>> recent_choices_;
};

}  // namespace lcp
