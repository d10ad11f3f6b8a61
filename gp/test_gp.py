"""padic.gp in real gp, with the project's padic on the PATH."""

import os
import re
import signal
import subprocess
import time
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]
LOAD = 'read("gp/padic.gp");\nM = [1, 2, 3; 5, 10, 7; 0, 25, 4] + matrix(3, 3, i, j, O(5^8));\n'
SLOW = 'padicschur(matrix(120, 120, i, j, random(1000)), ["-p", 7, "-N", 100000]);\n'


def start(path: str = f"{ROOT}:{os.environ['PATH']}") -> "subprocess.Popen[str]":
    return subprocess.Popen(
        ["/usr/bin/gp", "-q", "-f"], cwd=ROOT, env={**os.environ, "PATH": path}, text=True, start_new_session=True,
        stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
    )


def gp(script: str) -> str:
    return start().communicate(LOAD + script, timeout=120)[0]


def servers(session: int) -> list[int]:
    found = subprocess.run(["pgrep", "-s", str(session), "-f", "^[^ ]*java .* serve"], capture_output=True).stdout
    return list(map(int, found.split()))


def test_every_function_has_help_and_a_true_result(tmp_path: Path) -> None:
    saved = tmp_path / "eigen.json"
    claims = [
        "padiceigenvalues([1, 0; 0, 26] * (1 + O(5^6))) === [1 + O(5^6), 26 + O(5^6)]",
        "padiceigenvalues([0, 5; 1, 0] * (1 + O(5^6))) == []",
        "#padiceigenvalues(matid(3) * (1 + O(5^6))) == 3",
        "my(e = padiceigen(M)[1][1]); M * e[3]~ == e[1] * e[3]~",
        "my([T, U] = padicschur(M)); M * U == U * T && T[3, 1] == 0",
        "my([T, U] = padichessenberg(M)); M * U == U * T && T[3, 1] == 0",
        "my([T, U] = padicnewton(M)); M * U == U * T",
        "padicslopes([0, 5; 1, 0] * (1 + O(5^6))) == [[2, 1/2, 1]]",
        "my([B, R, P] = padicproject(M)); M * B~ == B~ * R && P * B~ == B~ && #R == 2",
        "padiccharpoly(M) == charpoly(lift(M))",
        'vecprod([f[2] | f <- padicfactor(x^3 - 2, ["-p", 5, "-N", 6])]) == x^3 - 2',
        "my(f = x^5 + 3*x + 1); padicweil(hyperellpadicfrobenius(f, 7, 6)) == hyperellcharpoly(f * Mod(1, 7))",
        "my([v, m, V] = padicjoint([M, M^2])[1][1]); v[2] == v[1]^2 && M * V~ == v[1] * V~",
        "my(s = padicroots([x^2 + 1, y - 2*x], 5, 9)[2]); #s == 2 && s[1][1][2]^2 == -4",
        f'padiccertificate(matrix(30, 30, i, j, random(5^9) + O(5^9)), "eigen", "{saved}"); '
        f'externstr("padic check {saved}") == ["{{\\"valid\\":true}}"]',
        "padicdet(M) == matdet(lift(M))",
        "my(T = t^2 + 1, f = x^5 + t*x + 1, F = hyperellpadicfrobenius(f, [T, 7], 5)); "
        "padicweil(F) == hyperellcharpoly(f * Mod(1, 7) * Mod(1, T)) && padiccharpoly(F) == charpoly(F)",
        "my(F = [1, 2; t, 3] * (1 + O(3^5)) * Mod(1, t^2 + 1)); "
        "padicnorm(F) == F * Mod(subst(liftpol(F), t, -t), t^2 + 1)",
        "padicinverse(M) * M == matid(3)",
        "M * padicsolve(M, [1, 2, 3]~)[1] == Mat([1, 2, 3]~)",
        'padickernel([5, 0; 10, 1] * Mod(1, 25), ["--modular"]) == Mat([5, 0])',
        "padicgze([0, 1; 0, 0] * (1 + O(5^6)))[2] == 2",
        "my([Q, R] = padicqr(M)); Q * R == M",
        "my([U, v, V] = padicsvd(M)); U * matdiagonal([5^k | k <- v]) * V == M",
        'padicconvert("matrix(ZpCA(5, 2),\\n [[1, 2]])") === Mat([1 + O(5^2), 2 + O(5^2)])',
    ]
    printed = gp("".join(f"print((() -> {claim})())\n" for claim in claims))
    assert printed.splitlines() == ["1"] * len(claims)
    for name in re.findall(r"(?m)^(padic[a-z]+)\(", (ROOT / "gp" / "padic.gp").read_text()):
        assert any(name + "(" in claim for claim in claims)
        assert gp(f"?{name}\n").startswith(name + "(")


def test_every_released_function_keeps_its_parameters_and_adds_only_optional_ones() -> None:
    lists = sorted((ROOT / "compatibility").glob("*/gp.txt"))
    saved = [line[:-1].split("(") for path in lists for line in path.read_text().splitlines()]
    printed = gp("".join(f"print({name})\n" for name, _ in saved)).splitlines()
    assert len(printed) == len(saved) > 0
    for (name, parameters), closure in zip(saved, printed):
        assert re.match(rf"\({re.escape(parameters)}(,\w+=[^,]*)*\)->", closure), name


def test_the_manual_holds() -> None:
    lines = "".join(re.findall(r"```gp\n(.*?)```", (ROOT / "docs" / "clients.md").read_text(), re.S)).splitlines()
    printed = gp("".join(line[2:] + "\n" for line in lines if line.startswith("? ")))
    assert printed.splitlines() == [line for line in lines if not line.startswith("? ")] != []


def test_text_reaches_no_shell_and_an_error_keeps_the_server(tmp_path: Path) -> None:
    text = f'\\"; touch {tmp_path}/a; $(touch {tmp_path}/b) \\"); system(\\"touch {tmp_path}/c\\"); (\\\\'
    directory = 'mapget(padic_state, "directory")'
    printed = gp(f'padicdet(M); print({directory})\npadicdet("{text}")\npadicdet(M, ["--backend", "{text}"])\n'
                 f"print({directory})\nprint(padicdet(M) == matdet(M))\n")
    assert printed.splitlines()[0] == printed.splitlines()[-2]
    assert printed.count("user error: padic:") == 2 and printed.endswith("\n1\n")
    assert list(tmp_path.iterdir()) == []


def test_matrices_of_100_rows_fit_the_default_stack() -> None:
    claims = [
        "padicconvert(A) === A",
        "my([T, U] = padichessenberg(A)); A * U[, 7] == U * T[, 7]",
        "my(X = padicsolve(A, A)[1]); X[9, 9] == 1 && X[9, 8] == 0",
        "my(e = padiceigen(B)[1]); #e == 100 && B * e[50][3]~ == e[50][1] * e[50][3]~",
        "#padicjoint([B, B])[1] == 100",
    ]
    setting = ("A = matrix(100, 100, i, j, random(7^60) + O(7^60));\n"
               "B = matrix(100, 100, i, j, if (i == j, i, 101 * random(101^7)) + O(101^8));\n")
    assert gp(setting + "".join(f"print((() -> {claim})())\n" for claim in claims)).splitlines() == ["1"] * len(claims)


def test_any_text_goes_there_and_back() -> None:
    printed = gp(
        'print(padicconvert(Str("[1, 2;", strchr(13), "\\n3, 4] + O(5^2)", strchr(13))) == [1, 2; 3, 4])\n'
        'odd = Str("a\\":b\\",\\\\n\\\\", strchr([1, 2, 8, 12, 13, 27, 31]), "\\\\u0041 \u00e9}");\n'
        'said = iferr(padicdet(M, ["--backend", odd]), failure, Str(component(failure, 1)[2]));\n'
        "print(#strsplit(said, odd))\n")
    assert printed.splitlines() == ["1", "2"]


def test_polynomials_over_the_generator_x_share_one_variable() -> None:
    printed = gp("F = [1, 2; x, 3] * (1 + O(3^5)) * Mod(1, x^2 + 1);\nf = padiccharpoly(F);\n"
                 "print([f == padiccharpoly(F), poldegree(f * padiccharpoly(F)), polcoef(f, 0) == matdet(F)])\n")
    assert printed == "[1, 4, 1]\n"


def test_a_sparse_polynomial_draws_no_warning() -> None:
    printed = gp("print([f[2] | f <- padicfactor(y^2 - 4 + O(5^3))] == [x - 2, x + 2])\n"
                 "print(padicfactor(Mod(1, 125) * y^2)[1][2] === x^2 + O(5^3) * x + O(5^3))\n"
                 'print(padicfactor(y, ["-p", 5, "-N", 3])[1][1])\n')
    assert printed.splitlines() == ["1"] * 3


@pytest.mark.parametrize("call", [
    'padicdet(D, ["-p", 5])', "padicsolve(M, D)", 'padicjoint([D, matid(3) * (1 + O(5^3))], ["-p", 5])'])
def test_a_doubtful_reading_warns_once(call: str) -> None:
    printed = gp(f"D = matdiagonal([1 + t + O(t^3), 2, 3]);\n{call};\n")
    assert printed.count("user warning") == printed.count("taking 't' as the name of the prime") == 1


def test_a_missing_command_is_explained(tmp_path: Path) -> None:
    assert "on the PATH" in start(str(tmp_path)).communicate(LOAD + "padicdet(M)\n", timeout=60)[0]


@pytest.mark.parametrize("accident", ["Ctrl-C", "kill"])
def test_the_next_call_works_after_an_accident_and_no_process_is_left(accident: str) -> None:
    session = start()
    assert session.stdin is not None and session.stdout is not None
    session.stdin.write(LOAD + "print(padicdet(M) != 0)\n" + SLOW)
    session.stdin.flush()
    assert session.stdout.readline() == "1\n"
    time.sleep(1)
    if accident == "kill":
        os.kill(servers(session.pid)[0], signal.SIGKILL)
    else:
        os.killpg(session.pid, signal.SIGINT)
    printed = session.communicate("print(padicdet(M) == matdet(M))\n", timeout=120)[0]
    assert ("ended during the call" if accident == "kill" else "interrupt") in printed and printed.endswith("\n1\n")
    assert any(not servers(session.pid) or time.sleep(0.1) for _ in range(300))
