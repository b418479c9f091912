#include "worlds/prism/exploration/local_states.hpp"

#include <algorithm>
#include <utility>

namespace lcp::prism {

void Reading::add(const Guard& guard) {
  for (const Bounds& bounds : guard.bounds) variables.push_back(bounds.variable);
  for (const Term other : guard.others) terms.push_back(other);
}

void Reading::add(const Command& command) {
  add(command.guard);
  for (const Update& update : command.updates) {
    terms.push_back(update.probability);
    for (const Assignment& assignment : update.assignments) {
      variables.push_back(assignment.variable);  // Its old value decides which bits flip.
      terms.push_back(assignment.value);
    }
  }
}

std::vector<Index> Reading::all_variables(const Code& code) const {
  std::vector<Index> all = code.variables_in(terms);
  for (const Index variable : variables) all.push_back(variable);
  std::sort(all.begin(), all.end());
  all.erase(std::unique(all.begin(), all.end()), all.end());
  return all;
}

LocalStates::LocalStates(std::vector<Index> variables, const Packing& packing)
    : variables_(std::move(variables)), has_all_variables_(variables_.size() == packing.variable_count()) {
  for (const Index variable : variables_) {
    const Packing::Field& field = packing.field(variable);
    if (masks_.empty() || masks_.back().word != field.word) masks_.push_back({field.word, 0});
    masks_.back().bits |= field.mask << field.shift;
  }
  key_.resize(masks_.size());
  constexpr double free_slots_per_state = 3;  // They are few, and each is looked up again and again.
  seen_ = PackedStates(count_of(masks_), free_slots_per_state);
  if (masks_.size() == 1 && !has_all_variables_) recent_.resize(std::size_t{1} << bits_of_recent);
}

Index LocalStates::look_up(const Word* packed) {
  if (has_all_variables_) return count_++;
  for (const Index part : indices_of(masks_)) key_[part] = packed[masks_[part].word] & masks_[part].bits;
  return seen_.number(key_.data());
}

void LocalStates::clear() {
  seen_.clear();
  std::fill(recent_.begin(), recent_.end(), Recent());
  count_ = 0;
}

}  // namespace lcp::prism
