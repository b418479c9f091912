#include "solve/stencils.hpp"

#include "helpers/testing.hpp"
#include "solve/scc_solvers.hpp"
#include "solve/sweeps.hpp"

namespace lcp::testing {
namespace {

constexpr Index field_side = 60;
constexpr Index field_size = field_side * field_side;

/// Moves slip sideways, and leave by the first row and by holes. Some cells lack moves, or can give up. To maximise,
/// only the first row earns anything.
Mdp holed_field(Random& random, Objective objective) {
  Mask is_hole;
  while (is_hole.size() < field_size) is_hole.push_back(random.below(40) == 0);
  Mdp field;
  for (const Index cell : indices(field_size)) {
    const Index column = cell % field_side;
    const std::array<Index, 4> around = {cell - field_side, cell - column + (column + 1) % field_side,
                                         cell + field_side, cell - column + (column + field_side - 1) % field_side};
    for (const Index move : indices(random.below(50) == 0 ? 1 + random.below(3) : 4)) {
      double exit = 0;
      double reward = 0;
      for (const Index turn : indices(4)) {
        const Index next = around[(move + turn) % 4];
        const double probability = turn == 0 ? 0.85 : 0.05;
        if (next < field_size && !is_hole[next]) field.add_transition(next, probability);
        if (next >= field_size || is_hole[next]) exit += probability;
        if (next > 2 * field_size) reward += probability;
      }
      if (exit > 0) field.add_transition(field_size, exit);
      field.end_choice(objective == Objective::minimise ? 1 : reward);
    }
    if (random.below(50) == 0) {
      field.add_transition(field_size, 1);
      field.end_choice(objective == Objective::minimise ? 2 : 0.5);
    }
    field.end_state();
  }
  field.end_state();
  return field;
}

}  // namespace

TEST_CASE("a sweep of stencils gives what a sweep of rows does") {
  Random random(1);
  for (int trial = 0; trial < 8; ++trial) {
    CAPTURE(trial);
    const Objective objective = trial % 2 == 0 ? Objective::maximise : Objective::minimise;
    const Mdp field = holed_field(random, objective);
    const std::vector<float> overshoot(objective == Objective::minimise ? field.choice_count() : 0, 0);
    const std::vector<Index> focus = trial < 4 ? std::vector<Index>() : std::vector<Index>{3, 70, 71, 2000};
    Values values(field_size + 1, 0);
    for (const Index state : indices(field_size)) values[state] = random.uniform();
    Values expected = values;
    const Stencils stencils = Stencils::of(field, objective, overshoot).value();
    if (objective == Objective::maximise) {
      CHECK(stencils.raising_sweep(1e-3, values, focus) == near(raising_sweep(field, 1e-3, expected, focus)));
    } else {
      CHECK(stencils.lowering_sweep(values, focus) == near(lowering_sweep(field, overshoot, expected, focus)));
    }
    for (const Index state : field.states()) REQUIRE(values[state] == near(expected[state], 1e-14));
  }
}

TEST_CASE("there are no stencils where states are unlike, or one has too many moves or neighbours") {
  Random random(2);
  const Mdp field = holed_field(random, Objective::maximise);
  REQUIRE(Stencils::of(field, Objective::maximise, {}));
  Mdp unlike = field;
  for (double& cost : unlike.cost.edit()) cost = random.uniform();
  CHECK(!Stencils::of(unlike, Objective::maximise, {}));
  Index state = field_size / 2;
  while (MdpGraph{field}[state].size() != 16 || field.choices(state).size() != 4) ++state;
  Mdp far_reaching = field;
  far_reaching.target[field.first_transition[field.first_choice[state]]] = 0;
  CHECK(!Stencils::of(far_reaching, Objective::maximise, {}));
  Mdp five_moves = field;
  --five_moves.first_choice[state];
  CHECK(!Stencils::of(five_moves, Objective::maximise, {}));
}

TEST_CASE("on a map, value iteration and policy iteration agree within their bounds") {
  Random random(3);
  Progress progress;
  for (const Objective objective : {Objective::maximise, Objective::minimise}) {
    const Mdp field = holed_field(random, objective);
    SccMdp scc{std::vector<Index>(field_size), {field, std::vector<Index>(field.choice_count())}};
    std::iota(scc.members.begin(), scc.members.end(), 0);
    const SccSolution by_values = optimistic_value_iteration(scc, objective, progress);
    const SccSolution by_policies = policy_iteration(field, objective, first_choices(field), progress);
    REQUIRE(by_values.error + by_policies.error < 1e-8);
    for (const Index state : indices(field_size)) {
      const double expected = by_policies.value[scc.members[state]];
      REQUIRE(std::abs(by_values.value[state] - expected) <= (by_values.error + by_policies.error) * expected);
    }
  }
}

}  // namespace lcp::testing
