"""What differs between systems at the command line: wildcards, missing streams, and a pipe that is closed."""

import errno
import glob
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress


def arguments() -> list[str]:
    """The shells of Windows leave `*`, `?` and `~` to the program.

    Typer would expand them too, but it also takes `fan[1].toml`, as a browser names a download, for `fan1.toml`.
    """
    if sys.platform != "win32":
        return sys.argv[1:]
    expanded = []
    for argument in sys.argv[1:]:
        if argument.startswith(("~/", "~\\")):
            argument = os.path.expanduser(argument)
        matches = []
        if "*" in argument or "?" in argument:
            matches = sorted(glob.glob(argument.replace("[", "[[]")))
        expanded += matches or [argument]
    return expanded


def supply_missing_streams() -> None:
    """Under `pythonw` a program has no standard streams, and libraries fail on that. Their output is thrown away."""
    for name, mode in (("stdin", "r"), ("stdout", "w"), ("stderr", "w")):
        if getattr(sys, name) is None:
            setattr(sys, name, open(os.devnull, mode, encoding="utf-8"))  # noqa: SIM115


@contextmanager
def quiet_if_pipe_closes() -> Iterator[None]:
    """A command that is cut short ends with status 1. One that had finished keeps its own."""
    try:
        yield
    except OSError as error:
        if not _is_closed_pipe(error):
            raise
        _discard_output()
        sys.exit(1)
    finally:
        _flush()


def _flush() -> None:
    """Python would do it on leaving, and complain aloud."""
    try:
        sys.stdout.flush()
    except OSError as error:
        if not _is_closed_pipe(error):
            raise
        _discard_output()


def _is_closed_pipe(error: OSError) -> bool:
    # Windows calls it an invalid argument, as it does a bad name of a file.
    return error.errno in (errno.EPIPE, errno.EINVAL) and error.filename is None


def _discard_output() -> None:
    with open(os.devnull, "wb") as nowhere, suppress(OSError, ValueError):
        os.dup2(nowhere.fileno(), sys.stdout.fileno())
