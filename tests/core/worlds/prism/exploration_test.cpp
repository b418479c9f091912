#include <map>
#include <sstream>

#include "helpers/testing.hpp"
#include "support/random.hpp"
#include "worlds/prism/prism_world.hpp"

namespace lcp::testing {
namespace {

constexpr Index dial_size = 5;

/// By branch, how far it turns the module's dial. The branches are equally likely.
using Turns = std::vector<Index>;
using Dials = std::vector<Index>;
using Spread = std::map<Dials, double>;

/// Modules that all take part in one action. Each has one or two commands for it.
std::vector<std::vector<Turns>> random_dial_modules(Random& random) {
  std::vector<std::vector<Turns>> modules(1 + random.below(3));
  for (std::vector<Turns>& commands : modules) {
    commands.resize(1 + random.below(2));
    for (Turns& turns : commands) {
      turns.resize(1 + random.below(3));
      for (Index& turn : turns) turn = random.below(dial_size);
    }
  }
  return modules;
}

/// Wide variables spread a module's state over several words, and idle actions give `go` a high number.
std::string dial_source(const std::vector<std::vector<Turns>>& modules, bool is_wide, Index idle_actions) {
  std::ostringstream source;
  source << "module idle ";
  for (const Index action : indices(idle_actions)) source << "[idle" << action << "] false -> true; ";
  source << "endmodule\n";
  for (const Index number : indices_of(modules)) {
    const std::string x = "x" + std::to_string(number);
    source << "module m" << x << " " << x << " : [0..4]; ";
    for (const char* name : {"v", "w", "z"}) source << (is_wide ? name + x + " : [0..1000000000]; " : "");
    for (const Turns& turns : modules[number]) {
      source << (is_wide ? "[go] z" + x + "=0 -> " : "[go] true -> ");
      for (const Index branch : indices_of(turns)) {
        source << (branch == 0 ? "1/" : " + 1/") << turns.size() << ":(" << x << "'=mod(" << x << "+" << turns[branch]
               << ",5))";
      }
      source << "; ";
    }
    source << "endmodule\n";
  }
  source << R"(rewards "fixed" true : 1; [go] true : 2; endrewards rewards "by_dial" [go] true : x0; endrewards)";
  return source.str();
}

std::vector<Spread> expected_choices(const std::vector<std::vector<Turns>>& modules, const Dials& from) {
  std::vector<Spread> choices = {{{from, 1}}};
  for (const Index number : indices_of(modules)) {
    for (const Spread& so_far : std::exchange(choices, {})) {
      for (const Turns& turns : modules[number]) {
        Spread& spread = choices.emplace_back();
        for (const auto& [dials, probability] : so_far) {
          for (const Index turn : turns) {
            Dials turned = dials;
            turned[number] = (turned[number] + turn) % dial_size;
            spread[turned] += probability / count_of(turns);
          }
        }
      }
    }
  }
  return choices;
}

Dials dials_in(const BuiltWorld& built, Index state) {
  Dials dials;
  const std::string name = "," + built.info->state_name(WorldState{state});
  for (std::size_t at = name.find(",x"); at != std::string::npos; at = name.find(",x", at + 1))
    dials.push_back(static_cast<Index>(name[at + 4] - '0'));
  return dials;
}

}  // namespace

TEST_CASE("synchronised modules have every combination of commands and branches, however their states are packed") {
  Random random(3);
  for (const Index round : indices(48)) {
    const auto modules = random_dial_modules(random);
    const std::string source = dial_source(modules, round % 2 == 1, round % 3 == 0 ? 70 : 0);
    const bool is_fixed = round % 4 < 2;
    CAPTURE(source);
    const BuiltWorld built = solved({.spec = "true",
                                     .world = std::make_shared<PrismWorld>(source),
                                     .parameters = {.cost = is_fixed ? "fixed" : "by_dial"}})
                                 .built;
    const auto& [space, dynamics] = built.world;
    for (const Index state : indices(space.state_count())) {
      const Dials from = dials_in(built, state);
      const std::vector<Spread> expected = expected_choices(modules, from);
      REQUIRE(space.pairs(WorldState{state}).size() == expected.size());
      for (const Index action : indices_of(expected)) {
        const Index pair = space.pair(WorldState{state}, Action{action});
        REQUIRE(space.cost[pair] == (is_fixed ? 3 : from[0]));
        REQUIRE(dynamics.transitions(pair).size() == expected[action].size());
        for (const Index transition : dynamics.transitions(pair))
          REQUIRE(dynamics.probability[transition] ==
                  near(expected[action].at(dials_in(built, dynamics.target[transition]))));
      }
    }
  }
}

}  // namespace lcp::testing
