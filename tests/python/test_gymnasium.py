"""The real Gymnasium, where it can be imported."""

import os
import re
import sys
import unittest
from types import SimpleNamespace
from unittest import mock

import numpy
import oracle
from environments import FrozenLakeEnv, lake_labels
from support import ROOT, Case

import lcp

try:
    import gymnasium
    from gymnasium.utils.env_checker import check_env
except ImportError:
    gymnasium = None


def make(name, **options):
    """The newest version."""
    return gymnasium.make(max(one for one in gymnasium.registry if one.startswith(f"{name}-v")), **options)


def printed_by(page):
    printed = []
    exec("".join(re.findall(r"```python\n(.*?)```", (ROOT / page).read_text(), re.DOTALL)), {"print": printed.append})
    return printed


@unittest.skipUnless(gymnasium, "Gymnasium is not installed")
class RealEnvironments(Case):
    def test_best_returns(self):
        for env, best in [
            (make("Taxi"), 7.93),
            (make("Taxi", is_rainy=True), 3.9546),
            (make("CliffWalking"), -13),
            (make("CliffWalking", is_slippery=True), -64.7092),
            (make("FrozenLake"), 0.8235),
        ]:
            result, bare = lcp.solve(env), env.unwrapped
            self.assertEqual(round(result.optimum.expected_return, 4), best)
            self.close(result.score.expected_return, bare.initial_state_distrib @ oracle.best_returns(bare))

    def test_the_lake_is_certified_by_reset_and_step_alone(self):
        env = make("FrozenLake")
        result = lcp.learn(env, "F goal", lake_labels, access="episodes", beta=1 / 3, epsilon_value=None)
        self.assertTrue(result.certificate.met)
        self.assertGreater(lcp.evaluate(env, result.policy, labels=lake_labels).score.probability, 14 / 17 - 0.1)

    def test_blackjack_has_no_table(self):
        policy = lcp.learn(make("Blackjack"), "F rewarded", cost=1, samples=5000).policy
        self.assertEqual(policy.step((20, 10, 0)), 0)

    def test_a_table_behind_a_wrapper_that_changes_it_is_refused(self):
        self.refuses("TransformReward", lcp.solve, gymnasium.wrappers.TransformReward(make("Taxi"), abs))
        self.refuses("fickle passenger", lcp.solve, make("Taxi", fickle_passenger=True))

    def test_the_wrapper_passes_the_checker(self):
        for env in (
            lcp.TaskWrapper(make("FrozenLake"), "FG goal | GF hole", lake_labels),
            lcp.TaskWrapper(make("Blackjack"), "F rewarded"),
            lcp.TaskWrapper(make("MountainCar"), "GF left", lambda seen: {"left": seen[0] < -0.6}),
        ):
            self.assertIsInstance(env, gymnasium.Wrapper)
            check_env(env, skip_render_check=True)
            self.assertEqual(gymnasium.make(env.spec).automaton, env.automaton)
            self.assertIsInstance(gymnasium.wrappers.FlattenObservation(env).reset()[0], numpy.ndarray)

    def test_the_manuals_examples_run(self):
        os.symlink(ROOT / "examples", "examples")
        self.assertEqual([round(figure, 4) for figure in printed_by("docs/python.md")], [0.8235, 7.93, 0.0495, 0.8235])


class Readme(Case):
    def test_its_lines_run(self):
        with mock.patch.dict(sys.modules, gymnasium=gymnasium or SimpleNamespace(make=lambda name: FrozenLakeEnv())):
            self.close(printed_by("README.md")[0], 14 / 17)
