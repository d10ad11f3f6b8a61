"""Loads our output in real Sage and real gp, and reads back what they print. Run with `sage -python -m pytest`."""

import json
import subprocess
from pathlib import Path
from typing import Any

import pytest
import sage.all as sage
from sage.repl.preparse import preparse_file

PADIC = str(Path(__file__).resolve().parents[3] / "padic")
MATRIX = "[1, 2, 3; 5, 10, 7/5; 0, 25, 4] + O(5^8)"
SQUARE = "[1, 2, 3; 5, 10, 7; 0, 25, 4] + O(5^8)"

# Released names that hide one of Sage's own. The manual lists them.
HIDDEN_IN_SAGE = {"valuations", "stats", "R"}
COMMANDS = [
    ["schur", "--stats"], ["eigen"], ["charpoly"], ["factor"], ["newton"], ["slopes"], ["det"], ["inverse"], ["kernel"],
    ["kernel", "--modular"], ["svd"], ["qr"], ["hessenberg"], ["gze"], ["project", "--slope", "0"], ["convert"],
]


def padic(text: str, *arguments: str) -> str:
    return subprocess.run([PADIC, *arguments], input=text, text=True, capture_output=True, check=True).stdout


def gp(script: str) -> str:
    done = subprocess.run(["gp", "-q", "-f"], input=script, text=True, capture_output=True, check=True)
    assert done.stderr == ""
    return done.stdout


def load(script: str) -> dict[str, Any]:
    """Runs a script as Sage does, and returns the variables that it sets."""
    variables: dict[str, Any] = {}
    exec(preparse_file(script), dict(vars(sage)), variables)
    return {name: value for name, value in variables.items() if not name.startswith("_sage_const")}


@pytest.mark.parametrize("command", COMMANDS, ids=" ".join)
def test_every_result_loads_and_takes_no_new_name(command: list[str]) -> None:
    names = set(load(padic(SQUARE, *command, "--format", "sage")))
    assert names - {"K"}
    assert names & set(vars(sage)) <= HIDDEN_IN_SAGE
    # gp refuses to assign to a name of its own.
    assert gp(padic(SQUARE, *command, "--format", "gp") + "print(1)") == "1\n"


@pytest.mark.parametrize(
    "text, command", [("[0, 5, 0; 1, 0, 0; 0, 0, 1] + O(5^8)", ["joint"]), ("x^3 = 2", ["roots", "-p", "5", "-N", "3"])]
)
def test_points_load_and_take_no_name(text: str, command: list[str]) -> None:
    names = set(load(padic(text, *command, "--format", "sage")))
    assert "outside" in names and not names & set(vars(sage))
    assert gp(padic(text, *command, "--format", "gp") + "print(#outside)") == "1\n"


def test_a_schur_form_holds_in_both_systems() -> None:
    ours = load(padic(MATRIX, "convert", "--format", "sage") + padic(MATRIX, "schur", "--format", "sage"))
    assert ours["M"] * ours["U"] == ours["U"] * ours["T"]
    script = padic(MATRIX, "convert", "--format", "gp") + padic(MATRIX, "schur", "--format", "gp")
    assert gp(script + "print(valuation(M*U - U*T, 5) >= 7)") == "1\n"


def test_factors_are_polynomials() -> None:
    factors = load(padic("x^3 - 2", "factor", "-p", "5", "-N", "6", "--format", "sage"))["factors"]
    assert (factors[0][1] * factors[1][1]).list() == [-2, 0, 0, 1]


def test_a_prefix_hides_nothing() -> None:
    assert set(load(padic(SQUARE, "qr", "--format", "sage", "--prefix", "my_"))) >= {"my_K", "my_Q", "my_R"}


def test_sage_loads_a_long_number() -> None:
    assert load(padic("[-1 + O(7^6000)]", "convert", "--format", "sage"))["M"][0, 0].lift() == 7**6000 - 1


@pytest.mark.parametrize("mode", ["series", "terse", "val-unit", "digits", "bars"])
@pytest.mark.parametrize("show", [str, sage.unicode_art], ids=["plain", "unicode"])
def test_what_sage_prints_reads_back(mode: str, show: Any) -> None:
    matrix = sage.matrix(sage.Qp(7, 4, print_mode=mode), [[sage.QQ(2400) / 49, 7], [-1, 15]])
    read = json.loads(padic(str(show(matrix)), "convert", "-p", "7", "--format", "json"))
    assert read["precisions"] == [[2, 5], [4, 4]]
    assert read["matrix"] == [["2400/49", "7"], ["2400", "15"]]


@pytest.mark.parametrize("ring", ["Qp(7, 4)", "Zp(7, 4)", "ZpCA(7, 4)", "Qp(7)", "Zp(7, 4, 'capped-abs')"])
def test_a_typed_matrix_has_the_digits_that_sage_gives_it(ring: str) -> None:
    typed = f"M = matrix({ring}, [[-49, 7], [-1, 15]])\n"
    ours = load(padic(typed, "convert", "--format", "sage"))["M"]
    assert [(x.lift(), x.precision_absolute()) for x in ours.list()] == [
        (x.lift(), x.precision_absolute()) for x in load(typed)["M"].list()
    ]


@pytest.mark.parametrize("command", ["print(M)", "M"])
def test_what_gp_prints_reads_back(command: str) -> None:
    printed = gp(f"M = [2400/49, 7; -1, 15] * (1 + O(7^4));\n{command}")
    assert json.loads(padic(printed, "convert", "--format", "json"))["precisions"] == [[2, 5], [4, 4]]


@pytest.mark.parametrize("mode", ["series", "terse", "val-unit"])
def test_an_extension_goes_from_sage_to_both_systems(mode: str) -> None:
    field = sage.Qq(sage.ZZ(27), 4, names="w", print_mode=mode)
    w = field.gen()
    matrix = sage.matrix(field, [[(w + 2) / 3, 0], [9 * w**2 - 3, w**5]])
    paste = f"{matrix.parent()}\n{matrix}"
    ours = load(padic(paste, "convert", "--format", "sage"))["M"]
    assert [(x.polynomial(), x.precision_absolute()) for x in ours.list()] == [
        (x.polynomial(), x.precision_absolute()) for x in matrix.list()
    ]
    script = padic(paste, "convert", "--format", "gp") + padic(paste, "inverse", "--format", "gp")
    assert gp("a = 5;" + script + "print(M * X == 1)") == "1\n"


@pytest.mark.parametrize("command", ["charpoly", "det", "inverse", "kernel", "svd", "slopes", "eigen", "norm"])
def test_every_result_over_an_extension_loads(command: str) -> None:
    arguments = [command, "--modulus", "a^2 + 2", "--format"]
    names = set(load(padic(SQUARE, *arguments, "sage")))
    assert names - {"K", "a"} and names & set(vars(sage)) <= HIDDEN_IN_SAGE
    assert gp(padic(SQUARE, *arguments, "gp") + "print(1)") == "1\n"


@pytest.mark.parametrize("show", ["print(M)", "M", "default(linewrap, 72); M"])
def test_a_frobenius_matrix_over_an_extension_is_pasted_as_it_is(show: str) -> None:
    setup = "T = t^3 + t^2 + 3*t + 1; f = x^5 + t*x^2 + 1; M = hyperellpadicfrobenius(f, [T, 7], 5);\n"
    expected = gp(setup + "print(Vecrev(hyperellcharpoly(f * Mod(1, 7) * Mod(1, T)))[^-1])")
    found = json.loads(padic(gp(setup + show), "weil", "--format", "json"))["coefficients"]
    assert list(map(int, found)) == json.loads(expected)
