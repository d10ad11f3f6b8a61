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
_CURE = (
    f"padic-linalg needs Java {_OLDEST} or later. Install it, as with 'apt install default-jre-headless', "
    "'brew install openjdk' or 'conda install openjdk', and put java on the PATH or set JAVA_HOME"
)


def _modules(java: str) -> str:
    try:
        modules = subprocess.run([java, "--list-modules"], capture_output=True, text=True, timeout=60).stdout
    except (OSError, subprocess.TimeoutExpired) as error:
        raise ServerError(f"{java} does not run ({error}). {_CURE}") from None
    version = re.search(r"java\.base@(\d+)", modules)
    if version is None or int(version[1]) < _OLDEST:
        raise ServerError(f"{java} is too old, or is not Java. {_CURE}")
    return modules


def server_command() -> list[str]:
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    if java is None:
        raise ServerError(f"there is no java {f'in JAVA_HOME, {home}' if home else 'on the PATH'}. {_CURE}")
    own = os.environ.get("PADIC_JAVA_OPTS", "")
    chosen = " ".join([own, *(os.environ.get(name, "") for name in ("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"))])
    flags = ["--add-modules=jdk.incubator.vector"] if "jdk.incubator.vector" in _modules(java) else []
    if not re.search(r"-XX:\+Use\w+GC", chosen):
        flags.append("-XX:+UseParallelGC")
    if not re.search(r"-Xm[xns]|MaxRAM|HeapSize", chosen):
        # A small young generation keeps a long loop from filling the heap with garbage.
        flags += ["-XX:MaxRAMPercentage=75", "-XX:MaxNewSize=32m"]
    jar = _RUNTIME / "lib" / "padic-cli.jar"
    return [java, f"@{_RUNTIME / 'padic.options'}", *flags, *own.split(), "-jar", str(jar), "serve", "--no-drain"]
