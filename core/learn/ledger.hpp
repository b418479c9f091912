#pragma once

#include <optional>

#include "learn/sample_log.hpp"

namespace lcp {

enum class SampleSource : Index {
  unknown,    ///< A run whose file does not say.
  world,      ///< The scenario's own dynamics.
  simulator,  ///< Someone else's program.
  log,
};

/// The samples of one run or one log.
struct Batch {
  std::string id;
  SampleSource source;
  std::vector<NamedCount> counts;
  std::optional<LogMark> log = {};  ///< Absent for a log of which only the counts were kept.
  Survey survey = {};               ///< Empty if the scenario describes the world.
};

/// All samples at hand, each of them once. The program, the page and the library all keep theirs in one of these.
///
/// A run is known by its seed and by what it went on from. A log is known by its place and its first rows, or anywhere
/// by rows that chance would not repeat. So a log that has grown replaces its earlier readings, and short logs that
/// happen to be equal all count.
class Ledger {
 public:
  /// Throws `InputError` for a run that differs from another of the same seed. Warns wherever it has to judge whether
  /// two logs are one.
  void add(Batch batch, Warnings& warnings);
  void add_log(const Log& log, std::string name, std::string folder, Warnings& warnings);

  const std::vector<Batch>& batches() const { return batches_; }
  bool has(SampleSource source) const;
  /// Of all batches. Throws `InputError` if they cannot be of one world.
  Survey survey() const;

  /// The id of the next run with this seed.
  std::string next_id(std::uint64_t seed) const;
  /// What its simulator is seeded with: it must not repeat the draws of a run before it, even one with the same `seed`.
  std::uint64_t next_seed(std::uint64_t seed) const;

 private:
  /// Whether they are readings of the same log.
  bool are_one(const Batch& known, const Batch& fresh, Warnings& warnings);

  std::vector<Batch> batches_;
  bool has_warned_of_equal_logs_ = false;
};

}  // namespace lcp
