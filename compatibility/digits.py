"""Records the digits that a release gives on the corpus, and shows every digit that a later build loses.

    digits.py record PADIC FILE [SEED MATRICES]
    digits.py compare PADIC FILE [SHARE]

A comparison fails if two results contradict each other, if a slope or an eigenvalue has lost anything, or if more than
SHARE of the results, by default none, have lost digits of another kind.
"""
from __future__ import annotations

import json
import lzma
import subprocess
import sys
from collections import Counter
from fractions import Fraction
from typing import Any, Iterator

import corpus
from corpus import Json

CONTRADICTION = "contradiction"
NEVER_LOST = {CONTRADICTION, "slope", "eigenvalue", "answer"}


def answers(padic: str, requests: list[Json]) -> list[Json]:
    """The replies, without the bases and the entries of matrices, which no comparison reads."""
    def slim(value: Any) -> Any:
        if isinstance(value, dict):
            return {key: slim(part) for key, part in value.items()
                    if key not in ("matrix", "vectors", "basis", "restriction", "kernel")}
        return [slim(part) for part in value] if isinstance(value, list) else value

    lines = "".join(json.dumps(request) + "\n" for request in requests)
    served = subprocess.run([padic, "serve"], input=lines, stdout=subprocess.PIPE, text=True, check=True)
    replies = [slim(json.loads(line)) for line in served.stdout.splitlines()]
    if len(replies) != len(requests):
        sys.exit(f"{len(replies)} replies to {len(requests)} requests")
    return replies


def agree(old: Json, new: Json, p: int) -> bool:
    """Whether two values have the same digits where both have any."""
    digits = min(old["precision"], new["precision"])
    pairs = zip(old["value"], new["value"]) if isinstance(old["value"], list) else [(old["value"], new["value"])]
    differences = (Fraction(x) - Fraction(y) for x, y in pairs)
    return all(d == 0 or corpus.valuation(d, p) >= digits for d in differences)


def of_values(kind: str, old: list[Json], new: list[Json], p: int) -> Iterator[str]:
    for before, after in zip(old, new):
        if not agree(before, after, p):
            yield CONTRADICTION
        elif after["precision"] < before["precision"]:
            yield kind


def of_slopes(old: list[Json], new: list[Json]) -> Iterator[str]:
    before, after = ([(Fraction(s["slope"]), s["determined"]) for s in slopes for _ in range(s["size"])]
                     for slopes in (old, new))
    for (x, was_determined), (y, is_determined) in zip(before, after):
        if (was_determined and y > x) or (is_determined and y < x):
            yield CONTRADICTION
        elif y < x or (was_determined and not is_determined):
            yield "slope"


def of_eigenvalues(old: Json, new: Json, p: int) -> Iterator[str]:
    if sum(s["size"] for s in new["outside"]) < sum(s["size"] for s in old["outside"]):
        yield "eigenvalue"
    for before in old["eigenvalues"]:
        finer = [e for e in new["eigenvalues"] if agree(before, e, p) and e["precision"] >= before["precision"]
                 and e["multiplicity"] <= before["multiplicity"]]
        same = [e for e in finer if e["multiplicity"] == before["multiplicity"]]
        if not finer and new["outside"] == old["outside"]:
            yield "eigenvalue"
        elif same and max(e["vectorPrecision"] for e in same) < before["vectorPrecision"]:
            yield "eigenvector"


def of_factors(old: list[Json], new: list[Json], p: int) -> Iterator[str]:
    def is_as_good(after: Json, before: Json) -> bool:
        return (after["degree"] == before["degree"] and after["determined"] >= before["determined"]
                and ("e" in after) >= ("e" in before)
                and not any(of_values("factor", before["coefficients"], after["coefficients"], p)))

    if len(new) < len(old):
        yield "splitting"
    elif len(new) == len(old) and not all(any(is_as_good(after, before) for after in new) for before in old):
        yield "factor"


def of_entries(kind: str, old: Json, new: Json) -> Iterator[str]:
    def digits(matrix: Json, i: int, j: int) -> int:
        return int(matrix["precisions"][i][j] if "precisions" in matrix else matrix["precision"])

    shape = old.get("precisions") or new.get("precisions") or [[0]]
    if any(digits(new, i, j) < digits(old, i, j) for i, row in enumerate(shape) for j in range(len(row))):
        yield kind


def losses(command: str, old: Json, new: Json) -> set[str]:
    """The kinds of thing that the old reply has and the new one lacks."""
    if "error" in old or "error" in new:
        return {"answer"} if "error" not in old else set()
    p = int(old["p"])
    if command == "slopes":
        return set(of_slopes(old["slopes"], new["slopes"]))
    if command == "eigen":
        return set(of_eigenvalues(old, new, p))
    if command == "factor":
        return set(of_factors(old["factors"], new["factors"], p))
    if command == "charpoly":
        return set(of_values("coefficient", old["coefficients"], new["coefficients"], p))
    if command == "det":
        return set(of_values("determinant", [old["determinant"]], [new["determinant"]], p))
    field = {"inverse": "inverse", "solve": "solution", "project": "projector"}[command]
    return set(of_entries(field, old[field], new[field]))


def record(padic: str, path: str, seed: str = "1", matrices: str = "600") -> None:
    requests = corpus.requests(int(seed), int(matrices))
    with lzma.open(path, "wt") as file:
        for request, reply in zip(requests, answers(padic, requests)):
            print(json.dumps([request, reply], separators=(",", ":")), file=file)


def compare(padic: str, path: str, share: str = "0") -> None:
    with lzma.open(path, "rt") as file:
        saved = [json.loads(line) for line in file]
    lost: Counter[str] = Counter()
    poorer = richer = failed = 0
    for number, ((request, old), new) in enumerate(zip(saved, answers(padic, [pair[0] for pair in saved])), 1):
        kinds = {"answer"} if new.get("code") == "internal" else losses(request["command"], old, new)
        if kinds:
            print(f"line {number}, {request['command']}: {', '.join(sorted(kinds))}")
        lost.update(kinds)
        poorer += bool(kinds)
        failed += bool(kinds & NEVER_LOST)
        richer += bool(losses(request["command"], new, old))
    print(f"Of {len(saved)} results, {richer} have gained and {poorer} have lost: {dict(lost.most_common())}")
    failed = poorer if poorer > float(share) * len(saved) else failed
    print(f"{len(saved) - failed} passed, {failed} failed")
    sys.exit(1 if failed else 0)


if __name__ == "__main__":
    if len(sys.argv) < 4 or sys.argv[1] not in ("record", "compare"):
        sys.exit(__doc__)
    if sys.argv[1] == "record":
        record(*sys.argv[2:])
    else:
        compare(*sys.argv[2:])
