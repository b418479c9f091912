#pragma once

#include <array>
#include <string_view>

#include "learn/learner.hpp"
#include "worlds/world_info.hpp"

namespace lcp {

/// What a frame's layers hold depends on its film.
enum class Film : Index {
  pruning,     ///< A number for each part; the actions left, and those just cut.
  chance,      ///< The chance after so many sweeps.
  keeping,     ///< The best chance; the actions that keep it, and those that lose some.
  cost,        ///< The cost after so many sweeps.
  policy,      ///< 1 where it settles, and its action; that action, and the one on a lap.
  samples,     ///< The samples of the world state.
  components,  ///< 1 in a proved component, and 1 in a possible one.
  worlds,      ///< The pessimistic and the optimistic bound on the best chance.
  recurrent,   ///< The gain of the accepting MEC; the greedy action.
  transient,   ///< The optimistic value, if below the cap, and the cap; the greedy action.
};

inline constexpr std::array<std::string_view, 10> film_names = {
    "pruning", "chance", "keeping", "cost", "policy", "samples", "components", "worlds", "recurrent", "transient"};

/// By recorded state, or shorter. NaN stands for nothing.
using Layer = std::vector<float>;
inline constexpr float blank = std::numeric_limits<float>::quiet_NaN();

/// A set of actions has a bit for each symbol below this, and this bit for any jump: a float holds no more.
inline constexpr Index jump_bit = 23;

/// One moment of an algorithm.
struct Frame {
  struct Numbers {
    Layer layer = {};
    Index positive = 0;  ///< How many states have a number above 0.
    double at_start = 0;
  };
  struct Actions {
    Layer layer = {};
    Index count = 0;  ///< Of the choices, with those that have no bit.
  };

  Index number = 0;  ///< Of the round or sweep; `none` for the solver's result.
  Numbers first = {};
  Numbers second = {};
  Actions actions = {};
  Actions other_actions = {};
  Index parts = 0;
};

/// What was known of one transition after a round.
struct TransitionRecord {
  Index pair;
  Outcome outcome;
  Interval interval;
  double unseen;  ///< Of its pair.
};

struct RoundRecord {
  Index number = 0;
  std::uint64_t samples = 0;
  Index sampled_pairs = 0;
  /// Nothing if the learner has no intervals.
  std::optional<Index> known_supports = {};
  std::optional<Certificate> certificate = {};
  /// In order of pair, for the pairs that were drawn since the record before.
  std::vector<TransitionRecord> changes = {};
};

/// The workings of a planner or a learner, kept for pictures.
struct Recording {
  ProductStateNumbering states;
  std::array<std::vector<Frame>, film_names.size()> films;
  std::vector<RoundRecord> rounds;
  /// Whether costs are J + lambda g. If g is the same wherever a run settles, they are J.
  bool costs_include_gain = false;

  std::vector<Frame>& operator[](Film film) { return films[index_of(film)]; }
  const std::vector<Frame>& operator[](Film film) const { return films[index_of(film)]; }
  /// The pair's transitions as of `rounds[round]`.
  std::span<const TransitionRecord> transitions(Index pair, Index round) const;
};

/// Keeps every frame at first, and then ever fewer: the sooner, the more states there are.
class FrameSchedule {
 public:
  explicit FrameSchedule(Index most_in_a_row) : most_in_a_row_(most_in_a_row) {}

  /// `number` must rise from call to call.
  bool is_due(Index number, Index states);

 private:
  Index most_in_a_row_;
  Index next_ = 0;
};

/// Turns what is known by the states and choices of one product into the layers of a recording.
class Camera {
 public:
  /// Adds the product's states to the recording, or those that `shown` marks. It refers to its first two arguments.
  Camera(const Product& product, const BuiltWorld& built, Recording& recording, const Mask& shown = {});

  const Product& product() const { return product_; }
  Index state_count() const { return state_count_; }
  bool shows(Index state) const { return recorded_[state] != none; }

  /// `number_of` is asked about the violation too, which may be a start.
  Frame::Numbers numbers(const std::function<double(Index state)>& number_of) const;
  Frame::Numbers numbers(const Values& values) const;
  Frame::Actions actions(const std::function<bool(Index state, Index choice)>& is_marked) const;
  Frame::Actions actions(const Strategy& strategy) const;

 private:
  const Product& product_;
  const BuiltWorld& built_;
  std::vector<Index> recorded_;  ///< By state of the product.
  Index state_count_;
};

Frame policy_frame(const Policy& policy, const Automaton& automaton, const BuiltWorld& built,
                   const ProductStateNumbering& states);

}  // namespace lcp
