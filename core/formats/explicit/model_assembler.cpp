#include "formats/explicit/model_assembler.hpp"

#include <cctype>
#include <cmath>
#include <numeric>
#include <set>
#include <utility>

#include "support/limits.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

bool is_plain_name(const std::string& name) {
  const auto is_plain = [](unsigned char character) { return std::isalnum(character) != 0 || character == '_'; };
  return !name.empty() && std::isdigit(static_cast<unsigned char>(name[0])) == 0 &&
         std::all_of(name.begin(), name.end(), is_plain);
}

}  // namespace

void ModelAssembler::set_state_count(std::string_view word, const Lines& lines, std::size_t bytes) {
  const std::optional<std::uint64_t> count = read_whole_number(word);
  if (count.value_or(0) == 0)
    lines.fail_at(word, "The number of states must be 1 or more, not " + in_quotes(word) + ".");
  if (*count > std::min(bytes, limit::highest_limit))
    lines.fail_at(word, "The file is too short for " + std::string(word) + " states. Was it cut off?");
  state_count_ = static_cast<Index>(*count);
}

Index ModelAssembler::read_state(std::string_view word, const Lines& lines) const {
  const std::optional<std::uint64_t> state = read_whole_number(word);
  if (state && *state < state_count_) return static_cast<Index>(*state);
  lines.fail_at(
      word, "Expected a state from 0 to " + std::to_string(state_count_ - 1) + ", but found " + in_quotes(word) + ".");
}

double ModelAssembler::read_value(std::string_view word, const Lines& lines) {
  if (const std::optional<double> value = read_number(word)) return *value;
  lines.fail_at(word, word.starts_with("[") ? "Intervals cannot be read, only exact numbers."
                                            : "Expected a number, but found " + in_quotes(word) + ".");
}

void ModelAssembler::begin_choice(Index state, std::string_view name, const Lines& lines) {
  end_choice();
  Mdp& mdp = model.mdp;
  if (state < mdp.state_count()) lines.fail("The states must come in ascending order.");
  while (mdp.state_count() < state) mdp.end_state();
  const Index number = mdp.choice_count() - mdp.first_choice.back();
  if (model.is_markov_chain && number > 0) lines.fail("A state of a Markov chain has just one choice.");
  const std::string shown = model.is_markov_chain ? "step" : name.empty() ? std::to_string(number) : std::string(name);
  const auto [entry, is_new] = action_numbers_.emplace(shown, count_of(model.action_names));
  if (is_new) model.action_names.push_back(shown);
  model.action_of_choice.push_back(entry->second);
  has_open_choice_ = true;
  choice_line_ = lines;
}

void ModelAssembler::add_transition(Index target, double probability, const Lines& lines) {
  if (!has_open_choice_) lines.fail("This transition belongs to no action.");
  if (probability < 0) lines.fail("A probability cannot be " + format_number(probability) + ".");
  if (probability > 0) model.mdp.add_transition(target, probability);
}

void ModelAssembler::end_choice() {
  if (!std::exchange(has_open_choice_, false)) return;
  std::vector<double>& probabilities = model.mdp.probability.edit();
  const auto first = probabilities.begin() + model.mdp.first_transition.back();
  const double sum = std::accumulate(first, probabilities.end(), 0.0);
  const std::string summing = "The probabilities of the choice that begins here sum to ";
  if (!(std::abs(sum - 1) <= probability_sum_tolerance))
    choice_line_.fail(summing + format_number(sum, 10) + ", not 1. Rates, as of a CTMC, cannot be read.");
  if (std::abs(sum - 1) > unmentioned_scaling && !std::exchange(has_scaled_, true)) {
    warnings_.push_back(
        {summing + format_number(sum, 12) + ". Here and wherever a sum is as close, they are scaled to 1.",
         choice_line_.place()});
  }
  std::for_each(first, probabilities.end(), [&](double& probability) { probability /= sum; });
  model.mdp.end_choice(0);
}

void ModelAssembler::end_transitions() {
  end_choice();
  while (model.mdp.state_count() < state_count_) model.mdp.end_state();
}

ExplicitModel::Label& ModelAssembler::label(std::string_view name, const Lines& lines) {
  for (ExplicitModel::Label& known : model.labels) {
    if (known.name == name) return known;
  }
  if (model.labels.size() == limit::explicit_names)
    throw LimitError({"A model may have at most " + format_count(limit::explicit_names) + " labels.", lines.place()});
  model.labels.push_back({std::string(name)});
  return model.labels.back();
}

bool ModelAssembler::set_variables(std::vector<ExplicitModel::Variable> variables, std::vector<double> values) {
  std::set<std::string> names;
  for (const ExplicitModel::Variable& variable : variables) {
    if (!is_plain_name(variable.name) || !names.insert(variable.name).second) return false;
  }
  if (variables.empty() || values.size() != std::uint64_t{state_count_} * variables.size()) return false;
  Numbering<std::vector<std::int32_t>> valuations;
  for (auto first = values.begin(); first != values.end(); first += std::ssize(variables))
    valuations.number({first, first + std::ssize(variables)});
  if (valuations.size() != state_count_) return false;
  model.variables = std::move(variables);
  model.values = std::move(values);
  return true;
}

ExplicitModel ModelAssembler::finish() && {
  if (model.variables.empty()) {
    model.variables = {{"x", false}};
    model.values.resize(state_count_);
    std::iota(model.values.begin(), model.values.end(), 0);
  }
  std::vector<Index>& starts = label("init", Lines("")).states;
  if (starts.empty()) {
    starts = {0};
    warnings_.push_back({"No state has the label 'init', so the model starts in state 0."});
  }
  return std::move(model);
}

std::optional<double> read_variable_value(std::string_view word) {
  if (word == "true" || word == "false") return word == "true" ? 1 : 0;
  const std::optional<std::uint64_t> size = read_whole_number(word.substr(word.starts_with("-") ? 1 : 0));
  if (!size || *size > std::numeric_limits<std::int32_t>::max()) return std::nullopt;
  return static_cast<double>(*size) * (word.starts_with("-") ? -1 : 1);
}

}  // namespace lcp
