#pragma once

#include <string>
#include <vector>

#include "io/field.hpp"
#include "session/named_counts.hpp"

namespace lcp {

/// Saved samples. Each run or log adds a batch with an id of its own, so merging never counts a sample twice.
struct CountsFile {
  struct Batch {
    std::string id;
    std::vector<NamedCount> counts;
  };

  std::string world;  ///< A fingerprint, so that samples of different worlds are not mixed.
  std::vector<Batch> batches;

  /// Throws `InputError` for another world, and for two different batches with one id.
  void merge(const CountsFile& other);
};

std::string fingerprint(std::string_view text);
std::string fingerprint(const BuiltWorld& built);

/// An object of states, of actions, of successors, of counts.
std::vector<NamedCount> read_counts(const Field& states);
std::string write_counts(const std::vector<NamedCount>& counts);

CountsFile read_counts_file(std::string_view bytes, Warnings& warnings);
std::string write_counts_file(const CountsFile& file);

}  // namespace lcp
