#include "helpers/lasso.hpp"

#include <algorithm>

namespace lcp::testing {
namespace {

using Truth = std::vector<bool>;

Truth negated(Truth truth) {
  truth.flip();
  return truth;
}

/// `right` holds at a step within the window, and `left` at all steps before it.
Truth until(const Lasso& word, const Truth& left, const Truth& right, std::optional<TimeWindow> bound) {
  const TimeWindow window = bound.value_or(TimeWindow{0, count_of(word.letters)});
  Truth truth(word.letters.size(), false);
  for (const Index start : indices_of(truth)) {
    Index position = start;
    for (Index step = 0; step <= window.last; ++step, position = word.next(position)) {
      if (step >= window.first && right[position]) truth[start] = true;
      if (!left[position]) break;
    }
  }
  return truth;
}

template <class Holds>
Truth pointwise(const Lasso& word, Holds holds) {
  Truth truth;
  for (const Index position : indices_of(word.letters)) truth.push_back(holds(position));
  return truth;
}

Truth truth_of(const Lasso& word, const Syntax& task) {
  std::vector<Truth> parts;
  for (const Syntax& operand : task.operands) parts.push_back(truth_of(word, operand));
  Truth always(word.letters.size(), true);
  const auto count_at = [&](Index at) {
    return static_cast<std::size_t>(
        std::count_if(parts.begin(), parts.end(), [&](const Truth& part) { return part[at]; }));
  };
  const auto both = [&](const Truth& left, const Truth& right) {
    return pointwise(word, [&](Index at) { return left[at] && right[at]; });
  };
  switch (task.op) {
    case Operator::falsity: return negated(always);
    case Operator::truth: return always;
    case Operator::label:
      return pointwise(word, [&](Index at) { return ((word.letters[at] >> (task.label[0] - 'a')) & 1U) != 0; });
    case Operator::negation: return negated(parts[0]);
    case Operator::next: return until(word, always, parts[0], task.window.value_or(TimeWindow{1, 1}));
    case Operator::eventually: return until(word, always, parts[0], task.window);
    case Operator::always: return negated(until(word, always, negated(parts[0]), task.window));
    case Operator::until: return until(word, parts[0], parts[1], task.window);
    case Operator::release: return negated(until(word, negated(parts[0]), negated(parts[1]), {}));
    case Operator::strong_release: return until(word, parts[1], both(parts[0], parts[1]), {});
    case Operator::weak_until:
      return negated(until(word, negated(parts[1]), both(negated(parts[0]), negated(parts[1])), {}));
    case Operator::conjunction: return pointwise(word, [&](Index at) { return count_at(at) == parts.size(); });
    case Operator::disjunction: return pointwise(word, [&](Index at) { return count_at(at) > 0; });
    case Operator::exclusive_or: return pointwise(word, [&](Index at) { return count_at(at) == 1; });
    case Operator::equivalence: return pointwise(word, [&](Index at) { return count_at(at) != 1; });
    case Operator::implication: return negated(both(parts[0], negated(parts[1])));
  }
  return {};
}

}  // namespace

Lasso random_lasso(Random& random) {
  Lasso word{{}, random.below(4)};
  for (Index left = word.loop_start + 1 + random.below(4); left > 0; --left) word.letters.push_back(random.below(8));
  return word;
}

bool satisfies(const Lasso& word, const Syntax& task, Index position) { return truth_of(word, task)[position]; }

}  // namespace lcp::testing
