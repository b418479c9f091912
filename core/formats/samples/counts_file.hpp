#pragma once

#include <string>
#include <vector>

#include "formats/json/field.hpp"
#include "learn/ledger.hpp"

namespace lcp {

/// Saved samples. Each run or log is a batch with an id of its own, so merging never counts a sample twice.
struct CountsFile {
  std::string world;  ///< A fingerprint, so that samples of different worlds are not mixed.
  std::vector<Batch> batches;

  /// Throws `InputError` if they were drawn in another.
  void require_world(const std::string& expected) const;
};

/// Of the states that the world's own dynamics can reach.
std::string fingerprint(const BuiltWorld& built);

/// An object of states, of actions, of successors, of counts.
std::string write_counts(const std::vector<NamedCount>& counts);

/// The samples in a scenario's `counts` and `logs`.
Ledger read_scenarios_samples(const Field& scenario, Warnings& warnings);
/// An object with those two keys. All batches must be logs.
std::string write_scenarios_samples(const Ledger& ledger);

CountsFile read_counts_file(std::string_view bytes, Warnings& warnings);
std::string write_counts_file(const CountsFile& file);

}  // namespace lcp
