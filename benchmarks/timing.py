"""Times rivals in turn, so that a busy machine slows all of them alike."""

import resource
import subprocess
import sys
import time
from pathlib import Path

EXAMPLES = Path(__file__).parent.parent / "examples"
_LAUNCHER = """
import os, subprocess, sys
_, status, usage = os.wait4(subprocess.Popen(sys.argv[1:], stdout=subprocess.DEVNULL).pid, 0)
print(usage.ru_maxrss / 1024)
sys.exit(os.waitstatus_to_exitcode(status))
"""


def cpu_seconds():
    """Of this process and of the children that it has waited for."""
    children = resource.getrusage(resource.RUSAGE_CHILDREN)
    return time.process_time() + children.ru_utime + children.ru_stime


def best_of(rounds, *works, clock=cpu_seconds):
    """The least CPU time of each work. A work takes the round's number; round 0 only warms up."""
    best = [float("inf")] * len(works)
    for number in range(rounds + 1):
        for place, work in enumerate(works):
            start = clock()
            work(number)
            best[place] = min(best[place], clock() - start) if number else best[place]
    return best


def command(*arguments):
    """Runs a process to its end, and returns what it prints. Status 1 is a failed check, and no error."""
    finished = subprocess.run(list(map(str, arguments)), capture_output=True)
    if finished.returncode not in (0, 1):
        raise RuntimeError(f"{arguments} failed: {finished.stderr.decode()}")
    return finished.stdout


def peak_memory(*arguments):
    """In MB. A child inherits its parent's peak, so a small process stands between."""
    return float(command(sys.executable, "-S", "-c", _LAUNCHER, *arguments))
