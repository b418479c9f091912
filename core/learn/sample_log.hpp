#pragma once

#include <array>
#include <map>

#include "learn/named_counts.hpp"
#include "learn/survey.hpp"

namespace lcp {

/// A log of steps. Its rows keep their order, by which it is known again when it has grown.
struct Log {
  struct Row {
    Index entry;  ///< In `counts`.
    std::uint64_t count;
  };

  std::vector<NamedCount> counts;
  std::vector<Row> rows;
  Survey survey = {};
};

/// What is kept of a log to know it again.
struct LogMark {
  std::string name;
  std::string folder;  ///< A fingerprint of its path. Empty in the page, which is not told.
  std::uint64_t rows = 0;
  std::vector<std::string> digests = {};   ///< Of the first 1, 2, 4, ... rows, and last of all rows.
  std::vector<std::string> replaces = {};  ///< The batches that were earlier readings of it.

  bool is_in_place_of(const LogMark& other) const {
    return name == other.name && (folder == other.folder || folder.empty() || other.folder.empty());
  }
  /// As far as the digests tell: for over half of the shorter one's rows.
  bool begins_like(const LogMark& other) const;
};

LogMark mark_of(const Log& log, std::string name, std::string folder);

/// By state, action and next state, without zeros.
using Tally = std::map<std::array<std::string, 3>, std::uint64_t>;

Tally tally_of(const std::vector<NamedCount>& counts);
std::uint64_t total_of(const Tally& tally);
/// Whether `whole` has each transition at least as often.
bool includes(const Tally& whole, const Tally& part);
/// Whether some first rows of the log are just these samples.
bool begins_with(const Log& log, const Tally& samples);
/// Whether the outcomes of a log with so many rows vary too much for another log to repeat them by chance.
bool is_unrepeatable(const Tally& tally, std::uint64_t rows);

}  // namespace lcp
