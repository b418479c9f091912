#include "model/world.hpp"

#include <algorithm>
#include <utility>

#include "support/error.hpp"
#include "support/text.hpp"

namespace lcp {

double World::smallest_probability() const { return dynamics.probability.least(); }

WorldBuilder::WorldBuilder(std::vector<std::string> labels, const Limits& limits) : limits_(limits) {
  world_.space.alphabet.labels = std::move(labels);
  world_.space.cost = Numbers::coded();
  world_.dynamics.probability = Numbers::coded();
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
  const auto is_before = [](const auto& left, const auto& right) {
    return std::pair(left.state, left.probability) < std::pair(right.state, right.probability);
  };
  if (!std::is_sorted(outcomes_.begin(), outcomes_.end(), is_before))
    std::sort(outcomes_.begin(), outcomes_.end(), is_before);
  for (auto outcome = outcomes_.begin(); outcome != outcomes_.end();) {
    auto [target, probability] = *outcome;
    while (++outcome != outcomes_.end() && outcome->state == target)
      probability = std::min(1.0, probability + outcome->probability);
    dynamics.add_transition(target, probability);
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
  std::vector<Letter>& letter = world_.space.letter;
  if (!letter.empty() && labels == labels_) {
    letter.push_back(letter.back());
  } else {
    labels_ = labels;
    std::sort(labels_.begin(), labels_.end());
    labels_.erase(std::unique(labels_.begin(), labels_.end()), labels_.end());
    letter.push_back(Letter{letters_.number(labels_)});
  }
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
