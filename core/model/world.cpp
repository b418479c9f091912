#include "model/world.hpp"

#include <algorithm>
#include <utility>

#include "support/error.hpp"
#include "support/text.hpp"

namespace lcp {

double World::smallest_probability() const {
  return *std::min_element(dynamics.probability.begin(), dynamics.probability.end());
}

WorldBuilder::WorldBuilder(std::vector<std::string> labels, const Limits& limits) : limits_(limits) {
  world_.space.alphabet.labels = std::move(labels);
}

void WorldBuilder::add_start(Index state, double probability) {
  world_.space.initial.push_back({WorldState{state}, probability});
}

void WorldBuilder::add_outcome(Index target, double probability) {
  if (target >= limits_.states) refuse_states("The world", limits_);
  if (probability > 0) outcomes_.push_back({target, probability});
}

void WorldBuilder::end_action(double cost) {
  Dynamics& dynamics = world_.dynamics;
  // Ordering by probability too fixes the order of the sums, whatever the library's sort does with ties.
  std::sort(outcomes_.begin(), outcomes_.end(), [](const auto& left, const auto& right) {
    return std::pair(left.state, left.probability) < std::pair(right.state, right.probability);
  });
  Index previous = none;
  for (const auto [target, probability] : outcomes_) {
    if (target == previous) {
      dynamics.probability.back() = std::min(1.0, dynamics.probability.back() + probability);
    } else {
      dynamics.add_transition(target, probability);
    }
    previous = target;
  }
  outcomes_.clear();
  dynamics.end_pair();
  world_.space.cost.push_back(cost);
  if (dynamics.target.size() > limits_.transitions()) refuse_transitions("The world", limits_);
}

void WorldBuilder::repeat_action(Index pair, double cost) {
  world_.dynamics.repeat_pair(pair);
  world_.space.cost.push_back(cost);
}

void WorldBuilder::end_state(const std::vector<Index>& labels) {
  labels_ = labels;
  std::sort(labels_.begin(), labels_.end());
  labels_.erase(std::unique(labels_.begin(), labels_.end()), labels_.end());
  world_.space.letter.push_back(Letter{letters_.number(labels_)});
  world_.space.first_pair.push_back(pair_count());
}

World WorldBuilder::finish() && {
  for (const Index letter : indices(letters_.size())) world_.space.alphabet.letters.push_back(letters_[letter]);

  return std::move(world_);
}

void refuse_states(const std::string& what, const Limits& limits) {
  throw LimitError(
      {what + " has more than " + format_count(static_cast<double>(limits.states)) +
           " states. (On a grid, each mover multiplies them by the number of cells, and each pickup by 2.) "
           "On the command line, --max-states raises the limit.",
       {"world"}});
}

void refuse_transitions(const std::string& what, const Limits& limits) {
  throw LimitError({what + " has more than " + format_count(static_cast<double>(limits.transitions())) +
                        " transitions between its states. On the command line, --max-states raises the limit.",
                    {"world"}});
}

}  // namespace lcp
