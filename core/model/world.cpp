#include "model/world.hpp"

#include <algorithm>
#include <functional>
#include <utility>

#include "support/error.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

/// Ordering by probability too fixes the order of the sums, whatever the library's sort does with ties.
void sort_outcomes(std::span<Weighted<Index>> outcomes) {
  constexpr std::size_t most_to_insert = 8;
  const auto is_before = [](Weighted<Index> left, Weighted<Index> right) {
    return left.state < right.state || (left.state == right.state && left.probability < right.probability);
  };
  if (outcomes.size() > most_to_insert) {
    if (!std::is_sorted(outcomes.begin(), outcomes.end(), is_before))
      std::sort(outcomes.begin(), outcomes.end(), is_before);
    return;
  }
  for (std::size_t sorted = 1; sorted < outcomes.size(); ++sorted) {
    for (std::size_t place = sorted; place > 0 && is_before(outcomes[place], outcomes[place - 1]); --place) {
      std::swap(outcomes[place].state, outcomes[place - 1].state);
      std::swap(outcomes[place].probability, outcomes[place - 1].probability);
    }
  }
}

}  // namespace

double World::smallest_probability() const { return dynamics.probability.least(); }

WorldBuilder::WorldBuilder(std::vector<std::string> labels, const Limits& limits) : limits_(limits) {
  world_.space.alphabet.labels = std::move(labels);
  world_.space.cost = Numbers::coded();
  world_.dynamics.probability = Numbers::coded();
}

void WorldBuilder::add_start(Index state, double probability) {
  world_.space.initial.push_back({WorldState{state}, probability});
}

void WorldBuilder::end_action(double cost) {
  add_action(outcomes_.slice(indices_of(outcomes_)), cost);
  outcomes_.clear();
}

void WorldBuilder::add_action(std::span<Weighted<Index>> outcomes, double cost) {
  Dynamics& dynamics = world_.dynamics;
  sort_outcomes(outcomes);
  if (!outcomes.empty() && outcomes.back().state >= limits_.states) refuse_states("The world", limits_);
  for (auto outcome = outcomes.begin(); outcome != outcomes.end();) {
    auto [target, probability] = *outcome;
    while (++outcome != outcomes.end() && outcome->state == target)
      probability = std::min(1.0, probability + outcome->probability);
    dynamics.add_transition(target, probability);
  }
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
  if (!letter.empty() && std::equal(labels.begin(), labels.end(), labels_.begin(), labels_.end(), std::equal_to())) {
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
