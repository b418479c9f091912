#include "worlds/prism/exploration/exploration.hpp"

#include <utility>

#include "support/text.hpp"
#include "support/threads.hpp"
#include "worlds/prism/exploration/expander.hpp"
#include "worlds/prism/exploration/initial_states.hpp"

namespace lcp::prism {
namespace {

/// Wider states use up the limit on states faster, so that it still bounds the memory.
constexpr std::uint64_t most_words_per_state = 16;
/// An expansion on one thread should fit its cache. One on a new thread should take far longer than starting that.
constexpr Index states_per_expansion = 256;
constexpr Index states_per_job = 4096;
/// Numbering is left to one thread, and so many keep it busy.
constexpr Index most_expanding_threads = 4;

/// Searches breadth first. States are expanded in batches, on several threads if there are enough of them. Their
/// successors are numbered in order, so the world is the same however it was divided.
class Explorer {
 public:
  Explorer(Model& model, const Demands& demands, const Limits& limits, Warnings& warnings)
      : info_(std::make_shared<PrismInfo>(model.variables)),
        program_(model, demands, *info_, rewards_),
        limits_(limits),
        warnings_(warnings),
        builder_(program_.label_names, limits),
        expander_(program_, *info_, limits) {}

  BuiltWorld explore(Progress& progress) && {
    add_initial_states(program_.model, limits_, info_->packing, states_);
    initial_count_ = states_.size();
    for (const Index state : indices(initial_count_)) builder_.add_start(state, 1.0 / initial_count_);
    while (done_ < states_.size()) {
      if (thread_count() > 1 && states_.size() - done_ >= 2 * states_per_job) {
        expand_on_threads(progress);
      } else {
        expand_until(std::min(states_.size(), done_ + states_per_expansion), progress);
      }
    }
    if (deadlocks_ > 0)
      warnings_.push_back(deadlock_warning(deadlocks_, info_->state_name(WorldState{first_deadlock_})));
    states_.seal();
    return {std::move(builder_).finish(), info_, std::move(rewards_), false};
  }

 private:
  struct Helper {
    Expander expander;
    Expansion begun = {};
    Expansion finished = {};
  };

  void expand_until(Index last, Progress& progress) {
    while (done_ < last) {
      expansion_.begin({done_, last}, states_);
      expander_.expand(expansion_, progress);
      add_to_world(expansion_);
    }
  }

  /// One job adds the last round's expansions to the world while the others make the next.
  void expand_on_threads(Progress& progress) {
    while (helpers_.size() < std::min(thread_count(), most_expanding_threads))
      helpers_.push_back({{program_, *info_, limits_}});
    Index handed_out = done_;
    for (Index finished = 0, begun = 0;; finished = std::exchange(begun, 0)) {
      for (; begun < helpers_.size() && states_.size() - handed_out >= states_per_job; handed_out += states_per_job)
        helpers_[begun++].begun.begin({handed_out, handed_out + states_per_job}, states_);
      if (begun + finished == 0) return;
      run_jobs(1 + begun, progress, [&](Index job, Progress& own) {
        if (job > 0) return helpers_[job - 1].expander.expand(helpers_[job - 1].begun, own);
        for (const Index helper : indices(finished)) {
          add_to_world(helpers_[helper].finished);
          expand_until(helpers_[helper].finished.asked.last, own);
        }
      });
      for (Helper& helper : helpers_) std::swap(helper.begun, helper.finished);
    }
  }

  void add_to_world(Expansion& expansion) {
    states_.number_all(expansion.targets.begin(), expansion.outcomes.slice(indices_of(expansion.outcomes)));
    const Expansion::Action* action = expansion.actions.begin();
    const Index* labels = expansion.labels.begin();
    Weighted<Index>* outcomes = expansion.outcomes.begin();
    for (const Expansion::State& state : expansion.states) {
      for (const Expansion::Action* last_action = action + state.actions; action < last_action; ++action) {
        builder_.add_action({outcomes, action->outcomes}, action->cost);
        outcomes += action->outcomes;
        info_->choice_names.add(action->name);
      }
      end_state({labels, state.labels}, state.is_deadlock);
      labels += state.labels;
    }
    if (expansion.warning && !std::exchange(has_warned_, true)) warnings_.push_back(*expansion.warning);
    if (expansion.failure) std::rethrow_exception(expansion.failure);
    for (const Index measure : indices_of(expansion.rewards))
      add_rewards(expansion.rewards[measure], rewards_[program_.measure_names[measure]]);
  }

  void end_state(std::span<const Index> labels, bool is_deadlock) {
    if (is_deadlock && deadlocks_++ == 0) first_deadlock_ = done_;
    labels_.clear();
    for (const Index label : labels) labels_.push_back(label);
    if (program_.initial_label != none && done_ < initial_count_) labels_.push_back(program_.initial_label);
    if (program_.deadlock_label != none && is_deadlock) labels_.push_back(program_.deadlock_label);
    builder_.end_state(labels_);
    info_->choice_names.end_row();
    ++done_;
    if (std::uint64_t{states_.size()} * states_.width() > most_words_per_state * limits_.states)
      refuse_states("With so many variables, the world", limits_);
  }

  static void add_rewards(const Expansion::Rewards& found, PairRewards& rewards) {
    if (found.fault && !rewards.fault) rewards = {{}, found.fault};
    if (rewards.fault) return;
    for (const double reward : found.by_action) rewards.by_pair.push_back(reward);
  }

  std::shared_ptr<PrismInfo> info_;
  PackedStates& states_ = info_->states;
  std::map<std::string, PairRewards> rewards_;
  Program program_;
  Limits limits_;
  Warnings& warnings_;
  WorldBuilder builder_;
  Expander expander_;
  Expansion expansion_;
  std::vector<Helper> helpers_;
  std::vector<Index> labels_;
  Index done_ = 0;  ///< The states that are in the world.
  Index initial_count_ = 0;
  Index deadlocks_ = 0;
  Index first_deadlock_ = none;
  bool has_warned_ = false;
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
