#include "worlds/guide.hpp"

#include <algorithm>
#include <bit>
#include <utility>

namespace lcp {
namespace {

// The larger the world, the more a minimal automaton saves in the product.
constexpr std::uint64_t least_whole_states = 10'000;
constexpr std::uint64_t whole_states_per_world_state = 100;

/// Goes through the product's states without keeping its transitions. Those with one automaton state and neighbouring
/// world states are the bits of one *block*, and are taken together: waiting for memory is most of the work.
class ProductSearch {
 public:
  ProductSearch(const World& world, GrowingAutomaton& automaton, Progress& progress)
      : world_(world),
        automaton_(automaton),
        progress_(progress),
        last_entered_(world.space.state_count(), AutomatonState::violated) {}

  void run(const std::vector<Index>& starts, const Limits& limits) {
    for (const Index start : starts) enter(start, AutomatonState::initial);
    for (std::size_t next = 0, states = 0; next < queue_.size(); ++next) {
      const Index number = queue_[next];
      const std::uint64_t key = keys_[number];
      while (blocks_[number].waiting != 0) {
        const auto bit = static_cast<Index>(std::countr_zero(blocks_[number].waiting));
        leave(WorldState{static_cast<Index>(key) * block_size + bit}, AutomatonState{static_cast<Index>(key >> 32U)});
        blocks_[number].waiting ^= std::uint64_t{1} << bit;
        const char* const what = "The product of the world and the task's automaton";
        if (++states > limits.states) refuse_states(what, limits);
        if (entries_ > limits.transitions()) refuse_transitions(what, limits);
      }
    }
  }

 private:
  static constexpr Index block_size = 64;

  struct Block {
    std::uint64_t reached = 0;
    std::uint64_t waiting = 0;
  };

  void leave(WorldState state, AutomatonState memory) {
    for (const Index target : automaton_.jumps(memory)) reach(state, AutomatonState{target});
    for (const Index pair : world_.space.pairs(state)) {
      const IndexRange transitions = world_.dynamics.transitions(pair);
      for (const Index transition : transitions) enter(world_.dynamics.target[transition], memory);
      progress_.advance(4 + transitions.size());
    }
  }

  void enter(Index state, AutomatonState memory) {
    if (std::exchange(last_entered_[state], memory) == memory) return;
    ++entries_;
    const AutomatonState target = automaton_.read(memory, world_.space.letter[state]);
    if (target != AutomatonState::violated) reach(world_.space.representative(WorldState{state}), target);
  }

  void reach(WorldState state, AutomatonState memory) {
    const Index number = keys_.number((std::uint64_t{index_of(memory)} << 32U) | (index_of(state) / block_size));
    if (number == blocks_.size()) blocks_.emplace_back();
    Block& block = blocks_[number];
    const std::uint64_t bit = std::uint64_t{1} << (index_of(state) % block_size);
    if ((block.reached & bit) != 0) return;
    if (block.waiting == 0) queue_.push_back(number);
    block.reached |= bit;
    block.waiting |= bit;
  }

  const World& world_;
  GrowingAutomaton& automaton_;
  Progress& progress_;
  std::vector<AutomatonState> last_entered_;  ///< By world state, with which memory. It spares most look-ups.
  Numbering<std::uint64_t> keys_;
  std::vector<Block> blocks_;
  std::vector<Index> queue_;
  std::size_t entries_ = 0;
};

}  // namespace

Guide guide_through(const World& world, const Limits& limits, Progress& progress, std::vector<Index> starts) {
  if (!world.has_dynamics() || !world.space.is_complete) return {};
  if (starts.empty()) {
    for (const auto start : world.space.initial) starts.push_back(index_of(start.state));
  }
  const std::uint64_t most_whole_states = std::clamp<std::uint64_t>(
      whole_states_per_world_state * world.space.state_count(), least_whole_states, limit::highest_limit);
  return {[&, starts = std::move(starts)](GrowingAutomaton& automaton) {
            ProductSearch(world, automaton, progress).run(starts, limits);
          },
          static_cast<std::size_t>(most_whole_states)};
}

}  // namespace lcp
