"""One call: from the user's objects to a request, and from the reply to the same kind of objects."""

from __future__ import annotations

import numbers
import operator
import warnings
from typing import Any, Protocol

from ._digits import as_code, as_text, parse
from ._errors import PadicWarning
from ._plain import Plain, spell
from ._server import SERVER, Json

_EXACT_COMMANDS = {"eigen", "slopes", "newton", "factor", "charpoly", "det"}
_SECOND_MATRICES = ("rhs", "apply")


class _Codec(Protocol):
    exact: bool

    def encode(self, given: Any) -> Json: ...

    def encode_equations(self, given: Any, variables: Any) -> Json: ...

    def decode(self, tree: Any, p: int) -> Any: ...


def is_from_sage(given: Any) -> bool:
    """Looks into lists, since Sage's preparser makes each integer in one its own."""
    if isinstance(given, (list, tuple)):
        return any(map(is_from_sage, given))
    return any(kind.__module__.startswith("sage.") for kind in type(given).__mro__)


def _option(value: Any) -> Any:
    if isinstance(value, (list, tuple)):
        return ",".join(map(spell, value))
    return value if value is None or isinstance(value, bool) else as_text(value)


class Call:
    """Runs a command. Its reply is converted only as far as it is asked for."""

    def __init__(self, command: str, given: Any, options: dict[str, Any]) -> None:
        p, precision = (self._integer(options.pop(name, None), name) for name in ("p", "precision"))
        progress = options.pop("progress", None)
        self._codec = self._codec_for(given, p, precision)
        if options.get("modulus") is not None and not isinstance(self._codec, Plain):
            raise TypeError("modulus= is for lists of Python's numbers and for text; in Sage, give a matrix over Qq")
        request: Json = {"command": command, **self._input(command, given, options.pop("variables", None))}
        for name in _SECOND_MATRICES:
            second = options.pop(name, None)
            if second is not None:
                request[name] = second if isinstance(second, str) else self._codec.encode(second)
        if self._codec.exact and command in _EXACT_COMMANDS:
            options.setdefault("exact", True)
        request["options"] = {name: _option(value) for name, value in {**options, "p": p, "N": precision}.items()}
        self.reply = SERVER.call(request, progress)
        for warning in self.reply.pop("warnings", []):
            warnings.warn(warning, PadicWarning, stacklevel=3)
        if "limited" in self.reply:
            reasons = "; ".join(self.reply["limited"]["reasons"])
            warnings.warn(f"the work budget has limited this result: {reasons}. budget= raises it", PadicWarning, 3)

    def _input(self, command: str, given: Any, variables: Any) -> Json:
        if command == "joint":
            return {"matrices": [one if isinstance(one, str) else self._codec.encode(one) for one in given]}
        if command == "roots":
            return self._codec.encode_equations(given, variables)
        return {} if given is None else self._codec.encode(given)

    @staticmethod
    def _integer(value: Any, name: str) -> int | None:
        if value is not None and not isinstance(value, numbers.Integral):
            raise TypeError(f"{name} must be an integer, not {as_code(value)}")
        return None if value is None else operator.index(value)

    @staticmethod
    def _codec_for(given: Any, p: int | None, precision: int | None) -> _Codec:
        if not is_from_sage(given):
            return Plain(p, precision)
        from ._sage import Sage

        return Sage(p, precision)

    def decode(self, tree: Any) -> Any:
        return self._codec.decode(tree, parse(self.reply.get("p", "0")))

    def field(self, key: str) -> Any:
        return self.decode(self.reply[key])

    def fields(self, *keys: str) -> tuple[Any, ...]:
        return tuple(self.decode([self.reply[key] for key in keys]))

    def result(self) -> Any:
        return self.decode({key: value for key, value in self.reply.items() if key not in ("id", "p", "precision")})
