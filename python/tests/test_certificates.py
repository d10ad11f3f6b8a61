"""The second checker accepts what `padic` certifies, refuses what is forged, and agrees with `padic check`."""

import copy
import json
import random
import subprocess
import sys
from fractions import Fraction
from pathlib import Path
from typing import Any, Callable, Iterator, Optional

import pytest

ROOT = Path(__file__).resolve().parents[2]
PADIC = [str(ROOT / "padic")]
CHECKER = [sys.executable, "-I", "-S", str(ROOT / "python" / "check_certificate.py")]
SEED = 20
Json = Any

sys.path.append(str(ROOT / "compatibility"))
from corpus import Sampler  # noqa: E402


def run(command: list[str], lines: list[Json]) -> tuple[int, list[Json]]:
    text = "".join((x if isinstance(x, str) else json.dumps(x)) + "\n" for x in lines)
    done = subprocess.run(command, input=text, capture_output=True, text=True, timeout=120)
    answers = [json.loads(line) for line in done.stdout.splitlines()]
    assert len(answers) == len(lines), done.stderr
    return done.returncode, answers


def reasons(results: list[Json], *options: str) -> list[Optional[str]]:
    """Why the checker refuses each result, or None."""
    status, answers = run(CHECKER + [*options, "-"], results)
    assert status == (0 if all(x["valid"] for x in answers) else 4)
    assert all(x == {"valid": True} or x["valid"] is False and x["reason"] for x in answers)
    return [x.get("reason") for x in answers]


def request(command: str, given: Json, *options: str) -> Json:
    return {**given, "command": command, "options": ["--certificate", *options]}


def many_slopes(p: int, *modulus: str) -> Json:
    """A matrix with enough slopes for `diagonal`: 0 to 11, and 25/2, which leaves Delta a block of size 2.
    The entries above the diagonal put the Smith valuations below the slopes, so Lemma 5 may give too few digits."""
    draw, n = random.Random(SEED), 14
    parts = [[[p**i if i == j else draw.randrange(p**3) * p**(i // 2) * (i < j) for j in range(n)] for i in range(n)]
             for _ in modulus or [0]]
    for a in parts:
        a[12][12:], a[13][12:] = [0, p**12], [p**13, 0]
    for _ in range(4 * n):
        i, j = draw.sample(range(n), 2)
        for a in parts:
            a[i] = [x + y for x, y in zip(a[i], a[j])]
            for row in a:
                row[j] -= row[i]
    matrix = [[[str(x) for x in entry] if modulus else str(entry[0]) for entry in zip(*rows)] for rows in zip(*parts)]
    return {"p": str(p), "precision": 120, "matrix": matrix, **({"modulus": list(modulus)} if modulus else {})}


def requests() -> Iterator[Json]:
    for k in range(40):
        sampler = Sampler(f"{SEED}/{k}")
        sampler.n = min(sampler.n, 6)
        given = next(sampler.requests())
        yield from (request(command, given) for command in ("slopes", "charpoly", "det", "eigen"))
        if "modulus" in given:
            continue
        yield request("factor", given)
        yield request("eigen", given, "--side", "left", "--extensions")
        terms = (f"({sampler.number(0, 2)} + O({sampler.p}^{9 + j % 3}))*x^{j}" for j in range(sampler.n + 1))
        yield request("factor", {"text": " + ".join(terms)})
        if k % 8 == 0:
            m = given["matrix"]
            twice = [row + ["1"] * len(m) for row in m] + [["0"] * len(m) + row for row in m]
            for command in ("slopes", "charpoly", "det", "eigen", "factor"):
                yield request(command, {"p": given["p"], "precision": 6, "matrix": twice}, "--exact")
    yield request("charpoly", many_slopes(5))
    yield request("charpoly", many_slopes(2, "1", "1"))


@pytest.fixture(scope="module")
def results() -> list[Json]:
    return run(PADIC + ["serve"], list(requests()))[1]


def places(x: Json) -> Iterator[tuple[Json, Any]]:
    """Each list or object within x, with each of its keys."""
    for key in x if isinstance(x, dict) else range(len(x)) if isinstance(x, list) else []:
        yield x, key
        yield from places(x[key])


def values(result: Json) -> list[Json]:
    """The claimed values of a result."""
    claims = {key: x for key, x in result.items() if key != "certificate"}
    return [parent for parent, key in places(claims) if key == "value"]


def altered(result: Json, change: Callable[[Json], object]) -> Json:
    other = copy.deepcopy(result)
    change(other)
    return other


def test_true_certificates_are_accepted(results: list[Json]) -> None:
    keys = {key for result in results for _, key in places(result)}
    assert keys >= {"modulus", "precisions", "polynomial", "pieces", "vector", "uses", "exponent", "adjugate"}
    assert reasons(results) == [None] * len(results)


def test_a_wrong_last_digit_is_refused(results: list[Json]) -> None:
    draw, forged = random.Random(SEED), []
    for result in copy.deepcopy(results):
        if values(result) and "modulus" not in result:
            # Two factors or discs that differ in just that digit could change places, but not both become one.
            claim = draw.choice(values(result))
            claim["value"] = str(Fraction(claim["value"]) + Fraction(result["p"])**(claim["precision"] - 1))
            forged.append(result)
    assert len(forged) > 150 and all(reasons(forged))


def test_a_digit_more_of_a_determinant_is_refused(results: list[Json]) -> None:
    """Its digits are optimal, so this is false whichever digit is added."""
    forged = []
    for result in results:
        if "determinant" in result and "modulus" not in result and "precisions" not in result["certificate"]["input"]:
            p, (value, k) = Fraction(result["p"]), result["determinant"].values()
            forged += [{**result, "determinant": {"value": str(Fraction(value) + digit * p**k), "precision": k + 1}}
                       for digit in range(int(p))]
    assert len(forged) > 20 and all(reasons(forged))


def test_the_second_form_gives_just_the_claimed_digits(results: list[Json]) -> None:
    """Lemma 6 with `diagonal`: the claims need it, no coefficient has a digit more, and it must name a basis."""
    def with_chi(result: Json, **keys: Json) -> Json:
        return altered(result, lambda x: x["certificate"]["witness"]["chi"].update(keys))
    found = [x for x in results if "diagonal" in x["certificate"]["witness"].get("chi", {})]
    assert {"modulus" in x for x in found} == {False, True}
    forged = [altered(x, lambda y: y["certificate"]["witness"]["chi"].pop("diagonal")) for x in found]
    forged += [altered(x, lambda y: y["coefficients"][k].update(precision=claim["precision"] + 1))
               for x in found for k, claim in enumerate(x["coefficients"])]
    forged += [with_chi(x, diagonal=place) for x in found for place in (-1, 99, None, True, "0", [])]
    forged += [with_chi(x, adjugate=cap) for x in found for cap in (0, 1, 10**17)]
    assert all(reasons(forged))


def test_a_wrong_slope_or_a_missing_entry_is_refused(results: list[Json]) -> None:
    def raise_slope(result: Json) -> None:
        result["slopes"][-1]["slope"] = str(Fraction(result["slopes"][-1]["slope"]) + 1)
    forged = [altered(x, raise_slope) for x in results if "slopes" in x]
    for key in ("slopes", "eigenvalues", "outside", "factors", "coefficients"):
        forged += [{**x, key: x[key][1:]} for x in results if x.get(key)]
    assert len(forged) > 200 and all(reasons(forged))


def example(precisions: list[list[int]], potentials: list[int], digits: int, vector_digits: int) -> Json:
    """The example of docs/proofs.md, with a circle for the other eigenvalue too."""
    circles = [{"basis": 0, "centre": "5", "radius": "13/2", "scale": 4, "potentials": potentials},
               {"basis": 0, "centre": "2", "radius": "1/2", "scale": 2, "potentials": [0, 0]}]
    witness = {"shift": 0, "precision": 9, "bases": [{"units": [0, 1], "condition": 0}], "circles": circles}
    given = {"p": "5", "precision": 1, "matrix": [["2", "0"], ["0", "5"]], "precisions": precisions}
    return {"p": "5", "precision": 1,
            "eigenvalues": [{"value": "2", "precision": 1, "multiplicity": 1, "vectorPrecision": 0},
                            {"value": "5", "precision": digits, "multiplicity": 1, "vectors": [["0", "1"]],
                             "vectorPrecision": vector_digits}],
            "certificate": {"version": 1, "command": "eigen", "side": "right", "input": given, "witness": witness}}


EXAMPLE = example([[1, 3], [4, 9]], [0, 11], 7, 3)


def test_the_example_of_the_manual_has_just_its_digits() -> None:
    assert reasons([EXAMPLE]) == [None]
    assert all(reasons([example([[1, 3], [4, 9]], [0, 11], 8, 3), example([[1, 3], [4, 9]], [0, 11], 7, 4),
                        example([[1, 3], [4, 9]], [0, 0], 7, 3), example([[1, 3], [3, 9]], [0, 11], 7, 3),
                        altered(EXAMPLE, lambda x: x["certificate"].update(side="left"))]))


def test_a_spoiled_witness_is_refused(results: list[Json]) -> None:
    def singular(result: Json) -> None:
        for basis in result["certificate"]["witness"]["bases"]:
            basis.update(columns=[], units=[0] * len(result["certificate"]["input"]["matrix"]))
    several = [x for x in results if len(x.get("slopes", [])) > 1]
    spoiled = [altered(x, singular) for x in several]
    spoiled += [altered(x, lambda y: y["certificate"]["witness"].update(circles=[])) for x in several]
    pieces = [x for x in results if "pieces" in x["certificate"]["witness"]]
    spoiled += [altered(x, lambda y: y["certificate"]["input"]["matrix"][0].__setitem__(0, "1/1009")) for x in pieces]
    assert several and pieces and all(reasons(spoiled))


def with_input(**keys: Json) -> Json:
    return altered({**EXAMPLE, **keys}, lambda x: x["certificate"]["input"].update(keys))


def with_witness(**keys: Json) -> Json:
    return altered(EXAMPLE, lambda x: x["certificate"]["witness"].update(keys))


def test_bad_input_is_refused_with_its_reason() -> None:
    text = json.dumps(EXAMPLE)
    cases = [(text[:-9], "unreadable"), ("[" * 10**6, "unreadable"), ("[]", "certificate"),
             (text.replace('"shift": 0', '"shift": ' + "9" * 10**6), "shift"),
             (text.replace('"shift": 0', '"shift": 1, "shift": 0'), "repeated"),
             (text.replace('"version": 1', '"version": true'), "version"),
             (text.replace('"centre": "5"', '"centre": "' + "9" * 10**7 + '"'), "--limit"),
             (text.replace('"13/2"', '"13/0"'), "number"), (text.replace('"13/2"', '"1e999999999"'), "number"),
             (with_witness(precision=10**17), "--limit"), (with_witness(shift=-10**17), "--limit"),
             (with_witness(bases=[{"units": [0, 1], "condition": 10**9}]), "too large"),
             (with_witness(shift=1), "integral"), (with_witness(bases=[]), "basis"),
             (with_input(p="561"), "prime"), (with_input(p="4"), "prime"), (with_input(p="1"), "prime"),
             (with_input(p="3317044064679887385961981"), "prime"),
             (with_input(modulus=["1", "0"]), "reducible"), (with_input(modulus=["1", "0", "0", "0"]), "reducible"),
             ({**EXAMPLE, "p": "7"}, "differ"), ({**EXAMPLE, "slopes": []}, "another command")]
    for (_, word), reason in zip(cases, reasons([line for line, _ in cases])):
        assert word in (reason or ""), (word, reason)


def test_the_limit_is_an_option() -> None:
    assert "--limit" in (reasons([EXAMPLE], "--limit", "1e-6")[0] or "")


def test_any_type_in_any_place_gets_a_verdict(results: list[Json]) -> None:
    draw, broken = random.Random(SEED), copy.deepcopy(results * 3)
    for result in broken:
        parent, key = draw.choice(list(places(result)))
        parent[key] = draw.choice([None, True, 0, -1, 10**18, 0.5, "", "0", "-1/3", [], [[]], {}])
    assert sum(map(bool, reasons(broken, "--limit", "2"))) > len(broken) / 2


# The checkers may differ on `triangular`: it is a hint for speed, whose shape the second one does not test.
FIXED = ("id", "p", "modulus", "command", "side", "status", "warnings", "triangular")


def mutant(result: Json, draw: random.Random) -> Json:
    """A copy in which one number or truth value is a little different."""
    other = copy.deepcopy(result)
    by_name: dict[str, list[tuple[Json, Any]]] = {}
    for owner, name in places(other):
        if isinstance(name, str) and name not in FIXED:
            inner = [(owner, name), *places(owner[name])]
            leaves = [(x, key) for x, key in inner if isinstance(x[key], (int, str)) and (isinstance(x, list)
                                                                                          or x is owner)]
            if leaves and not any(isinstance(x[key], dict) for x, key in inner):
                by_name.setdefault(name, []).extend(leaves)
    parent, key = draw.choice(by_name[draw.choice(sorted(by_name))])
    x, step = parent[key], draw.choice([-1, 1])
    if isinstance(x, str):
        parent[key] = str(Fraction(x) + step * int(result["p"])**draw.randrange(6))
    else:
        parent[key] = not x if isinstance(x, bool) else x + step
    return other


def test_both_checkers_agree_on_mutants(results: list[Json]) -> None:
    draw = random.Random(SEED)
    mutants = [mutant(result, draw) for result in results * 2]
    ours, theirs = reasons(mutants), run(PADIC + ["check", "-"], mutants)[1]
    assert 0.2 < ours.count(None) / len(ours) < 0.8
    assert [(x, y, z) for x, y, z in zip(ours, theirs, mutants) if (x is None) != y["valid"]][:3] == []


def test_a_file_with_no_result_does_not_pass() -> None:
    assert run(CHECKER + ["-"], []) == (2, [])
