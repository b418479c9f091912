#include "worlds/prism/exploration/expander.hpp"

namespace lcp::prism {
namespace {

/// Of synchronised updates. So few are never refused, however low the limits are set.
constexpr double always_affordable_combinations = 1e4;
constexpr std::size_t most_words_of_expansion = 1U << 20U;

}  // namespace

void Expansion::begin(IndexRange numbers, const PackedStates& known) {
  asked = numbers;
  packed.assign(known[numbers.first], known[numbers.last]);
  states.clear();
  labels.clear();
  actions.clear();
  outcomes.clear();
  targets.clear();
  rewards.clear();
}

Expander::Expander(const Program& program, const PrismInfo& info, const Limits& limits)
    : program_(program),
      width_(info.packing.width()),
      limits_(limits),
      local_(program, info),
      costs_(program.costs),
      measures_(program.measures),
      offers_(program.modules.size()),
      ready_(program.participants.size()) {}

void Expander::expand(Expansion& expansion, Progress& progress) {
  expansion.rewards.resize(measures_.size());
  try {
    while (expansion.states.size() < expansion.asked.size() && expansion.targets.size() < most_words_of_expansion) {
      const std::size_t earlier_outcomes = expansion.outcomes.size();
      packed_ = &expansion.packed[expansion.states.size() * width_];
      add_state(expansion);
      progress.advance(32 + 16 * (expansion.outcomes.size() - earlier_outcomes));
    }
  } catch (const RewardMeter::Misfit& misfit) {
    expansion.failure = std::make_exception_ptr(InputError(local_.in_this_state(misfit.message, misfit.place)));
  } catch (const Error&) {
    expansion.failure = std::current_exception();
  }
  expansion.warning = local_.take_warning();
}

void Expander::add_state(Expansion& expansion) {
  local_.enter(packed_);
  find_choices();
  costs_by_action_.clear();
  if (costs_) measure(*costs_, costs_by_action_);

  Index actions = 0;
  Index first_outcome = count_of(expansion.outcomes);
  const auto end_action = [&](Index name) {
    const Index end = count_of(expansion.outcomes);
    expansion.actions.push_back(
        {name, end - std::exchange(first_outcome, end), costs_ ? costs_by_action_[actions] : 1});
    ++actions;
  };
  const bool is_chain = program_.model.declarations.is_markov_chain;
  for (const Choice& choice : choices_) {
    add_outcomes(choice, is_chain ? 1.0 / count_of(choices_) : 1, expansion);
    if (!is_chain) end_action(choice.name);
  }
  if (choices_.empty()) add_outcomes({0, 0, {0, 0}}, 1, expansion);
  if (is_chain || choices_.empty()) end_action(0);

  const std::span<const Index> labels = local_.labels();
  for (const Index label : labels) expansion.labels.push_back(label);
  for (const Index number : indices_of(measures_)) {
    Expansion::Rewards& rewards = expansion.rewards[number];
    try {
      if (!rewards.fault) measure(measures_[number], rewards.by_action);
    } catch (const RewardMeter::Misfit& misfit) {
      rewards.fault = local_.in_this_state(misfit.message, misfit.place);
    }
  }
  expansion.states.push_back({actions, count_of(labels), choices_.empty()});
}

// Adds one reward for each of the state's actions. A chain has one action, which stands for all its commands.
void Expander::measure(Program::Measure& measure, std::vector<double>& rewards) {
  RewardMeter& meter = measure.meter;
  meter.enter(local_.values_of(measure.variables));
  if (choices_.empty()) return rewards.push_back(meter.reward_for(none));
  if (!program_.model.declarations.is_markov_chain) {
    for (const Choice& choice : choices_) rewards.push_back(meter.reward_for(choice.action));
    return;
  }
  double mean = 0;
  for (const Index number : indices_of(choices_))
    mean += (meter.reward_for(choices_[number].action) - mean) / (number + 1);
  rewards.push_back(mean);
}

void Expander::find_choices() {
  choices_.clear();
  parts_.clear();
  ActionBits blocked = 0;
  for (const Index owner : indices_of(offers_)) {
    const LocalBehaviour::Offer offer = local_.offer_of(owner);
    offers_[owner] = offer.enabled;
    blocked |= offer.blocked;
  }
  for (const IndexRange offer : offers_) {
    for (const Index number : offer) {
      const LocalBehaviour::Enabled& enabled = local_.enabled(number);
      if ((blocked & bit_of(enabled.action)) != 0) continue;
      if (enabled.name != none) {
        choices_.push_back({enabled.action, enabled.name, {count_of(parts_), count_of(parts_) + 1}});
        parts_.push_back(number);
      } else {
        if (ready_[enabled.action].empty()) shared_actions_.push_back(enabled.action);
        ready_[enabled.action].push_back(number);
      }
    }
  }
  for (const Index action : shared_actions_) synchronise(action);
  shared_actions_.clear();
}

// Turns `dials_` like an odometer, with their positions in `setting_`.
template <class Visit>
void Expander::for_each_setting(Visit visit) {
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

// One choice for each way to pick an enabled command from every module that knows the action.
void Expander::synchronise(Index action) {
  std::vector<Index>& ready = ready_[action];
  dials_.clear();
  for (const Index place : indices_of(ready)) {
    if (place == 0 || local_.enabled(ready[place]).owner != local_.enabled(ready[place - 1]).owner)
      dials_.push_back({place, place});
    ++dials_.back().last;
  }
  if (dials_.size() == program_.participants[action]) {
    for_each_setting([&] {
      choices_.push_back({action, action, {count_of(parts_), count_of(parts_) + count_of(dials_)}});
      for (const Index place : setting_) parts_.push_back(ready[place]);
    });
  }
  ready.clear();
}

// Modules write to disjoint variables, so their updates combine by flipping bits.
void Expander::add_outcomes(const Choice& choice, double share, Expansion& expansion) {
  const auto add = [&](std::span<const Index> branches) {
    double probability = share;
    for (const Index branch : branches) probability *= local_.probability(branch);
    if (probability == 0) {
      throw InputError(
          local_.in_this_state("The product of the synchronised probabilities is too small to compute with",
                               local_.enabled(parts_[choice.parts.last - 1]).command->guard.span));
    }
    for (const Index word : indices(width_)) {
      Word bits = packed_[word];
      for (const Index branch : branches) bits ^= local_.flips(branch)[word];
      expansion.targets.push_back(bits);
    }
    expansion.outcomes.push_back(
        {probability, PackedStates::hash(&expansion.targets[expansion.targets.size() - width_], width_)});
  };
  if (choice.parts.size() == 1) {
    for (const Index branch : local_.branches_of(parts_[choice.parts.first])) add({&branch, 1});
    return;
  }
  dials_.clear();
  for (const Index part : choice.parts) dials_.push_back(local_.branches_of(parts_[part]));
  for_each_setting([&] { add(setting_); });
}

}  // namespace lcp::prism
