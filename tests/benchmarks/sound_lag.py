"""Prints the time from a change in a machine to its sound, on a PulseAudio server of its own."""

import os
import statistics
import subprocess
import tempfile
import threading
import time
from pathlib import Path
from typing import IO

APP = Path(__file__).resolve().parents[2] / "build/bin/backplane-qt"
CLICKS = 30
# LD A,(9000h); OUT (0FFh),A; JR back. So a poke at 9000h moves the cassette port's level.
PROGRAM = ["poke 0x9000 0 0x3A 0 0x90 0xD3 0xFF 0x18 0xF9", "set pc 0x9001"]


def listen(sound: IO[bytes], clicks: list[float]) -> None:
    """Notes when each click arrives: a jump between one sample and the next."""
    last = 0
    while block := sound.read(96):
        for sample in memoryview(block).cast("h"):
            if abs(sample - last) > 600 and (not clicks or time.monotonic() - clicks[-1] > 0.1):
                clicks.append(time.monotonic())
            last = sample


def lags(environment: dict[str, str]) -> list[float]:
    # The server takes two seconds to wake.
    steps = ["expect READY", *PROGRAM, "wait 3s"]
    for click in range(CLICKS):
        steps += ["wait 500ms", "time", f"poke 0x9000 {1 + click % 2}"]
    steps += ["wait 500ms", "time"]
    clicks: list[float] = []
    pokes: list[float] = []
    with subprocess.Popen(
            ["parec", "--device=null.monitor", "--channels=1", "--rate=48000", "--latency-msec=2"],
            env=environment, stdout=subprocess.PIPE) as recorder, subprocess.Popen(
            [str(APP), "model3", *(word for step in steps for word in ("-e", step))],
            env=environment, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as app:
        listener = threading.Thread(target=listen, args=(recorder.stdout, clicks))
        listener.start()
        while len(pokes) <= CLICKS and app.stdout is not None and app.stdout.readline():
            pokes.append(time.monotonic())
        app.terminate()
        recorder.terminate()
        listener.join()
    return [1000 * (click - poke) for poke in pokes for click in clicks if 0 < click - poke < 0.4]


def main() -> None:
    with tempfile.TemporaryDirectory() as home:
        environment = {**os.environ, "HOME": home, "XDG_RUNTIME_DIR": home, "XDG_CONFIG_HOME": home,
                       "XDG_DATA_HOME": home, "PULSE_SERVER": f"unix:{home}/sound",
                       "DBUS_SESSION_BUS_ADDRESS": "disabled:", "QT_QPA_PLATFORM": "offscreen"}
        with subprocess.Popen(
                ["pulseaudio", "-n", "--exit-idle-time=-1", "-L", "module-null-sink rate=48000",
                 "-L", f"module-native-protocol-unix socket={home}/sound auth-anonymous=1"],
                env=environment, stderr=subprocess.DEVNULL) as server:
            while server.poll() is None and not Path(home, "sound").exists():
                time.sleep(0.1)
            try:
                heard = lags(environment)
            finally:
                server.terminate()
    if len(heard) < 2:
        raise SystemExit("No sound arrived.")
    first, *rest = heard
    print(f"Heard {len(heard)} of {CLICKS} clicks. The first, which opens the card: {first:.0f} ms.")
    print(f"The rest: median {statistics.median(rest):.0f} ms, longest {max(rest):.0f} ms.")


if __name__ == "__main__":
    main()
