#include "helpers/generators.hpp"

#include <algorithm>

namespace lcp::testing {

std::string random_task(Random& random, int depth) {
  const auto one_of = [&](const std::vector<std::string>& options) { return options[random.below(count_of(options))]; };
  if (depth == 0 || random.below(10) == 0) {
    return random.below(30) == 0 ? one_of({"true", "false"}) : one_of({"a", "b", "c", "!a", "!b"});
  }
  const std::string operand = "(" + random_task(random, depth - 1) + ")";
  if (random.below(5) < 2)
    return one_of({"!", "X", "F", "G", "F", "G", "GF", "FG", "X[2]", "F[1:2]", "G<=2"}) + operand;
  const std::string op = one_of({"&", "|", "&", "|", "U", "U", "W", "R", "M", "->", "<->", "xor", "U[1:3]"});
  return operand + " " + op + " (" + random_task(random, depth - 1) + ")";
}

std::string random_timed_task(Random& random, int depth) {
  const auto one_of = [&](const std::vector<std::string>& options) { return options[random.below(count_of(options))]; };
  if (depth == 0) return random_task(random, random.below(4) == 0 ? 1 : 0);
  const std::string operand = "(" + random_timed_task(random, depth - 1) + ")";
  const std::string window = one_of({"<=1", "<=2", "<=3", "<=4", "[1:3]", "[2:2]"});
  if (random.below(2) == 0)
    return one_of({"!", "F", "G", "G", "GF", "FG", "F" + window, "F" + window, "G" + window, "G F" + window}) + operand;
  const std::string op = one_of({"&", "&", "&", "|", "->", "xor", "U", "W", "U" + window, "U" + window});
  return operand + " " + op + " (" + random_timed_task(random, depth - 1) + ")";
}

Table random_table(Random& random, const TableShape& shape) {
  Table table{{}, {{0, 1}}};
  for (const Index number : indices(shape.states)) {
    Table::State state{"s" + std::to_string(number), {}, {}};
    for (const char* label : {"a", "b", "c"}) {
      if (random.below(2) == 0) state.labels.emplace_back(label);
    }
    for (const Index action : indices(1 + random.below(shape.most_actions))) {
      std::vector<Weighted<Index>> outcomes;
      double total = 0;
      for (Index left = 1 + random.below(shape.most_outcomes); left > 0; --left) {
        const Index earliest = random.below(4) == 0 ? 0 : number - number % 2;
        const Index target = earliest + random.below(shape.states - earliest);
        outcomes.push_back({target, 1.0 + random.below(4)});
        total += outcomes.back().probability;
      }
      for (auto& outcome : outcomes) outcome.probability /= total;
      state.actions.push_back(
          {"u" + std::to_string(action), shape.costs[random.below(count_of(shape.costs))], outcomes});
    }
    table.states.push_back(state);
  }
  table.states.push_back({"unreachable", {"a", "b", "c"}, {{"rest", 1, {{shape.states, 1}}}}});
  return table;
}

}  // namespace lcp::testing
