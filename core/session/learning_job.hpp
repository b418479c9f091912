#pragma once

#include "session/answer.hpp"
#include "session/discovery.hpp"

namespace lcp {

/// One run of learning: the scenario's samples at hand, what they allow to be assumed, and the new ones.
///
/// Samples from a log or an outside simulator are *foreign*. The scenario's own probabilities say nothing about them,
/// so those then give neither beta nor the states that can be reached.
class LearningJob {
 public:
  using Observer = std::function<void(const Question&, const Counts&, const Learned&)>;

  /// `source` is where new samples come from: `world` or `simulator`.
  LearningJob(Scenario scenario, SampleSource source, const Limits& limits, Progress& progress);
  LearningJob(const LearningJob&) = delete;
  LearningJob& operator=(const LearningJob&) = delete;

  const Question& question() const { return question_; }
  /// For the simulator.
  std::uint64_t seed() const { return scenario_.samples.next_seed(scenario_.learning.seed); }

  /// Learns, and then judges the policy by the best means that the world offers. Call it once.
  Answer learn(Simulator& simulator, const Observer& observe = {}, LearningWitness* witness = nullptr);
  /// The same in episodes, from an outside simulator that names its states through `meet`.
  Answer learn(Environment& environment, const Observer& observe = {});

  bool learns_in_episodes() const;
  /// The state that a reset or a step has led to. `facts` are needed if the scenario does not describe the world.
  /// Throws `InputError` about `place`.
  WorldState meet(const std::string& name, const std::optional<StateFacts>& facts, bool is_start, const Place& place);

  /// These also serve after `learn` has thrown.
  std::uint64_t samples() const { return counts_.total(); }
  bool has_new_samples() const { return counts_.total() > at_hand_.total() || counts_.resets() > at_hand_.resets(); }
  std::vector<Batch> batches() const;

 private:
  void begin_discovery();
  void count_samples_at_hand();
  bool own_dynamics_rule_samples_out() const;
  LearnOptions options(const Simulator& simulator) const;
  std::string obstacle(const LearnOptions& options) const;
  Answer learn(Simulator& simulator, Environment* environment, const Observer& observe, LearningWitness* witness);
  Answer judge(Learning learning, Simulator& simulator, Environment* environment);
  Survey new_survey() const;

  Scenario scenario_;
  SampleSource source_;
  Limits limits_;
  Progress& progress_;
  bool is_foreign_;
  Question question_;
  Counts at_hand_;
  Counts counts_;
  std::optional<Discovery> discovery_;  ///< Of a world that is not known beforehand.
  /// Of one that is, in episodes.
  std::optional<NameIndex> names_;
  Survey replies_;
};

/// From the world's own simulator and the scenario's samples.
Answer learn(const Scenario& scenario, const Limits& limits, Progress& progress,
             const LearningJob::Observer& observe = {});

}  // namespace lcp
