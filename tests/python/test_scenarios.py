"""Scenarios, files, options and errors."""

import contextlib
import io
import json
import math
import os
import shlex
import shutil
import sys
from pathlib import Path
from unittest import mock

import numpy
from support import EXAMPLES, Case

import lcp

LAKE = EXAMPLES / "frozen-lake.json"


def grid(**keys):
    return {"spec": "F goal", "world": {"type": "grid", "map": ["S.g"], "tiles": {"g": {"labels": ["goal"]}}, **keys}}


class Solving(Case):
    def test_a_path_its_text_and_a_dict(self):
        shutil.copy(LAKE, "-lake.json")
        for world in (LAKE, str(LAKE), "-lake.json", json.loads(LAKE.read_text())):
            result = lcp.solve(world)
            self.close(result.optimum.probability, 14 / 17)
            self.assertEqual((result.certificate, result.samples, result.score.expected_return), (None, None, None))
        self.assertRegex(repr(result), r"Chance of success +0.823529 +0.823529")

    def test_numpy_in_a_scenario(self):
        self.close(lcp.solve(grid(cost=numpy.float32(1.5))).score.transient_cost, 3)
        self.refuses("cannot be written as JSON", lcp.solve, grid(cost=math.nan))
        self.refuses("{1} is no text, number", lcp.solve, grid(cost={1}))

    def test_a_map_with_a_start_and_labels(self):
        Path("yard.map").write_text("type octile\nheight 1\nwidth 6\nmap\n......\n")
        with contextlib.redirect_stderr(io.StringIO()) as said:
            result = lcp.solve("yard.map", "F a & F b", start=(0, 1), label={"a": (0, 0), "b": [(0, 3), (0, 5)]})
        self.assertEqual(said.getvalue().count("note: yard.map: Read as"), 1)
        self.close(result.score.transient_cost, 4)
        self.assertEqual(lcp.solve(result.scenario).score, result.score)

    def test_a_prism_model_with_constants(self):
        model = "mdp const int N; const bool b; module m x:[0..N]; [go] b&x<N -> (x'=x+1); endmodule"
        Path("walk.nm").write_text(model + ' rewards "toll" [go] true : 3; endrewards')
        result = lcp.solve("walk.nm", "F (x=N)", const={"N": 4, "b": True}, cost="toll")
        self.close(result.score.transient_cost, 12)
        self.assertEqual(result.policy.step(0), "go")

    def test_options_reach_the_program_and_the_scenario(self):
        result = lcp.solve(grid(), "F goal & true", lambda_=5, horizon=1, trade_offs=True, explain=False, risk=None)
        self.close(result.optimum.value, 7)
        self.assertEqual(result.report["policy"]["success_within_horizon"], 0)
        self.assertIn("trade_offs", result.report)
        self.assertEqual((result.scenario["lambda"], result.scenario["spec"]), (5, "F goal & true"))

    def test_an_impossible_task_is_an_answer_with_its_reason(self):
        result = lcp.solve(grid(map=["S#g"]))
        self.assertEqual((result.score.probability, result.score.value), (0, None))
        self.assertIn(result.report["why"]["impossible"]["message"], repr(result))

    def test_warnings_are_issued_and_kept(self):
        with self.assertWarnsRegex(UserWarning, "slipp"):
            self.assertIn("slipp", lcp.solve(grid(slipp=1)).warnings[0])

    def test_an_almost_sure_chance_is_not_shown_as_sure(self):
        states = {name: {"labels": [name], "actions": {"wait": {"to": name}}} for name in "ab"}
        world = {"type": "mdp", "initial": {"a": 1 - 1e-8, "b": 1e-8}, "states": states}
        self.assertIn("1 - 1e-08", repr(lcp.solve({"world": world}, "a")))


class Learning(Case):
    def test_a_certificate_that_holds_and_is_shown_rounded_outwards(self):
        result = lcp.learn(LAKE, seed=3, epsilon_value=20)
        self.assertTrue(result.certificate.met)
        self.assertTrue(result.certificate.max_probability[0] <= 14 / 17 <= result.certificate.max_probability[1])
        self.assertEqual(result.scenario["learning"], {"seed": 3, "epsilon_value": 20})
        self.assertEqual(lcp.learn(result.scenario).samples, result.samples)
        lower, upper = map(float, repr(result).split("Bounds on the chance")[1].split()[:3:2])
        self.assertTrue(
            lower <= result.certificate.max_probability[0] and result.certificate.max_probability[1] <= upper
        )
        self.assertEqual(os.listdir(), [])

    def test_a_certificate_is_shown_with_its_premise(self):
        for known, premise in {"beta": "rarer than 0.333333", "graph": "transitions", "rules": "rules hold"}.items():
            self.assertRegex(repr(lcp.learn(LAKE, known=known, samples=100)), f"probability 0.9, if .*{premise}")

    def test_saved_samples_are_gone_on_from(self):
        first = lcp.learn(LAKE, samples=100, save_counts="first.json")
        self.assertFalse(first.certificate.met)
        self.assertEqual(first.certificate.policy_value[1], math.inf)
        second = lcp.learn(LAKE, samples=100, seed=2, save_counts=Path("second.json"))
        self.assertEqual(lcp.learn(LAKE, counts=["first.json", "second.json"], samples=0).samples, 200)
        self.assertEqual(first.samples + second.samples, 200)

    def test_a_simulator_of_the_users_own_has_no_scores_and_no_values(self):
        folder = EXAMPLES / "own-simulator"
        result = lcp.learn(folder / "machine.json", simulator=shlex.join([sys.executable, str(folder / "machine.py")]))
        self.assertEqual((result.certificate.met, result.optimum, result.score), (True, None, None))
        self.refuses("need the true dynamics", result.values)

    def test_the_car_has_rollouts_and_no_certificate(self):
        result = lcp.learn(EXAMPLES / "mountain-car.json", samples=20000)
        self.assertIsNone(result.score)
        self.assertRegex(repr(result), r"There is no certificate. No beta is known.*\nOn track after 200 steps")


class Errors(Case):
    def test_a_mistake_in_the_task_is_shown_in_place(self):
        self.refuses("Did you mean 'goal'?\n  F gaol\n    ^^^^", lcp.solve, LAKE, "F gaol")

    def test_a_dict_has_paths_and_a_file_has_lines(self):
        with self.assertRaisesRegex(ValueError, r"^world.slip: This must be"):
            lcp.solve(grid(slip=3))
        Path("bad.json").write_text(json.dumps(grid(slip=3), indent=1))
        with self.assertRaisesRegex(lcp.InputError, r"^bad.json: world.slip \(line 15, "):
            lcp.solve("bad.json")

    def test_wrong_arguments(self):
        self.refuses("Did you mean '--risk'?", lcp.solve, LAKE, rsk=0.1)
        self.refuses("result.policy.save", lcp.solve, LAKE, save_policy="policy.json")
        self.refuses("nowhere.json: The file cannot be read", lcp.solve, "nowhere.json")
        self.refuses("not int", lcp.solve, 7)
        self.refuses("The task must be text", lcp.solve, LAKE, len)
        self.refuses("A scenario has its own labels", lcp.solve, LAKE, "F goal", len)
        self.refuses("NUL", lcp.solve, LAKE, "F \0")

    def test_a_limit(self):
        self.refuses("--max-states", lcp.solve, LAKE, max_states=3, kind=lcp.LimitError)

    def test_a_program_that_is_missing_or_dies(self):
        Path("dies").write_text("#!/bin/sh\nkill -9 $$\n")
        Path("dies").chmod(0o755)
        for program, words in (("absent", "The program is not at"), ("dies", "ended by signal 9")):
            with mock.patch.dict(os.environ, LCP_PROGRAM=os.path.abspath(program)):
                self.refuses(words, lcp.solve, LAKE, kind=lcp.Error)
