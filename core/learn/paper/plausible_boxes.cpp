#include "learn/paper/plausible_boxes.hpp"

namespace lcp {

Boxes plausible_boxes(const Mdp& mdp, const std::vector<Index>& pairs, const Counts& counts, const Bernstein& bounds,
                      std::optional<double> beta) {
  Boxes boxes{Values(mdp.target.size(), 1), Values(mdp.target.size(), 1)};
  for (const Index choice : indices(mdp.choice_count())) {
    const IndexRange row = mdp.transitions(choice);
    if (row.size() == 1) continue;
    const auto samples = static_cast<double>(counts.samples(pairs[choice]));
    const auto fill = [&](double least) {
      double lower_sum = 0;
      double upper_sum = 0;
      bool ordered = true;
      for (const Index transition : row) {
        const double frequency =
            static_cast<double>(counts.outcomes(pairs[choice])[transition - row.first].count) / samples;
        const double radius = beta ? bounds.radius(frequency, samples) : 0;
        lower_sum += boxes.lower[transition] = std::max(least, frequency - radius);
        upper_sum += boxes.upper[transition] = std::min(1 - least, frequency + radius);
        ordered = ordered && boxes.lower[transition] <= boxes.upper[transition];
      }
      constexpr double rounding = 1e-12;
      return ordered && lower_sum <= 1 + rounding && upper_sum >= 1 - rounding;
    };
    // If the counts contradict beta the box is empty. One around the frequencies never is.
    if (!beta || !fill(*beta)) fill(beta ? 1 / samples : 0);
  }
  return boxes;
}

}  // namespace lcp
