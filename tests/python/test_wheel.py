"""Building and installing, outside the checkout."""

import glob
import os
import re
import shutil
import subprocess
import sys
import sysconfig
import tarfile
import zipfile

from support import EXAMPLES, ROOT, Case

SOURCES = [
    "CMakeLists.txt",
    "LICENSE",
    "MANIFEST.in",
    "README.md",
    "pyproject.toml",
    "setup.py",
    "core",
    "docs",
    "examples",
]
PLAIN = {name: value for name, value in os.environ.items() if name not in ("LCP_PROGRAM", "PYTHONPATH")}


def run(*words, **variables):
    done = subprocess.run(
        words, env={**PLAIN, **variables}, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True
    )
    return done.returncode, done.stdout


class Packaging(Case):
    def setUp(self):
        super().setUp()
        os.mkdir("source")
        for name in SOURCES:
            (shutil.copytree if (ROOT / name).is_dir() else shutil.copy)(ROOT / name, f"source/{name}")

    def succeeds(self, *words, **variables):
        status, output = run(*words, **variables)
        self.assertEqual(status, 0, output)
        return output

    def test_the_wheel_installs_and_solves_an_example(self):
        # This makes the source archive first, and the wheel from that.
        self.succeeds(sys.executable, "-m", "build", "--no-isolation", "source", LCP_PROGRAM=os.environ["LCP_PROGRAM"])
        [wheel], [archive] = glob.glob("source/dist/*.whl"), glob.glob("source/dist/*.tar.gz")
        self.assertRegex(wheel, rf"-py3-none-{sysconfig.get_platform().split('-')[0]}_\w+\.whl$")
        with zipfile.ZipFile(wheel) as content:
            self.assertLessEqual({"lcp/bin/lcp", "lcp/py.typed"}, set(content.namelist()))
        with tarfile.open(archive) as content:
            packed = {name.partition("/")[2] for name in content.getnames()}
        self.assertLessEqual({"CMakeLists.txt", "core/cli/main.cpp", "examples/pacman.json", "LICENSE"}, packed)

        self.succeeds(sys.executable, "-m", "venv", "fresh")
        self.succeeds("fresh/bin/pip", "install", "--no-index", wheel)
        shutil.rmtree("source")
        shutil.copy(EXAMPLES / "frozen-lake.json", "lake.json")
        script = "import lcp; print(lcp.solve('lake.json').optimum.probability, lcp.__file__)"
        chance, home = self.succeeds("fresh/bin/python", "-c", script).split(maxsplit=1)
        self.close(float(chance), 14 / 17)
        self.assertIn("/fresh/", home)
        self.assertIn("0.823529", self.succeeds("fresh/bin/lcp", "solve", "lake.json"))

    def test_a_build_says_what_it_lacks(self):
        def complaint(**variables):
            status, output = run(sys.executable, "-m", "build", "--no-isolation", "--wheel", "source", **variables)
            self.assertNotEqual(status, 0)
            return re.sub(r"\s+", " ", output)

        tools = os.path.abspath("tools")
        os.mkdir(tools)
        self.assertRegex(complaint(PATH=tools), "CMake was not found.*apt-get install cmake")
        os.symlink(shutil.which("cmake"), "tools/cmake")
        self.assertIn("No C++ compiler was found", complaint(PATH=tools, CXX=""))
        self.assertIn("which is not lcp", complaint(LCP_PROGRAM=shutil.which("true")))
        with open("source/CMakeLists.txt", "r+", encoding="utf-8") as file:
            text = file.read().replace("Eigen/SparseCore", "Eigen/NoSuchHeader")
            file.seek(0)
            file.write(text)
        self.assertRegex(complaint(), "was not found. Install libeigen3-dev.*CMake says above what is missing")
