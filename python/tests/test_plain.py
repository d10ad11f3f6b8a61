"""The package in plain Python."""

import doctest
import re
from fractions import Fraction
from pathlib import Path
from typing import Callable

import pytest

import padic_linalg as pl
from padic_linalg import Padic, _commands

ROOT = Path(__file__).resolve().parents[2]


def test_every_function_has_an_example_that_holds() -> None:
    tests = {test.name.rpartition(".")[2]: test for test in doctest.DocTestFinder().find(_commands) if test.examples}
    assert set(tests) == {name for name in pl.__all__ if name.islower()}
    assert sum(doctest.DocTestRunner().run(test).failed for test in tests.values()) == 0


def test_every_command_has_a_function() -> None:
    with pytest.raises(ValueError) as refusal:
        pl.run("none", "1")
    commands = set(str(refusal.value).partition("one of ")[2].split(", "))
    assert commands - set(pl.__all__) == {"serve", "completion"}


def test_the_manual_holds() -> None:
    blocks = re.findall(r"```pycon\n(.*?)```", (ROOT / "docs" / "clients.md").read_text(), re.S)
    test = doctest.DocTestParser().get_doctest("\n".join(blocks), {}, "clients.md", None, 0)
    assert test.examples and doctest.DocTestRunner().run(test).failed == 0


def test_each_entry_keeps_its_precision() -> None:
    m = [[Padic(Fraction(1, 5), 5, 2), Padic(0, 5, None)], [Padic(0, 5, None), Padic(25, 5, 6)]]
    assert pl.convert(m) == m
    assert pl.det(m) == Padic(5, 5, 4)


def test_numbers_may_be_long() -> None:
    assert pl.det([[-1]], p=7, precision=6000).value == 7**6000 - 1


def test_long_numbers_print_and_may_be_options() -> None:
    long, text = 10**5000, "1" + "0" * 5000
    assert repr(pl.det([[long]], p=7, precision=6000)) == f"{text} + O(7^6000)"
    assert str(Padic(Fraction(1, long), 5, None)) == f"1/{text}"
    assert f"{Padic((long, Fraction(long, 3)), 3, 2)}" == f"({text}, Fraction({text}, 3)) + O(3^2)"
    assert repr(pl.Result(counts=[long, (long,)], known=True)) == f"Result(counts=[{text}, ({text},)], known=True)"
    assert pl.weil([[0, -7**5100], [1, 1]], p=7, precision=5101, q=7**5100).coefficients == [7**5100, -1]


def test_no_answer_is_a_precision_error() -> None:
    with pytest.raises(pl.PrecisionError, match="singular"):
        pl.inverse([[25]], p=5, precision=2)


@pytest.mark.parametrize("matrix, options, kind, cause", [
    ([[1.5]], {"p": 5, "precision": 2}, TypeError, "float"),
    ([[1, 2], [3]], {"p": 5, "precision": 2}, ValueError, "row 1"),
    ([[1]], {"precision": 2}, ValueError, "prime"),
    ([[1]], {"p": 5}, ValueError, "precision"),
    ([[1]], {"p": 6, "precision": 2}, ValueError, "not prime"),
    ([[1]], {"p": 5, "precision": 2, "colour": "red"}, ValueError, "colour"),
    ([[Padic(1, 7, 2)]], {"p": 5}, ValueError, "mixed"),
])
def test_bad_input_names_its_cause(matrix: object, options: dict[str, object], kind: type[Exception],
                                   cause: str) -> None:
    with pytest.raises(kind, match=cause):
        pl.det(matrix, **options)


@pytest.mark.parametrize("call", [
    lambda text: pl.det(text, p=7),
    lambda text: pl.solve("[1 + O(7^3)]", text, p=7),
    lambda text: pl.joint([text, "[1 + O(7^3)]"], p=7),
])
def test_a_doubtful_reading_warns_once(call: Callable[[str], object]) -> None:
    with pytest.warns(pl.PadicWarning, match="taking 'pi'") as caught:
        call("[1 + 2*pi + O(pi^3)]")
    assert len(caught) == 1
