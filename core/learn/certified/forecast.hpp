#pragma once

#include "learn/certified/proof/proof.hpp"

namespace lcp {

/// Tells when sampling on is hopeless. Each time that the samples have grown tenfold, it works out the bounds that the
/// present estimate would give with all the samples that can ever be drawn. It only steers.
class Forecast {
 public:
  Forecast(const LearningProblem& problem, const Confidence& confidence) : problem_(problem), confidence_(confidence) {}

  /// Why to give up, if two forecasts in a row have left the bounds open; else nothing.
  std::optional<std::string> reason_to_stop(const std::vector<Index>& pairs_in_play, Progress& progress);

 private:
  Counts counts_at_the_limit() const;

  const LearningProblem& problem_;
  const Confidence& confidence_;
  double samples_at_last_look_ = 0;
  bool was_hopeless_ = false;
};

}  // namespace lcp
