#pragma once

#include <span>
#include <vector>

#include "support/index.hpp"
#include "worlds/prism/declarations.hpp"

namespace lcp::prism {

/// A compiled expression, owned by a `Code`.
enum class Term : Index {};

/// The values of a state's variables. Booleans are 0 and 1, and integers are exact.
using Valuation = std::vector<double>;

/// An expression has no value, as with mod(x, 0).
struct Fault {
  const char* message;
};

struct Bounds {
  Index variable;
  double least;
  double most;

  bool admit(const Valuation& values) const { return values[variable] >= least && values[variable] <= most; }
};

/// A condition split into bounds on variables, which are quick to test and to index, and the rest.
struct Guard {
  std::vector<Bounds> bounds;
  std::vector<Term> others;
  Span span;
};

/// Typed expressions whose names are resolved and whose constant parts are computed.
class Code {
 public:
  Term constant(double value, Type type);
  Term variable(Index variable, Type type);
  /// The operands' types must suit the operator.
  Term apply(Op op, Type type, std::vector<Term> operands);

  Type type(Term term) const { return (*this)[term].type; }
  bool is_constant(Term term) const { return (*this)[term].op == Op::real; }
  Index height(Term term) const { return (*this)[term].height; }
  /// The most operations in one evaluation. Formulas can make it exponential in the length of a model.
  double work(Term term) const { return (*this)[term].work; }
  /// How many of the variables, in order, decide the term.
  Index variables_needed(Term term) const { return (*this)[term].variables_needed; }

  Index size() const { return count_of(nodes_); }
  /// Those that the terms read, perhaps with repeats.
  std::vector<Index> variables_in(const std::vector<Term>& terms) const;

  /// Throws `Fault`.
  double evaluate(Term term, const Valuation& values) const {
    const Node& node = (*this)[term];
    return node.op == Op::real ? node.least : node.op == Op::variable ? values[node.variable] : compute(node, values);
  }
  bool holds(const Guard& guard, const Valuation& values) const;

  Guard guard(Term condition, Span span) const;

 private:
  struct Node {
    Op op;
    Type type;
    Index variable = none;
    double least = 0;  ///< Also a constant's value.
    double most = 0;
    IndexRange operands = {0, 0};
    Index height = 1;
    Index variables_needed = 0;
    double work = 1;
    Index negation = none;  ///< A term, so that the guards `!formula` share one.
  };

  const Node& operator[](Term term) const { return nodes_[index_of(term)]; }
  Term add(Node node);
  Term within(Bounds bounds);
  std::optional<Bounds> as_bounds(Op op, const std::vector<Term>& operands) const;
  double compute(const Node& node, const Valuation& values) const;
  void split(Term condition, Guard& guard) const;

  std::vector<Node> nodes_;
  std::vector<Term> operands_;
};

}  // namespace lcp::prism
