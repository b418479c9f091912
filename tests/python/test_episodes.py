"""Learning by reset and step alone."""

import contextlib
import io
import os
import signal
import subprocess
import sys

import numpy
import oracle
from environments import FrozenLakeEnv, Hidden, Tabular, TimeLimit, Wrapper, corridor, corridor_labels, lake_labels
from environments import random_environment
from support import EXAMPLES, Case

import lcp


class Failing(Wrapper):
    def __init__(self, env, failure):
        super().__init__(env)
        self.failure = failure

    def step(self, action):
        return self.failure() if self.unwrapped.steps == 200 else super().step(action)


class Structured(Wrapper):
    """Its observations are dicts of arrays."""

    def __init__(self, env, scale=1):
        super().__init__(env)
        self.observation_space, self.scale = None, scale

    def shown(self, cell):
        return {"place": numpy.array([cell * self.scale, 0]), "word (rewarded": "a (terminated)"}

    def reset(self, **seed):
        return self.shown(super().reset(**seed)[0]), {}

    def step(self, action):
        cell, *rest = super().step(action)
        return self.shown(cell), *rest


def slippery():
    return corridor(slip=0.25, kind=Hidden)


def two_roads(kind):
    """From either start, the short road ends badly half of the time."""
    fork = {0: [(0.5, 2, 1, True), (0.5, 3, 0, True)], 1: [(0.75, 2, 1, True), (0.25, 1, 0, False)]}
    return kind({0: fork, 1: fork, 2: {0: [], 1: []}, 3: {0: [], 1: []}}, [0.5, 0.5, 0, 0])


class Certifying(Case):
    def test_an_environment_without_a_table(self):
        env = two_roads(Hidden)
        result = lcp.learn(env, "F rewarded", cost=1, beta=0.25, seed=7)
        self.assertEqual(
            (result.certificate.met, result.samples, result.optimum, result.warnings), (True, env.steps, None, ())
        )
        self.assertEqual(set(env.seeds[1:]), {None})
        self.assertIsInstance(env.seeds[0], int)
        chance, value = oracle.reach_avoid(
            two_roads(Tabular), numpy.eye(2)[numpy.asarray(result.policy)[0]], 2, 3, lambda *_: 1
        )
        for (lower, upper), truth in (
            (result.certificate.policy_probability, chance),
            (result.certificate.policy_value, value),
        ):
            self.assertTrue(lower - 1e-9 <= truth <= upper + 1e-9, (lower, truth, upper))
        scored = lcp.evaluate(two_roads(Tabular), result.policy, cost=1)
        self.assertEqual((scored.score.probability, scored.warnings), (1, ()))
        self.assertIn("Certified", result._repr_html_())
        self.refuses("cannot reach your simulator", result.link)

    def test_an_endless_task(self):
        result = lcp.learn(slippery(), "GF a & GF b", corridor_labels, beta=0.25, epsilon_value=None)
        self.assertEqual((result.certificate.met, result.certificate.epsilon_value), (True, None))
        self.assertEqual(lcp.evaluate(corridor(slip=0.25), result.policy, labels=corridor_labels).score.probability, 1)

    def test_a_table_is_not_read_on_request(self):
        env = FrozenLakeEnv()
        env.P = env.initial_state_distrib = "a trap"
        result = lcp.learn(env, "F goal", lake_labels, access="episodes", samples=500)
        self.assertEqual((result.samples, env.steps, result.certificate.met), (500, 500, False))
        self.assertIn("beta", result.certificate.obstacle)

    def test_rewards_that_are_no_count_of_steps_get_a_warning(self):
        for env, warned in ((FrozenLakeEnv(), False), (corridor(), False), (random_environment(1), True)):
            result = lcp.learn(env, "F terminated", access="episodes", samples=500)
            self.assertEqual(any("Each step costs 1" in warning for warning in result.warnings), warned)

    def test_otherwise_the_table_is_sampled(self):
        env = FrozenLakeEnv()
        result = lcp.learn(env, "F goal", lake_labels)
        self.assertEqual((result.certificate.met, env.steps), (True, 0))
        self.close(result.optimum.expected_return, 14 / 17)

    def test_a_seed_repeats_the_run(self):
        reports = [lcp.learn(slippery(), "F b", corridor_labels, beta=0.25, seed=seed).report for seed in (1, 1, 2)]
        self.assertEqual(reports[0], reports[1])
        self.assertNotEqual(reports[0], reports[2])

    def test_a_truncated_episode_is_not_stepped_on(self):
        result = lcp.learn(TimeLimit(slippery(), 4), "F b", corridor_labels, beta=0.25, epsilon_value=None)
        self.assertTrue(result.certificate.met)
        self.assertRegex(result.warnings[-1], r"truncated \d+ of \d+ episodes")

    def test_observations_with_parts(self):
        env = Structured(slippery())
        policy = lcp.learn(env, "F b", lambda seen: corridor_labels(seen["place"][0]), beta=0.25).policy
        self.assertEqual([policy.step(env.shown(cell)) for cell in (2, 3)], [1, 1])
        self.assertEqual(numpy.asarray(policy).shape[1], len(policy.states))
        self.assertEqual(policy.step(env.shown(99)), 0)

    def test_refusals(self):
        self.refuses("is not discrete", lcp.learn, Structured(slippery(), 0.3), "F b")
        self.refuses("needs a task", lcp.learn, slippery())
        self.refuses("its reset gives the start", lcp.learn, slippery(), start=1)
        self.refuses("no table", lcp.learn, slippery(), access="any-state")
        old_gym, env = Failing(slippery(), lambda: (1, 0, False, {})), slippery()
        with contextlib.redirect_stderr(io.StringIO()):
            self.refuses("env.step() gave (1, 0, False, {})", lcp.learn, old_gym, "F b")
            self.refuses("labels", lcp.learn, env, "F b", lambda cell: "b" if env.steps > 50 else None)


class KeepingSamples(Case):
    def learn(self, env, **options):
        return lcp.learn(env, "FG b", corridor_labels, beta=0.001, **options)

    def assert_kept(self, path, samples):
        self.assertEqual(self.learn(slippery(), counts=path, samples=0).samples, samples)

    def test_an_exception_of_the_environment_reaches_the_caller(self):
        for name in ("lcp-counts.json", "lcp-counts-2.json"):
            with contextlib.redirect_stderr(io.StringIO()) as said, self.assertRaises(ZeroDivisionError):
                self.learn(Failing(slippery(), lambda: 1 / 0))
            self.assertIn(f"counts={name!r}", said.getvalue())
            self.assert_kept(name, 200)

    def test_they_go_where_they_are_wanted(self):
        with contextlib.redirect_stderr(io.StringIO()) as said:
            self.refuses("env.step() gave []", self.learn, Failing(slippery(), list), save_counts="mine.json")
        self.assertIn("counts='mine.json'", said.getvalue())
        self.assert_kept("mine.json", 200)
        self.assertEqual(os.listdir(), ["mine.json"])

    def test_an_interruption_of_this_process_alone(self):
        with contextlib.redirect_stderr(io.StringIO()), self.assertRaises(KeyboardInterrupt):
            self.learn(Failing(slippery(), lambda: signal.default_int_handler(signal.SIGINT, None)))
        self.assert_kept("lcp-counts.json", 200)
        self.assertRaises(ChildProcessError, os.waitpid, -1, os.WNOHANG)

    def test_ctrl_c_in_a_terminal_reaches_the_program_too(self):
        script = f"""
import os, signal, lcp
signal.signal(signal.SIGINT, signal.default_int_handler)
press = lambda line: line.endswith(" samples") and os.killpg(0, signal.SIGINT)
endless = dict(epsilon_probability=1e-9, epsilon_value=1e-9, samples=10**15)
lcp.learn({str(EXAMPLES / "pacman.json")!r}, **endless, save_counts="so-far.json", progress=press)
"""
        done = subprocess.run(
            [sys.executable, "-B", "-c", script], start_new_session=True, capture_output=True, text=True
        )
        self.assertRegex(done.stderr, r"(?s)counts='so-far.json'.*KeyboardInterrupt\n$")
        self.assertGreater(lcp.learn(EXAMPLES / "pacman.json", counts="so-far.json", samples=0).samples, 0)
