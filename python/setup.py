"""Builds the jars with Maven, and puts them into the package."""

import shutil
import subprocess
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py

ROOT = Path(__file__).resolve().parents[1]


def build_jars() -> Path:
    """Returns the directory of the unpacked program."""
    maven = shutil.which("mvn")
    if maven is None or not (ROOT / "pom.xml").is_file():
        raise SystemExit("padic-linalg: building needs the whole repository, JDK 17 or later, and mvn on the PATH")
    staged = ROOT / "cli" / "target" / "staged"
    shutil.rmtree(staged, ignore_errors=True)
    subprocess.run([maven, "-B", "-q", "-DskipTests", "-Punpacked", "-pl", "cli", "-am", "package"],
                   cwd=ROOT, check=True)
    return next(staged.glob("padic-*/padic-*"))


class BuildWithJars(build_py):
    def run(self) -> None:
        super().run()
        program = build_jars()
        runtime = Path(self.build_lib) / "padic_linalg" / "runtime"
        shutil.rmtree(runtime, ignore_errors=True)
        # jblas is optional, and larger than all the rest.
        shutil.copytree(program / "lib", runtime / "lib", ignore=shutil.ignore_patterns("jblas*"))
        shutil.copytree(program / "notices", runtime / "notices")
        shutil.copy(program / "LICENSE", runtime)
        for options in (program / "bin").glob("*.options"):
            shutil.copy(options, runtime)


setup(cmdclass={"build_py": BuildWithJars})
