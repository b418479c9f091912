#pragma once

#include <string>
#include <utility>

#include "worlds/world_description.hpp"

namespace lcp {

/// A world in the PRISM language.
class PrismWorld final : public WorldDescription {
 public:
  /// `path` is for errors: the key that holds the source, or nothing if it is a file of its own.
  explicit PrismWorld(std::string source, std::string path = {}) : source_(std::move(source)), path_(std::move(path)) {}

  std::unique_ptr<WorldGenerator> generator(const WorldParameters& parameters) const override;
  bool takes_parameters() const override { return true; }

 private:
  std::string source_;
  std::string path_;
};

}  // namespace lcp
