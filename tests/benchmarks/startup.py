"""Times how soon the windows of Octant, mtPaint and KolourPaint appear, on the current X display."""

import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from Xlib import X, display

ROUNDS: int = 11


def launch(command: str, home: str) -> tuple[float, subprocess.Popen[bytes]]:
    """Starts a program, and returns the milliseconds until it has mapped a window."""
    connection = display.Display()
    connection.screen().root.change_attributes(event_mask=X.SubstructureNotifyMask)
    connection.sync()
    start: float = time.perf_counter()
    process = subprocess.Popen([command], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL,
                               env={"DISPLAY": os.environ["DISPLAY"], "HOME": home, "PATH": os.defpath,
                                    "XAUTHORITY": os.environ.get("XAUTHORITY", ""), "LANG": "C.UTF-8"})
    while not connection.pending_events() or connection.next_event().type != X.MapNotify:
        if process.poll() is not None:
            sys.exit(f"{command} ended without showing a window")
        time.sleep(0.0005)
    elapsed: float = 1000 * (time.perf_counter() - start)
    connection.close()
    return elapsed, process


def stop(process: subprocess.Popen[bytes]) -> None:
    process.kill()
    process.wait()


def at_rest(command: str, home: str) -> dict[str, float]:
    process = launch(command, home)[1]
    facts = Path(f"/proc/{process.pid}")

    def busy_ms() -> float:
        return sum(int((task / "schedstat").read_text().split()[0]) for task in (facts / "task").iterdir()) / 1e6

    time.sleep(3)
    before: float = busy_ms()
    time.sleep(5)
    resident: float = int((facts / "statm").read_text().split()[1]) * os.sysconf("SC_PAGESIZE") / 2**20
    result = {"residentMiB": resident, "idleCpuMsIn5s": busy_ms() - before}
    stop(process)
    return result


def main() -> None:
    programs: dict[str, str] = {"octant": sys.argv[1], "mtpaint": "mtpaint", "kolourpaint": "kolourpaint"}
    samples: dict[str, list[float]] = {name: [] for name in programs}
    with tempfile.TemporaryDirectory() as home:
        for _ in range(ROUNDS):
            for name, command in programs.items():
                elapsed, process = launch(command, home)
                samples[name].append(elapsed)
                stop(process)
        results = {f"{name}Ms": statistics.median(times) for name, times in samples.items()}
        results |= at_rest(programs["octant"], home)
    if "--json" in sys.argv:
        print(json.dumps(results))
    else:
        print("\n".join(f"{name:16}{value:8.1f}" for name, value in results.items()))


if __name__ == "__main__":
    main()
