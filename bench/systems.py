"""Times `./padic roots` beside Singular, and rewrites the section `systems` of docs/benchmarks.md."""

import itertools
import json
import os
import random
import subprocess
import time
from pathlib import Path

from manual import publish

ROOT = Path(__file__).resolve().parents[1]


def katsura(n: int) -> list[str]:
    span = range(-n, n + 1)
    quadrics = ["+".join(f"x{abs(i)}*x{abs(m - i)}" for i in span if abs(m - i) <= n) + f"-x{m}" for m in range(n)]
    return ["+".join(f"x{abs(i)}" for i in span) + "-1", *quadrics]


def dense_quadrics(n: int) -> list[str]:
    generator = random.Random(n)
    monomials = list(itertools.combinations_with_replacement([*(f"x{i}" for i in range(n)), "1"], 2))
    return ["+".join(f"({generator.randint(-9, 9)})*{a}*{b}" for a, b in monomials) for _ in range(n)]


def timed(command: list[str], text: str) -> tuple[float, str]:
    start = time.perf_counter()
    environment = {**os.environ, "PADIC_JAVA_OPTS": "-Xmx2g"}
    done = subprocess.run(command, input=text, text=True, capture_output=True, check=True, env=environment)
    return time.perf_counter() - start, done.stdout


def singular(equations: list[str], degree: int) -> tuple[float, str]:
    """Returns the time for a lexicographic basis, and Singular's version."""
    names = ",".join(f"x{i}" for i in range(len(equations)))
    seconds, printed = timed(["Singular", "-q"], f"""
        option(redSB); ring r = 0, ({names}), dp; ideal g = std(ideal({",".join(equations)}));
        ring s = 0, ({names}), lp; ideal h = fglm(r, g); vdim(h); system("version"); quit;""")
    if int(printed.split()[0]) != degree:
        raise RuntimeError("Singular counts other solutions: " + printed)
    return seconds, printed.split()[1]


def main() -> None:
    timed([str(ROOT / "padic"), "--version"], "")
    peer, version = singular(katsura(7), 128)
    rows = ["| System | Solutions | p | Ours, s | Singular, s | Times as fast |", "|" + " --- |" * 6]
    for name, equations, degree, p in [
        ("Katsura-7", katsura(7), 128, 1000003), ("Katsura-7", katsura(7), 128, 7), ("Katsura-7", katsura(7), 128, 2),
        ("8 dense quadrics", dense_quadrics(8), 256, 1000003), ("Katsura-9", katsura(9), 512, 1000003),
    ]:
        command = [str(ROOT / "padic"), "roots", "-p", str(p), "-N", "20", "--verify", "--format", "json"]
        seconds, printed = timed(command, "\n".join(equations))
        if json.loads(printed)["degree"] != degree:
            raise RuntimeError(f"{name} should have {degree} solutions")
        beside = f"{peer:.0f} | {peer / seconds:.0f}×" if name == "Katsura-7" else " | "
        rows.append(f"| {name} | {degree} | {p} | {seconds:.1f} | {beside} |")
    text = "\n".join(rows) + f"\n\nMeasured with Singular {'.'.join(version[:3])}.\n"
    publish("systems", text)


if __name__ == "__main__":
    main()
