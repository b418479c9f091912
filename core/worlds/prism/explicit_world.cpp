#include "worlds/prism/explicit_world.hpp"

#include "worlds/prism/exploration/exploration.hpp"
#include "worlds/prism/prism_info.hpp"
#include "worlds/prism/properties/conditions.hpp"
#include "worlds/prism/properties/property_reader.hpp"

namespace lcp {
namespace {

std::vector<prism::Variable> variables_of(const ExplicitModel& model) {
  std::vector<prism::Variable> variables;
  for (const Index number : indices_of(model.variables)) {
    const auto& [name, is_boolean] = model.variables[number];
    prism::Variable variable{name, is_boolean ? prism::Type::boolean : prism::Type::integer, none};
    if (!is_boolean) variable.least = variable.most = model.values[number];
    for (std::size_t place = number; place < model.values.size(); place += model.variables.size()) {
      variable.least = std::min(variable.least, model.values[place]);
      variable.most = std::max(variable.most, model.values[place]);
    }
    variables.push_back(variable);
  }
  return variables;
}

/// Keeps the states that can be reached, numbered as they are found.
class ExplicitBuilder {
 public:
  ExplicitBuilder(const ExplicitModel& model, prism::Scope& scope, const std::vector<std::string>& atoms)
      : model_(model), code_(scope.code()), info_(std::make_shared<prism::PrismInfo>(variables_of(model))) {
    for (const ExplicitModel::Label& label : model.labels) names_.push_back(label.name);
    labels_of_state_ = Rows::gather(model.mdp.state_count(), [&](auto visit) {
      for (const Index label : indices_of(model.labels)) {
        for (const Index state : model.labels[label].states) visit(state, label);
      }
    });
    for (const std::string& atom : atoms) {
      if (label_named(atom) < names_.size()) continue;
      if (atom != "deadlock") conditions_.emplace_back(count_of(names_), prism::compile_condition(atom, scope));
      names_.push_back(atom);
    }
    info_->names = model.action_names;
    info_->names.emplace_back("(deadlock)");
  }

  BuiltWorld build(const Demands& demands, const Limits& limits, Progress& progress, Warnings& warnings) && {
    WorldBuilder builder(names_, limits);
    for (const Index state : model_.labels[label_named("init")].states) found_.number(state);
    for (const Index start : indices(found_.size())) builder.add_start(start, 1.0 / found_.size());
    for (Index state = 0; state < found_.size(); ++state) {
      add_state(state, builder);
      progress.advance(64);
    }
    info_->states.seal();
    BuiltWorld built{std::move(builder).finish(), info_, {}, false};
    if (!deadlocks_.empty())
      warnings.push_back(prism::deadlock_warning(count_of(deadlocks_), info_->state_name(WorldState{deadlocks_[0]})));
    for (const std::string& name : demands.rewards) built.rewards[name] = rewards_named(name);
    if (demands.cost) {
      PairRewards costs = rewards_named(*demands.cost);
      if (costs.fault) throw InputError(*costs.fault);
      built.world.space.cost = std::move(costs.by_pair);
    }
    return built;
  }

 private:
  Index label_named(const std::string& name) const {
    return static_cast<Index>(std::find(names_.begin(), names_.end(), name) - names_.begin());
  }

  void add_state(Index state, WorldBuilder& builder) {
    const Index original = found_[state];
    const Mdp& mdp = model_.mdp;
    const auto first_value = model_.values.begin() + static_cast<std::ptrdiff_t>(original * model_.variables.size());
    const prism::Valuation values(first_value, first_value + std::ssize(model_.variables));
    info_->states.number(info_->packing.packed(values).data());
    for (const Index choice : mdp.choices(original)) {
      for (const Index transition : mdp.transitions(choice))
        builder.add_outcome(found_.number(mdp.target[transition]), mdp.probability[transition]);
      builder.end_action(1);
      info_->choice_names.add(model_.action_of_choice[choice]);
    }
    std::vector<Index> labels(labels_of_state_[original].begin(), labels_of_state_[original].end());
    if (mdp.choices(original).empty()) {
      builder.add_outcome(state, 1);
      builder.end_action(1);
      info_->choice_names.add(count_of(model_.action_names));
      deadlocks_.push_back(state);
      if (label_named("deadlock") < names_.size()) labels.push_back(label_named("deadlock"));
    }
    info_->choice_names.end_row();
    try {
      for (const auto& [label, guard] : conditions_) {
        if (code_.holds(guard, values)) labels.push_back(label);
      }
    } catch (const prism::Fault& fault) {
      throw InputError({fault.message + (", in the state " + info_->state_name(WorldState{state})) + ".", {"spec"}});
    }
    builder.end_state(labels);
  }

  PairRewards rewards_named(const std::string& name) const {
    const auto structure = std::find_if(model_.rewards.begin(), model_.rewards.end(),
                                        [&](const auto& candidate) { return candidate.name == name; });
    const auto entry = [](const std::vector<double>& list, Index place) {
      return place < list.size() ? list[place] : 0;
    };
    PairRewards rewards;
    for (const Index state : indices(found_.size())) {
      const IndexRange choices = model_.mdp.choices(found_[state]);
      for (const Index action : indices(std::max<Index>(1, choices.size()))) {
        const double reward = entry(structure->by_state, found_[state]) +
                              (choices.empty() ? 0 : entry(structure->by_choice, choices.first + action));
        if (!(reward >= 0 && reward <= limit::cost)) {
          return {{},
                  Diagnostic{
                      prism::unusable_reward(reward) + ", in the state " + info_->state_name(WorldState{state}) + ".",
                      structure->place}};
        }
        rewards.by_pair.push_back(reward);
      }
    }
    return rewards;
  }

  const ExplicitModel& model_;
  const prism::Code& code_;
  std::shared_ptr<prism::PrismInfo> info_;
  std::vector<std::string> names_;  ///< Of the labels.
  Rows labels_of_state_;
  std::vector<std::pair<Index, prism::Guard>> conditions_;
  Numbering<Index> found_;
  std::vector<Index> deadlocks_;
};

class ExplicitGenerator final : public WorldGenerator {
 public:
  ExplicitGenerator(const ExplicitModel& model, const WorldParameters& parameters)
      : model_(model),
        property_files_(parameters.property_files),
        scope_(property_files_.after({}), parameters.constants),
        names_{{}, {}, model.is_markov_chain} {
    for (const Index number : indices_of(model.variables)) {
      const auto& [name, is_boolean] = model.variables[number];
      scope_.add_variable(name, number, is_boolean ? prism::Type::boolean : prism::Type::integer);
    }
    for (const auto& label : model.labels) {
      if (label.name != "init" && label.name != "deadlock") names_.labels.push_back(label.name);
    }
    std::vector<std::string>& structures = names_.reward_structures;
    for (const auto& structure : model.rewards) structures.push_back(structure.name);
    if (parameters.cost && std::find(structures.begin(), structures.end(), *parameters.cost) == structures.end())
      throw InputError({prism::no_reward_structure(*parameters.cost, structures), parameters.cost_place});
  }

  Vocabulary vocabulary() override { return prism::vocabulary_of({scope_, property_files_, &names_}); }

  std::vector<ListedProperty> read_properties(const NamedText& file, const Vocabulary& vocabulary) override {
    return prism::read_properties({file.text, file.path}, vocabulary, {scope_, property_files_, &names_});
  }

  BuiltWorld build(StateSet states, const Demands& demands, const Limits& limits, Progress& progress,
                   Warnings& warnings) override {
    BuiltWorld built = ExplicitBuilder(model_, scope_, demands.atoms).build(demands, limits, progress, warnings);
    built.world.space.is_complete = states == StateSet::reachable;
    return built;
  }

 private:
  const ExplicitModel& model_;
  prism::PropertyFiles property_files_;
  prism::Scope scope_;
  prism::ModelNames names_;
};

}  // namespace

std::unique_ptr<WorldGenerator> ExplicitWorld::generator(const WorldParameters& parameters) const {
  return std::make_unique<ExplicitGenerator>(model_, parameters);
}

}  // namespace lcp
