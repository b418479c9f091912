#include "worlds/world_description.hpp"

#include "ltl/parser.hpp"
#include "worlds/prism/tasks.hpp"

namespace lcp {
namespace {

class PlainGenerator final : public WorldGenerator {
 public:
  explicit PlainGenerator(const PlainWorldDescription& description) : description_(description) {}

  Vocabulary vocabulary() override {
    return {description_.labels(), {}, [this](std::string_view word) { return description_.lookalike(word); }};
  }
  BuiltWorld build(StateSet states, const std::vector<std::string>& /*atoms*/, const Limits& limits, Progress& progress,
                   Warnings& /*warnings*/) override {
    return description_.build(states, limits, progress);
  }

 private:
  const PlainWorldDescription& description_;
};

}  // namespace

// A task may be written in PRISM's property language whatever the kind of its world.
Syntax WorldGenerator::parse_spec(std::string_view spec, const Vocabulary& vocabulary) {
  return prism::looks_like_property(spec) ? parse_property(spec, vocabulary) : parse_task(spec, vocabulary);
}

Syntax WorldGenerator::parse_property(std::string_view text, const Vocabulary& vocabulary) {
  return prism::parse_property(text, vocabulary, nullptr);
}

std::unique_ptr<WorldGenerator> PlainWorldDescription::generator(const WorldParameters& /*parameters*/) const {
  return std::make_unique<PlainGenerator>(*this);
}

}  // namespace lcp
