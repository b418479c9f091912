#include "worlds/world_description.hpp"

#include "ltl/parser.hpp"
#include "worlds/prism/properties/property_reader.hpp"

namespace lcp {
namespace {

class PlainGenerator final : public WorldGenerator {
 public:
  PlainGenerator(const PlainWorldDescription& description, const WorldParameters& parameters)
      : description_(description),
        property_files_(parameters.property_files),
        scope_(property_files_.after({}), parameters.constants) {}

  Vocabulary vocabulary() override {
    return {description_.labels(),
            {},
            [this](std::string_view word) { return description_.lookalike(word); },
            description_.is_discovered()};
  }
  std::vector<ListedProperty> read_properties(const NamedText& file, const Vocabulary& vocabulary) override {
    return prism::read_properties({file.text, file.path}, vocabulary, {scope_, property_files_});
  }
  BuiltWorld build(StateSet states, const Demands& /*demands*/, const Limits& limits, Progress& progress,
                   Warnings& /*warnings*/) override {
    return description_.build(states, limits, progress);
  }

 private:
  const PlainWorldDescription& description_;
  prism::PropertyFiles property_files_;
  prism::Scope scope_;
};

Task task_of(const Syntax& formula) { return {formula, fully_bracketed(formula), labels_in(formula)}; }

}  // namespace

bool is_property(std::string_view spec) { return prism::looks_like_property(spec); }
bool is_reward_property(std::string_view spec) { return prism::looks_like_reward_property(spec); }

Task WorldGenerator::parse_spec(const std::string& spec, const Vocabulary& vocabulary) {
  require_task_length(spec);
  if (!is_property(spec)) return task_of(vocabulary.is_open ? parse_task(spec) : parse_task(spec, vocabulary));
  const std::vector<ListedProperty> all = read_properties({spec, "spec"}, vocabulary);
  if (all.empty()) throw InputError({"This only declares names. A task is one property.", {"spec"}});
  if (all[0].is_past_limit) throw LimitError(all[0].refusal);
  if (!all[0].property) throw InputError(all[0].refusal);
  if (all.size() > 1) {
    throw InputError(
        {"A task is one property, but more follows it. On the command line, lcp check answers a whole file.",
         all[1].place});
  }
  const Property& property = *all[0].property;
  Task task =
      task_of(property.maximises || property.is_reward ? property.path : Syntax{Operator::negation, {property.path}});
  if (!property.maximises || property.is_reward || property.threshold || property.filter) task.asked = all[0];
  return task;
}

std::unique_ptr<WorldGenerator> PlainWorldDescription::generator(const WorldParameters& parameters) const {
  return std::make_unique<PlainGenerator>(*this, parameters);
}

}  // namespace lcp
