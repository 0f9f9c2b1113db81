"""Runs Backplane and each installed peer in turn, checks every result, and prints medians and ratios."""

import argparse
import os
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

TOP = Path(__file__).resolve().parents[2]
BACKPLANE = str(TOP / "build/bin/backplane")
Z80EX = TOP / "build/tests/peer-z80ex"
MACHINES = ["mits3200", "model3", "model2-12meg", "tandy1000"]
SOFTWARE = Path(os.environ.get("BACKPLANE_SOFTWARE", Path.home() / ".cache/backplane/software"))
DISKUTIL = SOFTWARE / "model2-12meg/diskutil"
SEARCH_PATH = os.environ["PATH"] + ":/usr/games"
PRIMES_AND_CRC = [0x6B, 0x07, 0xBC, 0x93]
MAME_SECONDS = 100
# Zeros will do for the ROMs that the workloads never use.
MAME_ROMS = {
    "trs80m3": {"8040332.u105": 4096, "8040316c.u106": 2048, "8044316a.u36": 2048},
    "t1000sx": {"8079027.u30": 16384},
}
# It ends the process itself, because MAME 0.251 can crash on its way out after a script.
MAME_REPORT = """local memory = manager.machine.devices[":maincpu"].spaces["program"]
for address = 0x7F00, 0x7F05 do io.write(string.format("%02X ", memory:read_u8(address))) end
io.flush()
os.exit(0)"""

Measure = Callable[[], float]


@dataclass
class Run:
    output: str
    seconds: float
    megabytes: float


def run(*command: str) -> Run:
    """GNU time reports the memory, because a child of this process would inherit its peak."""
    start = time.perf_counter()
    done = subprocess.run(
        ["time", "-f", "%M", *command], stdin=subprocess.DEVNULL, capture_output=True, text=True,
        env={**os.environ, "PATH": SEARCH_PATH, "SDL_VIDEODRIVER": "dummy", "SDL_AUDIODRIVER": "dummy",
             "XDG_DATA_HOME": os.getcwd()})
    seconds = time.perf_counter() - start
    if done.returncode != 0:
        sys.exit(f"{' '.join(command)} failed:\n{done.stderr}")
    return Run(done.stdout, seconds, int(done.stderr.split()[-1]) / 1024)


def passes(hex_bytes: list[str]) -> int:
    """The count in the six bytes at 7F00, if the other four hold the right answer."""
    values = [int(text, 16) for text in hex_bytes[-6:]]
    if values[2:] != PRIMES_AND_CRC:
        sys.exit(f"A workload got the wrong answer: {hex_bytes}")
    return values[0] + 256 * values[1]


def backplane(machine: str, seconds: int, *options: str) -> Run:
    return run(BACKPLANE, "run", machine, "-e", f"wait {seconds}s", "-e", "peek 0x7F00 6", *options)


def ours(machine: str, seconds: int, *options: str) -> Measure:
    def measure() -> float:
        result = backplane(machine, seconds, *options)
        return passes(result.output.split()) / result.seconds
    return measure


def simh() -> float:
    result = run("altairz80", "simh.ini")
    return passes(re.findall(r"^7F0.:\s+(\w+)", result.output, re.MULTILINE)) / result.seconds


def z80ex() -> float:
    result = run(str(Z80EX), "mix80.bin", "1000000000")
    return passes(result.output.split()) / result.seconds


def mame_run(system: str, seconds: int, *options: str) -> Run:
    return run("mame", system, "-noreadconfig", "-rompath", "roms", "-bench", str(seconds), *options)


def mame(system: str) -> Measure:
    """By the speed that MAME reports, which leaves out its start-up."""
    counted = mame_run(system, MAME_SECONDS + 1, "-autoboot_script", "report.lua",
                       "-autoboot_delay", str(MAME_SECONDS))
    per_emulated_second = passes(re.findall(r"\b([0-9A-F]{2}) ", counted.output)) / MAME_SECONDS

    def measure() -> float:
        percent, = re.findall(r"Average speed: ([\d.]+)%", mame_run(system, MAME_SECONDS).output)
        return per_emulated_second * float(percent) / 100
    return measure


def hard_disk_speed() -> float:
    """Emulated seconds a host second. The guest halts at an error, and counts sectors in IX."""
    seconds = 30
    result = run(BACKPLANE, "run", "model2-12meg", "--hard-disk", "0=drive.img", "--scratch",
                 "--load", "read.bin@0x7000", "-e", f"wait {seconds}s", "-e", "regs",
                 "-e", "wait 1s", "-e", "regs")
    before, after = re.findall(r"IX=(\w+)", result.output)
    if before == after:
        sys.exit("The hard disk workload has stopped reading.")
    return (seconds + 1) / result.seconds


def waits(program: str) -> dict[str, Measure]:
    """Host seconds for runs that mostly wait. Each has its own data folder, as releases differ."""
    def timed(*arguments: str) -> Measure:
        def measure() -> float:
            shutil.copy("blank.hdv", "work.hdv")
            Path("trace.txt").unlink(missing_ok=True)
            with tempfile.TemporaryDirectory(dir=".") as data:
                return run("env", f"XDG_DATA_HOME={Path(data).resolve()}", program, "run", *arguments).seconds
        return measure

    ready = ("-e", "expect READY")
    measures = {f"{machine}, 600 s at READY": timed(machine, *ready, "-e", "wait 600s") for machine in MACHINES}
    measures["model3, a trace of 2 s"] = timed("model3", *ready, "-e", "trace trace.txt", "-e", "wait 2s")
    measures["model3, 3000 s of mix80"] = timed("model3", "--rom", "system=mix80.bin", "-e", "wait 3000s")
    if DISKUTIL.exists():
        measures["model2-12meg, Xenix's DISKUTIL"] = timed(
            "model2-12meg", "--load", f"{DISKUTIL}@0x1FCC", "--hard-disk", "0=work.hdv",
            "--script", str(TOP / "tests/machines/wd1000/diskutil.steps"))
    return measures


def build_release(revision: str) -> str:
    """Builds the command line of another commit, once, and gives its path."""
    folder = TOP / "build/releases" / revision
    program = folder / "build/bin/backplane"
    if not program.exists():
        folder.mkdir(parents=True, exist_ok=True)
        run("git", "-C", str(TOP), "archive", "--output", str(Path("release.tar").resolve()), revision)
        run("tar", "-xf", "release.tar", "-C", str(folder))
        run("cmake", "-S", str(folder), "-B", str(folder / "build"), "-G", "Ninja", "-DBACKPLANE_QT=OFF")
        run("ninja", "-C", str(folder / "build"), "backplane")
    return str(program)


def medians(measures: dict[str, Measure], rounds: int) -> dict[str, float]:
    """Round by round, so that a slow spell of the host falls on every measure alike."""
    samples = [{name: measure() for name, measure in measures.items()} for _ in range(rounds)]
    return {name: statistics.median(sample[name] for sample in samples) for name in measures}


def report_waits(revision: str, rounds: int) -> None:
    now, then = waits(BACKPLANE), waits(build_release(revision))
    median = medians({key: measure for name in now for key, measure in
                      [(name, now[name]), (name + revision, then[name])]}, rounds)
    print(f"\n| Host seconds | Ours | At {revision} | Times as fast |\n|---|---|---|---|")
    for name in now:
        earlier = median[name + revision]
        print(f"| {name} | {median[name]:.3g} | {earlier:.3g} | {earlier / median[name]:.3g} |")
    if not DISKUTIL.exists():
        print(f"\n{DISKUTIL} is absent; ./test --gather gets it.")


def prepare(workloads: Path) -> None:
    run("pasmo", str(workloads / "mix80.asm"), "mix80.bin")
    run("nasm", "-o", "mix88.bin", str(workloads / "mix88.asm"))
    hard_disk = TOP / "tests/machines/wd1000"
    run("pasmo", "-I", str(hard_disk), str(hard_disk / "read_forever.asm"), "read.bin")
    Path("drive.img").write_bytes(bytes(230 * 6 * 17 * 512))
    run(BACKPLANE, "image", "new", "blank.hdv")
    Path("report.lua").write_text(MAME_REPORT)
    Path("simh.ini").write_text("set cpu 8080\nset cpu noaltairrom\nload mix80.bin 0\nd pc 0\n"
                                "step 200000000\ne 7f00-7f05\nquit\n")
    for system, blanks in MAME_ROMS.items():
        Path("roms", system).mkdir(parents=True)
        for name, size in blanks.items():
            Path("roms", system, name).write_bytes(bytes(size))
    Path("roms/trs80m3/8041364.u104").write_bytes(Path("mix80.bin").read_bytes().ljust(8192, b"\0"))
    Path("roms/t1000sx/8040328.u41").write_bytes(Path("mix88.bin").read_bytes() * 4)


def report(rounds: int) -> None:
    mix80, mix88 = ("--rom", "system=mix80.bin"), ("--rom", "system=mix88.bin")
    measures: dict[str, Measure] = {
        "mits3200": ours("mits3200", 4000, "--load", "mix80.bin@0"),
        "model3": ours("model3", 3000, *mix80),
        "model3, drawn": ours("model3", 3000, *mix80, "--draw"),
        "tandy1000": ours("tandy1000", 400, *mix88),
        "tandy1000, drawn": ours("tandy1000", 300, *mix88, "--draw"),
        "hard disk, times real time": hard_disk_speed,
        "start to exit, ms": lambda: 1000 * backplane("model3", 1, *mix80).seconds,
        "peak memory, MB": lambda: backplane("model3", 1, *mix80).megabytes,
        "300 s run, s": lambda: backplane("model3", 300, *mix80).seconds,
        "3000 s run, s": lambda: backplane("model3", 3000, *mix80).seconds,
        "300 s run, MB": lambda: backplane("model3", 300, *mix80).megabytes,
        "3000 s run, MB": lambda: backplane("model3", 3000, *mix80).megabytes,
    }
    if shutil.which("altairz80"):
        measures["SIMH"] = simh
    if Z80EX.exists():
        measures["z80ex"] = z80ex
    if shutil.which("mame", path=SEARCH_PATH):
        measures["MAME trs80m3"] = mame("trs80m3")
        measures["MAME t1000sx"] = mame("t1000sx")
        measures["MAME, ms"] = lambda: 1000 * mame_run("trs80m3", 1).seconds
        measures["MAME, MB"] = lambda: mame_run("trs80m3", 1).megabytes

    median = medians(measures, rounds)
    print(f"Medians of {rounds} rounds, in passes a second unless a unit is given.\n")
    print("| Measure | Ours | Against | Theirs | Ratio |\n|---|---|---|---|---|")
    for name, other in [
        ("mits3200", "SIMH"), ("model3", "MAME trs80m3"), ("model3", "z80ex"),
        ("model3, drawn", "MAME trs80m3"), ("tandy1000", "MAME t1000sx"),
        ("tandy1000, drawn", "MAME t1000sx"), ("start to exit, ms", "MAME, ms"),
        ("peak memory, MB", "MAME, MB"), ("3000 s run, s", "300 s run, s"),
        ("3000 s run, MB", "300 s run, MB"), ("hard disk, times real time", ""),
    ]:
        if other in median:
            theirs = f"{median[other]:.4g} | {median[name] / median[other]:.3g}"
        else:
            theirs = "not installed | " if other else " | "
        print(f"| {name} | {median[name]:.4g} | {other} | {theirs} |")


def main() -> None:
    parser = argparse.ArgumentParser(prog="./bench", description=__doc__)
    parser.add_argument("workloads", nargs="?", type=Path, default=TOP / "tests/benchmarks/workloads",
                        help="the folder that holds mix80.asm and mix88.asm")
    parser.add_argument("--rounds", type=int, default=5)
    parser.add_argument("--against", metavar="COMMIT", help="also time runs that wait, beside that commit")
    arguments = parser.parse_args()
    workloads = arguments.workloads.resolve()
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        prepare(workloads)
        report(arguments.rounds)
        if arguments.against:
            report_waits(arguments.against, arguments.rounds)


if __name__ == "__main__":
    main()
