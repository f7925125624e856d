"""Times rivals in turn, so that a busy machine slows all of them alike."""

import os
import resource
import subprocess
import time
from pathlib import Path

EXAMPLES = Path(__file__).parent.parent / "examples"


def cpu_seconds():
    """Of this process and of the children that it has waited for."""
    children = resource.getrusage(resource.RUSAGE_CHILDREN)
    return time.process_time() + children.ru_utime + children.ru_stime


def best_of(rounds, *works):
    """The least CPU time of each work. A work takes the round's number; round 0 only warms up."""
    best = [float("inf")] * len(works)
    for number in range(rounds + 1):
        for place, work in enumerate(works):
            start = cpu_seconds()
            work(number)
            best[place] = min(best[place], cpu_seconds() - start) if number else best[place]
    return best


def command(*arguments):
    """Runs a process to its end, and returns its peak memory in MB. Status 1 is a failed check, and no error."""
    with subprocess.Popen(list(map(str, arguments)), stdout=subprocess.DEVNULL) as process:
        _, status, usage = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(status) not in (0, 1):
        raise RuntimeError(f"{arguments} failed")
    return usage.ru_maxrss / 1024
