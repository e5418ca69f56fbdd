#!/usr/bin/env python3
"""Times hexbench-cli and dasm on the same 20,000-line source, whole process against whole process.

usage: assembler_speed.py [PATH-TO-HEXBENCH-CLI]
"""

import os
import random
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

LINES = 20_000
RUNS = 41
CONSTANTS = 200
LINES_PER_ROUTINE = 10


def make_source() -> str:
    """6502 routines with comments, constants, and references both forwards and backwards."""
    choose = random.Random(1).randrange
    lines = ["        processor 6502"]
    lines += [f"CELL{index} equ ${index:02X}" for index in range(CONSTANTS)]
    lines.append("        org $0200")
    routines = (LINES - len(lines)) // LINES_PER_ROUTINE + 1
    for index in range(routines):
        lines += [
            f"; Routine {index} adds to a table.",
            f"part{index} ldx #{choose(256)}",
            f"loop{index} lda CELL{choose(CONSTANTS)},x  ; fetch",
            f"        adc #<(part{choose(routines)}+2)",
            f"        sta ${choose(0x100, 0x10000):04X},y",
            "        dex",
            f"        bne loop{index}  ; until all are done",
            f"        jsr part{choose(routines)}",
            "        rts",
            f"        dc.b {choose(256)},CELL{choose(CONSTANTS)}",
        ]
    return "\n".join(lines) + "\n"


def cpu_milliseconds(command: list[str]) -> float:
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode != 0:
        sys.exit(f"{command[0]} failed")
    return (usage.ru_utime + usage.ru_stime) * 1000


def main() -> None:
    cli = sys.argv[1] if len(sys.argv) > 1 else str(Path(__file__).parents[2] / "build/bin/hexbench-cli")
    with tempfile.TemporaryDirectory() as folder:
        source, ours, theirs = (Path(folder, name) for name in ("big.asm", "ours.bin", "theirs.bin"))
        source.write_text(make_source())
        commands = {
            "hexbench-cli": [cli, "asm", str(source), "-o", str(ours)],
            "dasm": ["dasm", str(source), "-f3", f"-o{theirs}"],
        }
        # They take turns, so that a change in the machine's load falls on both.
        runs = [{name: cpu_milliseconds(command) for name, command in commands.items()} for _ in range(RUNS)]
        if ours.read_bytes() != theirs.read_bytes():
            sys.exit("the two outputs differ")
    for name in commands:
        print(f"{name:14}{statistics.median(run[name] for run in runs):6.1f} ms of CPU time, median of {RUNS}")


if __name__ == "__main__":
    main()
