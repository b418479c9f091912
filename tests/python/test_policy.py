"""Stepping, saving and converting a policy."""

import json
import os
import pickle
import random
import subprocess
import types

import numpy
from environments import FrozenLakeEnv, corridor, corridor_labels, lake_labels
from support import EXAMPLES, Case

import lcp

RESTFUL_PATROL = {
    "spec": "GF a & GF b",
    "gain_slack": 0.3,
    "world": {
        "type": "grid",
        "map": ["a.Sc.b"],
        "tiles": {"a": {"labels": ["a"]}, "b": {"labels": ["b"]}, "c": {"cost": 0.1}},
    },
}


def exported_controller(scenario):
    words = [os.environ["LCP_PROGRAM"], "export", "-", "--as", "python"]
    module = types.ModuleType("exported")
    exec(subprocess.run(words, input=json.dumps(scenario), capture_output=True, text=True).stdout, vars(module))
    return module


class Stepping(Case):
    def test_it_moves_as_the_exported_controller_does(self):
        files = ["where-to-settle", "patrol", "response", "key-and-door", "csrl-absorbing", "infinite-loop-1"]
        worlds = [RESTFUL_PATROL, {**RESTFUL_PATROL, "pace": "paper"}, *(EXAMPLES / f"{name}.json" for name in files)]
        modes = set()
        for world in worlds:
            result = lcp.solve(world)
            exported = exported_controller(result.scenario)
            for seed in range(20):
                theirs, luck, walk = exported.Controller(), random.Random(seed), random.Random(-seed - 1)
                result.policy.reset(seed)
                for state in walk.choices(list(exported.STATES), k=60):
                    self.assertEqual(result.policy.step(state), theirs.step(state, luck.random()))
                    self.assertEqual(result.policy.automaton_state, None if theirs.task < 0 else theirs.task)
                    modes.add(theirs.mode)
        self.assertEqual(modes, {0, 1, 2})

    def test_it_wins_the_lake_as_often_as_promised(self):
        env = FrozenLakeEnv()
        policy = lcp.solve(env, "F goal", lake_labels).policy
        wins = 0
        for seed in range(1000):
            (cell, _), ends = env.reset(seed=seed), False
            policy.reset()
            while not ends:
                cell, reward, ends, _, _ = env.step(policy.step(numpy.int64(cell)))
            wins += reward
        self.assertAlmostEqual(wins / 1000, 14 / 17, delta=0.04)

    def test_it_remembers(self):
        policy = lcp.solve(corridor(), "F(a & F b)", corridor_labels).policy
        self.assertEqual([policy.step(cell) for cell in (2, 1, 0, 1, 2, 3)], [0, 0, 1, 1, 1, 1])
        policy.reset()
        self.assertEqual(policy.step(2), 0)

    def test_a_state_of_a_scenario(self):
        policy = lcp.solve(EXAMPLES / "frozen-lake.json").policy
        self.assertEqual(policy.variables, ("row", "column"))
        self.assertEqual(
            {policy.step(one) for one in ((3, 1), numpy.array([3, 1]), {"column": 1, "row": 3})}, {"right"}
        )
        self.refuses("does not know the state (9, 9). One that it knows is (0, 0)", policy.step, (9, 9))
        self.refuses("does not know the state 16", lcp.solve(FrozenLakeEnv()).policy.step, 16)


class Keeping(Case):
    def test_saving_and_loading(self):
        env = FrozenLakeEnv()
        policy = lcp.solve(env).policy
        policy.save("lake.json")
        numpy.testing.assert_array_equal(lcp.Policy.load("lake.json", env), policy)
        lcp.solve(EXAMPLES / "frozen-lake.json").policy.save("grid.json")
        self.assertEqual(lcp.Policy.load("grid.json").step((3, 1)), "right")
        self.refuses("is for a scenario", lcp.Policy.load, "grid.json", env)
        self.refuses("missing.json: The file cannot be read", lcp.Policy.load, "missing.json")
        self.refuses("not a saved policy", lcp.Policy.load, EXAMPLES / "frozen-lake.json")

    def test_a_result_can_be_pickled(self):
        result = lcp.solve(FrozenLakeEnv(), "F goal", lambda cell: lake_labels(cell))
        copy = pickle.loads(pickle.dumps(result))
        self.assertEqual(
            (copy.score, copy.policy.step(13), copy._repr_html_()), (result.score, 2, result._repr_html_())
        )


class Arrays(Case):
    def test_an_array_has_a_row_for_each_automaton_state(self):
        policy = lcp.solve(corridor(), "F(a & F b)", corridor_labels).policy
        actions = numpy.asarray(policy)
        policy.step(2)
        before = policy.automaton_state
        policy.step(0)
        self.assertEqual((actions[before, 2], actions[policy.automaton_state, 2], actions.dtype.kind), (0, 1, "i"))

    def test_a_grids_cells_are_counted_row_by_row(self):
        world = {"type": "grid", "map": ["g#.", "..S"], "tiles": {"g": {"labels": ["goal"]}}}
        result = lcp.solve({"spec": "F goal", "world": world}, lambda_=0)
        self.assertEqual(result.policy.to_numpy()[0, 1:].tolist(), ["", "down", "up", "left", "left"])
        numpy.testing.assert_allclose(result.values().cost[0, 1:], [numpy.nan, 4, 1, 2, 3])

    def test_other_states_are_listed(self):
        result = lcp.solve(EXAMPLES / "retransmission.json")
        self.assertEqual(result.policy.states[0], (0, 12, 0))
        self.assertEqual(numpy.asarray(result.policy).shape[1], len(result.policy.states))
        self.close(result.values().probability[0, 0], result.optimum.probability)

    def test_values_of_states_with_odd_names(self):
        def chain(*names):
            steps = zip(names, [*names[1:], names[-1]])
            states = {name: {"actions": {"go": {"to": onward}}} for name, onward in steps}
            states[names[-1]]["labels"] = ["end"]
            return lcp.solve({"world": {"type": "mdp", "initial": names[0], "states": states}}, "F end", lambda_=0)

        costs = chain("-1", "=a", '"b", c', "d\ne", "f\x01", " g", "end").values().cost
        numpy.testing.assert_allclose(numpy.nanmin(costs, axis=0), [6, 5, 4, 3, 2, 1, 0], atol=1e-9)
        self.refuses("their values mix", chain("=a", "'=a").values)

    def test_a_policy_that_sets_out_at_random_is_no_single_array(self):
        policy = lcp.solve(RESTFUL_PATROL).policy
        self.refuses("This policy is random", policy.to_numpy)
        self.assertEqual(set(policy.to_numpy("settled")[:, 3]), {"stay"})
        self.assertEqual(set(policy.to_numpy("on_lap")[:, 3]), {"left", "right"})
        self.refuses("The mode is 'settled' or 'on_lap'", policy.to_numpy, "resting")
