#include "worlds/prism/exploration/local_behaviour.hpp"

#include <cmath>

#include "support/text.hpp"
#include "worlds/explicit_model.hpp"

namespace lcp::prism {
namespace {

/// 1 - 0.9 - 0.1 is not quite 0, and a sum of many is not quite 1.
constexpr double rounding_of_probability = 1e-15;
constexpr double rounding_of_sum = 1e-14;

}  // namespace

LocalBehaviour::LocalBehaviour(const Program& program, const PrismInfo& info)
    : program_(program),
      info_(info),
      code_(program.model.scope.code()),
      label_states_(program.label_variables, info.packing),
      values_(info.declared.size()),
      computed_(code_.size()) {
  for (const Program::IndexedModule& indexed : program.modules) modules_.push_back({indexed.local_states});
}

void LocalBehaviour::forget() {
  for (ModuleMemory& memory : modules_) {
    memory.local_states.clear();
    memory.offers.clear();
  }
  enabled_.clear();
  probabilities_.clear();
  flips_.clear();
  label_states_.clear();
  labels_ = Rows();
  remembered_words_ = 0;
}

const Valuation& LocalBehaviour::values_of(const std::vector<Index>& variables) {
  if (std::exchange(unpacked_, &variables) == &variables) return values_;
  for (const Index variable : variables) values_[variable] = info_.packing.value(packed_, variable);
  return values_;
}

double LocalBehaviour::evaluate(Term term, Span place) {
  Computed& computed = computed_[index_of(term)];
  try {
    if (computed.visit != visit_) computed = {visit_, code_.evaluate(term, values_)};
  } catch (const Fault& fault) {
    throw InputError(in_this_state(fault.message, place));
  }
  return computed.value;
}

bool LocalBehaviour::holds(const Guard& guard) {
  for (const Bounds& bounds : guard.bounds) {
    if (!bounds.admit(values_)) return false;
  }
  for (const Term other : guard.others) {
    if (evaluate(other, guard.span) == 0) return false;
  }
  return true;
}

LocalBehaviour::Offer LocalBehaviour::add_offer(Index owner) {
  const Program::IndexedModule& indexed = program_.modules[owner];
  Offer offer{{count_of(enabled_), 0}, indexed.known_actions & ~bit_of(0)};
  for (const Index place : indexed.guards.candidates(values_of(indexed.local_states.variables()))) {
    const Command& command = indexed.commands[place];
    if (!holds(command.guard)) continue;
    const Index action = command.action;
    const Index name = action == 0 ? indexed.first_name + place : program_.participants[action] == 1 ? action : none;
    enabled_.push_back({&command, action, name, owner});
    offer.blocked &= ~bit_of(action);
  }
  offer.enabled.last = count_of(enabled_);
  remembered_words_ += 4 * (offer.enabled.size() + std::size_t{1}) + info_.packing.width();
  modules_[owner].offers.push_back(offer);
  return offer;
}

IndexRange LocalBehaviour::find_branches(const Enabled& enabled) {
  values_of(program_.modules[enabled.owner].local_states.variables());
  const Span place = enabled.command->guard.span;
  const Index width = info_.packing.width();
  const Index first = count_of(probabilities_);
  double sum = 0;
  for (const Update& update : enabled.command->updates) {
    const double probability = evaluate(update.probability, place);
    if (!(probability >= -rounding_of_probability))
      throw InputError(in_this_state("A probability of this command is " + format_number(probability), place));
    if (probability <= 0) continue;
    sum += probability;
    probabilities_.push_back(probability);
    for (Index word = 0; word < width; ++word) flips_.push_back(0);
    for (const Assignment& assignment : update.assignments) assign(assignment, &flips_[flips_.size() - width]);
    remembered_words_ += 1 + width;
  }
  const IndexRange branches{first, count_of(probabilities_)};
  if (std::abs(sum - 1) < rounding_of_sum) return branches;
  const std::string about_sum = "The probabilities of this command sum to ";
  if (!(std::abs(sum - 1) <= probability_sum_tolerance))
    throw InputError(in_this_state(about_sum + format_number(sum, 10) + ", not 1", place));
  if (std::abs(sum - 1) > unmentioned_scaling && !warning_) {
    warning_ = {about_sum + format_number(sum, 12) + ". Here and wherever a sum is as close, they are scaled to 1.",
                program_.model.source.place_of(place)};
  }
  for (const Index branch : branches) probabilities_[branch] /= sum;
  return branches;
}

void LocalBehaviour::assign(const Assignment& assignment, Word* flips) {
  const double value = evaluate(assignment.value, assignment.span);
  const Variable& variable = info_.declared[assignment.variable];
  if (value < variable.least || value > variable.most) {
    throw InputError(in_this_state("This update sets " + variable.name + " to " + format_number(value, 16) +
                                       ", outside its range [" + format_number(variable.least, 16) + ".." +
                                       format_number(variable.most, 16) + "]",
                                   assignment.span));
  }
  info_.packing.flip(flips, assignment.variable, values_[assignment.variable], value);
}

void LocalBehaviour::add_labels() {
  values_of(program_.label_variables);
  for (const Index label : indices_of(program_.labels)) {
    const bool is_built_in = label == program_.initial_label || label == program_.deadlock_label;
    if (!is_built_in && holds(program_.labels[label])) labels_.add(label);
  }
  labels_.end_row();
  remembered_words_ += 2 + labels_[labels_.size() - 1].size() + info_.packing.width();
}

// A task's conditions stand nowhere in the model.
Diagnostic LocalBehaviour::in_this_state(const std::string& message, Span place) const {
  return {message + ", in the state " + info_.name_of(packed_) + ".",
          place.end == 0 ? Place{"spec"} : program_.model.source.place_of(place)};
}

}  // namespace lcp::prism
