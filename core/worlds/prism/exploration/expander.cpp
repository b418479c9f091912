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
    with_known_width(width_, [&](auto width) { add_states(width, expansion, progress); });
  } catch (const RewardMeter::Misfit& misfit) {
    expansion.failure = std::make_exception_ptr(InputError(local_.in_this_state(misfit.message, misfit.place)));
  } catch (const Error&) {
    expansion.failure = std::current_exception();
  }
  expansion.warning = local_.take_warning();
}

template <class Width>
void Expander::add_states(Width width, Expansion& expansion, Progress& progress) {
  while (expansion.states.size() < expansion.asked.size() && expansion.targets.size() < most_words_of_expansion) {
    const std::size_t earlier_outcomes = expansion.outcomes.size();
    packed_ = &expansion.packed[expansion.states.size() * width];
    add_state(width, expansion);
    progress.advance(32 + 16 * (expansion.outcomes.size() - earlier_outcomes));
  }
}

template <class Width>
void Expander::add_state(Width width, Expansion& expansion) {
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
    add_outcomes(parts_.slice(choice.parts), is_chain ? 1.0 / count_of(choices_) : 1, width, expansion);
    if (!is_chain) end_action(choice.name);
  }
  if (choices_.empty()) add_outcomes({}, 1, width, expansion);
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
        add_choice(enabled.action, enabled.name, {&number, 1});
      } else {
        if (ready_[enabled.action].empty()) shared_actions_.push_back(enabled.action);
        ready_[enabled.action].push_back(number);
      }
    }
  }
  for (const Index action : shared_actions_) {
    synchronise(action);
    ready_[action].clear();
  }
  shared_actions_.clear();
}

inline void Expander::add_choice(Index action, Index name, std::span<const Index> parts) {
  choices_.push_back({action, name, {count_of(parts_), count_of(parts_) + count_of(parts)}});
  for (const Index part : parts) parts_.push_back(part);
}

void Expander::require_affordable(Index parts) const {
  double combinations = 1;
  for (const IndexRange dial : dials_) combinations *= dial.size();
  if (combinations > always_affordable_combinations &&
      combinations * parts > static_cast<double>(limits_.transitions()))
    refuse_transitions("The world", limits_);
}

// One choice for each way to pick an enabled command from every module that knows the action.
void Expander::synchronise(Index action) {
  const std::span<const Index> ready = ready_[action].all();
  const Index modules = program_.participants[action];
  if (bit_of(action) != 0 && ready.size() == modules) return add_choice(action, action, ready);  // None blocks it.
  dials_.clear();
  setting_.clear();
  for (const Index place : indices_of(ready)) {
    if (place == 0 || local_.enabled(ready[place]).owner != local_.enabled(ready[place - 1]).owner) {
      dials_.push_back({place, place});
      setting_.push_back(place);
    }
    ++dials_[dials_.size() - 1].last;
  }
  if (dials_.size() < modules) return;
  require_affordable(modules);
  // The dials turn as in an odometer.
  for (Index dial = modules; dial > 0;) {
    choices_.push_back({action, action, {count_of(parts_), count_of(parts_) + modules}});
    for (const Index place : setting_) parts_.push_back(ready[place]);
    for (dial = modules; dial > 0 && ++setting_[dial - 1] == dials_[dial - 1].last; --dial)
      setting_[dial - 1] = dials_[dial - 1].first;
  }
}

// Modules write to disjoint variables, so their updates combine by flipping bits.
template <class Width>
void Expander::add_outcomes(std::span<const Index> parts, double share, Width width, Expansion& expansion) {
  const std::size_t first = expansion.outcomes.size();
  Word* const target = expansion.targets.extend(width);
  double& probability = expansion.outcomes.extend(1)->probability = share;
  for (const Index word : indices(width)) target[word] = packed_[word];
  dials_.clear();
  for (const Index part : parts) {
    const IndexRange branches = local_.branches_of(part);
    if (branches.size() > 1) {
      dials_.push_back(branches);
      continue;
    }
    probability *= local_.probability(branches.first);
    for (const Index word : indices(width)) target[word] ^= local_.flips(branches.first, width)[word];
  }
  if (dials_.empty()) return;
  if (parts.size() > 1) require_affordable(count_of(parts));
  for (const IndexRange branches : dials_) split_outcomes(first, branches, width, expansion);
  for (std::size_t outcome = first; outcome < expansion.outcomes.size(); ++outcome) {
    if (expansion.outcomes[outcome].probability == 0) refuse_underflow(parts.back());
  }
}

// Each outcome from `first` on becomes one for each branch. Last first, that can be done in place.
template <class Width>
void Expander::split_outcomes(std::size_t first, IndexRange branches, Width width, Expansion& expansion) const {
  std::size_t whole = expansion.outcomes.size();
  std::size_t part = first + (whole - first) * branches.size();
  expansion.outcomes.resize(part);
  expansion.targets.resize(part * width);
  Word* const targets = expansion.targets.begin();
  while (whole-- > first) {
    const double probability = expansion.outcomes[whole].probability;
    for (Index branch = branches.last; branch-- > branches.first;) {
      expansion.outcomes[--part].probability = probability * local_.probability(branch);
      for (const Index word : indices(width))
        targets[part * width + word] = targets[whole * width + word] ^ local_.flips(branch, width)[word];
    }
  }
}

void Expander::refuse_underflow(Index part) const {
  throw InputError(local_.in_this_state("The product of the synchronised probabilities is too small to compute with",
                                        local_.enabled(part).command->guard.span));
}

}  // namespace lcp::prism
