"""Scoring the user's own policy."""

import itertools

import numpy
import oracle
from environments import FrozenLakeEnv, corridor, corridor_labels, lake_labels, random_environment
from support import EXAMPLES, Case

import lcp

FORK = {
    "spec": "F goal",
    "world": {
        "type": "mdp",
        "initial": "fork",
        "states": {
            "fork": {"actions": {"dear": {"cost": 10, "to": "home"}, "cheap": {"to": {"home": 0.5, "lost": 0.5}}}},
            "home": {"labels": ["goal"], "actions": {"wait": {"cost": 0, "to": "home"}}},
            "lost": {"actions": {"wait": {"to": "lost"}}},
        },
    },
}


class OnEnvironments(Case):
    def test_certain_and_random_policies_against_the_oracle(self):
        def cost(state, action):
            return 1 + 5 * action + state

        for seed in range(24):
            with self.subTest(seed):
                env, dice = random_environment(seed), numpy.random.default_rng(seed)
                env.P[4][1] = env.P[4][0]
                chances = dice.dirichlet([1, 1], 5) if seed % 2 else numpy.eye(2)[[*dice.integers(2, size=4), 0]]
                policy = chances if seed % 2 else chances.argmax(axis=1)
                result = lcp.evaluate(env, policy, "!bad U goal", {0: "goal", 1: "bad"}.get, cost=cost, lambda_=0)
                chance, value = oracle.reach_avoid(env, chances, 0, 1, cost)
                self.close(result.score.probability, chance)
                self.close(result.score.value or 0, value)
                self.close(max(result.score.expected_return, -1e6), max(oracle.expected_return(env, chances), -1e6))
                chance, value = oracle.best_reach_avoid(env, 0, 1, cost)
                self.close(result.optimum.probability, chance)
                self.close(result.optimum.value or 0, value)

    def test_every_form_of_one_policy_scores_alike(self):
        env = FrozenLakeEnv()
        best = lcp.solve(env, "F goal", lake_labels).policy
        row = numpy.asarray(best)[0]
        forms = [best, row, row.tolist(), dict(enumerate(row)).get, row.__getitem__, numpy.eye(4)[row]]
        for form in [*forms, lambda cell: {row[cell]: 1}, lambda cell: numpy.eye(4, dtype="float32")[row[cell]]]:
            self.close(lcp.evaluate(env, form, "F goal", lake_labels).score.probability, 14 / 17)
        self.close(lcp.evaluate(env, best, labels=lake_labels).score.expected_return, 14 / 17)

    def test_the_values_are_the_optimums(self):
        spec = "F(a & F b) & FG a"
        best = lcp.solve(corridor(), spec, corridor_labels).values()
        numpy.testing.assert_array_equal(lcp.evaluate(corridor(), [1] * 5, spec, corridor_labels).values(), best)

    def test_endless_tasks(self):
        def score(policy, spec):
            return lcp.evaluate(corridor(), policy, spec, corridor_labels).score

        self.assertEqual(
            [score(lambda cell: 1, spec).probability for spec in ("FG b", "FG a", "GF a & GF b")], [1, 0, 0]
        )
        drunk = numpy.full((5, 3), 1 / 3)
        self.assertEqual([score(drunk, spec).probability for spec in ("FG b", "GF a & GF b")], [0, 1])
        self.close(score([2, 0, {0: 0.3, 1: 0.7}, 1, 2], "FG a | G !a & G !b").probability, 0.3)

    def test_a_very_rare_action_is_not_rounded_away(self):
        policy = [2, 2, [0, 1, 0], {2: 1, 1: 1e-30}, 2]
        self.assertEqual(lcp.evaluate(corridor(), policy, "F b", corridor_labels).score.probability, 1)

    def test_a_random_policy_can_be_stepped_but_not_saved(self):
        first = lcp.evaluate(corridor(), numpy.tile([0.2, 0.8, 0], (5, 1)), "!a U b", corridor_labels)
        first.policy.reset(seed=1)
        self.assertAlmostEqual(numpy.mean([first.policy.step(2) for _ in range(2000)]), 0.8, delta=0.04)
        self.close(first.score.probability, 16 / 17)
        self.refuses("pass its function or array", lcp.evaluate, corridor(), first.policy, labels=corridor_labels)
        self.refuses("cannot hold a random policy", first.policy.save, "random.json")

    def test_a_faulty_policy_is_refused_with_its_place(self):
        moody = itertools.chain([0], itertools.repeat(1))
        for words, policy in [
            ("shape must begin with (5,)", [0, 1]),
            ("In the state 2 the policy gave 3, but the actions are 0 to 2", lambda cell: 3),
            ("In the state 2 the policy gave None", lambda cell: None),
            ("take the argmax", numpy.ones((5, 3))),
            ("neither an action nor 3 probabilities", numpy.full((5, 2), 0.5)),
            ("the policy gave two answers", lambda cell: next(moody)),
            ("must be a function, an array or an lcp.Policy, not str", "policy.json"),
        ]:
            self.refuses(words, lcp.evaluate, corridor(), policy, "F b", corridor_labels)


class OnScenarios(Case):
    def test_the_cost_of_a_random_policy_is_that_given_success(self):
        result = lcp.evaluate(FORK, lambda state: {"dear": 0.5, "cheap": 0.5} if state == "fork" else "wait")
        self.close(result.score.probability, 0.75)
        self.close(result.score.transient_cost, (0.5 * 10 + 0.25 * 1) / 0.75)
        self.close(result.optimum.transient_cost, 10)
        self.assertEqual(result.report["model"]["states"], 3)
        self.assertEqual(result.scenario["world"], FORK["world"])

    def test_a_grid_scores_as_the_same_environment(self):
        moves = ["left", "down", "right", "up"]
        on_env = lcp.evaluate(FrozenLakeEnv(), lambda cell: 1 + cell % 2, "F goal", lake_labels, cost=1).score
        for policy in (lambda cell: moves[1 + cell[1] % 2], numpy.array(moves[1:3] * 8)):
            on_grid = lcp.evaluate(EXAMPLES / "frozen-lake.json", policy, "F goal").score
            self.close(on_grid.probability, on_env.probability)
            self.close(on_grid.transient_cost, on_env.transient_cost)
        self.assertTrue(0 < on_env.probability < 0.1)

    def test_a_planned_policy_on_a_changed_world(self):
        careful = lcp.solve(FORK).policy
        states = {**FORK["world"]["states"], "fork": {"actions": {"dear": {"to": "lost"}, "cheap": {"to": "home"}}}}
        result = lcp.evaluate({**FORK, "world": {**FORK["world"], "states": states}}, careful)
        self.assertEqual((result.score.probability, result.optimum.probability), (0, 1))

    def test_refusals(self):
        lake = EXAMPLES / "frozen-lake.json"
        self.refuses("'fly'", lcp.evaluate, lake, lambda cell: "fly")
        self.refuses("an action is its name", lcp.evaluate, lake, lambda cell: 2)
        self.refuses("not on a world of type 'grid'", lcp.evaluate, lake, lambda cell: {"up": 0.5, "down": 0.5})
        self.refuses("The policy is for the task", lcp.evaluate, FORK, lcp.solve(lake).policy)
