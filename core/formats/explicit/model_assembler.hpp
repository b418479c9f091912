#pragma once

#include <map>
#include <optional>

#include "formats/lines.hpp"
#include "support/numbering.hpp"
#include "worlds/explicit_model.hpp"

namespace lcp {

/// What the readers of explicit models share: it takes the choices in order, and checks them.
class ModelAssembler {
 public:
  explicit ModelAssembler(Warnings& warnings) : warnings_(warnings) {}

  ExplicitModel model;

  /// A file of `bytes` cannot speak of more states than that, and none are set aside for one that claims to.
  void set_state_count(std::string_view word, const Lines& lines, std::size_t bytes);
  void set_state_count(Index count) { state_count_ = count; }
  Index state_count() const { return state_count_; }
  Index read_state(std::string_view word, const Lines& lines) const;
  static double read_value(std::string_view word, const Lines& lines);

  /// Ends the choice before it. States that are skipped are deadlocks. An empty name gives the choice's number.
  void begin_choice(Index state, std::string_view name, const Lines& lines);
  void add_transition(Index target, double probability, const Lines& lines);
  void end_transitions();

  ExplicitModel::Label& label(std::string_view name, const Lines& lines);
  /// Returns false, and changes nothing, unless the states so far have distinct values under distinct plain names.
  bool set_variables(std::vector<ExplicitModel::Variable> variables, std::vector<double> values);

  /// Without variables, a state's number is `x`, as in PRISM. Without the label "init", state 0 is initial.
  ExplicitModel finish() &&;

 private:
  void end_choice();

  Warnings& warnings_;
  Index state_count_ = 0;
  bool has_open_choice_ = false;
  Lines choice_line_{""};
  bool has_scaled_ = false;
  std::map<std::string, Index, std::less<>> action_numbers_;
};

/// `true`, `false` or a 32-bit integer. Nothing for any other text.
std::optional<double> read_variable_value(std::string_view word);

}  // namespace lcp
