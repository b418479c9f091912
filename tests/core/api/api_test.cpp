#include "helpers/testing.hpp"
#include "lcp/lcp.hpp"

namespace lcp::testing {
namespace {

const char* const doors =
    R"({"spec": "F goal", "learning": {"beta": 1}, "world": {"type": "mdp", "initial": "hall", "states": {
  "hall": {"actions": {"left": {}, "right": {}}}, "room": {"labels": ["goal"], "actions": {"stay": {}}}}}})";

struct Doors final : api::Simulator {
  std::uint64_t lost = 0;

  std::map<std::string, std::uint64_t> draw(const std::string& state, const std::string& action,
                                            std::uint64_t count) override {
    return {{action == "right" ? "room" : state, count - lost}};
  }
};

}  // namespace

TEST_CASE("the public interface learns from a simulator of one's own") {
  Doors simulator;
  const api::Learned learned = api::learn(doors, simulator);
  CHECK(mentions(learned.report, "\"met\": true"));
  CHECK(mentions(learned.policy, "\"right\""));
  CHECK(!mentions(learned.policy, "\"travel\":\"left\""));
  simulator.lost = 1;
  CHECK_THROWS_AS(api::learn(doors, simulator), api::Error);
}

TEST_CASE("the public interface gives the program's reports, and tells a limit from bad input") {
  const Output from_library{0, api::learn(example_text("safe-delivery")), ""};
  CHECK(from_library.number({"samples"}) ==
        lcp({"learn", example_path("safe-delivery"), "--json"}).number({"samples"}));
  const auto is_past_limit = [](const std::string& scenario) {
    try {
      api::solve(scenario, {5, 0});
    } catch (const api::Error& error) {
      return std::optional(error.is_past_limit());
    }
    return std::optional<bool>();
  };
  CHECK(is_past_limit(example_text("pacman")) == true);
  CHECK(is_past_limit("{") == false);
}

}  // namespace lcp::testing
