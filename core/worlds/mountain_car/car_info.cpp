#include "worlds/mountain_car/car_info.hpp"

#include <algorithm>
#include <array>
#include <map>

#include "support/portable_math.hpp"

namespace lcp {
namespace {

/// The r for which `force` r^steps is `top_speed`.
double speed_ratio(Index steps) {
  double low = 1;
  double high = Car::top_speed / Car::force;
  constexpr int halvings_to_last_bit = 60;
  for (int halving = 0; halving < halvings_to_last_bit; ++halving) {
    const double middle = (low + high) / 2;
    (steps * portable_log(middle) < portable_log(Car::top_speed / Car::force) ? low : high) = middle;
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

/// Position runs along, and velocity upwards.
class CarTextMap final : public TextMap {
 public:
  explicit CarTextMap(CarBins bins) : bins_(bins) {}

  bool fits(Index most_locations_across) const override { return bins_.position_bins <= most_locations_across; }

  std::string draw(const StateSpace& /*space*/, WorldState /*focus*/, const ActionIn& action_in) const override {
    std::string text;
    for (Index velocity = bins_.velocity_bins; velocity-- > 0;) {
      text += "  ";
      for (const Index position : indices(bins_.position_bins)) {
        const auto action = action_in(WorldState{velocity * bins_.position_bins + position});
        text += action ? std::array{"←", "•", "→"}[index_of(*action)] : " ";
      }
      text += velocity == bins_.velocity_bins / 2 ? "  velocity 0; position runs to the right\n" : "\n";
    }
    return text;
  }

 private:
  CarBins bins_;
};

}  // namespace

// The slowest bins are as wide as one push, so that every push shows.
CarInfo::CarInfo(CarBins bins) : bins_(bins), velocity_edges_{0} {
  for (const Index edge : indices(bins.position_bins + 1))
    position_edges_.push_back(Car::leftmost + (Car::rightmost - Car::leftmost) * edge / bins.position_bins);
  const double ratio = speed_ratio(bins.velocity_bins / 2 - 1);
  for (double speed = Car::force; velocity_edges_.size() <= bins.velocity_bins; speed *= ratio) {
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
  return position_edges_[index_of(bin) % bins_.position_bins] >= Car::flag - edge_rounding;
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

std::unique_ptr<TextMap> CarInfo::text_map() const { return std::make_unique<CarTextMap>(bins_); }

Shaping CarInfo::shaping() const {
  return [edges = velocity_edges_, bins = bins_](Action action, WorldState bin) {
    return index_of(action) == (edges[index_of(bin) / bins.position_bins] >= 0 ? 2 : 0);
  };
}

Point CarInfo::draw_start(Random& random) const {
  return {Car::first_start + (Car::last_start - Car::first_start) * random.uniform(), 0};
}

void CarInfo::advance(Point& point, Action action) const {
  if (is_goal(bin_of(point))) return;
  const Car next = drive({point[0], point[1]}, action);
  point = {next.position, next.velocity};
}

}  // namespace lcp
