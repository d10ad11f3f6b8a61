"""The one `padic serve` of this process, which starts on first use and again after it has died."""

from __future__ import annotations

import atexit
import itertools
import json
import os
import select
import subprocess
import tempfile
import threading
from typing import Any, Callable, Optional

from ._errors import ServerError, from_reply
from ._java import server_command

Json = dict[str, Any]
Progress = Callable[[str, int, Optional[int]], object]

_PROTOCOL = 1
_CHUNK = 1 << 16


class _Process:
    """A running server. It ends when its input closes, so it cannot outlive us, even if we are killed."""

    def __init__(self) -> None:
        command = server_command()
        self._log = tempfile.TemporaryFile()
        # In a session of its own, it does not get the terminal's Ctrl-C.
        self.popen = subprocess.Popen(
            command, bufsize=0, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=self._log, start_new_session=True
        )
        assert self.popen.stdin is not None and self.popen.stdout is not None
        self._requests, self._replies = self.popen.stdin, self.popen.stdout
        self._unread = bytearray()
        # False while an interruption could lose bytes of either stream.
        self.in_step = True

    def send(self, request: Json) -> None:
        rest = memoryview((json.dumps(request, separators=(",", ":")) + "\n").encode())
        self.in_step = False
        while rest:
            rest = rest[os.write(self._requests.fileno(), rest):]
        self.in_step = True

    def receive(self) -> bytearray:
        end = self._unread.find(b"\n")
        while end < 0:
            if os.name == "posix":
                waiting = select.poll()
                waiting.register(self._replies, select.POLLIN)
                waiting.poll()
            self.in_step = False
            chunk = os.read(self._replies.fileno(), _CHUNK)
            if not chunk:
                raise EOFError
            self._unread += chunk
            self.in_step = True
            end = self._unread.find(b"\n", len(self._unread) - len(chunk))
        line = self._unread[:end]
        del self._unread[:end + 1]
        return line

    def kill(self) -> str:
        """Ends the server, and returns how it ended and its last words."""
        self.popen.kill()
        status = self.popen.wait()
        self._log.seek(0)
        lines = [line for line in self._log.read().decode(errors="replace").splitlines() if "incubator" not in line]
        self.release()
        return "; ".join([f"signal {-status}" if status < 0 else f"status {status}", *lines[:3]])

    def release(self) -> None:
        for stream in (self._requests, self._replies, self._log):
            stream.close()


class Server:
    """Threads take turns, since one call already uses every core."""

    def __init__(self) -> None:
        self._lock = threading.RLock()
        self._process: _Process | None = None
        self._ids = itertools.count(1)
        self._busy = False

    def call(self, request: Json, progress: Progress | None = None) -> Json:
        with self._lock:
            if self._busy:
                raise ServerError("a progress function cannot call padic_linalg")
            if self._process is not None and self._process.popen.poll() is not None:
                self.stop()
            process = self._process = self._process or _Process()
            number = next(self._ids)
            try:
                self._busy = True
                reply = self._exchange(process, number, request, progress)
            except (EOFError, BrokenPipeError):
                self._process = None
                raise ServerError(f"the server ended during the call ({process.kill()}); "
                                  "the next call starts a new one") from None
            except BaseException:
                self._abandon(process, number)
                raise
            finally:
                self._busy = False
        if "error" in reply:
            raise from_reply(reply["code"], reply["error"])
        return reply

    @staticmethod
    def _exchange(process: _Process, number: int, request: Json, progress: Progress | None) -> Json:
        process.send({"id": number, "protocol": _PROTOCOL, "typed": True, "progress": bool(progress), **request})
        while True:
            line = process.receive()
            # Any other line is the reply to a call that was interrupted.
            if line.startswith(b'{"id":%d,' % number):
                reply: Json = json.loads(line)
                if "progress" not in reply:
                    return reply
                if progress is not None:
                    progress(reply["progress"]["stage"], reply["progress"]["done"], reply["progress"]["total"])

    def _abandon(self, process: _Process, number: int) -> None:
        """Cancels the request, and keeps the server with its compiled code if that is safe."""
        try:
            if process.in_step:
                process.send({"id": number, "command": "cancel"})
        except OSError:
            process.in_step = False
        finally:
            if not process.in_step:
                self.stop()

    def stop(self) -> None:
        with self._lock:
            process, self._process = self._process, None
            if process is not None:
                process.kill()

    def pid(self) -> int | None:
        process = self._process
        return None if process is None else process.popen.pid

    def _at_exit(self) -> None:
        # No lock: a daemon thread may be in a call.
        if self._process is not None:
            self._process.popen.kill()
            self._process.popen.wait()

    def _after_fork(self) -> None:
        """The child leaves the parent's server alone, and closes its copy of the input that keeps it alive."""
        if self._process is not None:
            self._process.release()
            self._process.popen.returncode = 0
        self._lock, self._process, self._busy = threading.RLock(), None, False


SERVER = Server()
atexit.register(SERVER._at_exit)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=SERVER._after_fork)
