"""Linear algebra over the p-adic numbers, with no digit that the input does not determine.

Each function takes a Sage matrix over Qp, Zp, Qq, Zq, Zmod(p^N), ZZ or QQ, and returns Sage's objects. It also takes a
list of rows or pasted text, with p= and precision=, and returns lists of Padic. Other keywords are the options of the
command `padic`, as in side="left" or exact=True. progress= takes a function of a stage, the steps done and their total.
"""

from ._commands import (
    backends, certificate, charpoly, check, convert, det, eigen, eigenvalues, factor, gze, hessenberg, inverse, joint,
    kernel, newton, norm, plot, project, qr, random, roots, run, schur, slopes, solve, stop, svd, weil,
)
from ._errors import PadicWarning, PrecisionError, ServerError
from ._values import Padic, Plot, Result

__all__ = [
    "Padic", "PadicWarning", "Plot", "PrecisionError", "Result", "ServerError", "backends", "certificate", "charpoly",
    "check", "convert", "det", "eigen", "eigenvalues", "factor", "gze", "hessenberg", "inverse", "joint", "kernel",
    "newton", "norm", "plot", "project", "qr", "random", "roots", "run", "schur", "slopes", "solve", "stop", "svd",
    "weil",
]
