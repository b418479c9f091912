#pragma once

#include <array>
#include <optional>
#include <string>
#include <utility>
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
/// Recursion is as deep as the number of variables in use, which callers limit unless they are in chains.
///
/// The variables from `first_chained` up to twice that come in *chains* of `chain_length`, in which each implies the
/// next. Functions that are equal given that have equal handles, so a counter takes one node whatever its value.
class BddPool {
 public:
  static constexpr Index first_chained = Index{1} << 30U;
  static constexpr Index chain_length = 1024;

  /// The results of an operation.
  class Memo {
   public:
    std::optional<Bdd> find(Bdd function) const;
    /// The function must be new. Returns `result`.
    Bdd add(Bdd function, Bdd result);

   private:
    Numbering<Index> functions_;
    std::vector<Bdd> results_;
  };

  static constexpr std::uint64_t no_budget = ~std::uint64_t{0};

  BddPool();

  /// Limits the work from now on, in steps that each visit a node. Unlike time, they are the same on every machine.
  /// `advice` ends the message of a refusal.
  void set_budget(std::uint64_t steps, std::string advice = {}) {
    steps_left_ = steps;
    advice_ = std::move(advice);
  }
  /// Throws `LimitError` if the budget is used up.
  void spend(std::size_t steps) const;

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
    const bool is_implied = value && is_chained(variable) && (top(function) ^ variable) < chain_length;
    return top(function) == variable || is_implied ? Bdd{nodes_[index_of(function)][value ? 2 : 1]} : function;
  }

  /// Replaces every variable at once. `memo` may be shared among calls with the same replacement.
  template <class Replacement>
  Bdd substitute(Bdd function, const Replacement& replacement, Memo& memo) {
    const Index variable = top(function);
    if (variable == none) return function;
    if (const auto known = memo.find(function)) return *known;
    spend(1);
    const Bdd condition = replacement(variable);
    const Bdd high = substitute(branch(function, variable, true), replacement, memo);
    const Bdd low = substitute(branch(function, variable, false), replacement, memo);
    return memo.add(function, choose(condition, high, low));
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
  /// A variable, and the functions without and with it. Arrays would be compared by a slow call of `memcmp`.
  struct Node : std::array<Index, 3> {
    bool operator==(const Node& other) const {
      return (*this)[0] == other[0] && (*this)[1] == other[1] && (*this)[2] == other[2];
    }
  };

  static bool is_chained(Index variable) { return variable / first_chained == 1; }
  Bdd node(Index variable, Bdd low, Bdd high);
  Bdd cover_between(Bdd lower, Bdd upper, Cover& cover);

  Numbering<Node> nodes_;
  std::vector<std::uint16_t> heights_;  ///< By node: the most chained variables on a path from it.
  std::vector<std::array<Bdd, 4>> recent_choices_;
  mutable std::uint64_t steps_left_ = no_budget;
  std::string advice_;
};

}  // namespace lcp
