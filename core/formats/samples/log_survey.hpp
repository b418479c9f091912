#pragma once

#include <optional>
#include <vector>

#include "learn/survey.hpp"

namespace lcp {

/// Finds out a world from the rows of a log.
class LogSurveyor {
 public:
  /// A row's fields, as written. Those of columns that the log lacks are absent.
  struct Step {
    std::string state;
    std::string action;
    std::string next;
    std::optional<std::string> labels;
    std::optional<std::string> next_labels;
    std::optional<std::string> cost;
    std::optional<std::string> terminated;
    std::optional<std::string> episode;
    Place place;
  };

  /// These throw `InputError`.
  void add(const Step& step);
  Survey finish(Warnings& warnings) &&;

 private:
  void note_start(const Step& step);
  void note_state(const std::string& name, const std::optional<std::string>& labels, StateFacts facts,
                  const Place& place);

  Survey survey_;
  /// Facts that wait for a row with the state's labels.
  std::map<std::string, std::vector<std::pair<StateFacts, Place>>> unlabelled_;
  std::set<std::string> episodes_;
  std::optional<Step> last_;
  bool last_has_ended_ = false;
};

}  // namespace lcp
