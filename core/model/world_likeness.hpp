#pragma once

#include "model/world.hpp"

namespace lcp {

/// How a world differs from the one that it was edited from.
struct WorldEdit {
  std::vector<Index> earlier;  ///< By state, its number before, or `none`.
  std::vector<Index> changed;  ///< The states that are new, or whose actions have other costs, outcomes or labels.
};

/// Enough of a world to tell which of its states an edit has changed. It compares hashes, so it is not for proofs.
class WorldLikeness {
 public:
  /// `keys` are by state: distinct numbers that an edit leaves alone.
  WorldLikeness(const World& world, const std::vector<std::uint64_t>& keys);

  WorldEdit since(const WorldLikeness& before) const;

 private:
  RunNumbering keys_;
  std::vector<std::uint64_t> hashes_;
};

}  // namespace lcp
