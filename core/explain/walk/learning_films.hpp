#pragma once

#include "explain/walk/recording.hpp"
#include "learn/witness.hpp"

namespace lcp {

/// Records a learner. The certified method's films, and any method's samples, have a frame for each recorded round.
class LearningFilmer final : public LearningWitness {
 public:
  /// It refers to all its arguments.
  LearningFilmer(const BuiltWorld& built, const Automaton& automaton, const Limits& limits, Recording& recording,
                 Progress& progress)
      : built_(built), automaton_(automaton), limits_(limits), recording_(recording), progress_(progress) {}

  void see_round(const Learned& learned, const Counts& counts, const Product& product,
                 const RoundProof* proof) override;
  void see_product(const Product& product, const Mask& reachable) override;
  void see_samples(const Counts& counts, const PairIntervals& intervals) override;
  void see_recurrent(const Product& product, const EndComponents& accepting, const Values& gains,
                     const Strategy& greedy) override;
  void see_sweep(const Product& product, Index sweeps, bool is_last, const Values& values,
                 const Strategy& greedy) override;
  void see_result(const Learned& learned, const Counts& counts) override;

  /// The world that the counts showed in the end.
  Dynamics take_estimate() { return std::move(estimate_); }

 private:
  void add_round(const Counts& counts, const PairIntervals& intervals);
  void add_to_round(Film film, Frame frame);

  const BuiltWorld& built_;
  const Automaton& automaton_;
  const Limits& limits_;
  Recording& recording_;
  Progress& progress_;
  FrameSchedule round_schedule_{200};
  FrameSchedule sweep_schedule_{32};
  Index rounds_seen_ = 0;
  bool last_is_spare_ = false;  ///< Whether the last round is kept only until another comes.
  /// By pair, as of the last recorded round and of the one before it.
  std::vector<std::uint64_t> last_samples_;
  std::vector<std::uint64_t> earlier_samples_;
  Mask reachable_;
  Dynamics estimate_;
};

}  // namespace lcp
