#include "worlds/mountain_car/mountain_car.hpp"

#include <algorithm>
#include <array>
#include <map>

#include "support/portable_math.hpp"

namespace lcp {
namespace {

constexpr double leftmost = -1.2;
constexpr double rightmost = 0.6;
constexpr double flag = 0.5;
constexpr double top_speed = 0.07;
constexpr double force = 0.001;
constexpr double gravity = 0.0025;
constexpr double first_start = -0.6;
constexpr double last_start = -0.4;

/// The r for which `force` r^steps is `top_speed`.
double speed_ratio(Index steps) {
  double low = 1;
  double high = top_speed / force;
  for (int halving = 0; halving < 60; ++halving) {
    const double middle = (low + high) / 2;
    (steps * portable_log(middle) < portable_log(top_speed / force) ? low : high) = middle;
  }
  return low;
}

Index bin_among(const std::vector<double>& edges, double value) {
  return static_cast<Index>(std::upper_bound(edges.begin() + 1, edges.end() - 1, value) - edges.begin() - 1);
}

/// Each try starts from a uniform point in the bin.
class CarSimulator final : public Simulator {
 public:
  CarSimulator(const CarInfo& info, const StateSpace& space, std::uint64_t seed)
      : info_(info), space_(space), random_(seed) {}

  const StateSpace& space() const override { return space_; }

  std::vector<std::vector<Outcome>> draw(const std::vector<Request>& requests) override {
    std::vector<std::vector<Outcome>> replies;
    for (const Request& request : requests) {
      std::map<WorldState, std::uint64_t> counts;
      for (std::uint64_t trial = 0; trial < request.count; ++trial) {
        ++counts[info_.is_goal(request.state)
                     ? request.state
                     : info_.bin_of(drive(info_.draw_within(request.state, random_), request.action))];
      }
      replies.emplace_back();
      for (const auto& [state, count] : counts) replies.back().push_back({state, count});
    }
    return replies;
  }

 private:
  const CarInfo& info_;
  const StateSpace& space_;
  Random random_;
};

}  // namespace

Car drive(Car car, Action action) {
  const double push = (static_cast<double>(index_of(action)) - 1) * force;
  const double velocity =
      std::clamp(car.velocity + push - gravity * portable_cos(3 * car.position), -top_speed, top_speed);
  const double position = std::clamp(car.position + velocity, leftmost, rightmost);
  return {position, position == leftmost ? std::max(0.0, velocity) : velocity};
}

Car draw_starting_car(Random& random) { return {first_start + (last_start - first_start) * random.uniform(), 0}; }

// The slowest bins are as wide as one push, so that every push shows.
CarInfo::CarInfo(MountainCar bins) : bins_(bins), velocity_edges_{0} {
  for (const Index edge : indices(bins.position_bins + 1))
    position_edges_.push_back(leftmost + (rightmost - leftmost) * edge / bins.position_bins);
  const double ratio = speed_ratio(bins.velocity_bins / 2 - 1);
  for (double speed = force; velocity_edges_.size() <= bins.velocity_bins; speed *= ratio) {
    velocity_edges_.insert(velocity_edges_.begin(), -speed);
    velocity_edges_.push_back(speed);
  }
}

WorldState CarInfo::bin_of(Car car) const {
  return WorldState{bin_among(velocity_edges_, car.velocity) * bins_.position_bins +
                    bin_among(position_edges_, car.position)};
}

Car CarInfo::draw_within(WorldState bin, Random& random) const {
  const auto within = [&](const std::vector<double>& edges, Index number) {
    return edges[number] + (edges[number + 1] - edges[number]) * random.uniform();
  };
  return {within(position_edges_, index_of(bin) % bins_.position_bins),
          within(velocity_edges_, index_of(bin) / bins_.position_bins)};
}

bool CarInfo::is_goal(WorldState bin) const {
  return position_edges_[index_of(bin) % bins_.position_bins] >= flag - 1e-12;
}

bool CarInfo::pushed_along(Action action, WorldState bin) const {
  return index_of(action) == (velocity_edges_[index_of(bin) / bins_.position_bins] >= 0 ? 2 : 0);
}

std::vector<std::string> CarInfo::variables() const { return {"position_bin", "velocity_bin"}; }

std::vector<VariableValue> CarInfo::values(WorldState state) const {
  return {std::int64_t{index_of(state) % bins_.position_bins}, std::int64_t{index_of(state) / bins_.position_bins}};
}

std::string CarInfo::state_name(WorldState state) const {
  return "position " + std::to_string(index_of(state) % bins_.position_bins) + ", velocity " +
         std::to_string(index_of(state) / bins_.position_bins);
}

std::string CarInfo::action_name(WorldState /*state*/, Action action) const {
  return std::array{"left", "coast", "right"}[index_of(action)];
}

std::unique_ptr<Simulator> CarInfo::simulator(const StateSpace& space, std::uint64_t seed) const {
  return std::make_unique<CarSimulator>(*this, space, seed);
}

std::vector<std::string> declared_labels(const MountainCar& /*car*/) { return {"goal"}; }

BuiltWorld build_world(const MountainCar& car, const Limits& limits, Progress& /*progress*/) {
  const auto info = std::make_shared<CarInfo>(car);
  WorldBuilder builder(declared_labels(car), limits);
  const std::vector<double>& edges = info->position_edges();
  for (const Index bin : indices(car.position_bins)) {
    const double overlap = std::min(edges[bin + 1], last_start) - std::max(edges[bin], first_start);
    if (overlap > 1e-12)
      builder.add_start(index_of(info->bin_of({(edges[bin] + edges[bin + 1]) / 2, 0})),
                        overlap / (last_start - first_start));
  }
  for (const Index state : indices(car.position_bins * car.velocity_bins)) {
    for (int action = 0; action < 3; ++action) builder.end_action(1);
    builder.end_state(info->is_goal(WorldState{state}) ? std::vector<Index>{0} : std::vector<Index>{});
  }
  return {std::move(builder).finish(), info};
}

}  // namespace lcp
