"""Every name and parameter that a release has had is still there."""

import inspect
import operator
from pathlib import Path

import pytest

import padic_linalg as pl

LISTS = sorted((Path(__file__).resolve().parents[2] / "compatibility").glob("*/python.txt"))
SAVED = [line for path in LISTS for line in path.read_text().splitlines()]


def test_every_name_is_still_exported() -> None:
    names = {line.partition("(")[0].partition(" ")[0].partition(".")[0] for line in SAVED}
    assert names and names <= set(pl.__all__)


@pytest.mark.parametrize("line", [line for line in SAVED if " < " in line])
def test_a_class_keeps_its_base(line: str) -> None:
    name, base = line.split(" < ")
    assert base in [ancestor.__name__ for ancestor in getattr(pl, name).__mro__]


@pytest.mark.parametrize("line", [line for line in SAVED if line.endswith(")")])
def test_a_function_keeps_its_parameters_and_adds_only_optional_ones(line: str) -> None:
    name, _, listed = line[:-1].partition("(")
    saved = listed.split(", ") if listed else []
    parameters = inspect.signature(operator.attrgetter(name)(pl)).parameters.values()
    today = [str(one.replace(annotation=one.empty)) for one in parameters]
    named = [one for one in saved if not one.startswith("**")]
    assert [str(one.replace(annotation=one.empty)) for one in parameters
            if one.kind is one.POSITIONAL_OR_KEYWORD][:len(named)] == named
    assert all("=" in one or one.startswith("*") for one in today[len(named):])
    assert named == saved or today[-1].startswith("**")
