"""Finds Java, and says how to start the server on it."""

from __future__ import annotations

import os
import re
import shutil
import subprocess
from pathlib import Path

from ._errors import ServerError

_RUNTIME = Path(__file__).resolve().parent / "runtime"
_OLDEST = 17
_VARIABLES = ("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
_CURE = (
    f"padic-linalg needs Java {_OLDEST} or later. Install it, as with 'apt install default-jre-headless', "
    "'brew install openjdk' or 'conda install openjdk', and put java on the PATH or set JAVA_HOME"
)


def _run(command: list[str]) -> subprocess.CompletedProcess[str]:
    try:
        return subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, errors="replace", timeout=60)
    except (OSError, subprocess.TimeoutExpired) as error:
        raise ServerError(f"{command[0]} does not run ({error}). {_CURE}") from None


def _probe(java: str, own: list[str]) -> tuple[str, list[str]]:
    """Returns the modules of a Java, and the options of the compilers unless it lacks one and so refuses them."""
    compilers = [f"@{_RUNTIME / 'compilers.options'}"]
    machine = [option for option in own if option in ("-client", "-zero")]
    listing = _run([java, *machine, *compilers, "--list-modules"])
    if listing.returncode != 0:
        compilers, listing = [], _run([java, "--list-modules"])
    modules = listing.stdout
    version = re.search(r"java\.base@(\d+)", modules)
    if version is None or int(version[1]) < _OLDEST:
        raise ServerError(f"{java} is too old, or is not Java. {_CURE}")
    return modules, compilers


def server_command() -> list[str]:
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    if java is None:
        raise ServerError(f"there is no java {f'in JAVA_HOME, {home}' if home else 'on the PATH'}. {_CURE}")
    own = os.environ.get("PADIC_JAVA_OPTS", "").split()
    chosen = " ".join(["", *own, *(os.environ.get(name, "") for name in _VARIABLES)])
    modules, flags = _probe(java, own)
    if "jdk.incubator.vector" in modules:
        flags.append("--add-modules=jdk.incubator.vector")
    # Two collectors stop the JVM, and a file of options may name one.
    if not re.search(r"-XX:\+Use\w+GC| @|-XX:(VMOptionsFile|Flags)=", chosen):
        flags.append("-XX:+UseParallelGC")
    if not re.search(r"-Xm[xns]|MaxRAM|HeapSize", chosen):
        # A small young generation keeps a long loop from filling the heap with garbage.
        flags += ["-XX:MaxRAMPercentage=75", "-XX:MaxNewSize=32m"]
    jar = _RUNTIME / "lib" / "padic-cli.jar"
    return [java, f"@{_RUNTIME / 'padic.options'}", *flags, *own, "-jar", str(jar), "serve", "--no-drain"]
