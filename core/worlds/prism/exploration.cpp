#include "worlds/prism/exploration.hpp"

#include <cmath>
#include <utility>

#include "support/text.hpp"
#include "worlds/explicit_model.hpp"
#include "worlds/prism/guard_index.hpp"
#include "worlds/prism/initial_states.hpp"
#include "worlds/prism/prism_info.hpp"
#include "worlds/prism/properties/conditions.hpp"
#include "worlds/prism/reward_meter.hpp"

namespace lcp::prism {
namespace {

/// 1 - 0.9 - 0.1 is not quite 0, and a sum of many is not quite 1.
constexpr double rounding_of_probability = 1e-15;
constexpr double rounding_of_sum = 1e-14;
/// Wider states use up the limit on states faster, so that it still bounds the memory.
constexpr std::uint64_t most_words_per_state = 16;
/// Of synchronised updates. So few are never refused, however low the limits are set.
constexpr double always_affordable_combinations = 1e4;

struct Labelling {
  std::vector<std::string> names;
  std::vector<Guard> guards;  ///< Empty ones for "init" and "deadlock".
  Index initial = none;
  Index deadlock = none;
};

Labelling labelling_for(Model& model, const std::vector<std::string>& atoms) {
  Labelling labelling{model.names.labels, model.labels};
  for (const std::string& atom : atoms) {
    if (std::find(labelling.names.begin(), labelling.names.end(), atom) != labelling.names.end()) continue;
    if (atom == "init" || atom == "deadlock") {
      (atom == "init" ? labelling.initial : labelling.deadlock) = count_of(labelling.names);
      labelling.guards.emplace_back();
    } else {
      labelling.guards.push_back(compile_condition(atom, model.scope));
    }
    labelling.names.push_back(atom);
  }
  return labelling;
}

class Explorer {
 public:
  Explorer(Model& model, const Demands& demands, const Limits& limits, Warnings& warnings)
      : model_(model),
        code_(model.scope.code()),
        labelling_(labelling_for(model, demands.atoms)),
        limits_(limits),
        warnings_(warnings),
        builder_(labelling_.names, limits),
        participants_(model.actions.size(), 0),
        ready_(model.actions.size()) {
    info_->names = model.actions;
    info_->names[0] = model.declarations.is_markov_chain ? "step" : "(deadlock)";
    std::vector<Index> last_module(model.actions.size(), none);
    for (const Index number : indices_of(model.modules)) {
      const Module& current = model.modules[number];
      commands_.push_back(index_guards(current.commands, model.variables));
      first_name_.push_back(count_of(info_->names));
      for (const Index place : indices_of(current.commands)) {
        info_->names.push_back(current.name + "." + std::to_string(place + 1));
        const Index action = current.commands[place].action;
        if (std::exchange(last_module[action], number) != number) ++participants_[action];
      }
    }
    if (demands.cost) costs_.emplace(model, compile_rewards(model, *demands.cost, demands.cost_place));
    for (const std::string& name : demands.rewards) {
      PairRewards& rewards = rewards_[name];
      try {
        meters_.emplace_back(RewardMeter(model, compile_rewards(model, name, {})), &rewards);
      } catch (const Error& error) {
        rewards.fault = error.diagnostic();
      }
    }
  }

  BuiltWorld explore(Progress& progress) && {
    add_initial_states(model_, limits_, states_);
    initial_count_ = states_.size();
    for (const Index state : indices(initial_count_)) builder_.add_start(state, 1.0 / initial_count_);
    try {
      for (state_ = 0; state_ < states_.size(); ++state_) {
        expand();
        progress.advance(32 + 16 * probabilities_.size());
        if (std::uint64_t{states_.size()} * states_.width() > most_words_per_state * limits_.states)
          refuse_states("With so many variables, the world", limits_);
      }
    } catch (const Fault& fault) {
      fail(fault.message);
    } catch (const RewardMeter::Misfit& misfit) {
      throw InputError(in_this_state(misfit.message, misfit.place));
    }
    if (deadlocks_ > 0)
      warnings_.push_back(deadlock_warning(deadlocks_, info_->state_name(WorldState{first_deadlock_})));
    states_.seal();
    return {std::move(builder_).finish(), info_, std::move(rewards_), false};
  }

 private:
  /// A command whose guard holds.
  struct Enabled {
    const Command* command;
    Index owner;
    IndexRange branches = {0, 0};  ///< Found only once it takes part in a choice: until then, it may be out of range.
  };

  struct Choice {
    Index action;
    Index name;
    IndexRange parts;
  };

  void expand() {
    states_.unpack(state_, values_);
    probabilities_.clear();
    flips_.clear();
    find_choices();
    costs_by_action_.clear();
    if (costs_) measure(*costs_, costs_by_action_);
    const bool is_chain = model_.declarations.is_markov_chain;
    for (const Index number : indices_of(choices_)) {
      add_outcomes(choices_[number], is_chain ? 1.0 / count_of(choices_) : 1);
      if (!is_chain) end_action(choices_[number].name, number);
    }
    if (choices_.empty()) {
      if (deadlocks_++ == 0) first_deadlock_ = state_;
      builder_.add_outcome(state_, 1);
    }
    if (is_chain || choices_.empty()) end_action(0, 0);
    info_->choice_names.end_row();
    builder_.end_state(find_labels());
    for (auto& [meter, rewards] : meters_) {
      try {
        if (!rewards->fault) measure(meter, rewards->by_pair);
      } catch (const RewardMeter::Misfit& misfit) {
        *rewards = {{}, in_this_state(misfit.message, misfit.place)};
      }
    }
  }

  void end_action(Index name, Index action) {
    info_->choice_names.add(name);
    builder_.end_action(costs_ ? costs_by_action_[action] : 1);
  }

  /// Adds one reward for each of the state's actions. A chain has one action, which stands for all its commands.
  void measure(RewardMeter& meter, std::vector<double>& rewards) const {
    meter.enter(values_);
    if (choices_.empty()) return rewards.push_back(meter.reward_for(none));
    double mean = 0;
    for (const Index number : indices_of(choices_)) {
      const double reward = meter.reward_for(choices_[number].action);
      mean += (reward - mean) / (number + 1);
      if (!model_.declarations.is_markov_chain) rewards.push_back(reward);
    }
    if (model_.declarations.is_markov_chain) rewards.push_back(mean);
  }

  bool holds(const Guard& guard) {
    place_ = guard.span;
    return code_.holds(guard, values_);
  }

  void find_choices() {
    enabled_.clear();
    choices_.clear();
    parts_.clear();
    for (const Index owner : indices_of(model_.modules)) {
      for (const Index place : commands_[owner].candidates(values_)) {
        const Command& command = model_.modules[owner].commands[place];
        if (!holds(command.guard)) continue;
        if (command.action == 0 || participants_[command.action] == 1) {
          choices_.push_back({command.action,
                              command.action == 0 ? first_name_[owner] + place : command.action,
                              {count_of(parts_), count_of(parts_) + 1}});
          parts_.push_back(count_of(enabled_));
        } else {
          if (ready_[command.action].empty()) shared_actions_.push_back(command.action);
          ready_[command.action].push_back(count_of(enabled_));
        }
        enabled_.push_back({&command, owner});
      }
    }
    for (const Index action : shared_actions_) synchronise(action);
    shared_actions_.clear();
  }

  /// One choice for each way to pick an enabled command from every module that knows the action.
  void synchronise(Index action) {
    std::vector<Index>& ready = ready_[action];
    dials_.clear();
    for (const Index place : indices_of(ready)) {
      if (place == 0 || enabled_[ready[place]].owner != enabled_[ready[place - 1]].owner)
        dials_.push_back({place, place});
      ++dials_.back().last;
    }
    if (dials_.size() == participants_[action]) {
      for_each_setting([&] {
        choices_.push_back({action, action, {count_of(parts_), count_of(parts_) + count_of(dials_)}});
        for (const Index place : setting_) parts_.push_back(ready[place]);
      });
    }
    ready.clear();
  }

  /// Turns `dials_` like an odometer, with their positions in `setting_`.
  template <class Visit>
  void for_each_setting(Visit visit) {
    double settings = 1;
    setting_.clear();
    for (const IndexRange dial : dials_) {
      settings *= dial.size();
      setting_.push_back(dial.first);
    }
    if (settings > always_affordable_combinations &&
        settings * count_of(dials_) > static_cast<double>(limits_.transitions()))
      refuse_transitions("The world", limits_);
    while (true) {
      visit();
      std::size_t dial = dials_.size();
      while (dial > 0 && ++setting_[dial - 1] == dials_[dial - 1].last) {
        --dial;
        setting_[dial] = dials_[dial].first;
      }
      if (dial == 0) return;
    }
  }

  /// Modules write to disjoint variables, so their updates combine by flipping bits.
  void add_outcomes(const Choice& choice, double share) {
    dials_.clear();
    for (const Index part : choice.parts) {
      Enabled& enabled = enabled_[parts_[part]];
      if (enabled.branches.empty()) enabled.branches = find_branches(*enabled.command);
      dials_.push_back(enabled.branches);
    }
    const Index width = states_.width();
    for_each_setting([&] {
      double probability = share;
      for (const Index word : indices(width)) next_[word] = states_[state_][word];
      for (const Index branch : setting_) {
        probability *= probabilities_[branch];
        for (const Index word : indices(width)) next_[word] ^= flips_[std::size_t{branch} * width + word];
      }
      if (probability == 0) fail("The product of the synchronised probabilities is too small to compute with");
      builder_.add_outcome(states_.number(next_.data()), probability);
    });
  }

  IndexRange find_branches(const Command& command) {
    const Index first = count_of(probabilities_);
    double sum = 0;
    for (const Update& update : command.updates) {
      place_ = command.guard.span;
      const double probability = code_.evaluate(update.probability, values_);
      if (!(probability >= -rounding_of_probability))
        fail("A probability of this command is " + format_number(probability));
      if (probability <= 0) continue;
      sum += probability;
      probabilities_.push_back(probability);
      for (Index word = 0; word < states_.width(); ++word) flips_.push_back(0);
      for (const Assignment& assignment : update.assignments)
        assign(assignment, &flips_[flips_.size() - states_.width()]);
    }
    place_ = command.guard.span;
    if (!(std::abs(sum - 1) <= probability_sum_tolerance))
      fail("The probabilities of this command sum to " + format_number(sum, 10) + ", not 1");
    const IndexRange branches{first, count_of(probabilities_)};
    if (std::abs(sum - 1) < rounding_of_sum) return branches;
    if (std::abs(sum - 1) > unmentioned_scaling && !std::exchange(has_scaled_, true)) {
      warnings_.push_back({"The probabilities of this command sum to " + format_number(sum, 12) +
                               ". Here and wherever a sum is as close, they are scaled to 1.",
                           model_.source.place_of(place_)});
    }
    for (const Index branch : branches) probabilities_[branch] /= sum;
    return branches;
  }

  void assign(const Assignment& assignment, Word* flips) {
    place_ = assignment.span;
    const double value = code_.evaluate(assignment.value, values_);
    const Variable& variable = model_.variables[assignment.variable];
    if (value < variable.least || value > variable.most) {
      fail("This update sets " + variable.name + " to " + format_number(value, 16) + ", outside its range [" +
           format_number(variable.least, 16) + ".." + format_number(variable.most, 16) + "]");
    }
    states_.flip(flips, assignment.variable, values_[assignment.variable], value);
  }

  const std::vector<Index>& find_labels() {
    labels_.clear();
    for (const Index label : indices_of(labelling_.guards)) {
      const bool is_true = label == labelling_.initial    ? state_ < initial_count_
                           : label == labelling_.deadlock ? choices_.empty()
                                                          : holds(labelling_.guards[label]);
      if (is_true) labels_.push_back(label);
    }
    return labels_;
  }

  /// A task's conditions stand nowhere in the model.
  Diagnostic in_this_state(const std::string& message, Span place) const {
    return {message + ", in the state " + info_->state_name(WorldState{state_}) + ".",
            place.end == 0 ? Place{"spec"} : model_.source.place_of(place)};
  }

  [[noreturn]] void fail(const std::string& message) const { throw InputError(in_this_state(message, place_)); }

  const Model& model_;
  const Code& code_;
  Labelling labelling_;
  Limits limits_;
  Warnings& warnings_;
  WorldBuilder builder_;
  std::shared_ptr<PrismInfo> info_ = std::make_shared<PrismInfo>(model_.variables);
  PackedStates& states_ = info_->states;
  std::vector<GuardIndex> commands_;  ///< By module.
  std::vector<Index> first_name_;     ///< By module.
  std::vector<Index> participants_;   ///< By action, how many modules know it.
  std::optional<RewardMeter> costs_;
  std::map<std::string, PairRewards> rewards_;
  std::vector<std::pair<RewardMeter, PairRewards*>> meters_;
  Index initial_count_ = 0;
  Index deadlocks_ = 0;
  Index first_deadlock_ = none;
  bool has_scaled_ = false;

  // Of the state in hand. The lists are kept to spare their allocation.
  Index state_ = 0;
  Span place_;
  Valuation values_;
  std::vector<Enabled> enabled_;
  std::vector<std::vector<Index>> ready_;  ///< By action, its enabled commands.
  std::vector<Index> shared_actions_;
  std::vector<Choice> choices_;
  std::vector<Index> parts_;
  std::vector<double> probabilities_;  ///< By branch.
  std::vector<Word> flips_;            ///< By branch, a packed state's worth.
  std::vector<Word> next_ = std::vector<Word>(states_.width());
  std::vector<IndexRange> dials_;
  std::vector<Index> setting_;
  std::vector<double> costs_by_action_;
  std::vector<Index> labels_;
};

}  // namespace

BuiltWorld explore(Model& model, const Demands& demands, const Limits& limits, Progress& progress, Warnings& warnings) {
  return Explorer(model, demands, limits, warnings).explore(progress);
}

Diagnostic deadlock_warning(Index count, const std::string& example) {
  return {(count == 1 ? "One state is a deadlock: " : format_count(count) + " states are deadlocks, such as ") +
          example + ". A deadlock gets a self-loop that earns no transition reward."};
}

}  // namespace lcp::prism
