"""What a call can raise or warn of."""

from __future__ import annotations

import functools
import sys


class PrecisionError(ArithmeticError):
    """There is no answer at this precision. In Sage, what is raised is Sage's own PrecisionError too."""


class ServerError(RuntimeError):
    """Java could not be started, or ended in the middle of a call, or the program has a fault."""


class PadicWarning(UserWarning):
    """The input may have been misread, or the work budget has limited a result."""


@functools.lru_cache(maxsize=None)
def _in_sage() -> type[PrecisionError]:
    from sage.rings.padics.precision_error import PrecisionError as SageError

    def reduce(error: PrecisionError) -> tuple[object, ...]:
        return from_reply, ("no-answer", str(error))

    return type("PrecisionError", (PrecisionError, SageError), {"__module__": "padic_linalg", "__reduce__": reduce})


def from_reply(code: str, message: str) -> Exception:
    if code == "no-answer":
        in_sage = "sage.rings.padics.precision_error" in sys.modules
        kind: type[PrecisionError] = _in_sage() if in_sage else PrecisionError
        return kind(message)
    if code == "out-of-memory":
        return MemoryError(message + ", and call padic_linalg.stop()")
    return ValueError(message) if code in ("bad-input", "bad-request") else ServerError(message)
