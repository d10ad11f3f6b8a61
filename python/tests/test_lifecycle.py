"""The server through interruptions, deaths, threads and forks."""

import multiprocessing
import os
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Callable

import pytest

import padic_linalg as pl
from padic_linalg._java import server_command
from padic_linalg._server import SERVER

# Minutes of work, from a few kilobytes.
SLOW = [[(i * i * i + 7 * j * j + i * j) ** 3 % 1009 + (i == j) * i for j in range(120)] for i in range(120)]


def slow(progress: Callable[..., object]) -> None:
    pl.schur(SLOW, p=7, precision=100_000, progress=progress)


def square(k: int) -> object:
    return pl.det([[k, 0], [0, k]], p=101, precision=5).value


def server() -> int:
    square(1)
    pid = SERVER.pid()
    assert pid is not None
    return pid


def ends(pid: int) -> bool:
    for _ in range(600):
        try:
            if "zombie" in Path(f"/proc/{pid}/status").read_text():
                return True
        except OSError:
            return True
        time.sleep(0.05)
    return False


def test_a_kill_in_a_call_gives_one_error() -> None:
    pid = server()
    with pytest.raises(pl.ServerError, match=r"ended during the call \(signal 9"):
        slow(lambda *_: os.kill(pid, signal.SIGKILL))
    assert square(3) == 9


def test_a_death_between_calls_goes_unnoticed() -> None:
    pid = server()
    os.kill(pid, signal.SIGKILL)
    os.waitid(os.P_PID, pid, os.WEXITED | os.WNOWAIT)
    assert square(3) == 9


def test_ctrl_c_cancels_and_keeps_the_server() -> None:
    pid = server()
    # A job in the background of a shell starts with Ctrl-C ignored.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    with pytest.raises(KeyboardInterrupt):
        slow(lambda *_: signal.raise_signal(signal.SIGINT))
    assert square(4) == 16
    assert server() == pid


def test_threads_get_their_own_answers() -> None:
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(square, range(200))) == [k * k for k in range(200)]


def square_and_server(k: int) -> tuple[object, int]:
    return square(k), server()


def test_a_fork_has_a_server_of_its_own() -> None:
    pid = server()
    with multiprocessing.get_context("fork").Pool(2) as pool:
        values, servers = zip(*pool.map(square_and_server, range(8)))
    assert list(values) == [k * k for k in range(8)]
    assert pid not in servers and all(map(ends, servers))
    assert server() == pid


def test_a_killed_client_leaves_no_process() -> None:
    script = (
        "import os, test_lifecycle as t; print(t.server(), flush=True); t.slow(lambda *_: os.kill(os.getpid(), 9))"
    )
    done = subprocess.run([sys.executable, "-B", "-c", script], cwd=Path(__file__).parent, stdout=subprocess.PIPE)
    assert done.returncode == -9 and ends(int(done.stdout))


def test_a_small_heap_serves_for_ever_and_survives_too_much(monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setenv("PADIC_JAVA_OPTS", "-Xmx16m")
    pl.stop()
    try:
        pid = server()
        assert all(square(k) == k * k for k in range(10_000))
        with pytest.raises(MemoryError, match="PADIC_JAVA_OPTS"):
            pl.random(5000, p=7, precision=10)
        with pytest.raises(MemoryError):
            pl.det("1 " * 20_000_000)
        assert server() == pid
    finally:
        pl.stop()


def test_without_java_it_says_what_to_install(monkeypatch: pytest.MonkeyPatch, tmp_path: Path) -> None:
    pl.stop()
    monkeypatch.delenv("JAVA_HOME", raising=False)
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(pl.ServerError, match="needs Java 17.*apt install"):
        square(1)


@pytest.mark.parametrize("variable", ["_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "PADIC_JAVA_OPTS"])
def test_the_user_may_choose_a_collector(monkeypatch: pytest.MonkeyPatch, variable: str) -> None:
    pl.stop()
    monkeypatch.setenv(variable, "-XX:+UseSerialGC")
    assert square(3) == 9
    pl.stop()


def test_a_java_without_the_optimising_compiler_runs(monkeypatch: pytest.MonkeyPatch, tmp_path: Path) -> None:
    pl.stop()
    assert any("compilers.options" in word for word in server_command())
    java = tmp_path / "bin" / "java"
    java.parent.mkdir()
    java.write_text(f'#!/bin/sh\ncase $* in *compilers.options*) exit 1 ;; esac\nexec "{server_command()[0]}" "$@"\n')
    java.chmod(0o755)
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    assert square(3) == 9
    pl.stop()
