"""Runs Gaudin Explorer's commands in one JVM, which stays warm between calls.

The JVM is a process of its own, so that it can be stopped at any moment and takes no signal from
Python. gaudin.cli.CommandLoop is the other end.
"""

import atexit
import os
import queue
import shutil
import subprocess
import sys
import threading
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import IO
from urllib.parse import quote

from ._errors import JavaError

_HERE = Path(__file__).resolve().parent
_ADVICE = (
    "gaudin needs Java 17 or later. Install it, for example with 'conda install -c conda-forge "
    "openjdk' or 'apt install default-jre-headless', or set JAVA_HOME to it."
)


@dataclass(frozen=True)
class Answer:
    """A command's exit status, and the lines that it would print on standard error."""

    status: int
    notes: tuple[str, ...]


def _find_java() -> str:
    if home := os.environ.get("JAVA_HOME"):
        if java := shutil.which("java", path=str(Path(home, "bin"))):
            return java
        raise JavaError(f"JAVA_HOME ({home}) holds no Java. {_ADVICE}")
    # A notebook's kernel often runs without its conda environment on the PATH.
    own = [Path(sys.prefix, part, "lib/jvm/bin") for part in ("", "Library")]
    if java := shutil.which("java", path=os.pathsep.join([*map(str, own), *os.get_exec_path()])):
        return java
    raise JavaError(f"Java was not found. {_ADVICE}")


def _command() -> list[str]:
    return [
        _find_java(),
        *(_HERE / "java.options").read_text().split(),
        # An idle JVM gives the memory of a large spectrum back.
        "-XX:G1PeriodicGCInterval=60000",
        # Otherwise JDK 22 to 24 take a pipe for a terminal, and progress would be shown on it.
        "-Djdk.console=java.base",
        *os.environ.get("GAUDIN_OPTS", "").split(),
        *("-cp", str(_HERE / "gaudin.jar"), "gaudin.cli.CommandLoop"),
    ]


def _forward(output: IO[bytes], lines: "queue.SimpleQueue[str | None]") -> None:
    pending = b""
    with output:
        while chunk := output.read(1 << 16):
            *whole, pending = (pending + chunk).split(b"\n")
            for line in whole:
                lines.put(line.decode(errors="replace").rstrip())
    lines.put(None)


class _Jvm:
    def __init__(self, command: list[str]) -> None:
        self.command = command
        self._lines: queue.SimpleQueue[str | None] = queue.SimpleQueue()
        flags, environment = 0, dict(os.environ)
        if sys.platform == "win32":
            flags = subprocess.CREATE_NO_WINDOW
        elif sys.platform == "linux":
            # In the C locale Java cannot open a file whose name is not ASCII.
            environment["LC_ALL"] = "C.UTF-8"
        try:
            # Unbuffered pipes have no locks that a fork could inherit.
            self._process = subprocess.Popen(
                command,
                bufsize=0,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                env=environment,
                start_new_session=True,
                creationflags=flags,
            )
        except OSError as error:
            raise JavaError(f"'{command[0]}' does not run ({error}). {_ADVICE}") from None
        assert self._process.stdin is not None
        self.requests = self._process.stdin
        threading.Thread(
            target=_forward, args=(self._process.stdout, self._lines), daemon=True
        ).start()

    def is_alive(self) -> bool:
        return self._process.poll() is None

    def ask(self, arguments: Sequence[str]) -> Answer:
        request = (" ".join(quote(word, safe=",") for word in arguments) + "\n").encode()
        # A Java that has stopped says why in its output.
        with suppress(OSError):
            while request:
                request = request[self.requests.write(request) :]
        notes: list[str] = []
        while (line := self._next_line()) is not None:
            if line.startswith("\0"):
                return Answer(int(line[1:]), tuple(notes))
            if line and not line.startswith(("Picked up ", "NOTE: Picked up ")):
                notes.append(line.removeprefix("gaudin: "))
        said = "\n".join(notes)
        # Before version 12, Java does not get as far as the classes.
        if "UnsupportedClassVersionError" in said or "VM option 'G1PeriodicGCInterval" in said:
            raise JavaError(f"'{self.command[0]}' is too old. {_ADVICE}")
        raise JavaError(
            f"'{self.command[0]}' stopped with the status {self._process.wait()}. Check "
            f"GAUDIN_OPTS and the free memory. {_ADVICE}\n{said}".rstrip()
        )

    def _next_line(self) -> str | None:
        # On Windows, Ctrl-C does not end a wait that has no timeout.
        while True:
            with suppress(queue.Empty):
                return self._lines.get(timeout=0.1)

    def stop(self) -> None:
        self._process.kill()
        self._process.wait()
        self.requests.close()


_jvm: _Jvm | None = None
_lock = threading.Lock()


def run(arguments: Sequence[str]) -> Answer:
    """Runs one command. Calls from several threads take turns."""
    global _jvm
    command = _command()
    with _lock:
        if _jvm is None or _jvm.command != command or not _jvm.is_alive():
            _stop()
            _jvm = _Jvm(command)
        try:
            return _jvm.ask(arguments)
        except BaseException:
            _stop()
            raise


@atexit.register
def _stop() -> None:
    global _jvm
    stopped, _jvm = _jvm, None
    if stopped is not None:
        stopped.stop()


def _leave_to_parent() -> None:
    global _jvm, _lock
    if _jvm is not None:
        _jvm.requests.close()
    _jvm, _lock = None, threading.Lock()


if sys.platform != "win32":
    os.register_at_fork(after_in_child=_leave_to_parent)
