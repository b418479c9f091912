"""The picture and the link."""

import json
import os
import random
import subprocess
from html.parser import HTMLParser
from unittest import mock

from environments import FrozenLakeEnv, lake_labels
from support import EXAMPLES, ROOT, Case

import lcp

DECODE = """
import { readFileSync } from "node:fs";
import { runnerImport } from "vite";
const { module } = await runnerImport("./src/scenario/link.ts");
const open = (link) => module.decodeLink(new URLSearchParams(new URL(link).hash.slice(1)));
console.log(JSON.stringify(await Promise.all(JSON.parse(readFileSync(0, "utf8")).map(open))));
"""


class Picture(HTMLParser):
    def __init__(self, result):
        super().__init__()
        self.elements, self.texts = [], []
        self.feed(result._repr_html_())

    def handle_starttag(self, tag, attributes):
        self.elements.append((tag, dict(attributes)))

    def handle_data(self, text):
        self.texts.append(text)

    def count(self, tag):
        return sum(name == tag for name, _ in self.elements)

    def arrows(self):
        """By place, the angle."""
        pairs = zip(self.elements, self.elements[1:])
        return {
            cell["transform"]: path["transform"]
            for (_, cell), (tag, path) in pairs
            if tag == "path" and "transform" in path
        }


class Pictures(Case):
    def test_an_environment_and_its_scenario_show_the_same_arrows(self):
        arrows = Picture(lcp.solve(FrozenLakeEnv(), "F goal", lake_labels, cost=1)).arrows()
        self.assertEqual(
            (len(arrows), arrows["translate(15 35)"], arrows["translate(5 25)"]), (11, "rotate(0)", "rotate(270)")
        )
        on_grid = Picture(lcp.solve(EXAMPLES / "frozen-lake.json")).arrows()
        del arrows["translate(25 15)"], on_grid["translate(25 15)"]  # Between two holes, left and right are tied.
        self.assertEqual(arrows, on_grid)

    def test_a_hole_that_the_task_does_not_name_is_marked(self):
        picture = Picture(lcp.solve(FrozenLakeEnv()))
        self.assertEqual(picture.count("path") - len(picture.arrows()), 4)
        self.assertIn("dead end", "".join(picture.texts))

    def test_each_stage_has_a_map(self):
        self.assertEqual(Picture(lcp.solve(EXAMPLES / "key-and-door.json")).count("svg"), 2)

    def test_every_example_has_a_picture_with_its_figures(self):
        for path in sorted(set(EXAMPLES.glob("*.json")) - {EXAMPLES / "mountain-car.json"}):
            with self.subTest(path.name):
                result = lcp.solve(path)
                picture = Picture(result)
                self.assertIn(f"{result.score.transient_cost:.6g}", picture.texts)
                self.assertEqual(picture.count("svg") > 0, result.scenario["world"]["type"] == "grid")
                self.assertEqual(picture.elements[-1][1]["href"], result.link())

    def test_the_users_text_stays_text(self):
        markup = "<i x='"
        grid = {"type": "grid", "map": ["S.g"], "tiles": {"g": {"labels": [markup]}}}
        states = {name: {"labels": [name], "actions": {markup: {"to": markup}}} for name in ("a", markup)}
        for world in (grid, {"type": "mdp", "initial": "a", "states": states}):
            scenario = {"title": markup, "spec": f'F "{markup}"', "world": world, "colors": {markup: '"><i>'}}
            with mock.patch.dict(os.environ, LCP_PAGE='page"><i>'):
                picture = Picture(lcp.solve(scenario))
            self.assertEqual(picture.count("i"), 0)
            self.assertGreaterEqual(sum(markup in text for text in picture.texts), 4)


class Links(Case):
    def test_the_pages_own_decoder_opens_them(self):
        results = [
            lcp.solve(EXAMPLES / "pacman.json", "F food", lambda_=2),
            lcp.solve(EXAMPLES / "retransmission.json", const={"N": 2}),
            lcp.solve(FrozenLakeEnv(), 'F "🙂"', {15: "🙂"}.get),
            lcp.learn(EXAMPLES / "frozen-lake.json", samples=300, seed=4),
            lcp.learn(EXAMPLES / "frozen-lake.json", access="episodes", known="graph", samples=300),
        ]
        links = json.dumps([result.link() for result in results]).encode()
        printed = subprocess.check_output(["node", "--input-type=module", "-e", DECODE], input=links, cwd=ROOT / "web")
        documents = json.loads(printed)
        self.assertEqual([document["mode"] for document in documents], ["solve", "solve", "solve", "learn", "learn"])
        for document, result in zip(documents, results):
            again = getattr(lcp, document["mode"])(document["scenario"])
            self.assertEqual(again.report["policy"], result.report["policy"])

    def test_where_the_page_is(self):
        result = lcp.solve(EXAMPLES / "first-steps.json")
        with mock.patch.dict(os.environ, LCP_PAGE=""):
            self.assertRegex(result.link(), r"^http://localhost:4173/#v1=[\w-]+$")
        with mock.patch.dict(os.environ, LCP_PAGE="file:///lcp-playground.html"):
            self.assertRegex(result.link(), r"^file:///lcp-playground.html#v1=")
            self.assertRegex(result.link("here.html#example=pacman"), r"^here.html#v1=")

    def test_what_the_page_would_refuse_gets_no_link(self):
        wide = {"type": "grid", "map": ["S" + "." * 512]}
        small = {"type": "grid", "map": ["S"]}
        for world, description in (
            (wide, ""),
            (small, random.Random(1).randbytes(800_000).hex()),
            (small, " " * 8_000_000),
        ):
            result = lcp.solve({"description": description, "world": world}, "true")
            self.assertRaises(lcp.LimitError, result.link)
            self.assertEqual(Picture(result).count("a"), 0)
