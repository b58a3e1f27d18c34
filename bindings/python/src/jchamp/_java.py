"""Runs the bundled command in a Java process that is kept for later calls."""

import atexit
import contextlib
import json
import os
import re
import subprocess
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

from jchamp._errors import BadInputError, ChampError, warn

_BUNDLE = Path(__file__).parent / "java"
_OLDEST_JAVA = 17
_USER_FAULT = 2
_END = "\x04"


class _Session:
    """One Java process, which runs one command after another."""

    def __init__(self) -> None:
        java = _java()
        jar = str(_BUNDLE / "champ.jar")
        options = "-Dchamp.terminal=true -Dchamp.caller=PYTHON " + os.environ.get("JAVA_OPTS", "")
        # On Windows a batch file would hand the caller's text to cmd.exe, so Java is started without the launcher.
        start = ["/bin/sh", str(_BUNDLE / "champ")]
        if os.name == "nt":
            start = [java, "-XX:MaxRAMPercentage=70", *options.split(), "-jar", jar]
        self._surroundings = _surroundings()
        self._process = subprocess.Popen(
            [*start, "--session"],
            bufsize=0,
            stdin=subprocess.PIPE,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.PIPE,
            env=os.environ | {"CHAMP_JAR": jar, "JAVA_OPTS": options},
        )

    def is_usable(self) -> bool:
        """Whether it is alive, and would behave as a new process would."""
        return self._surroundings == _surroundings() and self._process.poll() is None

    def run(self, arguments: list[str], output: Path) -> Iterator[str]:
        """Yields what the command writes to standard error. The last piece holds its status."""
        assert self._process.stdin is not None
        assert self._process.stderr is not None
        with contextlib.suppress(BrokenPipeError):
            self._process.stdin.write(json.dumps({"arguments": arguments, "output": str(output)}).encode() + b"\n")
        descriptor = self._process.stderr.fileno()
        for piece in _pieces(iter(lambda: os.read(descriptor, 1 << 16), b"")):
            yield piece
            if piece.startswith(_END):
                return
        yield f"{_END}{self._process.wait() or 1}"

    def close(self) -> None:
        # In a fork the process belongs to the parent, and only this copy of its pipes is closed.
        with self._process:
            if self._surroundings[0] == os.getpid():
                self._process.kill()


_idle: list[_Session] = []


def execute(arguments: list[str], scratch: Path) -> Path:
    """Runs the command, and gives the file with its output. Whatever stops the caller, as Ctrl-C does, stops Java."""
    output = scratch / "standard output"
    session = _take_session()
    status = None
    try:
        *complaints, end = _relay(session.run(arguments, output), scratch)
        status = int(end.removeprefix(_END))
    finally:
        if status in (0, _USER_FAULT):
            _idle.append(session)
        else:
            session.close()
    if status != 0:
        message = "\n".join(complaints) or f"Java ended with status {status}"
        raise BadInputError(message) if status == _USER_FAULT else ChampError(message)
    return output


def _take_session() -> _Session:
    """An idle session, or a new one. Threads that call at the same time each get their own."""
    with contextlib.suppress(IndexError):
        while not (session := _idle.pop()).is_usable():
            session.close()
        return session
    return _Session()


@atexit.register
def _close_sessions() -> None:
    while _idle:
        _idle.pop().close()


def _surroundings() -> tuple[int, Path, dict[str, str]]:
    """What a process takes over when it starts, and cannot change later."""
    return os.getpid(), Path.cwd(), dict(os.environ)


def _java() -> str:
    home = os.environ.get("JAVA_HOME")
    java = str(Path(home, "bin", "java")) if home else "java"
    try:
        banner = subprocess.run([java, "-version"], capture_output=True, text=True, errors="replace").stderr
    except OSError:
        banner = ""
    version = re.search(r'version "(?:1\.)?(\d+)', banner)
    if version is None or int(version[1]) < _OLDEST_JAVA:
        found = f"is version {version[1]}" if version else "does not run"
        raise ChampError(
            f"jchamp needs Java {_OLDEST_JAVA} or later, and '{java}' {found}; install it from https://adoptium.net "
            "or with 'conda install -c conda-forge openjdk', and put it on the PATH or in JAVA_HOME"
        )
    return java


def _pieces(chunks: Iterable[bytes]) -> Iterator[str]:
    """Lines with their ends. Progress ends in a carriage return alone."""
    unfinished = b""
    for chunk in chunks:
        *pieces, unfinished = re.split(rb"(?<=\n)|(?<=\r)(?!\n)", unfinished + chunk)
        yield from (piece.decode(errors="replace") for piece in pieces)


def _relay(pieces: Iterable[str], scratch: Path) -> list[str]:
    """Shows the progress, warns of the notes, and returns the other lines."""
    others = []
    # The caller knows nothing of the files in which the objects travel.
    ours = re.compile(re.escape(f"{scratch}{os.sep}") + r"([^:,]*?)(?:\.table|\.cells)?(?:\.mat|\.csv|(?=[\s:,]|$))")
    for piece in pieces:
        line = ours.sub(r"\1", piece.strip())
        if piece.endswith("\r"):
            # A notebook shows standard error in red, as if something had gone wrong.
            print(piece, end="", file=sys.stdout if "ipykernel" in sys.modules else sys.stderr, flush=True)
        elif line.startswith("note: "):
            warn(line.removeprefix("note: "))
        elif line:
            others.append(line.removeprefix("champ: "))
    return others
