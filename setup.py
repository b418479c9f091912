"""Puts the program into the Python package: the one that LCP_PROGRAM names, or else one built here."""

import os
import platform
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from setuptools import Distribution, setup
from setuptools.command.build_py import build_py

try:
    from setuptools.command.bdist_wheel import bdist_wheel
except ImportError:
    from wheel.bdist_wheel import bdist_wheel

ROOT = Path(__file__).parent.resolve()
VERSION = re.findall(r"project\(lcp VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text(encoding="utf-8"))[0]
NEEDS = """Building lcp needs CMake 3.21 or later, a C++20 compiler, Eigen and nlohmann_json:
  apt-get install cmake make g++ libeigen3-dev nlohmann-json3-dev    (Debian, Ubuntu)
  brew install cmake eigen nlohmann-json                             (macOS)
Or set LCP_PROGRAM to the absolute path of an lcp that is built already."""


def compile_program(folder: str) -> Path:
    if os.name != "posix":
        sys.exit("lcp needs a POSIX system. On Windows, use WSL.")
    if not shutil.which("cmake"):
        sys.exit(f"CMake was not found.\n{NEEDS}")
    if not os.environ.get("CXX") and not any(map(shutil.which, ("c++", "g++", "clang++"))):
        sys.exit(f"No C++ compiler was found.\n{NEEDS}")
    if subprocess.run(["cmake", "-S", ROOT, "-B", folder, "-DLCP_BUILD_TESTS=OFF"]).returncode != 0:
        sys.exit(f"CMake says above what is missing.\n{NEEDS}")
    # Each job takes over a gigabyte.
    jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL") or str(min(os.cpu_count() or 1, 4))
    if subprocess.run(["cmake", "--build", folder, "--target", "lcp_program", "--parallel", jobs]).returncode != 0:
        sys.exit(f"The compiler says above why it failed.\n{NEEDS}")
    return Path(folder, "lcp")


def given_program(path: str) -> Path:
    try:
        said = subprocess.run([path, "--version"], capture_output=True, text=True).stdout.strip()
    except OSError as error:
        sys.exit(f"LCP_PROGRAM is {path}, which cannot be run: {error.strerror}. It must be an absolute path.")
    if said != f"lcp {VERSION}":
        sys.exit(f"LCP_PROGRAM is {path}, which is not lcp {VERSION}.")
    return Path(path)


class BuildWithProgram(build_py):
    def run(self) -> None:
        super().run()
        home = ROOT / "core/python" if getattr(self, "editable_mode", False) else Path(self.build_lib)
        target = home / "lcp/bin/lcp"
        given = os.environ.get("LCP_PROGRAM")
        with tempfile.TemporaryDirectory() as folder:
            program = given_program(given) if given else compile_program(folder)
            target.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(program, target)
        target.chmod(0o755)


class WheelForAnyPython(bdist_wheel):
    """The program is native, but it does not link to Python."""

    def get_tag(self) -> tuple[str, str, str]:
        system = super().get_tag()[2]
        if sys.platform == "darwin":  # Python may be built for more processors and older systems than the program is.
            system = f"macosx_{platform.mac_ver()[0].split('.')[0]}_0_{platform.machine()}"
        return "py3", "none", system


class NativeDistribution(Distribution):
    def has_ext_modules(self) -> bool:
        return True


setup(
    version=VERSION,
    distclass=NativeDistribution,
    cmdclass={"build_py": BuildWithProgram, "bdist_wheel": WheelForAnyPython},
)
